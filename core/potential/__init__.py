"""Grasland's potentials: sums of what lies around each place, weighted by distance."""

from .growth import potential_ratio
from .ingredients import MEDIAN, Ingredients
from .measures import Measure, gradient_vectors, potential_density, spaced_places
from .neighbourhood import Decay, Neighbourhood
from .potentials import Potentials
from .roads import WALKING, Roads
from .scales import ZonePotentials
from .sources import Source
from .spans import detail_for, minimum_span, point_spacing
from .sphere import Globe, unit_vectors
from .spread import Spread, usual_span
from .travel import Access, TooFar, Travel, reach_of
