"""Gastner's flow-based cartogram, and the density that its Jacobian gives."""

from .density import Cartogram, cartogram_density, cartogram_surface
from .paths import carry_geometries
