"""The colours, and default styles for rasters."""

from __future__ import annotations

import math
from collections.abc import Sequence
from itertools import count

import numpy as np
from qgis.core import (
    QgsColorRampShader,
    QgsGradientColorRamp,
    QgsGradientStop,
    QgsPalettedRasterRenderer,
    QgsRasterShader,
    QgsSingleBandPseudoColorRenderer,
)
from qgis.PyQt.QtGui import QColor

from ....core.gridding import Window
from ....core.mapping import round_breaks
from ....core.support import Floats
from .labels import PLAIN, Labels
from .qml import Style

# Both run evenly in lightness, so they read in grey and with any colour vision.
_SEQUENTIAL = "#fdf5d2", "#fde295", "#f9a85b", "#e3604a", "#a82a5b", "#5a1560", "#1d0b3a"
_DIVERGING = "#17457e", "#5f9fcb", "#f7f5f0", "#e8925c", "#8c1d2c"
_SURFACE_CLASSES, _MOST_SURFACE_CLASSES = 10, 12
_CELLS_SAMPLED = 500_000
_PROBABILITIES = [0.01, 0.05, 0.2, 0.8, 0.95, 0.99]
# Land that holds under this share of the people gets one class, not half of the colours.
_LEAST_SHARE_CLASSED = 0.005

Category = tuple[object, str, QColor]
"""A value, its label and its colour."""


def colour_ramp(signed: bool) -> QgsGradientColorRamp:
    """Light to dark, or blue through white to red."""
    return _ramp_through([QColor(name) for name in (_DIVERGING if signed else _SEQUENTIAL)])


def _ramp_through(colours: list[QColor]) -> QgsGradientColorRamp:
    first, middle, last = colours[0], colours[1:-1], colours[-1]
    stops = [QgsGradientStop((n + 1) / (len(middle) + 1), c) for n, c in enumerate(middle)]
    return QgsGradientColorRamp(first, last, False, stops)


def class_colours(levels: list[float]) -> list[QColor]:
    """A colour for each rising level, by rank, with white at zero if some are negative."""
    below, above = sum(level < 0 for level in levels), sum(level > 0 for level in levels)
    if not below:
        positions = np.linspace(0, 1, len(levels)) if len(levels) > 1 else [0.3]
    else:
        ranks = [*range(-below, 0), *[0] * (len(levels) - below - above), *range(1, above + 1)]
        positions = 0.5 + np.array(ranks) / (2 * max(below, above))
    ramp = colour_ramp(signed=below > 0)
    return [ramp.color(float(position)) for position in positions]


class Sample:
    """Enough of a raster's values to style it by, taken as its tiles go by."""

    def __init__(self, filled_cells: int) -> None:
        self._step = max(math.isqrt(filled_cells // _CELLS_SAMPLED), 1)
        self._found: list[Floats] = []
        self._ends: list[float] = []

    def seen(self, window: Window, values: Floats) -> Floats:
        """Take some of a tile's values, and hand them all back."""
        step = self._step
        some = values[-window.top % step :: step, -window.left % step :: step]
        self._found.append(some[~np.isnan(some)])
        self._ends += np.fmin.reduce(values, axis=None), np.fmax.reduce(values, axis=None)
        return values

    @property
    def values(self) -> Floats:
        """With the lowest and the highest of all."""
        return np.concatenate([*self._found, [np.nanmin(self._ends), np.nanmax(self._ends)]])


def classes_between(breaks: list[float], labels: Labels, values: Floats) -> list[Category]:
    """A numbered class between each two breaks, and an open-ended one beyond each end."""
    # Only the sign and the order of these matter to the colours.
    middles = [1.0]
    if breaks:
        middles = [breaks[0], *(np.add(breaks[1:], breaks[:-1]) / 2), breaks[-1] or 1.0]
    return list(zip(range(len(middles)), labels.of_classes(breaks, values), class_colours(middles)))


def surface_style(values: Floats, labels: Labels = PLAIN) -> Style:
    """Classes between round breaks that follow the skew of these values."""
    known = values[np.isfinite(values)] if np.isfinite(values).any() else np.zeros(1)
    levels = round_breaks(known, _SURFACE_CLASSES, _LEAST_SHARE_CLASSED)
    if len(levels) > _MOST_SURFACE_CLASSES + 1:
        # A round step can be far shorter than the one that was asked for.
        levels = round_breaks(known, 2 * _SURFACE_CLASSES // 3, _LEAST_SHARE_CLASSED)
    breaks = [level for level in levels if known.min() < level < known.max()]
    if 0 in breaks[1:-1]:
        # The class around zero is then white.
        breaks.remove(0)
    return banded_style(breaks, classes_between(breaks, labels, known))


def diverging_surface_style(breaks: list[float], labels: Labels) -> Style:
    """Blue to red, with a pale class between the middle two breaks."""
    colours = class_colours(list(range(-(len(breaks) // 2), len(breaks) // 2 + 1)))
    return banded_style(breaks, list(zip(count(), labels.of_classes(breaks), colours)))


def probability_style() -> Style:
    """Pale while a probability is inconclusive, and blue or red as it nears 0 or 1."""
    return diverging_surface_style(_PROBABILITIES, Labels("%", 100))


def classes_style(classes: Sequence[tuple[int, str, QColor]]) -> Style:
    """A label and a colour for each value of a raster of classes."""
    entries = [QgsPalettedRasterRenderer.Class(n, colour, label) for n, label, colour in classes]
    return Style.of(QgsPalettedRasterRenderer(None, 1, entries))


def banded_style(breaks: list[float], classes: Sequence[Category]) -> Style:
    """A raster in flat colours. QGIS's legend for a blend is linear, and labels only its ends."""
    ends = (breaks[0], breaks[-1]) if breaks else (0.0, 1.0)
    # QGIS takes its colours from the ramp when a user classes the raster anew.
    colours = (
        _ramp_through([colour for _, _, colour in classes]) if breaks else colour_ramp(signed=False)
    )
    ramp = QgsColorRampShader(*ends, colours, QgsColorRampShader.Type.Discrete)
    # QGIS puts a value that is on a limit in the class below, and our labels in the one above.
    limits = [*(level - hair(level) for level in breaks), math.inf]
    items = zip(limits, classes)
    ramp.setColorRampItemList(
        [QgsColorRampShader.ColorRampItem(top, colour, label) for top, (_, label, colour) in items]
    )
    shader = QgsRasterShader()
    shader.setRasterShaderFunction(ramp)
    renderer = QgsSingleBandPseudoColorRenderer(None, 1)
    renderer.setClassificationMin(ends[0])
    renderer.setClassificationMax(ends[1])
    renderer.setShader(shader)
    return Style.of(renderer)


def hair(value: float) -> float:
    """A step that no one sees, and that still survives the 15 decimals of a project file."""
    return max(1e-12 * abs(value), 1e-14)
