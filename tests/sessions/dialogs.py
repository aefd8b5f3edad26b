"""Opens and photographs every algorithm's dialog."""

from qgis import processing
from qgis.core import QgsApplication
from qgis.PyQt.QtWidgets import QScrollArea


def session(desktop):
    seen = {}
    for algorithm in QgsApplication.processingRegistry().providerById("heatmain").algorithms():
        dialog = processing.createAlgorithmDialog(algorithm.id(), {})
        dialog.resize(960, 690)
        dialog.show()
        desktop.photograph(dialog, algorithm.name())
        sideways = [
            area.horizontalScrollBar().isVisible() for area in dialog.findChildren(QScrollArea)
        ]
        seen[algorithm.name()] = {
            "title": dialog.windowTitle(),
            "fits": dialog.width() <= 1366 and dialog.height() <= 740 and not any(sideways),
        }
        dialog.close()
    return seen
