"""Steady states that others have published."""

import math

import numpy as np
import pandas as pd
import pytest

from heatmain.engine.network.catalogue import family_file, load_catalogue
from heatmain.engine.physics.heat_loss import Burial
from support import SHARED
from support.networks import barry_island, in_order, linked, simulated

PIROUTI = {
    "supply_temp_c": 120, "return_temp_c": 70, "ground_temp_c": 7, "fittings_pct": 0,
    "density_kg_m3": 960, "viscosity_mpas": 0.294 * 0.96, "heat_capacity_j_kgk": 4182,
}  # fmt: skip


def tables(result):
    return in_order(result.network.pipes), in_order(result.network.nodes)


def test_piroutis_single_pipe():
    """Appendix A, example 1, with Colebrook's friction."""
    layers = linked(
        [(0, 0), (500, 0)], [(0, 1)], [0, 5000], inner_mm=200, rough_mm=0.4, u1_w_mk=0.455
    )
    pipes, nodes = tables(simulated(layers, **PIROUTI))
    got = pipes["flow_kgs"][0], nodes["t_sup_c"][1], nodes["t_ret_c"][0]
    drop_kpa = 100 * (nodes["p_sup_bar"][0] - nodes["p_sup_bar"][1])
    print(got, drop_kpa)
    assert got == pytest.approx((24.03, 119.74, 69.86), abs=0.01)
    assert drop_kpa == pytest.approx(18.1, abs=0.05)


def test_piroutis_loop():
    """Appendix A, example 2, solved exactly. The last pipe is drawn against its flow."""
    corners = [(0, 0), (300, 0), (150, 150 * math.sqrt(3))]
    layers = linked(
        corners,
        [(0, 1), (0, 2), (1, 2)],
        [0, 4000, 3000],
        inner_mm=100,
        rough_mm=0.4,
        u1_w_mk=0.327,
    )
    result = simulated(layers, **PIROUTI)
    pipes, nodes = tables(result)
    print(pipes["flow_kgs"].tolist(), nodes[["t_sup_c", "t_ret_c"]].to_numpy(), result.heat_loss_kw)
    assert pipes["flow_kgs"].tolist() == pytest.approx([16.90, 16.73, -2.34], abs=0.01)
    assert nodes["t_sup_c"].tolist() == pytest.approx([120, 119.71, 119.84], abs=0.01)
    assert nodes["t_ret_c"][0] == pytest.approx(69.87, abs=0.01)
    assert result.heat_loss_kw == pytest.approx(51.7, abs=0.05)


@pytest.mark.parametrize(
    ("megawatts", "dn", "series", "arrives_c", "supply_w", "return_w"),
    [
        (10, 200, 1, 77.17, 762_207, 289_598),
        (10, 200, 2, 77.80, 583_137, 228_140),
        (10, 200, 3, 78.20, 471_940, 187_874),
        (90, 500, 1, 79.63, 836_270, 307_732),
    ],
)
def test_wandas_25_km(megawatts, dn, series, arrives_c, supply_w, return_w):
    """Design Toolkit, Table 7."""
    pipe = (
        load_catalogue([family_file(f"steel_single_{series}")], Burial(2.3, 1))
        .set_index("dn")
        .loc[dn]
    )
    measures = {name: pipe[name] for name in ("inner_mm", "u1_w_mk", "u2_w_mk")}
    layers = linked([(0, 0), (25_000, 0)], [(0, 1)], [0, 1e3 * megawatts], **measures)
    pipes, nodes = tables(simulated(layers, supply_temp_c=80, return_temp_c=40, ground_temp_c=10))
    print(nodes["t_sup_c"][1], pipes["loss_w"][0])
    assert nodes["t_sup_c"][1] == pytest.approx(arrives_c, abs=0.05)
    assert pipes["loss_w"][0] == pytest.approx(
        supply_w + return_w, rel={10: 0.02, 90: 0.05}[megawatts]
    )


