"""Isopleth's mathematics, on numpy and scipy alone.

The names below are the public interface. The modules behind them are private and may change.
"""

from .cartogram.density import Cartogram, cartogram_density
from .curvature import Configuration, Polynomial, Shapes, shape_neighbourhoods
from .errors import Cancelled, InputError, IsoplethError
from .grid import Grid
from .kriging.analysis import Diagnostics
from .kriging.area_to_point import Kriged, area_to_point_kriging
from .kriging.poisson import Risk, poisson_kriging
from .kriging.variogram import Model, Variogram
from .potential.neighbourhood import Decay, Neighbourhood
from .potential.potentials import Potentials, minimum_span
from .potential.sources import Points
from .potential.sphere import Globe
from .pycnophylaxis import Boundary, pycnophylactic
from .regularisation import Outside, regularise
from .smoothing.field import Smoothness
from .surface import Surface
from .zones import Zones

__all__ = [
    "Boundary",
    "Cancelled",
    "Cartogram",
    "Configuration",
    "Decay",
    "Diagnostics",
    "Globe",
    "Grid",
    "InputError",
    "IsoplethError",
    "Kriged",
    "Model",
    "Neighbourhood",
    "Outside",
    "Points",
    "Polynomial",
    "Potentials",
    "Risk",
    "Shapes",
    "Smoothness",
    "Surface",
    "Variogram",
    "Zones",
    "area_to_point_kriging",
    "cartogram_density",
    "minimum_span",
    "poisson_kriging",
    "pycnophylactic",
    "regularise",
    "shape_neighbourhoods",
]
