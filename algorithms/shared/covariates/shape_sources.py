"""A vector ancillary layer, handed to the core in batches and in the CRS to work in."""

from __future__ import annotations

import tempfile
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from qgis.core import (
    QgsGeometry,
    QgsProcessingException,
    QgsProcessingUtils,
    QgsRectangle,
    QgsWkbTypes,
)

from ....core.ancillary import ShapeSource
from ....core.geometry import Table, line_from_wkb
from ....core.support import Floats, Progress
from ..framework.arguments import Argument
from ..framework.run import Run
from ..spatial.antimeridian import western_limit
from ..spatial.frame import Projected
from ..spatial.geometry import LINE, POINT, POLYGON, flattened, parts_of_type
from ..spatial.reprojection import Reprojection
from ..support.numerals import class_label, is_null
from ..support.text import tr
from ..vectors.layers import check_crs, feature_batches, read_in_batches

_FEATURES_AT_A_TIME = 100_000
_BYTES_IN_MEMORY = 64 * 2**20
_MIXED_TYPES = QgsWkbTypes.Type.Unknown, QgsWkbTypes.Type.GeometryCollection
# A vertex this far from the zones is on no segment that reaches them.
_FAR_DEGREES = 10


@dataclass(frozen=True)
class ShapeReader:
    """`missing` has, by field, the user's codes for a missing value."""

    run: Run
    argument: Argument
    projected: Projected
    only_polygons: bool
    missing: Mapping[str, set[str]]

    def source(self, takes_lines: bool) -> ShapeSource:
        """If its role `takes_lines`, a layer with no polygons gives its points or lines."""
        layer, has_polygons = (
            self.argument.source(),
            not takes_lines or _has_polygons(self.argument),
        )
        return ShapeSource(
            name=layer.name,
            label=self.argument.label,
            expected_count=layer.expected_count,
            has_polygons=has_polygons,
            batches=self._valid_shapes if has_polygons else self._points_or_lines,
            scratch=self._scratch_file,
        )

    @property
    def _box(self) -> QgsRectangle:
        return QgsRectangle(*ShapeSource.bounds_around(self.projected.zones))

    def _scratch_file(self) -> Any:
        return self.run.closing.enter_context(_ScratchFile())

    def _valid_shapes(self, fields: Sequence[str], progress: Progress) -> Iterator[Table]:
        run, projected, box = self.run, self.projected, self._box
        for layer in read_in_batches(
            run, self.argument, fields, self.only_polygons, _FEATURES_AT_A_TIME, progress
        ):
            near = layer.near(box, projected.crs, projected.input_crs, run)
            columns = {field: self._known(field, layer.column(field)) for field in fields}
            yield replace(layer.table(near, progress.part(0, 0)), columns=columns)

    def _known(self, field: str, values: list[object]) -> list[object]:
        """With None for those that are missing."""
        codes = self.missing.get(field)
        return [
            None if is_null(value) or (codes and class_label(value) in codes) else value
            for value in values
        ]

    def _points_or_lines(self, _: Sequence[str], progress: Progress) -> Iterator[Table]:
        """They need no repair, so their vertices are moved all at once."""
        is_first = True
        for features in feature_batches(self.run, self.argument, _FEATURES_AT_A_TIME, progress):
            points: list[tuple[float, float]] = []
            lines: list[Floats] = []
            for feature in features:
                shape = flattened(feature.geometry())
                places = map(QgsGeometry.asPoint, parts_of_type(shape, POINT))
                points += [(at.x(), at.y()) for at in places]
                lines += [line_from_wkb(bytes(line.asWkb())) for line in parts_of_type(shape, LINE)]
            if points or lines:
                vertices = self._moved(
                    np.array(points) if points else np.concatenate(lines), is_first
                )
                lengths = None if points else np.array(list(map(len, lines)))
                yield Table.of_vertices(vertices, lengths, self.argument.label)
                is_first = False

    def _moved(self, points: Floats, is_first: bool) -> Floats:
        """(n, 2) points in the CRS to work in, with NaN for those that have no place there."""
        run, argument, projected = self.run, self.argument, self.projected
        own = argument.source().crs
        is_near = np.isfinite(points).all(axis=1)
        if is_first and is_near.any():
            box = QgsRectangle(*points[is_near].min(axis=0), *points[is_near].max(axis=0))
            check_crs(run, argument.label, own, box, is_main=False)
        crs = own if own.isValid() else projected.input_crs
        # A local CRS has no place for far points, and is slow to say so.
        window = Reprojection(projected.crs, crs, run.context).box(self._box)
        if window is not None and crs.isGeographic():
            east_of_centre = (points[:, 0] - window.center().x() + 180) % 360 - 180
            is_near &= np.abs(east_of_centre) < window.width() + _FAR_DEGREES
            is_near &= np.abs(points[:, 1] - window.center().y()) < window.height() + _FAR_DEGREES
        moved = np.full(points.shape, np.nan)
        reproject = Reprojection(crs, projected.crs, run.context, via=projected.input_crs)
        moved[is_near] = reproject.points(points[is_near])
        if projected.crs.isGeographic():
            west = western_limit(self._box)
            moved[:, 0] = west + (moved[:, 0] - west) % 360
        return moved


class _ScratchFile(tempfile.SpooledTemporaryFile):
    """In memory while it is small, and then in Processing's temporary folder."""

    def __init__(self) -> None:
        self._folder = QgsProcessingUtils.tempFolder()
        super().__init__(_BYTES_IN_MEMORY, dir=self._folder)

    def write(self, data: Any) -> int:
        try:
            written = super().write(data)
            self.flush()
        except OSError as error:
            message = tr(
                "Cannot write a temporary copy of a layer in {folder}: {cause}. Free some space "
                "there, or choose another temporary folder in Processing's options."
            )
            raise QgsProcessingException(
                message.format(folder=self._folder, cause=error.strerror or error)
            ) from error
        return written


def _has_polygons(argument: Argument) -> bool:
    source = argument.source()
    if QgsWkbTypes.flatType(source.wkb_type) in _MIXED_TYPES:
        return any(feature.geometry().area() > 0 for feature in source.features())
    return bool(QgsWkbTypes.geometryType(source.wkb_type) == POLYGON)
