"""The models that come with the plugin, as entries in its toolbox. `scripts/models` writes their files."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingModelAlgorithm

from ..engine.errors import Cancelled, HeatmainError, InputError
from .algorithms.base import group_titles, plain_errors
from .backup import all_or_nothing
from .destinations import Location, is_given, output_files, release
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
        for output in self.outputDefinitions():
            output.setDescription(tr(output.description()))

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

    def prepareAlgorithm(self, parameters: dict[str, Any], context: Any, feedback: Any) -> bool:
        # Each step sees only its own files, and would overwrite another's.
        self._files: list[Location] = []
        self._failure: HeatmainError | None = None
        try:
            self._files += output_files(self, parameters, context).values()
            self._check_inputs(parameters, context)
        except HeatmainError as error:
            self._failure = error  # raised here, QGIS would replace it by a vague one
        return True

    def _check_inputs(self, parameters: dict[str, Any], context: Any) -> None:
        over_time = (is_given(parameters.get(name), context) for name in ("WEATHER", "PROFILE"))
        if self._name == "coldnetwork" and not any(over_time):
            raise InputError(
                tr(
                    "Storage is sized from loads over time. Give a weather file or measured "
                    "profiles, or run the steps one by one to size for the peaks alone."
                )
            )

    def processAlgorithm(
        self, parameters: dict[str, Any], context: Any, feedback: Any
    ) -> dict[str, Any]:
        # A table in a shared file may not have been reached yet, and so is never dropped.
        own_files = [at for at in self._files if at.has_file_to_itself()]
        with plain_errors():
            if self._failure:
                raise self._failure
            with all_or_nothing(own_files, own_files):
                try:
                    results = super().processAlgorithm(parameters, context, feedback)
                    if feedback.isCanceled():
                        raise Cancelled
                except BaseException:
                    release(own_files, context)
                    raise
        labels = {own.name().partition(":")[2] for own in self.destinationParameterDefinitions()}
        for layer in context.layersToLoadOnCompletion():
            details = context.layerToLoadOnCompletionDetails(layer)
            if details.name in labels:
                details.name = tr(details.name)
        return results
