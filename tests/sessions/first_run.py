"""Installs the zip, uses every entry of the menu that needs no other program, and reloads."""

import os
import runpy
import sys
from pathlib import Path

import qgis.utils
from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QPoint

User = runpy.run_path(str(Path(__file__).with_name("clicking.py")))["User"]


def session(desktop):
    from processing.modeler.ModelerDialog import ModelerDialog

    user = User(desktop)
    user.install_zip(os.environ["HEATMAIN_ZIP"])
    seen = {
        "plugin": sys.modules["heatmain"].__file__,
        "heavy": [name for name in ("pandas", "geopandas", "pulp") if name in sys.modules],
        "messages": user.messages(),
    }
    (menu,) = user.menus()
    menu.popup(QPoint(400, 120))
    user.photograph("menu")
    menu.close()
    seen["town"], seen["quarter"] = user.design("hill_town"), user.design("mixed_quarter")

    user.choose("model_coldnetwork")
    modeler = ModelerDialog.dlgs[-1]
    user.photograph("modeler")
    seen["model"] = [sorted(modeler.model().childAlgorithms()), modeler.model().sourceFilePath()]
    modeler.close()

    user.choose("hill_town")
    qgis.utils.unloadPlugin("heatmain")
    desktop.wait(200)
    seen["left"] = [
        *map(repr, user.menus() + user.dialogs()),
        *(name for name in sys.modules if name.startswith("heatmain")),
        *(p.id() for p in QgsApplication.processingRegistry().providers() if p.id() == "heatmain"),
    ]
    qgis.utils.loadPlugin("heatmain")
    qgis.utils.startPlugin("heatmain")
    user.choose("install")
    seen["reloaded"] = [len(user.menus()), user.messages()]
    return seen
