"""A designed town as a cold network with mixed uses, through QGIS Processing and with all files written."""

from __future__ import annotations

import runpy
import sys
import tempfile
from pathlib import Path

import numpy as np
from osgeo import ogr

from heatmain.engine.samples.mixed_quarter import hourly_weather, supermarket_profile


def with_mixed_uses(nodes: str, target: str) -> list[int]:
    """A fifth of the buildings are cooled, and five are data centres. Returns ten to be supermarkets."""
    package = ogr.GetDriverByName("GPKG").CopyDataSource(ogr.Open(nodes), target)
    table, random = package.GetLayer(0), np.random.default_rng(1)
    for name in ("cool_kw", "cool_mwh", "waste_kw"):
        table.CreateField(ogr.FieldDefn(name, ogr.OFTReal))
    consumers = [feature for feature in table if feature["kind"] == "consumer"]
    consumers = [consumers[row] for row in random.permutation(len(consumers))]
    table.StartTransaction()
    for number, feature in enumerate(consumers[: len(consumers) // 5]):
        feature["cool_kw"], feature["cool_mwh"] = feature["peak_kw"], 0.5 * feature["peak_kw"]
        feature["waste_kw"] = 400.0 * (number < 5)
        table.SetFeature(feature)
    table.CommitTransaction()
    return [feature["src_fid"] for feature in consumers[-10:]]


if __name__ == "__main__":
    program = runpy.run_path(str(Path(__file__).with_name("benchmark_heatmain.py")))
    with tempfile.TemporaryDirectory() as own:
        shops, weather = (
            with_mixed_uses(f"{sys.argv[1]}/NODES.gpkg", f"{own}/mixed.gpkg"),
            hourly_weather(),
        )
        profile = supermarket_profile(weather)
        cooling_kw = profile.pop("Supermarket (kW)")
        profile.assign(
            **{f"{shop} (kW)": np.roll(cooling_kw, i) for i, shop in enumerate(shops)}
        ).to_csv(f"{own}/profile.csv", index=False)
        weather.to_csv(f"{own}/weather.csv", index=False)
        results = program["timed"]("sizeambient", {
            "INPUT_PIPES": f"{sys.argv[1]}/PIPES.gpkg", "INPUT_NODES": f"{own}/mixed.gpkg",
            "WEATHER": f"{own}/weather.csv", "PROFILE": f"{own}/profile.csv", "REPORT": f"{own}/report.html",
            **{name: f"{own}/{name}.gpkg" for name in ("PIPES", "NODES", "ISSUES", "OUTPUT")},
        })  # fmt: skip
    program["stopwatch"].finish(
        f"stations of {results['STATION_HEATING']:,.0f} and {results['STATION_COOLING']:,.0f} kW"
    )
