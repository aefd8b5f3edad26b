"""Size every pipe of a network."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from functools import cached_property, partial, reduce
from operator import add

import numpy as np

from ..appraisal.costs import Costs
from ..errors import InfeasibleError, SolverError
from ..layers import Layer
from ..network.model import Network
from ..network.terrain import Dem, with_terrain
from ..network.trace import trace_network
from ..run import Run
from ..solving.backend import Backend
from ..solving.model import Deadline
from ..units import BAR
from . import leave_out
from .diagnosis import explain
from .limits import OVERLOADED, broken_limits
from .optimise import least_problem, optimise
from .problem import Problem
from .rules import best_gradient, by_rule, contradiction
from .search import PROVEN, NoDesign
from .settings import Method, SizingSettings
from .state import design_state, sized_tree
from .stock import Stock
from .task import OBJECTIVE_FIGURES, Selection, Task


@dataclass(frozen=True)
class RuleOfThumb:
    """The best design by a single target gradient that keeps every limit."""

    targets_pa_m: tuple[float, ...]  # one for each plant
    costs: Costs


@dataclass(frozen=True)
class PlantDesign:
    tree: Network
    load_kw: float
    head_bar: float
    holding_bar: float
    highest_bar: float
    costs: Costs
    bound: float | None = None
    bound_for_all_flows: bool = True
    rule_of_thumb: RuleOfThumb | None = None

    @property
    def shortfall_kw(self) -> float:
        return float(np.fmax(self.load_kw - self.tree.nodes["cap_kw"].iloc[0], 0))


@dataclass(frozen=True)
class Design:
    plants: list[PlantDesign]
    settings: SizingSettings
    stock: Stock
    solver: str | None
    broken_limits: int

    @cached_property
    def network(self) -> Network:
        return Network.joined([plant.tree for plant in self.plants])

    @property
    def costs(self) -> Costs:
        return reduce(add, (plant.costs for plant in self.plants))

    @property
    def shortfall_kw(self) -> float:
        return sum(plant.shortfall_kw for plant in self.plants)

    @property
    def pump_head_bar(self) -> float:
        """The highest of any plant."""
        return float(max(plant.head_bar for plant in self.plants))

    @property
    def rule_of_thumb(self) -> RuleOfThumb | None:
        rules = [plant.rule_of_thumb for plant in self.plants if plant.rule_of_thumb]
        if len(rules) < len(self.plants):
            return None
        targets = tuple(rule.targets_pa_m[0] for rule in rules)
        return RuleOfThumb(targets, reduce(add, (rule.costs for rule in rules)))

    def objective_of(self, costs: Costs) -> float:
        return float(getattr(costs, OBJECTIVE_FIGURES[self.settings.objective]))

    @property
    def objective_value(self) -> float:
        return self.objective_of(self.costs)

    @property
    def bound(self) -> float | None:
        """No choice of pipes is better. A rule of thumb proves nothing."""
        bounds = [plant.bound for plant in self.plants if plant.bound is not None]
        return float(min(sum(bounds), self.objective_value)) if bounds else None

    @property
    def gap_pct(self) -> float | None:
        if self.bound is None:
            return None
        gap = 1 - self.bound / self.objective_value if self.objective_value > 0 else 0
        return 100 * gap if gap > 10 * PROVEN else 0.0

    @property
    def gap_is_met(self) -> bool:
        return self.gap_pct is None or self.gap_pct <= self.settings.max_gap_pct + 1e-6


def size_pipes(
    pipes: Layer, nodes: Layer, settings: SizingSettings, run: Run, dem: Dem | None = None
) -> Design:
    """Size the network that the layers show. A DEM replaces the heights in their fields."""
    run.stage("Tracing the network", 0.0)
    stock = Stock.load(settings, run)
    network = trace_network(pipes, nodes, settings.snap_tolerance_m, run)
    recorded = network.nodes[["t_sup_c", "t_ret_c"]].iloc[0].tolist()
    if not np.isnan(recorded).any() and recorded != [
        settings.supply_temp_c,
        settings.return_temp_c,
    ]:
        run.warn(
            f"The network was designed for {recorded[0]:g}/{recorded[1]:g} °C, and is now sized for "
            f"{settings.supply_temp_c:g}/{settings.return_temp_c:g} °C."
        )
    return size_network(with_terrain(network, dem, run) if dem else network, stock, settings, run)


def size_network(network: Network, stock: Stock, settings: SizingSettings, run: Run) -> Design:
    stock, network = stock.with_existing(network, run)
    backend = None
    if settings.method == Method.OPTIMISE:
        backend = Backend.find(settings.solver, settings.time_limit_s, run)
    elif settings.leave_out_unservable:
        run.warn("Only the optimiser leaves buildings out. A rule of thumb sizes for all of them.")
    plants, breaches, time_left = [], 0, settings.time_limit_s
    pipes_left = len(network.pipes)
    for tree in network.trees():
        task = Task(tree, stock, settings, run)
        if backend is None:
            run.stage("Applying the rule of thumb", 0.2)
            by_gradient = settings.method == Method.TARGET_GRADIENT
            target = settings.target_gradient_pa_m if by_gradient else math.inf
            plant, broken = _finished(task, task.settle(partial(by_rule, task, target)))
            breaches += broken
        else:
            share = time_left * len(tree.pipes) / pipes_left
            optimised = _optimised(task, backend, share)
            time_left, pipes_left = time_left - share, pipes_left - len(tree.pipes)
            if optimised is None:
                continue
            plant = optimised
        plants.append(plant)
    if not plants:
        task = Task(next(network.trees()), stock, settings, run)
        raise InfeasibleError(
            f"{explain(task, least_problem(task))} As it is, no building can be served."
        )
    design = Design(plants, settings, stock, backend.name if backend else None, breaches)
    _warn(design, run)
    return design


def _optimised(task: Task, backend: Backend, seconds: float) -> PlantDesign | None:
    """None if every consumer had to be left out."""
    run = task.run
    if task.nesting.cheapest(np.where(task.permitted, 0, np.inf)) is None:
        raise contradiction(task)
    while True:
        run.stage("Checking the limits", 0.1)
        problem = least_problem(task)
        try:
            if leave_out.is_feasible(task, problem):
                run.stage("Trying rules of thumb", 0.2)
                return _search(task, problem, backend, seconds)
        except NoDesign as failure:
            problem = failure.problem
        if not task.settings.leave_out_unservable:
            raise InfeasibleError(explain(task, problem))
        sacrifice = leave_out.next_sacrifice(task, problem)
        messages = [
            f"Left out: {reason}. It needs a plant or pressure zone of its own, or other limits."
            for reason in sacrifice.reasons
        ]
        for issue in task.tree.node_issues(sacrifice.pipes + 1, "unservable", messages):
            run.report(issue)
        rest = leave_out.without(task, sacrifice.pipes)
        if rest is None:
            return None
        task = rest


def _search(task: Task, least: Problem, backend: Backend, seconds: float) -> PlantDesign:
    rule = best_gradient(task, least)
    task.run.stage("Optimising pipe sizes", 0.35)
    backend = replace(backend, deadline=Deadline.after(seconds))
    optimum = optimise(task, least, rule[1] if rule else None, backend)
    task.run.stage("Verifying the design", 0.95)
    plant, broken = _finished(task, optimum.selection)
    if broken:
        raise SolverError(
            "The optimised design fails its own check of the limits, so it was not written. This "
            "is a fault in Heatmain: please report it, and try the other solver meanwhile."
        )
    baseline = RuleOfThumb((rule[0],), design_state(task, rule[1]).costs) if rule else None
    return replace(
        plant,
        bound=max(optimum.bound, 0),
        bound_for_all_flows=optimum.for_all_flows,
        rule_of_thumb=baseline,
    )


def _finished(task: Task, selection: Selection) -> tuple[PlantDesign, int]:
    """The design, and the number of limits that it breaks, which are listed."""
    state = design_state(task, selection)
    issues = broken_limits(task, state)
    replaced = np.flatnonzero(task.permitted[:, -1] & (selection.choice != task.nesting.keep))
    before = task.stock_values("dn")[replaced, -1]
    after = task.stock_values("dn", selection.choice)[replaced]
    messages = [f"The existing DN {a} is replaced by a new DN {b}." for a, b in zip(before, after)]
    for issue in issues + task.tree.pipe_issues(replaced, "replaced", messages):
        task.run.report(issue)
    plant = PlantDesign(
        sized_tree(task, state),
        (task.demand_w[1] + selection.loss_w.sum()) / 1e3,
        state.head_pa / BAR,
        task.holding_pa / BAR,
        (task.standing_pa.max() + state.head_pa) / BAR,
        state.costs,
    )
    return plant, sum(issue.code != OVERLOADED for issue in issues)


def _warn(design: Design, run: Run) -> None:
    run.withdraw("shortfall")
    for plant in design.plants:
        if plant.shortfall_kw:
            message = (
                f"is {plant.shortfall_kw:,.0f} kW short: its network needs {plant.load_kw:,.0f} kW. "
                "Add capacity, or connect less."
            )
            run.report(
                plant.tree.node_issues(np.array([0]), "shortfall", [f"The plant {message}"])[0]
            )
            run.warn(f"T{plant.tree.describe_node(0)[1:]} {message}", "shortfall")
    rings = design.network.rings
    if rings is not None:
        run.warn(
            f"{len(rings)} pipes that close rings, {rings['length_m'].sum():,.0f} m in all, are taken "
            "as shut. They have no size, and are not in the costs."
        )
    counts = run.issue_counts()
    if design.broken_limits:
        run.warn(
            f"This rule of thumb breaks limits in {design.broken_limits} places, which the issues "
            "layer shows. The design cannot be built as it is."
        )
    if OVERLOADED in counts:
        run.warn(
            f"{counts[OVERLOADED]} existing pipes are overloaded; the issues layer shows them."
        )
    if "unservable" in counts:
        run.warn(
            f"{counts['unservable']} buildings cannot be served within the limits and were left "
            "out; the issues layer shows them."
        )
    if not design.gap_is_met:
        run.warn(
            f"The time limit of {design.settings.time_limit_s:g} s ran out. This is the best design "
            f"found: it keeps every limit, and is at most {design.gap_pct:.3g}% from the optimum "
            f"({design.settings.max_gap_pct:g}% was asked for)."
        )
