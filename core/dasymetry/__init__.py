"""The best estimate: a surface smooth in its logarithm, on weights learned from other layers."""

from .best_estimate import (
    Dasymetric,
    Homes,
    checked_covariates,
    dasymetric,
    homes_of,
    weights_within_pixels,
)
from .buildings import Buildings, floors_of
from .covariates import MOST_CLASSES, Covariate, Kind, of_buildings, of_class_fractions
from .effects import Effect
from .legends import LEGEND_TITLES, Clues, Legend, known_classes
from .selection import FEWEST_ZONES
