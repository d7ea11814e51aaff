"""Input layers as a run holds them: apart from the project, which may drop them at any time."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import islice

from qgis.core import (
    QgsExpressionContext,
    QgsExpressionContextUtils,
    QgsFeature,
    QgsFeatureRequest,
    QgsFields,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsRasterLayer,
    QgsVectorLayer,
    QgsVectorLayerFeatureSource,
)

from .spatial.lasting_crs import revived


class VectorSource:
    """Made on the layer's own thread, and read on any."""

    def __init__(
        self,
        layer: QgsVectorLayer,
        choice: QgsProcessingFeatureSourceDefinition,
        context: QgsProcessingContext,
    ) -> None:
        """`choice` holds the dialog's options: the selection only, a filter and a limit."""
        self.name: str = layer.name()
        self.crs = revived(layer.crs())
        self.fields = layer.fields()
        self.wkb_type = layer.wkbType()
        self.expression_context = QgsExpressionContext(context.expressionContext())
        self.expression_context.appendScope(QgsExpressionContextUtils.layerScope(layer))
        self._features = QgsVectorLayerFeatureSource(layer)
        self._selected = set(layer.selectedFeatureIds()) if choice.selectedFeaturesOnly else None
        # Older QGIS has no filter.
        self._filter: str = getattr(choice, "filterExpression", "")
        self._limit = choice.featureLimit if choice.featureLimit >= 0 else None
        self.expected_count: int = (
            layer.featureCount() if self._selected is None else len(self._selected)
        )
        """For the progress bar alone: it may be too large, or -1."""
        self._read_already = list(self._read()) if _leans_on_other_layers(layer) else None

    def features(self) -> Iterator[QgsFeature]:
        """The chosen features, valid or not."""
        return self._read() if self._read_already is None else iter(self._read_already)

    def _read(self) -> Iterator[QgsFeature]:
        request, selected = QgsFeatureRequest(), self._selected
        if self._filter:
            request.setFilterExpression(self._filter)
            request.setExpressionContext(self.expression_context)
        elif selected is not None:
            request.setFilterFids(list(selected))
        found = self._features.getFeatures(request)
        chosen = (feature for feature in found if selected is None or feature.id() in selected)
        return islice(chosen, self._limit)


def _leans_on_other_layers(layer: QgsVectorLayer) -> bool:
    """Whether reading it may look into the project: a query, a virtual field or a live join."""
    fields = layer.fields()
    origins = {fields.fieldOrigin(index) for index in range(fields.count())}
    return (
        layer.providerType() == "virtual"
        or QgsFields.FieldOrigin.OriginExpression in origins
        or not all(join.isUsingMemoryCache() for join in layer.vectorJoins())
    )


class RasterSource:
    """What is needed to open a raster layer's data again, and to read it as QGIS shows it."""

    def __init__(self, layer: QgsRasterLayer) -> None:
        provider = layer.dataProvider()
        self.name: str = layer.name()
        self.uri: str = layer.source()
        self.is_gdal: bool = layer.providerType() == "gdal"
        self.crs = revived(layer.crs())
        self.extent = layer.extent()
        self.pixel_width: float = layer.rasterUnitsPerPixelX()
        self.typed_in_nodata: dict[int, list[tuple[float, float]]] = {
            band: [(each.min(), each.max()) for each in provider.userNoDataValues(band)]
            for band in range(1, layer.bandCount() + 1)
        }
        """By band, the ranges added in the layer's properties. An open end is NaN."""
