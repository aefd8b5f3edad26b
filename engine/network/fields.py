"""The fields of the pipe and node layers, in their order, and the layers made from a network."""

from __future__ import annotations

from typing import Any

import geopandas as gpd
import numpy as np

from ..layers import Layer, attributes, frame, shapes
from ..projection import transform
from .model import CONSUMER, FEATURE, Network

PIPE_LAYOUT = (
    "pipe_id", "from_node", "to_node", "kind", "length_m", "n_cons", "z_min_m", "z_max_m",
    "existing", "fixed_dn", "max_dn", "cost_fac",
)  # fmt: skip
PIPE_SIZING = (
    "pipe_type", "dn", "inner_mm", "rough_mm", "rating_bar", "u1_w_mk", "u2_w_mk", "load_kw",
    "flow_kgs", "vel_ms", "dp_pa_m", "loss_w", "capex", "critical",
)  # fmt: skip
NODE_LAYOUT = (
    "node_id", "kind", "elev_m", "peak_kw", "dhw_kw", "annual_mwh", "src_layer", "src_fid",
)  # fmt: skip
NODE_SIZING = ("p_sup_bar", "p_ret_bar", "dp_bar", "t_sup_c", "t_ret_c")
PIPE_FIELDS = PIPE_LAYOUT + PIPE_SIZING
NODE_FIELDS = NODE_LAYOUT + NODE_SIZING
#: GeoPackage's row id: it must be unique, and rows here are split and merged.
ROW_ID = "fid"


def to_layers(network: Network) -> tuple[Layer, Layer]:
    """Pipes and nodes in the output CRS, numbered from 1."""
    consumers = network.at_far_end("kind") == CONSUMER
    pipes = network.pipes.assign(
        pipe_id=np.arange(len(network.pipes)) + 1,
        from_node=network.ends[:, 0] + 1,
        to_node=network.ends[:, 1] + 1,
        n_cons=network.forest.downstream_sum(consumers),
    )
    nodes = network.nodes.assign(node_id=np.arange(len(network.nodes)) + 1)
    return (
        _layer("pipes", pipes, PIPE_FIELDS, network, network.pipe_field_types),
        _layer("nodes", nodes, NODE_FIELDS, network, network.node_field_types),
    )


def _layer(
    name: str,
    table: gpd.GeoDataFrame,
    fields: tuple[str, ...],
    network: Network,
    field_types: dict[str, Any],
) -> Layer:
    columns = attributes(table).drop(columns=FEATURE)
    order = [f for f in fields if f in columns] + [f for f in columns if f not in fields]
    columns = columns[order].set_axis(np.arange(len(table)) + 1)
    geometries = transform(shapes(table), network.crs, network.output_crs)
    return Layer(name, frame(columns, geometries, columns.index), network.output_crs, field_types)
