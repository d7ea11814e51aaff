"""Tobler's surface, his density from points, and a field that is smooth in its logarithm."""

from .capacity import Shares, checked_ceiling, checked_maximum, shares_under
from .coast import coastal_cells
from .field import Smoothness, smoothest_field
from .log_field import smooth_densities
from .log_matching import match_log_densities
from .thiessen import thiessen_density, thiessen_surface
from .tobler import (
    DEFAULT_TOLERANCE,
    Boundary,
    Smoother,
    checked_denominator,
    note_levels_kept_from_negative,
    pycnophylactic,
    refuse_negative,
    shore_cells,
)
