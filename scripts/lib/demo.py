"""The demo's two halves, in the current folder: write the town, and make the project and map."""

from __future__ import annotations

import sys
from pathlib import Path

from qgis.core import (
    QgsApplication,
    QgsFillSymbol,
    QgsLineSymbol,
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsProject,
    QgsRasterContourRenderer,
    QgsRasterLayer,
    QgsReferencedRectangle,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QSize

from heatmain.processing import styles
from heatmain.processing.samples import write_hill_town


def write_project() -> None:
    def vector(file: str, name: str) -> QgsVectorLayer:
        return QgsVectorLayer(f"{Path(file).resolve()}|layername={name}", name.capitalize())

    nodes, pipes, issues = (vector("design.gpkg", name) for name in ("nodes", "pipes", "issues"))
    styles.style_nodes(nodes)
    styles.style_pipes(pipes)
    styles.style_issues(issues)
    buildings, streets = vector("town.gpkg", "buildings"), vector("town.gpkg", "streets")
    buildings.renderer().setSymbol(
        QgsFillSymbol.createSimple({"color": "#cfc8bd", "outline_style": "no"})
    )
    streets.renderer().setSymbol(QgsLineSymbol.createSimple({"color": "#e9e9e9", "width": "2.6"}))
    terrain = QgsRasterLayer(str(Path("terrain.tif").resolve()), "Terrain")
    contours = QgsRasterContourRenderer(terrain.dataProvider())
    contours.setContourInterval(5)
    contours.setDownscale(8)
    contours.setContourSymbol(QgsLineSymbol.createSimple({"color": "#dcc9a3", "width": "0.15"}))
    terrain.setRenderer(contours)

    layers, project = [issues, nodes, pipes, buildings, streets, terrain], QgsProject.instance()
    project.setCrs(pipes.crs())
    for layer in layers:
        project.layerTreeRoot().addLayer(project.addMapLayer(layer, False))
    extent = pipes.extent().buffered(35)
    project.viewSettings().setDefaultViewExtent(QgsReferencedRectangle(extent, pipes.crs()))

    view = QgsMapSettings()
    view.setLayers(layers)
    view.setDestinationCrs(pipes.crs())
    view.setOutputSize(QSize(1600, round(1600 * extent.height() / extent.width())))
    view.setOutputDpi(130)
    view.setExtent(extent)
    rendering = QgsMapRendererSequentialJob(view)
    rendering.start()
    rendering.waitForFinished()
    if not (
        project.write(str(Path("design.qgz").resolve()))
        and rendering.renderedImage().save("map.png")
    ):
        sys.exit("The project or the map could not be written.")


if __name__ == "__main__":
    if sys.argv[1] == "inputs":
        write_hill_town(Path())
    else:
        application = QgsApplication([], False)
        application.initQgis()
        write_project()
        application.exitQgis()
