"""One whole design through QGIS Processing, from the files to the written layers and report."""

from __future__ import annotations

import importlib
import json
import runpy
import sys
import tempfile
from pathlib import Path

from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingFeedback

import heatmain

stopwatch = runpy.run_path(str(Path(__file__).with_name("stopwatch.py")))["Stopwatch"]()


class Feedback(QgsProcessingFeedback):
    def setProgressText(self, text: str) -> None:
        stopwatch.begin(text)


def main(town: Path, settings: dict) -> None:
    plugin = heatmain.classFactory(None)
    plugin.initProcessing()
    for module in ("engine.design", "processing.job", "processing.reports.design"):
        importlib.import_module(f"heatmain.{module}")  # imports count as program start
    algorithm = QgsApplication.processingRegistry().createAlgorithmById("heatmain:designnetwork")
    with tempfile.TemporaryDirectory() as folder:
        parameters = {
            "STREETS": str(town / "streets.gpkg"),
            "BUILDINGS": str(town / "buildings.gpkg"),
            "SOURCES": str(town / "source.gpkg"),
            "REPORT": f"{folder}/report.html",
            **{name: f"{folder}/{name}.gpkg" for name in ("PIPES", "NODES", "ISSUES")},
            **settings,
        }
        if (town / "dem.tif").exists():
            parameters["DEM"] = str(town / "dem.tif")
        context, feedback = QgsProcessingContext(), Feedback()
        stopwatch.begin("Reading the layers")
        results, _ = algorithm.run(parameters, context, feedback, {}, False)
        stopwatch.finish(
            f"{results['CONNECTED']} buildings connected, gap {results['GAP']:.2f}%",
            results["OBJECTIVE_VALUE"],
        )
    plugin.unload()


if __name__ == "__main__":
    application = QgsApplication([], False)
    application.initQgis()
    main(Path(sys.argv[1]), json.loads(sys.argv[2]))
    application.exitQgis()
