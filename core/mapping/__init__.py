"""What maps are drawn from: class breaks, dots, discontinuities and totals by region."""

from .breaks import class_breaks, count_breaks, even_breaks, round_breaks
from .discontinuities import Discontinuities, discontinuities
from .dots import DotScatterer, dot_counts
from .pixel_dots import scatter_on_pixels
