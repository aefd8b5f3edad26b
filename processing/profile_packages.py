"""The Python packages that Heatmain keeps in the user's QGIS profile."""

from __future__ import annotations

import importlib
import platform
import sys
from pathlib import Path

from qgis.core import QgsApplication

#: Compiled packages suit one Python only, and a profile outlives upgrades of QGIS.
PYTHON_TAG = f"{sys.implementation.cache_tag}-{platform.machine()}"
#: Begins the name of every complete installation in `package_folder()`.
INSTALLED = "installed-"


def profile_folder() -> Path:
    """Outside the plugin's folder, which an upgrade replaces."""
    return Path(QgsApplication.qgisSettingsDirPath()) / "heatmain"


def package_folder() -> Path:
    return profile_folder() / "packages" / PYTHON_TAG


def activate() -> None:
    """Puts them last on the path, so that they can hide nothing that QGIS ships."""
    sys.path.extend(folder for folder in _installations() if folder not in sys.path)
    importlib.invalidate_caches()


def deactivate() -> None:
    own = _installations()
    sys.path[:] = [entry for entry in sys.path if entry not in own]


def _installations() -> list[str]:
    return sorted(map(str, package_folder().glob(f"{INSTALLED}*")))
