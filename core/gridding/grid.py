"""The raster lattice, and the choice of its cell size."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from ..geometry import Zones
from ..support import Floats, InputError, as_floats

MAX_CELLS = 50_000_000
USUAL_CELLS = 600_000
_FEWEST_CELLS = 150_000
CELLS_IN_SMALL_ZONE = 8
_SMALL_ZONE_PERCENTILE = 0.1
# Scattered zones leave most of the grid empty, and empty cells are cheap but not free.
_EMPTY_CELLS_PER_FILLED = 20
_ROUND_SIZES = (1, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10)


class GridTooLarge(InputError):
    """More than MAX_CELLS cells. `fitting_size` is a round cell size that would fit."""

    def __init__(self, cells: float, fitting_size: float) -> None:
        super().__init__(
            f"The grid would have {cells:,.0f} cells, and the limit is {MAX_CELLS:,}. "
            f"A cell size of {fitting_size:g} would fit."
        )
        self.cells = cells
        self.fitting_size = fitting_size

    def __reduce__(self) -> tuple[type[GridTooLarge], tuple[float, float]]:
        return GridTooLarge, (self.cells, self.fitting_size)


@dataclass(frozen=True)
class Grid:
    """Square cells in the zones' coordinates. Row 0 is the northernmost."""

    west: float
    north: float
    cell_size: float
    rows: int
    columns: int

    def __post_init__(self) -> None:
        _check_cell_size(self.cell_size)
        # Python's own integers, whose products cannot overflow.
        object.__setattr__(self, "rows", int(self.rows))
        object.__setattr__(self, "columns", int(self.columns))
        if self.rows < 1 or self.columns < 1:
            raise InputError(f"A grid cannot have {self.rows} rows and {self.columns} columns.")
        if self.size > MAX_CELLS:
            width, height = self.columns * self.cell_size, self.rows * self.cell_size
            raise GridTooLarge(self.size, _fitting_size(width, height))

    @classmethod
    def covering(
        cls,
        zones: Zones,
        cell_size: float | None = None,
        origin: tuple[float, float] = (0.0, 0.0),
    ) -> Grid:
        """The smallest grid over every zone whose lines lie whole cells from `origin`.

        With no `cell_size`, takes a round one that gives small zones several cells.
        """
        size = default_cell_size(zones) if cell_size is None else float(cell_size)
        _check_cell_size(size)
        west, south, east, north = zones.bounds()
        cells = max((east - west) / size, 1) * max((north - south) / size, 1)
        if cells > MAX_CELLS:
            raise GridTooLarge(cells, _fitting_size(east - west, north - south))
        left = math.floor((west - origin[0]) / size)
        top = math.ceil((north - origin[1]) / size)
        columns = math.ceil((east - origin[0]) / size) - left
        rows = top - math.floor((south - origin[1]) / size)
        return cls(origin[0] + left * size, origin[1] + top * size, size, rows, columns)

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
        """The placement in GDAL's order. rasterio takes `Affine.from_gdal(*grid.geotransform)`."""
        return self.west, self.cell_size, 0.0, self.north, 0.0, -self.cell_size

    def centres(self) -> tuple[Floats, Floats]:
        """The x and the y of every cell's centre, each in the grid's shape."""
        x = self.west + (np.arange(self.columns) + 0.5) * self.cell_size
        y = self.north - (np.arange(self.rows) + 0.5) * self.cell_size
        across, down = np.meshgrid(x, y)
        return across, down

    def checked_raster(self, values: ArrayLike, name: str) -> Floats:
        """Values for every cell as an array of floats, with NaN wherever they were masked."""
        raster = as_floats(values, name)
        if raster.shape != self.shape:
            raise InputError(f"The {name} have shape {raster.shape}, but the grid {self.shape}.")
        return raster

    def bounds(self) -> tuple[float, float, float, float]:
        """West, south, east and north."""
        south = self.north - self.rows * self.cell_size
        return self.west, south, self.west + self.columns * self.cell_size, self.north

    def grown_over(self, bounds: Sequence[float], margin: int) -> tuple[Grid, tuple[slice, slice]]:
        """This grid extended over these bounds and by a margin, and where it lies in that one."""
        column, row = self.to_cells(np.reshape(bounds, (2, 2)))
        left, top = (margin - min(math.floor(axis.min()), 0) for axis in (column, row))
        rows = top + max(math.ceil(row.max()), self.rows) + margin
        columns = left + max(math.ceil(column.max()), self.columns) + margin
        size = self.cell_size
        grown = Grid(self.west - left * size, self.north + top * size, size, rows, columns)
        return grown, np.s_[top : top + self.rows, left : left + self.columns]

    def to_cells(self, points: Floats) -> tuple[Floats, Floats]:
        """Fractional column and row of (n, 2) points; the north-west corner is (0, 0)."""
        column = (points[:, 0] - self.west) / self.cell_size
        return column, (self.north - points[:, 1]) / self.cell_size

    def to_map(self, column: Floats, row: Floats) -> Floats:
        """The inverse of `to_cells`."""
        return np.column_stack(
            [self.west + column * self.cell_size, self.north - row * self.cell_size]
        )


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
    box = (east - west) * (north - south)
    filled = min(areas.sum(), box)
    wanted = (
        np.percentile(areas if details is None else details, _SMALL_ZONE_PERCENTILE)
        / CELLS_IN_SMALL_ZONE
    )
    smallest = max(filled, box / _EMPTY_CELLS_PER_FILLED) / most_cells
    cell_area = max(min(wanted, filled / _FEWEST_CELLS), smallest)
    return round_up(math.sqrt(cell_area) * metres_per_unit) / metres_per_unit


def round_up(size: float) -> float:
    """The first round number that is at least `size`."""
    exponent = math.floor(math.log10(size))
    candidates = (float(f"{digits}e{exponent}") for digits in _ROUND_SIZES)
    return next(candidate for candidate in candidates if candidate >= size * (1 - 1e-12))


def _fitting_size(width: float, height: float) -> float:
    size = round_up(math.sqrt(width * height / MAX_CELLS))
    while (width / size + 2) * (height / size + 2) > MAX_CELLS:
        size = round_up(size * 1.01)
    return size


def _check_cell_size(size: float) -> None:
    if not 0 < size < math.inf:
        raise InputError(f"The cell size must be above zero, not {size}.")
