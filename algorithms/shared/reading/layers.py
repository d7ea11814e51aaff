"""The one reader of vector layers, as people have them."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import islice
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
from ....core.geometry import Table, shapes_from_wkb
from ....core.support import Integers, Progress
from ....core.uses import notices
from ..framework.arguments import Argument
from ..framework.run import Run
from ..framework.sources import OnInvalid
from ..spatial.antimeridian import meets, the_short_way, western_limit
from ..spatial.crs import crs_title, is_on_globe
from ..spatial.geometry import as_zones, valid_points, valid_polygon, valid_shape
from ..spatial.reprojection import Reprojection
from ..support.numerals import is_null
from ..support.text import amount, quoted, tr, worded
from .text_files import warn_of_lost_rows

_FEATURES_NAMED = 5
_FEATURES_BETWEEN_REPORTS = 50
_NAME_FIELDS = ("name", "nom", "nombre", "nome", "label", "geoid", "code", "id")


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
        if index not in self._last_column:
            self._last_column.clear()
            self._last_column[index] = [feature.attribute(index) for feature in self.features]
        return list(self._last_column[index])

    @cached_property
    def _last_column(self) -> dict[int, list[object]]:
        """A column is looked at several times in a row, and is slow to fetch."""
        return {}

    def describe(self, rows: Sequence[int] | Integers) -> str:
        """A few of these features by id and name, and how many more there are."""
        names = [name.lower() for name in self.fields.names()]
        candidates = [names.index(name) for name in _NAME_FIELDS if name in names]
        candidates += [index for index, name in enumerate(names) if "name" in name]
        described = []
        for feature in (self.features[row] for row in rows[:_FEATURES_NAMED]):
            name = feature.attribute(candidates[0]) if candidates else None
            described.append(f"{feature.id()}" + ("" if is_null(name) else f" ({quoted(name)})"))
        listed = ", ".join(described)
        if len(rows) == 1:
            return tr("feature {id}").format(id=listed)
        if len(rows) <= _FEATURES_NAMED:
            return tr("features {ids}").format(ids=listed)
        more = len(rows) - _FEATURES_NAMED
        return tr("features {ids} and {count} more").format(ids=listed, count=more)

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
                "In {layer}, {features} cannot be projected into {crs}, and will get nothing."
            )
            run.warn(
                message.format(layer=self.title, features=self.describe(failed), crs=crs_title(crs))
            )
        return moved

    def table(self, geometries: Sequence[QgsGeometry | None], progress: Progress) -> Table:
        """The rows as the core takes them, with these shapes."""
        binary = (
            None if shape is None else bytes(shape.asWkb())
            for _, shape in progress.through(geometries)
        )
        return Table(len(geometries), shapes_from_wkb(binary), self.title, self.describe)

    def pack(self, geometries: list[QgsGeometry]) -> Zones:
        """The placed rows' geometries, from `in_crs`, as zones with no values yet."""
        try:
            return as_zones(geometries)
        except InputError as error:
            message = tr("In {layer}, the projection leaves no area to {features}.")
            features = self.describe(self.placed()[list(error.zones)])
            raise QgsProcessingException(
                message.format(layer=self.title, features=features)
            ) from error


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
        features = [*features, *(layer.features[row] for row in rows[:_FEATURES_NAMED])]
        self._first = replace(layer, features=features[:_FEATURES_NAMED], geometries=[])
        self._count += len(rows)

    def describe(self) -> str:
        """As a layer would."""
        return self._first.describe(range(self._count)) if self._first else ""


def read_polygons(
    run: Run, argument: Argument, fields: Sequence[str], progress: Progress, is_main: bool = True
) -> Layer:
    """A polygon layer, which must have these fields. Any but the main one may borrow its CRS."""
    (layer,) = _read(run, argument, fields, valid_polygon, progress, is_main)
    return layer


def read_points(run: Run, argument: Argument, fields: Sequence[str], progress: Progress) -> Layer:
    """A point layer, which must have these fields."""
    (layer,) = _read(run, argument, fields, valid_points, progress, is_main=True)
    return layer


