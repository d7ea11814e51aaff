"""The WEIGHTS raster, averaged onto the grid."""

from __future__ import annotations

import math
from html import escape

import numpy as np
from osgeo import gdal
from qgis.core import QgsProcessingException

from ....core import Zones
from ....core.gridding import cover
from ....core.support import Floats, Progress
from ..arguments import Argument
from ..gdal_calls import gdal_failures, resample, wkt
from ..run import Run
from ..sources import RasterSource
from ..spatial.frame import Frame
from ..text import amount, tr
from .layers import no_overlap, warn_of_borrowed_crs
from .raster_input import cannot_read, open_raster, typed_in_nodata

_BEYOND_SHARE_WORTH_A_WARNING = 0.001


def read_weights(
    run: Run, argument: Argument, frame: Frame, zones: Zones, progress: Progress
) -> Floats | None:
    """Each cell's weight, times its area where cells differ; None if all cells are alike."""
    areas = frame.uneven_areas
    if not argument.is_set:
        return areas
    layer, title = argument.raster(), argument.label
    crs = layer.crs
    if not crs.isValid():
        warn_of_borrowed_crs(run, title)
        crs = frame.input_crs
    onto_grid = wkt(crs), frame.grid, wkt(frame.crs)
    _, cells, fractions = cover(zones, frame.grid).cells()
    with gdal_failures(cannot_read(title), progress):
        source = _with_nodata_as_zero(layer, open_raster(layer, title))
        weights = resample(source, *onto_grid, "average", progress.part(0.0, 0.5))
        # An average can hide a negative code among larger values.
        lowest = resample(source, *onto_grid, "min", progress.part(0.5, 1.0))

    beyond = np.isnan(weights.ravel()[cells])
    if beyond.all():
        raise no_overlap(title)
    found = np.concatenate([lowest.ravel()[cells], weights.ravel()[cells]])
    unusable = found[(found < 0) | np.isinf(found)]
    if len(unusable):
        message = tr(
            "{layer} holds {value}, but its values must be finite and not negative. If that is a "
            "code for no data, set it as the raster's no-data value."
        )
        raise QgsProcessingException(message.format(layer=title, value=amount(unusable.min())))
    share = fractions[beyond].sum() / fractions.sum()
    if share > _BEYOND_SHARE_WORTH_A_WARNING:
        message = tr(
            "{share:.1%} of the zones' area lies beyond the edge of {layer}, and has weight 0."
        )
        run.warn(message.format(share=share, layer=title))
    weights = np.nan_to_num(weights).clip(min=0)
    return weights if areas is None else weights * areas


def _with_nodata_as_zero(layer: RasterSource, dataset: gdal.Dataset) -> gdal.Dataset:
    """A view of band 1 in which no data is 0, so that a lone building does not fill its cell."""
    band = dataset.GetRasterBand(1)
    nodata = band.GetNoDataValue()
    view = gdal.GetDriverByName("VRT").Create("", dataset.RasterXSize, dataset.RasterYSize, 0)
    view.SetGeoTransform(dataset.GetGeoTransform())
    view.AddBand(gdal.GDT_Float64)
    masked = nodata is None and band.GetMaskFlags() != gdal.GMF_ALL_VALID
    skip = "<UseMaskBand>true</UseMaskBand>"
    if not masked:
        skip = f"<NODATA>{math.nan if nodata is None else nodata!r}</NODATA>"
    source = (
        f"<ComplexSource><SourceFilename>{escape(layer.uri)}</SourceFilename>"
        f"<SourceBand>1</SourceBand>{skip}<ScaleOffset>{band.GetOffset() or 0!r}</ScaleOffset>"
        f"<ScaleRatio>{band.GetScale() or 1!r}</ScaleRatio>"
        f"{_zeroing_table(typed_in_nodata(layer, 1))}</ComplexSource>"
    )
    view.GetRasterBand(1).SetMetadataItem("source_0", source, "new_vrt_sources")
    return view


def _zeroing_table(ranges: list[tuple[float, float]]) -> str:
    """A VRT look-up table that sends these ranges to 0 and leaves other values alone."""
    if not ranges:
        return ""
    ends = np.ravel(ranges)
    inputs = np.unique(
        [-1e39, 0, 1e39, *ends, *np.nextafter(ends, -1e39), *np.nextafter(ends, 1e39)]
    )
    zeroed = [any(low <= value <= high for low, high in ranges) for value in inputs]
    pairs = zip(inputs.tolist(), np.where(zeroed, 0.0, inputs).tolist())
    return "<LUT>" + ",".join(f"{value!r}:{result!r}" for value, result in pairs) + "</LUT>"
