"""Parameters of the layout."""

from __future__ import annotations

from ...engine.layout.settings import LayoutSettings
from ..text import tr
from .options import Expression, Flag, Group, Number


def snap_tolerance() -> Number:
    return Number(
        "SNAP_TOLERANCE", "snap_tolerance_m", tr("Snapping tolerance (m)"),
        tr("A line that ends this close to another is joined to it."),
    )  # fmt: skip


def layout_options() -> Group[LayoutSettings]:
    return Group(tr("Layout"), LayoutSettings, [
        Number("MAX_SERVICE_LENGTH", "max_service_length_m", tr("Longest service pipe (m)"),
               tr("Buildings farther from a street are left out and listed."), True),
        snap_tolerance(),
        Number("MAX_STREET_GAP", "max_street_gap_m", tr("Longest gap in the streets to bridge (m)"),
               tr("Streets that are cut off from the plant are joined across their narrowest gap, "
                  "if it is no longer than this.")),
        Number("MAX_PLANT_DISTANCE", "max_plant_distance_m",
               tr("Greatest distance from a plant to a street (m)"),
               tr("A plant is joined to the nearest street by a straight pipe.")),
        Number("TAP_MERGE_DISTANCE", "tap_merge_distance_m", tr("Merge taps closer than (m)"),
               tr("Service pipes that leave the main this close together share a junction. "
                  "0 switches it off.")),
        Expression("STREET_COST", "street_cost_field", tr("Cost factor of each street"),
                   tr("A field or expression: 1 is ordinary, 2 twice as dear, 0 forbids the "
                      "street. Empty values count as ordinary."), layer="STREETS"),
        Flag("AVOID_MOTORWAYS", "avoid_motorways", tr("Keep out of motorways"),
             tr("By OpenStreetMap's field highway. A cost factor overrides this.")),
    ])  # fmt: skip
