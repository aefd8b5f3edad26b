"""The object that QGIS loads and unloads."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsApplication

from ..processing.provider import HeatmainProvider
from ..processing.text import use_language

ICON = Path(__file__).parent / "icons" / "heatmain.svg"


class HeatmainPlugin:
    def __init__(self) -> None:
        self._provider: HeatmainProvider | None = None

    def initProcessing(self) -> None:
        if self._provider is None:
            use_language()
            self._provider = HeatmainProvider(ICON)
            QgsApplication.processingRegistry().addProvider(self._provider)
            self._provider.refreshAlgorithms()  # now with the models

    def initGui(self) -> None:
        self.initProcessing()

    def unload(self) -> None:
        if self._provider is not None:
            QgsApplication.processingRegistry().removeProvider("heatmain")
            self._provider = None
            use_language("en")
