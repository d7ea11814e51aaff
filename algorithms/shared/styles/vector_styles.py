"""Default styles for vector outputs."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any

import numpy as np
from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsExpression,
    QgsFeatureRequest,
    QgsFillSymbol,
    QgsGraduatedSymbolRenderer,
    QgsLinePatternFillSymbolLayer,
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsProperty,
    QgsRendererCategory,
    QgsRendererRange,
    QgsRuleBasedRenderer,
    QgsSingleSymbolRenderer,
    QgsSymbol,
    QgsSymbolLayer,
)
from qgis.PyQt.QtGui import QColor, qGray

from ....core.mapping import class_breaks
from ....core.support import Floats
from ..spatial.geometry import LINE, POINT
from ..support.text import counted, tr
from .labels import PLAIN, Labels
from .qml import Style
from .raster_styles import Category, classes_between, colour_ramp, hair

_GRADUATED_CLASSES = 7
NO_DATA_GREY = "#c8c8c8"
_OVERLAY = "#0b8fb3"
# In millimetres.
_LEGEND_DOT, _DISCS = 2.4, (1.6, 2.6, 3.8)
# Each class's colour and width in millimetres, and the percentiles between them.
_LINES = ("#c9c2cc", 0.1), ("#f9a85b", 0.3), ("#e3604a", 0.6), ("#a82a5b", 1.1), ("#3c0f4d", 1.8)
_WIDTH_PERCENTILES = 50, 75, 90, 97
# More lines than these are drawn thinner, down to this share.
_UNCROWDED_LINES = 1000
_LEAST_WIDTH_SCALE = 0.5
# Hairlines, and the grey level under which a fill is dark.
_ON_LIGHT, _ON_DARK = "50,30,50,90", "255,245,235,170"
_DARK = 110
# Okabe and Ito's colours, which stay distinct with any colour vision.
_DISTINCT = "#0072b2", "#e69f00", "#009e73", "#cc79a7", "#d55e00", "#56b4e9", "#000000", "#f0e442"


def distinct_colour(number: int) -> QColor:
    """The colour of the nth category."""
    if number < len(_DISTINCT):
        return QColor(_DISTINCT[number])
    return QColor.fromHsv(number * 137 % 360, 170, 190)


def fill_style(field: str, categories: Sequence[Category]) -> Style:
    """Polygons coloured by a field, with hairline outlines."""
    return _categorised(field, categories, fill_symbol)


def hatched_style(field: str, categories: Sequence[Category]) -> Style:
    """Polygons in bold stripes and outlines, through which another map can be read."""

    def hatched(colour: QColor) -> QgsSymbol:
        edge = {"style": "no", "outline_color": colour.darker(150).name(), "outline_width": "0.7"}
        stripes = {"color": colour.name(), "line_width": "0.4", "distance": "1.8", "angle": "45"}
        symbol = QgsFillSymbol.createSimple(edge)
        # A white thread beside each stripe shows on the darkest ground.
        threads = {**stripes, "color": "white", "line_width": "0.15", "offset": "0.28"}
        for position, pattern in enumerate((stripes, threads)):
            symbol.insertSymbolLayer(position, QgsLinePatternFillSymbolLayer.create(pattern))
        return symbol

    return _categorised(field, categories, hatched)


def dot_style(field: str, categories: Sequence[Category], millimetres: float) -> Style:
    """Plain dots coloured by a field."""
    look = {"name": "circle", "outline_style": "no", "size": str(millimetres)}

    def dot(colour: QColor) -> QgsSymbol:
        symbol = QgsMarkerSymbol.createSimple({**look, "color": colour.name()})
        # A larger dot, for the legend alone: there is no feature there to switch it off.
        swatch = symbol.symbolLayer(0).clone()
        swatch.setSize(max(millimetres, _LEGEND_DOT))
        no_feature = QgsProperty.fromExpression("$id IS NULL")
        swatch.setDataDefinedProperty(QgsSymbolLayer.Property.PropertyLayerEnabled, no_feature)
        symbol.appendSymbolLayer(swatch)
        return symbol

    return _categorised(field, categories, dot)


def graduated_style(
    field: str,
    values: Floats,
    labels: Labels = PLAIN,
    spanning: Floats | None = None,
    are_counts: bool = False,
) -> Style:
    """Polygons coloured by round classes of a field with these values, and grey for NULL.

    The breaks suit `spanning`, if that is given.
    """
    known = _known(values)
    breaks = class_breaks(known if spanning is None else spanning, _GRADUATED_CLASSES, are_counts)
    if are_counts and not breaks and np.abs(known).min() >= 1:
        # A lone class is named after its values, which are people or things.
        labels = replace(labels, write=counted)
    limits, classes = _limits(known, breaks), classes_between(breaks, labels, known)
    has_nulls = bool(np.isnan(values).any())
    lowest, column = limits[0], QgsExpression.quotedColumnRef(field)

    def fill(colour: QColor) -> QgsSymbol:
        symbol = fill_symbol(colour, _ON_DARK if qGray(colour.rgb()) < _DARK else _ON_LIGHT)
        if has_nulls:
            grey_if_null = f"if({column} IS NULL, '{NO_DATA_GREY}', @symbol_color)"
            symbol.symbolLayer(0).setDataDefinedProperty(
                QgsSymbolLayer.Property.PropertyFillColor, QgsProperty.fromExpression(grey_if_null)
            )
        return symbol

    ranges = [
        QgsRendererRange(low, high, fill(colour), label)
        for low, high, (_, label, colour) in zip(limits, limits[1:], classes)
    ]
    classed_by = field
    if has_nulls:
        # This renderer skips NULL, so it is classed with the lowest and then painted grey.
        classed_by = f"coalesce({column}, {lowest + hair(lowest)!r})"
        ranges.append(
            QgsRendererRange(lowest, lowest, fill_symbol(QColor(NO_DATA_GREY)), tr("no data"))
        )
    renderer = QgsGraduatedSymbolRenderer(classed_by, ranges)
    renderer.setSourceSymbol(fill(classes[0][2]))
    renderer.setSourceColorRamp(colour_ramp(signed=bool((values < 0).any())))
    return Style.of(renderer)


def width_style(field: str, values: Floats, labels: Labels = PLAIN) -> Style:
    """Lines that widen and darken with a field, so that the few largest stand out on top."""
    known = _known(values)
    breaks = sorted({float(f"{each:.2g}") for each in np.percentile(known, _WIDTH_PERCENTILES)})
    breaks = [level for level in breaks if known.min() < level < known.max()]
    limits = _limits(known, breaks)
    # From the widest down, so that a lone class is still seen.
    places = np.linspace(len(_LINES) - 1, 0, len(breaks) + 1)[::-1]
    scale = float(np.clip(np.sqrt(_UNCROWDED_LINES / len(known)), _LEAST_WIDTH_SCALE, 1))
    looks = [_LINES[round(place)] for place in places]
    lines = [_line(colour, round(scale * width, 2)) for colour, width in looks]
    ranges = list(
        map(QgsRendererRange, limits, limits[1:], lines, labels.of_classes(breaks, known))
    )
    renderer = QgsGraduatedSymbolRenderer(field, ranges)
    renderer.setSourceSymbol(_line(*_LINES[-1]))
    renderer.setGraduatedMethod(QgsGraduatedSymbolRenderer.GraduatedMethod.GraduatedSize)
    rising = QgsFeatureRequest.OrderByClause(QgsExpression.quotedColumnRef(field))
    renderer.setOrderBy(QgsFeatureRequest.OrderBy([rising]))
    renderer.setOrderByEnabled(True)
    return Style.of(renderer)


def size_style(field: str, values: Floats) -> Style:
    """White discs that grow with a field, and show on any map."""
    known = _known(values)
    breaks = class_breaks(known, len(_DISCS))
    limits, ranges = _limits(known, breaks), []
    for low, high, label, size in zip(limits, limits[1:], PLAIN.of_classes(breaks, known), _DISCS):
        look = {"color": "white", "outline_color": "black", "size": str(size)}
        ranges.append(QgsRendererRange(low, high, QgsMarkerSymbol.createSimple(look), label))
    renderer = QgsGraduatedSymbolRenderer(field, ranges)
    renderer.setSourceSymbol(ranges[0].symbol().clone())
    renderer.setGraduatedMethod(QgsGraduatedSymbolRenderer.GraduatedMethod.GraduatedSize)
    return Style.of(renderer)


def arrow_style(field: str, labels: dict[float, str], prefix: str, longest: float) -> Style:
    """Arrows from the fields `prefix`_x, _y and _norm, for each value of a field. One is shown."""
    x, y, norm = (QgsExpression.quotedColumnRef(f"{prefix}_{part}") for part in ("x", "y", "norm"))
    root = QgsRuleBasedRenderer.Rule(None)
    for number, (value, label) in enumerate(labels.items()):
        colour = distinct_colour(number).name() if number else "#111111"
        look = {"name": "arrow", "color": colour, "outline_color": "white", "outline_width": "0.1"}
        arrow = QgsMarkerSymbol.createSimple(look)
        arrow.setDataDefinedAngle(QgsProperty.fromExpression(f"degrees(atan2({x}, {y}))"))
        size = f"6 * sqrt({norm} / {longest or 1.0!r})"
        arrow.setDataDefinedSize(QgsProperty.fromExpression(size))
        test = f"{QgsExpression.quotedColumnRef(field)} = {value!r}"
        rule = QgsRuleBasedRenderer.Rule(arrow, filterExp=test, label=label)
        rule.setActive(number == 0)
        root.appendChild(rule)
    return Style.of(QgsRuleBasedRenderer(root))


def line_style(colour: str, millimetres: float) -> Style:
    """Plain lines."""
    return Style.of(QgsSingleSymbolRenderer(_line(colour, millimetres)))


def overlay_style(kind: Any) -> Style:
    """For a geometry type: points, lines or outlines that show on light and dark."""
    if kind == LINE:
        return line_style(_OVERLAY, 0.4)
    if kind == POINT:
        look = {"color": "white", "outline_color": "black", "outline_width": "0.3", "size": "1.8"}
        return Style.of(QgsSingleSymbolRenderer(QgsMarkerSymbol.createSimple(look)))
    return outline_style(_OVERLAY, 0.4)


def outline_style(colour: str, millimetres: float) -> Style:
    """Polygons with no fill."""
    look = {"style": "no", "outline_color": colour, "outline_width": str(millimetres)}
    return Style.of(QgsSingleSymbolRenderer(QgsFillSymbol.createSimple(look)))


def fill_symbol(colour: QColor, outline: str = _ON_LIGHT) -> QgsSymbol:
    """With a hairline outline."""
    look = {"color": colour.name(), "outline_color": outline, "outline_width": "0.1"}
    return QgsFillSymbol.createSimple(look)


def _line(colour: str, millimetres: float) -> QgsSymbol:
    look = {"color": colour, "width": str(millimetres), "capstyle": "round"}
    return QgsLineSymbol.createSimple(look)


def _known(values: Floats) -> Floats:
    return values[np.isfinite(values)] if np.isfinite(values).any() else np.zeros(1)


def _limits(values: Floats, breaks: list[float]) -> list[float]:
    """Where each class begins, and the last one ends."""
    lowest = min(float(values.min()), *breaks, np.inf)
    highest = max(float(values.max()), *breaks, -np.inf)
    # QGIS puts a value that is on a limit in the class below, and our labels in the one above.
    return [level - hair(level) for level in (lowest, *breaks)] + [highest + hair(highest)]


def _categorised(
    field: str, categories: Sequence[Category], symbol: Callable[[QColor], QgsSymbol]
) -> Style:
    entries = [
        QgsRendererCategory(value, symbol(colour), label) for value, label, colour in categories
    ]
    return Style.of(QgsCategorizedSymbolRenderer(field, entries))
