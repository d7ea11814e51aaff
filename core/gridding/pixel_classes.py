"""A raster of class codes on the grid: each class's fraction of each cell."""

from __future__ import annotations

import numpy as np

from ..geometry import Zones
from ..support import Floats, InputError, Progress, divide, pair_keys, run_starts, sparse, sum_by
from .grid import Grid
from .pixel_weights import margin_in_pixels, parts_for_means
from .pixels import OFF_GRID, Pixels, tiles_under


class TooManyClasses(InputError):
    """A raster has more distinct values than a legend would."""


def class_fractions(
    pixels: Pixels, zones: Zones, grid: Grid, most_classes: int, progress: Progress
) -> tuple[sparse.csr_matrix, Floats]:
    """(flat cells, classes) fractions, and the classes' codes. NaN is in no class.

    The zones are in pixel coordinates. Cells that are far from them have no class.
    """
    samples = np.zeros(grid.size)
    codes = np.zeros(0)
    found = [(np.zeros(0, dtype=np.int32), np.zeros(0), np.zeros(0, dtype=np.float32))]
    parts, margin = parts_for_means(pixels, grid), margin_in_pixels(pixels, grid)
    for tile in tiles_under(zones, pixels.limits, progress, parts, margin):
        values = tile.weights(pixels)
        cells = tile.on_grid(pixels, grid, ~np.isnan(values))[0]
        values, cells = values[cells != OFF_GRID], cells[cells != OFF_GRID]
        if not len(cells):
            continue
        first = cells.min()
        samples[first : cells.max() + 1] += np.bincount(cells - first)
        values, cells = values[~np.isnan(values)], cells[~np.isnan(values)]
        codes = np.union1d(codes, values[run_starts(values)])
        if len(codes) > most_classes:
            raise TooManyClasses(f"There are more than {most_classes} classes.")
        keys = pair_keys(cells, np.searchsorted(codes, values), len(codes))
        # Along a row, many samples in turn have the same cell and class.
        runs = run_starts(keys)
        keys, entry = np.unique(keys[runs], return_inverse=True)
        counts = sum_by(entry, np.diff(runs, append=len(values)), len(keys))
        cell, column = np.divmod(keys, max(len(codes), 1))
        found.append((cell.astype(np.int32), codes[column], counts.astype(np.float32)))
    cell, code, counts = map(np.concatenate, zip(*found))
    entries = divide(counts, samples[cell]).astype(np.float32), (cell, np.searchsorted(codes, code))
    return sparse.csr_matrix(entries, shape=(grid.size, len(codes))), codes
