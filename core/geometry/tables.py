"""A layer's rows with their shapes, from a GeoDataFrame, from zones or from well-known binary."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from typing import Any, NamedTuple

import numpy as np

from ..support import InputError, Integers, Notices
from .frames import Attributes, describe_rows, read_frame
from .wkb import POLYGONS
from .zones import Placed, Zones, shapes_from_wkb


class Projection(NamedTuple):
    """For polygons in another CRS than their grid: they on it, and the ways for other shapes."""

    zones: Zones
    move: Callable[[Zones], Zones]
    move_back: Callable[[Zones], Zones]


@dataclass(frozen=True, eq=False)
class Table(Attributes):
    """`by_kind` has those of POINTS, LINES and POLYGONS that there are. A row may have no shape."""

    by_kind: dict[int, Placed]
    crs: Any = None
    projection: Projection | None = None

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

    @property
    def zones(self) -> Zones:
        """The polygons."""
        if POLYGONS not in self.by_kind:
            raise InputError(f"{self.title} has no polygons.")
        return self.by_kind[POLYGONS].shapes

    @property
    def placed(self) -> Integers:
        """The row of each polygon."""
        return self.by_kind[POLYGONS].rows
