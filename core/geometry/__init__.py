"""Polygons with values, their well-known binary, their outlines and their shared borders."""

from .borders import default_tolerance, shared_borders
from .outlines import densified, noded, thinned
from .points import Points
from .wkb import line_wkb, polygons_from_wkb, segments_wkb
from .zones import Zones

__all__ = [
    "Points",
    "Zones",
    "default_tolerance",
    "densified",
    "line_wkb",
    "noded",
    "polygons_from_wkb",
    "segments_wkb",
    "shared_borders",
    "thinned",
]
