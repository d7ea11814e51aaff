"""Staged files read back. On a full disk, QGIS and GDAL can report success for half a file."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import contextmanager

import numpy as np
from osgeo import gdal

from ....core.support import Progress
from ..gdal_calls import checked, gdal_failures, read_band
from ..spatial.lasting_crs import keep_as_stored
from ..staging import StagedFile, cannot_write
from ..text import tr

_STRIP_CELLS = 2_000_000


def check_raster(
    staged: StagedFile, filled_cells: Sequence[int | None], nodata: float, progress: Progress
) -> None:
    """Raise unless each band reads to its end, with this many cells of data if that is given."""
    with _reading(staged, progress):
        dataset = checked(gdal.OpenEx(str(staged.path), gdal.OF_RASTER))
        try:
            keep_as_stored(dataset.GetSpatialRef())
            if dataset.RasterCount < len(filled_cells):
                raise RuntimeError(tr("Some bands are missing."))
            for number, expected in enumerate(filled_cells, start=1):
                found = _count_filled(dataset, number, nodata, progress)
                if expected is not None and found < expected:
                    raise RuntimeError(tr("Some cells are missing."))
        finally:
            # Closes the file, which a traceback would otherwise hold open.
            dataset = None


def check_features(
    staged: StagedFile, driver: str, table: str, expected: int, progress: Progress
) -> None:
    """Raise unless the file, or this table of it, holds every feature that was written."""
    if not expected or not gdal.GetDriverByName(driver).GetMetadataItem("DCAP_OPEN"):
        # Some formats cannot be read at all, and others not when they are empty.
        return
    with _reading(staged, progress):
        dataset = checked(gdal.OpenEx(str(staged.path), gdal.OF_VECTOR))
        try:
            found = _count_features(dataset, table)
        finally:
            dataset = None
    if found < expected:
        cause = tr(
            "only {found} of its {expected} features were stored. The disk may be full, or the "
            "format may not take them all."
        )
        raise cannot_write(staged.destination, cause.format(found=found, expected=expected))


@contextmanager
def _reading(staged: StagedFile, progress: Progress) -> Iterator[None]:
    # First, because the system's own words name the cause best.
    staged.check_room()

    def explain(cause: str) -> Exception:
        message = tr("it does not read back whole, so the disk may be full. {cause}")
        cause = cause.replace(str(staged.path), staged.destination)
        return cannot_write(staged.destination, message.format(cause=cause))

    with gdal_failures(explain, progress):
        yield


def _count_filled(dataset: gdal.Dataset, number: int, nodata: float, progress: Progress) -> int:
    rows, filled = dataset.RasterYSize, 0
    step = max(_STRIP_CELLS // dataset.RasterXSize, 1)
    for start in range(0, rows, step):
        progress()
        strip = read_band(dataset.GetRasterBand(number), start, min(start + step, rows))
        filled += int(np.count_nonzero(strip != nodata))
        dataset.FlushCache()
    return filled


def _count_features(dataset: gdal.Dataset, table: str) -> int:
    named = dataset.GetLayerByName(table) if table else None
    layers = [dataset.GetLayer(number) for number in range(dataset.GetLayerCount())]
    found = 0
    for layer in layers if named is None else [named]:
        keep_as_stored(layer.GetSpatialRef())
        # A filter makes GDAL count the rows, where it would trust a header. GeoJSON has none.
        if dataset.GetDriver().ShortName != "GeoJSON":
            layer.SetAttributeFilter("1 = 1")
        found += max(layer.GetFeatureCount(), 0)
    return found
