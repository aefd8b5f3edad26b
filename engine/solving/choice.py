"""Which solver to use."""

from enum import IntEnum


class Solver(IntEnum):
    AUTOMATIC = 0
    HIGHS = 1
    CBC = 2
