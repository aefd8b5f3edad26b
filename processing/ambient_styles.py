"""How the layers of a cold network look when QGIS loads them."""

from __future__ import annotations

from qgis.core import QgsProperty, QgsRuleBasedRenderer, QgsSingleSymbolRenderer, QgsVectorLayer

from . import palette
from .styles import field_values, line_symbol, marker_symbol, set_aliases
from .text import tr


def style_nodes(layer: QgsVectorLayer) -> None:
    """Customers by what they mostly do, with an area that grows with their peak."""
    set_aliases(layer)
    largest = max([*field_values(layer, "take_kw"), *field_values(layer, "give_kw"), 1e-6])
    size = QgsProperty.fromExpression(f'1.2 + 5 * sqrt(max("take_kw", "give_kw") / {largest:.6f})')
    root = QgsRuleBasedRenderer.Rule(None)
    for condition, colour, label in (
        ('"take_kw" >= "give_kw"', palette.SUPPLY, tr("Mostly heating")),
        ('"take_kw" < "give_kw"', palette.RETURN, tr("Mostly cooling")),
    ):
        symbol = marker_symbol("circle", colour, 2)
        symbol.setDataDefinedSize(size)
        root.appendChild(
            QgsRuleBasedRenderer.Rule(symbol, 0, 0, f"\"kind\" = 'consumer' AND {condition}", label)
        )
    station = marker_symbol("star", palette.WARNING, 7)
    root.appendChild(
        QgsRuleBasedRenderer.Rule(station, 0, 0, "\"kind\" = 'source'", tr("Balancing station"))
    )
    layer.setRenderer(QgsRuleBasedRenderer(root))


def style_links(layer: QgsVectorLayer) -> None:
    set_aliases(layer)
    layer.setRenderer(QgsSingleSymbolRenderer(line_symbol(palette.INK, 1.6)))
