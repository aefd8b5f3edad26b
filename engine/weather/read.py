"""From a weather file to daily and hourly temperatures."""

from __future__ import annotations

import re
from pathlib import Path

import numpy as np
from scipy.special import ndtri

from ..arrays import Array, occurrence
from ..errors import InputError
from ..formats.series import MINUTES_PER_DAY, Series, SeriesFile
from ..run import Run
from .calendar import as_typical_year, bridged, check_seasons, hourly_means, spread_over_days
from .model import Weather
from .settings import TemperatureUnit, WeatherSource
from .temperatures import read_celsius, temperature_columns

_LONGEST_GAP_HOURS = 6
#: How daily means scatter about their month's in temperate climates.
_DAILY_SCATTER_K = 3.0
_HEATING, _COOLING = (
    re.compile(r"hdd|heating_degree|heizgradtag|graddag|degree_days?$"),
    re.compile("cdd|cooling"),
)


def read_weather(source: WeatherSource, run: Run) -> Weather:
    """Refuses a file from which no unbiased annual figure follows."""
    if not source.file:
        raise InputError(
            "No weather file is given. Pick one with a date and a temperature in each row."
        )
    run.stage("Reading the weather", 0.0)
    file = SeriesFile(Path(source.file), run)
    published = {} if source.temperature_column else _degree_day_columns(file)
    weather = (
        _from_degree_days(file, published, source, run)
        if published
        else _from_temperatures(file, source, run)
    )
    holes = check_seasons(weather.days, weather.name)
    span = (weather.days[-1] - weather.days[0]).astype(int) + 1
    run.info(
        f"{weather.name}: {len(weather.days):,} days from {weather.days[0]} to {weather.days[-1]}."
    )
    if span > len(weather.days) or holes:
        filled = f" No year has {holes} of the dates, so those around them stand in." * bool(holes)
        run.warn(f"{weather.name} lacks {max(span - len(weather.days), holes):,} days.{filled}")
    if len(weather.days) > 366:
        run.info(
            "Each date of the calendar counts once in the annual figures, however many years have it."
        )
    return weather


def _dated(file: SeriesFile, series: Series, values: Array, run: Run) -> tuple[Array, Array]:
    if series.step_minutes > 31 * MINUTES_PER_DAY:
        raise InputError(
            f"The rows of {file.path.name} are {series.step_minutes // MINUTES_PER_DAY} days apart. "
            "Degree days need hourly, daily or monthly values."
        )
    typical = as_typical_year(series.times)
    if typical is None:
        return series.times, values
    run.info(
        f"{file.path.name} is a typical year, with months from different years. They were joined."
    )
    return typical[0], values[typical[1]]


def _by_day(days: Array, values: Array) -> tuple[Array, Array]:
    """In order, without missing rows, and with those of one day averaged. `values` has columns."""
    known = ~np.isnan(values).any(axis=1)
    unique, row = np.unique(days[known].astype("datetime64[D]"), return_inverse=True)
    sums = np.column_stack([np.bincount(row, column) for column in values[known].T])
    return unique, sums / np.bincount(row)[:, None]


