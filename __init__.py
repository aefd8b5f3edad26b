"""Heatmain: district heating network design for QGIS."""

from typing import Any


def classFactory(iface: Any) -> Any:
    # Imported late, so that the engine can be used where QGIS is absent.
    from .plugin.entry import HeatmainPlugin

    return HeatmainPlugin()
