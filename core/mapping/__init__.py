"""What maps are drawn from: class breaks, isopleth bands, dots and discontinuities."""

from .bands import isopleth_bands
from .breaks import class_breaks, round_breaks
from .discontinuities import discontinuities
from .dots import DotScatterer, dot_counts
from .pixel_dots import scatter_on_pixels
