"""Staged files read back. On a full disk, QGIS and GDAL can report success for half a file."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from itertools import product
from pathlib import Path

import numpy as np
from osgeo import gdal, ogr

from ....core.support import WORKERS, Progress
from ..framework.staging import StagedFile, cannot_write
from ..spatial.lasting_crs import keep_as_stored
from ..support.gdal_calls import checked, gdal_failures, read_window, tables_in
from ..support.text import tr

_CELLS_AT_A_TIME = 2_000_000


def check_raster(
    staged: StagedFile, filled_cells: Sequence[int | None], nodata: float, progress: Progress
) -> None:
    """Raise unless each band reads to its end, with this many cells of data if that is given."""
    with _reading(staged, progress):
        # With the @, a format or a GDAL that lacks the option passes over it.
        threads = [f"@NUM_THREADS={WORKERS}"]
        dataset = checked(gdal.OpenEx(str(staged.path), gdal.OF_RASTER, open_options=threads))
        try:
            with suppress(RuntimeError):
                keep_as_stored(dataset.GetSpatialRef())
            # Some formats complain of a CRS that they cannot name. The cells are what counts.
            gdal.ErrorReset()
            if dataset.RasterCount < len(filled_cells):
                raise RuntimeError(tr("Some bands are missing."))
            for (number, expected), part in progress.each(list(enumerate(filled_cells, start=1))):
                found = _count_filled(dataset, number, nodata, part)
                if expected is not None and found < expected:
                    raise RuntimeError(tr("Some cells are missing."))
        finally:
            # Closes the file, which a traceback would otherwise hold open.
            dataset = None


@dataclass(frozen=True)
class StoredLayer:
    """What a vector file turns out to hold. The format may have changed the table's name."""

    table: str
    feature_count: int
    lacks_crs: bool
    field_names: list[str]


def read_layer_back(staged: StagedFile, path: Path, table: str, progress: Progress) -> StoredLayer:
    """This table of a file of the staged output; or with none named, all its tables as one."""
    with _reading(staged, progress):
        dataset = checked(gdal.OpenEx(str(path), gdal.OF_VECTOR))
        try:
            return _stored_layer(dataset, table)
        finally:
            dataset = None


@contextmanager
def _reading(staged: StagedFile, progress: Progress) -> Iterator[None]:
    # First, because the system's own words name the cause best.
    staged.check_room()

    def explain(cause: str) -> Exception:
        message = tr("the written file is incomplete, so the disk may be full. {cause}")
        cause = cause.replace(str(staged.path), staged.destination)
        return cannot_write(staged.destination, message.format(cause=cause))

    with gdal_failures(explain, progress):
        yield


def _count_filled(dataset: gdal.Dataset, number: int, nodata: float, progress: Progress) -> int:
    rows, columns, filled = dataset.RasterYSize, dataset.RasterXSize, 0
    # In whole blocks, or each would be unpacked several times.
    width, height = dataset.GetRasterBand(number).GetBlockSize()
    across = min(max(_CELLS_AT_A_TIME // (width * height), 1) * width, columns)
    down = max(_CELLS_AT_A_TIME // (across * height), 1) * height
    for top, left in product(range(0, rows, down), range(0, columns, across)):
        progress(top / rows)
        size = min(across, columns - left), min(down, rows - top)
        values = read_window(dataset.GetRasterBand(number), left, top, *size)
        filled += int(np.count_nonzero(values != nodata))
        dataset.FlushCache()
    return filled


def _stored_layer(dataset: gdal.Dataset, table: str) -> StoredLayer:
    layers = tables_in(dataset)
    layers = [layer for layer in layers if layer.GetName() == table] or layers
    count, lacks_crs = 0, False
    for layer in layers:
        reference = layer.GetSpatialRef()
        keep_as_stored(reference)
        lacks_crs |= reference is None and layer.GetGeomType() != ogr.wkbNone
        # A filter makes GDAL count the rows, where it would trust a header. GeoJSON has none.
        if dataset.GetDriver().ShortName != "GeoJSON":
            layer.SetAttributeFilter("1 = 1")
        count += max(layer.GetFeatureCount(), 0)
    if not layers:
        return StoredLayer(table, count, lacks_crs, [])
    names = [field.GetName() for field in layers[0].schema]
    return StoredLayer(layers[0].GetName(), count, lacks_crs, names)
