"""Isopleth bands: their breaks, their polygons, and the area and the count within each."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from ..geometry import Paths, Zones
from ..gridding import WideGrid, fragments
from ..support import Floats, Integers, Progress, batches
from .band_rings import Arcs, arcs_by_band, collected_wkb, joined_rings
from .breaks import class_breaks, raster_sample
from .marching_squares import MarchingSquares

# Contours keep this far apart, in cells; or this many steps of the map's coordinates, if further.
_CLEARANCE = 1e-11
_CLEARANCE_STEPS = 8
_SPECK_CELLS = 1e-9
# A sum this far below the sizes of its terms is rounding error.
_NOISE = 1e-14
_VERTICES_AT_A_TIME = 100_000
_POLYGONS_AT_A_TIME = 2000
_CELLS_AT_A_TIME = 2_000_000

Clip = Callable[[bytes], list[bytes]]
"""Gives the polygons that are left of one polygon, all as well-known binary."""


@dataclass(frozen=True, eq=False)
class Band:
    """One class. `area` is in the units of the cells' areas, and `count` is None if unknown."""

    index: int
    polygon: bytes
    lower: float
    upper: float
    area: float
    count: float | None


def _levels(breaks: Sequence[float], sample: Floats) -> Floats:
    """The breaks as the raster holds them. In 32 bits, 0.7 is stored a little under 0.7."""
    levels = np.array(breaks, dtype=float)
    with np.errstate(over="ignore"):
        stored = levels.astype(np.float32).astype(float)
    return np.where((stored < levels) & np.isin(stored, sample), stored, levels)


