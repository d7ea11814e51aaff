"""Draws the demo's map and the manual's pictures, by QGIS's renderer in the plugin's styles."""

from __future__ import annotations

import sys
from pathlib import Path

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
    QgsSymbolLayer,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QRect, QSize, Qt
from qgis.PyQt.QtGui import QColor, QFont, QImage, QPainter

from isopleth.algorithms.shared.writing.styles import surface_style
from support import OLINDA, SAMPLE
from support.qgis_app import load_outputs, read_raster, run, start, to_canvas

WIDE_PANEL, SQUARE_PANEL = QSize(760, 310), QSize(500, 500)
TITLE_HEIGHT, LEGEND_HEIGHT, SWATCH_WIDTH = 40, 64, 96

Panel = tuple[str, list[QgsMapLayer]]
Legend = list[tuple[str, QColor]]


def draw(panels: list[Panel], frame: QgsMapLayer, caption: str, legend: Legend, path: str) -> None:
    """Titled maps side by side, over one legend."""
    is_wide = frame.extent().width() > 2 * frame.extent().height()
    size = WIDE_PANEL if is_wide else SQUARE_PANEL
    height = TITLE_HEIGHT + size.height() + LEGEND_HEIGHT
    image = QImage(size.width() * len(panels), height, QImage.Format.Format_RGB32)
    image.fill(QColor("white"))
    painter = QPainter(image)
    painter.setFont(QFont("DejaVu Sans", 14))
    centred = Qt.AlignmentFlag.AlignCenter
    for position, (title, layers) in enumerate(panels):
        left = position * size.width()
        painter.drawText(QRect(left, 0, size.width(), TITLE_HEIGHT), centred, title)
        painter.drawImage(left, TITLE_HEIGHT, render(layers, frame, size))
    painter.setFont(QFont("DejaVu Sans", 11))
    left, top = (image.width() - SWATCH_WIDTH * len(legend)) // 2, height - LEGEND_HEIGHT + 10
    painter.drawText(QRect(0, top, left - 12, 20), Qt.AlignmentFlag.AlignRight, caption)
    for position, (label, colour) in enumerate(legend):
        box = QRect(left + position * SWATCH_WIDTH, top, SWATCH_WIDTH, 20)
        painter.fillRect(box, colour)
        painter.drawText(box.translated(0, 22), centred, label)
    painter.end()
    if not image.save(path):
        sys.exit(f"Cannot write {path}")


def render(layers: list[QgsMapLayer], frame: QgsMapLayer, size: QSize) -> QImage:
    """The layers, topmost first, in the frame's CRS and extent."""
    settings = QgsMapSettings()
    settings.setLayers(layers)
    settings.setDestinationCrs(frame.crs())
    settings.setOutputSize(size)
    settings.setExtent(frame.extent().buffered(frame.extent().height() / 40))
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    return job.renderedImage()


def styled_surface(path: str) -> QgsRasterLayer:
    """The raster as it would reach the canvas."""
    values = read_raster(path).values
    layer = QgsRasterLayer(path)
    surface_style(values[~np.isnan(values)])(layer)
    return layer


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


def demo(raster: str, picture: str) -> None:
    """The surface between the zones that it was made from and the finer ones that it never saw."""
    surface = styled_surface(str(Path(raster).resolve()))
    coarse, fine = (str(OLINDA / f"{name}.gpkg") for name in ("neighbourhoods", "sectors"))
    panels = [
        ("Given: Olinda's 32 neighbourhoods", [choropleth(coarse, "residents", surface)]),
        ("Estimated, with a vegetation index", [outlined(coarse), surface]),
        ("The truth: 470 census sectors", [choropleth(fine, "residents", surface)]),
    ]
    draw(panels, surface, "People per km²", legend_of(surface), picture)


def walkthrough(folder: str) -> None:
    """The walk-through's steps, each as it reaches the canvas."""
    rate = {"INPUT": SAMPLE, "FIELD": "SID74", "DENOMINATOR": "BIR74"}
    surface = on_canvas("dasymetric", "OUTPUT", INPUT=SAMPLE, FIELD="BIR74")
    bands = on_canvas("isopleths", "OUTPUT", INPUT=surface)
    dots = on_canvas("dotmap", "OUTPUT", INPUT=SAMPLE, FIELDS=["BIR74"], DOT_VALUE=20, METHOD=1)
    rates, risk = (
        on_canvas(name, "OUTPUT", **rate) for name in ("pycnophylactic", "poissonkriging")
    )
    risk.setRenderer(rates.renderer().clone())
    regions = on_canvas("regionalise", "REGIONS", **rate)
    borders = on_canvas("discontinuities", "OUTPUT", **rate)
    pictures = {
        "bands": (
            "Births per km²",
            ("Isopleth bands", [bands]),
            ("One dot for 20 births", [dots, outlined(SAMPLE)]),
        ),
        "risk": (
            "Deaths per birth",
            ("Every county's rate, kept", [rates]),
            ("Risk, by Poisson kriging", [risk]),
        ),
        "regions": (
            "",
            ("High and low regions", [regions]),
            ("Discontinuities", [borders, outlined(SAMPLE)]),
        ),
    }
    for name, (caption, *panels) in pictures.items():
        draw(panels, surface, caption, legend_of(panels[0][1][0]), f"{folder}/{name}.png")


def on_canvas(algorithm: str, output: str, **parameters: object) -> QgsMapLayer:
    """One output of a run, loaded and styled as the toolbox does it."""
    result = run(algorithm, **parameters, **{output: to_canvas()})
    (layer,) = load_outputs(result.context, result.log)
    return layer


def legend_of(layer: QgsMapLayer) -> Legend:
    """The layer's labels and colours."""
    if isinstance(layer, QgsRasterLayer):
        return layer.renderer().legendSymbologyItems()
    items = layer.renderer().legendSymbolItems()
    return [(item.label().split(" (")[0], item.symbol().color()) for item in items]


if __name__ == "__main__":
    start()
    {"demo": demo, "walkthrough": walkthrough}[sys.argv[1]](*sys.argv[2:])
    QgsProject.instance().clear()
