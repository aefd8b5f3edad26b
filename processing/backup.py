"""Earlier results are set aside while new ones are written, and come back if that fails."""

from __future__ import annotations

import glob
import shutil
import tempfile
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from qgis.core import QgsProviderRegistry

from .destinations import Location

_COMPANIONS = {
    ".shp": (".shx", ".dbf", ".prj", ".cpg", ".qix"),
    ".tab": (".map", ".dat", ".id"),
    ".mif": (".mid",),
    ".gml": (".xsd", ".gfs"),
    ".gpkg": (".gpkg-wal", ".gpkg-shm"),
}


def _files(path: Path) -> list[Path]:
    suffixes = (path.suffix.lower(), *_COMPANIONS.get(path.suffix.lower(), ()))
    found = path.parent.glob(f"{glob.escape(path.stem)}.*")
    return [file for file in found if file.name[len(path.stem) :].lower() in suffixes]


@contextmanager
def all_or_nothing(locations: Iterable[Location], begun: list[Location]) -> Iterator[None]:
    """Add a location to `begun` before writing it. A table in a shared file can only be dropped."""
    shelved: list[tuple[Path, Path]] = []
    new_files = [at.path for at in locations if at.has_file_to_itself()]
    shelves = {
        folder: Path(tempfile.mkdtemp(".heatmain", ".", folder))
        for folder in {p.parent for p in new_files}
    }
    try:
        for file in {file for path in new_files for file in _files(path)}:
            with suppress(OSError):  # open elsewhere: the writer will say so
                shelved.append((file.replace(shelves[file.parent] / file.name), file))
        yield
    except BaseException:
        for at in begun:
            with suppress(Exception):  # the first error is the one to show
                _remove(at, whole_file=at.path in new_files)
        for kept, file in shelved:
            with suppress(OSError):  # it then stays on its shelf, rather than be lost
                kept.replace(file)
        for shelf in shelves.values():
            with suppress(OSError):
                shelf.rmdir()
        raise
    for shelf in shelves.values():
        shutil.rmtree(shelf, ignore_errors=True)


def _remove(at: Location, whole_file: bool) -> None:
    if whole_file:
        for file in _files(at.path):
            file.unlink()
    else:
        metadata = QgsProviderRegistry.instance().providerMetadata("ogr")
        metadata.createConnection(str(at.path), {}).dropVectorTable("", at.table)
