"""A raster of counts as an algorithm's main input: a population grid, or one of our surfaces."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingException

from ....core import Raster
from ....core.support import Floats, Progress, batches, is_named
from ..framework.arguments import ABSENT, Argument
from ..framework.run import Run
from ..spatial.crs import cell_areas, is_true_to_area
from ..support.field_words import DENSITIES
from ..support.gdal_calls import cell_centres, shifted
from ..support.missing import OwnCodes
from ..support.text import amount, quoted, tr
from ..support.units import CELL_AREAS_KEY, UNITS_KEY
from ..vectors.fields import FieldReader
from .layer_raster import CrsLink
from .raster_values import is_as_written, open_surface

# A point that cannot be transformed is slow to fail, so Cancel is checked after this many.
_POINTS_AT_A_TIME = 2000


class CountRaster(Raster):
    """Its first band as counts per pixel. `places` are spread over its data, in its own `crs`."""

    def __init__(self, options: FieldReader, argument: Argument, progress: Progress) -> None:
        self._options, run = options, options.run
        self._reader = reader = open_surface(run, argument, ABSENT)
        super().__init__(reader, reader.placement, reader.source.name)
        self.label, self.crs, self._window_shape = reader.label, reader.crs, reader.window_shape
        self._unit = reader.unit
        self._refuse_other_than_counts()

        reader.take_codes(OwnCodes.listed_in(options.missing_values.text(), reader.title))
        reader.survey(self._windows(progress.part(0.0, 0.6)))
        # Until the data has been found, its pixels' areas are not known and not needed.
        self._is_true_to_area = True
        self._extent = super()._data_extent(progress.part(0.6, 1.0))
        column, row = self._extent.centres().T
        self.places = cell_centres(self.geotransform, -row - 0.5, column - 0.5)
        as_written = is_as_written(run, reader.source, reader.placement, reader.metadata)
        if as_written:
            self._is_true_to_area = reader.metadata.get(CELL_AREAS_KEY) == "map"
        else:
            self._is_true_to_area = is_true_to_area(self.crs, self.places)
        self._report_values(as_written)
        self._report_bands_and_gaps()

    def link_to(self, crs: QgsCoordinateReferenceSystem) -> Floats:
        """Set the CRS of the map. Returns the `places` on it."""
        self.link = _LinkFromGlobe(self, crs, self._options.run)
        places = self.link.to_map(self.places)
        places = places[np.isfinite(places).all(axis=1)]
        if not len(places):
            message = tr("{layer} cannot be projected into the grid's CRS. Check both CRSs.")
            raise QgsProcessingException(message.format(layer=self.label))
        return places

    def _data_extent(self, progress: Progress) -> Any:
        return self._extent

    def _read(self, rows: slice, columns: slice) -> Floats:
        values = self._reader.read(rows, columns)
        if not self._options.allow_negative.flag() and (values < 0).any():
            message = tr(
                "{layer} holds {value}, but a count cannot be negative. If that is a NoData code, "
                "list it in {codes}. If the counts really can be negative, turn on {parameter}."
            )
            raise self._options.allow_negative.failure(
                message,
                layer=self.label,
                value=amount(np.nanmin(values)),
                codes=self._options.missing_values.label,
            )
        if self._options.null_as_zero.flag():
            values[np.isnan(values)] = 0.0
        if self._unit is None:
            return values
        return self._unit.to_counts(values, self._areas(rows, columns))

    def _areas(self, rows: slice, columns: slice, metres_per_unit: float = 1.0) -> Floats | float:
        placement = shifted(self.geotransform, rows.start, columns.start)
        # Along a parallel, all pixels have the same area.
        is_by_row = self.crs.isGeographic() and not placement[4]
        shape = rows.stop - rows.start, 1 if is_by_row else columns.stop - columns.start
        return cell_areas(placement, shape, self.crs, self._is_true_to_area)

    def _refuse_other_than_counts(self) -> None:
        code = self._reader.metadata.get(UNITS_KEY)
        if code and self._unit is None:
            message = tr(
                "{layer} holds neither counts nor their density: it was saved with the units "
                "{units}. Rates, averages and potentials cannot be added up, so use the surface of "
                "a count."
            )
            raise QgsProcessingException(message.format(layer=self.label, units=quoted(code)))
        if self._reader.is_picture:
            message = tr("{layer} is a colour (RGB) image, not a grid of counts.")
            raise QgsProcessingException(message.format(layer=self.label))

    def _report_values(self, as_written: bool) -> None:
        notices, layer, unit = self._options.run.notices, self.label, self._unit
        if unit is not None and (as_written or unit.square_metres):
            message = tr(
                "{layer} is one of Isopleth's surfaces, and is read in the units that it was saved "
                "in: {units}. If the span is shorter than the width of its source zones, the map "
                "reflects the interpolation as much as the data."
            )
            notices.inform("stored-units", message.format(layer=layer, units=unit.title()))
        elif unit is not None:
            message = tr(
                "{layer} held counts per cell but has been resampled. It is read as counts per "
                "pixel, which is right only if the resampling added the counts up."
            )
            notices.warn("resampled-counts", message.format(layer=layer))
        else:
            message = tr(
                "{layer} is not marked as one of Isopleth's surfaces, so it is read as counts per "
                "pixel. If it holds a density, multiply it by the area of a pixel first."
            )
            notices.assume("counts-per-pixel", message.format(layer=layer))
            if is_named(self._reader.description(), DENSITIES):
                message = tr("The name of {layer} suggests a density, but it is read as counts.")
                notices.warn("density-used-as-counts", message.format(layer=layer))
            windows = list(self._windows(self._options.run.progress()))
            if self._reader.holds_classes or self._has_known_codes(windows):
                message = tr(
                    "{layer} looks like a categorical raster, such as land cover, but its values "
                    "are read as counts. Check that it is the layer that you meant."
                )
                notices.warn("classes-used-as-amounts", message.format(layer=layer))

    def _report_bands_and_gaps(self) -> None:
        notices, bands = self._options.run.notices, self._reader.band_count
        if bands > 1:
            message = tr(
                "{layer} has {count} bands, and only the first is read. To read another, extract "
                "it first with GDAL's Rearrange bands."
            )
            notices.warn("first-band-only", message.format(layer=self.label, count=bands))
        gaps = self.shape[0] * self.shape[1] - self._extent.pixel_count
        if gaps and self._unit is None:
            message = tr(
                "The NoData pixels of {layer} are taken to lie outside the study area. If they "
                "are uninhabited land, turn on {parameter}."
            )
            parameter = self._options.null_as_zero.label
            notices.assume("nodata-outside", message.format(layer=self.label, parameter=parameter))


class _LinkFromGlobe(CrsLink):
    """For a raster all of whose pixels count, even those that overhang a pole."""

    def __init__(
        self, raster: CountRaster, map_crs: QgsCoordinateReferenceSystem, run: Run
    ) -> None:
        super().__init__(raster, raster.crs, map_crs, run.context)
        self._check_for_cancel = run.progress()

    def to_map(self, points: Floats) -> Floats:
        if self._in_degrees:
            points = points.clip([-np.inf, -90], [np.inf, 90])
        moved = np.empty(points.shape)
        for batch in batches(len(points), _POINTS_AT_A_TIME):
            self._check_for_cancel()
            moved[batch] = super().to_map(points[batch])
        return moved
