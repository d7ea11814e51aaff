"""A report's map and its legend, drawn with the outputs' own styles.

A worker thread may not touch a map layer or a font. So the renderers paint on a plain image, and
the legend and the scale are text of the page.
"""

from __future__ import annotations

from base64 import b64encode
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from html import escape
from typing import Union

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsGeometry,
    QgsMapToPixel,
    QgsRectangle,
    QgsRenderContext,
    QgsSymbol,
)
from qgis.PyQt.QtCore import QBuffer, QIODevice, QRectF, QSize
from qgis.PyQt.QtGui import QColor, QImage, QPainter

from ....core.gridding import round_up
from ....core.support import Floats
from ..files.field_names import make_fields
from ..files.raster_output import RasterOutput
from ..files.vector_output import attribute_values
from ..framework.features import Layer
from ..framework.run import Run
from ..spatial.crs import equal_area_crs, is_on_globe, is_true_to_area, metres_per_unit
from ..spatial.reprojection import Reprojection
from ..styles.qml import Style
from ..support.text import length

# In pixels, for a map that is about 125 mm wide on paper.
_WIDTH, _HEIGHT, _PIXELS_PER_MM = 1100, 1000, 7.0
_MARGIN = 0.03
_LABEL_PIXELS = 26
_SWATCH = QSize(44, 28)
_PLACES_SAMPLED = 2000


@dataclass(frozen=True)
class Shapes:
    """A layer's shapes in a style. `columns` has the style's fields, by their stored names."""

    layer: Layer
    style: Style
    columns: Mapping[str, Floats] = field(default_factory=dict)
    legend_title: str = ""
    """With no title, it is drawn without a legend."""


@dataclass(frozen=True)
class Cells:
    """A raster that has been written, in a style of classes."""

    raster: RasterOutput
    style: Style
    legend_title: str = ""


MapLayer = Union[Shapes, Cells]


def map_figure(
    run: Run, main: MapLayer, under: Sequence[Shapes], over: Sequence[Shapes], names: Sequence[str]
) -> str:
    """HTML for a map of the `main` layer, with any `names` by row. Nothing, if it has no shapes."""
    if isinstance(main, Cells):
        values, extent, crs = main.raster.preview(max(_WIDTH, _HEIGHT))
    else:
        crs = _crs_for(main.layer)
        shapes = _shapes_in(crs, main.layer, run)
        if not shapes:
            return ""
        extent = _extent(list(shapes.values()))
    canvas = _Canvas(run, extent)
    try:
        legends: dict[tuple[bool, int], str] = {}
        for layer in *under, main, *over:
            if isinstance(layer, Cells):
                entries = canvas.draw_cells(values, extent, layer.style)
            else:
                placed = shapes if layer is main else _shapes_in(crs, layer.layer, run)
                entries = canvas.draw_shapes(placed, layer)
            if layer.legend_title:
                legends[layer is not main, len(legends)] = _legend(layer.legend_title, entries)
    finally:
        canvas.painter.end()
    scale = _scale_bar(canvas.width * metres_per_unit(crs)) if is_on_globe(crs) else ""
    labels = [canvas.label(shapes[row], name) for row, name in enumerate(names) if row in shapes]
    ground = f'<div class="ground">{_image(canvas.image, main.legend_title)}{"".join(labels)}</div>'
    return (
        f'<figure><div class="map">{ground}{scale}</div>'
        f'<div class="legend">{"".join(map(legends.__getitem__, sorted(legends)))}</div></figure>'
    )


