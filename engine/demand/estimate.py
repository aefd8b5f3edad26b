"""Peak and annual demand of each building, from the best figure that it has."""

from __future__ import annotations

import math
from collections import Counter
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
import shapely

from ..arrays import Array
from ..formats.numbers import field_numbers, is_blank
from ..geometry import footprints
from ..layers import Layer, frame
from ..run import Run
from . import degree_days as dd
from .benchmarks import FALLBACK_TYPE, Benchmark, Benchmarks, says_nothing, year_built
from .settings import DemandSettings, HotWater
from .simultaneity import danish_hot_water_kw

DEMAND_FIELDS = ("peak_kw", "dhw_kw", "annual_mwh", "basis")
POWER_UNITS = {"w": 1e-3, "kw": 1.0, "mw": 1e3}
_KWH_PER_UNIT = {"kwh": 1.0, "mwh": 1e3, "gj": 1e3 / 3.6}  # in the order of EnergyUnit
_AREA_UNITS = dict.fromkeys(["m2", "m²", "qm", "sqm"], 1.0)
_MAX_LEVELS = 200
_USUAL_PEAK_KW = (0.3, 3000)  # a median outside this is more likely a wrong unit


@dataclass(frozen=True)
class _Given:
    """What the attributes say; NaN where they are silent."""

    peak_kw: Array
    annual_kwh: Array
    loss_w_k: Array
    area_m2: Array
    levels: Array
    hot_water_kw: Array
    types: list[Any]
    years: list[float]


def estimate_demand(buildings: Layer, settings: DemandSettings, run: Run) -> Layer:
    """The buildings with `peak_kw`, `dhw_kw`, `annual_mwh` and `basis`."""
    run.stage("Estimating demand", 0.0)
    buildings.require_features("buildings")
    footprint_m2 = np.nan_to_num(
        shapely.area(footprints(buildings.to_crs(buildings.local_crs()), run))
    )
    benchmarks = Benchmarks(settings.benchmark_file)
    given = _read_attributes(buildings, settings, benchmarks, run)
    run.check()
    demand = _demand(given, footprint_m2, benchmarks, settings)
    _list_assumptions(buildings, given, demand, benchmarks, settings, run)
    own, field_types = buildings.own_fields(DEMAND_FIELDS, _earlier_estimate(buildings))
    table = frame(own.assign(**demand), buildings.shapes, buildings.table.index)
    return replace(buildings, table=table, field_types=field_types)


def unheated_message(basis: Any) -> str:
    reason = str(basis).removeprefix("unheated: ") if str(basis).startswith("unheated: ") else None
    return (
        f"Not connected: unheated ({reason or 'its demand is 0'}). Give it a peak or an annual "
        "consumption if it needs heat."
    )


def _earlier_estimate(buildings: Layer) -> tuple[str, ...]:
    """The fields to overwrite. A user's fields that merely share a name are kept, renamed."""
    return DEMAND_FIELDS if all(map(buildings.find, DEMAND_FIELDS)) else ()


