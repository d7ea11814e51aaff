"""Each zone's potentials at several spans, in straight lines or by travel."""

from .profile import ScaleProfile, multiscale
from .variables import Variables
