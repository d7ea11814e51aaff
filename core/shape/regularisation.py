"""Massey's regularisation: levels smoothed over the polygons themselves.

The kernel is 1 / (πh²(1 + r²/h²)²). Appendix B of the thesis integrates it along each edge.
"""

from __future__ import annotations

import math
from enum import IntEnum

import numpy as np
from numpy.typing import ArrayLike

from ..geometry import Zones, check_zones
from ..gridding import (
    MARGIN,
    Convolution,
    Grid,
    cover,
    default_cell_size,
    even_spectrum,
    round_up,
    spline_polygons,
)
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

# Bounds the time of the exact formula, which takes an arctangent for each cell and edge.
MAX_EXACT_TERMS = 3e10
# Tuned: small enough that a batch's temporaries stay in cache.
_TERMS_AT_A_TIME = 60_000
# Under an h of this many cells, undoing the spline's blur would ring. Tuned.
_SHARPEN_FROM_CELLS = 1.5
# The default h. Less lets single zones show through, and more merges neighbouring regions.
_ZONE_WIDTHS = 1.5
# A narrow kernel's sampling error arises near its centre, well within this many cells.
_SAMPLED_CELLS = 40
# The part of a layer's progress bar that the kernel's spectrum stands for.
_KERNEL_DONE = 0.3
# Enough cells in the zones to tell which of them lie far out to sea.
_ROUGH_CELLS = 100_000


class Outside(IntEnum):
    """The level taken beyond the zones: their mean, zero, or none at all.

    With IGNORED, the kernel is scaled to the part of it that lies on the zones.
    """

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
    denominator: ArrayLike | None = None,
) -> Floats:
    """The zones' levels, smoothed, at the centre of every cell of the grid, inside them or not.

    Massey's thesis, section 2.2 and appendix B. The values are levels, such as percentages, and
    no total is kept. The zones must not overlap.

    smoothing: the kernel's h, in the zones' coordinates. Half of its weight lies within h.
        If None, about one and a half times the median zone's width.
    mean: the mean level, if not that of these zones.
    exact: sum the formula over every edge at every cell, in place of the FFT.
    progress: called with the fraction done; returning True raises Cancelled.
    denominator: (zones,) what the values are out of. They are then counts, and the result is the
        smoothed count over the smoothed denominator, so small zones count for little. Nobody lives
        outside, so `outside` and `mean` play no part, and the zones may overlap.

    Returns levels in the values' units, in the grid's shape.

    >>> from isopleth.core import Grid, Zones, regularise
    >>> west = [[(0, 0), (5, 0), (5, 5), (0, 5)]]
    >>> east = [[(5, 0), (10, 0), (10, 5), (5, 5)]]
    >>> zones = Zones.from_rings([west, east], [10, 30])
    >>> grid = Grid(west=0, north=3.5, cell_size=2, rows=1, columns=5)
    >>> regularise(zones, grid, smoothing=1, exact=True)[0].round().tolist()
    [12.0, 12.0, 20.0, 28.0, 28.0]
    """
    check_zones(zones)
    h = default_smoothing(zones) if smoothing is None else smoothing
    if not 0 < h < math.inf:
        raise InputError(f"The smoothing must be above zero, not {h}.")
    outside = checked_option(Outside, outside)
    report = Progress(progress)
    smooth = _by_edges if exact else _by_transform
    if denominator is not None:
        overall, layers = _pooled_layers(zones, denominator)
        excess, people = smooth(zones, layers, grid, h, report)
        report(1.0)
        return overall + divide(excess, people, np.nan)
    if outside == Outside.ZERO:
        background = 0.0
    elif mean is None:
        background = float(zones.values.mean())
    else:
        background = float(mean)
    # Beyond the zones every layer is zero, which stands for the background.
    departures = zones.values - background
    if outside == Outside.IGNORED:
        sums, weight_on_zones = smooth(zones, [departures, np.ones(len(zones))], grid, h, report)
        smoothed = divide(sums, weight_on_zones, np.nan)
    else:
        (smoothed,) = smooth(zones, [departures], grid, h, report)
    report(1.0)
    return background + smoothed


def weights_outside(zones: Zones, h: float, progress: Progress) -> Floats:
    """For each zone, the mean share of the kernel's weight that lies beyond all the zones."""
    size = max(h / ACCURATE_CELLS, default_cell_size(zones, most_cells=_ROUGH_CELLS))
    grid = Grid.covering(zones, size)
    (on_zones,) = _by_transform(zones, [np.ones(len(zones))], grid, h, progress)
    coverage = cover(zones, grid)
    areas = coverage.integrate(np.ones(grid.shape), len(zones))
    return 1 - divide(coverage.integrate(on_zones, len(zones)), areas, 1.0)


def _pooled_layers(zones: Zones, denominator: ArrayLike) -> tuple[float, list[Floats]]:
    """The overall rate, and the densities of the count's excess over it and of the denominator."""
    people = zones.with_values(denominator).values
    if people.min() < 0 or not people.any():
        raise InputError("No denominator may be negative, and at least one must be above zero.")
    overall = float(zones.values.sum() / people.sum())
    areas = zones.areas()
    return overall, [divide(zones.values - overall * people, areas), divide(people, areas)]


