"""The raster lattice, and the choice of its cell size."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import ClassVar

import numpy as np
from numpy.typing import ArrayLike

from ..geometry import Zones, check_zones
from ..support import Floats, InputError, as_floats

# One raster of this many cells takes 400 MB, and a method holds several.
MAX_CELLS = 50_000_000
# The default cell size gives the land between these numbers of cells, before it is rounded.
# More cells show more detail, and take longer.
USUAL_CELLS = 600_000
_FEWEST_CELLS = 150_000
# Within those limits a small zone gets about three cells each way, so that it can have a slope.
CELLS_IN_SMALL_ZONE = 8
# One zone in a thousand may be smaller, so that a few slivers do not set the size.
_SMALL_ZONE_PERCENTILE = 0.1
# Scattered zones leave most of the grid empty, and empty cells are cheap but not free.
_EMPTY_CELLS_PER_FILLED = 20
# No step is above 1.5, so rounding a size up keeps at least 4/9 of the cells.
_ROUND_SIZES = (1, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10)
# A size that is above a round one by this share is that one, with rounding error.
_ROUNDING = 1e-12
# A factor that takes a round size past itself, but not past the next.
_NUDGE = 1.01


class GridTooLarge(InputError):
    """More cells than the `limit`. `fitting_size` is a round cell size that would fit."""

    def __init__(self, cells: float, fitting_size: float, limit: int = MAX_CELLS) -> None:
        super().__init__(
            f"The grid would have {cells:,.0f} cells, and the limit is {limit:,}. "
            f"A cell size of {fitting_size:g} would fit."
        )
        self.cells = cells
        self.fitting_size = fitting_size
        self.limit = limit

    def __reduce__(self) -> tuple[type[GridTooLarge], tuple[float, float, int]]:
        return GridTooLarge, (self.cells, self.fitting_size, self.limit)


@dataclass(frozen=True)
class Grid:
    """Square cells in the zones' coordinates. Row 0 is the northernmost.

    west, north: the outer corner of the first cell, in coordinate units.
    cell_size: the side of a cell, in the same units.
    rows, columns: the shape of every raster on the grid; at most 50 million cells in all.

    >>> from isopleth.core import Grid
    >>> grid = Grid(west=100, north=50, cell_size=10, rows=2, columns=3)
    >>> grid.shape, grid.size, grid.bounds()
    ((2, 3), 6, (100, 30, 130, 50))
    """

    west: float
    north: float
    cell_size: float
    rows: int
    columns: int
    most_cells: ClassVar[int] = MAX_CELLS

    def __post_init__(self) -> None:
        _check_cell_size(self.cell_size)
        # Python's own integers, whose products cannot overflow.
        object.__setattr__(self, "rows", int(self.rows))
        object.__setattr__(self, "columns", int(self.columns))
        if self.rows < 1 or self.columns < 1:
            raise InputError(f"A grid cannot have {self.rows} rows and {self.columns} columns.")
        if self.size > self.most_cells:
            width, height = self.columns * self.cell_size, self.rows * self.cell_size
            raise _too_large(self.size, width, height, self.most_cells)

    @classmethod
    def covering(
        cls,
        zones: Zones,
        cell_size: float | None = None,
        origin: tuple[float, float] = (0.0, 0.0),
    ) -> Grid:
        """The smallest grid over every zone whose lines lie whole cells from `origin`.

        Both are in coordinate units. With no `cell_size`, takes a round one that gives small zones
        several cells. Too many cells raise an InputError that names a size that would fit.

        >>> from isopleth.core import Grid, Zones
        >>> zones = Zones.from_rings([[[(3, 4), (38, 4), (3, 27)]]], [120])
        >>> Grid.covering(zones, cell_size=10)
        Grid(west=0.0, north=30.0, cell_size=10.0, rows=3, columns=4)
        """
        check_zones(zones)
        size = default_cell_size(zones) if cell_size is None else float(cell_size)
        _check_cell_size(size)
        west, south, east, north = zones.bounds()
        width, height = east - west, north - south
        # Checked in floats first, since a tiny size gives counts that no integer can be made of.
        cells = max(width / size, 1) * max(height / size, 1)
        if cells > cls.most_cells:
            raise _too_large(cells, width, height, cls.most_cells)
        origin_x, origin_y = origin
        left = math.floor((west - origin_x) / size)
        right = math.ceil((east - origin_x) / size)
        bottom = math.floor((south - origin_y) / size)
        top = math.ceil((north - origin_y) / size)
        return cls(origin_x + left * size, origin_y + top * size, size, top - bottom, right - left)

    @property
    def shape(self) -> tuple[int, int]:
        """Rows and columns."""
        return self.rows, self.columns

    @property
    def size(self) -> int:
        """The number of cells."""
        return self.rows * self.columns

    @property
    def geotransform(self) -> tuple[float, float, float, float, float, float]:
        """The placement in GDAL's order. rasterio takes `Affine.from_gdal(*grid.geotransform)`.

        >>> from isopleth.core import Grid
        >>> Grid(100.0, 50.0, 10.0, rows=2, columns=3).geotransform
        (100.0, 10.0, 0.0, 50.0, 0.0, -10.0)
        """
        return self.west, self.cell_size, 0.0, self.north, 0.0, -self.cell_size

    def centres(self) -> tuple[Floats, Floats]:
        """The x and the y of every cell's centre, in coordinate units, each in the grid's shape.

        >>> from isopleth.core import Grid
        >>> x, y = Grid(100, 50, 10, rows=2, columns=3).centres()
        >>> x[0].tolist(), y[:, 0].tolist()
        ([105.0, 115.0, 125.0], [45.0, 35.0])
        """
        x = self.west + (np.arange(self.columns) + 0.5) * self.cell_size
        y = self.north - (np.arange(self.rows) + 0.5) * self.cell_size
        across, down = np.meshgrid(x, y)
        return across, down

    def checked_raster(self, values: ArrayLike, name: str) -> Floats:
        """Values for every cell as an array of floats, with NaN wherever they were masked.

        Any shape but the grid's raises an InputError, which calls the values by `name`.

        >>> import numpy as np
        >>> from isopleth.core import Grid
        >>> weights = np.ma.masked_equal([[3, 255]], 255)
        >>> Grid(0, 1, 1, rows=1, columns=2).checked_raster(weights, "weights").tolist()
        [[3.0, nan]]
        """
        raster = as_floats(values, name)
        if raster.shape != self.shape:
            raise InputError(f"The {name} have shape {raster.shape}, but the grid {self.shape}.")
        return raster

    def bounds(self) -> tuple[float, float, float, float]:
        """West, south, east and north, in coordinate units."""
        south = self.north - self.rows * self.cell_size
        east = self.west + self.columns * self.cell_size
        return self.west, south, east, self.north

    def grown_over(self, bounds: Sequence[float], margin: int) -> tuple[Grid, tuple[slice, slice]]:
        """This grid extended over these bounds and by a margin, and where it lies in that one.

        `bounds` are west, south, east and north. `margin` is a number of cells on every side.

        >>> from isopleth.core import Grid
        >>> grown, (rows, columns) = Grid(0, 20, 10, 2, 2).grown_over((-5, 0, 20, 20), margin=1)
        >>> grown.bounds(), (columns.start, columns.stop)
        ((-20, -10, 30, 30), (2, 4))
        """
        column, row = self.to_cells(np.reshape(bounds, (2, 2)))
        left = margin - min(math.floor(column.min()), 0)
        top = margin - min(math.floor(row.min()), 0)
        rows = top + max(math.ceil(row.max()), self.rows) + margin
        columns = left + max(math.ceil(column.max()), self.columns) + margin
        size = self.cell_size
        grown = Grid(self.west - left * size, self.north + top * size, size, rows, columns)
        return grown, np.s_[top : top + self.rows, left : left + self.columns]

    def to_cells(self, points: ArrayLike) -> tuple[Floats, Floats]:
        """The fractional column and row, each (n,), of (n, 2) points in coordinate units.

        The grid's north-west corner is (0, 0), and the first cell's centre is (0.5, 0.5).

        >>> from isopleth.core import Grid
        >>> column, row = Grid(100, 50, 10, rows=2, columns=3).to_cells([(125, 45)])
        >>> column.tolist(), row.tolist()
        ([2.5], [0.5])
        """
        coordinates = as_floats(points, "points")
        if coordinates.ndim != 2 or coordinates.shape[1] < 2:
            raise InputError(f"The points must have shape (n, 2), not {coordinates.shape}.")
        column = (coordinates[:, 0] - self.west) / self.cell_size
        row = (self.north - coordinates[:, 1]) / self.cell_size
        return column, row

    def to_map(self, column: ArrayLike, row: ArrayLike) -> Floats:
        """The (n, 2) points at n fractional columns and rows: the inverse of `to_cells`.

        >>> from isopleth.core import Grid
        >>> Grid(100, 50, 10, rows=2, columns=3).to_map([2.5], [0.5]).tolist()
        [[125.0, 45.0]]
        """
        x = self.west + as_floats(column, "columns") * self.cell_size
        y = self.north - as_floats(row, "rows") * self.cell_size
        return np.column_stack([x, y])


def default_cell_size(
    zones: Zones,
    metres_per_unit: float = 1.0,
    most_cells: int = USUAL_CELLS,
    details: Floats | None = None,
) -> float:
    """A size in the zones' units, round in metres, that fills at most about `most_cells`.

    `details` are the areas that should get several cells, if not those of the zones.
    """
    areas = zones.areas()
    west, south, east, north = zones.bounds()
    box_area = (east - west) * (north - south)
    land_area = min(areas.sum(), box_area)
    small_area = np.percentile(areas if details is None else details, _SMALL_ZONE_PERCENTILE)
    wanted_cell_area = min(small_area / CELLS_IN_SMALL_ZONE, land_area / _FEWEST_CELLS)
    least_cell_area = max(land_area, box_area / _EMPTY_CELLS_PER_FILLED) / most_cells
    cell_area = max(wanted_cell_area, least_cell_area)
    return round_up(math.sqrt(cell_area) * metres_per_unit) / metres_per_unit


def round_up(size: float) -> float:
    """The first round number that is at least `size`."""
    exponent = math.floor(math.log10(size))
    candidates = (float(f"{digits}e{exponent}") for digits in _ROUND_SIZES)
    return next(candidate for candidate in candidates if candidate >= size * (1 - _ROUNDING))


def _too_large(cells: float, width: float, height: float, limit: int) -> GridTooLarge:
    size = round_up(math.sqrt(width * height / limit))
    # Lining the grid up with its origin can add a cell at each end.
    while (width / size + 2) * (height / size + 2) > limit:
        size = round_up(size * _NUDGE)
    return GridTooLarge(cells, size, limit)


def _check_cell_size(size: float) -> None:
    if not 0 < size < math.inf:
        raise InputError(f"The cell size must be above zero, not {size}.")
