"""Long sittings at the real desktop. A crash, on exit too, fails every test of its sitting."""

import pytest

from heatmain.processing.samples import write_hill_town
from support.desktop import on_desktop
from support.towns import random_tree

pytestmark = pytest.mark.slow


def sit(session, folder):
    write_hill_town(folder)
    # Proving this one's optimum keeps either solver busy for minutes.
    for layer in random_tree(1, 800, peak_kw=(10, 80), length_m=(5, 40), reach=12):
        table = layer.table.infer_objects().set_crs(layer.crs)
        table.to_file(folder / f"{layer.name}.gpkg", index=False, VERSION="1.2")
    for name in ("out", "tmp"):
        (folder / name).mkdir()
    return on_desktop(session, folder, timeout=1500, TMPDIR=folder / "tmp")


@pytest.fixture(scope="module")
def sitting(tmp_path_factory):
    return sit("endurance.py", tmp_path_factory.mktemp("endurance"))


def test_twenty_background_runs_give_the_same_styled_design(sitting):
    runs = sitting["runs"][:20]
    assert [(run["successful"], run["styled_by"]) for run in runs] == [(True, ["dn"])] * 20
    highs, cbc = runs[:2]
    assert runs == [highs, cbc] * 10
    assert cbc["cost"] == pytest.approx(highs["cost"], rel=0.0025)


@pytest.mark.parametrize(("solver", "processes"), [("HiGHS", []), ("CBC", ["cbc"])])
def test_cancel_stops_a_solver_at_work(sitting, solver, processes):
    cancel = sitting["cancels"][solver]
    print(
        f"{solver}: {cancel['seconds']:.2f} s; the solver had ended after {cancel['solver_seconds']:.2f} s"
    )
    assert cancel["at_work"] == processes
    assert "Cancelled. Nothing was written." in cancel["log"]
    assert cancel["layers"] == 0
    assert cancel["seconds"] < 15


def test_a_reloaded_plugin_gives_the_same_design(sitting):
    assert sitting["reloaded"]
    assert sitting["runs"][20] == sitting["runs"][0]


def test_nothing_is_left_behind(sitting):
    for kind in ("errors", "processes", "threads", "temporary_files"):
        assert sitting[kind] == [], kind
    assert sitting["outputs"] == ["report.html"]


def test_a_reload_ends_open_work_and_a_batch_can_be_cancelled(tmp_path):
    outcome = sit("interruptions.py", tmp_path)
    assert outcome["reloads"] == [{"idle": True, "closed": [True, True], "layers": 0}] * 2
    assert outcome["batch_seconds"] is not None, "the click never got through"
    print(f"Batch: {outcome['batch_seconds']:.2f} s")
    assert outcome["batch_seconds"] < 15
    assert outcome["afterwards"]["successful"]
    assert (outcome["outputs"], outcome["errors"]) == (["report.html"], [])
