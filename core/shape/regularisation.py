"""Massey's regularisation: levels smoothed over the polygons themselves.

The kernel is 1 / (πh²(1 + r²/h²)²). Appendix B of the thesis integrates it along each edge.
"""

from __future__ import annotations

import math
from enum import IntEnum

import numpy as np

from ..geometry import Zones
from ..gridding import MARGIN, Convolution, Grid, even_spectrum, round_up, spline_polygons
from ..support import (
    Floats,
    InputError,
    Progress,
    ProgressCallback,
    Wording,
    batches,
    checked_option,
    divide,
    in_parallel,
)

ACCURATE_CELLS = 3
"""With h at least this many cells, the FFT is within 0.1% of the data's range."""

MAX_EXACT_TERMS = 3e10
_SHARPEN_FROM_CELLS = 1.5
_ZONE_WIDTHS = 1.5


class Outside(IntEnum):
    """The level taken beyond the zones: their mean, zero, or none at all."""

    MEAN = 0
    ZERO = 1
    IGNORED = 2


def default_smoothing(zones: Zones, metres_per_unit: float = 1.0) -> float:
    """An h, round in metres, of one and a half times the median zone's width."""
    width = math.sqrt(np.median(zones.areas())) * metres_per_unit
    return round_up(_ZONE_WIDTHS * width) / metres_per_unit


def regularise(
    zones: Zones,
    grid: Grid,
    smoothing: float | None = None,
    *,
    outside: Outside = Outside.MEAN,
    mean: float | None = None,
    exact: bool = False,
    progress: ProgressCallback | None = None,
) -> Floats:
    """The zones' levels, smoothed, at the centre of every cell of the grid, inside them or not.

    smoothing: the kernel's h, in the zones' coordinates. Half of its weight lies within h.
    mean: the mean level, if not that of these zones. They must not overlap.
    exact: sum the formula over every edge at every cell, in place of the FFT.
    progress: called with the fraction done; returning True raises Cancelled.
    """
    h = default_smoothing(zones) if smoothing is None else smoothing
    if not 0 < h < math.inf:
        raise InputError(f"The smoothing must be above zero, not {h}.")
    outside = checked_option(Outside, outside)
    report = Progress(progress)
    base = 0.0 if outside == Outside.ZERO else float(zones.values.mean() if mean is None else mean)
    layers = [zones.values - base, *([np.ones(len(zones))] if outside == Outside.IGNORED else [])]
    smooth, *weight = (_by_edges if exact else _by_transform)(zones, layers, grid, h, report)
    report(1.0)
    return base + (divide(smooth, weight[0], np.nan) if weight else smooth)


def _by_transform(
    zones: Zones, layers: list[Floats], grid: Grid, h: float, progress: Progress
) -> list[Floats]:
    work, window = grid.grown_over(zones.bounds(), MARGIN)
    cells, convolution = h / grid.cell_size, Convolution(work.shape)

    def kernel(rows: Floats, columns: Floats) -> Floats:
        weights = cells**2 / np.pi / (cells**2 + rows**2 + columns**2) ** 2
        # A kernel narrower than a cell is badly sampled, so its centre takes up the difference.
        weights[0, 0] -= _sampling_excess(cells)
        return weights

    spectrum = even_spectrum(kernel, convolution.padded)
    if cells >= _SHARPEN_FROM_CELLS:
        spectrum = convolution.without_spline_blur(spectrum)
    results = []
    for number, levels in enumerate(layers):
        progress((number + 0.3) / len(layers))
        results.append(convolution.apply(spline_polygons(zones, levels, work), spectrum)[window])
    return results


def _sampling_excess(h: float, reach: int = 40) -> float:
    """The kernel's sum at whole cells, less its integral."""
    if h >= ACCURATE_CELLS:
        return 0.0
    squares = np.arange(-reach, reach + 1.0) ** 2
    sampled = (h**2 / np.pi / (h**2 + squares[:, None] + squares) ** 2).sum()
    slope = (reach + 0.5) / math.hypot(reach + 0.5, h)
    return float(sampled - 4 / np.pi * slope * math.atan(slope))


def check_exact_size(zones: Zones, grid: Grid) -> None:
    """Refuse an exact sum that would take too long."""
    terms = grid.size * len(zones.vertices)
    if terms > MAX_EXACT_TERMS:
        raise InputError(
            Wording(
                "The exact formula would sum {count:.1e} terms, one for each cell and edge, and "
                "the limit is {limit:.0e}. Use a larger cell size, or leave it off.",
                count=terms,
                limit=MAX_EXACT_TERMS,
            )
        )


def _by_edges(
    zones: Zones, layers: list[Floats], grid: Grid, h: float, progress: Progress
) -> list[Floats]:
    check_exact_size(zones, grid)
    tails, spans = zones.vertices, zones.vertices[zones.next_vertices()] - zones.vertices
    lengths = np.hypot(*spans.T)
    real = lengths > 0
    tails, lengths, (east, north) = (
        tails[real],
        lengths[real],
        (spans[real] / lengths[real, None]).T,
    )
    levels = np.array(layers)[:, zones.vertex_zones()[real]] / (2 * np.pi)

    def at_cells(batch: slice) -> Floats:
        progress(batch.start / grid.size)
        row, column = np.divmod(np.arange(*batch.indices(grid.size)), grid.columns)
        centres = grid.to_map(column + 0.5, row + 0.5)
        x, y = tails[:, 0] - centres[:, :1], tails[:, 1] - centres[:, 1:]
        aside, along = x * north - y * east, x * east + y * north
        squared = aside**2 + h**2
        reach = np.sqrt(squared)
        shares = aside / reach * np.arctan2(lengths * reach, squared + along * (along + lengths))
        return np.einsum("le,ce->lc", levels, shares)

    sums = in_parallel(at_cells, batches(grid.size, max(60_000 // len(lengths), 1)))
    return list(np.concatenate(sums, axis=1).reshape(len(layers), *grid.shape))
