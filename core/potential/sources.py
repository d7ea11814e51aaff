"""What a potential is of."""

from __future__ import annotations

from typing import Union

import numpy as np

from ..geometry import Points, Zones
from ..gridding import Grid, rasterise_levels
from ..support import Floats

Source = Union[Points, Zones]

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
    if isinstance(source, Points):
        return source.coordinates, source.values
    grown, _ = grid.grown_over(source.bounds(), 0)
    counts = rasterise_levels(source, counts_per_cell(source, grown), grown)
    row, column = np.nonzero(np.abs(counts) > _EMPTY_CELL * np.abs(counts).max())
    return grown.to_map(column + 0.5, row + 0.5), counts[row, column]
