"""The maps of supply per person and of the nearest site. Both show who is beyond the span."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from qgis.core import (
    QgsExpression,
    QgsFillSymbol,
    QgsLinePatternFillSymbolLayer,
    QgsMarkerSymbol,
    QgsRuleBasedRenderer,
    QgsSymbol,
)
from qgis.PyQt.QtGui import QColor

from ...core import Access
from ..shared.methods.travel import span_title
from ..shared.styles.labels import Labels
from ..shared.styles.qml import Style
from ..shared.styles.raster_styles import class_colours
from ..shared.styles.vector_styles import NO_DATA_GREY, fill_symbol
from ..shared.support.text import counted, tr

# Over the supply per person of the whole map.
_MULTIPLES = 0.25, 0.5, 0.8, 1.25, 2, 4
_NOTHING = "#2b0a12"
# Pale blues up to the span, and strong reds beyond it.
_BY_THRESHOLD = "#9cc7df", "#c3deec", "#e6f1f6", "#fdae61", "#f46d43", "#d73027", "#a50026"
_FURTHEST = "#67001f"
# In millimetres.
_DOT, _RING = 2.0, 3.2

Rule = tuple[str, str, QgsSymbol]
"""A condition, its label in the legend, and its symbol."""


def shortage_style(per_person: str, nearest: str, found: Access, are_points: bool) -> Style:
    """White around the overall supply per person, and hatched or ringed beyond the span."""
    column, cost = map(QgsExpression.quotedColumnRef, (per_person, nearest))
    breaks = [float(f"{found.overall * multiple:.2g}") for multiple in _MULTIPLES]
    labels = Labels.of_rates(np.array([found.overall])).of_classes(breaks)
    labels[len(breaks) // 2] = tr("{span} (average)").format(span=labels[len(breaks) // 2])
    lower = [f"{column} > 0", *(f"{column} >= {level!r}" for level in breaks)]
    tests = [f"{test} AND {column} < {level!r}" for test, level in zip(lower, breaks)] + lower[-1:]
    classes = list(zip(tests, labels, class_colours(list(range(-3, 4)))[::-1]))
    if (found.per_person == 0).any():
        classes.insert(0, (f"{column} = 0", tr("no supply in reach"), QColor(_NOTHING)))
    if np.isnan(found.per_person).any():
        classes.append((f"{column} IS NULL", tr("no data"), QColor(NO_DATA_GREY)))
    beyond = tr("no site within {span} (population {count})").format(
        span=span_title(found.span, found.in_minutes),
        count=counted(found.coverage_at_span[0].beyond),
    )
    is_beyond = f"{column} IS NOT NULL AND ({cost} IS NULL OR {cost} > {found.span!r})"
    return _style([(is_beyond, beyond, _overlay(are_points)), *_filled(classes, are_points)])


def nearest_style(per_person: str, nearest: str, found: Access, are_points: bool) -> Style:
    """A class between each two thresholds of the coverage: blue within the span, and red beyond."""
    share, column = map(QgsExpression.quotedColumnRef, (per_person, nearest))
    costs = found.nearest_cost
    rows = [row for row in found.coverage if row.group == found.coverage[0].group]
    furthest = costs[np.isfinite(costs)].max(initial=0.0)
    classes, lower = [], -1.0
    for upper, colour in zip(
        [*(row.within for row in rows), furthest], (*_BY_THRESHOLD, _FURTHEST)
    ):
        if lower < furthest:
            ends = {"lower": span_title(lower, found.in_minutes)}
            ends["upper"] = span_title(upper, found.in_minutes)
            label = tr("up to {upper}") if lower < 0 else tr("{lower} to {upper}")
            label = tr("over {lower}") if colour == _FURTHEST else label
            test = f"{column} > {lower!r} AND {column} <= {float(upper)!r}"
            classes.append((test, label.format(**ends), QColor(colour)))
        lower = upper
    if np.isinf(costs).any():
        test = f"{column} IS NULL AND {share} IS NOT NULL"
        classes.append((test, tr("no route"), QColor(_NOTHING)))
    if np.isnan(costs).any():
        classes.append((f"{share} IS NULL", tr("no data"), QColor(NO_DATA_GREY)))
    return _style(_filled(classes, are_points))


def site_style(label: str) -> Style:
    """Small black dots, under this label."""
    look = {"color": "black", "outline_color": "white", "outline_width": "0.2", "size": "1.4"}
    return _style([("", label, QgsMarkerSymbol.createSimple(look))])


def _filled(classes: Sequence[tuple[str, str, QColor]], are_points: bool) -> list[Rule]:
    symbol = _dot if are_points else fill_symbol
    return [(test, label, symbol(colour)) for test, label, colour in classes]


def _dot(colour: QColor) -> QgsSymbol:
    look = {"color": colour.name(), "outline_color": "#555555", "outline_width": "0.1"}
    return QgsMarkerSymbol.createSimple({**look, "size": str(_DOT)})


def _overlay(are_points: bool) -> QgsSymbol:
    """A ring, or stripes that show on light and dark. It is listed first, but drawn last."""
    if are_points:
        look = {"color": "0,0,0,0", "outline_color": "black", "outline_width": "0.4"}
        symbol = QgsMarkerSymbol.createSimple({**look, "size": str(_RING)})
    else:
        symbol = QgsFillSymbol.createSimple({"style": "no", "outline_width": "0.25"})
        stripes = {"color": "black", "line_width": "0.3", "distance": "1.2", "angle": "45"}
        threads = {**stripes, "color": "white", "line_width": "0.25", "offset": "0.27"}
        for pattern in threads, stripes:
            symbol.insertSymbolLayer(0, QgsLinePatternFillSymbolLayer.create(pattern))
    for part in symbol.symbolLayers():
        part.setRenderingPass(1)
    return symbol


def _style(rules: Sequence[Rule]) -> Style:
    root = QgsRuleBasedRenderer.Rule(None)
    for test, label, symbol in rules:
        root.appendChild(QgsRuleBasedRenderer.Rule(symbol, filterExp=test, label=label))
    return Style.of(QgsRuleBasedRenderer(root))
