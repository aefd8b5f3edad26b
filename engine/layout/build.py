"""Lay out a network: node the streets, tap the buildings, and route from the plants."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import shapely

from ..arrays import Array, occurrence
from ..demand.estimate import estimate_demand
from ..demand.settings import DemandSettings
from ..errors import InputError
from ..layers import Layer
from ..network.model import SOURCE, Network
from ..network.terrain import Dem, with_terrain
from ..run import Run
from .assemble import assemble
from .corridors import Corridors
from .gaps import close_gaps, reachable_edges
from .graph import NEW_SERVICE, StreetGraph
from .noding import node_streets
from .placement import check_same_place
from .plants import join_plants
from .settings import LayoutSettings
from .sites import Sites, node_attributes, read_buildings, read_plants
from .streets import read_streets
from .taps import Obstacles, find_taps, service_ends, tap_nodes


@dataclass(frozen=True)
class Town:
    streets: Layer
    buildings: Layer
    plants: Layer
    dem: Dem | None = None


def build_network(town: Town, settings: LayoutSettings, run: Run) -> Network:
    """An arranged network. Every building is a consumer in it, or is listed with the reason."""
    town.streets.require_features("streets")
    town.buildings.require_features("buildings")
    town.plants.require_features("plant site")
    check_same_place(town.streets, town.buildings, town.plants)
    crs = town.plants.local_crs()
    buildings = _with_demand(town.buildings, run)

    run.stage("Joining the streets", 0.0)
    streets = town.streets.to_crs(crs)
    graph = node_streets(read_streets(streets, settings, run), settings.snap_tolerance_m)
    if not graph.tappable.any():
        raise InputError(
            f"Layer '{streets.name}' has no street to connect to: its lines are all bridges, "
            "tunnels or a few centimetres long. Check the layer and its coordinate reference system."
        )
    consumers, outlines = read_buildings(buildings.to_crs(crs), run)
    plants = read_plants(town.plants.to_crs(crs), run)
    graph, plant_nodes = join_plants(
        graph, plants.layer, plants.outlines, consumers.outlines, settings, run
    )
    graph, plant_nodes = close_gaps(graph, plant_nodes, settings.max_street_gap_m, streets, run)

    run.stage("Connecting the buildings", 0.25)
    graph, consumers, taps, became = _tapped(graph, plant_nodes, consumers, outlines, settings, run)
    plant_nodes = became[plant_nodes]
    doubled = occurrence(plant_nodes) > 0
    plants = plants.without(
        doubled, "idle_plant", "Left out: another plant stands on this spot.", run
    )
    plant_nodes = plant_nodes[~doubled]

    run.stage("Routing", 0.5)
    corridors = Corridors.of(graph, np.append(plant_nodes, taps))
    towards = corridors.shortest_paths(corridors.weighted_m, plant_nodes)[1]
    ends = service_ends(graph, taps, consumers.outlines)
    graph, consumer_nodes = graph.take(corridors.edges_of(towards[towards >= 0])).with_nodes(ends)
    points, field_types = node_attributes(plants, consumers)
    tables = assemble(
        graph.with_edges(taps, consumer_nodes, NEW_SERVICE),
        points.set_axis(np.append(plant_nodes, consumer_nodes)),
    )
    network = Network(*tables, crs, town.streets.crs, node_field_types=field_types)
    running = network.nodes["src_fid"][network.is_kind(SOURCE)]
    message = "Left out: every building is better supplied by another plant."
    plants.without(~plants.layer.table.index.isin(running), "idle_plant", message, run)
    run.info(
        f"Connected {network.consumer_count} of {len(buildings)} buildings with "
        f"{network.pipes['length_m'].sum():,.0f} m of trench."
    )
    if town.dem is None:
        return network
    run.stage("Sampling the terrain", 0.9)
    return with_terrain(network, town.dem, run)


def _with_demand(buildings: Layer, run: Run) -> Layer:
    if buildings.find("peak_kw"):
        return buildings
    run.warn(
        f"Layer '{buildings.name}' has no field 'peak_kw', so demand was estimated with the "
        "default settings. Run 'Estimate demand' first to use your own figures."
    )
    return estimate_demand(buildings, DemandSettings(), run)


def _tapped(
    graph: StreetGraph,
    plants: Array,
    consumers: Sites,
    outlines: Array,
    settings: LayoutSettings,
    run: Run,
) -> tuple[StreetGraph, Sites, Array, Array]:
    """The graph with taps; the buildings within reach and their taps; what each node became."""
    reach_m, obstacles = settings.max_service_length_m, Obstacles(outlines)
    reached = reachable_edges(graph, plants)
    edges = np.flatnonzero(reached & graph.tappable)
    taps = find_taps(graph, edges, consumers.outlines, obstacles, reach_m, run)
    near = taps.edge >= 0
    if not near.any():
        raise InputError(
            f"No building of layer '{consumers.layer.name}' is within {reach_m:g} m of a street "
            f"that the plant reaches; the nearest is {taps.distance_m.min():,.0f} m away. Raise "
            "the longest service pipe, close the gaps in the streets, or check the layers' "
            "coordinate reference systems."
        )
    stranded = np.zeros(len(consumers), dtype=bool)
    cut_off = shapely.STRtree(graph.lines[~reached & graph.tappable])
    beside = cut_off.query_nearest(consumers.outlines[~near], max_distance=max(reach_m, 1e-9))[0]
    stranded[np.flatnonzero(~near)[beside]] = True
    for lost, code, remedy in (
        (
            stranded,
            "street_cut_off",
            "Its own street is cut off: close the gap (issue street_gap).",
        ),
        (~near & ~stranded, "too_far", "Draw its access road, or allow longer service pipes."),
    ):
        messages = [
            f"Not connected: the nearest street that a plant reaches is {metres:,.0f} m away, and "
            f"service pipes may be {reach_m:g} m long. {remedy}"
            for metres in taps.distance_m[lost]
        ]
        run.report_features(consumers.layer, np.flatnonzero(lost), code, messages)
    run.report_features(
        consumers.layer,
        np.flatnonzero(taps.blocked),
        "crosses_building",
        "Its service pipe runs through another building, as no straight way round was found. "
        "Check the route on site.",
    )
    consumers = consumers.take(np.flatnonzero(near))
    graph, nodes, became = tap_nodes(
        graph, taps.edge[near], taps.xy[near], consumers.outlines, obstacles,
        settings.tap_merge_distance_m, reach_m,
    )  # fmt: skip
    return graph, consumers, nodes, became
