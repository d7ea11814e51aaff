"""Counts put to work: joins, other zones, change, dots, whole numbers and class breaks."""

from . import notices
from .bins import Bins
from .breaks import class_breaks, count_breaks, even_breaks, round_breaks
from .change import Change, Dated, annual_growth
from .comparison import Accuracy
from .discontinuities import Discontinuities, discontinuities
from .dots import DotScatterer, dot_counts
from .intersection import locator
from .intervals import Rehearsal, intervals
from .margins import named_estimate, paired_margins
from .matching import UNMATCHED, Matches, Slack, match_ids
from .pieces import Overlay
from .pixel_dots import scatter_on_pixels
from .reaggregation import Reaggregated, reaggregate, typed_columns
from .shared_error import shared_error
from .splitting import METHOD_TITLES, Method, guide_for, split_counts
from .standardisation import Standardised, standardised
from .tallies import Tallies
