"""Heatmain's line in the message bar."""

from __future__ import annotations

from typing import Any, Callable

from qgis.core import Qgis
from qgis.PyQt import sip
from qgis.PyQt.QtWidgets import QPushButton

Button = tuple[str, Callable[[], Any]]
_SECONDS_FOR_GOOD_NEWS = 10


class Messages:
    """Shows one at a time, so that no button outlives its purpose or the plugin."""

    def __init__(self, bar: Any) -> None:
        self._bar = bar
        self._item: Any = None

    def warn(self, text: str, *buttons: Button) -> None:
        self._show(text, Qgis.MessageLevel.Warning, 0, *buttons)

    def busy(self, text: str, *buttons: Button) -> None:
        self._show(text, Qgis.MessageLevel.Info, 0, *buttons)

    def succeed(self, text: str) -> None:
        self._show(text, Qgis.MessageLevel.Success, _SECONDS_FOR_GOOD_NEWS)

    def clear(self) -> None:
        item, self._item = self._item, None
        if item is not None and not sip.isdeleted(item) and not sip.isdeleted(self._bar):
            self._bar.popWidget(item)

    def _show(self, text: str, level: Any, seconds: int, *buttons: Button) -> None:
        self.clear()
        self._item = self._bar.createMessage("Heatmain", text)
        for label, act in buttons:
            button = QPushButton(label, self._item)
            button.clicked.connect(lambda _=False, act=act: act())
            self._item.layout().addWidget(button)
        self._bar.pushWidget(self._item, level, seconds)
