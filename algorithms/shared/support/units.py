"""What a surface's cell values mean, and the metadata in which a raster records that.

The codes and keys are stored in users' files, so they never change.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

from ....core.support import Floats
from .text import tr


@dataclass(frozen=True)
class Unit:
    """`code` is stored in rasters, so it never changes. A count per cell has no area."""

    code: str
    square_metres: float | None
    title: Callable[[], str]

    def from_counts(self, counts: Floats, cell_areas: Floats | float) -> Floats:
        """Counts per cell in this unit, given the cells' areas in square metres."""
        return counts if self.square_metres is None else counts * (self.square_metres / cell_areas)

    def to_counts(self, values: Floats, cell_areas: Floats | float) -> Floats:
        """The inverse of `from_counts`."""
        return values if self.square_metres is None else values * (cell_areas / self.square_metres)


SQUARE_METRES_IN_KM2 = 1e6
# In the order of the UNITS parameter.
UNITS = (
    Unit("per_km2", SQUARE_METRES_IN_KM2, lambda: tr("per km²")),
    Unit("per_cell", None, lambda: tr("count per cell")),
    Unit("per_hectare", 1e4, lambda: tr("per hectare")),
    Unit("per_square_mile", 1609.344**2, lambda: tr("per square mile")),
)
RATE = "rate"
LEVEL = "level"


FORMAT_VERSION = "1"

FORMAT_KEY = "ISOPLETH_FORMAT"
VERSION_KEY = "ISOPLETH_VERSION"
METHOD_KEY = "ISOPLETH_METHOD"
PARAMETERS_KEY = "ISOPLETH_PARAMETERS"
UNITS_KEY = "ISOPLETH_UNITS"
CELL_SIZE_KEY = "ISOPLETH_CELL_SIZE"
CRS_KEY = "ISOPLETH_CRS"
CELL_AREAS_KEY = "ISOPLETH_CELL_AREAS"
