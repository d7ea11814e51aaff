"""Grasland's potentials: sums of what lies around each place, weighted by distance."""

from .measures import Measure, gradient_vectors, potential_density, ratio, spaced_places
from .neighbourhood import Decay, Neighbourhood
from .potentials import Potentials
from .sources import Source, counts_per_cell, noise_floor
from .spans import detail_for, minimum_span, point_spacing
from .sphere import Globe, unit_vectors
