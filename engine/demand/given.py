"""What the buildings' attributes say about their demand."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any

from ..arrays import Array
from ..formats.numbers import field_numbers, is_blank
from ..layers import Layer
from ..run import Run
from ..text import tr
from ..units import ENERGY_UNITS_KWH, POWER_UNITS, in_unit
from .benchmarks import Benchmarks, says_nothing, year_built
from .settings import DemandSettings

_AREA_UNITS = dict.fromkeys(["m2", "m²", "qm", "sqm"], 1.0)
_MAX_LEVELS = 200


@dataclass(frozen=True)
class Given:
    """What the attributes say; NaN where they are silent."""

    peak_kw: Array
    annual_kwh: Array
    loss_w_k: Array
    area_m2: Array
    levels: Array
    hot_water_kw: Array
    types: list[Any]
    years: list[float]


def read_given(
    buildings: Layer, settings: DemandSettings, benchmarks: Benchmarks, run: Run
) -> Given:
    def field(chosen: str | None, purpose: str, *usual: str) -> str | None:
        if chosen:
            return buildings.require_field(chosen)
        found = buildings.find(*usual)
        if found:
            run.info(
                tr("Reading {purpose} from the field '{found}'.").format(
                    purpose=purpose, found=found
                )
            )
        return found

    peak = field(settings.peak_field, tr("peaks"))
    annual = field(settings.annual_field, tr("annual consumption"))
    hot_water = field(settings.hot_water_field, tr("hot water"))
    kwh_per_unit = list(ENERGY_UNITS_KWH.values())[settings.annual_unit]
    if not (peak or annual or settings.heat_loss_field or settings.area_field):
        peak, annual = buildings.find("peak_kw"), buildings.find("annual_mwh")
        hot_water, kwh_per_unit = hot_water or buildings.find("dhw_kw"), ENERGY_UNITS_KWH["mwh"]
        if peak or annual:
            run.warn(
                tr(
                    "Layer '{buildings}' already has the field '{peak}', and its values were "
                    "kept. Empty or remove the demand fields to estimate them anew."
                ).format(buildings=buildings.name, peak=peak or annual)
            )
    levels = field(settings.levels_field, tr("levels"), "building:levels", "building_levels",
                   "building:l", "building_l", "levels")  # fmt: skip
    types = buildings.values(field(settings.type_field, tr("building types"), "building")).tolist()
    for hint in map(buildings.values, ("amenity", "shop")):
        types = [
            use if says_nothing(kind) and benchmarks.knows(use) else kind
            for kind, use in zip(types, hint)
        ]
    annual_units = in_unit(ENERGY_UNITS_KWH, kwh_per_unit)
    annual_units.update({f"{unit}/a": factor for unit, factor in annual_units.items()})
    kw_per_unit = list(POWER_UNITS.values())[settings.peak_unit] if settings.peak_field else 1.0
    peak_units = in_unit(POWER_UNITS, kw_per_unit)
    return Given(
        peak_kw=field_numbers(buildings, peak, run, peak_units) * kw_per_unit,
        annual_kwh=field_numbers(buildings, annual, run, annual_units) * kwh_per_unit,
        loss_w_k=field_numbers(
            buildings,
            field(settings.heat_loss_field, tr("heat loss")),
            run,
            {"w/k": 1, "kw/k": 1e3},
        ),
        area_m2=field_numbers(buildings, field(settings.area_field, tr("areas")), run, _AREA_UNITS),
        levels=field_numbers(buildings, levels, run, within=(0.1, _MAX_LEVELS)),
        hot_water_kw=field_numbers(buildings, hot_water, run, POWER_UNITS),
        types=types,
        years=[
            math.nan if is_blank(value) else year_built(value)
            for value in buildings.values(
                field(settings.year_field, tr("years built"), "start_date")
            )
        ],
    )
