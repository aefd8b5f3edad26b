"""Prices and the other assumptions of the cost model."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from ..settings import bounded, check_ranges

if TYPE_CHECKING:
    from .prices import PriceBook


@dataclass(frozen=True)
class CostSettings:
    """Prices are today's, in the currency of the pipe catalogue."""

    heat_price_per_mwh: float = bounded(60, 0, 1e9)
    electricity_price_per_mwh: float = bounded(200, 0, 1e9)
    discount_rate_pct: float = bounded(4, 0, 100)
    lifetime_years: int = bounded(30, 1, 200)
    pump_price_per_kw: float = bounded(250, 0, 1e9)
    pump_lifetime_years: int = bounded(15, 1, 200)
    pump_efficiency_pct: float = bounded(80, 1, 100)
    inflation_rate_pct: float = bounded(0, -20, 100)
    co2_price_per_t: float = bounded(0, 0, 1e9)
    heat_exergy_factor: float | None = bounded(None, 0, 10)
    electricity_exergy_factor: float = bounded(1, 0, 10)
    price_file: str | None = None
    emission_file: str | None = None
    exchange_rate: float | None = bounded(None, 1e-6, 1e6)
    #: Set by `prices.priced`, which reads the two files and brings the figures above in line.
    book: PriceBook | None = field(default=None, compare=False, repr=False)

    def __post_init__(self) -> None:
        check_ranges(self)

    @property
    def real_rate(self) -> float:
        """The rate that discounts today's prices, as a fraction."""
        discount, inflation = self.discount_rate_pct / 100, self.inflation_rate_pct / 100
        return (discount - inflation) / (1 + inflation)


@dataclass(frozen=True)
class AppraisalSettings:
    tariff_per_mwh: float | None = bounded(None, 0, 1e9)
    standing_charge_per_kw: float = bounded(0, 0, 1e9)
    connection_fee: float = bounded(0, 0, 1e12)
    grant_pct: float = bounded(0, 0, 100)
    known_loss_mwh: float | None = bounded(None, 0, 1e9)
    known_pumping_mwh: float | None = bounded(None, 0, 1e9)
    catalogue_file: str | None = None
    costs: CostSettings = field(default_factory=CostSettings)

    def __post_init__(self) -> None:
        check_ranges(self)

    @property
    def has_income(self) -> bool:
        return self.tariff_per_mwh is not None or any(
            (self.standing_charge_per_kw, self.connection_fee, self.grant_pct)
        )
