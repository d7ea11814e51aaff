"""The columns of a table that may have no shapes, and their values as labels."""

from __future__ import annotations

import re
from collections.abc import Mapping
from functools import partial
from typing import Any

import numpy as np

from ..geometry import Attributes, describe_rows
from ..support import InputError

_ZERO_DECIMALS = re.compile(r"^(-?\d+)\.0*$")


def table_of(table: Any, title: str) -> Attributes:
    """The columns of a DataFrame, a GeoDataFrame or a dict of arrays."""
    if isinstance(table, Attributes):
        return table
    if hasattr(table, "columns") and hasattr(table, "iloc"):
        return Attributes.of_frame(table, title)
    if not (isinstance(table, Mapping) and table):
        raise InputError(
            f"{title} must be a DataFrame or a dict of columns, not {type(table).__name__}."
        )
    length = np.size(next(iter(table.values())))
    return Attributes(length, title, partial(describe_rows, range(length)), table)


def table_with_ids(given: Any, id_column: Any, title: str) -> tuple[Attributes, list[str]]:
    """A table and each row's id. Ids that are given alone become a table of one column."""
    if not (isinstance(given, Mapping) or hasattr(given, "columns")):
        if isinstance(given, str) or not hasattr(given, "__len__"):
            raise InputError(f"{title} must be a DataFrame, a dict of columns or a list of ids.")
        ids = given if hasattr(given, "isna") else np.array(given, dtype=object)
        given, id_column = {"id": ids}, "id"
    table = table_of(given, title)
    if id_column is None:
        raise InputError(
            f"{title} has columns, so name the one with the ids in `zone_id` or `table_id`."
        )
    return table, labels_in(table, id_column)


def labels_in(table: Attributes, column: Any) -> list[str]:
    """A column as text, in which 7, 7.0 and "7" are alike. A missing value is empty."""
    name = column if isinstance(column, str) else "labels"
    values = table.column(column, name)
    if not hasattr(values, "isna") and set(map(type, texts := list(values))) == {str}:
        return texts
    return list(map(as_label, table.labels(column, name)))


def as_label(value: object) -> str:
    """Text as it is, and a whole number without decimals."""
    if isinstance(value, str):
        return value
    return "" if value is None else _ZERO_DECIMALS.sub(r"\1", str(value))


def names_in(given: Any) -> list[Any]:
    """One column's name, or several, as a list."""
    return [given] if isinstance(given, (str, int)) else list(dict.fromkeys(given))
