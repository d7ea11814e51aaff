"""The best estimate: a surface smooth in its logarithm, on weights learned from other layers."""

from .best_estimate import Dasymetric, checked_covariates, dasymetric
from .covariates import MOST_CLASSES, Covariate, Kind, of_class_fractions
from .effects import Effect
from .selection import FEWEST_ZONES

__all__ = [
    "FEWEST_ZONES",
    "MOST_CLASSES",
    "Covariate",
    "Dasymetric",
    "Effect",
    "Kind",
    "checked_covariates",
    "dasymetric",
    "of_class_fractions",
]
