"""Expected values are worked by hand from the published formulas."""

import pytest

from heatmain.engine.demand.settings import HotWater, Simultaneity
from heatmain.engine.demand.simultaneity import factors


@pytest.mark.parametrize(
    ("method", "heater", "expected"),
    [
        (Simultaneity.DANISH, HotWater.TANK, (0.6238, 134.3 / 299)),
        (Simultaneity.DANISH, HotWater.INSTANTANEOUS, (0.6238, 312.1 / 3229)),
        (Simultaneity.WINTER, HotWater.TANK, (0.5882, 0.5882)),
        (Simultaneity.CONSTANT, HotWater.TANK, (0.8, 0.8)),
        (Simultaneity.NONE, HotWater.TANK, (1, 1)),
    ],
)
def test_a_hundred_consumers_and_one(method, heater, expected):
    assert tuple(map(float, factors(100, method, heater, 0.8))) == pytest.approx(expected, abs=1e-4)
    assert tuple(map(float, factors(1, method, heater, 0.8))) == pytest.approx((1, 1))
