"""The one reader of vector layers, which repairs geometries and checks the CRS."""

from __future__ import annotations

import gc
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from itertools import islice
from typing import Optional

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsGeometry,
    QgsProcessingException,
    QgsRectangle,
)

from ....core.geometry import no_overlap
from ....core.support import Progress
from ..checks.lost_rows import check_lost_rows
from ..framework.arguments import Argument
from ..framework.features import Layer, Noted, field_index
from ..framework.run import Run
from ..framework.sources import OnInvalid
from ..spatial.antimeridian import the_short_way
from ..spatial.crs import crs_title, is_on_globe
from ..spatial.geometry import valid_points, valid_polygon, valid_shape
from ..support.text import amount, tr

_FEATURES_BETWEEN_REPORTS = 50

_Cleaner = Callable[[QgsGeometry], tuple[Optional[QgsGeometry], bool]]


def read_polygons(
    run: Run, argument: Argument, fields: Sequence[str], progress: Progress, is_main: bool = True
) -> Layer:
    """A polygon layer, which must have these fields. Any but the main one may borrow its CRS."""
    return _read_whole(run, argument, fields, valid_polygon, progress, is_main)


def read_points(
    run: Run, argument: Argument, fields: Sequence[str], progress: Progress, is_main: bool = True
) -> Layer:
    """A point layer, which must have these fields. Any but the main one may borrow its CRS."""
    return _read_whole(run, argument, fields, valid_points, progress, is_main)


def read_shapes(run: Run, argument: Argument, fields: Sequence[str], progress: Progress) -> Layer:
    """A second layer of points, lines or polygons, which must have these fields."""
    return _read_whole(run, argument, fields, valid_shape, progress, is_main=False)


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


def _read_whole(
    run: Run,
    argument: Argument,
    fields: Sequence[str],
    clean: _Cleaner,
    progress: Progress,
    is_main: bool,
) -> Layer:
    with collector_paused():
        (layer,) = _read(run, argument, fields, clean, progress, is_main)
    return layer


@contextmanager
def collector_paused() -> Iterator[None]:
    """Features form no cycles, so Python's collector would search them again and again in vain."""
    was_collecting = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_collecting:
            gc.enable()


def _read(
    run: Run,
    argument: Argument,
    fields: Sequence[str],
    clean: _Cleaner,
    progress: Progress,
    is_main: bool,
    size: int | None = None,
) -> Iterator[Layer]:
    """The layer in batches of this size, or whole. The CRS is checked on the first shapes."""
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
        layer.keep_columns(fields, cleaning)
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
            "In {layer}, some edges span more than 270° of longitude, and are taken to cross the "
            "antimeridian: {features}. If an edge should go the long way round, add vertices along "
            "it."
        )
        message = message.format(layer=title, features=all_torn.describe())
        run.notices.warn("edges-across-antimeridian", message)


def _report_invalid(run: Run, title: str, invalid: Noted, rule: OnInvalid) -> None:
    if not invalid:
        return
    names = {"layer": title, "features": invalid.describe()}
    if rule == OnInvalid.STOP:
        message = tr("{layer} is set to stop at an invalid geometry, and has one: {features}.")
        raise QgsProcessingException(message.format(**names))
    if rule == OnInvalid.SKIP:
        message = tr(
            "{layer} is set to skip invalid geometries, so these features are treated as having no "
            "geometry: {features}."
        )
        run.notices.warn("skipped-geometries", message.format(**names))
    else:
        message = tr("In {layer}, invalid polygons were repaired: {features}.")
        run.notices.inform("repaired-geometries", message.format(**names))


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
        check_lost_rows(run.notices, title, source.text_file)
    expected, count = max(source.expected_count, 1), 0
    for count, feature in enumerate(source.features(), start=1):
        if count < _FEATURES_BETWEEN_REPORTS or count % _FEATURES_BETWEEN_REPORTS == 0:
            progress(count / expected)
        yield feature
    if not count:
        message = tr("{layer} is empty: it has no features, or none is selected.")
        raise QgsProcessingException(message.format(layer=title))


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
        run.notices.warn(
            "coordinates-look-like-degrees", message.format(layer=title, crs=crs_title(crs))
        )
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
        run.notices.warn("missing-crs", message.format(layer=title))
    else:
        message = tr("{layer} has no CRS, so its coordinates are taken as metres.")
        run.notices.warn("missing-crs", message.format(layer=title))


def warn_of_borrowed_crs(run: Run, title: str) -> None:
    """Say that a second layer is taken to share the main one's CRS."""
    message = tr(
        "{layer} has no CRS, so it is assumed to have that of the main input. If it does not, "
        "assign the layer its CRS."
    )
    run.notices.warn("missing-crs", message.format(layer=title))
