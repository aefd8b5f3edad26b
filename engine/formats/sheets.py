"""A file as rows of text cells, whatever its encoding, separator or spreadsheet format."""

from __future__ import annotations

import codecs
import csv
import io
import locale
import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property, partial
from itertools import islice
from pathlib import Path
from typing import Callable

from ..errors import InputError
from ..limits import MOST_FILE_BYTES, MOST_TABLE_ROWS, check_size
from ..run import Run
from ..text import tr, translatable

Row = tuple[int, list[str]]  # its line number and its cells
#: A comma also splits decimal commas, and a space splits anything, so they come last.
_SEPARATORS = ("\t", ";", "|", ",", " ")
_HEAD_ROWS = 400
_SHORTEN = translatable("Keep only the years and columns that you need.")
_INVISIBLE = re.compile("[\ufeff\u200b\u200e\u200f\0\x1a]")


@dataclass(frozen=True)
class Sheet:
    """One way to read a file. `rows` gives those that are not empty, with unstripped cells."""

    rows: Callable[[], Iterator[Row]]
    is_workbook: bool = False

    @cached_property
    def head(self) -> list[Row]:
        return [(line, list(map(clean, cells))) for line, cells in islice(self.rows(), _HEAD_ROWS)]


def clean(cell: str) -> str:
    """Without spaces around it, or the marks by which spreadsheets keep a value as text."""
    cell = cell.strip()
    if cell.startswith('="') and cell.endswith('"'):
        return cell[2:-1].strip()
    return cell.strip("'\"").strip() if cell[:1] in "'\"" else cell


def open_sheets(path: Path, run: Run) -> list[Sheet]:
    """A workbook's sheets, or a text file split by each separator in turn."""
    try:
        check_size(path.name, path.stat().st_size, tr("bytes"), MOST_FILE_BYTES, tr(_SHORTEN))
        data = path.read_bytes()
    except OSError as error:
        raise InputError(
            tr("Cannot read {path}: {strerror}. Check the path.").format(
                path=path, strerror=error.strerror
            )
        ) from None
    if data.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
        return _workbook(path)
    text = unicodedata.normalize("NFC", _INVISIBLE.sub("", _decode(data, path.name, run)))
    check_size(
        path.name,
        max(text.count("\n"), text.count("\r")),
        tr("lines"),
        MOST_TABLE_ROWS,
        tr(_SHORTEN),
    )
    lines = re.split(r"\r\n|\n|\r", text)
    return [Sheet(partial(_split, path, lines, separator)) for separator in _SEPARATORS]


def _decode(data: bytes, name: str, run: Run) -> str:
    for marks, encoding in (
        ((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE), "utf-32"),
        ((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE), "utf-16"),
    ):
        if data.startswith(marks):
            return data.decode(encoding, errors="replace")
    even, odd = data[:200:2].count(0), data[1:200:2].count(0)
    if max(even, odd) > len(data[:200]) / 4:
        return data.decode("utf-16-be" if even > odd else "utf-16-le", errors="replace")
    try:
        return data.decode("utf-8")
    except UnicodeDecodeError:
        return _decode_code_page(data, name, run)


def _decode_code_page(data: bytes, name: str, run: Run) -> str:
    """Code pages agree on digits and signs, so only the spelling of names is at stake."""
    system = locale.getpreferredencoding(False)
    page = run.conventions.code_page or (system if system.startswith("cp") else "cp1252")
    try:
        text = data.decode(page, errors="replace")
    except LookupError:
        raise InputError(
            tr("'{page}' is no code page. Give one such as cp1250, or none.").format(page=page)
        ) from None
    if not run.conventions.code_page:
        as_utf8 = data.decode("utf-8", errors="surrogateescape")
        strays = re.findall("[\udc80-\udcff]", as_utf8)
        if len(strays) < len(
            re.findall("[\x80-\ud7ff]", as_utf8)
        ):  # UTF-8 with something pasted in
            text = as_utf8.translate(
                {ord(s): bytes([ord(s) & 0xFF]).decode(page, "replace") for s in strays}
            )
        word = re.search(r"\w*[^\W\0-\x7f²³º]\w*", text)
        if word:
            run.warn(
                tr(
                    "{name} is not Unicode, and was read in the code page {page}. If '{word}' "
                    "is misspelt, set the code page in the advanced parameters."
                ).format(name=name, page=page, word=word[0])
            )
    return text


def _split(path: Path, lines: list[str], separator: str) -> Iterator[Row]:
    if separator == " ":
        yield from ((number, line.split()) for number, line in enumerate(lines, 1) if line.strip())
        return
    waiting = iter(enumerate(lines, 1))
    for number, line in waiting:
        if '"' not in line:
            cells = line.split(separator)
        else:
            if line.count('"') % 2 and re.search(rf'(^|{re.escape(separator)})\s*"[^"]*$', line):
                line = _with_rest_of_cell(line, lines, number, waiting)
            try:
                cells = next(
                    csv.reader(io.StringIO(line), delimiter=separator, skipinitialspace=True)
                )
            except csv.Error as error:
                raise InputError(
                    tr("{file}, line {number}: {error}. Save it as CSV.").format(
                        file=path.name, number=number, error=error
                    )
                ) from None
        if line.replace(separator, "").replace('"', "").strip():
            yield number, cells


def _with_rest_of_cell(
    line: str, lines: list[str], number: int, waiting: Iterator[tuple[int, str]]
) -> str:
    """A quoted cell may hold line breaks. A quote that is not closed soon is only a stray one."""
    for count, following in enumerate(lines[number : number + 10], 1):
        if following.count('"') % 2:
            return " ".join([line, *(text for _, text in islice(waiting, count))])
    return line


def _workbook(path: Path) -> list[Sheet]:
    refusal = tr(
        "{file} is an archive or a workbook that cannot be read. Unpack it, or save it as CSV."
    ).format(file=path.name)
    try:
        from osgeo import gdal  # QGIS has it; the engine alone may not
    except ImportError:
        raise InputError(refusal) from None
    options = {
        f"OGR_{driver}_{name}": value
        for driver in ("XLSX", "XLS", "ODS")
        for name, value in (("HEADERS", "DISABLE"), ("FIELD_TYPES", "STRING"))
    }
    gdal.PushErrorHandler("CPLQuietErrorHandler")
    try:
        for name, value in options.items():
            gdal.SetThreadLocalConfigOption(name, value)
        book = gdal.OpenEx(str(path), gdal.OF_VECTOR, ["XLSX", "XLS", "ODS"])
        sheets = []
        for layer in map(book.GetLayer, range(book.GetLayerCount())) if book else ():
            check_size(
                path.name, layer.GetFeatureCount(), tr("rows"), MOST_TABLE_ROWS, tr(_SHORTEN)
            )
            columns = range(layer.GetLayerDefn().GetFieldCount())
            rows = [(row.GetFID(), list(map(row.GetFieldAsString, columns))) for row in layer]
            sheets.append(
                Sheet(partial(iter, [row for row in rows if any(map(str.strip, row[1]))]), True)
            )
    except RuntimeError:
        sheets = []
    finally:
        gdal.PopErrorHandler()
        for name in options:
            gdal.SetThreadLocalConfigOption(name, None)
    if not sheets:
        raise InputError(refusal)
    return sheets
