"""Input layers as a run holds them: apart from the project, which may drop them at any time."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import islice

from qgis.core import (
    QgsExpressionContext,
    QgsExpressionContextUtils,
    QgsFeature,
    QgsFeatureRequest,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsRasterLayer,
    QgsVectorLayer,
    QgsVectorLayerFeatureSource,
)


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
        self.crs = layer.crs()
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

    def features(self) -> Iterator[QgsFeature]:
        """The chosen features, valid or not."""
        request, selected = QgsFeatureRequest(), self._selected
        if self._filter:
            request.setFilterExpression(self._filter)
            request.setExpressionContext(self.expression_context)
        elif selected is not None:
            request.setFilterFids(list(selected))
        found = self._features.getFeatures(request)
        chosen = (feature for feature in found if selected is None or feature.id() in selected)
        return islice(chosen, self._limit)


class RasterSource:
    """What is needed to open a raster layer's data again, and to read it as QGIS shows it."""

    def __init__(self, layer: QgsRasterLayer) -> None:
        provider = layer.dataProvider()
        self.name: str = layer.name()
        self.uri: str = layer.source()
        self.is_gdal: bool = layer.providerType() == "gdal"
        self.crs = layer.crs()
        self.extent = layer.extent()
        self.pixel_width: float = layer.rasterUnitsPerPixelX()
        self.typed_in_nodata: dict[int, list[tuple[float, float]]] = {
            band: [(each.min(), each.max()) for each in provider.userNoDataValues(band)]
            for band in range(1, layer.bandCount() + 1)
        }
        """By band, the ranges added in the layer's properties. An open end is NaN."""
