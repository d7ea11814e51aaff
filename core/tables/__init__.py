"""Published tables: matching their ids to zones, and standardising their cases."""

from .accessibility import access
from .matching import Matches, match_ids
from .standardisation import Standardised, standardise
from .travel_times import TravelTimes