def read_shapes(run: Run, argument: Argument, fields: Sequence[str], progress: Progress) -> Layer:
    """A second layer of points, lines or polygons, which must have these fields."""
    (layer,) = _read(run, argument, fields, valid_shape, progress, is_main=False)
    return layer


def read_in_batches(
    run: Run,
    argument: Argument,
    fields: Sequence[str],
    only_polygons: bool,
    size: int,
    progress: Progress,
) -> Iterator[Layer]:
    """A second layer, this many features at a time."""
    clean = valid_polygon if only_polygons else valid_shape
    return _read(run, argument, fields, clean, progress, is_main=False, size=size)


def _read(
    run: Run,
    argument: Argument,
    fields: Sequence[str],
    clean: Callable[[QgsGeometry], tuple[QgsGeometry | None, bool]],
    progress: Progress,
    is_main: bool,
    size: int | None = None,
) -> Iterator[Layer]:
    """In batches, if they have a size. The first with a shape is the witness for the CRS."""
    source, title = argument.source(), argument.label
    for field in fields:
        field_index(source.fields, field, title)
    all_invalid, all_torn, has_shapes = Noted(), Noted(), False
    in_degrees, skips = source.crs.isGeographic(), source.on_invalid == OnInvalid.SKIP
    reading, cleaning = (progress, progress.part(0, 0))
    if size is None:
        reading, cleaning = progress.part(0.0, 0.3), progress.part(0.3, 1.0)
    for features in feature_batches(run, argument, size, reading):
        geometries, invalid, torn = [], [], []
        for row, feature in cleaning.through(features):
            drawn = feature.geometry()
            joined_up = the_short_way(drawn) if in_degrees else None
            geometry, was_invalid = clean(drawn if joined_up is None else joined_up)
            geometries.append(None if was_invalid and skips else geometry)
            if was_invalid:
                invalid.append(row)
            if joined_up is not None:
                torn.append(row)
        described = title, source.crs, source.fields, source.wkb_type
        layer = Layer(*described, features, geometries, source.name)
        all_invalid.add(layer, invalid)
        all_torn.add(layer, torn)
        if invalid and source.on_invalid == OnInvalid.STOP:
            break
        if not has_shapes and len(layer.placed()):
            has_shapes = True
            extent = extent_of([geometries[row] for row in layer.placed()])
            check_crs(run, title, layer.crs, extent, is_main)
        yield layer
    _report_invalid(run, title, all_invalid, source.on_invalid)
    if not has_shapes:
        none_found: dict[object, str] = {
            valid_polygon: tr("{layer} has no polygons."),
            valid_points: tr("{layer} has no points."),
            valid_shape: tr("{layer} has no points, lines or polygons."),
        }
        raise QgsProcessingException(none_found[clean].format(layer=title))
    if all_torn:
        message = tr(
            "In {layer}, an edge leaps most of the way round the globe, and is taken to go the "
            "short way: {features}. For the long way, add vertices along it."
        )
        run.warn(message.format(layer=title, features=all_torn.describe()))


def _report_invalid(run: Run, title: str, invalid: Noted, rule: OnInvalid) -> None:
    if not invalid:
        return
    names = {"layer": title, "features": invalid.describe()}
    if rule == OnInvalid.STOP:
        message = tr("{layer} is set to stop at an invalid geometry, and has one: {features}.")
        raise QgsProcessingException(message.format(**names))
    if rule == OnInvalid.SKIP:
        message = tr("{layer} is set to skip invalid geometries, so these have none: {features}.")
        run.warn(message.format(**names))
    else:
        run.inform(tr("In {layer}, invalid polygons were repaired: {features}.").format(**names))


def read_mask(
    run: Run,
    argument: Argument,
    crs: QgsCoordinateReferenceSystem,
    input_crs: QgsCoordinateReferenceSystem,
    around: QgsRectangle,
) -> QgsGeometry:
    """A layer as one polygon in this CRS, without the features that lie far from `around`."""
    layer = read_polygons(run, argument, [], run.progress(), is_main=False)
    nearby = [shape for shape in layer.near(around, crs, input_crs, run) if shape is not None]
    if not nearby:
        raise no_overlap(layer.title)
    return QgsGeometry.unaryUnion(nearby)


