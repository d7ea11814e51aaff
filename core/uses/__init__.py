"""Surfaces put to work: other zones, comparisons, dots, whole numbers and class breaks."""

from .breaks import class_breaks, even_breaks, round_breaks
from .dots import DotScatterer, dot_counts
from .reaggregation import ANY_TARGET, NO_TARGET, Accuracy, Overlay

__all__ = [
    "ANY_TARGET",
    "NO_TARGET",
    "Accuracy",
    "DotScatterer",
    "Overlay",
    "class_breaks",
    "dot_counts",
    "even_breaks",
    "round_breaks",
]
