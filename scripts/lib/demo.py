"""The demo's two halves, in the current folder: write the town, and make the project and map."""

from __future__ import annotations

import sys
from pathlib import Path

from qgis.core import (
    QgsApplication,
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsProject,
    QgsReferencedRectangle,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QSize

from heatmain.processing import styles
from heatmain.processing.sample_styles import sample_layers
from heatmain.processing.samples import write_hill_town


def write_project() -> None:
    nodes, pipes, issues = (
        QgsVectorLayer(f"{Path('design.gpkg').resolve()}|layername={name}", name.capitalize())
        for name in ("nodes", "pipes", "issues")
    )
    styles.style_nodes(nodes)
    styles.style_pipes(pipes)
    styles.style_issues(issues)
    town = Path("town.gpkg").resolve()
    _, *backdrop = sample_layers(
        {
            "SOURCES": f"{town}|layername=plant",
            "BUILDINGS": f"{town}|layername=buildings",
            "STREETS": f"{town}|layername=streets",
            "DEM": str(town.with_name("terrain.tif")),
        }
    ).values()  # the nodes show the plant

    layers, project = [issues, nodes, pipes, *backdrop], QgsProject.instance()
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
