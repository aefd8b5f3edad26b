"""What a plant's node records of its design, as the defaults of later steps."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from ..demand.settings import HotWater, Simultaneity
from ..formats.money import currency_code
from ..formats.numbers import is_blank

#: Each field, and the setting that it holds.
RECORDED_SETTINGS = {
    "t_ground_c": "ground_temp_c",
    "fit_pct": "fittings_pct",
    "dp_sub_bar": "substation_dp_bar",
    "p_max_bar": "max_pressure_bar",
    "p_min_bar": "min_pressure_bar",
    "v_max_ms": "max_velocity_ms",
}
#: A simulation overwrites the plant's return temperature and head, and keeps the design's here.
KEPT_RETURN, KEPT_HEAD = "d_ret_c", "d_head_bar"
SIMULTANEITY_FIELD = "simult"
PRICE_BASE_FIELD = "price_base"
RECORD_TEXTS = (SIMULTANEITY_FIELD, PRICE_BASE_FIELD)
_NO_CURRENCY = "?"
RECORD_NUMBERS = (*RECORDED_SETTINGS, KEPT_RETURN, KEPT_HEAD)


def simultaneity_text(method: Simultaneity, heater: HotWater, factor: float) -> str:
    details = {Simultaneity.DANISH: HotWater(heater).name, Simultaneity.CONSTANT: f"{factor:g}"}
    return f"{Simultaneity(method).name} {details.get(method, '')}".strip().lower()


def read_simultaneity(text: Any) -> tuple[Simultaneity, HotWater, float] | None:
    """None for a blank. Raises ValueError for what `simultaneity_text` would not write."""
    if is_blank(text):
        return None
    method, *detail = str(text).upper().split()
    if method not in Simultaneity.__members__:
        raise ValueError(text)
    heater = HotWater.INSTANTANEOUS if detail == [HotWater.INSTANTANEOUS.name] else HotWater.TANK
    factor = float("".join(detail)) if method == Simultaneity.CONSTANT.name else 1.0
    return Simultaneity[method], heater, factor


def price_base_text(currency: str, years: Iterable[str]) -> str:
    """Such as 'EUR; 2018, 2020'."""
    return f"{currency or _NO_CURRENCY}; {', '.join(sorted(set(years) - {''}))}".rstrip("; ")


def read_price_base(text: Any) -> tuple[str, str] | None:
    """Currency and years, either of which may be empty. None for a blank."""
    if is_blank(text):
        return None
    currency, _, years = str(text).partition(";")
    return currency_code(currency).replace(_NO_CURRENCY, ""), years.strip()
