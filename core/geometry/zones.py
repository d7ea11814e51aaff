"""Polygons and their values, packed into flat arrays."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from itertools import islice
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ..support import (
    Floats,
    InputError,
    Integers,
    Mask,
    Progress,
    as_floats,
    collected_notices,
    expand_runs,
    run_starts,
    sum_by,
)
from .frames import read_frame
from .grouping import curve_batches
from .nesting import nested_into_polygons
from .points import Points
from .wkb import (
    LINES,
    POINTS,
    POLYGONS,
    multipolygon_wkb,
    parts_from_wkb,
    polygons_from_wkb,
    single_rings,
)

_GEOMETRIES_AT_A_TIME = 2000

Bounds = tuple[float, float, float, float]
"""West, south, east and north."""


@dataclass(frozen=True, eq=False)
class Zones:
    """Valid polygons in planar coordinates, each with a value.

    Build them with `from_frame`, `from_wkb` or `from_rings`. Rings are stored end to end, with
    the zone's interior on their left; each ring's last vertex joins its first. A hole follows its
    outline.

    vertices: (vertices, 2) x and y. Every length and area in the core is in their units.
    ring_lengths, ring_zones, ring_is_hole: (rings,) each ring's number of vertices, its zone, and
        whether it is a hole.
    values: (zones,) finite counts, rates or averages.
    crs: that of the frame that they came from, if any. It is only ever compared.

    >>> from isopleth.core import Zones
    >>> west = [(0, 0), (2, 0), (2, 2), (0, 2)]
    >>> east = [(2, 0), (5, 0), (5, 2), (2, 2)]
    >>> zones = Zones.from_rings([[west], [east]], [80, 30])
    >>> len(zones), zones.bounds()
    (2, (0.0, 0.0, 5.0, 2.0))
    >>> (zones.values / zones.areas()).tolist()
    [20.0, 5.0]
    """

    vertices: Floats
    ring_lengths: Integers
    ring_zones: Integers
    values: Floats
    ring_is_hole: Mask | None = None
    crs: Any = field(default=None, repr=False)

    @classmethod
    def from_wkb(cls, geometries: Iterable[bytes], values: ArrayLike) -> Zones:
        """Zones from polygons or multipolygons in well-known binary, with a value for each.

        Z and M are dropped. From GeoPandas, the geometries are `frame.geometry.to_wkb()`.

        >>> import struct
        >>> from isopleth.core import Zones
        >>> triangle = struct.pack("<BIII8d", 1, 3, 1, 4, 0, 0, 4, 0, 0, 3, 0, 0)
        >>> Zones.from_wkb([triangle], [120]).areas().tolist()
        [6.0]
        """
        checked = (_checked_polygons(wkb, zone) for zone, wkb in enumerate(geometries))
        return Packer(checked).zones().with_values(values)

    @classmethod
    def from_rings(cls, polygons: Iterable[Iterable[ArrayLike]], values: ArrayLike) -> Zones:
        """Zones from a list of (n, 2) rings each, in any direction and order.

        A ring inside another is a hole, and one apart from the others is an island.

        >>> from isopleth.core import Zones
        >>> shore = [(0, 0), (10, 0), (10, 10), (0, 10)]
        >>> lake = [(1, 1), (3, 1), (3, 3), (1, 3)]
        >>> island = [(20, 0), (25, 0), (25, 5), (20, 5)]
        >>> Zones.from_rings([[shore, lake, island]], [700]).areas().tolist()
        [121.0]
        """
        checked = (_checked_rings(rings, zone) for zone, rings in enumerate(polygons))
        return Packer(map(nested_into_polygons, checked)).zones().with_values(values)

    @classmethod
    def from_frame(cls, frame: Any, values: str | ArrayLike | None = None) -> Zones:
        """Zones from a GeoDataFrame in a projected CRS, with a column's values; by default 0.

        Invalid polygons are repaired, with a warning. Every row must have a polygon and a value.
        """
        with collected_notices() as notices:
            rows, binary = read_frame(frame, "The frame", notices)
        polygons = shapes_from_wkb(binary).get(POLYGONS)
        if polygons is None:
            raise InputError("The frame has no polygons.")
        lacking = np.setdiff1d(np.arange(rows.length), polygons.rows)
        if len(lacking):
            raise InputError(f"There is no polygon in {rows.describe(lacking)}.", lacking)
        zones = replace(polygons.shapes, crs=frame.crs)
        name = values if isinstance(values, str) else "values"
        return zones if values is None else zones.with_values(rows.numbers(values, name))

    def __len__(self) -> int:
        return len(self.values)

    def with_values(self, values: ArrayLike) -> Zones:
        """The same polygons with other values: one for each zone, finite and not masked.

        >>> from isopleth.core import Zones
        >>> births = Zones.from_rings([[[(0, 0), (4, 0), (0, 3)]]], [120])
        >>> births.with_values([90]).values.tolist()
        [90.0]
        """
        values = as_floats(values, "values").copy()
        if values.shape != self.values.shape:
            raise InputError(f"There are {len(self)} zones but values of shape {values.shape}.")
        missing = np.flatnonzero(~np.isfinite(values))
        if len(missing):
            raise InputError(f"Zone {missing[0]} has the value {values[missing[0]]}.", missing)
        return replace(self, values=values)

    def select(self, indices: Integers) -> Zones:
        """The zones at these indices, in that order; or those that a (zones,) mask marks.

        >>> from isopleth.core import Zones
        >>> small, large = [(0, 0), (4, 0), (0, 3)], [(4, 0), (9, 0), (4, 8)]
        >>> zones = Zones.from_rings([[small], [large]], [120, 45])
        >>> zones.select([1, 0]).areas().tolist(), zones.select(zones.values > 99).areas().tolist()
        ([20.0, 6.0], [6.0])
        """
        rings_in_zone = np.bincount(self.ring_zones, minlength=len(self))
        first_ring = np.cumsum(rings_in_zone) - rings_in_zone
        ring_zones, rings = expand_runs(first_ring[indices], rings_in_zone[indices])
        lengths = self.ring_lengths[rings]
        _, vertices = expand_runs(self._ring_starts()[rings], lengths)
        holes = None if self.ring_is_hole is None else self.ring_is_hole[rings]
        chosen = self.vertices.take(vertices, axis=0), lengths, ring_zones, self.values[indices]
        return type(self)(*chosen, holes, self.crs)

    def bounds(self) -> tuple[float, float, float, float]:
        """West, south, east and north, in coordinate units."""
        x, y = self.vertices.T
        return float(x.min()), float(y.min()), float(x.max()), float(y.max())

    def areas(self) -> Floats:
        """Each zone's area, (zones,), in squared coordinate units."""
        return sum_by(self.ring_zones, self._ring_areas(), len(self))

    def perimeters(self) -> Floats:
        """The length of each zone's rings together, (zones,), in coordinate units."""
        lengths = np.hypot(*(self.vertices[self.next_vertices()] - self.vertices).T)
        return sum_by(self.vertex_zones(), lengths, len(self))

    def boxes(self) -> Floats:
        """Each zone's west, south, east and north, (zones, 4), in coordinate units."""
        starts = run_starts(self.vertex_zones())
        lows = np.minimum.reduceat(self.vertices, starts)
        return np.hstack([lows, np.maximum.reduceat(self.vertices, starts)])

    def rings(self) -> list[list[Floats]]:
        """A list of (n, 2) rings for each zone. Outlines run anticlockwise and holes clockwise.

        >>> from isopleth.core import Zones
        >>> (rings,) = Zones.from_rings([[[(0, 0), (0, 3), (4, 0)]]], [120]).rings()
        >>> rings[0].tolist()
        [[4.0, 0.0], [0.0, 3.0], [0.0, 0.0]]
        """
        rings: list[list[Floats]] = [[] for _ in range(len(self))]
        for zone, ring in zip(self.ring_zones, self._all_rings()):
            rings[zone].append(ring)
        return rings

    def to_wkb(self) -> list[bytes]:
        """Each zone as a multipolygon in well-known binary, with its islands and its holes.

        GeoPandas reads them with `GeoSeries.from_wkb`.

        >>> from isopleth.core import Zones
        >>> zones = Zones.from_rings([[[(0, 0), (4, 0), (0, 3)]]], [120])
        >>> Zones.from_wkb(zones.to_wkb(), zones.values).areas().tolist()
        [6.0]
        """
        holes = self._ring_areas() < 0 if self.ring_is_hole is None else self.ring_is_hole
        polygons: list[list[list[Floats]]] = [[] for _ in range(len(self))]
        for zone, ring, is_hole in zip(self.ring_zones, self._all_rings(), holes):
            if is_hole:
                polygons[zone][-1].append(ring)
            else:
                polygons[zone].append([ring])
        return [multipolygon_wkb(parts) for parts in polygons]

    def vertex_zones(self) -> Integers:
        """The index of the zone of each vertex, (vertices,)."""
        return np.repeat(self.ring_zones, self.ring_lengths)

    def next_vertices(self) -> Integers:
        """The index of the vertex that follows each one in its ring, (vertices,)."""
        following = np.arange(1, len(self.vertices) + 1)
        starts = self._ring_starts()
        following[starts + self.ring_lengths - 1] = starts
        return following

    def _all_rings(self) -> list[Floats]:
        return np.split(self.vertices, self._ring_starts()[1:])

    def _ring_starts(self) -> Integers:
        return np.cumsum(self.ring_lengths) - self.ring_lengths

    def _origins(self) -> Integers:
        """Each ring's vertex to measure from, so that small rings far out keep their digits."""
        return self._ring_starts()

    def _ring_areas(self) -> Floats:
        """By the shoelace formula: positive for a ring that runs anticlockwise."""
        starts, origins = self._ring_starts(), self.vertices[self._origins()]
        lasts = starts + self.ring_lengths - 1
        x, y = (self.vertices[:, n] - origins[:, n].repeat(self.ring_lengths) for n in (0, 1))
        terms = np.zeros(len(x))
        np.multiply(x[:-1], y[1:], out=terms[:-1])
        y[:-1] *= x[1:]
        terms -= y
        # The edge that closes a ring ends at the origin, and a path has none.
        terms[lasts] = 0.0
        return np.add.reduceat(terms, starts) / 2

    def _reverse_rings(self, reverse: Mask) -> Zones:
        starts, lengths = self._ring_starts()[reverse], self.ring_lengths[reverse]
        ring, vertex = expand_runs(starts, lengths)
        vertices = self.vertices.copy() if reverse.any() else self.vertices
        vertices[vertex] = self.vertices.take((2 * starts + lengths - 1)[ring] - vertex, axis=0)
        return replace(self, vertices=vertices)


