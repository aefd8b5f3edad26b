"""Tables with a row for each time, under any titles, headers and footers."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import groupby, zip_longest
from pathlib import Path

import numpy as np

from ..arrays import Array, occurrence
from ..errors import InputError
from ..run import Run
from .dates import NOMINAL_YEAR, is_stamp, parse_clock, read_days, split_stamp
from .sheets import Row, open_sheets
from .tables import Table, column_name, load_columns

MINUTES_PER_DAY = 1440
_PART_NAMES = {
    "year": "year yr yyyy jahr år aar jaar année annee",
    "month": "month mo mm mon monat måned maaned maand mois",
    "day": "day dd dy tag dag jour",
    "hour": "hour hh hr h stunde std uur heure time tid uhrzeit zeit",
    "minute": "minute min",
}
_DATE_WORDS = re.compile(
    r"dat[eo]|datum|time|zeit|stamp|day|tag|dag|month|monat|week|yyyymm|period|tid"
)
_EPW_COLUMNS = ["year", "month", "day", "hour", "epw_minute", "flags", "dry bulb temperature (°C)"]
_NUMERIC = re.compile(r"[+−-]?[\d.,]*\d[.,]?([eE][+-]?\d+)?")
_UNIT = re.compile(
    r"[\[(]?([°º]?\s?[cfk]|deg\w*\s?\w*|[km]?wh?|%|-|[ymdh/:. -]{4,}|\w{1,2}/\w{1,2})?[\])]?", re.I
)


@dataclass(frozen=True)
class Series:
    """Rows in the file's order. Each time is the start of its step, on the local standard clock."""

    table: Table
    times: Array
    step_minutes: int


