"""The models that come with the plugin, as entries in its toolbox. `scripts/models` writes their files."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingModelAlgorithm

from .algorithms.base import group_titles
from .manual import reference_url
from .text import tr

MODEL_FOLDER = Path(__file__).parent / "models"


def model_titles() -> dict[str, tuple[str, str]]:
    """Each model's title and help, by the name of its file and its algorithm."""
    return {
        "streetstoappraisal": (
            tr("From streets to appraisal"),
            tr(
                "Designs a network, runs it through a year, and appraises it with that year's heat loss and pumping."
            ),
        ),
        "pressurestudy": (
            tr("Pressure study"),
            tr(
                "Lays out a network, and sizes it for each maximum pressure in bar, such as 6;10;16. Tick "
                "a flexible and a steel catalogue to see where each pays."
            ),
        ),
        "extendnetwork": (
            tr("Extend an existing network"),
            tr(
                "Connects new buildings, reusing the pipes in the ground. Give the old customers too, so "
                "that their load counts. The issues show which existing pipes are overloaded."
            ),
        ),
        "coldnetwork": (
            tr("Cold network in six steps"),
            tr(
                "Roossien's design guide from end to end: demand, storage, layout, capacity, pipe sizes and "
                "pumps. The buildings need the fields that 'Step 1: Heating and cooling demand' describes."
            ),
        ),
    }


def model_file(name: str) -> Path:
    return MODEL_FOLDER / f"{name}.model3"


class ReadyModel(QgsProcessingModelAlgorithm):
    def __init__(self, name: str) -> None:
        super().__init__()
        self._name = name
        self.fromFile(str(model_file(name)))
        for definition in self.parameterDefinitions():  # the file is in English
            definition.setDescription(tr(definition.description()))
            definition.setHelp(tr(definition.help()))
            if definition.type() == "enum":
                definition.setOptions(list(map(tr, definition.options())))

    def createInstance(self) -> ReadyModel:
        return ReadyModel(self._name)

    def name(self) -> str:
        return self._name

    def displayName(self) -> str:
        return model_titles()[self._name][0]

    def shortHelpString(self) -> str:
        return model_titles()[self._name][1]

    def group(self) -> str:
        return group_titles()[self.groupId()]

    def groupId(self) -> str:
        return "models"

    def helpUrl(self) -> str:
        return reference_url(self._name)

    def icon(self) -> Any:
        return self.provider().icon() if self.provider() else super().icon()
