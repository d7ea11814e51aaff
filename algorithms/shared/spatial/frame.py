"""Polygons in the CRS that a run works in, and the grid over them."""

from __future__ import annotations

from dataclasses import dataclass

from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry

from ....core import Grid, Zones
from ....core.gridding import GroundGrid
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
class GridInCrs:
    """A grid of the core's, with the CRS that it lies in."""

    crs: QgsCoordinateReferenceSystem
    ground: GroundGrid

    @property
    def grid(self) -> Grid:
        """The cells."""
        return self.ground.grid

    @property
    def cell_areas(self) -> Floats | float:
        """In square metres: one number if the CRS is true to area, else one a cell."""
        return self.ground.cell_areas

    @property
    def uneven_areas(self) -> Floats | None:
        """The cells' areas if they differ."""
        return self.ground.uneven_areas


@dataclass(frozen=True)
class Frame(Projected, GridInCrs):
    """The polygons with the grid over them."""

    @classmethod
    def on(cls, projected: Projected, ground: GroundGrid) -> Frame:
        """From its two parts."""
        return cls(ground=ground, **vars(projected))
