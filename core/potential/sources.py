"""What a potential is of."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Union

import numpy as np

from ..geometry import Zones
from ..gridding import Grid, rasterise_levels
from ..support import Floats, InputError


@dataclass(frozen=True, eq=False)
class Points:
    """(n, 2) coordinates, each with a value."""

    coordinates: Floats
    values: Floats

    def __post_init__(self) -> None:
        if np.shape(self.coordinates) != (len(self.values), 2) or not len(self.values):
            shape = np.shape(self.coordinates)
            raise InputError(
                f"There are {len(self.values)} values but coordinates of shape {shape}."
            )
        if not (np.isfinite(self.coordinates).all() and np.isfinite(self.values).all()):
            raise InputError("Every point needs finite coordinates and a finite value.")

    def bounds(self) -> tuple[float, float, float, float]:
        """West, south, east and north."""
        (west, south), (east, north) = self.coordinates.min(axis=0), self.coordinates.max(axis=0)
        return float(west), float(south), float(east), float(north)


Source = Union[Points, Zones]


def as_points(source: Source, grid: Grid) -> tuple[Floats, Floats]:
    """The coordinates and values of points, or of the cells that zones spread over."""
    if isinstance(source, Points):
        return source.coordinates, source.values
    grid = grid.grown_over(source.bounds(), 0)[0]
    masses = rasterise_levels(source, source.values / source.areas() * grid.cell_size**2, grid)
    row, column = np.nonzero(np.abs(masses) > 1e-12 * np.abs(masses).max())
    return grid.to_map(column + 0.5, row + 0.5), masses[row, column]
