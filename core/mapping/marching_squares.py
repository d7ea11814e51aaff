"""The edges of isopleth bands by marching squares, each directed with its band on the left.

A square joins four cell centres. One with missing corners is split into quarters, so that bands
reach the edge of the data. Squares and quarters lie on a lattice of half cells, in which the centre
of the cell (row, column) is at (2 row + 1, 2 column + 1).
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ..support import Floats, Integers, Mask, Progress, expand_runs, pair_keys, run_starts

# A square's corners run anticlockwise from the upper left. Side k leads from corner k to the next.
_DOWN, _ACROSS = np.array([0, 1, 1, 0]), np.array([0, 0, 1, 1])
# Infinite values are clipped to this, so that sums and differences stay finite.
_LARGEST = 1e300
_SQUARES_AT_A_TIME = 500_000
_SEGMENTS_AT_A_TIME = 60_000


class Segments(NamedTuple):
    """Directed edges. Each key is that of one tail and one head, in all the raster.

    Positions are (n, 2): the column, and minus the row. `pinches` numbers the tails at which two
    cells with data touch by a corner alone, and is -1 for all others.
    """

    bands: Integers
    tail_keys: Integers
    head_keys: Integers
    tails: Floats
    heads: Floats
    pinches: Integers
    is_corner: Mask
    """Whether the tail is needed as a vertex, which one along a straight edge is not."""


class _Squares(NamedTuple):
    """The lattice position of each upper left corner, the (4, n) values, and the side's length."""

    down: Integers
    across: Integers
    values: Floats
    size: int


