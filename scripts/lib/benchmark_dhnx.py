"""DHNx's geometry and optimisation of a town, with linear costs. Runs in DHNx's own environment.

Everything that DHNx needs done beforehand is left out of its time: repairing outlines, clipping
the streets to the buildings, noding them, and dropping all but their largest part.
"""

from __future__ import annotations

import runpy
import sys
from importlib.metadata import version
from pathlib import Path

import geopandas as gpd
import networkx as nx
import pandas as pd
import shapely
from dhnx.gistools.connect_points import process_geometry
from dhnx.network import ThermalNetwork

STREET_MARGIN_M = 50
PEAK_KW_PER_M2 = 0.12


def prepared(town: Path) -> tuple[gpd.GeoDataFrame, gpd.GeoDataFrame, gpd.GeoDataFrame]:
    buildings = gpd.read_file(town / "buildings.gpkg").make_valid()
    buildings = buildings[~buildings.is_empty]
    consumers = gpd.GeoDataFrame(
        {"P_heat_max": (buildings.area * PEAK_KW_PER_M2).clip(lower=1)}, geometry=buildings.centroid
    ).drop_duplicates("geometry")
    area = shapely.box(*buildings.total_bounds).buffer(STREET_MARGIN_M)
    streets = gpd.read_file(town / "streets.gpkg").to_crs(buildings.crs).clip(area)
    graph = nx.MultiGraph()
    for line in shapely.get_parts(shapely.line_merge(streets.union_all())):
        graph.add_edge(line.coords[0], line.coords[-1], line=line)
    largest = graph.subgraph(max(nx.connected_components(graph), key=len))
    lines = [line for _, _, line in largest.edges(data="line")]
    plant = gpd.read_file(town / "source.gpkg").to_crs(buildings.crs)[["geometry"]]
    return gpd.GeoDataFrame(geometry=lines, crs=buildings.crs), consumers, plant


def investment_options() -> dict:
    heat = {"label_2": "heat", "active": 1}
    bus = pd.DataFrame([{**heat, "excess": 0, "shortage": 0}])
    pipes = {
        "label_3": "pipe", "active": 1, "nonconvex": 0, "l_factor": 1e-7, "l_factor_fix": 0,
        "cap_max": 1e6, "cap_min": 0, "capex_pipes": 0.1, "fix_costs": 0,
    }  # fmt: skip
    return {
        "consumers": {"bus": bus, "demand": pd.DataFrame([{**heat, "nominal_capacity": 1}])},
        "producers": {"bus": bus, "source": pd.DataFrame([heat])},
        "network": {"pipes": pd.DataFrame([pipes])},
    }


def main(town: Path) -> None:
    stopwatch = runpy.run_path(str(Path(__file__).with_name("stopwatch.py")))["Stopwatch"]()
    streets, consumers, plant = prepared(town)
    stopwatch.begin("Geometry")
    parts = process_geometry(streets, consumers, plant, projected_crs=streets.crs.to_epsg())
    stopwatch.begin("Optimisation")
    network = ThermalNetwork()
    for name, table in parts.items():
        network.components[name] = table
    network.optimize_investment(investment_options(), solver="cbc", solve_kw={"tee": False})
    pipes = network.results.optimization["components"]["pipes"]
    trench_m = pipes["length"][pipes["capacity"] > 0].sum()
    stopwatch.finish(
        f"version {version('dhnx')}, {len(consumers)} buildings, {trench_m:,.0f} m of trench"
    )


if __name__ == "__main__":
    main(Path(sys.argv[1]))
