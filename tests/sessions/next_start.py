"""Says what Heatmain misses as QGIS starts."""

from qgis.core import QgsApplication


def session(desktop):
    provider = QgsApplication.processingRegistry().providerById("heatmain")
    titles = [item.title() for item in desktop.iface.messageBar().items()]
    return {"warning": provider.warningMessage(), "message": "Heatmain" in titles}
