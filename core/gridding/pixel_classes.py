"""A raster of class codes on the grid: each class's fraction of each cell."""

from __future__ import annotations

from functools import partial
from typing import Any

import numpy as np

from ..geometry import Zones
from ..support import Floats, InputError, Integers, Progress, divide, run_starts, sparse
from .grid import Grid
from .pixel_weights import sampled, span_of
from .pixels import Pixels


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
    for span, in_cells, own_codes, *own in sampled(
        partial(_counted, most_classes), pixels, zones, grid, progress
    ):
        samples[span] += in_cells
        codes = _few(np.union1d(codes, own_codes), most_classes)
        found.append(tuple(own))
    cell, code, counts = map(np.concatenate, zip(*found))
    entries = divide(counts, samples[cell]).astype(np.float32), (cell, np.searchsorted(codes, code))
    return sparse.csr_matrix(entries, shape=(grid.size, len(codes))), codes


def _counted(most_classes: int, cells: Integers, values: Floats) -> tuple[Any, ...]:
    """A span of cells with their samples; the codes; and as (cell, code, samples) those of each."""
    span = span_of(cells)
    in_cells, is_known = np.bincount(cells - span.start), ~np.isnan(values)
    cells, values = cells[is_known], values[is_known]
    codes = _few(np.unique(values[run_starts(values)]), most_classes)
    # Along a row, many samples in turn have the same cell and class.
    runs = np.flatnonzero((np.diff(cells, prepend=-1) != 0) | (np.diff(values, prepend=0) != 0))
    lengths = np.diff(runs, append=len(values)).astype(np.float32)
    places = cells[runs] - span.start, np.searchsorted(codes, values[runs])
    summed = sparse.csr_matrix((lengths, places), (len(in_cells) + 1, len(codes) + 1)).tocoo()
    cell = (summed.row + span.start).astype(np.int32)
    return span, in_cells, codes, cell, codes[summed.col], summed.data


def _few(codes: Floats, most_classes: int) -> Floats:
    if len(codes) > most_classes:
        raise TooManyClasses(f"There are more than {most_classes} classes.")
    return codes
