"""Tables with a row for each time, under any titles, headers and footers."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Callable

import numpy as np

from ..arrays import Array, occurrence
from ..errors import InputError
from ..run import Run
from ..text import tr, translatable
from ..units import MINUTES_PER_DAY
from .dates import NOMINAL_YEAR, is_clock, is_stamp, parse_clock, read_days, split_stamp
from .layout import NUMERIC, longest_block, titles_and_labels
from .month_columns import months_as_rows
from .sheets import open_sheets
from .tables import Table, column_name, load_columns

_PART_NAMES = {
    "year": "year yr yyyy jahr år aar jaar année annee",
    "month": "month mo mm mon monat måned maaned maand mois",
    "day": "day dd dy tag dag jour",
    "hour": "hour hh hr h stunde std uur heure time tid uhrzeit zeit",
    "minute": "minute min",
}
_DATE_WORDS = re.compile(
    r"dat[eo]|datum|time|zeit|stamp|day|tag|dag|month|monat|week|yyyymm|aaaamm|jjjjmm|period|tid"
)
#: Columns that count through the year: their names, and the minutes of one count.
_COUNTERS = {
    translatable("day of year"): (
        r"doy|[yj]_?day|julian(_day)?|(day|tag|dag|jour)(_.*)?",
        MINUTES_PER_DAY,
    ),
    translatable("hour of year"): (
        r"hoy|(hours?|hr|h|jahresstunde|stunde|uur|heure)(_.*)?|time_\W?h\W?|time|t|zeit|tid",
        60,
    ),
}
_MOST_YEARS = 300
_SPOILT_DATE = re.compile(r"\d([.,]\d+)?e\+\d+|#{3,}", re.I)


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
        sheets = open_sheets(path, run)
        found = [(*longest_block(sheet.head), sheet) for sheet in sheets]
        if max(count for count, _, _ in found) < _MOST_YEARS:  # else months are only a summary
            turned = filter(None, (months_as_rows(path, sheet, run) for sheet in sheets))
            found = [(*longest_block(sheet.head), sheet) for sheet in turned] or found
        most = max(count for count, _, _ in found)
        if most < 2:
            raise InputError(
                tr(
                    "{file} holds no table with a date and a value in each row. Save it as "
                    "CSV, with a header line and dates such as 2024-12-31."
                ).format(file=path.name)
            )
        _, start, self._sheet = next(option for option in found if option[0] >= 0.9 * most)
        head = self._sheet.head
        self._first_line, self.samples = (
            head[start][0],
            [cells for _, cells in head[start : start + 50]],
        )
        #: What stands above the rows, in lower case.
        self.preamble = "\n".join(" ".join(cells) for _, cells in head[:start]).lower()
        titles, self.labels = titles_and_labels([cells for _, cells in head[:start]], self.samples)
        #: The preamble's lines without the header.
        self.titles = [" ".join(cells).lower() for cells in titles]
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
                or _are_compact_dates(self._sample(at))
                or not _mostly(self._sample(at), NUMERIC.fullmatch)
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
            clocks = [at for at in range(len(self.names)) if _mostly(self._sample(at), is_clock)]
            hour = [at for at in (columns.get("hour"), *clocks) if at not in (None, stamp)]
            return {"stamp": stamp, **({"hour": hour[0]} if hour else {})}  # type: ignore[dict-item]
        if "month" in columns:
            return columns
        self._check_spoilt_dates()
        for counter, (pattern, _) in _COUNTERS.items():
            for at, name in enumerate(self.names):
                if re.fullmatch(pattern, name) and _mostly(self._sample(at), _is_count):
                    others = {part: own for part, own in columns.items() if own != at}
                    return {counter: at, **others}
        if _mostly(self._sample(0), is_clock) and len(set(self._sample(0))) == len(self.samples):
            return {"clock": 0}
        raise InputError(
            tr(
                "{file} has no column with dates; its columns are {names}. Add one named date, "
                "with dates such as 2024-12-31."
            ).format(file=self.path.name, names=", ".join(self.labels[:12]))
        )

    def _check_spoilt_dates(self) -> None:
        for at, name in enumerate(self.names):
            if _DATE_WORDS.search(name) and _mostly(self._sample(at), _SPOILT_DATE.fullmatch):
                raise InputError(
                    tr(
                        "{file}, line {first_line}: '{sample}' in column '{labels}' is what a "
                        "spreadsheet left of a date when it saved the file. Use the original "
                        "file, or format that column as text before saving."
                    ).format(
                        file=self.path.name,
                        first_line=self._first_line,
                        sample=self._sample(at)[0],
                        labels=self.labels[at],
                    )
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
            self._run.info(
                tr("{file}: summer time was set back to standard time.").format(file=self.path.name)
            )
        times = days.astype("datetime64[m]") + minutes.astype("timedelta64[m]")
        steps, counts = np.unique(np.diff(np.unique(times)).astype(int), return_counts=True)
        if not len(steps):
            raise InputError(
                tr("All rows of {file} have the same time. Check its date column.").format(
                    file=self.path.name
                )
            )
        self._check_repeats(table, times)
        return Series(table, times, int(steps[counts.argmax()]))

    def _days_and_minutes(self, table: Table) -> tuple[Array, Array, Array]:
        part = {name: table.texts(self.labels[at]) for name, at in self._time_columns.items()}
        label = self.labels[next(iter(self._time_columns.values()))]
        counter = next((name for name in _COUNTERS if name in part), None)
        if counter:
            day_texts, clocks = _counted(part[counter], _COUNTERS[counter][1], part.get("year"))
            self._run.info(
                tr("{file}: '{label}' was read as the {counter}, from 1 January.").format(
                    file=self.path.name, label=label, counter=tr(counter)
                )
            )
        elif "clock" in part:
            day_texts, clocks = [f"{NOMINAL_YEAR}-01-01"] * len(table), part["clock"]
        elif "stamp" in part:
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
        if "hour" in part and counter != "hour of year":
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
            has_value = any(NUMERIC.fullmatch(table.texts(label)[row]) for label in values)
            is_heading = written.lower().startswith(labels[0].lower()) or not re.search(
                r"\d", written
            )
            if not timed.any() or (has_value and (not is_heading or (not written and row < last))):
                raise table.fault(
                    row,
                    tr(
                        "'{written}' in column '{labels}' is no date or time. Correct it, or delete the row."
                    ).format(written=written, labels=labels[0]),
                )

    def _check_repeats(self, table: Table, times: Array) -> None:
        repeated = np.flatnonzero(occurrence(times.astype(np.int64)) > 0)
        if len(repeated) > max(len(times) / 5, 2):
            raise table.fault(
                repeated[0],
                tr(
                    "{times} occurs again, as do {count:,} more times. The file must hold one "
                    "station or one column for each meter, and the hour if it is hourly."
                ).format(times=times[repeated[0]], count=len(repeated) - 1),
            )
        if len(repeated):
            self._run.info(
                tr(
                    "{file}: {count:,} times occur twice, as when clocks go back, first in "
                    "line {lines}. Their values were averaged."
                ).format(file=self.path.name, count=len(repeated), lines=table.lines[repeated[0]])
            )


def _counted(cells: list[str], step: int, years: list[str] | None) -> tuple[list[str], list[str]]:
    """Days and clocks from counts that start at 0 or 1. A count beyond its year gives no day."""
    counts = [int(_whole(cell)) if _is_count(cell) else None for cell in cells]
    first = int(0 not in counts)
    leap = (max(filter(None, counts), default=0) - first) * step >= 365 * MINUTES_PER_DAY
    days, clocks = [], []
    for count, year in zip(counts, map(_whole, years or [str(NOMINAL_YEAR - leap)] * len(cells))):
        day, minute = divmod(((count or 0) - first) * step, MINUTES_PER_DAY)
        known = count is not None and re.fullmatch("[0-9]{4}", year)
        date = str(np.datetime64(year, "D") + day) if known else ""
        days.append(date if date.startswith(year) else "")
        clocks.append(f"{minute // 60}:00")
    return days, clocks


def _is_count(cell: str) -> bool:
    return bool(re.fullmatch("[0-9]{1,6}", _whole(cell)))


def _are_compact_dates(cells: list[str]) -> bool:
    """Such as 20241231. A station's number may look like one, but does not change."""
    compact = re.compile(r"(1[89]|20)\d\d[01]\d[0-3]\d(\d\d){0,3}")
    return _mostly(cells, compact.fullmatch) and len(set(cells)) > 1


def _whole(number: str) -> str:
    return re.sub(r"^(\d+)[.,]0$", r"\1", number)


def _mostly(cells: list[str], test: Callable[[str], object]) -> bool:
    return sum(bool(test(cell)) for cell in cells) > 0.7 * len(cells)


def _fits(part: str) -> Callable[[str], object]:
    if part == "hour":
        return lambda cell: cell and parse_clock(_whole(cell.lower())) is not None
    low, high = {"year": (1700, 2300), "month": (1, 12), "day": (1, 31), "minute": (0, 59)}[part]
    return lambda cell: _whole(cell).isdecimal() and low <= int(_whole(cell)) <= high
