"""Writing rasters."""

from __future__ import annotations

import json
import math
import shutil
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path

import numpy as np
from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem, QgsRasterFileWriter, QgsRectangle
from qgis.PyQt.QtGui import QColor

from ....core import Grid
from ....core.gridding import GridOptions, Window
from ....core.shape import NO_CLASS
from ....core.support import WORKERS, Floats, Progress
from ..framework.arguments import Argument
from ..framework.run import Run
from ..framework.staging import cannot_write
from ..spatial.frame import GridInCrs
from ..styles.canvas import Look, Place, present
from ..styles.qml import Style
from ..support.gdal_calls import (
    checked,
    close,
    gdal_callback,
    gdal_failures,
    read_averaged,
    wkt,
    write_window,
)
from ..support.package import VERSION
from ..support.text import quoted, rounded, tr
from ..support.units import (
    CELL_AREAS_KEY,
    CELL_SIZE_KEY,
    CRS_KEY,
    FORMAT_KEY,
    FORMAT_VERSION,
    METHOD_KEY,
    PARAMETERS_KEY,
    UNITS_KEY,
    VERSION_KEY,
)
from .destinations import stage_file
from .overviews import Overviews
from .read_back import check_raster
from .stored_styles import store_style

# Out of reach of any density, signed or not, and exact in single precision too.
NODATA = float(np.finfo(np.float32).min)
# SAGA grids take no other value, and it is short in text formats.
_OTHER_FORMATS_NODATA = -99999.0
_TILE = 256
MAX_CELLS = Grid.most_cells
"""The limit for a format that is made whole in memory."""
# QGIS draws a raster of this many cells in well under a second, with no overviews.
_CELLS_DRAWN_AT_ONCE = 4_000_000
# Compression saves about what the overviews take. A small file may be far under the estimate.
_BYTES_IN_CELL, _BYTES_WORTH_A_CHECK = 8, 20e6
# For the progress bar, against the time to make and write a cell.
_EMPTY_CELL_COST, _READING_COST = 0.02, 0.12
_GEOTIFF_OPTIONS = [
    "TILED=YES",
    "COMPRESS=DEFLATE",
    "ZLEVEL=1",
    "BIGTIFF=IF_SAFER",
    "INTERLEAVE=BAND",
]
_COG = "COG"
_COG_OPTIONS = ["COMPRESS=DEFLATE", "LEVEL=1", "PREDICTOR=YES", "BIGTIFF=IF_SAFER"]


@dataclass(frozen=True)
class Tiles:
    """Windows of a grid with their values, to be gone through once. The rest has no data."""

    grid: Grid
    filled_cells: int
    each: Callable[[Progress], Iterable[tuple[Window, Floats]]]


@dataclass(frozen=True)
class Band:
    """Values with NaN for no data: whole, in tiles, or from one row up to another.

    A band in tiles is its raster's only one, and lies on their grid in place of the frame's.
    """

    values: Floats | Tiles | Callable[[int, int], Floats]
    description: str
    palette: Sequence[tuple[str, QColor]] = ()
    """The name and colour of each class, for a band of classes."""


@dataclass(frozen=True)
class Layout:
    """Where a raster's cells lie, for one that is not on a grid of our own."""

    placement: tuple[float, ...]
    shape: tuple[int, int]
    crs: QgsCoordinateReferenceSystem


