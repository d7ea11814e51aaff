"""A style as QGIS's own text, which any thread can make, and a layer or a file can take."""

from __future__ import annotations

from dataclasses import dataclass

from qgis.core import Qgis, QgsFeatureRenderer, QgsMapLayer, QgsRasterRenderer, QgsReadWriteContext
from qgis.PyQt.QtGui import QColor
from qgis.PyQt.QtXml import QDomDocument


@dataclass(frozen=True)
class Style:
    """The content of a .qml file that holds symbols alone."""

    qml: str

    @classmethod
    def of(cls, renderer: QgsFeatureRenderer | QgsRasterRenderer) -> Style:
        """The style that draws as this renderer does."""
        document = QDomDocument("qgis")
        root = document.createElement("qgis")
        root.setAttribute("version", Qgis.QGIS_VERSION)
        root.setAttribute("styleCategories", "Symbology")
        document.appendChild(root)
        if isinstance(renderer, QgsRasterRenderer):
            pipe = document.createElement("pipe")
            root.appendChild(pipe)
            renderer.writeXml(document, pipe)
        else:
            root.appendChild(renderer.save(document, QgsReadWriteContext()))
        return cls(document.toString())

    @property
    def is_for_raster(self) -> bool:
        """Whether it draws a raster, and not a vector layer."""
        return "<rasterrenderer" in self.qml

    def on_band(self, band: int) -> Style:
        """A raster's style, for another band than the first."""
        return Style(self.qml.replace(' band="1"', f' band="{band}"'))

    def apply(self, layer: QgsMapLayer) -> None:
        """Draw the layer in this style."""
        layer.importNamedStyle(self._document())

    def vector_renderer(self) -> QgsFeatureRenderer:
        """A new renderer, which belongs to no layer."""
        element = self._document().documentElement().firstChildElement("renderer-v2")
        return QgsFeatureRenderer.load(element, QgsReadWriteContext())

    def raster_classes(self) -> list[tuple[float, str, QColor]]:
        """The upper limit, the label and the colour of each class of a banded raster, rising."""
        nodes = self._document().elementsByTagName("item")
        items = [nodes.at(number).toElement() for number in range(nodes.count())]
        return [
            (
                float(item.attribute("value")),
                item.attribute("label"),
                QColor(item.attribute("color")),
            )
            for item in items
        ]

    def _document(self) -> QDomDocument:
        document = QDomDocument()
        document.setContent(self.qml)
        return document
