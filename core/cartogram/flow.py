"""One pass of the flow that evens out a density.

M. T. Gastner, V. Seguy and P. More (2018), Fast flow-based algorithm for creating
density-equalizing map projections, PNAS 115, E2156-E2164.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..gridding import Grid
from ..support import WORKERS, Floats, Progress, batches, fft, in_parallel, ndimage

# In cells of the lattice: how far a step may stray from a straight one.
_STEP_TOLERANCE = 0.08
_SHORTEST_STEP = 1e-3
_BATCH = 40_000


@dataclass(frozen=True)
class Displacement:
    """How far the flow carries each cell centre of a lattice, in cells to the east and south."""

    lattice: Grid
    east: Floats
    south: Floats

    @cached_property
    def jacobian(self) -> Floats:
        """The factor by which area grows between each four neighbouring centres."""
        rows, columns = np.indices(self.lattice.shape, dtype=np.float32, sparse=True)
        return quadrilateral_areas(columns + self.east, -rows - self.south)

    def growth_at(self, points: Floats) -> Floats:
        """The Jacobian at (n, 2) points."""
        column, row = self.lattice.to_cells(points)
        at = [row - 1, column - 1]
        return ndimage.map_coordinates(self.jacobian, at, float, order=1, mode="nearest")

    def move(self, points: Floats, progress: Progress) -> Floats:
        """(n, 2) points after the flow. A cubic spline keeps the Jacobian smooth."""

        def shift(batch: slice) -> Floats:
            progress()
            column, row = self.lattice.to_cells(points[batch])
            at = np.array([row - 0.5, column - 0.5])
            east, south = (
                ndimage.map_coordinates(field, at, float, order=3, mode="nearest", prefilter=False)
                for field in (self.east, self.south)
            )
            return np.column_stack([east, -south])

        shifts = np.concatenate(in_parallel(shift, batches(len(points), _BATCH)))
        return points + shifts * self.lattice.cell_size


def quadrilateral_areas(x: Floats, y: Floats) -> Floats:
    """The signed area between each four neighbours in a mesh whose rows run southward."""
    falling = (x[1:, 1:] - x[:-1, :-1]) * (y[:-1, 1:] - y[1:, :-1])
    return (falling - (y[1:, 1:] - y[:-1, :-1]) * (x[:-1, 1:] - x[1:, :-1])) / 2


def equalise(density: Floats, lattice: Grid, blur: float, progress: Progress) -> Displacement:
    """The flow that evens out this positive density, once blurred by `blur` cells.

    If that would fold a cell of the lattice, the blur is widened until it does not.
    """
    while True:
        displacement = _flow(density, lattice, blur, progress)
        if displacement.jacobian.min() > 0:
            return displacement
        blur *= 1.5


def _flow(density: Floats, lattice: Grid, blur: float, progress: Progress) -> Displacement:
    fields = _flux_and_density(density, blur)
    flat = fields.reshape(3, -1)

    def travel(batch: slice) -> Floats:
        progress()
        cells = np.arange(*batch.indices(lattice.size))
        row, column = np.divmod(cells, lattice.columns)
        start = np.array([column, row], dtype=np.float32)
        return _integrate(fields, start, flat[:, batch])

    shifts = np.concatenate(in_parallel(travel, batches(lattice.size, _BATCH)), axis=1)
    return Displacement(lattice, *shifts.reshape(2, *lattice.shape))


def _flux_and_density(density: Floats, blur: float) -> Floats:
    """The flux east and south, and the blurred density, all relative to the mean density."""
    rows, columns = density.shape
    down = (np.pi / rows * np.arange(rows, dtype=np.float32))[:, None]
    across = np.pi / columns * np.arange(columns, dtype=np.float32)
    waves = fft.dctn((density / density.mean()).astype(np.float32), workers=WORKERS)
    waves *= np.exp(-0.5 * (blur * down) ** 2) * np.exp(-0.5 * (blur * across) ** 2)
    squares = down**2 + across**2
    squares[0, 0] = np.inf
    potential = waves / squares

    def flux(spectrum: Floats, axis: int) -> Floats:
        # Sines are numbered from 1 where cosines are from 0, and the rolled-in term is zero.
        along = fft.idst(np.roll(spectrum, -1, axis), axis=axis, workers=WORKERS)
        return fft.idct(along, axis=1 - axis, workers=WORKERS)

    blurred = fft.idctn(waves, workers=WORKERS).clip(min=density.min() / density.mean())
    return np.array([flux(potential * across, 1), flux(potential * down, 0), blurred], np.float32)


def _integrate(fields: Floats, start: Floats, at_start: Floats) -> Floats:
    """The shift of these points from t = 0 to 1, by adaptive midpoint steps."""

    def velocity(sampled: Floats, time: float) -> Floats:
        return sampled[:2] / ((1 - time) * sampled[2] + time)

    shift, time, step = np.zeros_like(start), 0.0, 1.0
    first = velocity(at_start, 0.0)
    while True:
        middle = velocity(_sample(fields, start + shift + step / 2 * first), time + step / 2)
        error = step * float(np.abs(middle - first).max())
        if error <= _STEP_TOLERANCE or step <= _SHORTEST_STEP:
            shift += step * middle
            time += step
            if time >= 1 - 1e-9:
                return shift
            first = velocity(_sample(fields, start + shift), time)
        growth = min(0.9 * (_STEP_TOLERANCE / max(error, 1e-9)) ** 0.5, 2.0)
        step = min(max(step * growth, _SHORTEST_STEP), 1 - time)


def _sample(fields: Floats, at: Floats) -> Floats:
    """Bilinear values of every field at (column, row) positions."""
    _, rows, columns = fields.shape
    x, y = at[0].clip(0, columns - 1.001), at[1].clip(0, rows - 1.001)
    column, row = x.astype(np.int32), y.astype(np.int32)
    x -= column.astype(np.float32)
    y -= row.astype(np.float32)
    cell = (row * columns + column).astype(np.intp)
    values = np.empty((len(fields), len(cell)), np.float32)
    for value, field in zip(values, fields.reshape(len(fields), -1)):
        north, south = field.take(cell), field[columns:].take(cell)
        north += x * (field[1:].take(cell) - north)
        south += x * (field[columns + 1 :].take(cell) - south)
        np.add(north, y * (south - north), out=value)
    return values
