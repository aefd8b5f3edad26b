import numpy as np
import pytest

from heatmain.engine.network.catalogue import family_file, load_catalogue
from heatmain.engine.physics import heat_loss

TOOLKIT = heat_loss.Burial(soil_w_mk=2.3, cover_m=1)


def steel(dn, series=1):
    pipes = load_catalogue([family_file(f"steel_single_{series}")], TOOLKIT).set_index("dn")
    return pipes.loc[dn, "u1_w_mk"], pipes.loc[dn, "u2_w_mk"]


@pytest.mark.parametrize(("dn", "u1", "u2"), [(200, 0.4576, 0.02098), (800, 0.8032, 0.02928)])
def test_u_values_of_the_design_toolkit(dn, u1, u2):
    assert steel(dn) == pytest.approx((u1, u2), rel=1e-3)


def test_losses_of_the_toolkits_2500_m_at_80_40_10():
    assert 2500 * heat_loss.line_loss(*steel(200), 70, 30) == pytest.approx(78_520, rel=1e-4)
    assert 2500 * heat_loss.line_loss(*steel(200), 30, 70) == pytest.approx(30_653, rel=1e-4)
    assert 2500 * heat_loss.pair_loss(*steel(500), 70, 30) == pytest.approx(120_357, rel=1e-4)


@pytest.mark.parametrize(("series", "arrives_c"), [(1, 77.17), (2, 77.80), (3, 78.20)])
def test_cooling_over_25_km_matches_wanda(series, arrives_c):
    """The Toolkit's Table 7: 10 MW through DN200."""
    u1, u2 = np.array(steel(200, series)) * 25_000
    capacity_flow = 10e6 / (arrives_c - 40)
    outlet = 10 + heat_loss.outlet_excess(70, 29.5, u1, u2, capacity_flow)
    assert outlet == pytest.approx(arrives_c, abs=0.05)


def conduction_solution(r, half_spacing, radius, depth, insulation, soil):
    """Total loss in W/mK of a twin pipe at one temperature, by fitting line sources."""
    ring = np.exp(2j * np.pi * np.arange(60) / 60)
    rim = np.exp(2j * np.pi * np.arange(240) / 240)
    in_carriers = np.concatenate([side * half_spacing + 0.7 * r * ring for side in (1, -1)])
    inner = np.concatenate([in_carriers, 1.3 * radius * ring])
    outer = 0.8 * radius * ring

    def field(at, sources):
        return np.log(np.abs(at[:, None] - sources))

    def flux(sources):
        return np.real(rim[:, None] / (radius * rim[:, None] - sources)) * radius

    images = outer.conj() + 2j * depth
    walls = np.concatenate([side * half_spacing + r * rim for side in (1, -1)])
    ones = np.ones((len(rim), 1))
    system = np.block([
        [field(walls, inner), np.ones((len(walls), 1)), np.zeros((len(walls), len(outer)))],
        [field(radius * rim, inner), ones, field(radius * rim, images) - field(radius * rim, outer)],
        [flux(inner), 0 * ones, soil / insulation * (flux(images) - flux(outer))],
    ])  # fmt: skip
    wanted = np.append(np.ones(len(walls)), np.zeros(2 * len(rim)))
    strengths = np.linalg.lstsq(system, wanted, rcond=None)[0]
    return -2 * np.pi * insulation * strengths[: len(in_carriers)].sum()


@pytest.mark.parametrize(
    ("carrier", "gap", "insulation"), [(0.0269, 0.019, 0.119), (0.0889, 0.025, 0.243)]
)
def test_twin_pipe_agrees_with_a_two_dimensional_solution(carrier, gap, insulation):
    u1, u2 = heat_loss.twin_pair(carrier, gap, insulation, 0.028, TOOLKIT)
    expected = conduction_solution(
        carrier / 2, (carrier + gap) / 2, insulation / 2, TOOLKIT.depth(insulation), 0.028, 2.3
    )
    assert heat_loss.pair_loss(u1, u2, 1, 1) == pytest.approx(expected, rel=0.005)
    assert 0 < u2 < u1
