"""A sample's inputs as layers for the map."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsFillSymbol, QgsRasterContourRenderer, QgsRasterLayer, QgsVectorLayer

from . import palette
from .styles import line_symbol, marker_symbol
from .text import tr

_CONTOUR_INTERVAL_M = 5


def sample_layers(files: dict[str, str]) -> dict[str, Any]:
    """From the top of the map down. Pale, so that the design stands out."""
    walls = QgsFillSymbol.createSimple({"color": "#cfc8bd", "outline_color": "#b5ada0"})
    layers = {}
    for parameter, title, symbol in (
        ("SOURCES", tr("Plant site"), marker_symbol("star", palette.SUPPLY, 7)),
        ("BUILDINGS", tr("Buildings"), walls),
        ("STREETS", tr("Streets"), line_symbol("#dedede", 2.2)),
    ):
        layers[parameter] = QgsVectorLayer(files[parameter], title, "ogr")
        layers[parameter].renderer().setSymbol(symbol)
    if "DEM" in files:
        layers["DEM"] = QgsRasterLayer(files["DEM"], tr("Terrain"))
        layers["DEM"].setRenderer(_contours(layers["DEM"]))
    return layers


def _contours(terrain: QgsRasterLayer) -> QgsRasterContourRenderer:
    renderer = QgsRasterContourRenderer(terrain.dataProvider())
    renderer.setContourSymbol(line_symbol(palette.GROUND, 0.1))
    renderer.setContourInterval(_CONTOUR_INTERVAL_M)
    renderer.setDownscale(12)  # coarser than the cells, or the lines show their steps
    return renderer
