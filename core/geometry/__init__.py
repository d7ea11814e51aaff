"""Polygons with values, their well-known binary, their outlines and their shared borders."""

from .borders import default_tolerance, shared_borders
from .outlines import densified, noded, thinned
from .wkb import polygons_from_wkb
from .zones import Zones

__all__ = [
    "Zones",
    "default_tolerance",
    "densified",
    "noded",
    "polygons_from_wkb",
    "shared_borders",
    "thinned",
]
