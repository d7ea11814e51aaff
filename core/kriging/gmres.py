"""GMRES, which solves a linear system from products with its matrix alone."""

from __future__ import annotations

import math
from collections.abc import Callable

import numpy as np

from ..support import Floats, Progress

# Every product's vector is kept, so this bounds the memory as well as the time.
_MOST_PRODUCTS = 150
# The solve has stalled if so many steps cut the residual by less than this factor. At that pace,
# the products allowed would not reach the accuracy.
_STALL_STEPS = 15
_STALL_FACTOR = 5
# The first steps are often slow, so they are not judged.
_STEPS_BEFORE_STALLING = 20
# One step for each unknown is enough in exact arithmetic; a few more make up for rounding.
_SPARE_STEPS = 5
# An exact solution still needs a logarithm, for the progress bar.
_LEAST_RESIDUAL = 1e-300


def gmres(
    apply: Callable[[Floats], Floats], right_side: Floats, accuracy: float, progress: Progress
) -> Floats:
    """The solution to a relative residual of `accuracy`. Unlike scipy's, it stops if it stalls."""
    norm = np.linalg.norm(right_side)
    most_steps = min(_MOST_PRODUCTS, len(right_side) + _SPARE_STEPS)
    basis = np.zeros((most_steps + 1, len(right_side)))
    basis[0] = right_side / norm
    hessenberg = np.zeros((most_steps + 1, most_steps))
    residuals = [1.0]
    for step in range(1, most_steps + 1):
        vector, overlaps = _orthogonalise(apply(basis[step - 1]), basis[:step])
        length = math.sqrt(np.einsum("i,i", vector, vector))
        hessenberg[:step, step - 1] = overlaps
        hessenberg[step, step - 1] = length
        coefficients, residual = _least_squares(hessenberg[: step + 1, :step])
        residuals.append(residual)
        progress(math.log(residual) / math.log(accuracy))
        if residual <= accuracy or _has_stalled(residuals) or length == 0:
            break
        basis[step] = vector / length
    return norm * (coefficients @ basis[:step])


def _orthogonalise(vector: Floats, basis: Floats) -> tuple[Floats, Floats]:
    """The vector less its parts along the rows of the basis, and the size of each part."""
    overlaps = np.zeros(len(basis))
    # A second round takes off what rounding left of the first.
    for _ in range(2):
        remaining = np.einsum("ij,j->i", basis, vector)
        overlaps += remaining
        vector = vector - np.einsum("ij,i->j", basis, remaining)
    return vector, overlaps


def _least_squares(hessenberg: Floats) -> tuple[Floats, float]:
    """The best coefficients of the basis so far, and the relative residual that they leave."""
    target = np.zeros(len(hessenberg))
    target[0] = 1.0
    coefficients = np.linalg.lstsq(hessenberg, target, rcond=None)[0]
    residual = float(np.linalg.norm(hessenberg @ coefficients - target))
    return coefficients, max(residual, _LEAST_RESIDUAL)


def _has_stalled(residuals: list[float]) -> bool:
    if len(residuals) <= _STEPS_BEFORE_STALLING:
        return False
    return residuals[-1] > residuals[-1 - _STALL_STEPS] / _STALL_FACTOR
