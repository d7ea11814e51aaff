"""The columns and geometries of a data frame, and how a message names its rows.

A frame is known by its methods alone, so neither pandas nor GeoPandas is ever imported.
"""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from numbers import Integral, Real
from typing import Any

import numpy as np

from ..support import MOST_NAMED, Floats, InputError, Integers, Notices, Wording, as_floats, listing

# A circle of four times this many sides lacks 0.04% of its area.
_SEGMENTS_IN_QUADRANT = 32

Describe = Callable[[Integers], str]
"""Names a few of the rows at these positions."""


def describe_rows(labels: Any, rows: Integers) -> str:
    """A few of these rows, by their labels."""
    first = [repr(labels[row]) for row in rows[:MOST_NAMED].tolist()]
    return f"row{'s' * (len(rows) > 1)} {listing(first, len(rows))}"


def describe_zones(zones: Integers) -> str:
    """A few of these zones, by their positions."""
    first = list(map(str, zones[:MOST_NAMED].tolist()))
    return f"zone{'s' * (len(zones) > 1)} {listing(first, len(zones))}"


@dataclass(frozen=True, eq=False)
class Attributes:
    """A table's columns by name. `title` and `describe` name it and its rows in messages."""

    length: int
    title: str
    describe: Describe
    columns: Any

    @staticmethod
    def of_frame(frame: Any, title: str) -> Attributes:
        """Those of a DataFrame or a GeoDataFrame."""
        return Attributes(len(frame), title, partial(describe_rows, frame.index.tolist()), frame)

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
        raise InputError(f'"{name}" has a different index from its frame. Pass its `to_numpy()`.')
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


def metres_in_unit(crs: Any) -> float:
    """The length of a unit of a frame's projected CRS. With no CRS, coordinates are metres."""
    axes = getattr(crs, "axis_info", None)
    return float(axes[0].unit_conversion_factor) if axes else 1.0


def buffered(layer: Any, metres: float, crs: Any, title: str) -> Any:
    """A frame's geometries with this distance around them. One with no CRS is in the given one."""
    if isinstance(metres, bool) or not (isinstance(metres, Real) and 0 <= metres < np.inf):
        raise InputError(f"`buffer` must be a distance in metres, not {metres!r}.")
    if not metres:
        return layer
    if not is_frame(layer):
        raise InputError(f"`buffer` needs {title} as a GeoDataFrame, not {type(layer).__name__}.")
    distance = metres / metres_in_unit(crs if layer.crs is None else layer.crs)
    return layer.geometry.make_valid().buffer(distance, _SEGMENTS_IN_QUADRANT)


def no_overlap(layer: str) -> InputError:
    """The error for a second layer that lies somewhere else."""
    return InputError(
        Wording(
            "{layer} does not overlap the input. Check that both have the right CRS.", layer=layer
        )
    )


def read_frame(layer: Any, title: str, notices: Notices) -> tuple[Attributes, Any]:
    """A GeoDataFrame's columns, and each row's well-known binary. Invalid shapes are repaired."""
    if not is_frame(layer):
        raise InputError(f"{title} must be a GeoDataFrame or Zones, not {type(layer).__name__}.")
    if getattr(layer.crs, "is_geographic", False):
        raise InputError(
            f"{title} is in degrees, but areas need a projected CRS. Use `to_crs` with an "
            "equal-area one."
        )
    method = getattr(getattr(layer.crs, "coordinate_operation", None), "method_name", "")
    if re.match("(Popular Visualisation Pseudo )?Mercator", method):
        message = f"{title} is in Mercator, which does not preserve areas. Use an equal-area CRS."
        notices.warn("not-equal-area", message)
    shapes, attributes = layer.geometry, Attributes.of_frame(layer, title)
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
        message = f"In {title}, invalid shapes were repaired: {attributes.describe(invalid)}."
        notices.warn("repaired-geometries", message, features=invalid)
    return attributes, binary
