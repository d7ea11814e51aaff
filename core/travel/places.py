"""The origins and destinations of journeys: features, each at one representative point."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..geometry import LINES, POINTS, POLYGONS, Bounds, Table, Zones, in_batches
from ..support import Floats, Integers, Mask, Progress, batches, divide, run_starts, sum_by

_VERTICES_AT_A_TIME = 500_000
# A centroid lies on an edge if it is within this share of the edge's length.
_ON_EDGE = 1e-9


@dataclass(frozen=True, eq=False)
class Places:
    """Some `rows` of a table, with an (n, 2) point for each.

    id_field: the column that a table of travel times knows them by, if there is one.
    """

    table: Table
    rows: Integers
    points: Floats
    id_field: str | None = None

    @classmethod
    def of(cls, table: Table, is_used: Mask, id_field: str | None, progress: Progress) -> Places:
        """The rows that are used and have a shape."""
        points = np.full((table.length, 2), np.nan)
        for kind, (shapes, rows) in table.by_kind.items():
            for first, some in in_batches(shapes, _VERTICES_AT_A_TIME):
                progress(first / len(shapes))
                points[rows[first : first + len(some)]] = representative_points(some, kind)
        rows = np.flatnonzero(is_used & ~np.isnan(points[:, 0]))
        return cls(table, rows, points[rows], id_field)

    def __len__(self) -> int:
        return len(self.rows)

    @cached_property
    def polygons(self) -> Zones | None:
        """Their shapes, if all of them are polygons."""
        if POLYGONS not in self.table.by_kind or not np.isin(self.rows, self.table.placed).all():
            return None
        return self.table.zones.select(np.searchsorted(self.table.placed, self.rows))

    def multipoints(self) -> Integers:
        """The rows among these that have several points."""
        if POINTS not in self.table.by_kind:
            return self.rows[:0]
        points, rows = self.table.by_kind[POINTS]
        return np.intersect1d(rows[np.bincount(points.ring_zones) > 1], self.rows)

    def bounds(self) -> Bounds:
        """The box around all the shapes of the table."""
        boxes = np.array([each.shapes.bounds() for each in self.table.by_kind.values()])
        (west, south), (east, north) = boxes[:, :2].min(axis=0), boxes[:, 2:].max(axis=0)
        return west, south, east, north

    def describe(self, chosen: Integers) -> str:
        """The names of a few of these places."""
        return self.table.describe(self.rows[chosen])

    def per_row(self, values: Floats) -> Floats:
        """A value for every row of the table, with NaN for those that are not among the places."""
        in_all = np.full(self.table.length, np.nan)
        in_all[self.rows] = values
        return in_all

    def edges(self, chosen: Integers) -> list[tuple[Floats, Floats]]:
        """The (n, 2) starts and ends of each chosen place's edges. A point's have no length."""
        found: dict[int, tuple[Floats, Floats]] = {}
        for shapes, rows in self.table.by_kind.values():
            indices = np.flatnonzero(np.isin(rows, self.rows[chosen]))
            some = shapes.select(indices)
            firsts = run_starts(some.vertex_zones())[1:]
            ends = some.vertices[some.next_vertices()]
            edges = zip(np.split(some.vertices, firsts), np.split(ends, firsts))
            found.update(zip(rows[indices].tolist(), edges))
        return [found[row] for row in self.rows[chosen].tolist()]


def representative_points(shapes: Zones, kind: int) -> Floats:
    """Each shape's centroid, or a point on the shape if the centroid is not; as (n, 2).

    That point is the one that GEOS chooses, and so QGIS's Point on surface.
    """
    owners, following = shapes.vertex_zones(), shapes.next_vertices()
    # Measuring from each shape's first vertex keeps the digits of small shapes that lie far out.
    origins = shapes.vertices[run_starts(owners)]
    starts = shapes.vertices - origins[owners]
    ends = starts[following]
    if kind == POLYGONS:
        weights = starts[:, 0] * ends[:, 1] - starts[:, 1] * ends[:, 0]
    else:
        weights = np.hypot(*(ends - starts).T) if kind == LINES else np.ones(len(owners))
    centres = (starts + ends) / (3 if kind == POLYGONS else 2)
    totals = sum_by(owners, weights, len(shapes))
    centroids = np.column_stack(
        [divide(sum_by(owners, weights * axis, len(shapes)), totals) for axis in centres.T]
    )
    to_edges = _distances_to_edges(centroids[owners], starts, ends)
    is_on_edge = sum_by(owners, to_edges <= _ON_EDGE * np.hypot(*(ends - starts).T), 0) > 0
    found = centroids + origins
    if kind != POLYGONS:
        # The ends of a line are a last resort.
        is_end = following == np.arange(len(owners))
        is_end[np.cumsum(shapes.ring_lengths) - shapes.ring_lengths] = True
        order = np.lexsort((np.hypot(*(starts - centroids[owners]).T), is_end, owners))
        nearest = shapes.vertices[order[run_starts(owners)]]
        return np.where(is_on_edge[:, None] & (kind != POINTS), found, nearest)
    is_inside = sum_by(owners, _crosses_ray(centroids[owners], starts, ends), 0) % 2 == 1
    astray = np.flatnonzero(~is_inside | is_on_edge)
    for zone, rings in zip(astray, shapes.select(astray).rings() if len(astray) else []):
        found[zone] = _interior_point(rings)
    return found


def _distances_to_edges(points: Floats, starts: Floats, ends: Floats) -> Floats:
    """The distance from each point to its edge. The arrays end in an axis of 2, and broadcast."""
    steps, offsets = np.broadcast_arrays(ends - starts, points - starts)
    along = divide((offsets * steps).sum(axis=-1), (steps * steps).sum(axis=-1)).clip(0, 1)
    return np.linalg.norm(offsets - along[..., None] * steps, axis=-1)


def _crosses_ray(points: Floats, starts: Floats, ends: Floats) -> Mask:
    """Whether each edge crosses the ray east from its point. From inside, an odd number do."""
    (x, y), (other_x, other_y) = (starts - points).T, (ends - points).T
    return ((y > 0) != (other_y > 0)) & ((x * other_y - y * other_x > 0) == (other_y > y))


def _interior_point(rings: list[Floats]) -> tuple[float, float]:
    """The middle of the widest stretch of polygon along a line halfway up one of its parts."""
    parts: list[list[Floats]] = []
    for ring in rings:
        x, y = (ring - ring[0]).T
        if not parts or x @ np.roll(y, -1) > y @ np.roll(x, -1):
            parts.append([])
        parts[-1].append(ring)
    return max(map(_widest_stretch, parts), key=lambda stretch: stretch[0])[1]


def _widest_stretch(rings: list[Floats]) -> tuple[float, tuple[float, float]]:
    """Its width and its middle. The line runs between two vertices' heights, so it meets none."""
    x, y = np.concatenate(rings).T
    next_x, next_y = np.concatenate([np.roll(ring, -1, axis=0) for ring in rings]).T
    halfway = (y.min() + y.max()) / 2
    level = (y[y <= halfway].max() + y.min(where=y > halfway, initial=y.max())) / 2
    cut = np.flatnonzero((y > level) != (next_y > level))
    if not len(cut):
        return 0.0, (x[0], y[0])
    crossings = x[cut] + (level - y[cut]) / (next_y[cut] - y[cut]) * (next_x[cut] - x[cut])
    west, east = np.sort(crossings).reshape(-1, 2).T
    widest = np.argmax(east - west)
    return east[widest] - west[widest], ((west[widest] + east[widest]) / 2, level)


