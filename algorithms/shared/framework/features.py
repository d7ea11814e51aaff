"""A layer's features once they are read, and how a message names them."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from operator import itemgetter
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFields,
    QgsGeometry,
    QgsProcessingException,
    QgsRectangle,
)

from ....core import InputError, Zones
from ....core.geometry import Table
from ....core.support import MOST_NAMED, Floats, Integers, Progress
from ..spatial.antimeridian import meets, western_limit
from ..spatial.crs import crs_title
from ..spatial.geometry import as_zones, valid_shape
from ..spatial.reprojection import Reprojection
from ..support.field_words import ROW_KEYS
from ..support.numerals import class_label
from ..support.text import listed, quoted, tr
from .run import Run

_NAME_FIELDS = ("name", "nom", "nombre", "nome", "label", "county", "district")
_CODE_FIELDS = ("geoid", "code", "id")
# Any other name is quoted, so that it cannot be read as several, or as a part of the sentence.
_PLAIN_NAME = re.compile(r"(?!.* and )\w[\w '-]{0,59}")
# Fetching one attribute of a feature takes as long as this many, when all are fetched together.
_COST_OF_LONE_ATTRIBUTE = 3


@dataclass(frozen=True)
class Layer:
    """A layer's features in order. A row's geometry is valid, or None if it is unusable."""

    title: str
    crs: QgsCoordinateReferenceSystem
    fields: QgsFields
    wkb_type: Any
    features: list[QgsFeature]
    geometries: list[QgsGeometry | None]
    name: str = ""

    def placed(self) -> Integers:
        """The rows that have a geometry."""
        return self._placed

    @cached_property
    def _placed(self) -> Integers:
        return np.flatnonzero([geometry is not None for geometry in self.geometries])

    def per_row(self, rows: Integers, values: Floats) -> Floats:
        """The values of these rows among all the layer's, with NaN for the others."""
        in_all = np.full(len(self.features), np.nan)
        in_all[rows] = values
        return in_all

    def in_map_order(self) -> Layer:
        """The rows from west to east, so that random draws do not depend on the file's order."""

        def place(row: int) -> tuple[float, ...]:
            box = (self.geometries[row] or QgsGeometry()).boundingBox()
            return box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum()

        rows = sorted(range(len(self.features)), key=place)
        features = [self.features[row] for row in rows]
        return replace(self, features=features, geometries=[self.geometries[row] for row in rows])

    def column(self, field: str) -> list[object]:
        """A field's values."""
        index = field_index(self.fields, field, self.title)
        if index in self._kept_columns:
            return list(self._kept_columns[index])
        if index not in self._last_column:
            self._last_column.clear()
            self._last_column[index] = [feature.attribute(index) for feature in self.features]
        return list(self._last_column[index])

    def cell(self, row: int, index: int) -> object:
        """One row's value in the field at this index."""
        kept = self._kept_columns.get(index)
        return self.features[row].attribute(index) if kept is None else kept[row]

    def keep_columns(self, fields: Sequence[str], progress: Progress) -> None:
        """Fetch these fields in one pass, if they are so many that `column` would be slower."""
        indices = list({field_index(self.fields, field, self.title) for field in fields})
        if len(indices) < max(self.fields.count() / _COST_OF_LONE_ATTRIBUTE, 2):
            return
        pick = itemgetter(*indices)
        rows = [pick(feature.attributes()) for _, feature in progress.through(self.features)]
        self._kept_columns.update(zip(indices, zip(*rows)))

    @cached_property
    def _kept_columns(self) -> dict[int, Sequence[object]]:
        return {}

    @cached_property
    def _last_column(self) -> dict[int, list[object]]:
        """A column is looked at several times in a row, and is slow to fetch."""
        return {}

    @property
    def name_field(self) -> str:
        """The field that seems to name the features; empty if none does."""
        names = {name.lower(): name for name in reversed(self.fields.names())}
        candidates = [names[name] for name in _NAME_FIELDS if name in names]
        candidates += [name for name in self.fields.names() if "name" in name.lower()]
        candidates += [names[name] for name in _CODE_FIELDS if name in names]
        return candidates[0] if candidates else ""

    @cached_property
    def _name_counts(self) -> Counter[str]:
        return Counter(map(class_label, self.column(self.name_field)))

    @cached_property
    def _codes(self) -> tuple[str, Counter[str]]:
        """A field of codes besides the `name_field`, if there is one, and how often each occurs."""
        fields = {name.lower(): name for name in self.fields.names() if name != self.name_field}
        field = next((fields[name] for name in _CODE_FIELDS if name in fields), "")
        return field, Counter(map(class_label, self.column(field) if field else ()))

    def describe(self, rows: Sequence[int] | Integers) -> str:
        """A few of these features, and how many more there are.

        They go by name, as "Adams and Berks"; or else by code, as "GEOID 42001 and 42011"; or else
        by feature id.
        """
        field, features = self.name_field, [self.features[row] for row in rows[:MOST_NAMED]]
        names = [class_label(feature[field]) for feature in features] if field else []
        if names and all(name and self._name_counts[name] == 1 for name in names):
            return _by_name(field, names, len(rows))
        # Names that repeat, or are missing, would not lead to the features.
        field, counts = self._codes
        codes = [class_label(feature[field]) for feature in features] if field else []
        if codes and all(code and counts[code] == 1 for code in codes):
            return _by_name(field, codes, len(rows))
        ids = [str(feature.id()) for feature in features]
        for position, name in enumerate(names):
            ids[position] += f" ({quoted(name)})" if name else ""
        message = tr("feature {id}") if len(rows) == 1 else tr("features {id}")
        return message.format(id=listed(ids, len(rows)))

    def names_of(self, rows: Sequence[int], field: str = "") -> tuple[str, list[str]]:
        """For a table: what names the features, and the names of these.

        With no `field` given or named like one, it is the first that tells all features apart.
        """
        field = field or self.name_field or next(filter(self._is_key, self.fields.names()), "")
        ids = [str(self.features[row].id()) for row in rows]
        if not field:
            return tr("Feature"), ids
        cells = self.column(field)
        counts = self._name_counts if field == self.name_field else Counter(map(class_label, cells))
        repeated = tr("{name} (feature {id})")
        return field, [
            name if name and counts[name] == 1 else repeated.format(name=name, id=id).strip()
            for name, id in zip((class_label(cells[row]) for row in rows), ids)
        ]

    def title_of(self, row: int, field: str = "") -> str:
        """One feature's name for a sentence. A number or a code follows its field's name."""
        field, (name,) = self.names_of([row], field)
        return f"{field} {name}" if name[:1].isdigit() else name

    def _is_key(self, field: str) -> bool:
        """Whether it has distinct texts, or whole numbers that run on as those of wards do."""
        if field.lower() in ROW_KEYS:
            return False
        values = self.column(field)
        if len(set(map(class_label, values))) < len(values):
            return False
        if all(isinstance(value, (int, float)) for value in values):
            return bool(np.ptp(np.array(values)) == len(values) - 1)
        return all(isinstance(value, str) for value in values)

    def in_crs(
        self,
        crs: QgsCoordinateReferenceSystem,
        run: Run,
        progress: Progress,
        via: QgsCoordinateReferenceSystem | None = None,
    ) -> list[QgsGeometry]:
        """The placed rows' geometries in another CRS."""
        reproject = Reprojection(self.crs, crs, run.context, via=via)
        moved = []
        for row in self.placed():
            progress(row / len(self.geometries))
            moved.append(reproject(self.geometries[row]))
            if moved[-1] is None:
                message = tr("In {layer}, {feature} cannot be projected into {crs}.")
                raise QgsProcessingException(
                    message.format(
                        layer=self.title, feature=self.describe([row]), crs=crs_title(crs)
                    )
                )
        return moved

    def near(
        self,
        box: QgsRectangle,
        crs: QgsCoordinateReferenceSystem,
        input_crs: QgsCoordinateReferenceSystem,
        run: Run,
    ) -> list[QgsGeometry | None]:
        """A second layer's valid shapes in `crs`, with None for those that are far from `box`.

        A local CRS may have no place for the far ones, or turn them inside out.
        """
        own = self.crs if self.crs.isValid() else input_crs
        reproject = Reprojection(own, crs, run.context, western_limit(box), via=input_crs)
        if not reproject.moves and not crs.isGeographic():
            return list(self.geometries)
        if not reproject.moves:
            return [None if shape is None else reproject(shape) for shape in self.geometries]
        # Any place has a longitude and a latitude, so degrees need no window.
        window = None if crs.isGeographic() else Reprojection(crs, own, run.context).box(box)
        moved: list[QgsGeometry | None] = [None] * len(self.geometries)
        progress, failed = run.progress(), []
        for row, geometry in enumerate(self.geometries):
            progress()
            if geometry is not None and (
                window is None or meets(window, geometry.boundingBox(), own)
            ):
                moved[row] = valid_shape(reproject(geometry) or QgsGeometry())[0]
                if moved[row] is None:
                    failed.append(row)
        if failed:
            message = tr(
                "In {layer}, {features} cannot be projected into {crs}, and will be ignored. Check "
                "the layer's CRS."
            )
            run.notices.warn(
                "cannot-project",
                message.format(
                    layer=self.title, features=self.describe(failed), crs=crs_title(crs)
                ),
            )
        return moved

    def table(self, geometries: Sequence[QgsGeometry | None], progress: Progress) -> Table:
        """The rows as the core takes them, with these shapes."""
        binary = (
            None if shape is None else shape.asWkb().data()
            for _, shape in progress.through(geometries)
        )
        return Table.of_wkb(binary, len(geometries), self.title, self.describe)

    def pack(self, geometries: list[QgsGeometry], progress: Progress | None = None) -> Zones:
        """The placed rows' geometries, from `in_crs`, as zones with no values yet."""
        try:
            return as_zones(geometries, progress)
        except InputError as error:
            message = tr(
                "In {layer}, reprojection reduces {features} to zero area. Check the layer's CRS."
            )
            features = self.describe(self.placed()[list(error.zones)])
            raise QgsProcessingException(
                message.format(layer=self.title, features=features)
            ) from error