class _Canvas:
    """An image of this extent, with a margin. `width` is in map units."""

    def __init__(self, run: Run, extent: QgsRectangle) -> None:
        self._progress = run.progress()
        longer = max(extent.width(), extent.height()) or 1.0
        # A lone point, or a row of them, still gets a map with some height and width.
        self.width, height = (
            max(side, longer / 4) + 2 * _MARGIN * longer
            for side in (extent.width(), extent.height())
        )
        pixel = max(self.width / _WIDTH, height / _HEIGHT)
        size = round(self.width / pixel), round(height / pixel)
        x, y = extent.center().x(), extent.center().y()
        self._extent = QgsRectangle(x, y, x, y).buffered(max(self.width, height))
        self._to_pixels = QgsMapToPixel(pixel, x, y, *size, 0.0)
        self.image = QImage(*size, QImage.Format.Format_RGB32)
        self.image.fill(QColor("white"))
        self.painter = QPainter(self.image)
        self.painter.setRenderHint(QPainter.RenderHint.Antialiasing)

    def label(self, shape: QgsGeometry, name: str) -> str:
        """HTML that puts the name on the shape, or under it if the name would hide it."""
        box, inside = shape.boundingBox(), shape.pointOnSurface()
        place = self._to_pixels.transform(box.center() if inside.isNull() else inside.asPoint())
        pixels = box.height() / self._to_pixels.mapUnitsPerPixel()
        down = place.y() + (pixels / 2 + _LABEL_PIXELS / 2 if pixels < 2 * _LABEL_PIXELS else 0)
        left, top = place.x() / self.image.width(), down / self.image.height()
        return f'<span style="left:{left:.1%};top:{top:.1%}">{escape(name)}</span>'

    def draw_cells(
        self, values: Floats, extent: QgsRectangle, style: Style
    ) -> list[tuple[str, QImage]]:
        """Returns the legend's entries."""
        limits, labels, colours = zip(*style.raster_classes())
        palette = np.array([colour.rgba() for colour in colours], dtype=np.uint32)
        classes = np.searchsorted(limits[:-1], values)
        pixels = np.where(np.isnan(values), 0, palette[classes]).astype(np.uint32).tobytes()
        rows, columns = values.shape
        corners = (extent.xMinimum(), extent.yMaximum()), (extent.xMaximum(), extent.yMinimum())
        place = QRectF(*(self._to_pixels.transform(*each).toQPointF() for each in corners))
        self.painter.drawImage(place, QImage(pixels, columns, rows, QImage.Format.Format_ARGB32))
        return list(zip(labels, map(_patch, colours)))

    def draw_shapes(
        self, shapes: Mapping[int, QgsGeometry], layer: Shapes
    ) -> list[tuple[str, QImage]]:
        """`shapes` is by row. Returns the legend's entries."""
        fields = make_fields([(name, float) for name in layer.columns])
        columns = [attribute_values(np.asarray(each, float)) for each in layer.columns.values()]
        renderer, context = layer.style.vector_renderer(), _context(self.painter)
        context.setMapToPixel(self._to_pixels)
        context.setExtent(self._extent)
        expressions = context.expressionContext()
        expressions.setFields(fields)
        renderer.startRender(context, fields)
        try:
            for _, row in self._progress.through(list(shapes)):
                feature = QgsFeature(fields, row)
                feature.setGeometry(shapes[row])
                feature.setAttributes([column[row] for column in columns])
                expressions.setFeature(feature)
                renderer.renderFeature(feature, context)
        finally:
            renderer.stopRender(context)
        items = renderer.legendSymbolItems()
        return [(item.label(), _swatch(item.symbol())) for item in items if item.symbol()]


def _context(painter: QPainter) -> QgsRenderContext:
    context = QgsRenderContext.fromQPainter(painter)
    context.setScaleFactor(_PIXELS_PER_MM)
    return context


def _crs_for(layer: Layer) -> QgsCoordinateReferenceSystem:
    """The layer's own, unless that would distort the map."""
    rows = layer.placed()[:: len(layer.geometries) // _PLACES_SAMPLED + 1]
    vertices = [layer.geometries[row].vertexAt(0) for row in rows]
    places = np.array([(vertex.x(), vertex.y()) for vertex in vertices])
    if not len(places) or is_true_to_area(layer.crs, places):
        return layer.crs
    return equal_area_crs(layer.crs, places)


def _shapes_in(crs: QgsCoordinateReferenceSystem, layer: Layer, run: Run) -> dict[int, QgsGeometry]:
    """By row, those that have a place there."""
    reproject = Reprojection(layer.crs, crs, run.context)
    rows = run.progress().through(layer.placed().tolist())
    moved = {row: reproject(layer.geometries[row]) for _, row in rows}
    return {row: shape for row, shape in moved.items() if shape is not None}


def _extent(shapes: list[QgsGeometry]) -> QgsRectangle:
    boxes = (shape.boundingBox() for shape in shapes)
    ends = np.array([(b.xMinimum(), b.yMinimum(), b.xMaximum(), b.yMaximum()) for b in boxes])
    return QgsRectangle(*ends[:, :2].min(axis=0), *ends[:, 2:].max(axis=0))


def _patch(colour: QColor) -> QImage:
    image = QImage(_SWATCH, QImage.Format.Format_RGB32)
    image.fill(colour)
    return image


def _swatch(symbol: QgsSymbol) -> QImage:
    image = _patch(QColor("white"))
    painter = QPainter(image)
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    symbol.drawPreviewIcon(painter, _SWATCH, _context(painter))
    painter.end()
    return image


def _legend(title: str, entries: list[tuple[str, QImage]]) -> str:
    """A style of one symbol has no label of its own, and so takes the title."""
    if len(entries) == 1 and not entries[0][0]:
        return f"<p>{_image(entries[0][1])}{escape(title)}</p>"
    lines = "".join(f"<p>{_image(swatch)}{escape(label)}</p>" for label, swatch in entries)
    return f"<h3>{escape(title)}</h3>{lines}"


def _scale_bar(map_metres: float) -> str:
    metres = round_up(map_metres / 5)
    return f'<div class="scale" style="width:{metres / map_metres:.2%}">{length(metres)}</div>'


def _image(image: QImage, description: str = "") -> str:
    file = QBuffer()
    file.open(QIODevice.OpenModeFlag.WriteOnly)
    image.save(file, "PNG")
    data = b64encode(bytes(file.data())).decode("ascii")
    return f'<img alt="{escape(description)}" src="data:image/png;base64,{data}">'
