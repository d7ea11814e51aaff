"""Massey's shape neighbourhoods: each cell classed by the signs of two curvatures."""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum
from functools import cache
from typing import Any

import numpy as np

from ..support import Floats, InputError, Integers, as_floats, batches, checked_option, in_parallel

NO_CLASS = 255
SIDE = 100.0
"""By default the map's longer side is scaled to this, and z to unit variance."""

_BLOCK_CELLS = 30_000


class Polynomial(IntEnum):
    """The polynomial fitted to each 3 by 3 window."""

    LAGRANGE = 0
    BEST_FIT = 1
    HYBRID_PENTAGON = 2
    EXACT_FIT = 3


class Configuration(IntEnum):
    """Which six of the nine cells the exact fit passes through."""

    NORTH = 0
    NORTH_EAST = 1
    EAST = 2
    SOUTH_EAST = 3
    SOUTH = 4
    SOUTH_WEST = 5
    WEST = 6
    NORTH_WEST = 7


# The thesis's equations 10 in chapter 4, with cells numbered from 1 along rows from the north-west.
_EXACT_CELLS = "245679", "234568", "125678", "245689", "134568", "245678", "234589", "124568"


@dataclass(frozen=True, eq=False)
class Shapes:
    """Classes, with NO_CLASS on the border and beside NaN, and the curvatures if asked for.

    1 is concave elliptic (a bowl), 2 concave hyperbolic, 3 convex hyperbolic, 4 convex elliptic
    (a dome), and 0 flat or too close to call.
    """

    classes: Integers
    gaussian: Floats | None
    mean: Floats | None


@dataclass(frozen=True)
class Scales:
    """What z is multiplied by, a cell's width (one, or one a row) and height, and z's rounding."""

    z: float
    width: Floats | float
    height: float
    rounding: float


class Variation:
    """The variance and the rounding of values that arrive in blocks."""

    def __init__(self) -> None:
        self.count, self._origin, self._sum, self._squares = 0, 0.0, 0.0, 0.0
        self._largest, self._single = 0.0, True

    def add(self, block: Floats) -> None:
        """Take in more values. NaN is skipped."""
        values = block[~np.isnan(block)]
        if len(values):
            self._origin = self._origin if self.count else float(values[0])
            self._largest = max(self._largest, float(values.max()), -float(values.min()))
            self._single = (
                self._single
                and self._largest < 1e38
                and bool((values.astype(np.float32) == values).all())
            )
            values = values - self._origin
            self.count, self._sum = self.count + len(values), self._sum + float(values.sum())
            self._squares += float(np.einsum("i,i", values, values))

    def scales(
        self, width: Floats | float, height: float, shape: tuple[int, ...], z_factor: float | None
    ) -> Scales:
        """For cells of this size. With no `z_factor`, the units of z and of the map drop out."""
        if z_factor is not None and not 0 < z_factor < np.inf:
            raise InputError(f"The z factor must be above zero, not {z_factor}.")
        # Values that all fit single precision were most likely stored in it at some time.
        epsilon = float(np.finfo(np.float32).eps if self._single else 64 * np.finfo(float).eps)
        if z_factor is not None:
            return Scales(z_factor, width, height, epsilon * self._largest)
        variance = (self._squares - self._sum**2 / max(self.count, 1)) / max(self.count, 1)
        length = max(float(np.max(width)) * shape[1], height * shape[0]) / SIDE
        z = variance**-0.5 if variance > 0 else 1.0
        return Scales(z, width / length, height / length, epsilon * self._largest)


def shape_neighbourhoods(
    surface: Floats,
    cell_size: float = 1.0,
    *,
    polynomial: Polynomial = Polynomial.LAGRANGE,
    configuration: Configuration = Configuration.NORTH,
    z_factor: float | None = None,
) -> Shapes:
    """The classes and curvatures of a raster whose first row is the northernmost.

    z_factor: what z is multiplied by, against the units of `cell_size`. If None, z is scaled to
        unit variance and the longer side to 100, so that the classes do not depend on units.
    """
    polynomial = checked_option(Polynomial, polynomial)
    configuration = checked_option(Configuration, configuration)
    surface = as_floats(surface, "surface's values")
    if surface.ndim != 2:
        raise InputError(f"A surface must have rows and columns, not the shape {surface.shape}.")
    variation = Variation()
    variation.add(surface)
    scales = variation.scales(cell_size, cell_size, surface.shape, z_factor)
    return classify(surface, stencils(polynomial, configuration), scales, True)


