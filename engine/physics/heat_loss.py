"""Steady heat loss of a buried supply and return pair. SI units; arguments may be arrays.

With θ measured from the ground, a metre of supply loses U1 θs − U2 θr, and a metre of return
U1 θr − U2 θs.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

SURFACE_TRANSFER_W_M2K = 15.4
SPACING_IN_CASINGS = 2.0


@dataclass(frozen=True)
class Burial:
    soil_w_mk: float
    cover_m: float
    #: Clear between two single pipes. If None, it is one casing.
    gap_m: float | None = None

    def depth(self, casing_m: Any) -> Any:
        """Of the casing's centre, with the surface's resistance added as more soil."""
        return self.cover_m + casing_m / 2 + self.soil_w_mk / SURFACE_TRANSFER_W_M2K


def shell_resistance(inner_m: Any, outer_m: Any, conductivity_w_mk: Any) -> Any:
    """mK/W of one cylindrical layer."""
    return np.log(outer_m / inner_m) / (2 * np.pi * conductivity_w_mk)


def single_pair(wall_resistance: Any, casing_m: Any, burial: Burial) -> tuple[Any, Any]:
    """U1 and U2 of two pipes side by side (EN 13941; Design Toolkit, equations 26 to 30)."""
    depth, soil = burial.depth(casing_m), burial.soil_w_mk
    own = wall_resistance + np.log(4 * depth / casing_m) / (2 * np.pi * soil)
    spacing_m = SPACING_IN_CASINGS * casing_m if burial.gap_m is None else casing_m + burial.gap_m
    mutual = np.log(1 + (2 * depth / spacing_m) ** 2) / (4 * np.pi * soil)
    return own / (own**2 - mutual**2), mutual / (own**2 - mutual**2)


def twin_pair(
    carrier_m: Any, gap_m: Any, insulation_m: Any, insulation_w_mk: Any, burial: Burial
) -> tuple[Any, Any]:
    """U1 and U2 of two carriers in one casing, by Wallentén's first-order formulas.

    The three lengths are a carrier's outer diameter, the clear gap between the carriers, and the
    insulation's outer diameter. The letters below are Wallentén's.
    """
    r, R = carrier_m / 2, insulation_m / 2
    D, H = r + gap_m / 2, burial.depth(insulation_m)
    s = (insulation_w_mk - burial.soil_w_mk) / (insulation_w_mk + burial.soil_w_mk)
    K = R**4 - D**4
    g = 2 * (1 - s**2) / (1 - s * (R / (2 * H)) ** 2)
    near = r / (2 * D)
    symmetric = (
        2 * insulation_w_mk / burial.soil_w_mk * np.log(2 * H / R)
        + np.log(R**2 / (2 * D * r))
        + s * np.log(R**4 / K)
        - (near - 2 * s * r * D**3 / K) ** 2 / (1 + near**2 + s * (2 * r * R**2 * D / K) ** 2)
    )
    antisymmetric = (
        np.log(2 * D / r)
        + s * np.log((R**2 + D**2) / (R**2 - D**2))
        - g * (D / (2 * H)) ** 2
        - (near - g * D * r / (4 * H**2) + 2 * s * r * R**2 * D / K) ** 2
        / (1 - near**2 - g * near + 2 * s * r**2 * R**2 * (R**4 + D**4) / K**2)
    )
    difference = 2 * np.pi * insulation_w_mk / symmetric
    total = 2 * np.pi * insulation_w_mk / antisymmetric
    return (total + difference) / 2, (total - difference) / 2


def line_loss(u1: Any, u2: Any, own_excess_k: Any, other_excess_k: Any) -> Any:
    """W/m from one line, given both lines' temperatures above the ground's."""
    return u1 * own_excess_k - u2 * other_excess_k


def pair_loss(u1: Any, u2: Any, supply_excess_k: Any, return_excess_k: Any) -> Any:
    """W/m from both lines together."""
    return line_loss(u1, u2, supply_excess_k, return_excess_k) + line_loss(
        u1, u2, return_excess_k, supply_excess_k
    )


def exchange(u2: Any, difference_k: Any) -> Any:
    """W/m from the warmer line to the other (Roossien 3.12)."""
    return u2 * difference_k


def standstill_excess(
    own_excess_k: Any, other_excess_k: Any, u1: Any, u2: Any, stored_j_mk: Any, seconds: Any
) -> Any:
    """A line's temperature above the ground's after standing still. For U2 = 0 it is Roossien 3.11."""
    together = (own_excess_k + other_excess_k) / 2 * np.exp(-(u1 - u2) * seconds / stored_j_mk)
    apart = (own_excess_k - other_excess_k) / 2 * np.exp(-(u1 + u2) * seconds / stored_j_mk)
    return together + apart


def outlet_excess(
    inlet_excess_k: Any, other_excess_k: Any, u1_w_k: Any, u2_w_k: Any, capacity_flow_w_k: Any
) -> Any:
    """Temperature above the ground's at a line's outlet; the U-values are times the length."""
    settled = u2_w_k / u1_w_k * other_excess_k
    return settled + (inlet_excess_k - settled) * np.exp(-u1_w_k / capacity_flow_w_k)
