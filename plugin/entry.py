"""The object that QGIS loads and unloads."""

from __future__ import annotations

import sys
from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import QgsApplication

from ..processing import profile_packages
from ..processing.open_dialogs import close_dialogs
from ..processing.provider import HeatmainProvider
from ..processing.text import use_language

if TYPE_CHECKING:
    from .menu import Menu

ICON = Path(__file__).parent / "icons" / "heatmain.svg"


class HeatmainPlugin:
    def __init__(self, iface: Any) -> None:
        self._iface = iface  # None in qgis_process
        self._provider: HeatmainProvider | None = None
        self._menu: Menu | None = None

    def initProcessing(self) -> None:
        if self._provider is None:
            use_language()
            profile_packages.activate()
            self._provider = HeatmainProvider(ICON)
            QgsApplication.processingRegistry().addProvider(self._provider)
            self._provider.refreshAlgorithms()  # now with the models

    def initGui(self) -> None:
        self.initProcessing()
        if self._iface is not None and self._menu is None:
            from .menu import Menu

            self._menu = Menu(self._iface, ICON)

    def unload(self) -> None:
        if self._menu is not None:
            self._menu.remove()
            self._menu = None
        if self._provider is not None:
            close_dialogs("heatmain")
            QgsApplication.processingRegistry().removeProvider("heatmain")
            self._provider = None
            profile_packages.deactivate()
            use_language("en")
        if self._iface is not None:
            _forget_modules()


def _forget_modules() -> None:
    """QGIS overlooks sub-packages that no import names, and they would outlive an upgrade."""
    prefix = __name__.partition(".")[0] + "."
    for name in [name for name in sys.modules if name.startswith(prefix)]:
        del sys.modules[name]