def _read_attributes(
    buildings: Layer, settings: DemandSettings, benchmarks: Benchmarks, run: Run
) -> _Given:
    def field(chosen: str | None, purpose: str, *usual: str) -> str | None:
        if chosen:
            return buildings.require_field(chosen)
        found = buildings.find(*usual)
        if found:
            run.info(f"Reading {purpose} from the field '{found}'.")
        return found

    def values(name: str | None) -> list[Any]:
        return buildings.table[name].tolist() if name else [None] * len(buildings)

    peak = field(settings.peak_field, "peaks")
    annual = field(settings.annual_field, "annual consumption")
    hot_water = field(settings.hot_water_field, "hot water")
    kwh_per_unit = list(_KWH_PER_UNIT.values())[settings.annual_unit]
    if not (peak or annual or settings.heat_loss_field or settings.area_field):
        peak, annual = buildings.find("peak_kw"), buildings.find("annual_mwh")
        hot_water, kwh_per_unit = hot_water or buildings.find("dhw_kw"), _KWH_PER_UNIT["mwh"]
        if peak or annual:
            run.warn(
                f"Layer '{buildings.name}' already has the field '{peak or annual}', and its "
                "values were kept. Empty or remove the demand fields to estimate them anew."
            )
    levels = field(settings.levels_field, "levels", "building:levels", "building_levels",
                   "building:l", "building_l", "levels")  # fmt: skip
    types = values(field(settings.type_field, "building types", "building"))
    for hint in map(values, map(buildings.find, ("amenity", "shop"))):
        types = [
            use if says_nothing(kind) and benchmarks.knows(use) else kind
            for kind, use in zip(types, hint)
        ]
    annual_units = {unit: kwh / kwh_per_unit for unit, kwh in _KWH_PER_UNIT.items()}
    annual_units.update({f"{unit}/a": factor for unit, factor in annual_units.items()})
    return _Given(
        peak_kw=field_numbers(buildings, peak, run, POWER_UNITS),
        annual_kwh=field_numbers(buildings, annual, run, annual_units) * kwh_per_unit,
        loss_w_k=field_numbers(
            buildings, field(settings.heat_loss_field, "heat loss"), run, {"w/k": 1, "kw/k": 1e3}
        ),
        area_m2=field_numbers(buildings, field(settings.area_field, "areas"), run, _AREA_UNITS),
        levels=field_numbers(buildings, levels, run, within=(0.1, _MAX_LEVELS)),
        hot_water_kw=field_numbers(buildings, hot_water, run, POWER_UNITS),
        types=types,
        years=[
            math.nan if is_blank(value) else year_built(value)
            for value in values(field(settings.year_field, "years built", "start_date"))
        ],
    )


def _demand(
    given: _Given, footprint_m2: Array, benchmarks: Benchmarks, settings: DemandSettings
) -> dict[str, Array]:
    entries: list[Benchmark] = list(map(benchmarks.find, given.types, given.years))
    kwh_per_m2, space_share, climate, usual_levels = np.array(
        [(e.kwh_per_m2, e.space_share, e.degree_days, e.levels) for e in entries]
    ).T
    names = np.array([entry.name for entry in entries], dtype=object)
    untyped = np.array([not benchmarks.knows(kind) for kind in given.types])
    levels = np.where(given.levels > 0, given.levels, usual_levels)
    levels = np.nan_to_num(levels, nan=settings.default_levels)
    floor_m2 = np.where(given.area_m2 > 0, given.area_m2, footprint_m2 * levels)

    difference_k = settings.indoor_temp_c - settings.design_temp_c
    kw_per_kwh = dd.space_peak_kw(dd.loss_coefficient_w_k(1, settings.degree_days), difference_k)
    own_hot_water_kwh = given.hot_water_kw / dd.hot_water_kw(1)
    metered_hot_water = given.annual_kwh * settings.hot_water_share_pct / 100
    if settings.hot_water == HotWater.TANK:
        metered_hot_water = np.where(
            given.hot_water_kw >= 0, np.fmin(own_hot_water_kwh, given.annual_kwh), metered_hot_water
        )
    loss_kwh = dd.space_heat_kwh(given.loss_w_k, settings.degree_days)
    at_home_kwh = dd.space_heat_kwh(given.loss_w_k, climate)
    hot_water_ratio = (1 - space_share) / np.maximum(space_share, 0.01)
    benchmark_kwh = floor_m2 * kwh_per_m2
    stated_zero = (given.peak_kw == 0) | (given.annual_kwh == 0) | (given.loss_w_k == 0)
    tiny = untyped & ~(given.area_m2 > 0) & (footprint_m2 > 0)
    tiny &= footprint_m2 < settings.min_footprint_m2

    # The first rule that applies decides: condition, basis, space heat and hot water in kWh.
    rules: list[tuple[Any, Any, Any, Any]] = [
        (given.peak_kw > 0, "given peak", given.peak_kw / kw_per_kwh, 0),
        (given.annual_kwh > 0, "annual consumption",
         given.annual_kwh - metered_hot_water, metered_hot_water),
        (given.loss_w_k > 0, "heat loss coefficient", loss_kwh, at_home_kwh * hot_water_ratio),
        (stated_zero & (given.hot_water_kw > 0), "given hot water", 0, 0),
        (stated_zero, "unheated: its demand is 0", 0, 0),
        (kwh_per_m2 == 0, "unheated: " + np.array(list(map(str, given.types)), object), 0, 0),
        (tiny, f"unheated: under {settings.min_footprint_m2:g} m²", 0, 0),
        (floor_m2 > 0, np.where(given.area_m2 > 0, "floor area: ", "footprint: ").astype(object) + names,
         benchmark_kwh * space_share * settings.degree_days / climate,
         benchmark_kwh * (1 - space_share)),
        (settings.default_peak_kw == 0, "unheated: no data, and the default peak is 0", 0, 0),
        (True, "default peak", settings.default_peak_kw / kw_per_kwh, 0),
    ]  # fmt: skip
    conditions, *outcomes = zip(*rules)
    applies = [np.broadcast_to(condition, len(entries)) for condition in conditions]
    basis = np.select(applies, [np.asarray(text, object) for text in outcomes[0]])
    space_kwh, hot_water_kwh = (np.select(applies, outcome) for outcome in outcomes[1:])

    dhw_kw = dd.hot_water_kw(hot_water_kwh)
    if settings.hot_water == HotWater.INSTANTANEOUS:
        one_tap_kw = danish_hot_water_kw(1, HotWater.INSTANTANEOUS)
        dhw_kw = np.where(dhw_kw > 0, np.maximum(dhw_kw, one_tap_kw), 0)
    heated = np.array([not text.startswith("unheated") for text in basis])
    stated = heated & (given.hot_water_kw >= 0)
    dhw_kw = np.where(stated, given.hot_water_kw, dhw_kw)
    if settings.hot_water == HotWater.TANK:
        hot_water_kwh = np.where(stated, own_hot_water_kwh, hot_water_kwh)
    annual_kwh = np.where(given.annual_kwh > 0, given.annual_kwh, space_kwh + hot_water_kwh)
    # Rounded, so that a Shapefile holds exactly what the next step would have been handed.
    return {
        "peak_kw": np.round(space_kwh * kw_per_kwh, 6),
        "dhw_kw": np.round(dhw_kw, 6),
        "annual_mwh": np.round(annual_kwh / 1e3, 6),
        "basis": basis,
    }


