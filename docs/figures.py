"""Lays maps out as one small PNG, each with its title and its layer's own legend."""

from __future__ import annotations

import sys
from dataclasses import dataclass

import numpy as np
from qgis.core import (
    QgsDistanceArea,
    QgsFillSymbol,
    QgsMapLayer,
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsProject,
    QgsProperty,
    QgsRasterLayer,
    QgsRectangle,
    QgsSymbolLayer,
    QgsSymbolLayerUtils,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QRect, QSize, Qt
from qgis.PyQt.QtGui import QColor, QFont, QFontMetrics, QImage, QPainter, QPixmap
from scipy.cluster.vq import vq

WIDE_MAP, SMALL_WIDE_MAP, SQUARE_MAP = QSize(640, 250), QSize(420, 170), QSize(330, 330)
SWATCH = QSize(22, 14)
TITLE_HEIGHT, ROW_HEIGHT, GAP = 30, 19, 8
PALETTE_SIZE = 96


@dataclass(frozen=True)
class Panel:
    """A map of `layers`, topmost first. `key` is the one whose legend stands beside it."""

    title: str
    layers: list[QgsMapLayer]
    key: QgsMapLayer | None = None
    unit: str = ""


def draw(panels: list[Panel], frame: QgsMapLayer, path: str) -> None:
    """In the frame's CRS and extent: wide maps one under another, and square ones side by side.

    More than two wide maps are drawn smaller, in two columns.
    """
    size, columns = SQUARE_MAP, len(panels)
    if frame.extent().width() > 1.5 * frame.extent().height():
        size, columns = (WIDE_MAP, 1) if len(panels) <= 2 else (SMALL_WIDE_MAP, 2)
    images = [_panel(panel, frame, size) for panel in panels]
    rows = [images[start : start + columns] for start in range(0, len(images), columns)]
    widths = [max(each.width() for each in column) for column in zip(*rows)]
    heights = [max(each.height() for each in row) for row in rows]
    sheet = _blank(sum(widths), sum(heights))
    painter = QPainter(sheet)
    for position, image in enumerate(images):
        row, column = divmod(position, columns)
        painter.drawImage(sum(widths[:column]), sum(heights[:row]), image)
    painter.end()
    save(sheet, path)


def save(image: QImage, path: str) -> None:
    """As a small PNG."""
    if not _indexed(image.convertToFormat(QImage.Format.Format_RGB32)).save(path, "PNG", 0):
        sys.exit(f"Cannot write {path}")


def outlined(path: str, fill: str = "0,0,0,0") -> QgsVectorLayer:
    """The zones, with faint borders."""
    layer = QgsVectorLayer(path)
    look = {"color": fill, "outline_color": "60,40,60,70", "outline_width": "0.15"}
    layer.renderer().setSymbol(QgsFillSymbol.createSimple(look))
    return layer


def choropleth(path: str, field: str, surface: QgsRasterLayer) -> QgsVectorLayer:
    """The zones' density, in the surface's colours."""
    layer = outlined(path, "white")
    ellipsoid = QgsDistanceArea()
    ellipsoid.setSourceCrs(layer.crs(), QgsProject.instance().transformContext())
    ellipsoid.setEllipsoid(layer.crs().ellipsoidAcronym())
    cases = []
    for zone in layer.getFeatures():
        density = zone[field] / ellipsoid.measureArea(zone.geometry()) * 1e6
        _, red, green, blue, _ = surface.renderer().shader().shade(density)
        cases.append(f"WHEN $id = {zone.id()} THEN '{red},{green},{blue}'")
    colour = QgsProperty.fromExpression(f"CASE {' '.join(cases)} END")
    fill = layer.renderer().symbol().symbolLayer(0)
    fill.setDataDefinedProperty(QgsSymbolLayer.Property.PropertyFillColor, colour)
    return layer


def _panel(panel: Panel, frame: QgsMapLayer, size: QSize) -> QImage:
    legend = _legend(panel.key, panel.unit) if panel.key else _blank(GAP, 1)
    height = max(size.height(), legend.height())
    image = _blank(size.width() + legend.width(), TITLE_HEIGHT + height)
    painter = QPainter(image)
    painter.setFont(_font(15))
    heading = QRect(0, 0, size.width(), TITLE_HEIGHT)
    painter.drawText(heading, Qt.AlignmentFlag.AlignCenter, panel.title)
    painter.drawImage(0, TITLE_HEIGHT, _map(panel.layers, frame, size))
    painter.drawImage(size.width(), TITLE_HEIGHT + (height - legend.height()) // 2, legend)
    painter.end()
    return image


def _map(layers: list[QgsMapLayer], frame: QgsMapLayer, size: QSize) -> QImage:
    settings = QgsMapSettings()
    settings.setLayers(layers)
    settings.setDestinationCrs(frame.crs())
    settings.setOutputSize(size)
    settings.setOutputDpi(72)
    extent = QgsRectangle(frame.extent())
    extent.combineExtentWith(settings.layerExtentToOutputExtent(layers[-1], layers[-1].extent()))
    settings.setExtent(extent.buffered(extent.height() / 40))
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    return job.renderedImage()


def _legend(layer: QgsMapLayer, unit: str) -> QImage:
    rows, font = _entries(layer), _font(12)
    text_left, metrics = 2 * GAP + SWATCH.width(), QFontMetrics(font)
    longest = max(metrics.horizontalAdvance(label) for label, _ in rows)
    width = max(text_left + longest, GAP + metrics.horizontalAdvance(unit)) + GAP
    image = _blank(width, ROW_HEIGHT * (len(rows) + 1))
    painter = QPainter(image)
    painter.setFont(font)
    painter.drawText(GAP, metrics.ascent(), unit)
    for number, (label, swatch) in enumerate(rows, 1):
        painter.drawPixmap(GAP, number * ROW_HEIGHT, swatch)
        painter.drawText(text_left, number * ROW_HEIGHT + metrics.ascent(), label)
    painter.end()
    return image


def _entries(layer: QgsMapLayer) -> list[tuple[str, QPixmap]]:
    if isinstance(layer, QgsRasterLayer):
        return [(text, _patch(colour)) for text, colour in layer.renderer().legendSymbologyItems()]
    return [
        (item.label(), QgsSymbolLayerUtils.symbolPreviewPixmap(item.symbol(), SWATCH))
        for item in layer.renderer().legendSymbolItems()
        if item.symbol()
    ]


def _patch(colour: QColor) -> QPixmap:
    patch = QPixmap(SWATCH)
    patch.fill(colour)
    return patch


def _font(pixels: int) -> QFont:
    font = QFont("DejaVu Sans")
    font.setPixelSize(pixels)
    font.setStyleStrategy(QFont.StyleStrategy.NoSubpixelAntialias)
    return font


def _blank(width: int, height: int) -> QImage:
    image = QImage(width, height, QImage.Format.Format_RGB32)
    image.fill(QColor("white"))
    return image


def _indexed(image: QImage) -> QImage:
    """With a palette of its own colours, each the one that the earlier ones serve worst."""
    pixels = np.frombuffer(image.constBits().asstring(image.sizeInBytes()), np.uint32)
    colours, places, counts = np.unique(pixels, return_inverse=True, return_counts=True)
    channels = (colours[:, None] >> np.array([16, 8, 0], np.uint32) & 255).astype(float)
    chosen, misses = [], np.full(len(colours), 1e6)
    for _ in range(PALETTE_SIZE):
        chosen.append(int(np.argmax(misses * np.sqrt(counts))))
        misses = np.minimum(misses, ((channels - channels[chosen[-1]]) ** 2).sum(axis=1))
    indices = vq(channels, channels[chosen])[0].astype(np.uint8)[places].tobytes()
    width, height = image.width(), image.height()
    indexed = QImage(indices, width, height, width, QImage.Format.Format_Indexed8).copy()
    indexed.setColorTable(colours[chosen].tolist())
    return indexed
