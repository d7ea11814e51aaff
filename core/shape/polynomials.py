"""The polynomials that Massey fits to each 3 by 3 window, as weights for their derivatives."""

from __future__ import annotations

from enum import IntEnum
from functools import cache

import numpy as np

from ..support import Floats

# The thesis's equations 10 in chapter 4, with cells numbered from 1 along rows from the north-west.
_EXACT_CELLS = "245679", "234568", "125678", "245689", "134568", "245678", "234589", "124568"
# A weight under this is the rounding of the fit.
_ZERO_WEIGHT = 1e-12


class Polynomial(IntEnum):
    """The polynomial fitted to each 3 by 3 window, with its section of Massey's thesis.

    LAGRANGE passes through all nine cells (3.2). The others are quadratics: BEST_FIT by least
    squares (4.4), HYBRID_PENTAGON through six points on the Lagrange polynomial (4.3), and
    EXACT_FIT through six of the cells (4.2).
    """

    LAGRANGE = 0
    BEST_FIT = 1
    HYBRID_PENTAGON = 2
    EXACT_FIT = 3


class Configuration(IntEnum):
    """Which six of the nine cells the exact fit passes through (Massey's thesis, section 4.2)."""

    NORTH = 0
    NORTH_EAST = 1
    EAST = 2
    SOUTH_EAST = 3
    SOUTH = 4
    SOUTH_WEST = 5
    WEST = 6
    NORTH_WEST = 7


@cache
def stencils(polynomial: Polynomial, configuration: Configuration) -> Floats:
    """3 by 3 weights for fx, fy, fxx, fyy and fxy, on unit cells, with y along the rows' order."""
    if polynomial == Polynomial.LAGRANGE:
        return _central_differences()
    if polynomial == Polynomial.HYBRID_PENTAGON:
        return _pentagon_fit()
    if polynomial == Polynomial.EXACT_FIT:
        return _fit_to_cells([int(cell) - 1 for cell in _EXACT_CELLS[configuration]])
    return _fit_to_cells(list(range(9)))


def _central_differences() -> Floats:
    """At the middle cell, these are the derivatives of the Lagrange polynomial."""
    value = [0, 1, 0]
    slope = [-0.5, 0, 0.5]
    bend = [1, -2, 1]
    down_and_across = (value, slope), (slope, value), (value, bend), (bend, value), (slope, slope)
    return np.array([np.outer(down, across) for down, across in down_and_across])


def _fit_to_cells(cells: list[int]) -> Floats:
    row, column = np.divmod(cells, 3)
    return _quadratic_fit(column - 1.0, row - 1.0, np.eye(9)[cells])


def _pentagon_fit() -> Floats:
    """The Lagrange polynomial is read at the centre and at a pentagon on the unit circle."""
    angles = np.arange(5) * 2 * np.pi / 5
    x = np.append(np.sin(angles), 0)
    y = np.append(np.cos(angles), 0)
    samples = np.einsum("rp,cp->prc", _lagrange_basis(y), _lagrange_basis(x))
    return _quadratic_fit(x, y, samples.reshape(len(x), 9))


def _lagrange_basis(t: Floats) -> Floats:
    """The parabolas that are 1 at one of -1, 0 and 1, and 0 at the other two."""
    return np.array([t * (t - 1) / 2, 1 - t**2, t * (t + 1) / 2])


def _quadratic_fit(x: Floats, y: Floats, samples: Floats) -> Floats:
    """The stencils of a fit to these points. `samples` (points, 9) gives their z from the cells."""
    # In Taylor's form, the coefficients are the derivatives and then the constant.
    terms = np.column_stack([x, y, x**2 / 2, y**2 / 2, x * y, np.ones(len(x))])
    weights = (np.linalg.pinv(terms) @ samples)[:-1]
    return np.where(np.abs(weights) < _ZERO_WEIGHT, 0.0, weights).reshape(5, 3, 3)
