"""Runs inside the QGIS desktop: calls a file's `session(desktop)`, notes what it returns, and quits."""

import faulthandler
import json
import os
import runpy
import sys
import traceback
from pathlib import Path

from qgis.core import QgsProject
from qgis.PyQt.QtCore import QEventLoop, QTimer
from qgis.utils import iface


class Desktop:
    folder = Path(os.environ["HEATMAIN_DESKTOP_FOLDER"])
    iface = iface

    @staticmethod
    def wait(milliseconds, signal=None):
        loop = QEventLoop()
        QTimer.singleShot(milliseconds, loop.quit)
        if signal:
            signal.connect(loop.quit)
        loop.exec()

    def photograph(self, widget, name):
        self.wait(200)
        widget.grab().save(str(self.folder / f"{name}.png"))


def main():
    faulthandler.enable(sys.__stderr__)  # so that a crash names its line
    try:
        iface.mainWindow().resize(1366, 768)
        outcome = {"result": runpy.run_path(os.environ["HEATMAIN_SESSION"])["session"](Desktop())}
    except Exception:
        outcome = {"error": traceback.format_exc()}
    (Desktop.folder / "outcome.json").write_text(json.dumps(outcome))
    QgsProject.instance().clear()
    iface.actionExit().trigger()


QTimer.singleShot(500, main)
