import pytest
import shapely

from heatmain.engine.errors import InputError
from heatmain.engine.layout.build import build_network
from heatmain.engine.layout.settings import LayoutSettings, Routing
from heatmain.engine.network.fields import to_layers
from support.drawing import build, features, layer, listed, size, town
from support.towns import street_grid

STREETS = [[(0, 0), (300, 0)], [(0, 0), (0, 100), (300, 100), (300, 0)]]
THE_LONG_WAY = [(0, 0), (0, 100), (300, 100), (300, 0)]


def extend(streets, buildings, existing, run, **settings):
    return build_network(
        town(streets, buildings, existing=existing), LayoutSettings(**settings), run
    ).network


def new_m(network):
    return network.pipes.query("existing == 0")["length_m"].sum()


@pytest.mark.parametrize("routing", Routing)
def test_an_existing_pipe_is_reused_for_free_and_keeps_its_size_and_fields(routing, run):
    existing = layer("old", [THE_LONG_WAY], size=["DN 80"], laid=[1987])
    network = extend(
        STREETS, [(305, -10)], existing, run, routing=routing, existing_dn_field="size"
    )
    old = size(to_layers(network)).network.pipes.iloc[0]
    assert old[["existing", "dn", "length_m", "capex", "laid"]].tolist() == [1, 80, 500, 0, 1987]
    assert new_m(network) == pytest.approx(125**0.5, abs=0.01)


def test_a_pipe_beside_the_centre_line_serves_both_sides_and_side_streets(run):
    streets = [[(0, 0), (300, 0)], [(200, 0), (200, -200)]]
    existing = layer("old", [[(0, 3), (300, 3)]], dn=100)
    network = extend(streets, [(100, -20), (210, -150)], existing, run)
    assert new_m(network) == pytest.approx(23 + 153 + 10 + 3)
    assert "100 m of this existing pipe" in listed(run, "existing_unused")[0].message


def test_a_connected_building_keeps_its_pipe_and_nobody_is_fed_through_it(run):
    existing = layer(
        "old", [[(0, 0), (100, 0)], [(100, 0), (100, 40)]], dn=[50, 20], kind=["main", "service"]
    )
    network = extend(STREETS[:1], [shapely.box(95, 40, 105, 50), (110, 38)], existing, run)
    pipes = to_layers(network)[0].table
    services = pipes.query("kind == 'service'").sort_values("existing")
    assert services[["existing", "n_cons"]].values.tolist() == [[0, 1], [1, 1]]
    assert services["length_m"].tolist() == pytest.approx([(10**2 + 38**2) ** 0.5, 40], abs=0.01)


@pytest.mark.parametrize("seed", range(3))
def test_extending_heatmains_own_design_by_nothing_builds_nothing(seed, run):
    streets, houses = street_grid(seed, size=5, houses=40)
    first = size(to_layers(build(streets, houses)))
    again = size(to_layers(extend(streets, houses, to_layers(first.network)[0], run)))
    assert again.costs.pipe_capex == 0
    assert again.costs.loss_kw == pytest.approx(first.costs.loss_kw, rel=1e-3)
    assert not features(run, "existing_unused")


def test_an_extension_shows_which_existing_pipes_are_overloaded(run):
    existing = layer("old", [[(0, 0), (10, 0)], [(10, 0), (100, 0)]], dn=[25, 100])
    network = extend(STREETS[:1], layer("b", [(200, 10)], peak_kw=400), existing, run)
    size(to_layers(network), run)
    assert [issue.place.x for issue in listed(run, "overloaded")] == pytest.approx([5])


def test_an_existing_pipe_without_a_size_is_named(run):
    with pytest.raises(InputError, match="Feature 2 of layer 'old' has no size"):
        extend(STREETS, [(50, 10)], layer("old", STREETS, dn=[50, None]), run)
