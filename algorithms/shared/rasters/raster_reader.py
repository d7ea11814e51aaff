"""The one reader of rasters: the values that QGIS shows, at full resolution, a window at a time."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator
from contextlib import AbstractContextManager
from itertools import product
from pathlib import Path

import numpy as np
from osgeo import gdal
from qgis.core import QgsProcessingException

from ....core.support import Floats, Progress
from ..framework.arguments import ABSENT, Argument
from ..framework.run import Run
from ..support.gdal_calls import checked, gdal_failures, read_window
from ..support.missing import CodeSurvey, OwnCodes, usual_codes
from ..support.text import tr
from ..support.units import UNITS, UNITS_KEY, Unit

# The ends of each whole-number type, which stand for no data where none is declared.
_TYPE_ENDS = {"Byte": [255], "Int8": [-128], "UInt16": [65_535], "Int16": [32_767]}
# Products in bytes keep these for water or cloud, beside their code for no data.
_BYTE_CODES = 254, 255
# The Global Human Settlement Layer's, which clipping and conversion often leave undeclared.
_GHSL_CODE = -200
# Where QGIS draws a raster that says nothing of its place.
_UNPLACED = 0.0, 1.0, 0.0, 0.0, 0.0, -1.0
# As QGIS places one by control points: nearest neighbour, to within a fifth of a pixel.
_WARP_OPTIONS = ["-of", "VRT", "-r", "near", "-et", "0.2", "-ovr", "NONE", "-dstalpha"]
_LARGEST_SINGLE = float(np.finfo(np.float32).max)
_TITLE_KEYS = "title", "tifftag_imagedescription", "tifftag_documentname"
_STRIP_PIXELS = 1_500_000
_WINDOW_COLUMNS = 2048

Window = tuple[slice, slice]
"""Rows, and columns."""


class RasterReader:
    """One band, opened for this thread alone. `placement` is its geotransform."""

    def __init__(self, run: Run, raster: Argument, band: Argument = ABSENT) -> None:
        self._run = run
        self.label = raster.label
        self.source = raster.raster()
        self.crs = self.source.crs
        number = int(band.number()) if band.is_set else 1
        if not self.source.is_gdal:
            raise self._failure(tr("it is not a raster file. Export it to GeoTIFF first."))
        with self._reading():
            self._stored = checked(
                gdal.OpenEx(
                    self.source.path,
                    gdal.OF_RASTER | gdal.OF_VERBOSE_ERROR,
                    open_options=self.source.open_options,
                )
            )
            self._dataset = _placed(self._stored)
            # Some formats complain on opening of a CRS that they cannot name.
            gdal.ErrorReset()
        if not 1 <= number <= self._stored.RasterCount:
            message = tr("{layer} has no band {band}.")
            raise QgsProcessingException(message.format(layer=self.label, band=number))
        self._stored_band = self._stored.GetRasterBand(number)
        self._band = self._dataset.GetRasterBand(number)
        self._shown = self.source.bands[number]
        self._masks = _masks(self._dataset, number)
        self._codes: list[float] = []
        self._own_codes = OwnCodes()
        self.title: str = self._stored_band.GetDescription() or self.source.name
        self.metadata: dict[str, str] = self._stored.GetMetadata()
        self.shape = self._dataset.RasterYSize, self._dataset.RasterXSize
        self.placement = tuple(self._dataset.GetGeoTransform(can_return_null=True) or _UNPLACED)

    @property
    def unit(self) -> Unit | None:
        """The units that it was saved in, if it is one of our density or count rasters."""
        return next((unit for unit in UNITS if unit.code == self.metadata.get(UNITS_KEY)), None)

    @property
    def band_count(self) -> int:
        """How many bands of values the file has."""
        bands = map(self._stored.GetRasterBand, range(1, self._stored.RasterCount + 1))
        return sum(band.GetColorInterpretation() != gdal.GCI_AlphaBand for band in bands)

    @property
    def window_shape(self) -> tuple[int, int]:
        """Rows and columns that hold whole blocks of the file, so that each is unpacked once."""
        width, height = self._band.GetBlockSize()
        columns = min(width * max(_WINDOW_COLUMNS // width, 1), _STRIP_PIXELS)
        rows = _STRIP_PIXELS // columns
        return rows - rows % height or rows, columns

    @property
    def holds_classes(self) -> bool:
        """Whether the file, or the layer's style, takes the values for the codes of classes."""
        band = self._stored_band
        return bool(self._shown.is_paletted or band.GetColorTable() or self._stored_names())

    def class_names(self) -> dict[float, str]:
        """The names of codes, from the layer's style or else from the file."""
        return {**self._stored_names(), **self._shown.class_names}

    @property
    def is_picture(self) -> bool:
        """Whether it is the red of three bands of colour."""
        is_red = self._stored_band.GetColorInterpretation() == gdal.GCI_RedBand
        return bool(is_red and self._stored.RasterCount >= 3)

    def class_colours(self) -> dict[float, str]:
        """The colours that the file gives to codes, as #rrggbb."""
        table = self._stored_band.GetColorTable()
        entries = map(table.GetColorEntry, range(min(table.GetCount(), 1000))) if table else []
        return {code: "#" + bytes(each[:3]).hex() for code, each in enumerate(entries)}

    def description(self) -> str:
        """Its titles and its file's name, which may tell the product."""
        titles = (text for key, text in self.metadata.items() if key.lower() in _TITLE_KEYS)
        return " ".join([self.title, Path(self.source.path).name, *titles])

    def _stored_names(self) -> dict[float, str]:
        """The names that the file gives to codes, as categories or in an attribute table."""
        band = self._stored_band
        table = band.GetDefaultRAT()
        columns = range(table.GetColumnCount() if table else 0)
        texts = [column for column in columns if table.GetTypeOfCol(column) == gdal.GFT_String]
        if not texts:
            return {code: name for code, name in enumerate(band.GetCategoryNames() or []) if name}
        titles = [table.GetNameOfCol(column).lower() for column in columns]
        key = titles.index("value") if "value" in titles else table.GetColOfUsage(gdal.GFU_MinMax)
        return {
            row if key < 0 else table.GetValueAsDouble(row, key): table.GetValueAsString(
                row, texts[0]
            )
            for row in range(table.GetRowCount())
        }

    def strips(self, progress: Progress, window: Window | None = None) -> Iterator[Window]:
        """The window, or the whole raster, as runs of rows that fit in memory."""
        rows, columns = window or (slice(0, self.shape[0]), slice(0, self.shape[1]))
        step = max(_STRIP_PIXELS // (columns.stop - columns.start), 8)
        for start in range(rows.start, rows.stop, step):
            progress((start - rows.start) / (rows.stop - rows.start))
            yield slice(start, min(start + step, rows.stop)), columns

    def blocks(self, progress: Progress, window: Window) -> Iterator[Window]:
        """The window in parts that follow the file's blocks, so that each is unpacked once."""
        cuts = [
            [span.start, *range(span.start // size * size + size, span.stop, size), span.stop]
            for span, size in zip(window, self.window_shape)
        ]
        parts = list(product(*(list(map(slice, each, each[1:])) for each in cuts)))
        return ((rows, columns) for _, (rows, columns) in progress.through(parts))

    def take_codes(self, codes: OwnCodes) -> None:
        """The user's own codes for no data, and the values that are to be data after all."""
        self._own_codes = codes

    def survey(self, windows: Iterable[Window]) -> float:
        """Find the undeclared codes for no data in what will be read. Returns the highest value."""
        survey = CodeSurvey(self._candidate_codes(), _BYTE_CODES)
        for window in windows:
            survey.add(self._unscaled(*window))
        verdict = survey.verdict()
        # If the declared code is still among the values, the user has turned it off.
        declared = self._stored_band.GetNoDataValue()
        shown = [] if declared is None else [self._as_stored(declared)]
        shown += map(self._as_stored, self._own_codes.real)
        self._codes = np.setdiff1d(verdict.codes, shown).tolist()
        taken = tr(
            "{layer} holds {value}, which is treated as NoData, although the file does not declare "
            "it."
        )
        kept = tr(
            "{layer} holds {value}, which is used as data but may be a NoData code. If it is, add "
            "it to the NoData values in the layer's properties."
        )
        for message, codes in (
            (taken, self._codes),
            (kept, np.setdiff1d(verdict.possible_codes, shown)),
        ):
            if len(codes):
                listed = ", ".join(f"{code:.10g}" for code in codes[:3])
                self._run.notices.warn(
                    "undeclared-nodata", message.format(layer=self.label, value=listed)
                )
        return verdict.highest

    def read(self, rows: slice, columns: slice) -> Floats:
        """The values in this window, with NaN for no data."""
        values = self._unscaled(rows, columns)
        if self._codes:
            values[np.isin(values, self._codes)] = np.nan
        return self._scaled(values)

    def _unscaled(self, rows: slice, columns: slice) -> Floats:
        """The stored numbers, with NaN wherever the raster or the user declares no data."""
        window = columns.start, rows.start, columns.stop - columns.start, rows.stop - rows.start
        with self._reading():
            values = read_window(self._band, *window)
            for mask in self._masks:
                values[read_window(mask, *window) == 0] = np.nan
            # Or GDAL would keep blocks up to a twentieth of the machine's memory.
            self._stored.FlushCache()
        declared = self._stored_band.GetNoDataValue()
        if declared is not None and self._shown.uses_declared_nodata:
            values[values == self._as_stored(declared)] = np.nan
        for code in self._own_codes.numbers:
            # As the file stores it, or as QGIS shows it.
            is_shown = np.isclose(self._scaled(values), code, rtol=1e-12, atol=0)
            values[is_shown | (values == self._as_stored(code))] = np.nan
        for low, high in self._shown.typed_in_nodata:
            shown = self._scaled(values)
            low, high = min(low, self._as_stored(low)), max(high, self._as_stored(high))
            values[(shown >= low) & (shown <= high)] = np.nan
        return values

    def _scaled(self, values: Floats) -> Floats:
        scale, offset = self._stored_band.GetScale() or 1, self._stored_band.GetOffset() or 0
        return values if (scale, offset) == (1, 0) else values * scale + offset

    def _as_stored(self, value: float) -> float:
        """The value as the band's type would round it."""
        if self._band.DataType != gdal.GDT_Float32 or not math.isfinite(value):
            return value
        return float(np.float32(min(max(value, -_LARGEST_SINGLE), _LARGEST_SINGLE)))

    def _candidate_codes(self) -> Floats:
        candidates = [self._as_stored(code) for code in (*usual_codes().tolist(), _GHSL_CODE)]
        if self._stored_band.GetNoDataValue() is None:
            candidates += _TYPE_ENDS.get(gdal.GetDataTypeName(self._band.DataType), [])
        return np.array(candidates)

    def _reading(self) -> AbstractContextManager[None]:
        return gdal_failures(self._failure, self._run.progress())

    def _failure(self, cause: str) -> QgsProcessingException:
        message = tr("Cannot read {layer}: {cause}")
        return QgsProcessingException(message.format(layer=self.label, cause=cause))


def _placed(dataset: gdal.Dataset) -> gdal.Dataset:
    """The dataset; or if control points or a camera model place it, a view that is north up."""
    has_model = dataset.GetMetadata("RPC") and not dataset.GetGeoTransform(can_return_null=True)
    if dataset.GetGCPCount() or has_model:
        return checked(gdal.Warp("", dataset, options=_WARP_OPTIONS))
    return dataset


def _masks(dataset: gdal.Dataset, number: int) -> list[gdal.Band]:
    """The bands that are 0 where this one has no data: a mask, and any alpha band."""
    band = dataset.GetRasterBand(number)
    others = [dataset.GetRasterBand(n) for n in range(1, dataset.RasterCount + 1) if n != number]
    masks = [other for other in others if other.GetColorInterpretation() == gdal.GCI_AlphaBand]
    if band.GetMaskFlags() not in (gdal.GMF_ALL_VALID, gdal.GMF_NODATA):
        masks.append(band.GetMaskBand())
    return masks
