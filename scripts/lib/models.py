"""The ready models, described as steps and written as the modeler's files."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

from qgis.core import (
    QgsApplication,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelOutput,
    QgsProcessingModelParameter,
)
from qgis.PyQt.QtCore import QPointF

import heatmain
from heatmain.processing.ready_models import model_file, model_titles

Source = QgsProcessingModelChildParameterSource


@dataclass(frozen=True)
class Step:
    """`asks` are the model's inputs that it takes; `takes` maps its parameters to 'step.OUTPUT'."""

    name: str
    algorithm: str
    asks: str
    takes: dict[str, str] = field(default_factory=dict)
    gives: dict[str, str] = field(default_factory=dict)
    fixed: dict[str, Any] = field(default_factory=dict)


def network_of(step: str) -> dict[str, str]:
    return {"INPUT_PIPES": f"{step}.PIPES", "INPUT_NODES": f"{step}.NODES"}


COLD_LOADS = "WEATHER PROFILE ID_FIELD WARM_TEMP COLD_TEMP HEAT_PUMPS"
MODELS = {
    "coldnetwork": [
        Step("demand", "ambientdemand", f"BUILDINGS {COLD_LOADS}", gives={"OUTPUT": "Demand of all buildings"}),
        Step("layout", "buildambient", "STREETS BUILDINGS SOURCES DEM RING_LENGTH WARM_TEMP COLD_TEMP",
             gives={"ISSUES": "Layout issues"}),
        Step("sizing", "sizeambient", f"{COLD_LOADS} CATALOGUES PUMP_RATED_HEAD", network_of("layout"),
             {"PIPES": "Pipes", "NODES": "Nodes", "ISSUES": "Issues", "REPORT": "Report"}),
        # After sizing, so that it serves the buildings that were connected, and the heat loss.
        Step("storage", "sizestorage", "WARM_TEMP COLD_TEMP", {"INPUT_STEPS": "sizing.OUTPUT"},
             {"REPORT": "Storage report"}),
    ],
}  # fmt: skip
FIRST = ("STREETS", "BUILDINGS", "SOURCES", "INPUT_PIPES", "INPUT_NODES", "EXISTING_PIPES", "DEM")
BOX_WIDTH, BOX_HEIGHT = 230, 60


def build(name: str, steps: list[Step]) -> QgsProcessingModelAlgorithm:
    title, text = model_titles()[name]
    model, definitions = QgsProcessingModelAlgorithm(title, "Heatmain"), {}
    model.setHelpContent({"ALG_DESC": text})
    for step in steps:
        algorithm = QgsApplication.processingRegistry().algorithmById(f"heatmain:{step.algorithm}")
        for own in step.asks.split():
            definitions.setdefault(own, algorithm.parameterDefinition(own))
    order = sorted(definitions, key=lambda own: FIRST.index(own) if own in FIRST else len(FIRST))
    for row, own in enumerate(order):
        definition, box = definitions[own].clone(), QgsProcessingModelParameter(own)
        definition.setFlags(definition.flags() & ~definition.FlagAdvanced)
        box.setPosition(QPointF(130, 50 + BOX_HEIGHT * row))
        model.addModelParameter(definition, box)
    model.setParameterOrder(order)
    row = 0
    for step in steps:
        model.addChildAlgorithm(child(step, 50 + BOX_HEIGHT * row))
        row += max(len(step.gives), 2)
    model.updateDestinationParameters()
    return model


def child(step: Step, top: float) -> QgsProcessingModelChildAlgorithm:
    own = QgsProcessingModelChildAlgorithm(f"heatmain:{step.algorithm}")
    own.setChildId(step.name)
    own.setDescription(own.algorithm().displayName())
    own.setPosition(QPointF(130 + 1.7 * BOX_WIDTH, top))
    for name in step.asks.split():
        own.addParameterSources(name, [Source.fromModelParameter(name)])
    for name, origin in step.takes.items():
        own.addParameterSources(name, [Source.fromChildOutput(*origin.split("."))])
    for name, value in step.fixed.items():
        own.addParameterSources(name, [Source.fromStaticValue(value)])
    outputs = {}
    for row, (name, label) in enumerate(step.gives.items()):
        outputs[name] = QgsProcessingModelOutput(name, label)
        outputs[name].setChildId(step.name)
        outputs[name].setChildOutputName(name)
        outputs[name].setPosition(QPointF(130 + 3.1 * BOX_WIDTH, top + BOX_HEIGHT * row))
    own.setModelOutputs(outputs)
    return own


def main() -> None:
    application = QgsApplication([], False)
    application.initQgis()
    plugin = heatmain.classFactory(None)
    plugin.initProcessing()
    for name, steps in MODELS.items():
        if not build(name, steps).toFile(str(model_file(name))):
            raise SystemExit(f"{model_file(name)} could not be written.")
    plugin.unload()
    application.exitQgis()


if __name__ == "__main__":
    main()
