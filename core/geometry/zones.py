"""Polygons and their values, packed into flat arrays."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import ArrayLike

from ..support import Floats, InputError, Integers, Mask, as_floats, expand_runs, sum_by
from .nesting import nested_into_polygons
from .wkb import multipolygon_wkb, polygons_from_wkb


@dataclass(frozen=True, eq=False)
class Zones:
    """Valid polygons in planar coordinates, each with a value.

    Build them with `from_wkb` or `from_rings`. Rings are stored end to end, with the zone's
    interior on their left; each ring's last vertex joins its first. A hole follows its outline.
    """

    vertices: Floats
    ring_lengths: Integers
    ring_zones: Integers
    values: Floats
    ring_is_hole: Mask | None = None

    @classmethod
    def from_wkb(cls, geometries: Iterable[bytes], values: ArrayLike) -> Zones:
        """Zones from polygons or multipolygons in well-known binary."""
        return cls._pack((polygons_from_wkb(wkb) for wkb in geometries), values)

    @classmethod
    def from_rings(cls, polygons: Iterable[Iterable[ArrayLike]], values: ArrayLike) -> Zones:
        """Zones from a list of (n, 2) rings each, in any direction and order.

        A ring inside another is a hole, and one apart from the others is an island.
        """
        checked = (_checked_rings(rings, zone) for zone, rings in enumerate(polygons))
        return cls._pack(map(nested_into_polygons, checked), values)

    @classmethod
    def _pack(cls, zones: Iterable[list[list[Floats]]], values: ArrayLike) -> Zones:
        rings, ring_zones, is_hole = [], [], []
        zone = -1
        for zone, polygons in enumerate(zones):
            for polygon in polygons:
                for position, ring in enumerate(polygon):
                    if len(ring):
                        rings.append(ring)
                        ring_zones.append(zone)
                        is_hole.append(position > 0)
        if not rings:
            raise InputError("There are no polygons.")
        lengths = np.array([len(ring) for ring in rings])
        vertices = np.concatenate(rings).astype(float, copy=False)
        packed = cls(vertices, lengths, np.array(ring_zones), np.zeros(zone + 1), np.array(is_hole))
        unplaced = np.unique(packed.vertex_zones()[~np.isfinite(packed.vertices).all(axis=1)])
        if len(unplaced):
            raise InputError(f"Zone {unplaced[0]} has a coordinate that is not finite.", unplaced)
        packed = packed._reverse_rings((packed._ring_areas() < 0) != np.array(is_hole))
        empty = np.flatnonzero(packed.areas() <= 0)
        if len(empty):
            raise InputError(f"Zone {empty[0]} has no area.", empty)
        return packed.with_values(values)

    def __len__(self) -> int:
        return len(self.values)

    def with_values(self, values: ArrayLike) -> Zones:
        """The same polygons with other values."""
        values = as_floats(values, "values").copy()
        if values.shape != self.values.shape:
            raise InputError(f"There are {len(self)} zones but values of shape {values.shape}.")
        missing = np.flatnonzero(~np.isfinite(values))
        if len(missing):
            raise InputError(f"Zone {missing[0]} has the value {values[missing[0]]}.", missing)
        return replace(self, values=values)

    def select(self, indices: Integers) -> Zones:
        """The zones at these indices, in that order."""
        rings_in_zone = np.bincount(self.ring_zones, minlength=len(self))
        first_ring = np.cumsum(rings_in_zone) - rings_in_zone
        ring_zones, rings = expand_runs(first_ring[indices], rings_in_zone[indices])
        lengths = self.ring_lengths[rings]
        _, vertices = expand_runs(self._ring_starts()[rings], lengths)
        holes = None if self.ring_is_hole is None else self.ring_is_hole[rings]
        return Zones(self.vertices[vertices], lengths, ring_zones, self.values[indices], holes)

    def bounds(self) -> tuple[float, float, float, float]:
        """West, south, east and north."""
        x, y = self.vertices.T
        return float(x.min()), float(y.min()), float(x.max()), float(y.max())

    def areas(self) -> Floats:
        """Each zone's area, in squared coordinate units."""
        return sum_by(self.ring_zones, self._ring_areas(), len(self))

    def rings(self) -> list[list[Floats]]:
        """Each zone's rings. Outlines run anticlockwise and holes clockwise."""
        rings: list[list[Floats]] = [[] for _ in range(len(self))]
        for zone, ring in zip(self.ring_zones, np.split(self.vertices, self._ring_starts()[1:])):
            rings[zone].append(ring)
        return rings

    def to_wkb(self) -> list[bytes]:
        """Each zone as a multipolygon in well-known binary, with its islands and its holes."""
        holes = self._ring_areas() < 0 if self.ring_is_hole is None else self.ring_is_hole
        rings = np.split(self.vertices, self._ring_starts()[1:])
        polygons: list[list[list[Floats]]] = [[] for _ in range(len(self))]
        for zone, ring, is_hole in zip(self.ring_zones, rings, holes):
            if is_hole:
                polygons[zone][-1].append(ring)
            else:
                polygons[zone].append([ring])
        return [multipolygon_wkb(parts) for parts in polygons]

    def vertex_zones(self) -> Integers:
        """The zone of each vertex."""
        return np.repeat(self.ring_zones, self.ring_lengths)

    def next_vertices(self) -> Integers:
        """The index of the vertex that follows each one in its ring."""
        following = np.arange(1, len(self.vertices) + 1)
        starts = self._ring_starts()
        following[starts + self.ring_lengths - 1] = starts
        return following

    def _ring_starts(self) -> Integers:
        return np.cumsum(self.ring_lengths) - self.ring_lengths

    def _ring_areas(self) -> Floats:
        starts = self._ring_starts()
        # Measured from each ring's first vertex, so that small rings far out keep their digits.
        x, y = (self.vertices - np.repeat(self.vertices[starts], self.ring_lengths, axis=0)).T
        following = self.next_vertices()
        return np.add.reduceat(x * y[following] - x[following] * y, starts) / 2

    def _reverse_rings(self, reverse: Mask) -> Zones:
        starts = self._ring_starts()
        ring, vertex = expand_runs(starts, self.ring_lengths)
        mirrored = (2 * starts + self.ring_lengths - 1)[ring] - vertex
        return replace(self, vertices=self.vertices[np.where(reverse[ring], mirrored, vertex)])


def _checked_rings(rings: Iterable[ArrayLike], zone: int) -> list[Floats]:
    arrays = [as_floats(ring, "coordinates") for ring in rings]
    for ring in arrays:
        if ring.ndim != 2 or ring.shape[1] < 2:
            raise InputError(f"A ring must have shape (n, 2), not {ring.shape}.", [zone])
        if not np.isfinite(ring[:, :2]).all():
            raise InputError(f"Zone {zone} has a coordinate that is not finite.", [zone])
    return [ring[:, :2] for ring in arrays if len(ring)]
