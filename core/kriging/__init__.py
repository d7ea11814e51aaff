"""Yoo's area-to-point kriging, and Poisson kriging. Within this folder distances are in cells."""

from .analysis import Diagnostics
from .area_to_point import Kriged, Scale, area_to_point_kriging
from .poisson.risk import POISSON_CELL_BUDGETS, Risk, poisson_kriging
from .variogram import Model, Variogram
