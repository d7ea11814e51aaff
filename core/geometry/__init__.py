"""Polygons with values, their well-known binary, their outlines and their shared borders."""

from .borders import default_tolerance, shared_borders
from .edges import common_scale
from .grouping import compact_blocks, curve_positions, halved
from .outlines import densified, noded, paired, thinned
from .overlay import ANY_TARGET, NO_TARGET, NOISE, Cut
from .points import Points
from .tables import Placed, Projection, Table, check_same_crs, shapes_from_wkb
from .wkb import (
    LINES,
    POINTS,
    POLYGONS,
    line_from_wkb,
    line_wkb,
    multipolygon_wkb,
    polygons_from_wkb,
    segments_wkb,
)
from .zones import (
    Paths,
    Zones,
    any_meets,
    box_centres,
    check_zones,
    in_batches,
    joined,
    part_areas,
    select_or_none,
    with_vertices,
)

__all__ = [
    "ANY_TARGET",
    "LINES",
    "NOISE",
    "NO_TARGET",
    "POINTS",
    "POLYGONS",
    "Cut",
    "Paths",
    "Placed",
    "Points",
    "Projection",
    "Table",
    "Zones",
    "any_meets",
    "box_centres",
    "check_same_crs",
    "check_zones",
    "common_scale",
    "compact_blocks",
    "curve_positions",
    "default_tolerance",
    "densified",
    "halved",
    "in_batches",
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
    "shapes_from_wkb",
    "shared_borders",
    "thinned",
    "with_vertices",
]