class RasterOutput:
    """A raster destination, checked when it is made and written later."""

    def __init__(self, run: Run, output: Argument, of_classes: bool = False) -> None:
        self._run = run
        self._output = output
        given = {output.name: output.destination()} if output.is_set else {}
        self.path = str(run.algorithm.parameterAsOutputLayer(given, output.name, run.context))
        self._driver, self._type = self._choose_format(self._format_name(given), of_classes)
        self._is_geotiff = self._driver.ShortName in ("GTiff", _COG)
        self._staged = stage_file(run.staging, self.path, is_raster=True)

    @classmethod
    def if_set(cls, run: Run, output: Argument, of_classes: bool = False) -> RasterOutput | None:
        """An optional destination, or None if it is skipped."""
        return cls(run, output, of_classes) if output.is_set else None

    @property
    def most_cells(self) -> int:
        """Another format than GeoTIFF is made whole in memory."""
        return GridOptions.most_cells if self._is_geotiff else MAX_CELLS

    def check_size(self, grid: Grid, filled_cells: float) -> None:
        """Refuse a grid that the format cannot take, or more cells of data than the disk can."""
        if grid.size > self.most_cells:
            cause = tr("a surface of more than {limit} million cells must be a GeoTIFF. Use .tif.")
            raise cannot_write(self.path, cause.format(limit=MAX_CELLS // 10**6))
        copies = 2 if self._driver.ShortName == _COG else 1
        needed = copies * filled_cells * _BYTES_IN_CELL
        free = shutil.disk_usage(self._staged.folder).free
        if needed > max(free, _BYTES_WORTH_A_CHECK):
            cause = tr(
                "it needs about {needed} GB, and the disk has {free} GB free. Choose another "
                "disk, or a cell size that is {factor} times as large."
            )
            factor = math.ceil(10 * math.sqrt(needed / max(free, 1))) / 10
            sizes = {"needed": f"{needed / 1e9:.3g}", "free": f"{free / 1e9:.3g}"}
            raise cannot_write(self.path, cause.format(factor=rounded(factor), **sizes))

    def present(
        self, title: str, style: Style, place: Place = Place.MAIN, heading: str = ""
    ) -> str:
        """Title and style what was written, and return its path for the results.

        A `heading` in the legend tells the first band from any others.
        """
        run = self._run
        present(run, self._output, self.path, title, Look(style, place, heading))
        run.afterwards.append(partial(store_style, self.path, "", style, False, run.notices))
        return self.path

    def write(
        self,
        bands: Sequence[Band],
        frame: GridInCrs | Layout,
        units: str,
        progress: Progress,
    ) -> None:
        """Write the bands, recording the method, its units and its parameters."""
        is_geotiff, of_classes = self._is_geotiff, self._type == gdal.GDT_Byte
        nodata = NODATA if is_geotiff else _OTHER_FORMATS_NODATA
        nodata = NO_CLASS if of_classes else nodata
        filled_cells: list[int | None] = []
        tiles = bands[0].values if isinstance(bands[0].values, Tiles) else None
        grid = tiles.grid if tiles else None
        layout = frame if isinstance(frame, Layout) else layout_of(frame, grid)
        self._layout = layout
        is_large = is_geotiff and grid is not None and grid.size > _CELLS_DRAWN_AT_ONCE
        # Empty cells are not made, but they are read back.
        filled = 1.0 if tiles is None else tiles.filled_cells / tiles.grid.size
        share = (filled + _EMPTY_CELL_COST) / (filled + _EMPTY_CELL_COST + _READING_COST)
        writing, reading = progress.part(0.0, share), progress.part(share, 1.0)
        with gdal_failures(self._failure, progress):
            dataset = self._create(layout, len(bands), is_large)
            try:
                dataset.SetMetadata(self._metadata(frame, layout, units))
                for (number, band), part in writing.each(list(enumerate(bands, start=1))):
                    _describe_band(dataset.GetRasterBand(number), band, units, nodata)
                    overviews = Overviews(dataset, nodata) if is_large else None
                    target = dataset.GetRasterBand(number)
                    filled_cells.append(_write_band(target, band, nodata, overviews, part))
                if self._driver.ShortName != "GTiff":
                    self._copy_to_format(dataset, writing)
            finally:
                # A traceback would otherwise hold the file open.
                close(dataset)
                dataset = None
        self._plain_geotiff.unlink(missing_ok=True)
        if of_classes and not is_geotiff:
            # A format for pictures may be lossy.
            filled_cells = [None] * len(bands)
        check_raster(self._staged, filled_cells, nodata, reading)
        progress(1.0)

    def preview(
        self, longer_side: int
    ) -> tuple[Floats, QgsRectangle, QgsCoordinateReferenceSystem]:
        """The first band as it was written, averaged down to this size; its extent; and its CRS."""
        (rows, columns), (west, width, _, north, _, height) = (
            self._layout.shape,
            self._layout.placement,
        )
        step = max(max(rows, columns) / longer_side, 1.0)
        with gdal_failures(self._failure, self._run.progress()):
            dataset = checked(gdal.Open(str(self._staged.path)))
            try:
                values = read_averaged(
                    dataset.GetRasterBand(1), math.ceil(rows / step), math.ceil(columns / step)
                )
            finally:
                close(dataset)
                dataset = None
        extent = QgsRectangle(west, north + rows * height, west + columns * width, north)
        return values, extent, self._layout.crs

    @property
    def _plain_geotiff(self) -> Path:
        """What a Cloud Optimized GeoTIFF is copied from, since it cannot be written in tiles."""
        return self._staged.folder / f"plain-{self._staged.path.stem}.tif"

    def _create(self, layout: Layout, band_count: int, is_large: bool) -> gdal.Dataset:
        """The staged GeoTIFF; or for another format, a dataset to copy from."""
        rows, columns = layout.shape
        size = columns, rows, band_count, self._type
        if self._is_geotiff:
            path = self._plain_geotiff if self._driver.ShortName == _COG else self._staged.path
            options = [*_GEOTIFF_OPTIONS, f"PREDICTOR={1 if self._type == gdal.GDT_Byte else 3}"]
            options += [f"NUM_THREADS={WORKERS}"] * is_large
            dataset = checked(gdal.GetDriverByName("GTiff").Create(str(path), *size, options))
        else:
            dataset = checked(gdal.GetDriverByName("MEM").Create("", *size))
        dataset.SetGeoTransform(layout.placement)
        if layout.crs.isValid():
            dataset.SetProjection(wkt(layout.crs))
        return dataset

    def _copy_to_format(self, dataset: gdal.Dataset, progress: Progress) -> None:
        options = []
        if self._driver.ShortName == _COG:
            resampling = "NEAREST" if self._type == gdal.GDT_Byte else "AVERAGE"
            options = [*_COG_OPTIONS, f"RESAMPLING={resampling}", f"NUM_THREADS={WORKERS}"]
        path, callback = str(self._staged.path), gdal_callback(progress)
        close(checked(self._driver.CreateCopy(path, dataset, options=options, callback=callback)))

    def _failure(self, cause: str) -> Exception:
        # If the disk is full, the system's own words say so best.
        self._staged.check_room()
        return cannot_write(self.path, cause.replace(str(self._staged.path), self.path))

    def _format_name(self, given: dict[str, object]) -> str:
        """GDAL's name for the format. QGIS 4 passes it apart, as two formats share .tif."""
        ask = getattr(self._run.algorithm, "parameterAsOutputRasterFormat", None)
        if ask is not None and (name := ask(given, self._output.name, self._run.context)):
            return str(name)
        extension = Path(self.path).suffix.lstrip(".")
        if extension.lower() in ("", "tif", "tiff"):
            return "GTiff"
        return str(QgsRasterFileWriter.driverForExtension(extension))

    def _choose_format(self, name: str, of_classes: bool) -> tuple[gdal.Driver, int]:
        extension = Path(self.path).suffix.lstrip(".") or "tif"
        driver = gdal.GetDriverByName(name)
        abilities = driver.GetMetadata() if driver and name != "VRT" else {}
        writable = "DCAP_CREATE" in abilities or "DCAP_CREATECOPY" in abilities
        # A driver that lists no types takes them all.
        types = abilities.get("DMD_CREATIONDATATYPES", "Byte Float64") if writable else ""
        if ("Byte" if of_classes else "Float") not in types:
            cause = tr("the format {extension} cannot hold a surface. Use .tif.")
            raise cannot_write(self.path, cause.format(extension=quoted("." + extension)))
        if of_classes:
            return driver, gdal.GDT_Byte
        if "Float64" in types.split():
            return driver, gdal.GDT_Float64
        message = tr("The format {extension} keeps about 7 digits. Use .tif for exact totals.")
        self._run.notices.warn(
            "single-precision", message.format(extension=quoted("." + extension))
        )
        return driver, gdal.GDT_Float32

    def _metadata(self, frame: GridInCrs | Layout, layout: Layout, units: str) -> dict[str, str]:
        metadata = {
            FORMAT_KEY: FORMAT_VERSION,
            VERSION_KEY: VERSION,
            METHOD_KEY: self._run.algorithm.name(),
            UNITS_KEY: units,
            PARAMETERS_KEY: json.dumps(self._run.settings()),
        }
        if isinstance(frame, GridInCrs):
            metadata[CELL_SIZE_KEY], metadata[CRS_KEY] = repr(layout.placement[1]), wkt(frame.crs)
            metadata[CELL_AREAS_KEY] = "map" if frame.uneven_areas is None else "ground"
        return metadata


def layout_of(frame: GridInCrs, grid: Grid | None = None) -> Layout:
    """Where the frame's cells lie, or those of another grid in its CRS."""
    grid = grid or frame.grid
    return Layout(grid.geotransform, grid.shape, frame.crs)


def _describe_band(target: gdal.Band, band: Band, units: str, nodata: float) -> None:
    target.SetDescription(band.description)
    target.SetUnitType(units)
    target.SetNoDataValue(nodata)
    if band.palette:
        colours = gdal.ColorTable()
        for value, (_, colour) in enumerate(band.palette):
            colours.SetColorEntry(value, colour.getRgb())
        target.SetColorTable(colours)
    else:
        # Or QGIS would add "(Gray)" to the band's name.
        target.SetColorInterpretation(gdal.GCI_Undefined)


def _write_band(
    target: gdal.Band, band: Band, nodata: float, overviews: Overviews | None, progress: Progress
) -> int:
    """Returns the number of cells that hold data."""
    filled = 0
    for window, values in _windows(band, target.YSize, target.XSize, progress):
        stored = np.where(np.isnan(values), nodata, values)
        filled += int(np.count_nonzero(stored != nodata))
        write_window(target, window.left, window.top, stored)
        if overviews:
            overviews.add(target, window, values)
    if overviews:
        overviews.finish(target)
    return filled


def _windows(
    band: Band, rows: int, columns: int, progress: Progress
) -> Iterator[tuple[Window, Floats]]:
    values = band.values
    if isinstance(values, Tiles):
        yield from values.each(progress)
        return
    for row in range(0, rows, _TILE):
        progress(row / rows)
        stop = min(row + _TILE, rows)
        strip = values(row, stop) if callable(values) else values[row:stop]
        yield Window.of_rows(row, stop, (rows, columns)), strip
