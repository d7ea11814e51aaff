"""Signs that a layer's counts came through a join that went wrong."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from itertools import islice

import numpy as np
from qgis.core import QgsFields, QgsWkbTypes

from ....core.support import Floats, Integers, Mask, Notices
from ..framework.features import Layer, field_index
from ..spatial.geometry import POINT
from ..support.field_words import ROW_KEYS
from ..support.numerals import is_null
from ..support.text import counted, quoted, tr

_GROUPS_CHECKED, _ROWS_CHECKED = 200, 20
# The ids of so few zones may happen to be in the order of their counts.
_RISING_BY_CHANCE = 10


def check_failed_join(notices: Notices, layer: Layer, field: str, values: Floats) -> None:
    """Warn if the field is NULL because a join missed those features."""
    cells = layer.column(field)
    blank = [row for row in np.flatnonzero(np.isnan(values)).tolist() if is_null(cells[row])]
    if blank and looks_unmatched(layer, field, np.array(blank)):
        message = tr(
            "Field {field} is empty in {count} of the zones. A join seems to have missed them, "
            "perhaps because ids lost their leading zeros, so do not treat them as 0. Repeat the "
            'join with "Join a table to zones" (isopleth:jointable), which matches such ids.'
        )
        message = message.format(field=quoted(field), count=len(blank))
        notices.warn("failed-join", message, [field], blank)


def check_repeated_counts(
    notices: Notices, layer: Layer, field: str, values: Floats, is_checked: Mask
) -> Mask:
    """Warn if each island of a zone has the whole zone's count. Returns the rows now checked.

    A row needs checking only once, at the first field in which it has a count.
    """
    groups = _repeated_rows(layer, values, ~is_checked)
    if groups:
        message = tr(
            "Some polygons have identical attributes, as the islands of one zone would: "
            "{features}. Each is counted, so if each repeats its whole zone's count, the total of "
            '{field} is {count} too high. Merge them with Dissolve, or with "Join a table to '
            'zones" (isopleth:jointable).'
        )
        excess = counted(sum(values[group[1:]].sum() for group in groups))
        rows = [row for group in groups for row in group]
        message = message.format(features=layer.describe(rows), field=quoted(field), count=excess)
        notices.warn("repeated-counts", message, [field], rows)
    return is_checked | (values > 0) | bool(groups)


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


def _repeated_rows(layer: Layer, values: Floats, among: Mask) -> list[list[int]]:
    """Groups of rows with a count that are alike in every attribute, and lie apart as islands."""
    placed = layer.placed()
    _, inverse, repeats = np.unique(values[placed], return_inverse=True, return_counts=True)
    suspects = placed[(repeats[inverse] > 1) & (values[placed] > 0) & among[placed]].tolist()
    if not suspects or QgsWkbTypes.geometryType(layer.wkb_type) == POINT:
        return []
    names = layer.fields.names()
    columns = [index for index, name in enumerate(names) if name.lower() not in ROW_KEYS]
    alike = _alike_rows(layer, suspects, columns)
    if not alike or not _has_names(layer, columns, sum(len(rows) - 1 for rows in alike), values):
        return []
    is_apart = (_has_an_island(layer, rows) for rows in islice(alike, _GROUPS_CHECKED))
    return alike if any(is_apart) else []


def _alike_rows(layer: Layer, rows: list[int], columns: list[int]) -> list[list[int]]:
    """The groups of these rows that agree in all these columns, in the order of the rows."""
    alike = [rows]
    # A column at a time, since few rows are left to compare after the first two.
    for index in columns:
        groups: dict[tuple[int, str], list[int]] = defaultdict(list)
        for number, group in enumerate(alike):
            for row in group:
                groups[number, str(layer.cell(row, index))].append(row)
        alike = [group for group in groups.values() if len(group) > 1]
    return sorted(alike)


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
