"""What a potential is of."""

from __future__ import annotations

from typing import Union

import numpy as np

from ..geometry import Points, Zones
from ..gridding import Grid, rasterise_levels
from ..support import Floats

Source = Union[Points, Zones]


def as_points(source: Source, grid: Grid) -> tuple[Floats, Floats]:
    """The coordinates and values of points, or of the cells that zones spread over."""
    if isinstance(source, Points):
        return source.coordinates, source.values
    grid = grid.grown_over(source.bounds(), 0)[0]
    masses = rasterise_levels(source, source.values / source.areas() * grid.cell_size**2, grid)
    row, column = np.nonzero(np.abs(masses) > 1e-12 * np.abs(masses).max())
    return grid.to_map(column + 0.5, row + 0.5), masses[row, column]