class IsoplethBands:
    """The filled contours of a raster with a geotransform. NaN cells lie in no band.

    Class k lies from break k - 1 up to break k. `segments` tells about how many the bands will
    have, before any is traced. `sample` holds some of the values, and `extremes` the two ends.
    """

    def __init__(
        self,
        values: Floats,
        placement: Sequence[float],
        breaks: Sequence[float],
        classes: int,
        window: tuple[slice, slice] | None,
        progress: Progress,
    ) -> None:
        """With no `breaks`, round ones make so many classes. A `window` limits the tracing."""
        self.sample, self.extremes = raster_sample(values, progress.part(0.0, 0.3))
        self.breaks = breaks = list(breaks) or class_breaks(
            self.sample, classes, extremes=self.extremes
        )
        window = window or (slice(0, values.shape[0]), slice(0, values.shape[1]))
        self._grid = WideGrid(0, 0, 1, *values.shape)
        west, width, row_skew, north, column_skew, height = placement
        self._origin = np.array([west, north])
        self._axes = np.array([[width, column_skew], [-row_skew, -height]])
        sides = np.hypot(*self._axes.T)
        reach = np.abs(self._origin).max() + sides.max() * sum(values.shape)
        clearance = max(_CLEARANCE, _CLEARANCE_STEPS * np.spacing(reach) / sides.min())
        # Values that equal a break, but have only lower neighbours, leave no more than this.
        self._speck = max(_SPECK_CELLS, 4 * (len(breaks) + 1) * clearance)
        self._squares = MarchingSquares(values, window, _levels(breaks, self.sample), clearance)
        self._row_sizes = self._squares.row_sizes(progress.part(0.3, 1.0))
        self.segments = int(self._row_sizes.sum())

    def traced(
        self,
        cell_areas: Floats | float,
        counts: Floats | None,
        clip: Clip | None,
        progress: Progress,
    ) -> Iterator[Band]:
        """The bands that occur, one at a time, as multipolygons in map coordinates.

        A cell's area and count are shared among the bands by how much of it each one covers.
        """
        strips: defaultdict[int, list[Arcs]] = defaultdict(list)
        for segments in self._squares.strips(self._row_sizes, progress.part(0.0, 0.5)):
            for index, arcs in arcs_by_band(segments):
                strips[index].append(arcs)
        amounts = {"area": cell_areas, "count": counts}
        sums = {
            name: _RowSums(each, progress)
            for name, each in amounts.items()
            if isinstance(each, np.ndarray)
        }
        limits = [float(self.extremes[0]), *self.breaks, float(self.extremes[1])]
        indices = sorted(strips)
        sizes = [sum(len(arcs.vertices) for arcs in strips[index]) for index in indices]
        for index, part in progress.part(0.5, 1.0).by_size(indices, sizes):
            rings = joined_rings(strips.pop(index), part.part(0.0, 0.2))
            polygons = rings.polygons_wkb(self._on_map(rings.vertices, part), part.part(0.2, 0.4))
            vertices, lengths = rings.vertices, rings.lengths
            if clip is not None:
                clipping = part.part(0.4, 0.7).through(polygons)
                polygons = [left for _, each in clipping for left in clip(each)]
                if not polygons:
                    continue
                vertices, lengths = self._in_cells(polygons, part)
            cells, totals = self._integrals(vertices, lengths, sums, part.part(0.7, 1.0))
            if cells > self._speck:
                area = totals["area"] if "area" in totals else float(cells * cell_areas)
                lower, upper = limits[index : index + 2]
                yield Band(index, collected_wkb(polygons), lower, upper, area, totals.get("count"))

    def _on_map(self, vertices: Floats, progress: Progress) -> Floats:
        placed = np.empty_like(vertices)
        for batch in batches(len(vertices), _VERTICES_AT_A_TIME):
            progress()
            # Not a matrix product, which may round one position in two ways.
            x, y = vertices[batch, :1], vertices[batch, 1:]
            placed[batch] = self._origin + (x * self._axes[0] + y * self._axes[1])
        return placed

    def _in_cells(self, polygons: list[bytes], progress: Progress) -> tuple[Floats, Integers]:
        """The vertices and lengths of their closed rings, with the interior on the left."""
        vertices, lengths = [], []
        way = 1 if np.linalg.det(self._axes) > 0 else -1
        for batch in batches(len(polygons), _POLYGONS_AT_A_TIME):
            progress()
            zones = Zones.from_wkb(polygons[batch], np.zeros(len(polygons[batch])))
            ends = np.cumsum(zones.ring_lengths)
            firsts = ends - zones.ring_lengths
            closed = np.insert(zones.vertices, ends, zones.vertices[firsts], axis=0)
            vertices.append(((closed - self._origin) @ np.linalg.inv(self._axes))[::way])
            lengths.append(zones.ring_lengths[::way] + 1)
        return np.concatenate(vertices), np.concatenate(lengths)

    def _integrals(
        self,
        vertices: Floats,
        ring_lengths: Integers,
        sums: dict[str, _RowSums],
        progress: Progress,
    ) -> tuple[float, dict[str, float]]:
        """The area in cells, and each amount within the rings, by Green's theorem."""
        ends, count = np.cumsum(ring_lengths), len(vertices)
        cells, totals = 0.0, {name: np.zeros(2) for name in sums}
        for start in range(0, count, _VERTICES_AT_A_TIME):
            progress(start / count)
            stop = min(start + _VERTICES_AT_A_TIME + 1, count)
            inner = ends[np.searchsorted(ends, start + 1) : np.searchsorted(ends, stop)]
            lengths = np.diff(inner, prepend=start, append=stop)
            paths = Paths(vertices[start:stop], lengths, np.zeros_like(lengths), np.zeros(1))
            cut = fragments(paths, self._grid)
            x = ((cut.tail_x + cut.head_x) / 2).clip(0, self._grid.columns)
            heights = cut.tail_y - cut.head_y
            cells += float((heights * x).sum())
            for name, each in sums.items():
                terms = heights * each.west_of(cut.rows, x)
                totals[name] += terms.sum(), np.abs(terms).sum()
        return cells, {
            name: float(total) if abs(total) > _NOISE * size else 0.0
            for name, (total, size) in totals.items()
        }


class _RowSums:
    """Amounts per cell, summed along each row."""

    def __init__(self, amounts: Floats, progress: Progress) -> None:
        rows, columns = amounts.shape
        self._sums = np.zeros((rows, columns + 1))
        for batch in batches(rows, max(_CELLS_AT_A_TIME // columns, 1)):
            progress()
            np.cumsum(amounts[batch], axis=1, out=self._sums[batch, 1:])

    def west_of(self, row: Integers, x: Floats) -> Floats:
        """The amount in each row up to a position, counted in columns."""
        column = np.minimum(x.astype(np.int64), self._sums.shape[1] - 2)
        before, after = self._sums[row, column], self._sums[row, column + 1]
        return before + (after - before) * (x - column)
