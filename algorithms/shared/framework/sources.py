"""Input layers as a run holds them: apart from the project, which may drop them at any time."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass
from enum import Enum, auto
from itertools import islice
from pathlib import Path
from urllib.parse import unquote

from qgis.core import (
    QgsDataSourceUri,
    QgsExpressionContext,
    QgsExpressionContextUtils,
    QgsFeature,
    QgsFeatureRequest,
    QgsFields,
    QgsMapLayer,
    QgsPalettedRasterRenderer,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsRasterLayer,
    QgsRasterRange,
    QgsVectorLayer,
    QgsVectorLayerFeatureSource,
)
from qgis.PyQt.QtCore import QUrl, QUrlQuery

from ..spatial.lasting_crs import revived
from ..support.csv_records import SAMPLE_LENGTH
from ..support.passwords import without_passwords
from ..support.text import figure, quoted, tr

_OPTION = "option:"
_DATABASE_SERVERS = "postgres", "mssql", "oracle", "hana"


def layer_name(layer: QgsMapLayer, context: QgsProcessingContext) -> str:
    """What messages, reports and metadata call a layer. It never holds a password."""
    source = layer.source()
    is_opened_by_processing = context.temporaryLayerStore().mapLayer(layer.id()) is not None
    if is_opened_by_processing and without_passwords(source) != source:
        # Processing names it by any stretch of its source that lies between a slash and a dot.
        return str(QgsDataSourceUri(source).table() or layer.providerType())
    return without_passwords(layer.name())


def _address(layer: QgsMapLayer) -> str:
    """The source of a layer that is a local file in its own CRS. Any other may be a connection."""
    source, provider = layer.source(), layer.providerType()
    if provider == "delimitedtext":
        path, source = QUrl.fromEncoded(source.encode()).toLocalFile(), f"{provider}://{source}"
    else:
        path = source.partition("|")[0] if provider in ("ogr", "gdal") else ""
        source = str(Path(path).absolute()) + source[len(path) :]
    is_reassigned = layer.crs().isValid() and layer.crs() != layer.dataProvider().crs()
    return source if path and Path(path).exists() and not is_reassigned else ""


class OnInvalid(Enum):
    """What is done with a feature whose geometry is invalid."""

    REPAIR = auto()
    SKIP = auto()
    STOP = auto()


@dataclass(frozen=True)
class TextFile:
    """The CSV file behind a layer. `expected_records` is those that QGIS took, with any header."""

    path: Path
    is_read_by_gdal: bool
    skipped_lines: int = 0
    expected_records: int | None = None
    separator: str = ""
    decimal: str = ""
    """These two are empty unless the user has chosen them."""


class VectorSource:
    """Made on the layer's own thread, and read on any."""

    def __init__(
        self,
        layer: QgsVectorLayer,
        choice: QgsProcessingFeatureSourceDefinition,
        context: QgsProcessingContext,
    ) -> None:
        """`choice` holds the dialog's options: the selection only, a filter and a limit."""
        self.name = layer_name(layer, context)
        self.crs = revived(layer.crs())
        self.fields = layer.fields()
        self.wkb_type = layer.wkbType()
        self.expression_context = QgsExpressionContext(context.expressionContext())
        self.expression_context.appendScope(QgsExpressionContextUtils.layerScope(layer))
        self.on_invalid = _rule_for_invalid(choice, context)
        self._features = QgsVectorLayerFeatureSource(layer)
        self._selected = set(layer.selectedFeatureIds()) if choice.selectedFeaturesOnly else None
        # Older QGIS has no filter.
        self._filter: str = getattr(choice, "filterExpression", "")
        self._limit = choice.featureLimit if choice.featureLimit >= 0 else None
        self.expected_count: int = (
            _expected_count(layer) if self._selected is None else len(self._selected)
        )
        """It may be an estimate, or -1."""
        self._is_on_server = layer.providerType() in _DATABASE_SERVERS
        self.file = Path(layer.source().partition("|")[0])
        """Meaningless for a layer that is in no file."""
        self.text_file = _text_file(layer)
        self.is_sheet = layer.storageType() in ("XLSX", "XLS", "ODS")
        self.encoding = _declared_encoding(layer)
        """Empty unless the user has chosen one."""
        limits = self._selected is not None, self._filter, self._limit, layer.subsetString()
        self.is_filtered = any(limits)
        changes = layer.isModified(), layer.vectorJoins(), _leans_on_other_layers(layer)
        self.differs_from_file = any(changes)
        is_whole_file = self._selected is None and not self._filter and self._limit is None
        self.address = _address(layer) if is_whole_file and not any(changes) else ""
        """What opens the same features in another process; empty if nothing would."""
        self._read_already = list(self._read()) if _leans_on_other_layers(layer) else None

    def features(self) -> Iterator[QgsFeature]:
        """The chosen features, valid or not."""
        return self._read() if self._read_already is None else iter(self._read_already)

    def _read(self) -> Iterator[QgsFeature]:
        count = 0
        for feature in self._chosen(QgsFeatureRequest()):
            count += 1
            yield feature
        if self._is_on_server and not count and self._selected is None:
            message = tr(
                "The database sent no features of {layer}. Either it is empty, or its query or "
                "filter failed. The PostGIS tab of QGIS's Log Messages would name the cause."
            )
            raise QgsProcessingException(message.format(layer=quoted(self.name)))
        if self._is_on_server and count not in (self.expected_count, self._limit):
            self._check_read_whole(count)

    def _check_read_whole(self, count: int) -> None:
        """When a query fails or its connection is lost, QGIS just ends the features."""
        bare = QgsFeatureRequest().setFlags(QgsFeatureRequest.Flag.NoGeometry).setNoAttributes()
        if sum(1 for _ in self._chosen(bare)) != count:
            message = tr(
                "The database stopped sending {layer} (features received: {count}). The connection "
                "was lost, the query failed, or the table has just changed. The PostGIS tab of "
                "QGIS's Log Messages may name the cause."
            )
            raise QgsProcessingException(
                message.format(layer=quoted(self.name), count=figure(count))
            )

    def _chosen(self, request: QgsFeatureRequest) -> Iterator[QgsFeature]:
        selected = self._selected
        if self._filter:
            request.setFilterExpression(self._filter)
            request.setExpressionContext(self.expression_context)
        elif selected is not None:
            request.setFilterFids(list(selected))
        found = self._features.getFeatures(request)
        chosen = (feature for feature in found if selected is None or feature.id() in selected)
        return islice(chosen, self._limit)


