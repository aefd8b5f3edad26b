"""Expected values are by hand, from H = H0 (1.25 n² - 0.25 q²) and an efficiency of x (2 - x)."""

import numpy as np
import pytest

from heatmain.engine.simulation.plants import fuel_and_electricity_w
from heatmain.engine.simulation.pumps import PumpSet, Station, SystemCurve
from heatmain.engine.simulation.settings import PlantType, PumpControl, PumpSettings

SYSTEM = SystemCurve(0, 0.1, 4e5)


def power_kw(flow_m3s, head_pa, **settings):
    station = Station.rated_for(SYSTEM, 4e5, PumpSettings(**settings), 0.8, 1000)
    return float(station.run(np.array(flow_m3s), np.array(head_pa)).power_w) / 1e3


@pytest.mark.parametrize(
    ("parallel", "series", "flow_squared"), [(1, 1, 1), (2, 1, 1.25 / 1.0625), (1, 2, 2.5 / 1.5)]
)
def test_the_duty_point_is_where_the_curves_cross(parallel, series, flow_squared):
    point = PumpSet(0.1, 4e5, 0.8, parallel, series).duty_point(SYSTEM)
    assert point == pytest.approx((0.1 * flow_squared**0.5, 4e5 * flow_squared))


def test_half_speed_takes_an_eighth_of_the_power():
    assert (power_kw(0.1, 4e5), power_kw(0.05, 1e5)) == pytest.approx((50, 50 / 8))


def test_a_throttled_pump_rides_up_its_curve():
    assert power_kw(0.05, 1e5, control=PumpControl.FIXED_SPEED) == pytest.approx(0.05 * 475 / 0.6)


def test_one_of_two_pumps_runs_alone_where_it_can():
    assert power_kw(0.05, 4e5, in_parallel=2) == pytest.approx(25)
    assert power_kw(0.1, 4e5, in_parallel=2) == pytest.approx(50)


def test_a_summer_pump_takes_over_at_low_flow():
    fixed = {"control": PumpControl.FIXED_SPEED}
    assert power_kw(0.025, 0.25e5, summer_pump=True, **fixed) == pytest.approx(0.625 / 0.8)
    assert power_kw(0.1, 4e5, summer_pump=True, **fixed) == pytest.approx(50)


def test_plants_follow_piroutis_equations():
    """3.6 to 3.8: 0.444 x 11.4 - 0.0351 x 100 + 1.99 = 3.5416 MW."""
    heat_w, supply_c = np.array([11.4e6, 5.7e6]), np.array([100, 100])
    fuel_w = fuel_and_electricity_w(PlantType.BOILER, heat_w, supply_c, 11.4e6)[0]
    assert fuel_w == pytest.approx([11.4e6 / 0.9, 5.7e6 / 0.75])
    fuel_w, made_w = fuel_and_electricity_w(PlantType.CHP, heat_w, supply_c, 11.4e6)
    assert made_w == pytest.approx([3.5416e6, 1.0108e6])
    assert fuel_w == pytest.approx([14.9416e6 / 0.9, 6.7108e6 / 0.675])
