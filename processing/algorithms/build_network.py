"""heatmain:buildnetwork"""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ..parameters.layers import LAYOUT_NUMBERS, add_inputs, add_outputs
from ..parameters.layout import layout_options
from ..text import tr
from .base import Algorithm

if TYPE_CHECKING:
    from ...engine.layout.build import Town
    from ...engine.layout.settings import LayoutSettings
    from ...engine.network.model import Network
    from ..job import Job

TOWN_INPUTS = ("STREETS", "BUILDINGS", "SOURCES", "DEM")


class BuildNetwork(Algorithm):
    def name(self) -> str:
        return "buildnetwork"

    def displayName(self) -> str:
        return tr("Step 2: Build network")

    def shortHelpString(self) -> str:
        return tr(
            "Lays mains along the streets from the plant, and a service pipe to every building "
            "that needs heat. Use the buildings from 'Estimate demand'.\n"
            "The layers may be in different coordinate systems; lengths are metres on the ground. "
            "With an elevation model, nodes and pipes get their heights.\n"
            "Every building becomes a consumer, or appears in the issues with the reason. Gaps in "
            "the streets are shown there too.\n"
            "You can edit pipes and nodes before you size them."
        )

    def initAlgorithm(self, config: Any = None) -> None:
        add_inputs(self, *TOWN_INPUTS)
        layout_options().add_to(self)
        add_outputs(self, "PIPES", "NODES", "ISSUES", *LAYOUT_NUMBERS)

    def execute(self, job: Job) -> dict[str, Any]:
        from ...engine.layout.build import build_network
        from ..job import network_outputs

        settings = job.settings(layout_options())
        town, crs = read_town(job, settings)
        with job.step(0.15, 0.9):
            network = build_network(town, settings, job)
        return {**job.write(network_outputs(network, crs), crs), **building_counts(town, network)}


def read_town(job: Job, settings: LayoutSettings) -> tuple[Town, Any]:
    """The town, and the CRS of the outputs."""
    from ...engine.layout.build import Town

    streets = job.read("STREETS", settings.street_cost_field)
    town = Town(streets.layer, job.read("BUILDINGS").layer, job.read("SOURCES").layer, job.dem())
    return town, streets.crs


def building_counts(town: Town, network: Network) -> dict[str, int]:
    return {
        "CONNECTED": network.consumer_count,
        "LEFT_OUT": len(town.buildings) - network.consumer_count,
    }
