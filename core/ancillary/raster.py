"""A raster at its own resolution, and the way between its pixels and the map's coordinates."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any

import numpy as np

from ..geometry import Bounds, Zones, with_vertices
from ..gridding import Grid, Place, Resolution, interpolated
from ..support import (
    Floats,
    InputError,
    Integers,
    Progress,
    Wording,
    as_floats,
    class_label,
    run_starts,
)
from .data_extent import DataExtent
from .legends import Legend
from .recognition import Clues, recognise

# An outline this near a pixel's edge lies on it, but for the rounding of its coordinates.
_ON_EDGE_PIXELS = 1e-7
_PLACES_MEASURED, _WINDOWS_SAMPLED = 200, 4
_AREA_NODES, _PIXELS_BETWEEN_AREAS, _SEAM_AREAS = 33, 32, 100


class Raster:
    """One band of a raster in the zones' CRS, at any resolution. It is read by window.

    values: a two-dimensional array, or anything that slices like one, such as a memory map. NaN
        and masked values are NoData.
    geotransform: the placement, as six numbers in GDAL's order or as rasterio's `transform`.
    name: what results and messages call it. A name such as "CORINE" helps to recognise a legend.
    class_names: the names of its codes, if it is a map of classes.

    >>> from isopleth.core import Raster
    >>> Raster([[11, 21], [21, 42]], (0, 30, 0, 60, 0, -30), "NLCD").shape
    (2, 2)
    """

    # What a reader of files can tell besides: words from its metadata, its codes' colours, whether
    # it is one band of a colour picture, and how it lies if it has another CRS.
    description = ""
    class_colours: Mapping[float, str] = {}
    has_palette = is_picture = False
    link: Any = None
    # The rows and columns of a window that is quick to read.
    _window_shape = 512, 2048

    def __init__(
        self,
        values: Any,
        geotransform: Sequence[float],
        name: str = "raster",
        class_names: Mapping[float, str] | None = None,
    ) -> None:
        self._values = values if hasattr(values, "shape") else as_floats(values, "values")
        self.shape: tuple[int, int] = tuple(self._values.shape)
        if len(self.shape) != 2:
            raise InputError("A raster is one band, of rows and columns, as from `file.read(1)`.")
        if hasattr(geotransform, "to_gdal"):
            geotransform = geotransform.to_gdal()
        self.geotransform = numbers = tuple(map(float, geotransform))
        # In rasterio's order, the two zeros of a north-up raster come second and fourth.
        if len(numbers) != 6 or numbers[1] == numbers[3] == 0:
            raise InputError(
                "The geotransform must be six numbers in GDAL's order, as from "
                "`transform.to_gdal()`: west, pixel width, 0, north, 0, minus the pixel height."
            )
        self.name, self.label = name, f'"{name}"'
        self.class_names = dict(class_names or {})

    def _read(self, rows: slice, columns: slice) -> Floats:
        """A fresh array of this window, with NaN for NoData."""
        return np.array(as_floats(self._values[rows, columns], "values"))

    def _survey(self, windows: Iterable[Place]) -> float:
        """The highest value in the windows that will be read, and at least 0."""
        return max((np.nan_to_num(self._read(*each)).max() for each in windows), default=0.0)

    def _clues(self) -> Clues:
        """What may tell its legend, beside its codes."""
        names, colours = (
            {class_label(float(code)): text for code, text in each.items()}
            for each in (self.class_names, self.class_colours)
        )
        return Clues(f"{self.name} {self.description}", names, colours)

    def _has_known_codes(self, windows: Sequence[Place]) -> bool:
        """Whether it holds the codes of a known land cover, going by a few of these windows."""
        codes = np.zeros(0)
        for window in windows[:: len(windows) // _WINDOWS_SAMPLED + 1]:
            values = self._read(*window).ravel()
            values = values[~np.isnan(values)]
            if (values % 1).any():
                return False
            codes = np.union1d(codes, values[run_starts(values)])
        return recognise(codes.tolist(), Legend.RECOGNISE, self._clues()).has_known_codes

    def _areas(self, rows: slice, columns: slice, metres_per_unit: float = 1.0) -> Floats | float:
        """The square metres of the pixels in this window, or anything that broadcasts to them."""
        _, width, row_skew, _, column_skew, height = self.geotransform
        return abs(width * height - row_skew * column_skew) * metres_per_unit**2

    def _pixels_under(self, zones: Zones) -> int:
        """About how many of its pixels these zones on the map cover."""
        side = PixelSpace(self, zones).pixel_side()
        return min(int(zones.areas().sum() / side**2), math.prod(self.shape)) if side else 0

    def _windows(self, progress: Progress) -> Iterator[Place]:
        """Windows that cover it once."""
        (rows, columns), (height, width) = self.shape, self._window_shape
        for top in range(0, rows, height):
            for left in range(0, columns, width):
                progress((top + min(height, rows - top) * left / columns) / rows)
                yield slice(top, min(top + height, rows)), slice(left, min(left + width, columns))

    def _data_extent(self, progress: Progress) -> DataExtent:
        """Where it has data, which must be somewhere."""
        extent = DataExtent.of(self._read, self.shape, self._windows(progress))
        if extent is None:
            raise InputError(Wording("Every pixel of {layer} is NoData.", layer=self.label))
        return extent


class SameCrs:
    """The link from the map to a raster in the same CRS. A link to another has the same members."""

    is_identity = True

    def zones(self, zones: Zones, progress: Progress) -> tuple[Zones | None, Integers]:
        """Those of the zones that have a place in the raster's CRS, and their indices."""
        return zones, np.arange(len(zones))

    def to_raster(self, points: Floats) -> Floats:
        """(n, 2) points of the map in the raster's CRS, with NaN where they have no place."""
        return points

    def to_map(self, points: Floats) -> Floats:
        """The inverse of `to_raster`."""
        return points


