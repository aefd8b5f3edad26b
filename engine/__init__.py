"""The engineering. Nothing in this package imports QGIS."""
