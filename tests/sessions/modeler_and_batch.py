"""Opens each ready model in the modeler, puts each algorithm into one, and runs a batch of towns."""

import json

from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog
from processing.modeler.ModelerDialog import ModelerDialog
from processing.modeler.ModelerParametersDialog import ModelerParametersDialog
from processing.tools.dataobjects import createContext
from qgis.core import QgsApplication, QgsProcessingModelAlgorithm

from heatmain.processing.ready_models import model_file, model_titles


def session(desktop):
    registry, faults = QgsApplication.processingRegistry(), {}
    for name in model_titles():
        dialog = ModelerDialog.create()
        dialog.loadModel(str(model_file(name)))
        dialog.resize(1366, 740)
        dialog.show()
        desktop.photograph(dialog, f"modeler-{name}")
        faults[name] = [
            *dialog.model().validate()[1],
            *["no steps"] * (not dialog.model().childAlgorithms()),
        ]
        dialog.setDirty(False)
        dialog.close()
    for algorithm in registry.providerById("heatmain").algorithms():
        model = QgsProcessingModelAlgorithm()
        step = ModelerParametersDialog(algorithm, model)
        child = step.createAlgorithm()
        faults[algorithm.id()] = (
            [] if child and child.algorithmId() == algorithm.id() else ["no step"]
        )
        batch = BatchAlgorithmDialog(algorithm.create(), parent=desktop.iface.mainWindow())
        batch.deleteLater()

    dialog = BatchAlgorithmDialog(
        registry.createAlgorithmById("heatmain:designnetwork"), parent=desktop.iface.mainWindow()
    )
    dialog.resize(1300, 700)
    dialog.show()
    panel, towns = dialog.mainWidget(), json.loads((desktop.folder / "towns.json").read_text())
    panel.addRow(len(towns) - 1)
    context = createContext()
    for row, parameters in enumerate(towns):
        for name, value in parameters.items():
            column = panel.parameter_to_column[name]
            if dialog.algorithm().parameterDefinition(name).isDestination():
                panel.tblParameters.cellWidget(row + 1, column).setValue(value)
            else:
                panel.wrappers[row][column].setParameterValue(value, context)
    panel.checkLoadLayersOnCompletion.setChecked(False)
    desktop.photograph(dialog, "batch")
    dialog.runButton().click()
    desktop.wait(500)
    while not dialog.runButton().isEnabled():  # later versions run it in the background
        desktop.wait(500)
    desktop.photograph(dialog, "batch-log")
    dialog.close()
    faults["tasks left"] = [
        task.description() for task in QgsApplication.taskManager().activeTasks()
    ]
    return faults
