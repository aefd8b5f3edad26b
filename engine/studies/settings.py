"""Settings of a design study."""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum


class Vary(IntEnum):
    MAX_PRESSURE = 0
    TARGET_GRADIENT = 1
    TEMPERATURES = 2
    CATALOGUE = 3


class Ranking(IntEnum):
    AS_OBJECTIVE = 0
    COST = 1
    ENERGY = 2
    EXERGY = 3
    CO2 = 4


@dataclass(frozen=True)
class StudySettings:
    vary: Vary = Vary.MAX_PRESSURE
    values: str | None = None
    ranking: Ranking = Ranking.AS_OBJECTIVE
    simulate_year: bool = False
    allow_weaker_pipes: bool = False
