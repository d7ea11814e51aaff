"""Polygons and their values, packed into flat arrays."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import ArrayLike

from ..support import Floats, InputError, Integers, Mask, as_floats, expand_runs, run_starts, sum_by
from .nesting import nested_into_polygons
from .wkb import multipolygon_wkb, polygons_from_wkb


@dataclass(frozen=True, eq=False)
class Zones:
    """Valid polygons in planar coordinates, each with a value.

    Build them with `from_wkb` or `from_rings`. Rings are stored end to end, with the zone's
    interior on their left; each ring's last vertex joins its first. A hole follows its outline.

    vertices: (vertices, 2) x and y. Every length and area in the core is in their units.
    ring_lengths, ring_zones, ring_is_hole: (rings,) each ring's number of vertices, its zone, and
        whether it is a hole.
    values: (zones,) finite counts or levels.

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
        return cls._pack(
            (_checked_polygons(wkb, zone) for zone, wkb in enumerate(geometries)), values
        )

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
        return cls._pack(map(nested_into_polygons, checked), values)

    @classmethod
    def _pack(cls, zones: Iterable[list[list[Floats]]], values: ArrayLike) -> Zones:
        rings = []
        ring_zones = []
        is_hole = []
        zone_count = 0
        for zone, polygons in enumerate(zones):
            zone_count += 1
            for polygon in polygons:
                for position, ring in enumerate(polygon):
                    if len(ring):
                        rings.append(ring)
                        ring_zones.append(zone)
                        is_hole.append(position > 0)
        if not rings:
            raise InputError("There are no polygons.")
        packed = cls(
            vertices=np.concatenate(rings).astype(float, copy=False),
            ring_lengths=np.array([len(ring) for ring in rings]),
            ring_zones=np.array(ring_zones),
            values=np.zeros(zone_count),
            ring_is_hole=np.array(is_hole),
        )
        packed._check_finite()
        is_clockwise = packed._ring_areas() < 0
        oriented = packed._reverse_rings(is_clockwise != packed.ring_is_hole)
        empty = np.flatnonzero(oriented.areas() <= 0)
        if len(empty):
            raise InputError(f"Zone {empty[0]} has no area.", empty)
        return oriented.with_values(values)

    def _check_finite(self) -> None:
        is_finite = np.isfinite(self.vertices).all(axis=1)
        unplaced = np.unique(self.vertex_zones()[~is_finite])
        if len(unplaced):
            raise InputError(f"Zone {unplaced[0]} has a coordinate that is not finite.", unplaced)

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
        return Zones(self.vertices[vertices], lengths, ring_zones, self.values[indices], holes)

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

    def _ring_areas(self) -> Floats:
        """By the shoelace formula: positive for a ring that runs anticlockwise."""
        starts = self._ring_starts()
        # Measured from each ring's first vertex, so that small rings far out keep their digits.
        x, y = (self.vertices - np.repeat(self.vertices[starts], self.ring_lengths, axis=0)).T
        following = self.next_vertices()
        return np.add.reduceat(x * y[following] - x[following] * y, starts) / 2

    def _reverse_rings(self, reverse: Mask) -> Zones:
        starts = self._ring_starts()
        ring, vertex = expand_runs(starts, self.ring_lengths)
        lasts = starts + self.ring_lengths - 1
        mirrored = (starts + lasts)[ring] - vertex
        return replace(self, vertices=self.vertices[np.where(reverse[ring], mirrored, vertex)])


def joined(first: Zones, second: Zones) -> Zones:
    """The first zones, and then the second."""
    return Zones(
        np.concatenate([first.vertices, second.vertices]),
        np.concatenate([first.ring_lengths, second.ring_lengths]),
        np.concatenate([first.ring_zones, len(first) + second.ring_zones]),
        np.concatenate([first.values, second.values]),
    )


def with_vertices(zones: Zones, vertices: Floats, is_mirrored: bool) -> Zones:
    """The zones after a map that moves their vertices, and that may turn their rings over."""
    moved = replace(zones, vertices=vertices)
    return moved._reverse_rings(np.full(len(zones.ring_lengths), is_mirrored))


def select_or_none(zones: Zones, chosen: Mask) -> Zones | None:
    """The chosen zones, or None if there are none."""
    return zones.select(np.flatnonzero(chosen)) if chosen.any() else None


def part_areas(zones: Zones) -> Floats:
    """The area within each outer ring."""
    areas = zones._ring_areas()
    return areas[areas > 0]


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
