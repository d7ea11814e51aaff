"""Default styles for vector outputs."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsExpression,
    QgsFillSymbol,
    QgsGraduatedSymbolRenderer,
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsProperty,
    QgsRendererCategory,
    QgsRendererRange,
    QgsRuleBasedRenderer,
    QgsSingleSymbolRenderer,
    QgsSymbol,
    QgsSymbolLayer,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtGui import QColor

from ....core.support import Floats
from ....core.uses import class_breaks
from ..text import amount, tr
from .canvas import Style
from .styles import class_colours, colour_ramp

Category = tuple[object, str, QColor]
"""A field's value, its label and its colour."""

_GRADUATED_CLASSES = 7
_NO_DATA = "#c8c8c8"
_OVERLAY = "#0b8fb3"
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


def graduated_style(field: str, values: Floats, spanning: Floats | None = None) -> Style:
    """Polygons coloured by round classes of a field with these values, and grey for NULL.

    The breaks suit `spanning`, if that is given.
    """
    classes = _graduated_classes(values, _GRADUATED_CLASSES, spanning)
    has_nulls = bool(np.isnan(values).any())
    lowest, column = classes[0][0], QgsExpression.quotedColumnRef(field)

    def fill(colour: QColor) -> QgsSymbol:
        symbol = QgsFillSymbol.createSimple({**_HAIRLINE, "color": colour.name()})
        if has_nulls:
            grey_if_null = f"if({column} IS NULL, '{_NO_DATA}', @symbol_color)"
            symbol.symbolLayer(0).setDataDefinedProperty(
                QgsSymbolLayer.Property.PropertyFillColor, QgsProperty.fromExpression(grey_if_null)
            )
        return symbol

    def apply(layer: QgsVectorLayer) -> None:
        ranges = [
            QgsRendererRange(low, high, fill(colour), label) for low, high, label, colour in classes
        ]
        classed_by = field
        if has_nulls:
            # This renderer skips NULL, so it is classed with the lowest and then painted grey.
            classed_by = f"coalesce({column}, {lowest + _hair(lowest)!r})"
            for_legend = QgsFillSymbol.createSimple({**_HAIRLINE, "color": _NO_DATA})
            ranges.append(QgsRendererRange(lowest, lowest, for_legend, tr("no data")))
        renderer = QgsGraduatedSymbolRenderer(classed_by, ranges)
        renderer.setSourceSymbol(fill(classes[0][3]))
        renderer.setSourceColorRamp(colour_ramp(signed=bool((values < 0).any())))
        layer.setRenderer(renderer)

    return apply


def width_style(field: str, values: Floats) -> Style:
    """Lines that widen with a field that has these values."""
    classes = _graduated_classes(values, len(_WIDTHS))

    def line(width: float) -> QgsSymbol:
        return QgsLineSymbol.createSimple(
            {"color": "#a82a5b", "width": str(width), "capstyle": "round"}
        )

    def apply(layer: QgsVectorLayer) -> None:
        ranges = [
            QgsRendererRange(low, high, line(width), label)
            for (low, high, label, _), width in zip(classes, _WIDTHS)
        ]
        renderer = QgsGraduatedSymbolRenderer(field, ranges)
        renderer.setSourceSymbol(line(_WIDTHS[0]))
        renderer.setGraduatedMethod(QgsGraduatedSymbolRenderer.GraduatedMethod.GraduatedSize)
        layer.setRenderer(renderer)

    return apply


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
        _show_first_rule(layer, rules)

    return apply


def _graduated_classes(
    values: Floats, count: int, spanning: Floats | None = None
) -> list[tuple[float, float, str, QColor]]:
    """Each class's two limits, its label and its colour."""
    known = values[np.isfinite(values)] if np.isfinite(values).any() else np.zeros(1)
    breaks = class_breaks(known if spanning is None else spanning, count)
    lowest = min(float(known.min()), *breaks, np.inf)
    highest = max(float(known.max()), *breaks, -np.inf)
    # QGIS puts a value that is on a limit in the class below, and our labels in the one above.
    limits = [level - _hair(level) for level in (lowest, *breaks)] + [highest + _hair(highest)]
    return [
        (low, high, label, colour)
        for low, high, (_, label, colour) in zip(limits, limits[1:], classes_between(breaks))
    ]


def _hair(value: float) -> float:
    """A step that no one sees, and that still survives the 15 decimals of a project file."""
    return max(1e-12 * abs(value), 1e-14)


def _show_first_rule(layer: QgsVectorLayer, rules: Sequence[tuple[str, str, QgsSymbol]]) -> None:
    root = QgsRuleBasedRenderer.Rule(None)
    for number, (test, label, symbol) in enumerate(rules):
        rule = QgsRuleBasedRenderer.Rule(symbol, filterExp=test, label=label)
        rule.setActive(number == 0)
        root.appendChild(rule)
    layer.setRenderer(QgsRuleBasedRenderer(root))


def faint_line_style(layer: QgsVectorLayer) -> None:
    """Thin grey lines, to lie over a map."""
    look = {"color": "40,40,40,110", "width": "0.12"}
    layer.setRenderer(QgsSingleSymbolRenderer(QgsLineSymbol.createSimple(look)))


def overlay_style(layer: QgsVectorLayer) -> None:
    """Points, lines or outlines that show on light and dark, and hide nothing."""
    kinds = QgsWkbTypes.GeometryType
    if layer.geometryType() == kinds.PointGeometry:
        look = {"color": "white", "outline_color": "black", "outline_width": "0.3", "size": "1.8"}
        symbol = QgsMarkerSymbol.createSimple(look)
    elif layer.geometryType() == kinds.LineGeometry:
        symbol = QgsLineSymbol.createSimple({"color": _OVERLAY, "width": "0.4"})
    else:
        look = {"style": "no", "outline_color": _OVERLAY, "outline_width": "0.4"}
        symbol = QgsFillSymbol.createSimple(look)
    layer.setRenderer(QgsSingleSymbolRenderer(symbol))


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
