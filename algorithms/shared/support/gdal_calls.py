"""Calling GDAL the same way whether or not QGIS has turned its exceptions on."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any

import numpy as np
from osgeo import gdal, ogr, osr
from qgis.core import QgsCoordinateReferenceSystem

from ....core import Cancelled, Grid
from ....core.support import Floats, Progress


@contextmanager
def quiet_gdal() -> Iterator[None]:
    """Keep GDAL's messages off the console, on this thread."""
    gdal.PushErrorHandler("CPLQuietErrorHandler")
    try:
        yield
    finally:
        gdal.PopErrorHandler()


@contextmanager
def gdal_errors() -> Iterator[list[str]]:
    """The failures that GDAL reports on this thread, even from inside QGIS."""
    errors: list[str] = []

    def collect(severity: int, _number: int, message: str) -> None:
        if severity >= gdal.CE_Failure:
            errors.append(message)

    gdal.PushErrorHandler(collect)
    try:
        yield errors
    finally:
        gdal.PopErrorHandler()


@contextmanager
def gdal_failures(explain: Callable[[str], Exception], progress: Progress) -> Iterator[None]:
    """Turn a GDAL failure into `explain(cause)`, or into Cancelled if that was the reason."""
    gdal.ErrorReset()
    try:
        with quiet_gdal():
            yield
        if gdal.GetLastErrorType() >= gdal.CE_Failure:
            raise RuntimeError(gdal.GetLastErrorMsg())
    except RuntimeError as error:
        progress()
        raise explain(str(error)) from error


def checked(result: Any) -> Any:
    """The result of a GDAL call that returns None on failure."""
    if result is None:
        raise RuntimeError(gdal.GetLastErrorMsg())
    return result


def close(dataset: gdal.Dataset) -> None:
    """Write out and close now. Older GDAL closes only once the caller lets go of it too."""
    if not hasattr(dataset, "Close"):
        dataset.FlushCache()
        return
    try:
        dataset.Close()
    finally:
        # When closing fails, as on a full disk, GDAL 3.10 frees the dataset but lets Python free
        # it a second time, which crashes QGIS.
        if dataset.this is not None:
            dataset.thisown = False


def is_virtual(path: str) -> bool:
    """Whether this path, such as /vsimem/births.tif, exists for GDAL alone."""
    return path.startswith(tuple(gdal.GetFileSystemsPrefixes()))


def gdal_callback(progress: Progress) -> Callable[..., int]:
    """`progress` in the form that GDAL calls."""

    def report(fraction: float, *_: object) -> int:
        try:
            progress(fraction)
        except Cancelled:
            return 0
        return 1

    return report


def spatial_reference(crs: QgsCoordinateReferenceSystem) -> osr.SpatialReference:
    """The CRS for GDAL, with x first."""
    reference = osr.SpatialReference()
    reference.ImportFromWkt(wkt(crs))
    reference.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return reference


def wkt(crs: QgsCoordinateReferenceSystem) -> str:
    """The CRS's full definition; empty if it is unknown."""
    return str(crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED_GDAL))


def shifted(placement: tuple[float, ...], row: int, column: int) -> tuple[float, ...]:
    """The geotransform of the window that begins at this cell."""
    west, width, row_skew, north, column_skew, height = placement
    west += column * width + row * row_skew
    north += column * column_skew + row * height
    return west, width, row_skew, north, column_skew, height


def cell_centres(placement: tuple[float, ...], row: Floats, column: Floats) -> Floats:
    """The (n, 2) map coordinates of these cells under a geotransform."""
    return (
        np.column_stack([np.ones(len(row)), column + 0.5, row + 0.5])
        @ np.reshape(placement, (2, 3)).T
    )


def read_window(band: gdal.Band, column: int, row: int, columns: int, rows: int) -> Floats:
    """A band's raw values. gdal_array is avoided, as it breaks on a mismatched numpy."""
    data = checked(band.ReadRaster(column, row, columns, rows, buf_type=gdal.GDT_Float64))
    writable = data if isinstance(data, bytearray) else bytearray(data)
    return np.frombuffer(writable, dtype=float).reshape(rows, columns)


def read_averaged(band: gdal.Band, rows: int, columns: int) -> Floats:
    """The whole band in this many cells, with NaN where all that a cell covers is NoData."""
    size = {"buf_xsize": columns, "buf_ysize": rows, "buf_type": gdal.GDT_Float64}
    data = checked(band.ReadRaster(**size, resample_alg=gdal.GRIORA_Average))
    values = np.frombuffer(data, dtype=float).reshape(rows, columns)
    return np.where(values == band.GetNoDataValue(), np.nan, values)


def write_window(band: gdal.Band, column: int, row: int, values: Floats) -> None:
    """Values from this cell on, written through to the file."""
    rows, columns = values.shape
    data = values.astype(float, copy=False).tobytes()
    if band.WriteRaster(column, row, columns, rows, data, buf_type=gdal.GDT_Float64):
        raise RuntimeError(gdal.GetLastErrorMsg())
    band.FlushCache()


def memory_layer(field: str, kind: int) -> tuple[ogr.DataSource, ogr.Layer]:
    """An empty polygon layer with one field, and the source that must outlive it."""
    # GDAL 3.11 merged the driver Memory into MEM, and deprecates the old name.
    driver = ogr.GetDriverByName("MEM" if int(gdal.VersionInfo()) >= 3_11_00_00 else "Memory")
    store = driver.CreateDataSource("")
    layer = store.CreateLayer("polygons")
    layer.CreateField(ogr.FieldDefn(field, kind))
    return store, layer


def memory_raster(values: Floats, placement: tuple[float, ...]) -> gdal.Dataset:
    """An array as a dataset with this geotransform."""
    rows, columns = values.shape
    whole = {"uint8": gdal.GDT_Byte, "int32": gdal.GDT_Int32}.get(values.dtype.name)
    kind, values = (
        (whole, values) if whole else (gdal.GDT_Float64, values.astype(float, copy=False))
    )
    dataset = checked(gdal.GetDriverByName("MEM").Create("", columns, rows, 1, kind))
    dataset.SetGeoTransform(placement)
    dataset.WriteRaster(0, 0, columns, rows, values.tobytes())
    return dataset


def resample(
    source: gdal.Dataset,
    source_wkt: str,
    grid: Grid,
    grid_wkt: str,
    progress: Progress,
) -> Floats:
    """The source on the grid, with NaN beyond its edge. With either CRS unknown, both are alike."""
    target = memory_raster(np.full(grid.shape, np.nan), grid.geotransform)
    known = bool(source_wkt and grid_wkt)
    options = gdal.WarpOptions(
        srcSRS=source_wkt if known else None,
        dstSRS=grid_wkt if known else None,
        srcNodata=np.nan,
        resampleAlg="near",
        callback=gdal_callback(progress),
    )
    checked(gdal.Warp(target, source, options=options) or None)
    return read_window(target.GetRasterBand(1), 0, 0, grid.columns, grid.rows)


def tables_in(dataset: gdal.Dataset) -> list[ogr.Layer]:
    """Every vector layer of a dataset, which the caller must keep alive."""
    return [dataset.GetLayer(number) for number in range(dataset.GetLayerCount())]
