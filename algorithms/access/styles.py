"""The map of supply per person, which is red where people are short."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsExpression
from qgis.PyQt.QtGui import QColor

from ...core.support import Floats
from ..shared.styles.labels import Labels
from ..shared.styles.qml import Style
from ..shared.styles.raster_styles import Category, class_colours
from ..shared.styles.vector_styles import NO_DATA_GREY, fill_style
from ..shared.support.text import tr

# Over the supply per person of the whole map.
_MULTIPLES = 0.25, 0.5, 0.8, 1.25, 2, 4
_NOTHING = "#2b0a12"


def shortage_style(field: str, values: Floats, overall: float) -> Style:
    """White around the `overall` supply per person."""
    breaks = [float(f"{overall * multiple:.2g}") for multiple in _MULTIPLES]
    labels = Labels.of_rates(np.array([overall])).of_classes(breaks)
    labels[len(breaks) // 2] = tr("{span} (usual)").format(span=labels[len(breaks) // 2])
    colours = class_colours(list(range(-3, 4)))[::-1]
    classes: list[Category] = list(zip(range(1, len(labels) + 1), labels, colours))
    if (values == 0).any():
        classes.insert(0, (0, tr("nothing in reach"), QColor(_NOTHING)))
    if np.isnan(values).any():
        classes.append((-1, tr("no data"), QColor(NO_DATA_GREY)))
    column = QgsExpression.quotedColumnRef(field)
    steps = " ".join(f"WHEN {column} < {level!r} THEN {n}" for n, level in enumerate(breaks, 1))
    cases = f"WHEN {column} IS NULL THEN -1 WHEN {column} = 0 THEN 0 {steps} ELSE {len(labels)}"
    return fill_style(f"CASE {cases} END", classes)