def _list_assumptions(
    buildings: Layer,
    given: _Given,
    demand: dict[str, Array],
    benchmarks: Benchmarks,
    settings: DemandSettings,
    run: Run,
) -> None:
    basis = demand["basis"]
    kinds = np.array([text.split(":")[0] for text in basis])
    unheated = np.flatnonzero(kinds == "unheated")
    run.report_features(buildings, unheated, "unheated", map(unheated_message, basis[unheated]))
    unknown = [
        row
        for row in np.flatnonzero(np.isin(kinds, ["footprint", "floor area"]))
        if not says_nothing(given.types[row]) and not benchmarks.knows(given.types[row])
    ]
    messages = [
        f"The type '{given.types[row]}' has no benchmark, so that of a {FALLBACK_TYPE} was used. "
        "Change the type, or add it in a benchmark file."
        for row in unknown
    ]
    run.report_features(buildings, unknown, "unknown_type", messages)
    counts = Counter(kinds)
    run.info("Basis of demand: " + ", ".join(f"{n} {kind}" for kind, n in counts.most_common()))
    if counts["default peak"]:
        run.warn(
            f"{counts['default peak']} of {len(buildings)} buildings have neither a demand nor an "
            f"area, and were given the default peak of {settings.default_peak_kw:g} kW."
        )
    for kind in ("given peak", "annual consumption", "heat loss coefficient"):
        usual = np.median(demand["peak_kw"][kinds == kind]) if counts[kind] else None
        if usual and not _USUAL_PEAK_KW[0] <= usual <= _USUAL_PEAK_KW[1]:
            run.warn(
                f"By its {kind}, the typical building of layer '{buildings.name}' has a peak of "
                f"{usual:,.6g} kW. Check the field's unit: it may be off by a factor of 1,000."
            )
