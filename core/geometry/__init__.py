"""Polygons with values, their well-known binary, their outlines and their shared borders."""

from .borders import default_tolerance, shared_borders
from .clipping import cut_by_mesh, is_mesh
from .outlines import densified, noded, paired, thinned
from .points import Points
from .wkb import line_from_wkb, line_wkb, multipolygon_wkb, polygons_from_wkb, segments_wkb
from .zones import Zones, box_centres, joined, part_areas, select_or_none, with_vertices

__all__ = [
    "Points",
    "Zones",
    "box_centres",
    "cut_by_mesh",
    "default_tolerance",
    "densified",
    "is_mesh",
    "joined",
    "line_from_wkb",
    "line_wkb",
    "multipolygon_wkb",
    "noded",
    "paired",
    "part_areas",
    "polygons_from_wkb",
    "segments_wkb",
    "select_or_none",
    "shared_borders",
    "thinned",
    "with_vertices",
]
