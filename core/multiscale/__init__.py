"""Each zone's potentials at several spans, in straight lines or by travel."""

from .ingredients import MEDIAN, Ingredients
from .scales import ZonePotentials
