"""Default styles."""

from __future__ import annotations

import numpy as np
from qgis.core import (
    QgsColorRampLegendNodeSettings,
    QgsColorRampShader,
    QgsGradientColorRamp,
    QgsGradientStop,
    QgsRasterLayer,
    QgsRasterShader,
    QgsSingleBandPseudoColorRenderer,
)
from qgis.PyQt.QtGui import QColor

from ....core.support import Floats
from ....core.uses import round_breaks
from ..text import amount
from .canvas import Style

# Both run evenly in lightness, so they read in grey and with any colour vision.
_SEQUENTIAL = "#fffbe0", "#fde295", "#f9a85b", "#e3604a", "#a82a5b", "#5a1560", "#1d0b3a"
_DIVERGING = "#17457e", "#5f9fcb", "#f7f5f0", "#e8925c", "#8c1d2c"
_SURFACE_CLASSES = 9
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


def surface_style(values: Floats) -> Style:
    """Continuous colour between round stops that follow the skew of these values."""
    return levels_style(round_breaks(values, _SURFACE_CLASSES))


def probability_style() -> Style:
    """Pale while a probability is in doubt, and blue or red as it nears 0 or 1."""
    ramp = colour_ramp(signed=True)
    colours = [ramp.color(position) for position in _PROBABILITY_STOPS.values()]
    return levels_style(list(_PROBABILITY_STOPS), colours)


def levels_style(levels: list[float], colours: list[QColor] | None = None) -> Style:
    """Continuous colour between these stops."""

    def apply(layer: QgsRasterLayer) -> None:
        ramp = QgsColorRampShader(levels[0], levels[-1], colour_ramp(signed=levels[0] < 0))
        ramp.setColorRampItemList(
            [
                QgsColorRampShader.ColorRampItem(level, colour, amount(level))
                for level, colour in zip(levels, colours or class_colours(levels))
            ]
        )
        # A continuous legend is linear, and would show little but the top colour.
        legend = QgsColorRampLegendNodeSettings()
        legend.setUseContinuousLegend(False)
        ramp.setLegendSettings(legend)
        shader = QgsRasterShader()
        shader.setRasterShaderFunction(ramp)
        renderer = QgsSingleBandPseudoColorRenderer(layer.dataProvider(), 1)
        renderer.setClassificationMin(levels[0])
        renderer.setClassificationMax(levels[-1])
        renderer.setShader(shader)
        layer.setRenderer(renderer)

    return apply
