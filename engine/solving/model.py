"""A PuLP model, and one way to solve it whatever the solver."""

from __future__ import annotations

import math
import time
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

import numpy as np
import pulp

from ..arrays import Array

Terms = Iterable[tuple[int, float]]


@dataclass(frozen=True)
class Deadline:
    at: float

    @classmethod
    def after(cls, seconds: float) -> Deadline:
        return cls(time.monotonic() + seconds)

    @property
    def left(self) -> float:
        return max(self.at - time.monotonic(), 0.0)


@dataclass(frozen=True)
class Outcome:
    """`values` is None without a solution. `bound` is proven, and infinite if none exists."""

    values: Array | None
    bound: float = -math.inf
    duals: Array | None = None


class Model:
    """A minimisation whose variables and rows are known by number."""

    def __init__(self, name: str) -> None:
        self.problem = pulp.LpProblem(name, pulp.LpMinimize)
        self.variables: list[Any] = []
        self.rows: list[Any] = []
        self.costs: list[float] = []
        self.has_integers = False

    def variable(
        self, cost: float, low: float | None = 0, high: float | None = None, integer: bool = False
    ) -> int:
        number = len(self.variables)
        create = getattr(self.problem, "add_variable", pulp.LpVariable)  # PuLP 3.3 and later
        self.variables.append(
            create(f"x{number}", low, high, "Integer" if integer else "Continuous")
        )
        self.costs.append(cost)
        self.has_integers |= integer
        return number

    def at_least(self, terms: Terms, limit: float) -> int:
        return self._row(terms, pulp.LpConstraintGE, limit)

    def equal(self, terms: Terms, value: float) -> int:
        return self._row(terms, pulp.LpConstraintEQ, value)

    def _row(self, terms: Terms, sense: int, value: float) -> int:
        """No variable may occur twice in `terms`."""
        expression = pulp.LpAffineExpression([(self.variables[i], factor) for i, factor in terms])
        self.rows.append(pulp.LpConstraint(expression, sense, f"r{len(self.rows)}", value))
        self.problem.addConstraint(self.rows[-1])
        return len(self.rows) - 1

    def finished(self) -> Any:
        """The PuLP problem with its objective."""
        self.problem.setObjective(pulp.LpAffineExpression(list(zip(self.variables, self.costs))))
        return self.problem

    def value_of(self, values: Array) -> float:
        return float(np.dot(self.costs, values))