@cache
def stencils(polynomial: Polynomial, configuration: Configuration) -> Floats:
    """3 by 3 weights for fx, fy, fxx, fyy and fxy, on unit cells, with y along the rows' order."""
    y, x = np.divmod(np.arange(9), 3) - np.ones((2, 1))
    if polynomial == Polynomial.LAGRANGE:
        same, slope, bend = np.array([[0, 1, 0], [-0.5, 0, 0.5], [1, -2, 1]])
        pairs = (same, slope), (slope, same), (same, bend), (bend, same), (slope, slope)
        return np.array([np.outer(*pair) for pair in pairs])
    samples = np.eye(9)
    if polynomial == Polynomial.EXACT_FIT:
        chosen = [int(cell) - 1 for cell in _EXACT_CELLS[configuration]]
        x, y, samples = x[chosen], y[chosen], samples[chosen]
    elif polynomial == Polynomial.HYBRID_PENTAGON:
        # The Lagrange polynomial, read at the centre and at a pentagon on the unit circle.
        angles = np.arange(5) * 2 * np.pi / 5
        x, y = np.append(np.sin(angles), 0), np.append(np.cos(angles), 0)
        across, down = (np.array([t * (t - 1) / 2, 1 - t**2, t * (t + 1) / 2]) for t in (x, y))
        samples = np.einsum("rp,cp->prc", down, across).reshape(6, 9)
    terms = np.column_stack([x, y, x**2 / 2, y**2 / 2, x * y, np.ones(len(x))])
    weights = (np.linalg.pinv(terms) @ samples)[:5]
    return np.where(np.abs(weights) < 1e-12, 0.0, weights).reshape(5, 3, 3)


def classify(surface: Floats, weights: Floats, scales: Scales, with_curvatures: bool) -> Shapes:
    """The shapes of one block of a raster, by these stencils."""
    rows, columns = surface.shape
    classes = np.full(surface.shape, NO_CLASS, dtype=np.uint8)
    curvatures = np.full((2, rows, columns), np.nan) if with_curvatures else None
    widths = np.broadcast_to(np.reshape(scales.width, (-1, 1)), (rows, 1))

    def work(batch: slice) -> None:
        start, stop, _ = batch.indices(rows - 2)
        inner = np.s_[start + 1 : stop + 1, 1:-1]
        found = _classify(surface[start : stop + 2], weights, widths[start + 1 : stop + 1], scales)
        classes[inner], gaussian, mean, stretch = found
        if curvatures is not None:
            known = np.where(found[0] == NO_CLASS, np.nan, stretch)
            curvatures[0][inner], curvatures[1][inner] = (
                gaussian / known**2,
                mean / (2 * known**1.5),
            )

    if min(rows, columns) >= 3:
        in_parallel(work, batches(rows - 2, max(_BLOCK_CELLS // columns, 1)))
    return Shapes(classes, *((None, None) if curvatures is None else curvatures))


def _classify(
    block: Floats, weights: Floats, width: Floats, scales: Scales
) -> tuple[Integers, Floats, Floats, Floats]:
    """The inner cells' classes, the numerators of K and H, and 1 + fx² + fy²."""
    rows, columns = block.shape
    windows = np.array(
        [block[r : rows - 2 + r, c : columns - 2 + c] for r in range(3) for c in range(3)]
    )
    # Every stencil sums to zero, so a large offset can come off first and cost no digits.
    windows -= block[1:-1, 1:-1]
    derivatives = np.einsum("dw,wrc->drc", weights.reshape(5, 9), windows)
    height, noise = scales.height, []
    lengths: list[Any] = [width, height, width**2, height**2, width * height]
    for derivative, stencil, length in zip(derivatives, weights, lengths):
        derivative *= scales.z / length
        noise.append(scales.rounding * np.abs(stencil).sum() * scales.z / length)
    (fx, fy, fxx, fyy, fxy), (_, _, nxx, nyy, nxy) = derivatives, noise
    east, south, cross = 1 + fx**2, 1 + fy**2, 2 * fx * fy
    gaussian, mean = fxx * fyy - fxy**2, east * fyy - cross * fxy + south * fxx
    doubt = nxx * np.abs(fyy) + nyy * np.abs(fxx) + 2 * nxy * np.abs(fxy) + (nxx * nyy + nxy**2)
    elliptic = gaussian > 0
    decided = (np.abs(gaussian) > doubt) & (
        elliptic | (np.abs(mean) > east * nyy + south * nxx + np.abs(cross) * nxy)
    )
    convex = mean < 0
    classes = (1 + 2 * convex.view(np.uint8) + (elliptic == convex)) * decided
    classes[np.isnan(gaussian)] = NO_CLASS
    return classes, gaussian, mean, east + south - 1
