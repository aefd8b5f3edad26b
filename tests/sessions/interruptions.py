"""Reloads the plugin under open dialogs, and cancels a batch, which QGIS 3.22 runs in its main thread."""

import runpy
import sys
import time
from pathlib import Path

from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog
from processing.tools.dataobjects import createContext
from qgis import processing
from qgis.core import QgsApplication, QgsProject, QgsProxyProgressTask
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QTimer

steps = runpy.run_path(str(Path(__file__).with_name("endurance.py")))


def reload_under(desktop, close_first):
    waiting = processing.createAlgorithmDialog("heatmain:designnetwork", {})
    waiting.show()
    running, _ = steps["start"]("sizepipes", steps["hard_sizing"](desktop.folder, 2))
    steps["until"](desktop, steps["solving"], 120)
    if close_first:
        running.close()
    steps["reload"](desktop)
    return {
        "idle": steps["idle"](),
        "closed": [sip.isdeleted(own) or not own.isVisible() for own in (waiting, running)],
        "layers": QgsProject.instance().count(),
    }


def cancel_a_batch(desktop):
    """The seconds from a click that falls due in the middle of a solve to the batch's end."""
    algorithm = QgsApplication.processingRegistry().createAlgorithmById("heatmain:sizepipes")
    dialog, context = BatchAlgorithmDialog(algorithm, desktop.iface.mainWindow()), createContext()
    dialog.show()
    panel, out = dialog.mainWidget(), desktop.folder / "out"
    row = steps["hard_sizing"](desktop.folder, 1) | {"NODES": str(out / "n.gpkg"), "TIME_LIMIT": 90}
    for name, value in row.items():
        column = panel.parameter_to_column[name]
        if dialog.algorithm().parameterDefinition(name).isDestination():
            panel.tblParameters.cellWidget(1, column).setValue(value)
        else:
            panel.wrappers[0][column].setParameterValue(value, context)
    timer, clicked = QTimer(), []

    def click_once_solving():
        if steps["solving"]() and not clicked:
            clicked.append(time.monotonic())
            dialog.cancelButton().click()

    timer.timeout.connect(click_once_solving)
    timer.start(20)
    dialog.runButton().click()
    steps["until"](desktop, dialog.runButton().isEnabled, 180)
    timer.stop()
    dialog.close()
    # QGIS 3.22 leaves a cancelled batch's progress bar in the status bar, though nothing runs.
    for task in QgsApplication.taskManager().activeTasks():
        if task.inherits("QgsProxyProgressTask"):
            sip.cast(task, QgsProxyProgressTask).finalize(False)
    return time.monotonic() - clicked[0] if clicked else None


def session(desktop):
    errors = []
    sys.excepthook = lambda _, error, __: errors.append(repr(error))
    return {
        "reloads": [reload_under(desktop, close_first) for close_first in (False, True)],
        "batch_seconds": cancel_a_batch(desktop),
        "afterwards": steps["design"](desktop, 0),
        "outputs": [file.name for file in (desktop.folder / "out").iterdir()],
        "errors": errors,
    }
