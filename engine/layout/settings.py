"""Settings of the layout."""

from __future__ import annotations

from dataclasses import dataclass

from ..settings import bounded, check_ranges


@dataclass(frozen=True)
class LayoutSettings:
    max_service_length_m: float = bounded(100, 0, 10_000)
    snap_tolerance_m: float = bounded(0.5, 0, 50)
    max_plant_distance_m: float = bounded(1000, 0, 100_000)
    max_street_gap_m: float = bounded(0, 0, 10_000)
    tap_merge_distance_m: float = bounded(2, 0, 50)
    street_cost_field: str | None = None
    avoid_motorways: bool = True

    def __post_init__(self) -> None:
        check_ranges(self)
