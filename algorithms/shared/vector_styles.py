"""Default styles for vector outputs."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsExpression,
    QgsFillSymbol,
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsRendererCategory,
    QgsRuleBasedRenderer,
    QgsSingleSymbolRenderer,
    QgsSymbol,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QColor

from ...core.arrays import Floats
from ...core.breaks import class_breaks
from .canvas import Style
from .styles import class_colours
from .text import amount, tr

Category = tuple[object, str, QColor]
"""A field's value, its label and its colour."""

_GRADUATED_CLASSES = 7
_HAIRLINE = {"outline_color": "50,30,50,90", "outline_width": "0.1"}
# Okabe and Ito's colours, which stay distinct with any colour vision.
_DISTINCT = "#0072b2", "#e69f00", "#009e73", "#cc79a7", "#d55e00", "#56b4e9", "#000000", "#f0e442"


def distinct_colour(number: int) -> QColor:
    """The colour of the nth category."""
    if number < len(_DISTINCT):
        return QColor(_DISTINCT[number])
    return QColor.fromHsv(number * 137 % 360, 170, 190)


def classes_between(breaks: list[float]) -> list[Category]:
    """A numbered class between each two breaks, and an open-ended one beyond each end."""
    if not breaks:
        return [(0, tr("all values"), class_colours([1.0])[0])]
    texts = [amount(level) for level in breaks]
    between = (tr("{lower} to {upper}").format(lower=a, upper=b) for a, b in zip(texts, texts[1:]))
    labels = [tr("under {upper}").format(upper=texts[0]), *between]
    labels.append(tr("{lower} and over").format(lower=texts[-1]))
    # Only the sign and the order of these matter to the colours.
    middles = [breaks[0], *(np.add(breaks[1:], breaks[:-1]) / 2), breaks[-1] or 1.0]
    return list(zip(range(len(labels)), labels, class_colours(middles)))


def fill_style(field: str, categories: Sequence[Category]) -> Style:
    """Polygons coloured by a field, with hairline outlines."""
    return _categorised(field, categories, QgsFillSymbol, _HAIRLINE)


def dot_style(field: str, categories: Sequence[Category], millimetres: float) -> Style:
    """Plain dots coloured by a field."""
    look = {"name": "circle", "outline_style": "no", "size": str(millimetres)}
    return _categorised(field, categories, QgsMarkerSymbol, look)


def graduated_style(field: str, values: Floats) -> Style:
    """Polygons coloured by round classes of a field with these values, and grey for NULL."""
    breaks = class_breaks(values, _GRADUATED_CLASSES)
    column, limits = QgsExpression.quotedColumnRef(field), [-1e308, *breaks, 1e308]
    rules = [
        (f"{column} >= {low!r} AND {column} < {high!r}", label, colour)
        for low, high, (_, label, colour) in zip(limits, limits[1:], classes_between(breaks))
    ]
    if np.isnan(values).any():
        rules.append(("ELSE", tr("no data"), QColor("#c8c8c8")))

    def apply(layer: QgsVectorLayer) -> None:
        root = QgsRuleBasedRenderer.Rule(None)
        for test, label, colour in rules:
            symbol = QgsFillSymbol.createSimple(_HAIRLINE)
            symbol.setColor(colour)
            root.appendChild(QgsRuleBasedRenderer.Rule(symbol, filterExp=test, label=label))
        layer.setRenderer(QgsRuleBasedRenderer(root))

    return apply


def faint_line_style(layer: QgsVectorLayer) -> None:
    """Thin grey lines, to lie over a map."""
    look = {"color": "40,40,40,110", "width": "0.12"}
    layer.setRenderer(QgsSingleSymbolRenderer(QgsLineSymbol.createSimple(look)))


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