def _rule_for_invalid(
    choice: QgsProcessingFeatureSourceDefinition, context: QgsProcessingContext
) -> OnInvalid:
    """QGIS starts out set to stop everywhere, so only an input's own setting to stop is a wish."""
    checks = QgsFeatureRequest.InvalidGeometryCheck
    overrides = QgsProcessingFeatureSourceDefinition.Flag.FlagOverrideDefaultGeometryCheck
    # Not `choice.flags`, which the bindings tie to its owner in a cycle.
    has_own = bool(choice.toVariant()["flags"] & int(overrides))
    check = choice.geometryCheck if has_own else context.invalidGeometryCheck()
    if check == checks.GeometrySkipInvalid:
        return OnInvalid.SKIP
    return (
        OnInvalid.STOP if has_own and check == checks.GeometryAbortOnInvalid else OnInvalid.REPAIR
    )


def _text_file(layer: QgsVectorLayer) -> TextFile | None:
    provider = layer.providerType()
    if provider == "ogr" and layer.storageType() == "CSV":
        path = Path(layer.source().partition("|")[0])
        return TextFile(path, is_read_by_gdal=True) if path.is_file() else None
    if provider != "delimitedtext":
        return None
    address = QUrl.fromEncoded(layer.source().encode())
    options, path = dict(QUrlQuery(address).queryItems()), Path(address.toLocalFile())
    has_header = options.get("useHeader", "yes").lower() != "no"
    records = None if layer.subsetString() else layer.dataProvider().featureCount() + has_header
    is_plain = options.get("quote", '"') in ('"', "%22") and "16" not in options.get("encoding", "")
    if not is_plain or not path.is_file():
        return None
    separator = unquote(options.get("delimiter", "")).replace("\\t", "\t")
    if options.get("type") == "whitespace":
        separator = " "
    marks = separator if len(separator) == 1 else "", unquote(options.get("decimalPoint", ""))
    return TextFile(path, False, int(options.get("skipLines") or 0), records, *marks)


