"""Default styles for vector outputs."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsFillSymbol,
    QgsMarkerSymbol,
    QgsRendererCategory,
    QgsSymbol,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QColor

from .canvas import Style

Category = tuple[object, str, QColor]
"""A field's value, its label and its colour."""

# Okabe and Ito's colours, which stay distinct with any colour vision.
_DISTINCT = "#0072b2", "#e69f00", "#009e73", "#cc79a7", "#d55e00", "#56b4e9", "#000000", "#f0e442"


def distinct_colour(number: int) -> QColor:
    """The colour of the nth category."""
    if number < len(_DISTINCT):
        return QColor(_DISTINCT[number])
    return QColor.fromHsv(number * 137 % 360, 170, 190)


def fill_style(field: str, categories: Sequence[Category]) -> Style:
    """Polygons coloured by a field, with hairline outlines."""
    look = {"outline_color": "50,30,50,90", "outline_width": "0.1"}
    return _categorised(field, categories, QgsFillSymbol, look)


def dot_style(field: str, categories: Sequence[Category], millimetres: float) -> Style:
    """Plain dots coloured by a field."""
    look = {"name": "circle", "outline_style": "no", "size": str(millimetres)}
    return _categorised(field, categories, QgsMarkerSymbol, look)


def _categorised(
    field: str, categories: Sequence[Category], kind: type[QgsSymbol], look: dict[str, str]
) -> Style:
    def apply(layer: QgsVectorLayer) -> None:
        entries = []
        for value, label, colour in categories:
            symbol = kind.createSimple(look)
            symbol.setColor(colour)
            entries.append(QgsRendererCategory(value, symbol, label))
        layer.setRenderer(QgsCategorizedSymbolRenderer(field, entries))

    return apply
