"""Surfaces put to work: other zones, comparisons, dots, whole numbers and class breaks."""

from .breaks import class_breaks, even_breaks, round_breaks
from .comparison import Accuracy
from .discontinuities import Discontinuities, discontinuities
from .dots import DotScatterer, dot_counts
from .intervals import Rehearsal, intervals
from .pixel_dots import scatter_on_pixels
from .reaggregation import ANY_TARGET, NO_TARGET, Overlay
from .relations import Relations, whole_table
from .splitting import Split, Splitting, split_along, split_counts, surface_by

__all__ = [
    "ANY_TARGET",
    "NO_TARGET",
    "Accuracy",
    "Discontinuities",
    "DotScatterer",
    "Overlay",
    "Rehearsal",
    "Relations",
    "Split",
    "Splitting",
    "class_breaks",
    "discontinuities",
    "dot_counts",
    "even_breaks",
    "intervals",
    "round_breaks",
    "scatter_on_pixels",
    "split_along",
    "split_counts",
    "surface_by",
    "whole_table",
]
