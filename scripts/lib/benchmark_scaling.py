"""One algorithm on a made-up input with a given number of rows."""

from __future__ import annotations

import runpy
import sys
import tempfile
from pathlib import Path

import numpy as np
from osgeo import gdal

harness = runpy.run_path(str(Path(__file__).with_name("benchmark_heatmain.py")))


def write_hours(path: Path, label: str, rows: int, decimals: int) -> str:
    """As a German spreadsheet saves them."""
    random, start = np.random.default_rng(0), np.datetime64("1970-01-01T00")
    with path.open("w") as file:
        file.write(f"Datum;{label}\n")
        for hour in range(rows):
            value = 12 - 9 * np.cos(hour / 1395) + random.normal(0, 3)
            number = f"{value:.{decimals}f}".replace(".", ",")
            file.write(f"{(start + hour).item():%d.%m.%Y %H:%M};{number}\n")
    return str(path)


def write_buildings(folder: Path, rows: int) -> str:
    with (folder / "buildings.csv").open("w") as file:
        file.write("WKT,building,levels\n")
        for row in range(rows):
            x, y = 500_000 + 20 * (row % 500), 5_500_000 + 30 * (row // 500)
            outline = f"POLYGON(({x} {y},{x + 12} {y},{x + 12} {y + 9},{x} {y + 9},{x} {y}))"
            file.write(f'"{outline}",{("house", "yes", "garage")[row % 3]},"{row % 4 + 1},5"\n')
    path = str(folder / "buildings.gpkg")
    gdal.VectorTranslate(path, str(folder / "buildings.csv"), dstSRS="EPSG:25832", reproject=False)
    return path


def main(kind: str, rows: int) -> None:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        parameters = {"OUTPUT": str(folder / "output.gpkg")}
        if kind != "buildings":
            hours = rows if kind == "weather" else 8760
            parameters["WEATHER"] = write_hours(folder / "weather.csv", "Temperatur", hours, 1)
        if kind != "weather":
            parameters["BUILDINGS"] = write_buildings(folder, rows if kind == "buildings" else 1)
        if kind == "profile":
            parameters["PROFILE"] = write_hours(folder / "profile.csv", "1 (kW)", rows, 4)
        algorithms = {
            "weather": "degreedays",
            "profile": "demandprofiles",
            "buildings": "estimatedemand",
        }
        harness["timed"](algorithms[kind], parameters)
    harness["stopwatch"].finish(kind)


if __name__ == "__main__":
    main(sys.argv[1], int(sys.argv[2]))
