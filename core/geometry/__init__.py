"""Polygons with values, their well-known binary, their outlines and their shared borders."""

from .borders import default_tolerance, shared_borders
from .edges import common_scale
from .frames import (
    Attributes,
    Describe,
    buffered,
    check_same_crs,
    describe_rows,
    describe_zones,
    is_frame,
    is_name,
    metres_in_unit,
    no_overlap,
)
from .grouping import compact_blocks, curve_positions, halved
from .longitudes import zones_in_turn
from .outlines import densified, noded, paired, thinned
from .overlay import ANY_TARGET, NO_TARGET, NOISE, Cut
from .points import Points, point_spacing
from .stacking import Stack, stacked
from .tables import Projection, Table
from .wkb import (
    LINES,
    POINTS,
    POLYGONS,
    line_from_wkb,
    line_wkb,
    multipolygon_wkb,
    parts_from_wkb,
    polygons_from_wkb,
    segments_wkb,
)
from .zones import (
    Bounds,
    Paths,
    Placed,
    Zones,
    box_centres,
    check_zones,
    each_part,
    in_batches,
    joined,
    meet,
    meeting,
    select_or_none,
    shapes_from_wkb,
    with_vertices,
)