def _by_name(field: str, names: list[str], count: int) -> str:
    """The first few of this many features. Codes and numbers follow their field's name."""
    is_code = field.lower() in _CODE_FIELDS or all(map(str.isdecimal, names))
    if not all(map(_PLAIN_NAME.fullmatch, names)):
        names = list(map(quoted, names))
    return f"{field} {listed(names, count)}" if is_code else listed(names, count)


class Noted:
    """Features that are noted batch by batch. Only the first few are kept, to be named."""

    def __init__(self) -> None:
        self._first: Layer | None = None
        self._count = 0

    @classmethod
    def joined(cls, several: Sequence[Noted]) -> Noted:
        """Those of each in turn."""
        noted = cls()
        for each in several:
            if each._first is not None:
                noted.add(each._first, range(each._count))
        return noted

    def __len__(self) -> int:
        return self._count

    def add(self, layer: Layer, rows: Sequence[int] | Integers) -> None:
        """These rows of a batch."""
        features = self._first.features if self._first else []
        features = [*features, *(layer.features[row] for row in rows[:MOST_NAMED])]
        self._first = replace(layer, features=features[:MOST_NAMED], geometries=[])
        self._count += len(rows)

    def describe(self) -> str:
        """As a layer would."""
        return self._first.describe(range(self._count)) if self._first else ""


def field_index(fields: QgsFields, field: str, title: str) -> int:
    """Where a field is, or an error that lists the fields there are."""
    index = int(fields.lookupField(field))
    if index < 0:
        message = tr("{layer} has no field {field}. Its fields are: {fields}.")
        names = ", ".join(fields.names())
        raise QgsProcessingException(message.format(layer=title, field=quoted(field), fields=names))
    return index
