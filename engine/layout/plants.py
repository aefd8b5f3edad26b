"""Joining plant sites to the streets."""

from __future__ import annotations

import numpy as np
import shapely

from ..arrays import Array, best_per_group
from ..errors import InputError
from ..geometry import STUB_M, near_pairs
from ..layers import Layer
from ..run import Run
from .graph import StreetGraph
from .settings import LayoutSettings

#: A street part that serves less than this share of what a nearby one does is a stray fragment.
_FRAGMENT_SHARE = 0.02


def join_plants(
    graph: StreetGraph,
    plants: Layer,
    sites: Array,
    buildings: Array,
    settings: LayoutSettings,
    run: Run,
) -> tuple[StreetGraph, Array]:
    """The graph with a node for each site, and those nodes."""
    edges = np.flatnonzero(graph.tappable)
    tree, part = shapely.STRtree(graph.lines[edges]), graph.part[graph.edges[edges, 0]]
    (_, nearest), distance = tree.query_nearest(sites, return_distance=True, all_matches=False)
    for row in np.flatnonzero(distance > settings.max_plant_distance_m)[:1]:
        raise InputError(
            f"The plant (feature {plants.table.index[row]} of '{plants.name}') is "
            f"{distance[row] / 1e3:,.2f} km from the nearest street, and at most "
            f"{settings.max_plant_distance_m:g} m are allowed. Check both layers' coordinate "
            "reference systems, draw the plant's road, or raise the plant's greatest distance."
        )
    site, option = near_pairs(tree, sites, distance + settings.max_service_length_m + 1e-6)
    if (part[option] != part[nearest[site]]).any():
        home = tree.query_nearest(buildings, all_matches=False)[1]
        served = np.bincount(part[home], minlength=part.max() + 1)[part[option]]
        most = served[best_per_group(site, -served)]
        gap = shapely.distance(sites[site], tree.geometries[option])
        chosen = best_per_group(site, served < _FRAGMENT_SHARE * most[site], gap)
        moved = np.flatnonzero(part[option[chosen]] != part[nearest])
        messages = [
            f"The nearest street is a fragment that leads nowhere, so the plant was joined to one "
            f"{metres:.0f} m away."
            for metres in gap[chosen[moved]]
        ]
        run.report_features(plants, moved, "plant_link", messages)
        nearest = option[chosen]

    feet = graph.nearest_points(edges[nearest], sites)
    doors = shapely.get_coordinates(shapely.shortest_line(sites, shapely.points(feet)))[::2]
    off_street = np.hypot(*(doors - feet).T) >= STUB_M
    graph, nodes = graph.with_nodes(feet)
    graph, door_nodes = graph.through(edges[nearest], nodes).with_nodes(doors[off_street])
    graph, became = graph.with_edges(nodes[off_street], door_nodes).tidied()
    nodes[off_street] = door_nodes
    return graph, became[nodes]
