"""Road graphs, shortest paths, tables of travel costs, and accessibility."""

from .accessibility import access
from .catchments import Catchments
from .matrix import Journeys, TravelTimes
from .modes import TravelMode
from .network import RoadNetwork
from .places import Places, are_near
from .roads import WALKING, Roads
from .routers import Router, advising_a_shorter_span, default_minutes
from .travel import Access, Travel, reach_of
