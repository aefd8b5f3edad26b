"""What only the QGIS desktop needs."""
