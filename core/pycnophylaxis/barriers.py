"""Barriers, across which nothing is smoothed (Tobler 1979, section 8), as cut links of the grid."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

import numpy as np

from ..geometry import POINTS, Paths, Zones, check_same_crs, is_frame, parts_from_wkb
from ..gridding import Allocation, Grid, next_centre, row_crossings
from ..support import (
    Count,
    Floats,
    InputError,
    Integers,
    Mask,
    Notices,
    Parameter,
    Progress,
    Wording,
    batches,
    csgraph,
    expand_runs,
    sparse,
)

_SEGMENTS_AT_A_TIME = 100_000


def barrier_segments(barriers: Any, crs: Any, progress: Progress) -> Floats:
    """(n, 2, 2) segments of the lines and the polygons' outlines, which must be in this CRS."""
    if isinstance(barriers, Zones) or is_frame(barriers):
        check_same_crs(crs, barriers.crs, "The zones and the barriers")
        barriers = (barriers if isinstance(barriers, Zones) else barriers.geometry).to_wkb()
    is_one = isinstance(barriers, (bytes, str)) or hasattr(barriers, "wkb")
    lines = [np.zeros((0, 2))]
    for shape in barriers if isinstance(barriers, Iterable) and not is_one else [barriers]:
        progress()
        lines += _lines_of(shape)
    tails = np.concatenate([line[:-1] for line in lines])
    heads = np.concatenate([line[1:] for line in lines])
    segments = np.stack([tails, heads], axis=1)
    if not np.isfinite(segments).all():
        raise InputError("A barrier has a coordinate that is not finite.")
    return segments


def _lines_of(shape: Any) -> list[Floats]:
    if shape is None or getattr(shape, "is_empty", False):
        return []
    binary = getattr(shape, "wkb", shape)
    if not isinstance(binary, bytes):
        raise InputError(
            "The barriers must be a GeoDataFrame, shapely geometries or well-known binary, not "
            f"{type(shape).__name__}."
        )
    parts = parts_from_wkb(binary)
    if set(parts) == {POINTS}:
        raise InputError("The barriers must be lines or polygons, but one is a point.")
    return [line for kind in parts if kind != POINTS for part in parts[kind] for line in part]


def divided_by_barriers(
    allocation: Allocation, segments: Floats, notices: Notices, progress: Progress
) -> Allocation:
    """The allocation without the links that the segments cross. What they cut off is an island."""
    grid = allocation.grid
    is_land = np.zeros(grid.shape, dtype=bool)
    is_land.ravel()[allocation.labelled.indices] = True
    links = np.zeros((2, *grid.shape), dtype=bool)
    links[0, :, 1:] = is_land[:, 1:] & is_land[:, :-1]
    links[1, 1:] = is_land[1:] & is_land[:-1]
    cuts = links & _crossed_links(segments, grid, progress)
    if not cuts.any():
        message = Wording(
            "{parameter} has no effect, because it separates no cells within the zones. Check that "
            "it crosses the zones, and that both layers have the right CRS.",
            parameter=Parameter("barriers"),
        )
        notices.warn("barriers-without-effect", message)
        return allocation
    divided = allocation.divided(cuts, _land_masses(is_land, links & ~cuts))
    # A gap in a barrier is hard to see on the map, but shows here.
    message = Wording(
        "Pairs of neighbouring cells separated by barriers: {pairs}. Areas cut off completely, and "
        "treated as islands: {parts}.",
        pairs=Count(cuts.sum()),
        parts=Count(divided.piece_masses.max() - allocation.piece_masses.max()),
    )
    notices.inform("barriers", message)
    return divided


def _crossed_links(segments: Floats, grid: Grid, progress: Progress) -> Mask:
    """Whether a segment passes between each cell's centre and its western, and its northern, one.

    A segment is walked through the squares that have centres for corners, and cuts the link that
    each step crosses. The walk has no breaks, so rounding cannot leave a leak. A centre that is
    exactly on a line goes to the same side as on a zone's border.
    """
    crossed = np.zeros((2, grid.rows + 1, grid.columns + 1), dtype=bool)
    for batch in batches(len(segments), _SEGMENTS_AT_A_TIME):
        progress()
        ends = segments[batch].reshape(-1, 2)
        count = len(ends) // 2
        x, y = (each.reshape(count, 2) for each in grid.to_cells(ends))
        downwards = np.argsort(y, axis=1)
        end_rows = next_centre(np.take_along_axis(y, downwards, axis=1), grid.rows)
        end_columns = next_centre(np.take_along_axis(x, downwards, axis=1), grid.columns)
        paths = Paths(ends, np.full(count, 2), np.arange(count), np.zeros(count))
        _, row, crossing = row_crossings(paths, grid)
        column = next_centre(crossing, grid.columns)
        crossed[0, row, column] = True

        # In each row of squares, the walk goes from where it came in to where it leaves.
        steps = end_rows[:, 1] - end_rows[:, 0]
        _, rows = expand_runs(end_rows[:, 0], steps + 1)
        enters = np.insert(column, np.cumsum(steps) - steps, end_columns[:, 0])
        leaves = np.insert(column, np.cumsum(steps), end_columns[:, 1])
        run, columns = expand_runs(np.minimum(enters, leaves), np.abs(leaves - enters))
        crossed[1, rows[run], columns] = True
    return crossed[:, :-1, :-1]


def _land_masses(is_land: Mask, links: Mask) -> Integers:
    """Each cell's connected part of the land, numbered from 0. Off the land it means nothing."""
    # Runs of linked cells along the rows are far fewer than cells.
    runs = np.cumsum(is_land & ~links[0], dtype=np.int32).reshape(is_land.shape) - 1
    count = int(runs[-1, -1]) + 1
    pairs = runs[1:][links[1, 1:]], runs[:-1][links[1, 1:]]
    graph = sparse.csr_matrix((np.ones(len(pairs[0]), dtype=bool), pairs), shape=(count, count))
    masses: Integers = csgraph.connected_components(graph, directed=False)[1][runs]
    return masses
