"""Tobler's pycnophylactic surface, its solvers, and his density from points."""

from .field import Smoothness, smoothest_field
from .lattice import laplacian
from .linear import factorise
from .screened import ScreenedField
from .thiessen import thiessen_areas, thiessen_density, thiessen_surface
from .tobler import (
    DEFAULT_TOLERANCE,
    Boundary,
    Smoother,
    checked_denominator,
    pycnophylactic,
    refuse_negative,
)

__all__ = [
    "DEFAULT_TOLERANCE",
    "Boundary",
    "ScreenedField",
    "Smoother",
    "Smoothness",
    "checked_denominator",
    "factorise",
    "laplacian",
    "pycnophylactic",
    "refuse_negative",
    "smoothest_field",
    "thiessen_areas",
    "thiessen_density",
    "thiessen_surface",
]
