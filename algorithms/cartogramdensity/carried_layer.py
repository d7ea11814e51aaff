"""Another layer, moved with a cartogram."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsGeometry, QgsWkbTypes

from ...core import Cartogram
from ...core.cartogram import carry_geometries
from ...core.geometry import no_overlap
from ...core.support import Progress
from ..shared.files.vector_output import VectorOutput
from ..shared.framework.features import Layer
from ..shared.framework.run import Run
from ..shared.spatial.frame import Frame
from ..shared.spatial.geometry import LINE, POINT, POLYGON, from_wkb, parts_of_type, valid_polygon
from ..shared.spatial.reprojection import Reprojection
from ..shared.styles.canvas import Place
from ..shared.styles.vector_styles import overlay_style
from ..shared.support.text import tr

# An area over its squared perimeter.
_FLAT = 1e-10
_MULTIPLE_TYPES = {
    POINT: QgsWkbTypes.Type.MultiPoint,
    LINE: QgsWkbTypes.Type.MultiLineString,
    POLYGON: QgsWkbTypes.Type.MultiPolygon,
}


class CarriedLayer:
    """A layer on the zones' map. Make it before the cartogram, so that a bad one fails early."""

    def __init__(self, run: Run, layer: Layer, frame: Frame, progress: Progress) -> None:
        kinds = [shape.type() for shape in layer.geometries if shape is not None]
        self._run = run
        self._layer = layer
        self._crs = frame.crs
        self._kind = max(_MULTIPLE_TYPES, key=kinds.count)
        self._shapes = _projected_parts(run, layer, self._kind, frame, progress)
        boxes = [part.boundingBox() for parts in self._shapes for part in parts]
        west, south, east, north = frame.zones.bounds()
        if not (
            any(box.xMinimum() <= east for box in boxes)
            and any(box.xMaximum() >= west for box in boxes)
            and any(box.yMinimum() <= north for box in boxes)
            and any(box.yMaximum() >= south for box in boxes)
        ):
            raise no_overlap(layer.title)

    def write(self, output: VectorOutput, cartogram: Cartogram, progress: Progress) -> str:
        """Write and present every feature, where the cartogram takes it."""
        layer, kind, shapes = self._layer, self._kind, self._shapes
        binary = [bytes(QgsGeometry.collectGeometry(parts).asWkb()) for parts in shapes if parts]
        moved = iter(carry_geometries(cartogram, binary, progress.part(0.0, 0.6)))
        # Points stay single where they can, since few tools take multipoints.
        is_single = kind == POINT and all(len(parts) <= 1 for parts in shapes)
        geometries = [
            _geometry(next(moved), kind, is_single) if parts else None
            for _, parts in progress.part(0.6, 0.8).through(shapes)
        ]
        self._warn_of_lost(geometries)
        rows = zip(geometries, (feature.attributes() for feature in layer.features))
        wkb_type = QgsWkbTypes.Type.Point if is_single else _MULTIPLE_TYPES[kind]
        output.write(layer.fields, wkb_type, self._crs, rows, len(shapes), progress.part(0.8, 1.0))
        title = tr("{layer}, on the cartogram").format(layer=layer.name)
        return output.present(title, overlay_style(kind), Place.OVER)

    def _warn_of_lost(self, geometries: list[QgsGeometry | None]) -> None:
        layer = self._layer
        had_shape = [not feature.geometry().isEmpty() for feature in layer.features]
        lost = [row for row, shape in enumerate(geometries) if shape is None and had_shape[row]]
        if lost:
            message = tr(
                "Some features of {layer} could not be placed on the cartogram, and were written "
                "without geometry: {features}. They have no size, cannot be projected, or differ "
                "in geometry type from the rest."
            )
            message = message.format(layer=layer.title, features=layer.describe(lost))
            self._run.notices.warn("shapes-not-carried", message, features=lost)


def _projected_parts(
    run: Run, layer: Layer, kind: Any, frame: Frame, progress: Progress
) -> list[list[QgsGeometry]]:
    own_crs = layer.crs if layer.crs.isValid() else frame.input_crs
    reproject = Reprojection(own_crs, frame.crs, run.context, via=frame.input_crs)
    shapes: list[list[QgsGeometry]] = []
    for _, geometry in progress.through(layer.geometries):
        projected = None if geometry is None else reproject(geometry)
        if projected is not None and kind == POLYGON and _is_flat(projected):
            projected = None
        shapes.append([] if projected is None else list(parts_of_type(projected, kind)))
    return shapes


def _is_flat(polygon: QgsGeometry) -> bool:
    """As the box around the whole globe is, on a map that joins its two sides."""
    return bool(polygon.area() <= _FLAT * polygon.length() ** 2)


def _geometry(parts: list[bytes], kind: Any, is_single: bool) -> QgsGeometry | None:
    shapes = list(map(from_wkb, parts))
    if kind == POLYGON:
        # Where the cartogram squeezes a polygon, its sides can cross.
        valid, _ = valid_polygon(shapes[0])
        return None if valid is None else QgsGeometry.collectGeometry([valid])
    return shapes[0] if is_single else QgsGeometry.collectGeometry(shapes)
