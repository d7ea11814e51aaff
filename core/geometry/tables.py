"""A layer's rows with their shapes, from a GeoDataFrame or from well-known binary.

A frame is known by its methods alone, so GeoPandas is never imported.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from functools import partial
from numbers import Integral
from typing import Any, NamedTuple

import numpy as np

from ..support import Floats, InputError, Integers, as_floats
from .wkb import LINES, POINTS, POLYGONS, parts_from_wkb
from .zones import Packer, Zones

_ROWS_NAMED = 5


class Placed(NamedTuple):
    """Shapes of one kind, and the row of each."""

    shapes: Zones
    rows: Integers


class Projection(NamedTuple):
    """For polygons in another CRS than their grid: they on it, and the ways for other shapes."""

    zones: Zones
    move: Callable[[Zones], Zones]
    move_back: Callable[[Zones], Zones]


def describe_rows(labels: Any, rows: Integers) -> str:
    """A few of these rows, by their labels."""
    listed = ", ".join(repr(labels[row]) for row in rows[:_ROWS_NAMED].tolist())
    more = f" and {len(rows) - _ROWS_NAMED} more" if len(rows) > _ROWS_NAMED else ""
    return f"row{'s' * (len(rows) > 1)} {listed}{more}"


@dataclass(frozen=True, eq=False)
class Table:
    """`by_kind` has those of POINTS, LINES and POLYGONS that there are. A row may have no shape.

    `title` and `describe` name it and its rows in messages.
    """

    length: int
    by_kind: dict[int, Placed]
    title: str
    describe: Callable[[Integers], str]
    columns: Any = field(default_factory=dict)
    crs: Any = None
    projection: Projection | None = None

    @classmethod
    def of(cls, layer: Any, title: str, warn: Callable[[str], None]) -> Table:
        """From a frame, a series of geometries or zones. Invalid shapes are repaired."""
        if isinstance(layer, Table):
            return layer
        if isinstance(layer, Zones):
            describe = partial(describe_rows, range(len(layer)))
            placed = {POLYGONS: Placed(layer, np.arange(len(layer)))}
            return cls(len(layer), placed, title, describe, {"values": layer.values}, layer.crs)
        if not is_frame(layer):
            raise InputError(
                f"{title} must be a GeoDataFrame or Zones, not {type(layer).__name__}."
            )
        if getattr(layer.crs, "is_geographic", False):
            raise InputError(
                f"{title} is in degrees, but areas need a projected CRS. Use `to_crs` with an "
                "equal-area one."
            )
        method = getattr(getattr(layer.crs, "coordinate_operation", None), "method_name", "")
        if re.match("(Popular Visualisation Pseudo )?Mercator", method):
            warn(f"{title} is in Mercator, which is not true to area. Use an equal-area CRS.")
        shapes, describe = layer.geometry, partial(describe_rows, layer.index.tolist())
        binary = np.array(shapes.to_wkb(), dtype=object)
        invalid = np.flatnonzero(~np.asarray(shapes.is_valid | shapes.isna()))
        if np.isinf(shapes.iloc[invalid].bounds.to_numpy()).any():
            raise InputError(f"{title} has a coordinate that is not finite.")
        # A collection is valid even if its polygons overlap.
        collected = np.flatnonzero((shapes.geom_type == "GeometryCollection").to_numpy())
        collected = collected[shapes.iloc[collected].area.to_numpy() > 0]
        binary[collected] = np.array(shapes.iloc[collected].buffer(0).to_wkb(), dtype=object)
        if len(invalid):
            binary[invalid] = np.array(shapes.iloc[invalid].make_valid().to_wkb(), dtype=object)
            warn(f"In {title}, invalid shapes were repaired: {describe(invalid)}.")
        return cls(len(binary), shapes_from_wkb(binary), title, describe, layer, layer.crs)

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

    def column(self, given: Any, name: str) -> Any:
        """A value for each row: a column by its name, or the values themselves."""
        if is_name(given):
            if given not in self.columns:
                names = ", ".join(map(str, getattr(self.columns, "columns", self.columns)))
                raise InputError(f'{self.title} has no column "{given}". It has: {names}.')
            given = self.columns[given]
        elif hasattr(given, "iloc") and hasattr(self.columns, "iloc"):
            given = _aligned(given, self.columns.index, name)
        if np.shape(given) != (self.length,):
            raise InputError(f'"{name}" must have a value for each of {self.length} rows.')
        return given

    def numbers(self, given: Any, name: str) -> Floats:
        """As `column`, with NaN for those that are missing."""
        values = self.column(given, name)
        if hasattr(values, "isna"):
            values = np.ma.array(np.array(values, dtype=object), mask=values.isna()).filled(np.nan)
        numbers = as_floats(values, f'values of "{name}"')
        if np.isinf(numbers).any():
            rows = np.flatnonzero(np.isinf(numbers))
            raise InputError(f'"{name}" is infinite in {self.describe(rows)}.', rows)
        return numbers

    def labels(self, given: Any, name: str) -> list[Any]:
        """As `column`, with None for those that are missing."""
        values = self.column(given, name)
        is_missing = values.isna() if hasattr(values, "isna") else [v != v for v in values]
        return [None if missing else value for value, missing in zip(values, is_missing)]


def is_name(given: object) -> bool:
    """Whether it names a column, as a year may too."""
    return isinstance(given, (str, Integral))


def _aligned(series: Any, index: Any, name: str) -> Any:
    if series.index.equals(index):
        return series
    if not (series.index.is_unique and index.isin(series.index).all()):
        raise InputError(f'"{name}" has another index than its frame. Give its `to_numpy()`.')
    return series.reindex(index)


def is_frame(layer: object) -> bool:
    """Whether it has a GeoDataFrame's geometry and CRS."""
    return hasattr(layer, "crs") and hasattr(getattr(layer, "geometry", None), "to_wkb")


def check_same_crs(first: Any, second: Any, titles: str) -> None:
    """Raise if both CRSs are known, and differ."""
    if first is None or second is None or first == second:
        return
    # ESRI's text for a CRS differs from EPSG's in the order of the axes alone.
    codes = [crs.to_epsg() if hasattr(crs, "to_epsg") else None for crs in (first, second)]
    if codes[0] is None or codes[0] != codes[1]:
        names = " and ".join(str(getattr(crs, "name", crs)) for crs in (first, second))
        raise InputError(f"{titles} have different CRSs: {names}. Use `to_crs` on one of them.")


def shapes_from_wkb(geometries: Iterable[bytes | None]) -> dict[int, Placed]:
    """Each row's polygons, or failing those its lines, or its points."""
    packers = {kind: Packer() for kind in (POINTS, LINES, POLYGONS)}
    rows: dict[int, list[int]] = {kind: [] for kind in packers}
    for row, wkb in enumerate(geometries):
        found = {} if wkb is None else parts_from_wkb(wkb)
        if found:
            kind = max(found)
            packers[kind].add(found[kind])
            rows[kind].append(row)
    return {
        kind: Placed(packer.zones() if kind == POLYGONS else packer.paths(), np.array(rows[kind]))
        for kind, packer in packers.items()
        if rows[kind]
    }
