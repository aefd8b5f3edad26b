"""Pressure loss in a straight pipe. SI units; arguments may be arrays."""

from __future__ import annotations

from typing import Any

import numpy as np

LAMINAR_UP_TO = 2300.0
TURBULENT_FROM = 4000.0


def velocity(flow_kgs: Any, bore_m: Any, density: Any) -> Any:
    return flow_kgs / (density * np.pi * bore_m**2 / 4)


def friction_factor(reynolds: Any, relative_roughness: Any) -> Any:
    """Darcy's factor: 64/Re, Colebrook, and a straight line between the two."""
    turbulent = np.maximum(reynolds, TURBULENT_FROM)
    rough, smooth = relative_roughness / 3.71, 2.51 / turbulent
    root = -2 * np.log10(rough + 7 * smooth)
    for _ in range(3):  # Newton's method; three steps reach machine precision
        inner = rough + smooth * root
        root = root - (root + 2 * np.log10(inner)) / (1 + 2 / np.log(10) * smooth / inner)
    laminar = 64 / np.clip(reynolds, 1e-9, LAMINAR_UP_TO)
    share = np.clip((reynolds - LAMINAR_UP_TO) / (TURBULENT_FROM - LAMINAR_UP_TO), 0, 1)
    return (1 - share) * laminar + share / root**2


def gradient(flow_kgs: Any, bore_m: Any, roughness_m: Any, density: Any, viscosity: Any) -> Any:
    """Pa/m by Darcy-Weisbach, with the sign of the flow."""
    speed = velocity(flow_kgs, bore_m, density)
    factor = friction_factor(density * np.abs(speed) * bore_m / viscosity, roughness_m / bore_m)
    return factor / bore_m * density * speed * np.abs(speed) / 2
