"""Opens and photographs every algorithm's dialog."""

from qgis import processing
from qgis.core import QgsApplication
from qgis.PyQt.QtWidgets import QGroupBox, QScrollArea


def session(desktop):
    seen = {}
    for algorithm in QgsApplication.processingRegistry().providerById("heatmain").algorithms():
        dialog = processing.createAlgorithmDialog(algorithm.id(), {})
        dialog.resize(960, 690)
        dialog.show()
        desktop.photograph(dialog, algorithm.name())
        advanced = dialog.findChild(QGroupBox, "grpAdvanced")
        if advanced and advanced.isVisible():
            advanced.setProperty("collapsed", False)
            desktop.photograph(advanced, f"advanced_{algorithm.name()}")
        sideways = [
            area.horizontalScrollBar().isVisible() for area in dialog.findChildren(QScrollArea)
        ]
        seen[algorithm.name()] = {
            "title": dialog.windowTitle(),
            "advanced_height": advanced.height() if advanced else 0,
            "fits": dialog.width() <= 1366 and dialog.height() <= 740 and not any(sideways),
        }
        dialog.close()
    return seen