class SeriesFile:
    """Finds where the rows start and which columns tell the time. The caller picks the values."""

    def __init__(self, path: Path, run: Run) -> None:
        self.path, self._run = path, run
        found = [(*_longest_block(sheet.head), sheet) for sheet in open_sheets(path, run)]
        most = max(count for count, _, _ in found)
        if most < 2:
            raise InputError(
                f"{path.name} holds no table with a date and a value in each row. Save it as CSV, "
                "with a header line and dates such as 2024-12-31."
            )
        _, start, self._sheet = next(option for option in found if option[0] >= 0.9 * most)
        head = self._sheet.head
        self._first_line, self.samples = (
            head[start][0],
            [cells for _, cells in head[start : start + 50]],
        )
        #: What stands above the rows, in lower case.
        self.preamble = "\n".join(" ".join(cells) for _, cells in head[:start]).lower()
        self.labels = _labels([cells for _, cells in head[:start]], self.samples)
        self.names = list(map(column_name, self.labels))
        self._time_columns = self._find_time_columns()

    @property
    def value_columns(self) -> list[int]:
        """Those that tell no time and are not empty throughout the first rows and the header."""
        return [
            at
            for at, label in enumerate(self.labels)
            if at not in self._time_columns.values()
            and (any(self._sample(at)) or not label.startswith("column "))
        ]

    def _sample(self, at: int) -> list[str]:
        return [cells[at] if at < len(cells) else "" for cells in self.samples]

    def _find_time_columns(self) -> dict[str, int]:
        columns: dict[str, int] = {}
        for at, name in enumerate(self.names):
            word = re.split(r"[\W_]", name)[0]
            for part, words in _PART_NAMES.items():
                if word in words.split() and _mostly(self._sample(at), _fits(part)):
                    columns.setdefault(part, at)
        dated = [
            at
            for at, name in enumerate(self.names)
            if _mostly(self._sample(at), is_stamp)
            and (
                _DATE_WORDS.search(name)
                or at == 0
                or not _mostly(self._sample(at), _NUMERIC.fullmatch)
            )
            and not re.search(r"stn|stat|^rw$|^hw$", name)
        ]
        dated.sort(key=lambda at: not _DATE_WORDS.search(self.names[at]))
        if dated and not ("month" in columns and "day" in columns):
            stamp = dated[0]
            if "year" in columns and self._sample(stamp)[0].rstrip(".").isalpha():  # a month's name
                return {"stamp": stamp, "year": columns["year"]}
            if any(split_stamp(cell)[1].strip("0:") for cell in self._sample(stamp)):
                return {"stamp": stamp}
            clocks = [at for at in range(len(self.names)) if _mostly(self._sample(at), _is_clock)]
            hour = [at for at in (columns.get("hour"), *clocks) if at not in (None, stamp)]
            return {"stamp": stamp, **({"hour": hour[0]} if hour else {})}  # type: ignore[dict-item]
        if "month" in columns:
            return columns
        raise InputError(
            f"{self.path.name} has no column with dates; its columns are {', '.join(self.labels[:12])}. "
            "Add one named date, with dates such as 2024-12-31."
        )

    def load(self, columns: Sequence[int]) -> Series:
        """These columns, under their labels. Titles and totals among the rows are skipped."""
        wanted = {self.labels[at]: at for at in (*self._time_columns.values(), *columns)}
        table = load_columns(
            self.path,
            self._sheet,
            self._first_line,
            len(self.labels),
            wanted,
            self._run.conventions,
        )
        self._run.check()
        days, minutes, offsets = self._days_and_minutes(table)
        timed = ~np.isnat(days) & ~np.isnan(minutes)
        self._check_untimed(table, timed, [self.labels[at] for at in columns])
        table, days, minutes, offsets = (
            table.take(np.flatnonzero(timed)),
            days[timed],
            minutes[timed],
            offsets[timed],
        )
        if (
            minutes.max() == MINUTES_PER_DAY and minutes.min() > 0
        ):  # each row names the end of its step
            minutes = minutes - minutes.min()
        if np.isfinite(offsets).all() and np.ptp(offsets):
            minutes = minutes - (offsets - offsets.min())
            self._run.info(f"{self.path.name}: summer time was set back to standard time.")
        times = days.astype("datetime64[m]") + minutes.astype("timedelta64[m]")
        steps, counts = np.unique(np.diff(np.unique(times)).astype(int), return_counts=True)
        if not len(steps):
            raise InputError(
                f"All rows of {self.path.name} have the same time. Check its date column."
            )
        self._check_repeats(table, times)
        return Series(table, times, int(steps[counts.argmax()]))

    def _days_and_minutes(self, table: Table) -> tuple[Array, Array, Array]:
        part = {name: table.texts(self.labels[at]) for name, at in self._time_columns.items()}
        label = self.labels[next(iter(self._time_columns.values()))]
        if "stamp" in part:
            stamps = (
                list(map(" ".join, zip(part["stamp"], part["year"])))
                if "year" in part
                else part["stamp"]
            )
            day_texts, clocks = map(list, zip(*map(split_stamp, stamps)))
        else:
            leap = any(
                (m, d) in (("2", "29"), ("02", "29"))
                for m, d in zip(part["month"], part.get("day", ()))
            )
            years = part.get("year", [str(NOMINAL_YEAR - leap)] * len(table))
            numbers = zip(years, part["month"], part.get("day", ["1"] * len(table)))
            day_texts = ["-".join(_whole(number) for number in three) for three in numbers]
            clocks = [""] * len(table)
        if "hour" in part:
            clocks = [_whole(hour.lower()) for hour in part["hour"]]
            if "minute" in part:
                clocks = [
                    f"{hour}:{_whole(minute):0>2}" for hour, minute in zip(clocks, part["minute"])
                ]
        known = {clock: parse_clock(clock) or (np.nan, np.nan) for clock in set(clocks)}
        minutes, offsets = np.array([known[clock] for clock in clocks], dtype=float).T
        return read_days(table, label, day_texts), minutes, offsets

    def _check_untimed(self, table: Table, timed: Array, values: list[str]) -> None:
        """A row without a time may be a title or a total, but not a reading."""
        labels = [self.labels[at] for at in self._time_columns.values()]
        last = np.flatnonzero(timed)[-1] if timed.any() else len(table)
        for row in np.flatnonzero(~timed):
            written = " ".join(table.texts(label)[row] for label in labels).strip()
            has_value = any(_NUMERIC.fullmatch(table.texts(label)[row]) for label in values)
            is_heading = written.lower().startswith(labels[0].lower()) or not re.search(
                r"\d", written
            )
            if not timed.any() or (has_value and (not is_heading or (not written and row < last))):
                raise table.fault(
                    row,
                    f"'{written}' in column '{labels[0]}' is no date or time. Correct it, or delete the row.",
                )

    def _check_repeats(self, table: Table, times: Array) -> None:
        repeated = np.flatnonzero(occurrence(times.astype(np.int64)) > 0)
        if len(repeated) > max(len(times) / 5, 2):
            raise table.fault(
                repeated[0],
                f"{times[repeated[0]]} occurs again, as do {len(repeated) - 1:,} more times. The file "
                "must hold one station or one column for each meter, and the hour if it is hourly.",
            )
        if len(repeated):
            self._run.info(
                f"{self.path.name}: {len(repeated):,} times occur twice, as when clocks go back, first "
                f"in line {table.lines[repeated[0]]}. Their values were averaged."
            )


