"""The lines along which pipes may run, and what their attributes say."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..formats.numbers import NO_WORDS, field_numbers, is_blank
from ..geometry import usable_lines
from ..layers import Layer
from ..run import Run
from ..text import tr
from .graph import NEW_MAIN
from .settings import LayoutSettings

_MOTORWAYS = ("motorway", "motorway_link")
_NO = ("", *NO_WORDS)


@dataclass(frozen=True)
class Streets:
    """A value for each line."""

    lines: Array
    level: Array  # lines cross without meeting where this differs
    cost_factor: Array
    tappable: Array
    feature: Array
    laid: Array  # the number of an existing pipe, or NEW_MAIN


def read_streets(layer: Layer, settings: LayoutSettings, run: Run) -> Streets:
    lines, rows = usable_lines(layer, run)
    if not len(lines):
        raise InputError(
            tr("Layer '{layer}' holds no lines. Pick the layer with the streets.").format(
                layer=layer.name
            )
        )
    name = settings.street_cost_field and layer.require_field(settings.street_cost_field)
    factor = field_numbers(layer, name or None, run, within=(-math.inf, 1e6))
    forbidden = factor <= 0
    if settings.avoid_motorways:
        forbidden |= np.isnan(factor) & np.isin(_words(layer, "highway"), _MOTORWAYS)
    if forbidden[rows].all():
        raise InputError(
            tr(
                "Every street of layer '{layer}' is forbidden: it is a motorway, or its cost "
                "factor is 0 or less. Ordinary streets have the factor 1."
            ).format(layer=layer.name)
        )
    if forbidden.any():
        run.info(
            tr("{count} streets are motorways or forbidden, and carry no pipe.").format(
                count=forbidden.sum()
            )
        )
    lines, rows = lines[~forbidden[rows]], rows[~forbidden[rows]]

    tunnels = _words(layer, "tunnel")
    bridge, tunnel = ~np.isin(_words(layer, "bridge"), _NO), ~np.isin(tunnels, _NO)
    buried = tunnel & (tunnels != "building_passage")
    storey = np.array([_storey(word) for word in _words(layer, "layer")])
    storey = np.where(storey == 0, bridge.astype(int) - buried, storey)
    level = np.unique(4 * storey + 2 * bridge + buried, return_inverse=True)[1]
    return Streets(
        lines,
        level[rows],
        np.nan_to_num(factor, nan=1.0)[rows],
        ~(bridge | tunnel)[rows],
        layer.table.index.to_numpy()[rows],
        np.full(len(rows), NEW_MAIN),
    )


def _words(layer: Layer, name: str) -> Array:
    values = layer.values(name)
    return np.array(["" if is_blank(value) else str(value).strip().lower() for value in values])


def _storey(word: str) -> int:
    """OpenStreetMap's layer. Merged and CAD files have a field of that name with other content."""
    number = word.removesuffix(".0")
    return int(number) if number.lstrip("+-") in list("012345") and len(number) <= 2 else 0
