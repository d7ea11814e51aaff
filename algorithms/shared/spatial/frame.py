"""Polygons in the CRS that a run works in, and the grid over them."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry

from ....core import Grid, Zones
from ....core.gridding import cover, interpolated
from ....core.support import Floats
from .crs import metres_per_unit


@dataclass(frozen=True)
class Projected:
    """Every polygon of the input, in `crs`. A second layer with no CRS is in `input_crs`."""

    crs: QgsCoordinateReferenceSystem
    geometries: list[QgsGeometry]
    zones: Zones
    input_crs: QgsCoordinateReferenceSystem

    @property
    def metres_per_unit(self) -> float:
        """The length of a unit of the coordinates."""
        return metres_per_unit(self.crs)


@dataclass(frozen=True)
class Frame(Projected):
    """`cell_areas` is in square metres: one number if the CRS is true to area, else one a cell."""

    grid: Grid
    cell_areas: Floats | float

    @property
    def uneven_areas(self) -> Floats | None:
        """The cells' areas if they differ, as weights that keep an even density even."""
        return self.cell_areas if isinstance(self.cell_areas, np.ndarray) else None

    def uneven_areas_on(self, grid: Grid) -> Floats | None:
        """The same under another grid's cells, as if those were of this one's size."""
        areas = self.uneven_areas
        return None if areas is None else interpolated(areas, self.grid, grid)

    def cell_areas_on(self, grid: Grid) -> Floats | float:
        """The square metres of another grid's cells."""
        uneven = self.uneven_areas_on(grid)
        areas = self.cell_areas if uneven is None else uneven
        return areas * (grid.cell_size / self.grid.cell_size) ** 2

    def with_true_areas(self, zones: Zones) -> Zones:
        """The zones with their square metres as values."""
        if self.uneven_areas is None:
            return zones.with_values(zones.areas() * self.metres_per_unit**2)
        return zones.with_values(cover(zones, self.grid).integrate(self.uneven_areas, len(zones)))
