"""Measured load profiles: a column for each meter."""

from __future__ import annotations

import re
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..formats.series import MINUTES_PER_DAY, Series, SeriesFile
from ..limits import MOST_PROFILE_VALUES, check_size
from ..run import Run
from ..weather.calendar import calendar_day, hourly_means, spread_over_days, year_of

_KW = {"w": 1e-3, "kw": 1.0, "mw": 1e3}
_KWH = {"wh": 1e-3, "kwh": 1.0, "mwh": 1e3, "gj": 1e3 / 3.6}
_UNIT_IN_LABEL = re.compile(
    r"(?:^|[\s_]+(?:in\s+)?|\s*[(\[]\s*)((?:[km] ?)?w(?: ?h)?|gj)(?:_?th)?\s*[)\]]?$", re.I
)
_MISSING_CODES = (-999, -999.9, -9999, -99999)


@dataclass(frozen=True)
class Measured:
    """kW in each hour, shaped (meters, days, 24), with NaN for gaps. Negative values are cooling."""

    name: str
    meters: list[str]
    days: Array
    kw: Array
    step_minutes: int

    def in_year(self, days: Array) -> Array:
        """The hours of these days: from their own year where measured, else from the same date."""
        wanted, own = calendar_day(days), calendar_day(self.days)
        result = np.full((len(self.meters), 366, 24), np.nan)
        years = year_of(self.days)
        for year in sorted(set(years), key=lambda year: -abs(year - year_of(days)[0])):
            rows = years == year
            result[:, own[rows]] = np.where(
                np.isnan(self.kw[:, rows]), result[:, own[rows]], self.kw[:, rows]
            )
        return result[:, wanted]


def read_measured(path: Path, run: Run) -> Measured:
    """Power in W, kW or MW, or energy per row in Wh, kWh, MWh or GJ, as each column's label says."""
    file = SeriesFile(path, run)
    columns = file.value_columns
    series = file.load(columns)
    span_days = int(np.ptp(series.times).astype("timedelta64[D]").astype(int)) + 31
    check_size(
        path.name,
        24 * span_days * len(columns),
        "hours of meters",
        2 * MOST_PROFILE_VALUES,
        "Split it.",
    )
    meters, profiles, days = [], [], series.times[:0]
    for label in (file.labels[at] for at in columns):
        run.check()
        unit = _UNIT_IN_LABEL.search(label)
        values = _values(series, label, unit[1].lower().replace(" ", "") if unit else None, run)
        if values is not None:
            days, hourly = _hourly_kw(series, *values)
            meters.append(label[: unit.start()] if unit else label)
            profiles.append(hourly)
    if not meters:
        raise InputError(f"{path.name} has no column of numbers beside its dates.")
    return Measured(path.name, meters, days, np.array(profiles), series.step_minutes)


def _values(series: Series, label: str, unit: str | None, run: Run) -> tuple[Array, bool] | None:
    """In kW or kWh, and whether they are energy. None for a column of remarks."""
    table = series.table
    if unit is None:
        typed = (
            re.search(r"\d\s*([km]?wh?|gj)$", cell.lower()) for cell in table.texts(label)[:50]
        )
        unit = next((found[1] for found in typed if found), None)
    factors = _KWH if unit in _KWH else _KW
    factor = factors[unit or "kw"]
    values, faults = table.readings(label, {name: own / factor for name, own in factors.items()})
    values[np.isin(values, _MISSING_CODES)] = np.nan
    if np.isnan(values).all():
        run.warn(f"Column '{label}' of {table.path.name} holds no numbers, and was skipped.")
        return None
    if faults:
        row = min(faults)
        run.warn(
            f"{table.path.name}: {len(faults):,} values count as missing. Line {table.lines[row]}: {faults[row]}."
        )
    if unit is None and series.step_minutes != 60:
        run.warn(
            f"Column '{label}' of {table.path.name} has no unit, and was read as kW. Add (kWh) for energy."
        )
    order = np.argsort(series.times, kind="stable")
    rises = np.diff(values[order][~np.isnan(values[order])])
    if unit not in _KW and len(rises) > 10 and (rises >= 0).all() and (rises > 0).mean() > 0.5:
        run.warn(
            f"Column '{label}' of {table.path.name} only ever rises, and was read as meter readings."
        )
        apart = np.diff(series.times[order]).astype(int) / series.step_minutes
        values[order] = np.append(
            np.where(np.abs(apart - 1) < 0.15, np.diff(values[order]), np.nan), np.nan
        )
        return values * factor, True
    return values * factor, unit in _KWH


def _hourly_kw(series: Series, values: Array, is_energy: bool) -> tuple[Array, Array]:
    step = series.step_minutes
    if step >= 0.9 * MINUTES_PER_DAY:
        days, row = spread_over_days(series.times, step)
        times, values = days, values[row] / (24 * np.bincount(row)[row] if is_energy else 1)
        hours = 24
    else:
        times, values = series.times, values * (60 / step if is_energy else 1)
        hours = max(round(step / 60), 1)
    spread = times[:, None] + np.arange(hours).astype("timedelta64[h]")
    return hourly_means(spread.ravel(), np.repeat(values, hours))
