"""Several maps, such as two years, drawn with the same classes."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np
from osgeo import gdal
from qgis.core import (
    QgsExpression,
    QgsGraduatedSymbolRenderer,
    QgsMapLayer,
    QgsProcessingException,
    QgsRasterLayer,
    QgsVectorLayer,
    QgsVectorLayerUtils,
)

from ..core.support import Floats
from .change.styles import growth_style
from .shared.spatial.geometry import POLYGON
from .shared.support.gdal_calls import quiet_gdal
from .shared.support.numerals import is_null
from .shared.support.raster_format import UNITS_KEY
from .shared.support.text import quoted, tr
from .shared.support.units import RATE
from .shared.writing.diverging import are_ratio_breaks, ratio_surface_style
from .shared.writing.labels import PLAIN, Labels
from .shared.writing.qml import Style
from .shared.writing.styles import probability_style, surface_style
from .shared.writing.vector_styles import graduated_style

_CELLS_SAMPLED = 250_000
_RATIO = "relative risk"


def give_one_scale(layers: Sequence[QgsMapLayer]) -> None:
    """Restyle surfaces, or else graduated polygons, by the values that they show between them."""
    if len(layers) > 1 and all(isinstance(each, QgsRasterLayer) for each in layers):
        _restyle_surfaces(layers)
    elif len(layers) > 1 and all(map(_is_graduated, layers)):
        _restyle_polygons(layers)
    else:
        raise QgsProcessingException(
            tr(
                "Select two or more surfaces in the Layers panel, or graduated polygons. For other "
                "maps, copy one's style and paste it on the other."
            )
        )
    for layer in layers:
        layer.triggerRepaint()
        layer.emitStyleChanged()


def _restyle_surfaces(layers: Sequence[QgsRasterLayer]) -> None:
    bands = list(map(_shown_band, layers))
    samples, stored_units = zip(*map(_sample, layers, bands))
    units = [_RATIO if _shows_ratios(each) else unit for each, unit in zip(layers, stored_units)]
    if len(set(filter(None, units))) > 1:
        message = tr("These surfaces have different units, so one scale would mislead: {units}.")
        raise QgsProcessingException(message.format(units=", ".join(map(quoted, units))))
    if RATE in units:
        # A risk that may be flat has classes far beyond its values, so that noise shows no pattern.
        samples = (*samples, *map(_breaks_of, layers))
    style = _shared_style(np.concatenate(samples), max(units))
    for layer, band in zip(layers, bands):
        opacity = layer.renderer().opacity()
        style.on_band(band).apply(layer)
        layer.renderer().setOpacity(opacity)


def _shared_style(values: Floats, unit: str) -> Style:
    """Of the kind that such a surface came with."""
    if unit == _RATIO:
        return ratio_surface_style(values)
    if unit == "probability":
        return probability_style()
    if unit.startswith("percent"):
        return growth_style(values)
    is_rate = unit.endswith(RATE) or unit == "share"
    return surface_style(values, Labels.of_rates(values) if is_rate else PLAIN)


def _shows_ratios(layer: QgsRasterLayer) -> bool:
    """A relative risk is stored as a rate, so only its style tells the two apart."""
    return are_ratio_breaks(_breaks_of(layer))


def _breaks_of(layer: QgsRasterLayer) -> list[float]:
    renderer = layer.renderer()
    if renderer.type() != "singlebandpseudocolor" or renderer.shader() is None:
        return []
    items = renderer.shader().rasterShaderFunction().colorRampItemList()
    return [item.value for item in items[:-1]]


def _shown_band(layer: QgsRasterLayer) -> int:
    renderer = layer.renderer()
    if renderer is None or renderer.type() not in ("singlebandgray", "singlebandpseudocolor"):
        raise QgsProcessingException(
            tr("{layer} is no surface.").format(layer=quoted(layer.name()))
        )
    return int(renderer.usesBands()[0])


def _sample(layer: QgsRasterLayer, band: int) -> tuple[Floats, str]:
    """Some of the values that QGIS shows, and their unit if the raster is ours."""
    step = max(math.sqrt(layer.width() * layer.height() / _CELLS_SAMPLED), 1)
    width, height = math.ceil(layer.width() / step), math.ceil(layer.height() / step)
    block = layer.dataProvider().block(band, layer.extent(), width, height)
    values = np.array([block.value(n) for n in range(width * height) if not block.isNoData(n)])
    with quiet_gdal():
        dataset = gdal.Open(layer.source()) if layer.providerType() == "gdal" else None
    return values, (dataset.GetMetadataItem(UNITS_KEY) if dataset else None) or ""


def _is_graduated(layer: QgsMapLayer) -> bool:
    has_polygons = isinstance(layer, QgsVectorLayer) and layer.geometryType() == POLYGON
    return has_polygons and isinstance(layer.renderer(), QgsGraduatedSymbolRenderer)


def _restyle_polygons(layers: Sequence[QgsMapLayer]) -> None:
    fields = list(map(_shown_field, layers))
    columns = [QgsVectorLayerUtils.getValues(*each)[0] for each in zip(layers, fields)]
    values = np.array([np.nan if is_null(v) else v for column in columns for v in column], float)
    legends = [each.label() for layer in layers for each in layer.renderer().ranges()]
    labels = Labels.of_rates(values) if Labels.are_of_rates(legends) else PLAIN
    for layer, field in zip(layers, fields):
        graduated_style(field, values, labels).apply(layer)


def _shown_field(layer: QgsMapLayer) -> str:
    """Where there are NULLs, our own style wraps it in an expression."""
    shown = layer.renderer().classAttribute()
    if layer.fields().lookupField(shown) >= 0:
        return str(shown)
    names = QgsExpression(shown).referencedColumns()
    if len(names) != 1 or not shown.startswith("coalesce("):
        message = tr("{layer} is classed by an expression. Make that a field first.")
        raise QgsProcessingException(message.format(layer=quoted(layer.name())))
    return str(names.pop())
