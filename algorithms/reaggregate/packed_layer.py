"""A large layer, read in batches and held as arrays, with no QgsFeature or QgsGeometry."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import islice
from typing import Any, NamedTuple

import numpy as np
from qgis.core import QgsFeature, QgsRectangle

from ...core.geometry import Table, no_overlap
from ...core.support import Integers, Progress
from ..shared.framework.arguments import Argument
from ..shared.framework.features import Layer
from ..shared.framework.run import Run
from ..shared.framework.sources import VectorSource
from ..shared.spatial.frame import Projected
from ..shared.support.numerals import class_label
from ..shared.vectors.layers import collector_paused, read_in_batches

# Packing or freeing this many takes a small part of a second.
_FEATURES_AT_A_TIME = 20_000


@dataclass(frozen=True)
class _Rows:
    """The features' ids, and some columns by name. Other attributes are read again on demand."""

    source: VectorSource
    progress: Progress
    ids: Integers
    placed: Integers
    columns: dict[str, list[object]]

    def __len__(self) -> int:
        return len(self.ids)

    def __getitem__(self, row: int) -> _Row:
        return _Row(self, row)

    def column(self, field: str) -> list[object]:
        if field not in self.columns:
            self.columns[field] = [feature[field] for feature in self.read_again()]
        return self.columns[field]

    def read_again(self) -> Iterator[QgsFeature]:
        for feature in self.source.features():
            self.progress()
            yield feature


@dataclass(frozen=True)
class _Row:
    """What messages and checks ask of a QgsFeature."""

    rows: _Rows
    row: int

    def __getitem__(self, field: str) -> object:
        return self.rows.column(field)[self.row]

    def id(self) -> int:
        return int(self.rows.ids[self.row])

    def attributes(self) -> list[object]:
        return list(next(islice(self.rows.read_again(), self.row, None), QgsFeature()).attributes())


class _LayerOfRows(Layer):
    """It has no geometries, but its fields can be read and its features named."""

    features: Any

    def placed(self) -> Integers:
        return self.features.placed

    def column(self, field: str) -> list[object]:
        return list(self.features.column(field))

    @cached_property
    def _name_counts(self) -> Counter[str]:
        names = self.features.progress.through(self.features.column(self.name_field))
        return Counter(class_label(name) for _, name in names)


class PackedLayer(NamedTuple):
    """The attributes, the shapes, and the geometry type of the first feature that has one."""

    layer: Layer
    table: Table
    geometry_type: Any


@collector_paused()
def read_packed(
    run: Run,
    argument: Argument,
    fields: Sequence[str],
    sources: Table,
    projected: Projected,
    progress: Progress,
) -> PackedLayer:
    """A second layer with these fields, and with its shapes in the sources' own CRS."""
    around, crs = QgsRectangle(*sources.zones.bounds()), projected.input_crs
    columns: dict[str, list[object]] = {}
    tables, ids, placed, geometry_type, count = [], [], [], None, 0
    for batch in read_in_batches(run, argument, fields, False, _FEATURES_AT_A_TIME, progress):
        for field in filter(None, {*fields, batch.name_field}):
            columns.setdefault(field, []).extend(batch.column(field))
        if geometry_type is None and len(batch.placed()):
            geometry_type = batch.geometries[batch.placed()[0]].type()
        ids.append(np.fromiter(map(QgsFeature.id, batch.features), np.int64))
        placed.append(count + batch.placed().astype(np.int64))
        count += len(batch.features)
        table = batch.table(batch.near(around, crs, crs, run), progress.part(0, 0))
        # Its `describe` would keep the batch in memory.
        tables.append(replace(table, describe=str))
    source = argument.source()
    rows: Any = _Rows(source, progress, np.concatenate(ids), np.concatenate(placed), columns)
    layer = _LayerOfRows(batch.title, batch.crs, batch.fields, batch.wkb_type, rows, [], batch.name)
    table = Table.of_batches(tables, layer.title, layer.describe)
    progress(1.0)
    if not table.by_kind:
        raise no_overlap(layer.title)
    return PackedLayer(layer, table, geometry_type)
