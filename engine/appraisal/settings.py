"""Prices and the other assumptions of the cost model."""

from __future__ import annotations

from dataclasses import dataclass

from ..settings import bounded, check_ranges


@dataclass(frozen=True)
class CostSettings:
    """Prices are in the currency of the pipe catalogue."""

    heat_price_per_mwh: float = bounded(60, 0, 1e9)
    electricity_price_per_mwh: float = bounded(200, 0, 1e9)
    discount_rate_pct: float = bounded(4, 0, 100)
    lifetime_years: int = bounded(30, 1, 200)
    pump_price_per_kw: float = bounded(250, 0, 1e9)
    pump_lifetime_years: int = bounded(15, 1, 200)
    pump_efficiency_pct: float = bounded(80, 1, 100)

    def __post_init__(self) -> None:
        check_ranges(self)
