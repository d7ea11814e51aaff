"""Massey's regularisation of levels, his shape neighbourhoods, and the regions that they form."""

from .curvature import NO_CLASS, Shapes, classify, shape_neighbourhoods
from .polynomials import Configuration, Polynomial, stencils
from .regions import Regions
from .regularisation import (
    ACCURATE_CELLS,
    Outside,
    check_exact_size,
    default_smoothing,
    regularise,
    weights_outside,
)
from .scaling import Variation
from .significance import SIGNIFICANT, ChanceMaps, are_cases, dispersion
from .specks import is_specks, smooth_raster
