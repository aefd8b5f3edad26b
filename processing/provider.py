"""The Heatmain group in the Processing toolbox."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from . import requirements
from .algorithms.appraise import Appraise
from .algorithms.build_network import BuildNetwork
from .algorithms.compare_designs import CompareDesigns
from .algorithms.degree_days import DegreeDays
from .algorithms.demand_profiles import DemandProfiles
from .algorithms.design_network import DesignNetwork
from .algorithms.estimate_demand import EstimateDemand
from .algorithms.simulate import Simulate
from .algorithms.simulate_year import SimulateYear
from .algorithms.size_pipes import SizePipes

ALGORITHMS = (
    DesignNetwork,
    EstimateDemand,
    BuildNetwork,
    SizePipes,
    DegreeDays,
    DemandProfiles,
    Simulate,
    SimulateYear,
    Appraise,
    CompareDesigns,
)


class HeatmainProvider(QgsProcessingProvider):
    def __init__(self, icon: Path) -> None:
        super().__init__()
        self._icon = icon

    def id(self) -> str:
        return "heatmain"

    def name(self) -> str:
        return "Heatmain"

    def icon(self) -> QIcon:
        return QIcon(str(self._icon))

    def svgIconPath(self) -> str:
        return str(self._icon)

    def warningMessage(self) -> str:
        return requirements.advice(requirements.not_installed())

    def loadAlgorithms(self) -> None:
        for algorithm in ALGORITHMS:
            self.addAlgorithm(algorithm())
