"""Maps of risk, on which what may be chance is not drawn as a pattern."""

from __future__ import annotations

import numpy as np

from ...core import Risk
from ...core.support import Floats
from ..shared.styles.diverging import ratio_style, ratio_surface_style
from ..shared.styles.labels import Labels
from ..shared.styles.qml import Style
from ..shared.styles.raster_styles import surface_style
from ..shared.styles.vector_styles import graduated_style

# With no evidence of variation, the colours span at least these multiples of the overall rate.
_LEAST_RANGE_DRAWN = 0.5, 1.5
# An overall rate within this factor of 1 is cases over expected cases, perhaps by another standard.
_NEARLY_ONE = 1.5


def labels_of(risk: Risk) -> Labels:
    """Per as many people as suit the overall rate."""
    return Labels.of_rates(np.array([risk.overall_rate]))


def risk_style(risk: Risk) -> Style:
    """The style of the raster of risk."""
    drawn = _drawn_range(risk, risk.risk)
    if is_relative(risk):
        return ratio_surface_style(drawn, least_scale=0 if _has_pattern(risk) else 2)
    return surface_style(drawn, labels_of(risk))


def zones_style(risk: Risk, field: str, values: Floats) -> Style:
    """The style of the zones' risks."""
    if is_relative(risk):
        return ratio_style(field, values)
    return graduated_style(field, values, labels_of(risk), _drawn_range(risk, risk.zone_risks))


def is_relative(risk: Risk) -> bool:
    """Whether the denominator seems to hold expected cases."""
    is_near = 1 / _NEARLY_ONE < risk.overall_rate < _NEARLY_ONE
    return is_near and risk.diagnostics.observed.max() > 1


def _has_pattern(risk: Risk) -> bool:
    """An outlying zone makes the rates vary, though the map does not show it."""
    return risk.varies and not len(risk.unexplained_zones)


def _drawn_range(risk: Risk, values: Floats) -> Floats:
    if _has_pattern(risk):
        return values
    if any(notice.id == "flat-risk" for notice in risk.notices):
        return np.array([risk.overall_rate])
    return np.append(values, risk.overall_rate * np.array(_LEAST_RANGE_DRAWN))
