"""Change between two dates whose zones may differ."""

from .change import Change, change
