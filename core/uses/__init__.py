"""Surfaces put to work: other zones, comparisons, dots, whole numbers and class breaks."""

from . import notices
from .breaks import class_breaks, even_breaks, round_breaks
from .comparison import Accuracy
from .discontinuities import Discontinuities, discontinuities
from .dots import DotScatterer, dot_counts
from .intervals import Rehearsal, intervals
from .pieces import Overlay
from .pixel_dots import scatter_on_pixels
from .reaggregation import Reaggregated, reaggregate, typed_columns
from .splitting import METHOD_TITLES, Method, Split, split_counts, surface_by

__all__ = [
    "METHOD_TITLES",
    "Accuracy",
    "Discontinuities",
    "DotScatterer",
    "Method",
    "Overlay",
    "Reaggregated",
    "Rehearsal",
    "Split",
    "class_breaks",
    "discontinuities",
    "dot_counts",
    "even_breaks",
    "intervals",
    "notices",
    "reaggregate",
    "round_breaks",
    "scatter_on_pixels",
    "split_counts",
    "surface_by",
    "typed_columns",
]