class PixelSpace:
    """Pixel coordinates: x counts the raster's columns, and y is minus its rows."""

    def __init__(self, raster: Raster, land: Zones) -> None:
        """Pixels are measured where they lie under this land."""
        west, width, row_skew, north, column_skew, height = raster.geotransform
        self._origin = np.array([west, north])
        self._axes = np.array([[width, column_skew], [-row_skew, -height]])
        self._link: SameCrs = raster.link or SameCrs()
        self._land, self._shape, self._label = land, raster.shape, raster.label
        self.is_aligned = not row_skew and not column_skew and self._link.is_identity
        """Whether the raster's rows and columns run along the map's axes."""

    def resolution(self) -> Resolution:
        """The side is 0 if no pixel has a place under the land."""
        width, height = np.abs(np.diag(self._axes)).tolist()
        if self.is_aligned and math.isclose(width, height, rel_tol=1e-6):
            return Resolution(width, self._label, (float(self._origin[0]), float(self._origin[1])))
        return Resolution(self.pixel_side(), self._label)

    def zones(self, zones: Zones, progress: Progress) -> tuple[Zones | None, Integers]:
        """Those of the zones that have a place in the raster's CRS, and their indices."""
        placed, kept = self._link.zones(zones, progress)
        if placed is None:
            return None, kept
        vertices = self._from_raster_crs(placed.vertices)
        on_edges = np.round(vertices)
        vertices = np.where(np.abs(vertices - on_edges) < _ON_EDGE_PIXELS, on_edges, vertices)
        return with_vertices(placed, vertices, is_mirrored=np.linalg.det(self._axes) < 0), kept

    def under(self, bounds: Bounds) -> Place:
        """Rows and columns that hold all the pixels under these bounds on the map."""
        west, south, east, north = bounds
        across, down = np.linspace((west, south), (east, north), _AREA_NODES).T
        points = self._link.to_raster(np.stack(np.meshgrid(across, down), axis=-1).reshape(-1, 2))
        mesh = (self._from_raster_crs(points)[:, ::-1] * [-1, 1]).reshape(len(down), -1, 2)
        low, high = np.zeros(2), np.array(self._shape)
        if np.isfinite(mesh).all():
            # A step of the mesh to spare. Across a seam, or round a pole, that is everything.
            steps = np.max([np.abs(np.diff(mesh, axis=n)).max(axis=(0, 1)) for n in (0, 1)], axis=0)
            spare = 1 + steps * (not self.is_aligned)
            low = np.floor(mesh.min(axis=(0, 1)) - spare).clip(0, self._shape)
            high = np.ceil(mesh.max(axis=(0, 1)) + spare).clip(0, self._shape)
        return slice(int(low[0]), int(high[0])), slice(int(low[1]), int(high[1]))

    def locate(self, points: Floats) -> Floats:
        """(n, 2) pixel coordinates on the map, with NaN for those that have no place there."""
        return self._link.to_map(self._origin + points @ self._axes)

    def pixel_sides(self) -> Floats:
        """The lengths of a pixel's two sides in map units, as (places, 2), over the zones."""
        vertices = self._land.vertices
        places = vertices[:: max(len(vertices) // _PLACES_MEASURED, 1)]
        start = self._from_raster_crs(self._link.to_raster(places))
        start = start[np.isfinite(start).all(axis=1)]
        # A short step each way, of which the shorter cannot have crossed a projection's seam.
        step, here = 1e-3, self.locate(start)
        lengths = [
            np.fmin(
                *(np.hypot(*(self.locate(start + way * axis) - here).T) for way in (step, -step))
            )
            for axis in np.eye(2)
        ]
        sides = np.column_stack(lengths) / step
        return sides[(np.nan_to_num(sides) > 0).all(axis=1)]

    def pixel_side(self) -> float:
        """The side of a square as large as the usual pixel there; 0 if none has a place."""
        sides = self.pixel_sides()
        return float(np.sqrt(np.median(sides.prod(axis=1)))) if len(sides) else 0.0

    def pixel_areas(self, rows: slice, columns: slice) -> Floats:
        """The area of each pixel in a window, in map units. NaN where it has no place."""
        # At fixed nodes, so that a pixel has the same area in any window.
        stride = min(_PIXELS_BETWEEN_AREAS, max(min(self._shape) // _AREA_NODES, 1))
        nodes = [
            np.arange(each.start - each.start % stride, each.stop + stride - 1, stride)
            for each in (rows, columns)
        ]
        row, column = np.meshgrid(*nodes, indexing="ij")
        centres, step = np.column_stack([column.ravel() + 0.5, -row.ravel() - 0.5]), 1e-3
        here = self.locate(centres)
        across, down = ((self.locate(centres + step * axis) - here) / step for axis in np.eye(2))
        areas = np.abs(across[:, 0] * down[:, 1] - across[:, 1] * down[:, 0]).reshape(row.shape)
        if not (areas > 0).any():
            return np.full((1, 1), np.nan)
        # Beyond the globe, and on a projection's seam, the usual one must do.
        usual = np.median(areas[areas > 0])
        areas = np.where((areas > 0) & (areas < _SEAM_AREAS * usual), areas, usual)
        mesh = Grid(
            column[0, 0] + 0.5 - stride / 2, stride / 2 - row[0, 0] - 0.5, stride, *row.shape
        )
        window = Grid(
            columns.start, -rows.start, 1, rows.stop - rows.start, columns.stop - columns.start
        )
        return interpolated(areas, mesh, window)

    def _from_raster_crs(self, points: Floats) -> Floats:
        return (points - self._origin) @ np.linalg.inv(self._axes)


def resolutions(rasters: Iterable[object], land: Zones) -> list[Resolution]:
    """Of those of these that are rasters, and have a place under the land."""
    spaces = (PixelSpace(each, land) for each in rasters if isinstance(each, Raster))
    return [each for each in map(PixelSpace.resolution, spaces) if each.side]
