"""Origin-destination matrices: a router's table of travel times, matched and checked."""

from .journeys import Journeys
from .travel_times import TravelTimes
