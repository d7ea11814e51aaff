"""The maps of change, which diverge from a neutral class."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsExpression, QgsRuleBasedRenderer
from qgis.PyQt.QtGui import QColor

from ...core.gridding import round_up
from ...core.support import Floats
from ..shared.support.text import tr
from ..shared.writing.labels import Labels
from ..shared.writing.qml import Style
from ..shared.writing.styles import class_colours, stops_style
from ..shared.writing.vector_styles import NO_DATA_GREY, fill_symbol

_PERCENT = Labels("%")
# In percent, the widest that the neutral class reaches either way.
_MOST_NEUTRAL = 2.0
# Greyed and pale, so that no faded class passes for a small change that is clear.
_FADED_FALL, _FADED_RISE = "#dde3e9", "#ece1dc"


def change_style(names: dict[str, str], percents: Floats, has_nulls: bool) -> Style:
    """Classes of the percentage where it is clear. `names` has the fields as they were stored."""
    change, lower, upper, percent = (
        QgsExpression.quotedColumnRef(names[each])
        for each in ("change", "change_lo", "change_hi", "change_pct")
    )
    steps = _steps(percents)
    breaks = [*(-step for step in reversed(steps)), *steps]
    # Growth from nothing has no percentage, and belongs to the top class.
    value = f"coalesce({percent}, if({change} > 0, {steps[-1]!r}, 0 * {change}))"
    is_clear, root = f"({lower} > 0 OR {upper} < 0)", QgsRuleBasedRenderer.Rule(None)

    def add(test: str, label: str, colour: QColor) -> None:
        root.appendChild(
            QgsRuleBasedRenderer.Rule(fill_symbol(colour), filterExp=test, label=label)
        )

    colours = class_colours([*breaks[: len(steps)], 0.0, *steps])
    classes = zip([None, *breaks], [*breaks, None], _PERCENT.of_classes(breaks), colours)
    for low, high, label, colour in reversed(list(classes)):
        tests = [f"{value} >= {low!r}"] * (low is not None)
        tests += [f"{value} < {high!r}"] * (high is not None)
        add(" AND ".join(tests + [is_clear] * (high != steps[0])), label, colour)
    add(f"{value} >= {steps[0]!r} AND NOT {is_clear}", tr("rise, not clear"), QColor(_FADED_RISE))
    add(f"{value} < {-steps[0]!r} AND NOT {is_clear}", tr("fall, not clear"), QColor(_FADED_FALL))
    if has_nulls:
        add(f"{change} IS NULL", tr("not compared"), QColor(NO_DATA_GREY))
    return Style.of(QgsRuleBasedRenderer(root))


def growth_style(percents: Floats) -> Style:
    """A surface that is white at 0, and alike on both sides of it."""
    steps = _steps(percents)[1:]
    levels = [*(-step for step in reversed(steps)), 0.0, *steps]
    return stops_style(levels, class_colours(levels), _PERCENT, is_open_below=True)


def _steps(percents: Floats) -> list[float]:
    """Round sizes of change: a negligible one, a usual one and a large one."""
    sizes = np.abs(percents[np.isfinite(percents)])
    sizes = sizes[sizes > 1e-6]
    usual, large = map(round_up, np.percentile(sizes, [40, 90])) if len(sizes) else (5.0, 20.0)
    return [min(round_up(usual / 5), _MOST_NEUTRAL), usual, max(large, round_up(2 * usual))]
