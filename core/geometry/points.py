"""Points and their values."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..support import Floats, InputError, as_floats


@dataclass(frozen=True, eq=False)
class Points:
    """(n, 2) coordinates, each with a value."""

    coordinates: Floats
    values: Floats

    def __post_init__(self) -> None:
        object.__setattr__(self, "coordinates", as_floats(self.coordinates, "coordinates"))
        object.__setattr__(self, "values", as_floats(self.values, "values").ravel())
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