def _by_transform(
    zones: Zones, layers: list[Floats], grid: Grid, h: float, progress: Progress
) -> list[Floats]:
    """Each layer of levels, put on the grid and convolved with the kernel by FFT."""
    grown, window = grid.grown_over(zones.bounds(), MARGIN)
    h_in_cells = h / grid.cell_size
    convolution = Convolution(grown.shape)

    def sampled_kernel(rows: Floats, columns: Floats) -> Floats:
        weights = kernel(h_in_cells, rows, columns)
        # A kernel narrower than a cell is badly sampled, so its centre takes up the difference.
        weights[0, 0] -= _sampling_excess(h_in_cells)
        return weights

    spectrum = even_spectrum(sampled_kernel, convolution.padded)
    if h_in_cells >= _SHARPEN_FROM_CELLS:
        spectrum = convolution.without_spline_blur(spectrum)
    results = []
    for number, levels in enumerate(layers):
        progress((number + _KERNEL_DONE) / len(layers))
        results.append(convolution.apply(spline_polygons(zones, levels, grown), spectrum)[window])
    return results


def kernel(h: float, y: Floats, x: Floats) -> Floats:
    """The weight per unit of area at these offsets."""
    return h**2 / np.pi / (h**2 + y**2 + x**2) ** 2


def _sampling_excess(h_in_cells: float) -> float:
    """The kernel's sum at whole cells, less its integral over the same square."""
    if h_in_cells >= ACCURATE_CELLS:
        return 0.0
    offsets = np.arange(-_SAMPLED_CELLS, _SAMPLED_CELLS + 1.0)
    sampled = kernel(h_in_cells, offsets[:, None], offsets).sum()
    # The formula of `_by_edges`, for four sides seen from the middle.
    half_side = _SAMPLED_CELLS + 0.5
    sine = half_side / math.hypot(half_side, h_in_cells)
    integral = 4 / np.pi * sine * math.atan(sine)
    return float(sampled - integral)


def check_exact_size(zones: Zones, grid: Grid) -> None:
    """Refuse an exact sum that would take too long."""
    terms = grid.size * len(zones.vertices)
    if terms > MAX_EXACT_TERMS:
        raise InputError(
            Wording(
                "The exact formula would sum {count:.1e} terms, one for each cell and edge, and "
                "the limit is {limit:.0e}. Use a larger cell size, or turn the exact formula off.",
                count=terms,
                limit=MAX_EXACT_TERMS,
            )
        )


def _by_edges(
    zones: Zones, layers: list[Floats], grid: Grid, h: float, progress: Progress
) -> list[Floats]:
    """Each layer of levels, by the kernel's integral along every edge (Green's theorem)."""
    check_exact_size(zones, grid)
    edges = zones.vertices[zones.next_vertices()] - zones.vertices
    has_length = edges.any(axis=1)
    starts = zones.vertices[has_length]
    lengths = np.hypot(*edges[has_length].T)
    east, north = (edges[has_length] / lengths[:, None]).T
    levels = np.array(layers)[:, zones.vertex_zones()[has_length]] / (2 * np.pi)

    def at_cells(batch: slice) -> Floats:
        progress(batch.start / grid.size)
        row, column = np.divmod(np.arange(*batch.indices(grid.size)), grid.columns)
        centres = grid.to_map(column + 0.5, row + 0.5)
        # From each cell to each edge's start: on the map, then square to the edge and along it.
        x = starts[:, 0] - centres[:, :1]
        y = starts[:, 1] - centres[:, 1:]
        aside = x * north - y * east
        along = x * east + y * north
        slant_squared = aside**2 + h**2
        slant = np.sqrt(slant_squared)
        # The angle that the edge fills, seen from a height h above the cell.
        angle = np.arctan2(lengths * slant, slant_squared + along * (along + lengths))
        return np.einsum("le,ce->lc", levels, aside / slant * angle)

    cells_at_a_time = max(_TERMS_AT_A_TIME // len(lengths), 1)
    sums = in_parallel(at_cells, batches(grid.size, cells_at_a_time))
    return list(np.concatenate(sums, axis=1).reshape(len(layers), *grid.shape))


def smooth_raster(
    values: Floats, h: float, cell_width: float, cell_height: float, progress: Progress
) -> Floats:
    """Each known cell as the mean of the known cells, weighted by Massey's kernel. NaN stays."""
    is_known = ~np.isnan(values)
    convolution = Convolution(values.shape)
    spectrum = even_spectrum(
        lambda rows, columns: kernel(h, rows * cell_height, columns * cell_width),
        convolution.padded,
    )
    progress(0.2)
    # About the median, so that a level raster stays level to the last digit.
    usual = np.median(values[is_known])
    sums = convolution.apply(np.where(is_known, values - usual, 0.0), spectrum).copy()
    progress(0.6)
    weights = convolution.apply(is_known.astype(float), spectrum)
    return np.where(is_known, usual + divide(sums, weights), np.nan)
