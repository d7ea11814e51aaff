"""Areal interpolation: counts moved between zonings, with their margins and uncertainty."""

from .bins import Bins
from .comparison import Accuracy
from .intersection import locator
from .intervals import Rehearsal, intervals
from .margins import named_estimate, paired_margins
from .pieces import Overlay
from .reaggregation import Reaggregated, reaggregate, typed_columns
from .rounding import round_to_total
from .splitting import METHOD_TITLES, Method, guide_for, split_counts
