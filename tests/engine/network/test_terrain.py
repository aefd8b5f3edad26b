import numpy as np
import pytest

from heatmain.engine.errors import InputError
from heatmain.engine.network.terrain import Dem, Grid, with_terrain
from support.drawing import METRES, build, listed

X, Y = np.meshgrid(np.arange(-45, 300, 10.0), np.arange(95, -100, -10.0))


def on(heights, run, left=-50):
    network = build([[(0, 0), (200, 0)]], [(200, 20)])
    return with_terrain(
        network, Dem("dem", METRES, lambda _: Grid(heights, left, 100, 10, 10)), run
    )


def test_a_plane_is_interpolated_exactly(run):
    network = on(100 + 0.1 * X + 0.5 * Y, run)
    assert network.nodes["elev_m"].tolist() == pytest.approx([100, 120, 130])
    assert not run.warnings


def test_a_hill_and_a_dip_between_nodes_are_found(run):
    heights = np.interp(X, [0, 55, 145, 200], [100, 110, 95, 100])
    main = on(heights, run).pipes.iloc[0]
    assert (main["z_min_m"], main["z_max_m"]) == pytest.approx((95, 110), abs=0.2)  # 1 m off at 20%


@pytest.mark.parametrize("void", [np.nan, -32768, -9999])
def test_voids_are_bridged_with_a_warning(run, void):
    heights = np.where((abs(X - 200) < 30) & (abs(Y) < 50), void, 100 + 0.1 * X + 0.5 * Y)
    assert on(heights, run).nodes["elev_m"].tolist() == pytest.approx([100, 120, 130])
    assert len(listed(run, "dem_void")) == 2
    assert "void" in run.warnings[0]


def test_a_dem_that_misses_the_town_is_refused(run):
    with pytest.raises(InputError, match="'dem' has no heights for 100% of the network"):
        on(X, run, left=5000)
