"""Published tables: matching their ids to zones, and standardising their cases."""

from .matching import UNMATCHED, Matches, Slack, match_ids
from .standardisation import Standardised, standardised
