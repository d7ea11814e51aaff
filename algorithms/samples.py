"""The sample layers, added to the project."""

from __future__ import annotations

from qgis.core import (
    QgsMapLayer,
    QgsProject,
    QgsRasterLayer,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QColor

from .shared.spatial.geometry import POLYGON
from .shared.styles.qml import Style
from .shared.styles.raster_styles import classes_style
from .shared.styles.vector_styles import outline_style, overlay_style
from .shared.support.package import ROOT
from .shared.support.text import tr

CRS_FOR_SAMPLES = "EPSG:3857"
"""The samples keep their shapes on it, and none needs a change of datum."""


def load_samples(project: QgsProject) -> QgsMapLayer:
    """Add the samples that the project lacks. Returns the counties, which the manual starts on."""
    from_the_bottom = {
        "north_carolina_births.csv": tr("North Carolina births"),
        "north_carolina_sites.geojson": tr("North Carolina sites (invented)"),
        "river_town/blocks.geojson": tr("River town blocks (invented)"),
        "river_town/roads.geojson": tr("River town roads (invented)"),
        "river_town/clinics.geojson": tr("River town clinics (invented)"),
        "olinda/ndvi.tif": tr("Olinda vegetation index"),
        "olinda/cover.tif": tr("Olinda land cover"),
        "olinda/sectors.gpkg": tr("Olinda sectors"),
        "olinda/neighbourhoods.gpkg": tr("Olinda neighbourhoods"),
        "north_carolina_wgs84.gpkg": tr("North Carolina counties"),
    }
    loaded = {layer.source(): layer for layer in project.mapLayers().values()}
    for file, title in from_the_bottom.items():
        path = str(ROOT / "resources" / file)
        layer = loaded.get(path) or _add(project, path, title)
    return layer


def _add(project: QgsProject, path: str, title: str) -> QgsMapLayer:
    if path.endswith(".tif"):
        layer = QgsRasterLayer(path, title)
        if path.endswith("cover.tif"):
            _cover_style().apply(layer)
    else:
        layer = QgsVectorLayer(path, title)
        # The next version of the plugin would replace any edit.
        layer.setReadOnly(True)
        if layer.geometryType() == POLYGON:
            outline_style("70,60,75,255", 0.2).apply(layer)
        elif layer.isSpatial():
            overlay_style(layer.geometryType()).apply(layer)
    project.addMapLayer(layer, False)
    project.layerTreeRoot().insertLayer(0, layer).setExpanded(False)
    return layer


def _cover_style() -> Style:
    names = tr("water"), tr("built or bare"), tr("mixed"), tr("green")
    colours = map(QColor, ("#a0c8e6", "#cdbeb9", "#cddca0", "#6ea564"))
    return classes_style(list(zip(range(1, len(names) + 1), names, colours)))
