"""The buildings and plants to connect, with the attributes that their nodes get."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

import numpy as np
import pandas as pd
import shapely

from ..arrays import Array
from ..demand.estimate import unheated_message
from ..errors import InputError
from ..formats.numbers import field_flags, field_numbers
from ..geometry import footprints, single_parts
from ..layers import Layer, attributes, frame
from ..network.fields import NODE_FIELDS, ROW_ID
from ..network.model import CONSUMER, SOURCE
from ..run import Messages, Run
from ..text import tr
from ..units import POWER_UNITS
from .settings import LayoutSettings

REQUIRED = "_required"
_DEMANDS = {"peak_kw": POWER_UNITS, "dhw_kw": POWER_UNITS, "annual_mwh": {"mwh": 1.0}}


@dataclass(frozen=True)
class Sites:
    """Features of one layer, in the local CRS."""

    layer: Layer
    outlines: Array
    table: pd.DataFrame
    field_types: dict[str, Any]

    def __len__(self) -> int:
        return len(self.layer)

    def take(self, rows: Array) -> Sites:
        return Sites(
            self.layer.take(rows), self.outlines[rows], self.table.iloc[rows], self.field_types
        )

    def without(self, lost: Array, code: str, messages: Messages, run: Run) -> Sites:
        """Without the marked ones, which are listed with their reason."""
        run.report_features(self.layer, np.flatnonzero(lost), code, messages)
        return self.take(np.flatnonzero(~lost))


def read_buildings(layer: Layer, settings: LayoutSettings, run: Run) -> tuple[Sites, Array]:
    """The buildings that need heat, and the outlines of all."""
    every = _sites(layer, CONSUMER, run, replaced=tuple(_DEMANDS))
    for name, units in _DEMANDS.items():
        every.table[name] = field_numbers(layer, layer.find(name), run, units)
    required = settings.required_field and layer.require_field(settings.required_field)
    every.table[REQUIRED] = field_flags(layer, required or None, run)
    choosing = settings.min_heat_density_mwh_m or settings.heat_tariff_per_mwh is not None
    if choosing and not (every.table["annual_mwh"] > 0).any():
        raise InputError(
            tr(
                "Choosing customers needs their annual demand, and layer '{layer}' has none in "
                "a field 'annual_mwh'. Run 'Estimate demand' first."
            ).format(layer=layer.name)
        )
    sites = every.without(
        shapely.is_missing(every.outlines),
        "no_geometry",
        tr("Not connected: the building has no usable geometry. Draw it, or delete the feature."),
        run,
    )
    sites = sites.without(
        sites.table[["peak_kw", "dhw_kw"]].isna().all(axis=1).to_numpy(),
        "no_demand",
        tr("Not connected: its peak_kw is empty. Fill it in, or run 'Estimate demand'."),
        run,
    )
    cold = ~(sites.table[["peak_kw", "dhw_kw"]] > 0).any(axis=1).to_numpy()
    basis = sites.table["basis"][cold] if "basis" in sites.table else [None] * cold.sum()
    sites = sites.without(cold, "unheated", map(unheated_message, basis), run)
    if not len(sites):
        raise InputError(
            tr(
                "None of the {count} buildings of layer '{layer}' has both a place and a "
                "demand for heat. Check the demand fields and the building types."
            ).format(count=len(layer), layer=layer.name)
        )
    return sites, every.outlines


def read_plants(layer: Layer, settings: LayoutSettings, run: Run) -> Sites:
    parts, owner = single_parts(layer.shapes)
    points = np.bincount(owner[shapely.get_dimensions(parts) == 0], minlength=len(layer))
    run.report_features(
        layer,
        np.flatnonzero(points > 1),
        "several_points",
        tr("This plant has several points, and was placed at their middle. Make each a feature."),
    )
    sites = _sites(layer, SOURCE, run, replaced=("cap_kw",))
    name = settings.capacity_field
    capacity_kw = field_numbers(
        layer, layer.require_field(name) if name else layer.find("cap_kw"), run, POWER_UNITS
    )
    sites.table["cap_kw"] = np.where(capacity_kw > 0, capacity_kw, np.nan)
    message = tr("Skipped: the plant has no usable geometry. Draw it, or delete the feature.")
    return sites.without(shapely.is_missing(sites.outlines), "no_geometry", message, run)


def node_attributes(plants: Sites, consumers: Sites) -> tuple[pd.DataFrame, dict[str, Any]]:
    """One table for both. A plant's field gives way where a building's has the same name."""
    own = plants.table.drop(columns=[name for name in NODE_FIELDS if name in plants.table])
    as_layer = replace(
        plants.layer, table=frame(own, plants.outlines, own.index), field_types=plants.field_types
    )
    renamed, types = as_layer.own_fields(str(name).lower() for name in consumers.table.columns)
    table = pd.concat([plants.table.drop(columns=own.columns), renamed], axis=1)
    return pd.concat(
        [table, consumers.table.drop(columns=REQUIRED)], ignore_index=True
    ), types | consumers.field_types


def _sites(layer: Layer, kind: str, run: Run, replaced: tuple[str, ...]) -> Sites:
    own, types = layer.own_fields(NODE_FIELDS, (*replaced, ROW_ID))
    table = own.astype(object).assign(
        kind=kind, src_layer=layer.name, src_fid=attributes(layer.table).index
    )
    return Sites(layer, footprints(layer, run), table, types)
