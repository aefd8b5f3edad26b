"""Parameters that settle what files and fields leave open."""

from __future__ import annotations

from ...engine.formats.conventions import Conventions
from ..text import tr
from .options import Choice, Group


def reading_options() -> Group[Conventions]:
    return Group(tr("Reading"), Conventions, [
        Choice("DECIMAL_MARK", "decimal_mark", tr("Decimal mark in text"),
               tr("Only needed where a number such as 1.234 could be read both ways."),
               options=[tr("Detect"), tr("Point (1,234.5)"), tr("Comma (1.234,5)")]),
    ])  # fmt: skip
