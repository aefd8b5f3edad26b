"""Flows, pressures and temperatures of any network, at one load and through the year."""
