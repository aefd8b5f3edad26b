"""Delimited text tables, as spreadsheets and people save them."""

from __future__ import annotations

import codecs
import csv
import io
import math
import re
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from ..arrays import Array
from ..errors import InputError
from .numbers import decimal_mark, parse_number


@dataclass(frozen=True)
class Table:
    """Cells as text by column, with the file's line number of each row for messages."""

    path: Path
    columns: dict[str, list[str]]
    lines: list[int]
    decimal_mark: str | None

    def __len__(self) -> int:
        return len(self.lines)

    def fault(self, row: int, problem: str) -> InputError:
        return InputError(f"{self.path.name}, line {self.lines[row]}: {problem}")

    def texts(self, column: str) -> list[str]:
        return self.columns.get(column, [""] * len(self))

    def numbers(self, column: str, default: float | None = None) -> Array:
        """A column as floats. Blanks take the default, and are an error where there is none."""
        cells = self.texts(column)
        mark = decimal_mark(cells) or self.decimal_mark
        numbers = np.empty(len(self))
        for row, cell in enumerate(cells):
            try:
                numbers[row] = parse_number(cell, mark)
            except ValueError as error:
                raise self.fault(
                    row,
                    f"'{cell}' in column '{column}' {error}. Write a plain number, like 1234.5.",
                ) from None
            if math.isnan(numbers[row]):
                if default is None:
                    raise self.fault(row, f"column '{column}' is empty. Fill it in.")
                numbers[row] = default
        return numbers


def read_table(path: Path, required: Sequence[str]) -> Table:
    """Read the table whose header has the `required` columns, in any case and spacing."""
    text = _decode(path)
    readings = [_rows(path, text, delimiter) for delimiter in ",;\t|"]
    found, rows, start = max(
        (
            (len(set(required) & set(map(_column_name, cells))), rows, start)
            for rows in readings
            for start, (_, cells) in enumerate(rows[:100])
        ),
        key=lambda candidate: candidate[0],
        default=(0, [(1, [""])], 0),
    )
    header = [_column_name(cell) for cell in rows[start][1]]
    if found < len(required):
        missing = ", ".join(name for name in required if name not in header)
        raise InputError(
            f"{path.name} lacks the column(s) {missing}. It must be a CSV table with a header "
            f"line that names {', '.join(required)}."
        )
    twice = sorted({name for name in header if name and header.count(name) > 1})
    if twice:
        raise InputError(f"{path.name} has the column '{twice[0]}' twice. Keep one.")
    body = rows[start + 1 :]
    while body and sum(map(bool, body[-1][1])) == 1:  # a footer
        body.pop()
    if not body:
        raise InputError(f"{path.name} has a header but no rows.")
    for line, cells in body:
        if any(cells[len(header) :]):
            raise InputError(
                f"{path.name}, line {line}: more values than the header has columns. Put quotes "
                "around values that contain the separator, such as decimal commas."
            )
    columns = {
        name: [cells[i] if i < len(cells) else "" for _, cells in body]
        for i, name in enumerate(header)
    }
    mark = decimal_mark(cell for _, cells in body for cell in cells)
    return Table(path, columns, [line for line, _ in body], mark)


def _decode(path: Path) -> str:
    try:
        data = path.read_bytes()
    except OSError as error:
        raise InputError(f"Cannot read {path}: {error.strerror}. Check the path.") from None
    if data.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
        raise InputError(f"{path.name} is a workbook or an archive. Save the table as CSV.")
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return data.decode("utf-16", errors="replace")
    if b"\0" in data[:2]:
        return data.decode("utf-16-be" if data[0] == 0 else "utf-16-le", errors="replace")
    try:
        return data.decode("utf-8-sig")
    except UnicodeDecodeError:
        return data.decode("cp1252", errors="replace")


def _rows(path: Path, text: str, delimiter: str) -> list[tuple[int, list[str]]]:
    reader = csv.reader(io.StringIO(text, newline=None), delimiter=delimiter, skipinitialspace=True)
    try:
        rows = [(reader.line_num, [cell.strip() for cell in cells]) for cells in reader]
    except csv.Error as error:
        raise InputError(f"{path.name} is not a text table ({error}). Save it as CSV.") from None
    return [(line, cells) for line, cells in rows if any(cells) and not cells[0].startswith("#")]


def _column_name(cell: str) -> str:
    return re.sub(r"[\s-]+", "_", cell.strip().lower())
