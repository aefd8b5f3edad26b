"""Roossien's rules for the bore."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..physics import water
from .settings import Temperatures

#: Friction factor and gradient in Pa/m, for the narrowest and the widest bore.
_BOUNDS = ((0.015, 200.0), (0.04, 50.0))


def rule_bores_m(load_w: Any, temps: Temperatures) -> tuple[Any, Any]:
    """Equation 3.5, for any temperature difference. At 10 K, the wider one is equation 7.1."""
    flow_kgs = load_w / water.heat_per_kg(temps.warm_temp_c, temps.cold_temp_c)
    narrow, wide = (
        (8 * factor * flow_kgs**2 / (np.pi**2 * water.density(temps.mean_c) * gradient)) ** 0.2
        for factor, gradient in _BOUNDS
    )
    return narrow, wide
