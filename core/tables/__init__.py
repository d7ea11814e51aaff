"""Published tables: matching their ids to zones, and standardising their cases."""

from .columns import as_label, labels_in
from .compound_ids import combine_ids
from .id_columns import find_ids, find_zone_id
from .matching import Matches, match_ids, report_spellings
from .rates.standardisation import Standardised, standardise
from .spellings import UNMATCHED, paired_ids
