"""The colours, and default styles for rasters."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np
from qgis.core import (
    QgsColorRampLegendNodeSettings,
    QgsColorRampShader,
    QgsGradientColorRamp,
    QgsGradientStop,
    QgsPalettedRasterRenderer,
    QgsRasterShader,
    QgsSingleBandPseudoColorRenderer,
)
from qgis.PyQt.QtGui import QColor

from ....core.gridding import Window
from ....core.support import Floats
from ....core.uses import round_breaks
from ..support.text import tr
from .labels import PLAIN, Labels
from .qml import Style

# Both run evenly in lightness, so they read in grey and with any colour vision.
_SEQUENTIAL = "#fffbe0", "#fde295", "#f9a85b", "#e3604a", "#a82a5b", "#5a1560", "#1d0b3a"
_DIVERGING = "#17457e", "#5f9fcb", "#f7f5f0", "#e8925c", "#8c1d2c"
_SURFACE_CLASSES = 9
_CELLS_SAMPLED = 500_000
# Each probability's place along the diverging colours.
_PROBABILITY_STOPS = {0.01: 0.0, 0.05: 0.2, 0.2: 0.42, 0.5: 0.5, 0.8: 0.58, 0.95: 0.8, 0.99: 1.0}


def colour_ramp(signed: bool) -> QgsGradientColorRamp:
    """Light to dark, or blue through white to red."""
    first, *middle, last = (QColor(name) for name in (_DIVERGING if signed else _SEQUENTIAL))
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


def surface_style(values: Floats, labels: Labels = PLAIN) -> Style:
    """Continuous colour between round stops that follow the skew of these values."""
    levels = round_breaks(values, _SURFACE_CLASSES)
    return stops_style(levels, class_colours(levels), labels, bool((values < levels[0]).any()))


def probability_style() -> Style:
    """Pale while a probability is in doubt, and blue or red as it nears 0 or 1."""
    ramp = colour_ramp(signed=True)
    colours = [ramp.color(position) for position in _PROBABILITY_STOPS.values()]
    return stops_style(list(_PROBABILITY_STOPS), colours, Labels("%", 100), True)


def classes_style(classes: Sequence[tuple[int, str, QColor]]) -> Style:
    """A label and a colour for each value of a raster of classes."""
    entries = [QgsPalettedRasterRenderer.Class(n, colour, label) for n, label, colour in classes]
    return Style.of(QgsPalettedRasterRenderer(None, 1, entries))


def stops_style(
    levels: list[float], colours: list[QColor], labels: Labels, is_open_below: bool
) -> Style:
    """Continuous colour between these levels, with a legend entry for each."""
    texts = [labels.at(level) for level in levels]
    if len(levels) > 1:
        texts[-1] = labels.over(levels[-1])
        if is_open_below:
            texts[0] = tr("{upper} and under").format(upper=texts[0])
    ramp = QgsColorRampShader(levels[0], levels[-1], colour_ramp(signed=levels[0] < 0))
    ramp.setColorRampItemList(list(map(QgsColorRampShader.ColorRampItem, levels, colours, texts)))
    # A continuous legend is linear, and would show little but the top colour.
    legend = QgsColorRampLegendNodeSettings()
    legend.setUseContinuousLegend(False)
    ramp.setLegendSettings(legend)
    shader = QgsRasterShader()
    shader.setRasterShaderFunction(ramp)
    renderer = QgsSingleBandPseudoColorRenderer(None, 1)
    renderer.setClassificationMin(levels[0])
    renderer.setClassificationMax(levels[-1])
    renderer.setShader(shader)
    return Style.of(renderer)
