"""The bundled pipe families and soils. Users' models store their positions: only ever append."""

from __future__ import annotations

import configparser
import csv
from pathlib import Path

CATALOGUE_FOLDER = Path(__file__).parents[1] / "catalogues"

PIPE_FAMILIES = {
    "steel_single_1": "Steel, single pipes, series 1",
    "steel_single_2": "Steel, single pipes, series 2",
    "steel_single_3": "Steel, single pipes, series 3",
    "steel_twin_1": "Steel, twin pipes, series 1",
    "steel_twin_2": "Steel, twin pipes, series 2",
    "aluflex_twin": "AluFlex, flexible twin pipes (10 bar)",
    "prinspipe_1": "Prinspipe type 1",
    "prinspipe_2": "Prinspipe type 2",
    "prinspipe_3": "Prinspipe type 3",
    "coolmant": "Coolmant, plastic (up to 40 °C)",
    "coolflex": "Coolflex, flexible plastic (up to 40 °C)",
    "pe100_bare": "PE100, bare plastic (up to 40 °C)",
}


def version() -> str:
    metadata = configparser.ConfigParser(interpolation=None)
    metadata.read(CATALOGUE_FOLDER.parent / "metadata.txt", encoding="utf-8")
    return metadata["general"]["version"]


def soils() -> list[tuple[str, float]]:
    """Name and conductivity in W/mK. Read without pandas, since dialogs must open without it."""
    with (CATALOGUE_FOLDER / "soils.csv").open(encoding="utf-8", newline="") as file:
        return [(row["name"], float(row["conductivity_w_mk"])) for row in csv.DictReader(file)]