def _whole(number: str) -> str:
    return re.sub(r"^(\d+)[.,]0$", r"\1", number)


def _mostly(cells: list[str], test: object) -> bool:
    assert callable(test)
    return sum(bool(test(cell)) for cell in cells) > 0.7 * len(cells)


def _is_clock(cell: str) -> bool:
    return ":" in cell and parse_clock(cell.lower()) is not None


def _fits(part: str) -> object:
    if part == "hour":
        return lambda cell: cell and parse_clock(_whole(cell.lower())) is not None
    low, high = {"year": (1700, 2300), "month": (1, 12), "day": (1, 31), "minute": (0, 59)}[part]
    return lambda cell: _whole(cell).isdecimal() and low <= int(_whole(cell)) <= high


def _is_data(cells: list[str]) -> bool:
    filled = [cell for cell in cells if cell]
    numeric = sum(bool(_NUMERIC.fullmatch(cell)) for cell in filled)
    if len(cells) < 2 or not filled:
        return False
    if len(filled) > 1 and numeric >= 0.9 * len(filled) and _NUMERIC.fullmatch(filled[0]):
        return True
    return any(
        is_stamp(cell) and (at == 0 or not _NUMERIC.fullmatch(cell))
        for at, cell in enumerate(filled[:4])
    ) or (numeric > len(filled) / 2 and bool(_NUMERIC.fullmatch(filled[0])))


def _longest_block(head: list[Row]) -> tuple[int, int]:
    """How many rows look like readings of the commonest width, and where they start."""
    widths = [len(cells) * _is_data(cells) for _, cells in head]
    runs, at = [], 0
    for is_data, group in groupby(widths, bool):
        members = list(group)
        if is_data:
            runs.append((len(members), at, max(set(members), key=members.count)))
        at += len(members)
    if not runs:
        return 0, 0
    _, main, width = max(runs, key=lambda run: run[0])
    # An earlier block belongs to it if only a repeated header or a single line lies between.
    for length, start, own_width in reversed([run for run in runs if run[1] < main]):
        between = [cells for _, cells in head[start + length : main]]
        heading = head[start - 1][1] if start else None
        if own_width != width or not (
            heading in between
            or (len(between) == 1 and length > 2 and len(list(filter(None, between[0]))) < 2)
        ):
            break
        main = start
    return sum(1 for own in widths[main:] if own), main


def _labels(above: list[list[str]], samples: list[list[str]]) -> list[str]:
    """The header, with a row of units joined to it; invented names where there is none."""
    width = max(set(map(len, samples)), key=list(map(len, samples)).count)
    if any(cells[0].upper() == "LOCATION" for cells in above) and width > 20:
        header = _EPW_COLUMNS
    else:
        rows = [cells for cells in above[-3:] if any(cell.strip("*-=_ ") for cell in cells)]
        header = rows[-1] if rows else []
        if (
            len(rows) > 1
            and len(rows[-2]) == len(header)
            and all(map(_UNIT.fullmatch, header))
            and any(rows[-2][1:])
        ):
            header = [f"{name} {unit}".strip() for name, unit in zip(rows[-2], header)]
        header = header[1:] if header[:1] == ["#"] and len(header) > width else header
        if len(header) == width - 1 and len(samples[0]) > 2 and _is_clock(samples[0][1]):
            header = [header[0], "time", *header[1:]]
        if not any(header[1:]):  # a title
            header = []
        elif any(any(cells[len(header) :]) for cells in samples):
            width = len(header)  # the rows are too long, which loading them will say
    header = [unicodedata.normalize("NFKC", label) for label in header]
    labels: list[str] = []
    for at, label in zip_longest(range(max(width, len(header))), header):
        labels.append(label if label and label not in labels else f"{label or 'column'} {at + 1}")
    return labels
