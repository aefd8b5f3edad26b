"""Every limit, checked on the finished design."""

from __future__ import annotations

from typing import Callable

import numpy as np

from ..arrays import Array
from ..run import Issue
from ..units import BAR
from .problem import TOLERANCE_PA
from .state import State
from .task import Task

#: Reported, but no fault of the design: the pipe is in the ground and may not be replaced.
OVERLOADED = "overloaded"
_SLACK_PA = 2 * TOLERANCE_PA


def broken_limits(task: Task, state: State) -> list[Issue]:
    settings, tree, issues = task.settings, task.tree, []

    def pipes(broken: Array, code: str, message: Callable[[int], str]) -> None:
        rows = np.flatnonzero(broken)
        issues.extend(tree.pipe_issues(rows, code, [message(row) for row in rows]))

    kept = state.choice == task.nesting.keep
    dn = task.stock_values("dn", state.choice)
    fast = state.velocity_ms > task.velocity_limit * (1 + 1e-9)
    steep = state.gradient_pa_m > (settings.max_gradient_pa_m or np.inf) * (1 + 1e-9)
    pipes(
        kept & (fast | steep),
        OVERLOADED,
        lambda i: f"The existing DN {dn[i]} must carry {state.load_w[i] / 1e3:,.0f} kW at "
        f"{state.velocity_ms[i]:.2f} m/s and {state.gradient_pa_m[i]:,.0f} Pa/m, which is over "
        "the limit. Allow existing pipes to be replaced, or connect less load.",
    )
    pipes(
        ~kept & fast,
        "velocity",
        lambda i: f"DN {dn[i]} runs at {state.velocity_ms[i]:.2f} m/s; the limit is "
        f"{task.velocity_limit[i]:g} m/s. It needs a wider pipe or a larger temperature difference.",
    )
    pipes(
        ~kept & steep,
        "gradient",
        lambda i: f"DN {dn[i]} loses {state.gradient_pa_m[i]:,.0f} Pa/m; the limit is "
        f"{settings.max_gradient_pa_m:g} Pa/m. It needs a wider pipe.",
    )
    highest_pa = task.standing_pa + state.head_pa
    limit_bar = np.minimum(task.stock_values("rating_bar", state.choice), settings.max_pressure_bar)
    pipes(
        highest_pa > limit_bar * BAR + _SLACK_PA,
        "max_pressure",
        lambda i: f"With the pump at {state.head_pa / BAR:.2f} bar and no flow, this pipe sees "
        f"{highest_pa[i] / BAR:.2f} bar; its limit is {limit_bar[i]:g} bar. Choose wider pipes "
        "for less pump head, or optimise.",
    )
    pipes(
        task.holding_needs_pa > task.holding_pa + _SLACK_PA,
        "min_pressure",
        lambda i: "At standstill this pipe's highest point falls below the minimum pressure or "
        f"its margin to boiling. It needs a holding pressure of {task.holding_needs_pa[i] / BAR:.2f} bar.",
    )
    bore = task.stock_values("inner_mm", state.choice)
    feeder = task.forest.parent
    pipes(
        (feeder >= 0) & ~kept & ~kept[feeder] & (bore > bore[feeder]),
        "wider_than_feeder",
        lambda i: f"DN {dn[i]} is wider than the DN {dn[feeder[i]]} that feeds it.",
    )
    difference_pa = state.supply_pa - state.return_pa
    short = task.is_consumer & (difference_pa < settings.substation_dp_bar * BAR - _SLACK_PA)
    messages = [
        f"This consumer gets {have / BAR:.2f} bar of differential pressure and needs "
        f"{settings.substation_dp_bar:g}. Raise the pump head, or choose wider pipes."
        for have in difference_pa[short]
    ]
    return issues + tree.node_issues(np.flatnonzero(short) + 1, "short_of_pressure", messages)