def feature_batches(
    run: Run, argument: Argument, size: int | None, progress: Progress
) -> Iterator[list[QgsFeature]]:
    """The layer's features, this many at a time; or all at once."""
    features = each_feature(run, argument, progress)
    while batch := list(islice(features, size)):
        yield batch


def each_feature(run: Run, argument: Argument, progress: Progress) -> Iterator[QgsFeature]:
    """The layer's features, of which there must be one."""
    source, title = argument.source(), argument.label
    if source.text_file is not None:
        warn_of_lost_rows(run, title, source.text_file)
    expected, count = max(source.expected_count, 1), 0
    for count, feature in enumerate(source.features(), start=1):
        if count < _FEATURES_BETWEEN_REPORTS or count % _FEATURES_BETWEEN_REPORTS == 0:
            progress(count / expected)
        yield feature
    if not count:
        message = tr("{layer} is empty: it has no features, or none is selected.")
        raise QgsProcessingException(message.format(layer=title))


def field_index(fields: QgsFields, field: str, title: str) -> int:
    """Where a field is, or an error that lists the fields there are."""
    index = int(fields.lookupField(field))
    if index < 0:
        message = tr("{layer} has no field {field}. Its fields are: {fields}.")
        names = ", ".join(fields.names())
        raise QgsProcessingException(message.format(layer=title, field=quoted(field), fields=names))
    return index


def extent_of(geometries: Sequence[QgsGeometry]) -> QgsRectangle:
    """The box around the geometries."""
    extent = geometries[0].boundingBox()
    for geometry in geometries:
        extent.combineExtentWith(geometry.boundingBox())
    return extent


def check_crs(
    run: Run,
    title: str,
    crs: QgsCoordinateReferenceSystem,
    box: QgsRectangle,
    is_main: bool,
) -> None:
    """Warn of a missing CRS, and refuse one that the coordinates contradict."""
    x = max(box.xMinimum(), box.xMaximum(), key=abs)
    y = max(box.yMinimum(), box.yMaximum(), key=abs)
    could_be_degrees = abs(x) <= 360.01 and abs(y) <= 90.01
    # Longitudes may run a whole turn beyond their usual range.
    is_on_earth = abs(x) <= 540.01 and abs(y) <= 90.01
    if crs.isGeographic() and not is_on_earth:
        message = tr(
            "{layer} has a CRS in degrees, {crs}, but its coordinates reach x = {x}, y = {y}, "
            "which cannot be degrees. Assign the layer its true CRS."
        )
        raise QgsProcessingException(
            message.format(layer=title, crs=crs_title(crs), x=amount(x), y=amount(y))
        )
    if could_be_degrees and is_on_globe(crs) and not crs.isGeographic():
        message = tr(
            "{layer} has the projected CRS {crs}, but its coordinates look like degrees. If they "
            "are, every distance and density will be wrong: assign the layer its true CRS."
        )
        run.warn(message.format(layer=title, crs=crs_title(crs)))
    if crs.isValid():
        return
    if not is_main:
        warn_of_borrowed_crs(run, title)
    elif could_be_degrees:
        message = tr(
            "{layer} has no CRS, so its coordinates are taken as metres, but they look like "
            "degrees. If they are, areas and densities will be wrong: assign the layer its CRS "
            "and run again."
        )
        run.warn(message.format(layer=title))
    else:
        message = tr("{layer} has no CRS, so its coordinates are taken as metres.")
        run.warn(message.format(layer=title))


def warn_of_borrowed_crs(run: Run, title: str) -> None:
    """Say that a second layer is taken to share the main one's CRS."""
    run.warn(tr("{layer} has no CRS, so it is taken to be in the input's.").format(layer=title))


def no_overlap(title: str) -> QgsProcessingException:
    """The error for a second layer that lies somewhere else."""
    return QgsProcessingException(worded(notices.of_no_overlap(title)))
