"""Maps that diverge from a neutral class, and fade whatever could be chance."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from qgis.core import QgsExpression, QgsRuleBasedRenderer
from qgis.PyQt.QtGui import QColor

from ....core.support import Floats
from ..support.text import tr
from .labels import PLAIN, Labels
from .qml import Style
from .raster_styles import class_colours, diverging_surface_style
from .vector_styles import NO_DATA_GREY, fill_symbol

# Greyed and pale, so that no faded class passes for a small difference that is clear.
_FADED_BELOW, _FADED_ABOVE = "#dde3e9", "#ece1dc"
# A yellow, which is neither a side of the scale nor the grey of missing data.
_UNTESTED = "#f5efc0"
# Round ratios that lie about as far below 1 as above it, from the narrowest scale to the widest.
_RATIO_SCALES = (
    [0.8, 0.9, 0.95, 1.05, 1.1, 1.25],
    [0.67, 0.8, 0.9, 1.1, 1.25, 1.5],
    [0.5, 0.67, 0.9, 1.1, 1.5, 2.0],
    [0.25, 0.5, 0.8, 1.25, 2.0, 4.0],
)
# A scale's ends hold this share of the values.
_PERCENT_WITHIN = 90


class Significance(NamedTuple):
    """An expression for what is clear, and the labels for what is not, above and below.

    `untested` labels the values for which the expression is NULL, if there are any.
    """

    is_clear: str
    above: str
    below: str
    untested: str = ""


def diverging_style(
    value: str, breaks: list[float], labels: Labels, significance: Significance | None, no_data: str
) -> Style:
    """Classes of an expression. `no_data` labels its NULLs.

    An even number of breaks leaves a neutral class in the middle, which is never faded.
    """
    root, side = QgsRuleBasedRenderer.Rule(None), len(breaks) // 2

    def add(test: str, label: str, colour: QColor) -> None:
        root.appendChild(
            QgsRuleBasedRenderer.Rule(fill_symbol(colour), filterExp=test, label=label)
        )

    has_neutral = len(breaks) % 2 == 0
    colours = class_colours(np.sign(np.arange(len(breaks) + 1) - len(breaks) / 2).tolist())
    classes = zip([None, *breaks], [*breaks, None], labels.of_classes(breaks), colours)
    for low, high, label, colour in classes:
        tests = [f"{value} >= {low!r}"] * (low is not None)
        tests += [f"{value} < {high!r}"] * (high is not None)
        if significance and not (has_neutral and high == breaks[side]):
            tests.append(significance.is_clear)
        add(" AND ".join(tests), label, colour)
    if significance:
        unclear = f"NOT {significance.is_clear}"
        below, above = breaks[side - has_neutral], breaks[side]
        add(f"{value} < {below!r} AND {unclear}", significance.below, QColor(_FADED_BELOW))
        add(f"{value} >= {above!r} AND {unclear}", significance.above, QColor(_FADED_ABOVE))
        if significance.untested:
            is_untested = f"{value} IS NOT NULL AND {significance.is_clear} IS NULL"
            add(is_untested, significance.untested, QColor(_UNTESTED))
    if no_data:
        add(f"{value} IS NULL", no_data, QColor(NO_DATA_GREY))
    return Style.of(QgsRuleBasedRenderer(root))


def ratio_style(
    field: str, ratios: Floats, is_clear: str = "", has_untested: bool = False
) -> Style:
    """Polygons by a ratio to what was expected. They are faded unless `is_clear`, if given."""
    significance = Significance(
        is_clear,
        tr("higher, could be chance"),
        tr("lower, could be chance"),
        tr("not tested") if has_untested else "",
    )
    breaks = _ratio_breaks(ratios)
    return diverging_style(
        QgsExpression.quotedColumnRef(field),
        [*breaks[:2], 1.0, *breaks[-2:]] if is_clear else breaks,
        PLAIN,
        significance if is_clear else None,
        tr("no data") if np.isnan(ratios).any() else "",
    )


def ratio_surface_style(ratios: Floats, least_scale: int = 0) -> Style:
    """A raster that is white at 1."""
    return diverging_surface_style(_ratio_breaks(ratios, least_scale), PLAIN)


def are_ratio_breaks(breaks: list[float]) -> bool:
    """Whether a raster with these is drawn as a ratio."""
    return [round(each, 6) for each in breaks] in _RATIO_SCALES


def _ratio_breaks(ratios: Floats, least_scale: int = 0) -> list[float]:
    positive = ratios[np.isfinite(ratios) & (ratios > 0)]
    reach = np.percentile(np.abs(np.log(positive)), _PERCENT_WITHIN) if len(positive) else 0.0
    wide_enough = (scale for scale in _RATIO_SCALES[least_scale:] if np.log(scale[-1]) >= reach)
    return next(wide_enough, _RATIO_SCALES[-1])
