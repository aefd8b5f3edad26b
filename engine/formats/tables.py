"""Tables with named columns. Every catalogue, weather file and profile is read through here."""

from __future__ import annotations

import math
import re
import unicodedata
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import dropwhile
from pathlib import Path

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..run import Run
from ..text import tr
from .conventions import Conventions
from .numbers import AmbiguousNumber, decimal_mark, parse_number
from .sheets import Sheet, clean, open_sheets


@dataclass(frozen=True)
class Table:
    """Cells as text by column, with the file's line number of each row for messages."""

    path: Path
    columns: dict[str, list[str]]
    lines: list[int]
    conventions: Conventions
    is_workbook: bool = False

    def __len__(self) -> int:
        return len(self.lines)

    def fault(self, row: int, problem: str) -> InputError:
        return InputError(
            tr("{file}, line {lines}: {problem}").format(
                file=self.path.name, lines=self.lines[row], problem=problem
            )
        )

    def texts(self, column: str) -> list[str]:
        return self.columns.get(column, [""] * len(self))

    def take(self, rows: Iterable[int]) -> Table:
        rows = list(rows)
        columns = {name: [cells[row] for row in rows] for name, cells in self.columns.items()}
        return replace(self, columns=columns, lines=[self.lines[row] for row in rows])

    @cached_property
    def _file_mark(self) -> str | None:
        cells = (cell for cells in self.columns.values() for cell in cells if cell.count(".") < 2)
        return "." if self.is_workbook else decimal_mark(cells)

    def readings(
        self, column: str, units: dict[str, float] | None = None
    ) -> tuple[Array, dict[int, str]]:
        """A column as floats, with NaN for blanks and for other text; and what is wrong with that."""
        cells = self.texts(column)
        mark = self.conventions.mark or decimal_mark(cells)
        values, faults = {}, {}
        for cell in dict.fromkeys(cells):
            try:
                try:
                    values[cell] = parse_number(cell, mark, units)
                except AmbiguousNumber:
                    values[cell] = parse_number(cell, self._file_mark, units)
            except AmbiguousNumber as error:
                raise self.fault(
                    cells.index(cell),
                    tr(
                        "'{cell}' in column '{column}' {error}. Set the decimal mark in the "
                        "advanced parameters."
                    ).format(cell=cell, column=column, error=error),
                ) from None
            except ValueError as error:
                values[cell], faults[cell] = (
                    math.nan,
                    tr("'{cell}' in column '{column}' {error}").format(
                        cell=cell, column=column, error=error
                    ),
                )
        wrong = (
            {row: faults[cell] for row, cell in enumerate(cells) if cell in faults}
            if faults
            else {}
        )
        return np.fromiter(map(values.__getitem__, cells), float, len(cells)), wrong

    def numbers(
        self, column: str, default: float | None = None, units: dict[str, float] | None = None
    ) -> Array:
        """A column as floats. Blanks take the default, and are an error where there is none."""
        numbers, faults = self.readings(column, units)
        for row, problem in faults.items():
            raise self.fault(
                row, tr("{problem}. Write a plain number, like 1234.5.").format(problem=problem)
            )
        if default is None and np.isnan(numbers).any():
            raise self.fault(
                int(np.isnan(numbers).argmax()),
                tr("column '{column}' is empty. Fill it in.").format(column=column),
            )
        return numbers if default is None else np.where(np.isnan(numbers), default, numbers)


def column_name(label: str) -> str:
    """In lower case, with underscores for spaces."""
    plain = unicodedata.normalize("NFKC", label).strip(" #*:").lower()
    return re.sub(r"[\s_-]+", "_", plain)


def load_columns(
    path: Path,
    sheet: Sheet,
    first_line: int,
    width: int,
    wanted: dict[str, int],
    conventions: Conventions,
) -> Table:
    """The wanted columns, by name and position, of the rows from `first_line` on."""
    columns: dict[str, list[str]] = {name: [] for name in wanted}
    targets, lines, overlong = [(columns[name].append, at) for name, at in wanted.items()], [], 0
    for line, cells in dropwhile(lambda row: row[0] < first_line, sheet.rows()):
        if cells[0].lstrip().startswith("#") and not any(map(clean, cells[1:])):
            continue
        if len(cells) > width and any(map(_is_value, cells[width:])) and _mostly_numbers(cells):
            overlong = overlong or line  # prose in a footer may have any number of separators
        lines.append(line)
        for append, at in targets:
            append(clean(cells[at]) if at < len(cells) else "")
    if overlong:
        raise InputError(
            tr(
                "{file}, line {overlong}: more values than the header has columns. Put quotes "
                "around values that contain the separator, such as decimal commas."
            ).format(file=path.name, overlong=overlong)
        )
    return Table(path, columns, lines, conventions, sheet.is_workbook)


def _is_value(cell: str) -> bool:
    return clean(cell).lower() not in ("", "provisional")  # the Met Office's note on recent rows


def _mostly_numbers(cells: list[str]) -> bool:
    return sum(clean(cell).lstrip("+-")[:1].isdigit() for cell in cells) > len(cells) / 2


def read_table(path: Path, required: Sequence[str], run: Run | None = None) -> Table:
    """Read the table whose header has the `required` columns, without titles and footers."""
    run = run or Run()
    candidates = [
        (len(set(required) & set(map(column_name, cells))), sheet, line, cells)
        for sheet in open_sheets(path, run)
        for line, cells in sheet.head
    ]
    found, sheet, line, labels = max(candidates, key=lambda c: c[0], default=(0, None, 0, []))
    names = list(map(column_name, labels))
    if sheet is None or found < len(required):
        raise InputError(
            tr(
                "{file} lacks the column(s) {names}. It must be a table with a header line "
                "that names {names_2}."
            ).format(
                file=path.name,
                names=", ".join(n for n in required if n not in names),
                names_2=", ".join(required),
            )
        )
    for name in sorted({name for name in names if name and names.count(name) > 1}):
        raise InputError(
            tr("{file} has the column '{name}' twice. Keep one.").format(file=path.name, name=name)
        )
    wanted = {name: at for at, name in enumerate(names) if name}
    table = load_columns(path, sheet, line + 1, len(names), wanted, run.conventions)
    cells = list(zip(*map(table.texts, required)))
    rows = [row for row, own in enumerate(cells) if list(map(column_name, own)) != list(required)]
    while rows and _is_footer(cells[rows[-1]]):
        rows.pop()
    if len(rows) > 1 and _is_units(cells[rows[0]]):
        rows.pop(0)
    if not rows:
        raise InputError(tr("{file} has a header but no rows.").format(file=path.name))
    return table.take(rows)


def _is_units(required_cells: Sequence[str]) -> bool:
    no_name = len(required_cells[0].strip("[]()")) < 2 or required_cells[0].lower() == "text"
    return no_name and not any(re.match(r"\W*\d", cell) for cell in required_cells)


def _is_footer(required_cells: Sequence[str]) -> bool:
    filled = [cell for cell in required_cells if cell]
    totals = any(
        re.match(r"(grand )?(total|sum|summe|gesamt|i alt)\b", cell.lower()) for cell in filled
    )
    return totals or not any(re.match(r"[^\w]*\d", cell) for cell in filled[1:])
