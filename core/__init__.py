"""Isopleth's mathematics, on numpy and scipy alone.

The names below are the public interface. The modules behind them are private and may change.
"""

from .cartogram.density import Cartogram, cartogram_density
from .errors import Cancelled, InputError, IsoplethError
from .grid import Grid
from .pycnophylaxis import Boundary, pycnophylactic
from .smoothing.field import Smoothness
from .surface import Surface
from .zones import Zones

__all__ = [
    "Boundary",
    "Cancelled",
    "Cartogram",
    "Grid",
    "InputError",
    "IsoplethError",
    "Smoothness",
    "Surface",
    "Zones",
    "cartogram_density",
    "pycnophylactic",
]
