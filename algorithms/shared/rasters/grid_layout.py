"""The user's choices about the grid, applied to the default one that the core proposes."""

from __future__ import annotations

from dataclasses import dataclass, field

from qgis.core import QgsCoordinateReferenceSystem

from ....core import Grid, Zones
from ....core.support import Floats
from ..spatial.frame import Frame, Projected
from .grid_choice import GridChoice


@dataclass
class ChosenLayout:
    """The core's `lay_grid`. Once it has been called, its `frame` serves to write the rasters.

    `places` are where the CRS must be true to area, if not at the land's vertices.
    """

    choice: GridChoice
    crs: QgsCoordinateReferenceSystem
    input_crs: QgsCoordinateReferenceSystem
    places: Floats | None = None
    frame: Frame = field(init=False)

    def __call__(self, land: Zones, default_size: float) -> tuple[Grid, Floats | None]:
        """The grid over this land, and its cells' square metres if those differ."""
        projected = Projected(self.crs, [], land, self.input_crs)
        self.frame = self.choice.frame_around(projected, default_size, self.places)
        return self.frame.grid, self.frame.uneven_areas