def _expected_count(layer: QgsVectorLayer) -> int:
    """GDAL reads a whole CSV file to count its rows, so a large one is judged by its start."""
    file = _text_file(layer)
    if file is None or not file.is_read_by_gdal or file.path.stat().st_size <= SAMPLE_LENGTH:
        return int(layer.featureCount())
    with file.path.open("rb") as stream:
        lines = len(stream.read(SAMPLE_LENGTH).splitlines())
    return lines * file.path.stat().st_size // SAMPLE_LENGTH


def _declared_encoding(layer: QgsVectorLayer) -> str:
    options = dict(QUrlQuery(QUrl.fromEncoded(layer.source().encode())).queryItems())
    name = str(options.get("encoding") or layer.dataProvider().encoding())
    return "" if name.lower() in ("utf-8", "system") else name


def _leans_on_other_layers(layer: QgsVectorLayer) -> bool:
    """Whether reading it may look into the project: a query, a virtual field or a live join."""
    fields = layer.fields()
    origins = {fields.fieldOrigin(index) for index in range(fields.count())}
    return (
        layer.providerType() == "virtual"
        or QgsFields.FieldOrigin.OriginExpression in origins
        or not all(join.isUsingMemoryCache() for join in layer.vectorJoins())
    )


@dataclass(frozen=True)
class ShownBand:
    """How the layer's properties have one band shown."""

    uses_declared_nodata: bool
    typed_in_nodata: list[tuple[float, float]]
    is_paletted: bool
    class_names: dict[float, str]


class RasterSource:
    """What is needed to open a raster layer's data again, and to read it as QGIS shows it."""

    def __init__(self, layer: QgsRasterLayer, context: QgsProcessingContext) -> None:
        self.name = layer_name(layer, context)
        self.is_gdal: bool = layer.providerType() == "gdal"
        self.crs = revived(layer.crs())
        self.extent = layer.extent()
        self.pixel_width: float = layer.rasterUnitsPerPixelX()
        self.bands = {band: _shown_band(layer, band) for band in range(1, layer.bandCount() + 1)}
        is_as_stored = all(
            band.uses_declared_nodata and not band.typed_in_nodata for band in self.bands.values()
        )
        self.address = _address(layer) if is_as_stored else ""
        """What opens the same values in another process; empty if nothing would."""
        # QGIS writes the options for opening a file after its name.
        path, *parts = layer.source().split("|")
        self.open_options = [
            part.removeprefix(_OPTION) for part in parts if part.startswith(_OPTION)
        ]
        self.path: str = "|".join([path, *(part for part in parts if not part.startswith(_OPTION))])


def _shown_band(layer: QgsRasterLayer, band: int) -> ShownBand:
    provider, renderer = layer.dataProvider(), layer.renderer()
    is_turned_off = provider.sourceHasNoDataValue(band) and not provider.useSourceNoDataValue(band)
    is_paletted = isinstance(renderer, QgsPalettedRasterRenderer) and band in renderer.usesBands()
    ranges = list(map(_closed_range, provider.userNoDataValues(band)))
    names = {each.value: each.label for each in renderer.classes()} if is_paletted else {}
    # A class that nobody has named is labelled by its code.
    names = {code: name for code, name in names.items() if name not in ("", f"{code:g}")}
    return ShownBand(not is_turned_off, ranges, is_paletted, names)


def _closed_range(values: QgsRasterRange) -> tuple[float, float]:
    """The lowest and the highest value in the range. QGIS gives NaN for an open end."""
    low = -math.inf if math.isnan(values.min()) else values.min()
    high = math.inf if math.isnan(values.max()) else values.max()
    if not values.contains(low):
        low = math.nextafter(low, math.inf)
    if not values.contains(high):
        high = math.nextafter(high, -math.inf)
    return low, high
