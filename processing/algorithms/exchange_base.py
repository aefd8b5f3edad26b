"""The toolbox group of the algorithms that talk to other programs."""

from __future__ import annotations

from ..text import tr
from .base import Algorithm


class ExchangeAlgorithm(Algorithm):
    def group(self) -> str:
        return tr("Exchange")

    def groupId(self) -> str:
        return "exchange"

    def tags(self) -> list[str]:
        return [*super().tags(), "ESDL", "MESIDO", "Design Toolkit"]
