"""Installs the zip where there is no PuLP: declines, is offline, cancels, and then succeeds."""

import json
import os
import runpy
import sys
from pathlib import Path
from unittest import mock

import qgis.utils
from qgis.core import QgsApplication

User = runpy.run_path(str(Path(__file__).with_name("clicking.py")))["User"]


def runnable():
    registry = QgsApplication.processingRegistry()
    names = ("designnetwork", "simulate")
    return [name for name in names if registry.algorithmById(f"heatmain:{name}").canExecute()[0]]


def session(desktop):
    user = User(desktop)
    user.install_zip(os.environ["HEATMAIN_ZIP"])
    user.choose("hill_town")
    user.photograph("offer")
    seen = {"offer": user.messages(), "before": runnable(), "dialogs": len(user.dialogs())}
    home = Path(QgsApplication.qgisSettingsDirPath(), "heatmain")
    seen["question"] = user.click("Install…", "No", "question")
    seen["declined"] = home.exists()

    with mock.patch.dict(os.environ, json.loads(os.environ["HEATMAIN_OFFLINE"])):
        user.click("Install…", "Yes")
        seen["offline"] = user.wait_for_message(without="Installing")
        seen["advice"] = user.click("What to Do…", "Ok", "offline")

    user.click("Try Again…", "Yes")
    user.click("Cancel")
    seen["cancelled"] = user.wait_for_message(without="Installing")
    user.click("Install…", "Yes")
    desktop.wait(300)
    qgis.utils.reloadPlugin("heatmain")
    seen["litter"] = [str(path) for path in home.glob("packages/*/*")]

    user.click("Install…", "Yes")
    user.photograph("installing")
    seen["installed"] = user.wait_for_message(without="Installing")
    seen["after"], seen["town"] = runnable(), user.design("hill_town")
    seen["files"] = {name: sys.modules[name].__file__ for name in ("numpy", "pulp", "highspy")}
    return seen
