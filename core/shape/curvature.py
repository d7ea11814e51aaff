"""Massey's shape neighbourhoods: each cell classed by the signs of two curvatures."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from ..support import (
    Floats,
    InputError,
    Integers,
    Notice,
    Notices,
    Wording,
    as_floats,
    batches,
    checked_option,
    in_parallel,
)
from .polynomials import Configuration, Polynomial, stencils
from .regions import NO_CLASS, is_speckled
from .scaling import RunningVariance, Scales

# Tuned: each cell takes some twenty temporaries, which stay in cache only if blocks are small.
_BLOCK_CELLS = 30_000


@dataclass(frozen=True, eq=False)
class Shapes:
    """Classes, with NO_CLASS on the border and beside NaN, and the curvatures if asked for.

    Massey's thesis, section 3.3. Each array has the surface's shape.

    classes: bytes. 1 is concave elliptic (a bowl), 2 concave hyperbolic, 3 convex hyperbolic,
        4 convex elliptic (a dome), 0 flat or too close to call, and 255 NO_CLASS.
    gaussian: the Gaussian curvature K, per squared unit of scaled length; NaN with no class.
    mean: the mean curvature H, per unit of scaled length. It is negative on a dome.
    """

    classes: Integers
    gaussian: Floats | None
    mean: Floats | None

    @property
    def notices(self) -> list[Notice]:
        """A warning, if the surface is too rough for its classes to mean anything."""
        notices = Notices()
        if is_speckled(self.classes):
            warn_of_speckle(notices, Wording("Smooth the surface first."))
        return list(notices)


def warn_of_speckle(notices: Notices, remedy: Wording) -> None:
    """Say that the classes show noise."""
    message = Wording(
        "Most of the regions are specks of a few cells, which show the surface's roughness and "
        "not its shape. {remedy}",
        remedy=remedy,
    )
    notices.warn("speckled-classes", message)


def shape_neighbourhoods(
    surface: Floats,
    cell_size: float = 1.0,
    *,
    polynomial: Polynomial = Polynomial.LAGRANGE,
    configuration: Configuration = Configuration.NORTH,
    z_factor: float | None = None,
) -> Shapes:
    """The classes and curvatures of a raster whose first row is the northernmost.

    Massey's thesis, chapter 3, with the other polynomials of chapter 4.

    surface: (rows, columns), with NaN where there is no value.
    cell_size: the side of a cell, in any unit of length.
    configuration: plays a part only in the exact fit.
    z_factor: what z is multiplied by, against the units of `cell_size`. If None, z is scaled to
        unit variance and the longer side to 100, so that the classes do not depend on units.

    Returns arrays of the surface's shape; `Shapes` says what the classes mean.

    >>> from isopleth.core import shape_neighbourhoods
    >>> dome = shape_neighbourhoods([[0, 1, 0], [1, 2, 1], [0, 1, 0]], z_factor=1)
    >>> int(dome.classes[1, 1]), float(dome.gaussian[1, 1]), float(dome.mean[1, 1])
    (4, 4.0, -2.0)
    """
    polynomial = checked_option(Polynomial, polynomial)
    configuration = checked_option(Configuration, configuration)
    levels = as_floats(surface, "surface's values")
    if levels.ndim != 2:
        raise InputError(f"A surface must have rows and columns, not the shape {levels.shape}.")
    variance = RunningVariance()
    variance.add(levels)
    if not 0 < cell_size < np.inf:
        raise InputError(f"The cell size must be above zero, not {cell_size}.")
    scales = variance.scales(cell_size, cell_size, levels.shape, z_factor)
    return classify(levels, stencils(polynomial, configuration), scales, with_curvatures=True)


def classify(surface: Floats, weights: Floats, scales: Scales, with_curvatures: bool) -> Shapes:
    """The shapes of one block of a raster, by these stencils."""
    rows, columns = surface.shape
    classes = np.full(surface.shape, NO_CLASS, dtype=np.uint8)
    gaussian = np.full(surface.shape, np.nan) if with_curvatures else None
    mean = np.full(surface.shape, np.nan) if with_curvatures else None
    widths = np.broadcast_to(np.reshape(scales.width, (-1, 1)), (rows, 1))

    def classify_rows(batch: slice) -> None:
        start, stop, _ = batch.indices(rows - 2)
        inner_rows = slice(start + 1, stop + 1)
        inner = np.s_[inner_rows, 1:-1]
        with_border = surface[start : stop + 2]
        derivatives, errors = _derivatives(with_border, weights, widths[inner_rows], scales)
        classes[inner], k_numerator, h_numerator, metric = _classes(derivatives, errors)
        if gaussian is not None and mean is not None:
            metric[classes[inner] == NO_CLASS] = np.nan
            gaussian[inner] = k_numerator / metric**2
            mean[inner] = h_numerator / (2 * metric**1.5)

    if min(rows, columns) >= 3:
        in_parallel(classify_rows, batches(rows - 2, max(_BLOCK_CELLS // columns, 1)))
    return Shapes(classes, gaussian, mean)


def _derivatives(
    block: Floats, weights: Floats, width: Floats, scales: Scales
) -> tuple[Floats, list[Floats]]:
    """The inner cells' fx, fy, fxx, fyy and fxy, and how far z's rounding could move each."""
    rows, columns = block.shape
    windows = np.array(
        [
            block[down : rows - 2 + down, across : columns - 2 + across]
            for down in range(3)
            for across in range(3)
        ]
    )
    # Every stencil sums to zero, so a large offset can come off first and cost no digits.
    windows -= block[1:-1, 1:-1]
    derivatives = np.einsum("dw,wrc->drc", weights.reshape(5, 9), windows)
    height = scales.height
    divisors: list[Any] = [width, height, width**2, height**2, width * height]
    errors = []
    for derivative, stencil, divisor in zip(derivatives, weights, divisors):
        derivative *= scales.z / divisor
        errors.append(scales.rounding * np.abs(stencil).sum() * scales.z / divisor)
    return derivatives, errors


def _classes(derivatives: Floats, errors: list[Floats]) -> tuple[Integers, Floats, Floats, Floats]:
    """The classes, the numerators of K and H, and the metric's determinant 1 + fx² + fy²."""
    fx, fy, fxx, fyy, fxy = derivatives
    _, _, error_xx, error_yy, error_xy = errors
    # The first fundamental form's E, G and 2F.
    metric_xx = 1 + fx**2
    metric_yy = 1 + fy**2
    metric_cross = 2 * fx * fy
    k_numerator = fxx * fyy - fxy**2
    h_numerator = metric_xx * fyy - metric_cross * fxy + metric_yy * fxx

    k_error = error_xx * np.abs(fyy) + error_yy * np.abs(fxx) + 2 * error_xy * np.abs(fxy)
    k_error += error_xx * error_yy + error_xy**2
    h_error = metric_xx * error_yy + metric_yy * error_xx + np.abs(metric_cross) * error_xy
    elliptic = k_numerator > 0
    convex = h_numerator < 0
    # Where K is above zero, H cannot be zero, so its sign is not in doubt.
    decided = (np.abs(k_numerator) > k_error) & (elliptic | (np.abs(h_numerator) > h_error))

    # Concave is 1 or 2, and convex 3 or 4. The elliptic classes are the outer two.
    classes = (1 + 2 * convex.view(np.uint8) + (elliptic == convex)) * decided
    classes[np.isnan(k_numerator)] = NO_CLASS
    return classes, k_numerator, h_numerator, metric_xx + metric_yy - 1
