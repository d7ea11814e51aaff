"""Points and their values."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..support import Floats, InputError, as_floats


@dataclass(frozen=True, eq=False)
class Points:
    """Points, each with a value. Lists will do for either; a masked entry is refused.

    coordinates: (n, 2) finite x and y, in the units of the grid that they are used with.
    values: (n,) finite numbers, such as the people at each point.

    >>> from isopleth.core import Points
    >>> towns = Points([(0, 0), (30, 40)], [900, 250])
    >>> towns.values.tolist(), towns.bounds()
    ([900.0, 250.0], (0.0, 0.0, 30.0, 40.0))
    """

    coordinates: Floats
    values: Floats

    def __post_init__(self) -> None:
        object.__setattr__(self, "coordinates", as_floats(self.coordinates, "coordinates"))
        object.__setattr__(self, "values", as_floats(self.values, "values").ravel())
        count = len(self.values)
        shape = self.coordinates.shape
        if count == 0 or shape != (count, 2):
            raise InputError(f"There are {count} values but coordinates of shape {shape}.")
        if not (np.isfinite(self.coordinates).all() and np.isfinite(self.values).all()):
            raise InputError("Every point needs finite coordinates and a finite value.")

    def bounds(self) -> tuple[float, float, float, float]:
        """West, south, east and north, in coordinate units."""
        west, south = self.coordinates.min(axis=0)
        east, north = self.coordinates.max(axis=0)
        return float(west), float(south), float(east), float(north)


def point_spacing(coordinates: Floats, land_area: float | None = None) -> float:
    """The width of the land that there is for each distinct point; by default, of their box."""
    site_count = len(np.unique(coordinates, axis=0))
    width, height = np.ptp(coordinates, axis=0)
    area = width * height if land_area is None else land_area
    # Points in a row have a box with no area.
    along_a_line = math.hypot(width, height) / site_count
    return max(math.sqrt(area / site_count), along_a_line)
