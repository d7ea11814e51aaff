"""Published tables: matching their ids to zones, and standardising their cases."""

from .matching import Matches, match_ids
from .standardisation import Standardised, standardise