def _from_temperatures(file: SeriesFile, source: WeatherSource, run: Run) -> Weather:
    columns, name = temperature_columns(file, source, run), file.path.name
    run.info(
        f"{name}: reading the temperature from '{' and '.join(file.labels[at] for at in columns)}'."
    )
    series = file.load(columns)
    celsius = np.mean([read_celsius(file, series, at, source, run) for at in columns], axis=0)
    times, celsius = _dated(file, series, celsius, run)
    if series.step_minutes < 0.9 * MINUTES_PER_DAY:
        days, hourly = hourly_means(times, celsius)
        missing = np.isnan(hourly).sum()
        hourly = bridged(
            hourly.ravel(), max(_LONGEST_GAP_HOURS, series.step_minutes // 60)
        ).reshape(-1, 24)
        if series.step_minutes <= 60 and missing > np.isnan(hourly).sum():
            run.info(
                f"{name}: {missing - np.isnan(hourly).sum():,} missing hours were interpolated."
            )
        whole = ~np.isnan(hourly).any(axis=1)
        _require_days(whole, name)
        return Weather(name, days[whole], hourly[whole].mean(axis=1), hourly[whole])
    days, row = spread_over_days(times, series.step_minutes)
    celsius, daily = celsius[row], series.step_minutes < 2 * MINUTES_PER_DAY
    if not daily:
        # Degree days of the mean alone would miss the cold days of mild months.
        celsius = (
            celsius
            + _scatter(row) * _DAILY_SCATTER_K * min(series.step_minutes / 40_000, 1) ** 0.25
        )
        run.warn(
            f"{name} has no daily values. Its days were made up, scattered about each period's "
            "mean, so annual figures are good to a few per cent and single days mean nothing."
        )
    _require_days(~np.isnan(celsius), name)
    days, means = _by_day(days, celsius[:, None])
    return Weather(name, days, means[:, 0], has_real_days=daily)


def _require_days(known: Array, name: str) -> None:
    if not known.any():
        raise InputError(
            f"{name} has no whole day of values. Give a file with at least one whole year."
        )


def _scatter(row: Array) -> Array:
    """For the days of each row, a normal distribution's quantiles, laid out as one spell."""
    count, day = np.bincount(row)[row], occurrence(row)
    rank = np.where(2 * day < count, 2 * day, 2 * (count - day) - 1)
    return ndtri((rank + 0.5) / count)


def _degree_day_columns(file: SeriesFile) -> dict[int, float | None]:
    """Columns of heating degree days with their base as written; none if there are temperatures."""
    names = {at: file.names[at] for at in file.value_columns}
    if any(re.search(r"^temp|_temp|^t(avg|mean|mk|g)?$", name) for name in names.values()):
        return {}
    bases = {at: re.search(r"\d+([.,]\d+)?", name) for at, name in names.items()}
    columns = [
        at for at, name in names.items() if _HEATING.search(name) and not _COOLING.search(name)
    ]
    if not columns and re.search(r"degree.days", file.preamble):
        if "heating" not in file.preamble:
            raise InputError(
                f"{file.path.name} holds no heating degree days. Download those, or temperatures."
            )
        columns = [at for at, name in names.items() if re.fullmatch(r"[\d.,]+[cf]?", name)]
    stated = re.search(
        r"base temperatures? (?:of|at and around|:)?\s*(\d+(?:[.,]\d+)?)", file.preamble
    )
    texts = {at: found[0] if (found := bases[at]) else stated and stated[1] for at in columns}
    return {at: float(text.replace(",", ".")) if text else None for at, text in texts.items()}


def _from_degree_days(
    file: SeriesFile, bases: dict[int, float | None], source: WeatherSource, run: Run
) -> Weather:
    name = file.path.name
    columns = (
        sorted((at for at in bases if bases[at]), key=lambda at: bases[at] or 0) or list(bases)[:1]
    )
    series = file.load(columns)
    values = np.column_stack([series.table.numbers(file.labels[at], np.nan) for at in columns])
    values[values < 0] = np.nan
    bases_c = np.array([bases[at] for at in columns], dtype=float)
    if (
        "fahrenheit" in file.preamble
        or bases_c[0] > 40
        or source.temperature_unit == TemperatureUnit.FAHRENHEIT
    ):
        values, bases_c = values / 1.8, (bases_c - 32) / 1.8
        run.info(f"{name}: degree days were converted from Fahrenheit.")
    if series.step_minutes < MINUTES_PER_DAY:
        raise InputError(f"{name} has degree days for parts of a day. Give daily or monthly ones.")
    times, values = _dated(file, series, values, run)
    days, row = spread_over_days(times, series.step_minutes)
    _require_days(~np.isnan(values).any(axis=1), name)
    days, values = _by_day(days, values[row] / np.bincount(row)[row, None])
    daily = series.step_minutes < 2 * MINUTES_PER_DAY
    if np.isnan(bases_c[0]):
        run.warn(
            f"{name} does not state its base temperature. It was taken to be the one that is set."
        )
        return Weather(name, days, np.full(len(days), np.nan), None, values, None, daily)
    mean_c = np.where(values[:, -1] > 0, bases_c[-1] - values[:, -1], np.nan)
    return Weather(name, days, mean_c, None, values, bases_c, daily)
