"""Grasland's potentials: sums of what lies around each place, weighted by distance."""

from .georeference import Georeference
from .maps import grid_for_spans, potential_maps
from .measures import potential_density, ratio
from .neighbourhood import Decay, Neighbourhood
from .potentials import Potentials
from .sources import counts_per_cell, noise_floor
from .spans import Spans, detail_for, length, minimum_span, report_minimum_span, spans_or_default
from .sphere import Globe, unit_vectors
