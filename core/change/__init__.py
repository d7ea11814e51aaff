"""Change between two dates whose zones may differ."""

from .change import Change, Dated, annual_growth
from .growth import potential_ratio
from .shared_error import shared_error
