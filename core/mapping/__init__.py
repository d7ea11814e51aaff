"""What maps are drawn from: class breaks, isopleth bands, dots and discontinuities."""

from .bands import IsoplethBands
from .breaks import class_breaks, round_breaks
from .discontinuities import discontinuities
from .dot_density import MAX_DOTS, DotSurfaces, dot_density
from .dots import DotScatterer, dot_counts
