"""Massey's regularisation of levels, his shape neighbourhoods, and the regions that they form."""

from .curvature import NO_CLASS, Shapes, classify, shape_neighbourhoods
from .polynomials import Configuration, Polynomial, stencils
from .regions import Regions
from .regularisation import ACCURATE_CELLS, Outside, check_exact_size, default_smoothing, regularise
from .scaling import Variation

__all__ = [
    "ACCURATE_CELLS",
    "NO_CLASS",
    "Configuration",
    "Outside",
    "Polynomial",
    "Regions",
    "Shapes",
    "Variation",
    "check_exact_size",
    "classify",
    "default_smoothing",
    "regularise",
    "shape_neighbourhoods",
    "stencils",
]
