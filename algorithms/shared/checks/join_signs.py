"""Signs that a layer's counts came through a join that went wrong."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from itertools import islice

import numpy as np
from qgis.core import QgsFields, QgsWkbTypes

from ....core.support import Floats, Integers, Mask
from ..framework.features import Layer, field_index
from ..spatial.geometry import POINT

ROW_KEYS = {"fid", "objectid", "ogc_fid", "gid", "fid_1"}
"""The fields that a file adds to tell its rows apart."""
_GROUPS_CHECKED, _ROWS_CHECKED = 200, 20
# The ids of so few zones may happen to be in the order of their counts.
_RISING_BY_CHANCE = 10


def looks_unmatched(layer: Layer, field: str, missing: Integers) -> bool:
    """Whether the field is joined, or is empty in just the rows whose codes begin with 0."""
    index = field_index(layer.fields, field, layer.title)
    if layer.fields.fieldOrigin(index) == QgsFields.FieldOrigin.OriginJoin:
        return True
    first = layer.features[missing[0]].attributes()
    for name, value in zip(layer.fields.names(), first):
        if _has_leading_zero(value):
            has_zero = np.array(list(map(_has_leading_zero, layer.column(name))))
            if has_zero[missing].sum() > 0.9 * max(len(missing), has_zero.sum()):
                return True
    return False


def repeated_rows(layer: Layer, values: Floats, among: Mask) -> list[list[int]]:
    """Groups of rows with a count that are alike in every attribute, and lie apart as islands."""
    placed = layer.placed()
    _, inverse, repeats = np.unique(values[placed], return_inverse=True, return_counts=True)
    suspects = placed[(repeats[inverse] > 1) & (values[placed] > 0) & among[placed]].tolist()
    if not suspects or QgsWkbTypes.geometryType(layer.wkb_type) == POINT:
        return []
    names = layer.fields.names()
    columns = [index for index, name in enumerate(names) if name.lower() not in ROW_KEYS]
    groups: dict[tuple[str, ...], list[int]] = defaultdict(list)
    for row in suspects:
        attributes = layer.features[row].attributes()
        groups[tuple(str(attributes[index]) for index in columns)].append(row)
    alike = [rows for rows in groups.values() if len(rows) > 1]
    if not alike or not _has_names(layer, columns, sum(len(rows) - 1 for rows in alike), values):
        return []
    is_apart = (_has_an_island(layer, rows) for rows in islice(alike, _GROUPS_CHECKED))
    return alike if any(is_apart) else []


def _has_leading_zero(value: object) -> bool:
    return isinstance(value, str) and len(value) > 1 and value.isdigit() and value[0] == "0"


def _has_names(layer: Layer, columns: list[int], repeats: int, values: Floats) -> bool:
    """Whether some other field tells all but the repeated rows apart. Else they are just alike."""
    for index in columns:
        cells = layer.column(layer.fields.at(index).name())
        if len(set(map(str, cells))) >= len(cells) - repeats and not _follows(cells, values):
            return True
    return False


def _follows(cells: Sequence[object], values: Floats) -> bool:
    """Whether a field is the count, or rises with it, as a grid's density does."""
    if all(cell == value for cell, value in zip(cells, values)):
        return True
    numbers = np.array([cell if isinstance(cell, (int, float)) else np.nan for cell in cells])
    is_known = np.isfinite(values)
    rises = np.diff(numbers[is_known][np.argsort(values[is_known])]) >= 0
    return len(np.unique(values[is_known])) > _RISING_BY_CHANCE and bool(rises.all())


def _has_an_island(layer: Layer, rows: list[int]) -> bool:
    shapes = [shape for row in rows if (shape := layer.geometries[row]) is not None]
    return any(
        not any(other is not shape and shape.intersects(other) for other in shapes)
        for shape in shapes[:_ROWS_CHECKED]
    )
