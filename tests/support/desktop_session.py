"""Runs inside the QGIS desktop: designs the demo town from the dialog, several times."""

import json
import os
import traceback
from pathlib import Path

from qgis import processing
from qgis.core import QgsApplication, QgsProject
from qgis.PyQt.QtCore import QEventLoop, QTimer
from qgis.utils import iface

FOLDER = Path(os.environ["HEATMAIN_DESKTOP_FOLDER"])


def wait(milliseconds, signal=None):
    loop = QEventLoop()
    QTimer.singleShot(milliseconds, loop.quit)
    if signal:
        signal.connect(loop.quit)
    loop.exec()


def session():
    project, runs = QgsProject.instance(), []
    iface.mainWindow().resize(1366, 768)
    inputs = {
        parameter: iface.addVectorLayer(f"{FOLDER / 'town.gpkg'}|layername={name}", name, "ogr")
        for parameter, name in (
            ("STREETS", "streets"),
            ("BUILDINGS", "buildings"),
            ("SOURCES", "plant"),
        )
    }
    inputs["DEM"] = str(FOLDER / "terrain.tif")
    for _ in range(5):
        dialog = processing.createAlgorithmDialog("heatmain:designnetwork", inputs)
        dialog.resize(960, 700)
        dialog.show()
        wait(200)
        dialog.grab().save(str(FOLDER / "dialog.png"))
        before = set(project.mapLayers())
        dialog.runButton().click()
        in_background = QgsApplication.taskManager().countActiveTasks() > 0
        wait(90_000, dialog.algorithmFinished)
        wait(300)
        dialog.grab().save(str(FOLDER / "log.png"))
        dialog.close()
        added = [layer for key, layer in project.mapLayers().items() if key not in before]
        styles = {
            layer.name(): [
                layer.renderer().classAttribute(),
                layer.labelsEnabled(),
                layer.attributeAlias(4),
            ]
            for layer in added
            if layer.type() == layer.VectorLayer
        }
        runs.append({"in_background": in_background, "styles": styles})
    wait(1000)
    iface.mainWindow().grab().save(str(FOLDER / "desktop.png"))
    project.clear()
    return runs


def main():
    try:
        outcome = session()
    except Exception:
        outcome = traceback.format_exc()
    (FOLDER / "outcome.json").write_text(json.dumps(outcome))
    QgsProject.instance().setDirty(False)
    iface.actionExit().trigger()


QTimer.singleShot(500, main)
