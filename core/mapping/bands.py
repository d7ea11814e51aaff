"""Isopleth bands: their breaks, their limits, and the area and the count within each."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from ..geometry import Zones
from ..gridding import Grid, cover
from ..support import Floats
from .breaks import class_breaks

Contourer = Callable[[list[float]], dict[int, bytes]]
"""Gives the polygon of each class that occurs between these breaks, as well-known binary.

Class k lies from break k - 1 up to break k. Coordinates are the column and minus the row.
"""


@dataclass(frozen=True, eq=False)
class Band:
    """One class. `area` is in the units of the cells' areas, and `count` is None if unknown."""

    index: int
    polygon: bytes
    lower: float
    upper: float
    area: float
    count: float | None


def isopleth_bands(
    values: Floats,
    contour: Contourer,
    breaks: Sequence[float],
    classes: int,
    cell_areas: Floats | float,
    counts: Floats | None,
) -> tuple[list[float], list[Band]]:
    """The breaks, and the bands that occur. With no `breaks`, round ones make so many classes.

    A cell's area and count are shared among the bands by how much of it each one covers.
    """
    levels = list(breaks) or class_breaks(values, classes)
    limits = [float(np.nanmin(values)), *levels, float(np.nanmax(values))]
    polygons = contour(levels)
    zones = Zones.from_wkb(polygons.values(), np.zeros(len(polygons)))
    coverage = cover(zones, Grid(0, 0, 1, *values.shape))
    areas = coverage.integrate(np.broadcast_to(cell_areas, values.shape), len(zones)).tolist()
    totals = [None] * len(zones)
    if counts is not None:
        totals = coverage.integrate(counts, len(zones)).tolist()
    return levels, [
        Band(index, polygon, limits[index], limits[index + 1], area, total)
        for (index, polygon), area, total in zip(polygons.items(), areas, totals)
    ]