@pytest.mark.shared
@pytest.mark.parametrize(
    ("case", "temps", "head_kpa"), [("high", (120, 70), 1638), ("low", (60, 25), 1511)]
)
def test_barry_island(case, temps, head_kpa):
    """Pirouti, Tables B4-1 and B4-4. His flows do not add up, so his losses are scaled to ours."""
    settings = PIROUTI | {"supply_temp_c": temps[0], "return_temp_c": temps[1], "fittings_pct": 10,
                          "density_kg_m3": 1000, "viscosity_mpas": 0.294}  # fmt: skip
    result = simulated(barry_island(case), fixed_flow=True, **settings)
    pipes = tables(result)[0]
    table = pd.read_csv(SHARED / "networks" / "barry_island.csv")
    published = table[f"{case}_dp_pa"] * (pipes["flow_kgs"] / table[f"{case}_flow_kgs"]) ** 2
    off = (pipes["dp_pa_m"] * pipes["length_m"] / published - 1).abs().max()
    print(case, off, 100 * result.pump_head_bar)
    assert off < 0.05
    assert 100 * result.pump_head_bar == pytest.approx(head_kpa, rel=0.05)


def destest_layers():
    folder = SHARED / "networks" / "destest"
    points, lines = pd.read_csv(folder / "Node data.csv"), pd.read_csv(folder / "Pipe_data_2.csv")
    names = points["Node"].tolist()
    bore, wall = (
        lines["Inner Diameter [m]"],
        lines[" pipe_size"].str.split("x").str[1].astype(float) / 1e3,
    )
    outer = bore + 2 * wall
    resistance = (
        np.log(outer / bore) / 0.35
        + np.log(1 + 2 * lines["Insulation Thickness [m]"] / outer) / 0.026
    )
    return names, linked(
        points.iloc[:, 1:3].to_numpy(),
        [(names.index(b), names.index(a)) for a, b in lines.iloc[:, :2].to_numpy()],
        [553 / 3600 * 4.18 * 30 * name.startswith("Simple") for name in names],
        [names.index("i")],
        inner_mm=list(1e3 * bore), rough_mm=0.007, u1_w_mk=list(2 * math.pi / resistance),
    )  # fmt: skip


@pytest.mark.shared
def test_destests_18_quantities_lie_within_the_six_tools_range():
    names, layers = destest_layers()
    pipes, nodes = tables(simulated(
        layers, fixed_flow=True, supply_temp_c=70, return_temp_c=40, ground_temp_c=10, fittings_pct=0,
        density_kg_m3=988, viscosity_mpas=0.547, heat_capacity_j_kgk=4180,
    ))  # fmt: skip
    nodes.index = names
    going, coming, route = (
        1e5 * nodes["p_sup_bar"],
        1e5 * nodes["p_ret_bar"],
        [*"ihgfe", "SimpleDistrict_1"],
    )
    ours = [
        3600 * nodes["flow_kgs"]["i"], going["i"] - going["e"], coming["a"] - coming["i"],
        coming["h"] - coming["i"], *nodes["t_sup_c"][route], *nodes["t_ret_c"][route],
        pipes["loss_sup_w"][11], 1e3 * nodes["load_kw"]["i"],
    ]  # fmt: skip
    files = sorted((SHARED / "networks" / "destest").glob("*Network_0.csv"))
    tools = np.abs([pd.read_csv(file).iloc[-1, 1:19].to_numpy(dtype=float) for file in files])
    tools[tools[:, 16] < 1, 16] *= 1e3  # one gives the pipe's loss in kW
    print(np.column_stack([tools.min(axis=0), ours, tools.max(axis=0)]).round(3).tolist())
    assert tools.shape == (6, 18)
    assert (tools.min(axis=0) - 1e-3 <= ours).all()
    assert (ours <= tools.max(axis=0) + 1e-3).all()
