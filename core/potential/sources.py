"""What a potential is of."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Union

import numpy as np

from ..geometry import Bounds, Points, Zones
from ..gridding import Grid, rasterise_levels
from ..support import Floats


@dataclass(frozen=True, eq=False)
class CellCounts:
    """What a raster's pixels put in each cell, at its centre of gravity there.

    Unlike a point's, each value is taken to be spread over about a cell.
    """

    coordinates: Floats
    values: Floats

    def bounds(self) -> Bounds:
        """West, south, east and north."""
        x, y = self.coordinates.T
        return float(x.min()), float(y.min()), float(x.max()), float(y.max())


Source = Union[Points, Zones, CellCounts]

# A cell with less than this share of the largest count holds only the rounding of a running sum.
_EMPTY_CELL = 1e-12
# The FFT's rounding, as a share of the largest value that a potential can have.
_NOISE = 1e-13


def noise_floor(values: Floats) -> float:
    """The size under which a potential of these values is rounding, and is given as 0."""
    return _NOISE * float(np.abs(values).sum())


def counts_per_cell(zones: Zones, grid: Grid) -> Floats:
    """What each zone puts in a cell that it covers whole."""
    return zones.values / zones.areas() * grid.cell_size**2


def as_points(source: Source, grid: Grid) -> tuple[Floats, Floats]:
    """The coordinates and values of points, or of the cells that zones spread over."""
    if not isinstance(source, Zones):
        return source.coordinates, source.values
    grown, _ = grid.grown_over(source.bounds(), 0)
    counts = rasterise_levels(source, counts_per_cell(source, grown), grown)
    row, column = np.nonzero(np.abs(counts) > _EMPTY_CELL * np.abs(counts).max())
    return grown.to_map(column + 0.5, row + 0.5), counts[row, column]
