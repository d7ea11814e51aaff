"""The smallest span that some zones or points support, and the cells that a span needs."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from ..geometry import Zones, check_zones
from ..gridding import CELLS_IN_SMALL_ZONE, round_up
from ..support import Floats

# At this many cells to a span, a Gaussian potential on the plane was measured within 0.01% of the
# direct sum's largest value, and an exponential or Pareto one with the default beta within 0.1%.
# A sharper weight does worse: a disc over zones was off by 0.3%, and by 4% beside a dense sliver.
_CELLS_IN_SPAN = 20
# Stands for no span at all: percentiles of infinity are NaN.
_HUGE_AREA = 1e100
# Keeps a width that is round but for the rounding of its area from going up a whole step.
_JUST_UNDER = 1 - 1e-9


def minimum_span(zones: Zones, metres_per_unit: float = 1.0) -> float:
    """The smallest span that these zones support, round in metres.

    Take a typical zone, such that half of the land lies in zones no larger. The span is the side of
    a square of its area, rounded up. Many tiny zones in a town therefore do not shrink it. From
    about there on, other zonings of the same people give the same map, which is the test of
    stability in Grasland and others, Hypercarte Working Paper 1, section II.4.

    metres_per_unit: the length of one coordinate unit.

    Returns the span in the zones' coordinate units.

    >>> from isopleth.core import Zones, minimum_span
    >>> zones = Zones.from_rings([[[(0, 0), (1900, 0), (1900, 1900), (0, 1900)]]], [50])
    >>> minimum_span(zones)
    2000.0
    """
    check_zones(zones)
    areas = np.sort(zones.areas())
    typical_area = areas[np.searchsorted(np.cumsum(areas), areas.sum() / 2)]
    width_in_metres = math.sqrt(typical_area) * metres_per_unit
    return round_up(width_in_metres * _JUST_UNDER) / metres_per_unit


def point_spacing(coordinates: Floats, land_area: float | None = None) -> float:
    """The width of the land that there is for each distinct point; by default, of their box."""
    site_count = len(np.unique(coordinates, axis=0))
    width, height = np.ptp(coordinates, axis=0)
    area = width * height if land_area is None else land_area
    # Points in a row have a box with no area.
    along_a_line = math.hypot(width, height) / site_count
    return max(math.sqrt(area / site_count), along_a_line)


def detail_for(spans: Sequence[float]) -> Floats:
    """The `details` that make `default_cell_size` fine enough for these spans."""
    cell_size = min(spans, default=math.inf) / _CELLS_IN_SPAN
    area = CELLS_IN_SMALL_ZONE * cell_size**2
    return np.array([min(area, _HUGE_AREA)])
