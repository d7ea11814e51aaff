"""Surfaces put to work: other zones, comparisons, dots, whole numbers and class breaks."""

from . import notices
from .breaks import class_breaks, even_breaks, round_breaks
from .comparison import Accuracy
from .discontinuities import Discontinuities, discontinuities
from .dots import DotScatterer, dot_counts
from .intersection import locator
from .intervals import Rehearsal, intervals
from .pieces import Overlay
from .pixel_dots import scatter_on_pixels
from .reaggregation import Reaggregated, reaggregate, typed_columns
from .splitting import METHOD_TITLES, Method, Split, guide_for, split_counts
