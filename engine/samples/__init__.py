"""Made-up places to try Heatmain on."""