def are_near(
    zones: Places, zone: Integers, sites: Places, site: Integers, widths: float, progress: Progress
) -> Mask:
    """For each pair, whether the site lies in the zone, or within this many of its widths of it.

    A zone's width is the side of a square of its area.
    """
    land = zones.polygons
    limits = widths * np.sqrt(np.zeros(len(zones)) if land is None else land.areas())[zone]
    is_near = np.hypot(*(zones.points[zone] - sites.points[site]).T) <= limits
    doubtful = np.flatnonzero(~is_near)
    pairs = list(zip(doubtful, zones.edges(zone[doubtful]), sites.edges(site[doubtful])))
    for _, (pair, outline, shape) in progress.through(pairs):
        is_inside = _crosses_ray(sites.points[site[pair]], *outline).sum() % 2 == 1
        is_near[pair] = is_inside or _come_within(outline, shape, limits[pair], progress)
    return is_near


def _come_within(
    first: tuple[Floats, Floats], second: tuple[Floats, Floats], limit: float, progress: Progress
) -> bool:
    """Whether a vertex of either shape lies within the limit of an edge of the other."""
    for (vertices, _), (starts, ends) in (first, second), (second, first):
        is_close = (vertices >= starts.min(axis=0) - limit) & (
            vertices <= starts.max(axis=0) + limit
        )
        close = vertices[is_close.all(axis=1)]
        for batch in batches(len(close), _VERTICES_AT_A_TIME // len(starts) + 1):
            progress()
            if (_distances_to_edges(close[batch, None], starts, ends) <= limit).any():
                return True
    return False
