"""The share of n consumers' summed peaks that occurs at once."""

from __future__ import annotations

from typing import Any

import numpy as np

from .settings import HotWater, Simultaneity


def danish_hot_water_kw(count: Any, heater: HotWater) -> Any:
    """Design hot-water load of `count` dwellings."""
    if heater == HotWater.TANK:
        return 1.19 * count + 1.5 * np.sqrt(count) + 0.3
    return 1.19 * count + 18 * np.sqrt(count) + 13.1


def factors(count: Any, method: Simultaneity, heater: HotWater, constant: float) -> tuple[Any, Any]:
    """The factors for space heating and for hot water. A single consumer's are always 1."""
    count = np.maximum(count, 1)
    if method == Simultaneity.DANISH:
        hot_water = danish_hot_water_kw(count, heater) / (count * danish_hot_water_kw(1, heater))
        return 0.62 + 0.38 / count, hot_water
    if method == Simultaneity.WINTER:
        factor = np.minimum(0.4497 + 0.5512 / (1 + (count / 53.84) ** 1.763), 1)
    else:
        factor = constant if method == Simultaneity.CONSTANT else 1.0
    factor = np.where(count == 1, 1.0, factor)
    return factor, factor


def coincident_kw(
    count: Any, space_kw: Any, hot_water_kw: Any, method: Simultaneity, heater: HotWater,
    constant: float,
) -> Any:  # fmt: skip
    """What occurs at once of these peaks, among `count` consumers."""
    space, hot_water = factors(count, method, heater, constant)
    return space * space_kw + hot_water * hot_water_kw
