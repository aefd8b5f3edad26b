"""Conversion factors and constants."""

BAR = 1e5  # Pa
ATMOSPHERE_PA = 101_325.0
GRAVITY = 9.81  # m/s²
KELVIN = 273.15
HOURS_PER_YEAR = 8760.0
