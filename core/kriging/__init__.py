"""Yoo's area-to-point kriging, and Poisson kriging. Within this folder distances are in cells."""

from .analysis import Diagnostics
from .area_to_point import Kriged, Scale, area_to_point_kriging
from .poisson import Risk, poisson_kriging
from .validation import cross_validation
from .variogram import Model, Variogram
