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
# Time runs from 0 to 1. A step this short is taken whatever its error, so that the flow ends.
_SHORTEST_STEP = 1e-3
# The steps add up to 1 only to within rounding.
_END_TIME = 1 - 1e-9
# The next step aims a little under the tolerance, so that few are taken back, and at most doubles.
_STEP_SAFETY = 0.9
_MOST_LENGTHENING = 2.0
# Stands in for an error of zero, which cannot divide.
_LEAST_ERROR = 1e-9
# Tuned: a larger factor ends a fold in fewer tries, but gives up more of the pass's detail.
_BLUR_WIDENING = 1.5
# In cells. Points are sampled this far inside the last centres, so each has a next one to blend.
_EDGE_MARGIN = 1e-3
# Points at a time. A batch shares its steps, so a smaller one slows down for fewer hard places,
# but spends more of its time in Python.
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
        return _quadrilateral_areas(columns + self.east, -rows - self.south)

    def growth_at(self, points: Floats) -> Floats:
        """The Jacobian at (n, 2) points."""
        column, row = self.lattice.to_cells(points)
        # The Jacobian's first value lies at the corner between the first four cells.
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


def _quadrilateral_areas(x: Floats, y: Floats) -> Floats:
    """The signed area between each four neighbours in a mesh whose rows run southward."""
    # Half the cross product of the diagonals.
    cross = (x[1:, 1:] - x[:-1, :-1]) * (y[:-1, 1:] - y[1:, :-1])
    cross -= (y[1:, 1:] - y[:-1, :-1]) * (x[:-1, 1:] - x[1:, :-1])
    return cross / 2


def equalise(density: Floats, lattice: Grid, blur: float, progress: Progress) -> Displacement:
    """The flow that evens out this positive density, once blurred by `blur` cells.

    If that would fold a cell of the lattice, the blur is widened until it does not.
    """
    while True:
        displacement = _flow(density, lattice, blur, progress)
        if displacement.jacobian.min() > 0:
            return displacement
        blur *= _BLUR_WIDENING


def _flow(density: Floats, lattice: Grid, blur: float, progress: Progress) -> Displacement:
    fields = _flux_and_density(density, blur)
    at_centres = fields.reshape(3, -1)

    def travel(batch: slice) -> Floats:
        progress()
        cells = np.arange(*batch.indices(lattice.size))
        row, column = np.divmod(cells, lattice.columns)
        start = np.array([column, row], dtype=np.float32)
        return _integrate(fields, start, at_centres[:, batch])

    shifts = np.concatenate(in_parallel(travel, batches(lattice.size, _BATCH)), axis=1)
    east, south = shifts.reshape(2, *lattice.shape)
    return Displacement(lattice, east, south)


def _flux_and_density(density: Floats, blur: float) -> Floats:
    """The flux east and south, and the blurred density, all relative to the mean density."""
    rows, columns = density.shape
    # Wavenumbers, in radians per cell.
    down = (np.pi / rows * np.arange(rows, dtype=np.float32))[:, None]
    across = np.pi / columns * np.arange(columns, dtype=np.float32)
    spectrum = fft.dctn((density / density.mean()).astype(np.float32), workers=WORKERS)
    spectrum *= np.exp(-0.5 * (blur * down) ** 2) * np.exp(-0.5 * (blur * across) ** 2)
    # The flux runs down a potential that solves Poisson's equation. The mean drives none.
    squared_wavenumbers = down**2 + across**2
    squared_wavenumbers[0, 0] = np.inf
    potential = spectrum / squared_wavenumbers

    def flux(slope: Floats, axis: int) -> Floats:
        # Sines are numbered from 1 where cosines are from 0, and the rolled-in term is zero.
        along = fft.idst(np.roll(slope, -1, axis), axis=axis, workers=WORKERS)
        return fft.idct(along, axis=1 - axis, workers=WORKERS)

    # A truncated series rings, and could dip below the least density or even below zero.
    blurred = fft.idctn(spectrum, workers=WORKERS).clip(min=density.min() / density.mean())
    east = flux(potential * across, axis=1)
    south = flux(potential * down, axis=0)
    return np.array([east, south, blurred], np.float32)


def _velocity(sampled: Floats, time: float) -> Floats:
    """The flux over the density, which goes steadily from the blurred one to the mean of 1."""
    flux = sampled[:2]
    density = (1 - time) * sampled[2] + time
    return flux / density


def _integrate(fields: Floats, start: Floats, at_start: Floats) -> Floats:
    """The shift of these points from t = 0 to 1, by adaptive midpoint steps."""
    shift = np.zeros_like(start)
    time = 0.0
    step = 1.0
    velocity = _velocity(at_start, time)
    while True:
        midpoints = start + shift + step / 2 * velocity
        midpoint_velocity = _velocity(_sample(fields, midpoints), time + step / 2)
        error = step * float(np.abs(midpoint_velocity - velocity).max())
        if error <= _STEP_TOLERANCE or step <= _SHORTEST_STEP:
            shift += step * midpoint_velocity
            time += step
            if time >= _END_TIME:
                return shift
            velocity = _velocity(_sample(fields, start + shift), time)
        # The error grows with the square of the step.
        lengthening = _STEP_SAFETY * (_STEP_TOLERANCE / max(error, _LEAST_ERROR)) ** 0.5
        step *= min(lengthening, _MOST_LENGTHENING)
        step = min(max(step, _SHORTEST_STEP), 1 - time)


def _sample(fields: Floats, at: Floats) -> Floats:
    """Bilinear values of every field at (column, row) positions."""
    _, rows, columns = fields.shape
    across = at[0].clip(0, columns - 1 - _EDGE_MARGIN)
    down = at[1].clip(0, rows - 1 - _EDGE_MARGIN)
    column = across.astype(np.int32)
    row = down.astype(np.int32)
    across -= column.astype(np.float32)
    down -= row.astype(np.float32)
    cell = (row * columns + column).astype(np.intp)
    values = np.empty((len(fields), len(cell)), np.float32)
    # Slicing a flat field shifts it by a column or a row, so one index serves all four corners.
    for value, field in zip(values, fields.reshape(len(fields), -1)):
        north = field.take(cell)
        north += across * (field[1:].take(cell) - north)
        south = field[columns:].take(cell)
        south += across * (field[columns + 1 :].take(cell) - south)
        np.add(north, down * (south - north), out=value)
    return values