class Paths(Zones):
    """Lines or points; or polygons whose outlines come as open paths, in any order."""

    @classmethod
    def of_points(cls, points: Floats) -> Paths:
        """Each of (n, 2) points on its own."""
        count = len(points)
        return cls(points, np.ones(count, dtype=np.int64), np.arange(count), np.zeros(count))

    def next_vertices(self) -> Integers:
        """A path's last vertex is followed by itself."""
        following = np.arange(1, len(self.vertices) + 1)
        following[np.cumsum(self.ring_lengths) - 1] -= 1
        return following

    def _origins(self) -> Integers:
        """An open path has no area of its own, so all of a zone's must have one origin."""
        first_paths = np.searchsorted(self.ring_zones, self.ring_zones)
        return self._ring_starts()[first_paths]


class Packer:
    """Gathers shapes one by one, into zones or paths with no values."""

    def __init__(self, shapes: Iterable[list[list[Floats]]] = ()) -> None:
        self._vertices: list[Floats] = []
        self._lengths: list[int] = []
        self._outlines: list[int] = []
        self._ring_counts: list[int] = []
        for parts in shapes:
            self.add(parts)

    def add(self, parts: list[list[Floats]]) -> None:
        """Add one shape, as the rings of each of its parts."""
        for part in filter(None, parts):
            self._outlines.append(len(self._lengths))
            self._vertices += part
            self._lengths += map(len, part)
        self._ring_counts.append(len(self._lengths))

    def add_rings(self, vertices: Floats, lengths: list[int]) -> None:
        """Add polygons of one ring each, which have so many of the (n, 2) vertices in turn."""
        before = len(self._lengths)
        self._vertices.append(vertices)
        self._lengths += lengths
        self._outlines += range(before, len(self._lengths))
        self._ring_counts += range(before + 1, len(self._lengths) + 1)

    def paths(self) -> Paths:
        """The shapes as lines or points."""
        if not self._lengths:
            raise InputError("There are no polygons.")
        count = len(self._ring_counts)
        owners = np.arange(count).repeat(np.diff(self._ring_counts, prepend=0))
        vertices = np.concatenate(self._vertices).astype(float, copy=False)
        paths = Paths(vertices, np.array(self._lengths), owners, np.zeros(count))
        self._vertices.clear()
        if not np.isfinite(vertices).all():
            unplaced = np.unique(paths.vertex_zones()[~np.isfinite(vertices).all(axis=1)])
            raise InputError(f"Zone {unplaced[0]} has a coordinate that is not finite.", unplaced)
        return paths

    def zones(self) -> Zones:
        """The shapes as polygons, with each ring turned the right way."""
        paths = self.paths()
        is_hole = np.ones(len(paths.ring_lengths), dtype=bool)
        is_hole[self._outlines] = False
        zones = Zones(paths.vertices, paths.ring_lengths, paths.ring_zones, paths.values, is_hole)
        areas = zones._ring_areas()
        signed = np.where(is_hole, -1, 1) * np.abs(areas)
        empty = np.flatnonzero(sum_by(zones.ring_zones, signed, len(zones)) <= 0)
        if len(empty):
            raise InputError(f"Zone {empty[0]} has no area.", empty)
        return zones._reverse_rings((areas < 0) != is_hole)


