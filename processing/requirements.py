"""The Python packages that the engine needs, and what to do when one is missing."""

from __future__ import annotations

import importlib
import importlib.util
from collections.abc import Sequence

from .text import tr

PACKAGES = (
    "numpy",
    "scipy",
    "pandas",
    "pyproj",
    "shapely",
    "geopandas",
    "networkx",
    "matplotlib",
    "pulp",
)
_PIP_NAMES = {"shapely": '"shapely>=2"', "pulp": "pulp highspy"}


def not_installed() -> list[str]:
    """Quick enough for start-up: nothing is imported."""
    return [name for name in PACKAGES if not _is_found(name)]


def not_working() -> list[str]:
    return [name for name in PACKAGES if not _works(name)]


def advice(missing: Sequence[str]) -> str:
    if not missing:
        return ""
    return tr(
        "Heatmain needs these Python packages, which are missing, too old or broken: {names}. "
        "Install them for the Python that QGIS uses (on Windows, in the OSGeo4W Shell) with "
        "'python3 -m pip install --user {packages}', without upgrading numpy, and restart QGIS."
    ).format(names=", ".join(missing), packages=" ".join(_PIP_NAMES.get(n, n) for n in missing))


def _is_found(name: str) -> bool:
    try:
        return importlib.util.find_spec(name) is not None
    except (ImportError, ValueError):
        return False


def _works(name: str) -> bool:
    try:
        module = importlib.import_module(name)
    except Exception:  # a package built for another numpy fails in all sorts of ways
        return False
    return name != "shapely" or hasattr(module, "shortest_line")  # new in shapely 2
