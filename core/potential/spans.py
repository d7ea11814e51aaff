"""The smallest span that some zones or points support, and the cells that a span needs."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from ..geometry import Zones
from ..gridding import CELLS_IN_SMALL_ZONE, round_up
from ..support import Floats

# At this many cells to a span, a potential is well within 0.1% of the direct sum.
_CELLS_IN_SPAN = 20
# Stands for no span at all: percentiles of infinity are NaN.
_HUGE_AREA = 1e100


def minimum_span(zones: Zones, metres_per_unit: float = 1.0) -> float:
    """The smallest span that these zones support, round in metres.

    It is the width of the median zone by area. From about there on, other zonings of the same
    people give the same map, which is the paper's test of stability.
    """
    areas = np.sort(zones.areas())
    typical = areas[np.searchsorted(np.cumsum(areas), areas.sum() / 2)]
    return round_up(math.sqrt(typical) * metres_per_unit * (1 - 1e-9)) / metres_per_unit


def point_spacing(coordinates: Floats, land_area: float | None = None) -> float:
    """The width of the land that there is for each distinct point; by default, of their box."""
    sites = len(np.unique(coordinates, axis=0))
    width, height = np.ptp(coordinates, axis=0)
    area = width * height if land_area is None else land_area
    along_a_line = math.hypot(width, height) / sites
    return max(math.sqrt(area / sites), along_a_line)


def detail_for(spans: Sequence[float]) -> Floats:
    """The `details` that make `default_cell_size` fine enough for these spans."""
    cell_size = min(spans, default=math.inf) / _CELLS_IN_SPAN
    return np.array([min(CELLS_IN_SMALL_ZONE * cell_size**2, _HUGE_AREA)])