def check_zones(*given: object) -> None:
    """Raise unless each is zones, points or None."""
    for each in given:
        if each is not None and not isinstance(each, (Zones, Points)):
            raise InputError(
                f"Expected Zones, not a {type(each).__name__}. From a GeoDataFrame, make them "
                'by Zones.from_frame(frame, "column").'
            )


def joined(*several: Zones) -> Zones:
    """The zones of each in turn."""
    before = np.cumsum([0, *map(len, several)])
    return type(several[0])(
        np.concatenate([each.vertices for each in several]),
        np.concatenate([each.ring_lengths for each in several]),
        np.concatenate([each.ring_zones + count for each, count in zip(several, before)]),
        np.concatenate([each.values for each in several]),
    )


def in_batches(zones: Zones, vertex_count: int) -> Iterator[tuple[int, Zones]]:
    """Runs of zones with about this many vertices, on the same memory, and the first of each."""
    starts = np.append(0, np.cumsum(zones.ring_lengths))
    first_rings = np.searchsorted(zones.ring_zones, np.arange(len(zones) + 1))
    firsts = run_starts(starts[first_rings[:-1]] // vertex_count).tolist() or [0]
    for first, stop in zip(firsts, [*firsts[1:], len(zones)]):
        low, high = first_rings[[first, stop]]
        vertices, lengths = zones.vertices[starts[low] : starts[high]], zones.ring_lengths[low:high]
        owners = zones.ring_zones[low:high] - first
        yield first, type(zones)(vertices, lengths, owners, zones.values[first:stop])


def in_compact_batches(
    zones: Zones, vertex_count: int, progress: Progress
) -> Iterator[tuple[Integers, Zones, Progress]]:
    """Groups of nearby zones with about this many vertices: indices, zones, and their progress."""
    if len(zones.vertices) <= vertex_count:
        yield np.arange(len(zones)), zones, progress
        return
    starts = zones._ring_starts()[run_starts(zones.ring_zones)]
    sizes = np.diff(starts, append=len(zones.vertices))
    for chosen, part in progress.each(curve_batches(zones.vertices[starts], sizes, vertex_count)):
        part()
        yield chosen, zones.select(chosen), part


def with_vertices(zones: Zones, vertices: Floats, is_mirrored: bool) -> Zones:
    """The zones after a map that moves their vertices, and that may turn their rings over."""
    moved = replace(zones, vertices=vertices)
    return moved._reverse_rings(np.full(len(zones.ring_lengths), is_mirrored))


def select_or_none(zones: Zones, chosen: Mask) -> Zones | None:
    """The chosen zones, or None if there are none."""
    return zones.select(np.flatnonzero(chosen)) if chosen.any() else None


def each_part(zones: Zones) -> Zones:
    """A zone for each outer ring, with the holes that follow it."""
    owners = np.cumsum(zones._ring_areas() > 0) - 1
    return replace(zones, ring_zones=owners, values=np.zeros(owners[-1] + 1))


def meeting(zones: Zones, bounds: Bounds) -> Mask:
    """Which zones' boxes meet these bounds."""
    return meet(zones.boxes(), bounds)


def meet(boxes: Floats, bounds: Bounds) -> Mask:
    """Which of (n, 4) boxes meet these bounds."""
    west, south, east, north = bounds
    beside = (boxes[:, 2] >= west) & (boxes[:, 0] <= east)
    return beside & (boxes[:, 3] >= south) & (boxes[:, 1] <= north)


def box_centres(zones: Zones) -> Floats:
    """The (zones, 2) middles of their boxes, which no choice of a ring's first vertex moves."""
    boxes = zones.boxes()
    return (boxes[:, :2] + boxes[:, 2:]) / 2


def _checked_polygons(wkb: bytes, zone: int) -> list[list[Floats]]:
    try:
        return polygons_from_wkb(wkb)
    except InputError as error:
        advice = " Pass its `wkb`, or a column's `to_wkb()`." if hasattr(wkb, "wkb") else ""
        raise InputError(f"Zone {zone}: {error}{advice}", [zone]) from error


def _checked_rings(rings: Iterable[ArrayLike], zone: int) -> list[Floats]:
    arrays = [as_floats(ring, "coordinates") for ring in rings]
    for ring in arrays:
        if ring.ndim != 2 or ring.shape[1] < 2:
            raise InputError(f"A ring must have shape (n, 2), not {ring.shape}.", [zone])
        if not np.isfinite(ring[:, :2]).all():
            raise InputError(f"Zone {zone} has a coordinate that is not finite.", [zone])
    return [ring[:, :2] for ring in arrays if len(ring)]


class Placed(NamedTuple):
    """Shapes of one kind, and the row of each."""

    shapes: Zones
    rows: Integers


def shapes_from_wkb(geometries: Iterable[bytes | None]) -> dict[int, Placed]:
    """Each row's polygons, or failing those its lines, or its points."""
    packers = {kind: Packer() for kind in (POINTS, LINES, POLYGONS)}
    rows: dict[int, list[int]] = {kind: [] for kind in packers}
    waiting, first = iter(geometries), 0
    while batch := list(islice(waiting, _GEOMETRIES_AT_A_TIME)):
        lengths, vertices = single_rings(batch)
        ends, start = np.append(0, np.cumsum(lengths)), 0
        for stop in [*np.flatnonzero(lengths == 0).tolist(), len(batch)]:
            if start < stop:
                plain = vertices[ends[start] : ends[stop]]
                packers[POLYGONS].add_rings(plain, lengths[start:stop].tolist())
                rows[POLYGONS] += range(first + start, first + stop)
            wkb = batch[stop] if stop < len(batch) else None
            if found := {} if wkb is None else parts_from_wkb(wkb):
                kind = max(found)
                packers[kind].add(found[kind])
                rows[kind].append(first + stop)
            start = stop + 1
        first += len(batch)
    return {
        kind: Placed(packer.zones() if kind == POLYGONS else packer.paths(), np.array(rows[kind]))
        for kind, packer in packers.items()
        if rows[kind]
    }
