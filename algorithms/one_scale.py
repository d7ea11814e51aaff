"""Several maps, such as two years, drawn with the same classes."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence

import numpy as np
from osgeo import gdal
from qgis.core import (
    QgsExpression,
    QgsGraduatedSymbolRenderer,
    QgsMapLayer,
    QgsProcessingException,
    QgsRasterLayer,
    QgsRasterRange,
    QgsVectorLayer,
    QgsVectorLayerUtils,
)

from ..core.support import Floats
from .change.styles import growth_style
from .shared.spatial.geometry import POLYGON
from .shared.styles.diverging import are_ratio_breaks, ratio_surface_style
from .shared.styles.labels import PLAIN, Labels
from .shared.styles.qml import Style
from .shared.styles.raster_styles import probability_style, surface_style
from .shared.styles.vector_styles import graduated_style
from .shared.support.gdal_calls import quiet_gdal
from .shared.support.missing import CodeSurvey, usual_codes
from .shared.support.numerals import is_null
from .shared.support.text import quoted, tr
from .shared.support.units import CELL_SIZE_KEY, RATE, UNITS_KEY

_CELLS_SAMPLED = 250_000
_RATIO = "relative risk"
# How our own graduated style classes a field that has NULLs.
_WITH_NULLS = re.compile(r'coalesce\("(?:[^"]|"")+", [-+.\de]+\)')


def give_one_scale(layers: Sequence[QgsMapLayer]) -> None:
    """Restyle surfaces, or else graduated polygons, by the values that they show between them."""
    if len(layers) > 1 and all(isinstance(each, QgsRasterLayer) for each in layers):
        _restyle_surfaces(layers)
    elif len(layers) > 1 and all(map(_is_graduated, layers)):
        _restyle_polygons(layers)
    else:
        raise QgsProcessingException(
            tr(
                "Select two or more surfaces, or polygon layers with a graduated style, in the "
                "Layers panel. For other maps, copy the style of one layer and paste it on the "
                "other."
            )
        )
    for layer in layers:
        layer.triggerRepaint()
        layer.emitStyleChanged()


def _restyle_surfaces(layers: Sequence[QgsRasterLayer]) -> None:
    bands = list(map(_shown_band, layers))
    stored = list(map(_stored_metadata, layers))
    units = [
        _RATIO if _shows_ratios(layer) else metadata.get(UNITS_KEY, "")
        for layer, metadata in zip(layers, stored)
    ]
    if len(set(filter(None, units))) > 1:
        message = tr("These surfaces have different units, so one scale would mislead: {units}.")
        raise QgsProcessingException(message.format(units=", ".join(map(quoted, units))))
    cell_sizes = {metadata[CELL_SIZE_KEY] for metadata in stored if CELL_SIZE_KEY in metadata}
    if max(units).endswith("per_cell") and len(cell_sizes) > 1:
        raise QgsProcessingException(
            tr(
                "These surfaces hold counts per cell, and their cells differ in size, so one scale "
                "would mislead. Make them with one cell size, or as densities."
            )
        )
    samples = list(map(_sample, layers, bands))
    if RATE in units:
        # A risk that may be flat has classes far beyond its values, so that noise shows no pattern.
        samples += map(np.array, map(_breaks_of, layers))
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
            tr("{layer} is not drawn as a single-band surface, so it cannot share a scale.").format(
                layer=quoted(layer.name())
            )
        )
    return int(renderer.usesBands()[0])


def _stored_metadata(layer: QgsRasterLayer) -> dict[str, str]:
    with quiet_gdal():
        dataset = gdal.Open(layer.source()) if layer.providerType() == "gdal" else None
    return dict(dataset.GetMetadata()) if dataset else {}


def _sample(layer: QgsRasterLayer, band: int) -> Floats:
    """Some of the values that QGIS shows. An undeclared code for NoData is hidden from now on."""
    step = max(math.sqrt(layer.width() * layer.height() / _CELLS_SAMPLED), 1)
    width, height = math.ceil(layer.width() / step), math.ceil(layer.height() / step)
    provider = layer.dataProvider()
    block = provider.block(band, layer.extent(), width, height)
    values = np.array([block.value(n) for n in range(width * height) if not block.isNoData(n)])
    survey = CodeSurvey(np.union1d(usual_codes(), usual_codes(np.float32)))
    survey.add(values)
    codes = survey.verdict().codes
    if codes:
        ranges = [QgsRasterRange(code, code) for code in codes]
        provider.setUserNoDataValue(band, [*provider.userNoDataValues(band), *ranges])
    return values[~np.isin(values, codes)]


def _is_graduated(layer: QgsMapLayer) -> bool:
    has_polygons = isinstance(layer, QgsVectorLayer) and layer.geometryType() == POLYGON
    return has_polygons and isinstance(layer.renderer(), QgsGraduatedSymbolRenderer)


def _restyle_polygons(layers: Sequence[QgsMapLayer]) -> None:
    fields = list(map(_shown_field, layers))
    values = np.concatenate(list(map(_field_values, layers, fields)))
    legends = [each.label() for layer in layers for each in layer.renderer().ranges()]
    labels = Labels.of_rates(values) if Labels.are_of_rates(legends) else PLAIN
    for layer, field in zip(layers, fields):
        graduated_style(field, values, labels).apply(layer)


def _shown_field(layer: QgsMapLayer) -> str:
    """Where there are NULLs, our own style wraps it in an expression."""
    shown = layer.renderer().classAttribute()
    if layer.fields().lookupField(shown) >= 0:
        return str(shown)
    last = layer.renderer().ranges()[-1:]
    has_class_for_nulls = any(each.lowerValue() == each.upperValue() for each in last)
    if not (has_class_for_nulls and _WITH_NULLS.fullmatch(shown)):
        message = tr(
            "{layer} is classified by an expression. Store its result in a field, and classify by "
            "that field."
        )
        raise QgsProcessingException(message.format(layer=quoted(layer.name())))
    return str(QgsExpression(shown).referencedColumns().pop())


def _field_values(layer: QgsVectorLayer, field: str) -> Floats:
    values = []
    for value in QgsVectorLayerUtils.getValues(layer, field)[0]:
        try:
            values.append(math.nan if is_null(value) or value == "" else float(value))
        except (TypeError, ValueError):
            message = tr(
                "{layer} is classified by the field {field}, which holds {value}. Convert the "
                "field to numbers first."
            )
            names = {"layer": quoted(layer.name()), "field": quoted(field), "value": quoted(value)}
            raise QgsProcessingException(message.format(**names)) from None
    return np.array(values)
