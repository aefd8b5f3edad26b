"""Settings that carry their own valid range, so that dialogs and notebooks share one check."""

from __future__ import annotations

import math
from dataclasses import field, fields
from typing import Any

from .errors import InputError
from .text import tr


def bounded(default: float | None, lowest: float, highest: float = math.inf) -> Any:
    """A dataclass field for a number; a default of None makes it optional."""
    return field(default=default, metadata={"range": (lowest, highest)})


def check_ranges(settings: Any) -> None:
    for setting in fields(settings):
        value = getattr(settings, setting.name)
        if "range" not in setting.metadata or (value is None and setting.default is None):
            continue
        lowest, highest = setting.metadata["range"]
        if value is None or not lowest <= value <= highest:
            raise InputError(
                tr(
                    "The setting {setting} is {value}. Give a number from {lowest:g} to {highest:g}."
                ).format(setting=setting.name, value=value, lowest=lowest, highest=highest)
            )
