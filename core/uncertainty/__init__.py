"""The simulated model of where people live within a zone, from which intervals are drawn."""

from .calibration import Dispersion, IntervalCalibration
from .shares import ShareDraws
from .variates import DRAWS, bounds_of, bounds_of_known, map_ranks, normal_variates, survey_errors
