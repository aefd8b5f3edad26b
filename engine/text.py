"""Translation of messages. Without a front end that installs a translator, they stay English."""

from __future__ import annotations

from typing import Callable

_translators: list[Callable[[str], str]] = []


def use_translator(translate: Callable[[str], str] | None) -> None:
    _translators[:] = [translate] if translate else []


def tr(text: str) -> str:
    return _translators[0](text) if _translators else text
