"""Gastner's flow-based cartogram, and the density that its Jacobian gives."""

from .density import DEFAULT_AREA_ERROR, Cartogram, cartogram_density
from .projection import area_errors

__all__ = ["DEFAULT_AREA_ERROR", "Cartogram", "area_errors", "cartogram_density"]
