"""From the chosen street edges to pipes and nodes."""

from __future__ import annotations

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely

from ..layers import frame
from ..network.forest import Forest
from ..network.model import FEATURE, JUNCTION, MAIN, SERVICE, SOURCE, walk
from .graph import NEW_SERVICE, StreetGraph


def assemble(graph: StreetGraph, points: pd.DataFrame) -> tuple[gpd.GeoDataFrame, gpd.GeoDataFrame]:
    """Node and pipe tables, in the order of an arranged network.

    The graph is a forest, and `points` describes its plants and consumers, by node. Edges that
    lead to no consumer are dropped, and unbranched runs become one pipe.
    """
    plants = points.index[points["kind"] == SOURCE].to_numpy()
    order, before = walk(len(graph.xy), graph.edges, plants)
    position = np.full(len(graph.xy) + 1, -1)
    position[order] = np.arange(len(order))
    is_consumer = np.isin(order, points.index[points["kind"] != SOURCE])
    order = order[Forest(position[before[order]]).downstream_sum(is_consumer) > 0]

    fed = order[before[order] >= 0]
    edge_to = np.full(len(graph.xy), -1)
    tail_first = before[graph.edges[:, 1]] == graph.edges[:, 0]
    edge_to[np.where(tail_first, graph.edges[:, 1], graph.edges[:, 0])] = np.arange(
        len(graph.edges)
    )
    edge, feeder = edge_to[fed], before[fed]
    branches = np.bincount(feeder, minlength=len(graph.xy))
    starts = (branches[feeder] > 1) | (before[feeder] < 0)
    starts |= graph.laid[edge] != graph.laid[edge_to[feeder]]
    first = np.flatnonzero(starts)
    last, pipe = np.append(first[1:], len(fed)) - 1, np.cumsum(starts) - 1
    lines = shapely.linestrings(
        graph.xy[np.insert(fed, first, feeder[first])], indices=np.insert(pipe, first, pipe[first])
    )
    length = np.bincount(pipe, graph.lengths[edge])

    kept = order[(before[order] < 0) | np.isin(order, fed[last])]
    position[kept] = np.arange(len(kept))
    nodes = points.reindex(kept).reset_index(drop=True)
    nodes = nodes.fillna({"kind": JUNCTION, "peak_kw": 0, "dhw_kw": 0, "annual_mwh": 0})
    pipes = {
        "from_node": position[feeder[first]],
        "to_node": position[fed[last]],
        "kind": np.where(graph.laid[edge[first]] == NEW_SERVICE, SERVICE, MAIN),
        "length_m": length.round(3),
        "z_min_m": 0.0,
        "z_max_m": 0.0,
        "existing": (graph.laid[edge[first]] >= 0).astype(int),
        "fixed_dn": np.nan,
        "max_dn": np.nan,
        "cost_fac": (np.bincount(pipe, (graph.lengths * graph.cost_factor)[edge]) / length).round(
            4
        ),
        FEATURE: np.arange(len(first)) + 1,
    }
    return (
        frame(
            nodes.assign(elev_m=0.0, **{FEATURE: np.arange(len(kept)) + 1}),
            shapely.points(graph.xy[kept]),
        ),
        frame(pipes, lines),
    )
