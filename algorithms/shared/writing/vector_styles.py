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
    QgsProperty,
    QgsRendererCategory,
    QgsRuleBasedRenderer,
    QgsSingleSymbolRenderer,
    QgsSymbol,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QColor

from ....core.support import Floats
from ....core.uses import class_breaks
from ..text import amount, tr
from .canvas import Style
from .styles import class_colours

Category = tuple[object, str, QColor]
"""A field's value, its label and its colour."""

_GRADUATED_CLASSES = 7
_WIDTHS = 0.1, 0.35, 0.7, 1.2, 1.9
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
    rules = _class_rules(field, values, _GRADUATED_CLASSES)
    if np.isnan(values).any():
        rules.append(("ELSE", tr("no data"), QColor("#c8c8c8")))
    looks = [(test, label, {**_HAIRLINE, "color": colour.name()}) for test, label, colour in rules]
    return lambda layer: _apply_rules(
        layer, [(t, n, QgsFillSymbol.createSimple(look)) for t, n, look in looks]
    )


def width_style(field: str, values: Floats) -> Style:
    """Lines that widen with a field that has these values."""
    rules = _class_rules(field, values, len(_WIDTHS))
    looks = [{"color": "#a82a5b", "width": str(width), "capstyle": "round"} for width in _WIDTHS]
    return lambda layer: _apply_rules(
        layer,
        [
            (test, label, QgsLineSymbol.createSimple(look))
            for (test, label, _), look in zip(rules, looks)
        ],
    )


def arrow_style(field: str, labels: dict[float, str], prefix: str) -> Style:
    """Arrows from the fields `prefix`_x, _y and _norm, for each value of a field. One is shown."""
    x, y, norm = (QgsExpression.quotedColumnRef(f"{prefix}_{part}") for part in ("x", "y", "norm"))

    def apply(layer: QgsVectorLayer) -> None:
        longest = layer.maximumValue(layer.fields().lookupField(f"{prefix}_norm")) or 1.0
        rules = []
        for number, (value, label) in enumerate(labels.items()):
            colour = distinct_colour(number).name() if number else "#111111"
            arrow = QgsMarkerSymbol.createSimple(
                {"name": "arrow", "color": colour, "outline_style": "no"}
            )
            arrow.setDataDefinedAngle(QgsProperty.fromExpression(f"degrees(atan2({x}, {y}))"))
            arrow.setDataDefinedSize(QgsProperty.fromExpression(f"6 * sqrt({norm} / {longest!r})"))
            rules.append((f"{QgsExpression.quotedColumnRef(field)} = {value!r}", label, arrow))
        _apply_rules(layer, rules, shown=1)

    return apply


def _class_rules(field: str, values: Floats, classes: int) -> list[tuple[str, str, QColor]]:
    breaks = class_breaks(values, classes)
    column, limits = QgsExpression.quotedColumnRef(field), [-1e308, *breaks, 1e308]
    return [
        (f"{column} >= {low!r} AND {column} < {high!r}", label, colour)
        for low, high, (_, label, colour) in zip(limits, limits[1:], classes_between(breaks))
    ]


def _apply_rules(
    layer: QgsVectorLayer, rules: Sequence[tuple[str, str, QgsSymbol]], shown: int | None = None
) -> None:
    root = QgsRuleBasedRenderer.Rule(None)
    for number, (test, label, symbol) in enumerate(rules):
        rule = QgsRuleBasedRenderer.Rule(symbol, filterExp=test, label=label)
        rule.setActive(shown is None or number < shown)
        root.appendChild(rule)
    layer.setRenderer(QgsRuleBasedRenderer(root))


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
