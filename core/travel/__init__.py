"""Road graphs, shortest paths, tables of travel costs, and accessibility."""

from .demand_points import Spread, usual_span
from .roads import WALKING, Roads
from .travel import Access, TooFar, Travel, reach_of
