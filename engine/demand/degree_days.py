"""The degree-day link between heat loss coefficient, peak and annual heat (Pirouti 2.1, 2.2)."""

from __future__ import annotations

from typing import Any

from ..units import HOURS_PER_YEAR


def loss_coefficient_w_k(annual_kwh: Any, degree_days: float) -> Any:
    return annual_kwh * 1e3 / (24 * degree_days)


def space_heat_kwh(coefficient_w_k: Any, degree_days: Any) -> Any:
    return coefficient_w_k * 24 * degree_days / 1e3


def space_peak_kw(coefficient_w_k: Any, design_difference_k: float) -> Any:
    return coefficient_w_k * design_difference_k / 1e3


def hot_water_kw(annual_kwh: Any) -> Any:
    """A tank spreads hot water evenly over the day, and so over the year."""
    return annual_kwh / HOURS_PER_YEAR
