"""Grasland's potentials: sums of what lies around each place, weighted by distance."""

from .neighbourhood import Decay, Neighbourhood
from .potentials import Potentials, minimum_span, noise_floor, ratio
from .sources import Points, Source
from .sphere import Globe, unit_vectors

__all__ = [
    "Decay",
    "Globe",
    "Neighbourhood",
    "Points",
    "Potentials",
    "Source",
    "minimum_span",
    "noise_floor",
    "ratio",
    "unit_vectors",
]
