"""The best estimate: a surface smooth in its logarithm, on weights learned from other layers."""

from .buildings import Buildings, Coded, floors_of, footprint_areas
from .covariates import (
    MOST_CLASSES,
    Covariate,
    Kind,
    laid_on,
    of_buildings,
    of_class_fractions,
    water_classes,
)
from .dasymetric_surface import Dasymetric, checked_covariates, dasymetric, on_own_grid
from .effects import Effect
from .estimate import MOST_TOWNS, Estimate
from .legends import LEGEND_TITLES, Clues, Legend, known_classes
from .patches import first_grid
from .scene import GivenWeights, Scene, fixed_weights
from .selection import FEWEST_ZONES
from .tiling import TiledSurface