class MarchingSquares:
    """Band k lies from level k - 1 up to level k, and NaN cells lie in no band.

    Crossings keep `clearance`, in cells, from each other and from the lattice. So contours never
    touch, even where values equal a level, and the bands need no repair.
    """

    def __init__(
        self, values: Floats, window: tuple[slice, slice], levels: Floats, clearance: float
    ) -> None:
        """Cells beyond the window's rows and columns count as NaN."""
        self._values, self._window = values, window
        self._levels, self._clearance = levels, clearance

    def row_sizes(self, progress: Progress) -> Integers:
        """About how many segments each row of squares has."""
        rows, columns = self._values.shape
        sizes, step = [], max(_SQUARES_AT_A_TIME // columns, 1)
        for start in range(0, rows + 1, step):
            progress(start / rows)
            block = self._block(start, min(start + step, rows + 1))
            classes, is_missing = self._classes(block), np.isnan(block)
            size = np.zeros(len(block) - 1, dtype=np.int64)
            for one, other in (np.s_[1:, 1:], np.s_[:-1, 1:]), (np.s_[1:, 1:], np.s_[1:, :-1]):
                crossings = np.abs(classes[one] - classes[other])
                crossings[is_missing[one] | is_missing[other]] = 0
                size += 2 * (crossings + (is_missing[one] != is_missing[other])).sum(axis=1)
            sizes.append(size)
        return np.concatenate(sizes)

    def strips(self, row_sizes: Integers, progress: Progress) -> Iterator[Segments]:
        """The segments, a few rows of squares at a time."""
        work = np.cumsum(
            row_sizes / _SEGMENTS_AT_A_TIME + self._values.shape[1] / _SQUARES_AT_A_TIME
        )
        starts = run_starts(np.floor(work)).tolist()
        for start, stop in zip(starts, [*starts[1:], len(work)]):
            progress(work[start] / work[-1])
            segments = Segments(*map(np.concatenate, zip(*self._strip(start, stop))))
            if len(segments.bands):
                yield segments

    def _block(self, start: int, stop: int) -> Floats:
        """The corners of these rows of squares, with NaN beyond the window."""
        rows, columns = self._window
        block = np.full((stop - start + 1, self._values.shape[1] + 2), np.nan)
        first, last = max(start - 1, rows.start), min(stop, rows.stop)
        if first < last:
            inside = block[first - start + 1 : last - start + 1, 1:-1][:, columns]
            np.clip(self._values[first:last, columns], -_LARGEST, _LARGEST, out=inside)
        return block

    def _classes(self, values: Floats) -> Integers:
        """A value that equals a level lies above it."""
        return np.searchsorted(self._levels, values, side="right").astype(np.int32)

    def _strip(self, start: int, stop: int) -> Iterator[Segments]:
        block = self._block(start, stop)
        classes = np.where(np.isnan(block), -1, self._classes(block))
        first = classes[:-1, :-1]
        row, column = np.nonzero(
            (first != classes[1:, :-1]) | (first != classes[1:, 1:]) | (first != classes[:-1, 1:])
        )
        corners = block[row + _DOWN[:, None], column + _ACROSS[:, None]]
        down, across = 2 * (row.astype(np.int64) + start) - 1, 2 * column.astype(np.int64) - 1
        whole = ~np.isnan(corners).any(axis=0)
        yield from self._contours(_Squares(down[whole], across[whole], corners[:, whole], 2))
        yield from self._quarters(_Squares(down[~whole], across[~whole], corners[:, ~whole], 2))

    def _quarters(self, squares: _Squares) -> Iterator[Segments]:
        """The contours and the edge of the data, in squares that lack some corners."""
        corners = squares.values
        # Rounding could put the mean of equal values in another class.
        centres = np.nanmean(corners, axis=0).clip(np.fmin.reduce(corners), np.fmax.reduce(corners))
        for corner in range(4):
            has_data = ~np.isnan(corners[corner])
            own, after, opposite, before = np.roll(corners[:, has_data], -corner, axis=0)
            middles = [np.where(np.isnan(each), own, (own + each) / 2) for each in (after, before)]
            values = np.roll([own, middles[0], centres[has_data], middles[1]], corner, axis=0)
            down, across = squares.down[has_data], squares.across[has_data]
            quarters = _Squares(down + _DOWN[corner], across + _ACROSS[corner], values, 1)
            yield from self._contours(quarters)
            is_pinched = np.isnan(after) & np.isnan(before) & ~np.isnan(opposite)
            yield self._rim(quarters, corner, np.isnan(after), is_pinched, inward=True)
            yield self._rim(quarters, corner, np.isnan(before), is_pinched, inward=False)

    def _contours(self, squares: _Squares) -> Iterator[Segments]:
        """Each contour for the band above it, and then backwards for the band below."""
        classes = self._classes(squares.values)
        following = np.roll(classes, -1, axis=0)
        # A contour enters by a side that falls through its level, and leaves by one that rises.
        side, square = np.nonzero(classes > following)
        lowest = following[side, square]
        run, level = expand_runs(lowest, classes[side, square] - lowest)
        side, square = side[run], square[run]
        is_above = classes[:, square] > level
        rises = ~is_above & np.roll(is_above, -1, axis=0)
        # As in GDAL, a saddle always joins its upper left corner to its lower right.
        leaving = np.where(rises.sum(axis=0) == 2, side ^ 1, rises.argmax(axis=0))
        tail_nodes, tails = self._crossings(squares, square, side, level)
        head_nodes, heads = self._crossings(squares, square, leaving, level)
        plain = np.full(len(level), -1), np.ones(len(level), dtype=bool)
        yield _segments(level + 1, tail_nodes, head_nodes, tails, heads, *plain)
        yield _segments(level, head_nodes, tail_nodes, heads, tails, *plain)

    def _rim(
        self, quarters: _Squares, corner: int, is_open: Mask, is_pinched: Mask, inward: bool
    ) -> Segments:
        """The sides that face a missing cell and run `inward` or outward, cut at the levels."""
        side = (corner + (1 if inward else 2)) % 4
        ends, square = (side, (side + 1) % 4), np.flatnonzero(is_open)
        first, last = (self._classes(quarters.values[end, square]) for end in ends)
        run, step = expand_runs(np.zeros_like(first), np.abs(last - first) + 1)
        square, first, last = square[run], first[run], last[run]
        rises = last > first
        band = np.where(rises, first + step, first - step)
        nodes, places = [], []
        levels: Integers = band - np.array([rises, ~rises])
        for end, end_band, level, at_centre in (
            (ends[0], first, levels[0], not inward),
            (ends[1], last, levels[1], inward),
        ):
            down, across = (
                quarters.down[square] + _DOWN[end],
                quarters.across[square] + _ACROSS[end],
            )
            # At a pinch each cell has a node of its own, so that its outline turns the corner.
            twin = (is_pinched[square] & at_centre) * (corner // 2)
            node = self._node(down, across, twin, len(self._levels))
            place, cut = np.column_stack([across / 2, -down / 2]), band != end_band
            sides = np.full(cut.sum(), side)
            node[cut], place[cut] = self._crossings(quarters, square[cut], sides, level[cut])
            nodes.append(node)
            places.append(place)
        at_pinch = is_pinched[square] & (step == 0) & (not inward)
        pinches = np.where(at_pinch, nodes[0] // (2 * len(self._levels) + 2), -1)
        is_corner = (step > 0) | (not inward)
        return _segments(band, nodes[0], nodes[1], places[0], places[1], pinches, is_corner)

    def _crossings(
        self, squares: _Squares, square: Integers, side: Integers, level: Integers
    ) -> tuple[Integers, Floats]:
        """The node and position at which each level crosses a side.

        It is measured along half a cell from the upper or left end, so both neighbours agree.
        """
        start, end = np.array([0, 1, 3, 0])[side], np.array([1, 2, 2, 3])[side]
        down = squares.down[square] + squares.size * _DOWN[start]
        across = squares.across[square] + squares.size * _ACROSS[start]
        near, far = squares.values[start, square], squares.values[end, square]
        height, runs_across = self._levels[level], side % 2
        if squares.size == 2:
            middle = (near + far) / 2
            is_beyond = (near >= height) == (middle >= height)
            near, far = np.where(is_beyond, middle, near), np.where(is_beyond, far, middle)
            down, across = down + is_beyond * (1 - runs_across), across + is_beyond * runs_across
        count = len(self._levels)
        rank = np.where(far > near, level + 1, count - level)
        along = (height - near) / (far - near) * (0.5 - (count + 1) * self._clearance)
        along += rank * self._clearance
        x, y = across / 2 + along * runs_across, -down / 2 - along * (1 - runs_across)
        return self._node(down, across, runs_across, level), np.column_stack([x, y])

    def _node(
        self, down: Integers, across: Integers, way: Integers, level: Integers | int
    ) -> Integers:
        """The number of a crossing; or with a level beyond the last, of a point of the lattice."""
        point = pair_keys(down, across, 2 * self._values.shape[1] + 1)
        return (2 * point + way) * (len(self._levels) + 1) + level


def _segments(
    bands: Integers, tail_nodes: Integers, head_nodes: Integers, *rest: Floats
) -> Segments:
    """The two bands that meet at a node are neighbours, so their parity tells them apart."""
    return Segments(bands, 2 * tail_nodes + bands % 2, 2 * head_nodes + bands % 2, *rest)
