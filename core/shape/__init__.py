"""Massey's regularisation of levels, his shape neighbourhoods, and the regions that they form."""

from .choropleth import Regularisation, regularise_choropleth
from .curvature import Shapes, shape_neighbourhoods
from .large_rasters import classify_raster
from .polynomials import Configuration, Polynomial
from .regionalisation import Regionalised, regionalise
from .regions import NO_CLASS
from .regularisation import Outside, regularise
