"""A layer's rows with their shapes, from a GeoDataFrame, from zones or from well-known binary."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import Any, NamedTuple

import numpy as np

from ..support import Floats, InputError, Integers, Notices
from .frames import Attributes, Describe, check_same_crs, describe_rows, read_frame
from .wkb import LINES, POINTS, POLYGONS
from .zones import Paths, Placed, Zones, joined, shapes_from_wkb


class Projection(NamedTuple):
    """The polygons in the working CRS, with the forward and the inverse transformation."""

    zones: Zones
    move: Callable[[Zones], Zones]
    move_back: Callable[[Zones], Zones]


@dataclass(frozen=True, eq=False)
class Table(Attributes):
    """`by_kind` has those of POINTS, LINES and POLYGONS that there are. A row may have no shape.

    The shapes stay in the layer's own CRS, where borders meet exactly. If that is not the working
    CRS, in which grids lie, there is a `projection`. `crs` is a frame's, or the working CRS's
    `Georeference`. An interface whose layers differ in CRS supplies `reprojected`, for `in_crs_of`.
    """

    by_kind: dict[int, Placed]
    crs: Any = None
    projection: Projection | None = None
    reprojected: Callable[[Table, bool], Table] | None = None

    @classmethod
    def of(cls, layer: Any, title: str, notices: Notices) -> Table:
        """From a frame, a series of geometries or zones. Invalid shapes are repaired."""
        if isinstance(layer, Table):
            return layer
        if isinstance(layer, Zones):
            describe = partial(describe_rows, range(len(layer)))
            placed = {POLYGONS: Placed(layer, np.arange(len(layer)))}
            return cls(len(layer), title, describe, {"values": layer.values}, placed, layer.crs)
        rows, binary = read_frame(layer, title, notices)
        return cls(rows.length, title, rows.describe, layer, shapes_from_wkb(binary), layer.crs)

    @classmethod
    def of_wkb(
        cls, geometries: Iterable[bytes | None], length: int, title: str, describe: Describe
    ) -> Table:
        """From each row's valid geometry, or None."""
        return cls(length, title, describe, {}, shapes_from_wkb(geometries))

    @classmethod
    def of_batches(cls, batches: Sequence[Table], title: str, describe: Describe) -> Table:
        """The shapes of each table's rows in turn."""
        firsts, by_kind = np.cumsum([0, *(each.length for each in batches)]), {}
        for kind in sorted({kind for each in batches for kind in each.by_kind}):
            found = [(b.by_kind[kind], n) for b, n in zip(batches, firsts) if kind in b.by_kind]
            rows = np.concatenate([placed.rows + first for placed, first in found])
            by_kind[kind] = Placed(joined(*(placed.shapes for placed, _ in found)), rows)
        return cls(int(firsts[-1]), title, describe, {}, by_kind)

    @classmethod
    def of_polygons(
        cls, zones: Zones, rows: Integers, length: int, title: str, describe: Describe
    ) -> Table:
        """From the polygons of these rows. The others have none."""
        return cls(length, title, describe, {}, {POLYGONS: Placed(zones, rows)})

    @classmethod
    def of_vertices(cls, vertices: Floats, line_lengths: Integers | None, title: str) -> Table:
        """A row for each point; or for each line, of so many vertices in turn."""
        kind, shapes = POINTS, Paths.of_points(vertices)
        if line_lengths is not None:
            count = len(line_lengths)
            kind, shapes = LINES, Paths(vertices, line_lengths, np.arange(count), np.zeros(count))
        rows = np.arange(len(shapes))
        return cls(
            len(rows),
            title,
            partial(describe_rows, range(len(rows))),
            {},
            {kind: Placed(shapes, rows)},
        )

    def projected(
        self, zones: Zones, move: Callable[[Zones], Zones], move_back: Callable[[Zones], Zones]
    ) -> Table:
        """With its polygons in the working CRS, and the transformations there and back."""
        return replace(self, projection=Projection(zones, move, move_back))

    def in_crs_of(self, other: Table, projected: bool = False) -> Table:
        """In the other table's own CRS, or its working one. Distant rows may have no shape."""
        return self if self.reprojected is None else self.reprojected(other, projected)

    def check_crs(self, other: Table) -> None:
        """Raise if the two are in different CRSs, and this one cannot be reprojected."""
        if self.reprojected is None:
            check_same_crs(self.crs, other.crs, f"{other.title} and {self.title}")

    def has_zones_of(self, other: Table) -> bool:
        """Whether the polygons are the very same, row by row."""
        own, theirs = self.zones, other.zones
        pairs = (self.placed, other.placed), (own.ring_zones, theirs.ring_zones)
        return self.length == other.length and all(
            np.array_equal(*pair) for pair in (*pairs, (own.vertices, theirs.vertices))
        )

    @property
    def zones(self) -> Zones:
        """The polygons."""
        if POLYGONS not in self.by_kind:
            raise InputError(f"{self.title} has no polygons.")
        return self.by_kind[POLYGONS].shapes

    @property
    def projected_zones(self) -> Zones:
        """The polygons in the working CRS."""
        return self.projection.zones if self.projection else replace(self.zones, crs=self.crs)

    @property
    def placed(self) -> Integers:
        """The row of each polygon."""
        return self.by_kind[POLYGONS].rows
