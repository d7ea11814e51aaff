"""The choice of a grid: what the caller asks for, and the defaults for the rest."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from numbers import Real
from typing import Any, NamedTuple

import numpy as np

from ..geometry import Zones, metres_in_unit
from ..support import Floats, InputError, Notices, Parameter, Quantity, Wording
from .allocation import check_on_grid
from .coverage import cover
from .grid import USUAL_CELLS, Grid, GridTooLarge, default_cell_size, round_up
from .tiles import WideGrid, cell_sizes_for_tiles, interpolated

# The most cells by default under a raster of weights, whose detail is worth a few seconds.
CELLS_FOR_WEIGHTS = 1_500_000
# A cell follows the pixels if it is no larger than one of them rounded up to the next round size.
_FOLLOWS = 1.5

Origin = tuple[float, float]


class Resolution(NamedTuple):
    """The side of a layer's usual pixel, or the cell size that its shapes need, in map units.

    `origin` is a corner of the pixels, if they are squares along the map's axes.
    """

    side: float
    label: str
    origin: Origin | None = None


@dataclass(frozen=True, eq=False)
class GroundGrid:
    """A grid and its cells' square metres: one number if the CRS is true to area, or one each."""

    grid: Grid
    metres_per_unit: float
    cell_areas: Floats | float

    @property
    def uneven_areas(self) -> Floats | None:
        """The cells' areas if they differ, as weights that keep an even density even."""
        return self.cell_areas if isinstance(self.cell_areas, np.ndarray) else None

    def uneven_areas_on(self, grid: Grid) -> Floats | None:
        """The same under another grid's cells, as if those were of this one's size."""
        areas = self.uneven_areas
        return None if areas is None else interpolated(areas, self.grid, grid)

    def cell_areas_on(self, grid: Grid) -> Floats | float:
        """The square metres of another grid's cells."""
        uneven = self.uneven_areas_on(grid)
        areas = self.cell_areas if uneven is None else uneven
        return areas * (grid.cell_size / self.grid.cell_size) ** 2

    def areas_of(self, zones: Zones) -> Floats:
        """The zones' square metres."""
        if self.uneven_areas is None:
            return zones.areas() * self.metres_per_unit**2
        return cover(zones, self.grid).integrate(self.uneven_areas, len(zones))


@dataclass(frozen=True)
class GridOptions:
    """What is asked of a grid, and what is known of its CRS. Lengths are in map units.

    grid: the very grid, if it is given.
    cell_size, origin: the size of the cells and a corner of one, if they are given.
    cell_areas: takes a grid to its cells' square metres, where the CRS may not be true to area.
    most_cells, check_room: the limit of the outputs; and a check that raises if they could not
        store a grid with so many cells of data.
    """

    grid: Grid | None = None
    cell_size: float | None = None
    origin: Origin = (0.0, 0.0)
    metres_per_unit: float = 1.0
    cell_areas: Callable[[Grid], Floats | float] | None = None
    most_cells: int = WideGrid.most_cells
    check_room: Callable[[Grid, float], None] | None = None

    @classmethod
    def of(cls, given: object, crs: Any) -> GridOptions:
        """From a public function's `grid`, which is a Grid, a cell size or None."""
        if isinstance(given, GridOptions):
            return given
        metres = metres_in_unit(crs)
        if given is None or isinstance(given, Grid):
            return cls(given, metres_per_unit=metres)
        if isinstance(given, Real) and not isinstance(given, bool):
            return cls(cell_size=float(given), metres_per_unit=metres)
        raise InputError(
            "`grid` must be a cell size or a Grid, such as Grid.covering(zones, cell_size)."
        )

    @property
    def is_free(self) -> bool:
        """Whether the cell size is left to the defaults."""
        return self.grid is None and self.cell_size is None

    def on_ground(self, grid: Grid) -> GroundGrid:
        """The grid with its cells' areas."""
        on_map = grid.cell_size**2 * self.metres_per_unit**2
        areas = on_map if self.cell_areas is None else self.cell_areas(grid)
        return GroundGrid(grid, self.metres_per_unit, areas)

    def covering(
        self,
        land: Zones,
        notices: Notices,
        default_size: float | None = None,
        default_origin: Origin = (0.0, 0.0),
        kind: type[Grid] = Grid,
    ) -> Grid:
        """The grid over these zones. With no default size either, small zones get several cells."""
        if self.grid is not None:
            check_on_grid(land, self.grid)
            return self.grid
        size, origin, metres = self.cell_size, self.origin, self.metres_per_unit
        if size is None:
            size, origin = default_size or default_cell_size(land, metres), default_origin
        try:
            grid = kind.covering(land, size, origin)
        except GridTooLarge as error:
            raise _too_large(error, size, metres) from error
        message = Wording(
            "The grid has {columns} by {rows} cells of {size} m.",
            columns=grid.columns,
            rows=grid.rows,
            size=_rounded(size * metres),
        )
        notices.inform("grid-size", message)
        return grid

    def following(
        self,
        land: Zones,
        rasters: Sequence[Resolution],
        notices: Notices,
        most_cells: int = USUAL_CELLS,
        most_for_weights: int = CELLS_FOR_WEIGHTS,
    ) -> Grid:
        """As `covering`. A cell size that is free follows the finest pixels if it can."""
        metres, origin = self.metres_per_unit, (0.0, 0.0)
        size = default_cell_size(land, metres, most_cells)
        if rasters and self.is_free:
            finest = min(default_cell_size(land, metres, most_for_weights, np.zeros(1)), size)
            size, origin = _fitted_to(rasters, metres, finest, size)
        return self.covering(land, notices, size, origin)

    def for_tiles(
        self,
        land: Zones,
        counted: Zones,
        rasters: Sequence[Resolution],
        vectors: Sequence[Resolution],
        notices: Notices,
    ) -> Grid:
        """A grid of any size. If that is free, it follows the layers and the small zones."""
        metres, size, origin = self.metres_per_unit, None, (0.0, 0.0)
        if self.is_free:
            needed = min((each.side for each in vectors), default=math.inf) * metres
            finest, size = cell_sizes_for_tiles(
                land, counted, metres, needed, len(rasters) + len(vectors), self.most_cells
            )
            if rasters:
                size, origin = _fitted_to(rasters, metres, finest, size)
            self.warn_of_lost_detail(land, size, [*rasters, *vectors], notices, WideGrid)
        return self.covering(land, notices, size, origin, WideGrid)

    def warn_of_lost_detail(
        self,
        land: Zones,
        size: float,
        layers: Sequence[Resolution],
        notices: Notices,
        kind: type[Grid] = Grid,
    ) -> None:
        """Name the layers that are much finer than a default cell of this size."""
        metres = self.metres_per_unit
        for layer in layers if self.is_free else ():
            needed = round_up(layer.side * metres)
            if size * metres <= _FOLLOWS * needed:
                continue
            details = {"layer": layer.label, "parameter": Parameter("cell_size")}
            try:
                kind.covering(land, needed / metres)
                message = Wording(
                    "The default cells of {size} m are too coarse for the detail in {layer}, "
                    "because a finer grid would be slow. Set {parameter} to {needed} m to use all "
                    "its detail.",
                    size=_rounded(size * metres),
                    needed=_rounded(needed),
                    **details,
                )
            except GridTooLarge as error:
                message = Wording(
                    "The default cells of {size} m are too coarse for the detail in {layer}, "
                    "because a finer grid would be slow. Set {parameter} to {needed} m, the "
                    "smallest size that the grid's limit allows, to use more of its detail.",
                    size=_rounded(size * metres),
                    needed=_rounded(round_up(error.fitting_size * metres)),
                    **details,
                )
            notices.warn("grid-coarser-than-layer", message)


def _fitted_to(
    rasters: Sequence[Resolution], metres: float, finest: float, coarsest: float
) -> tuple[float, Origin]:
    """A size between these two, and an origin, that suit the finest raster."""
    pixel, _, origin = min(rasters, key=lambda each: each.side)
    if origin is None:
        return min(max(round_up(pixel * metres) / metres, finest), coarsest), (0.0, 0.0)
    # A whole number of pixels, or a whole part of one, so that cells and pixels share edges.
    if pixel < finest:
        # `finest` is itself rounded up, so a pixel that is nearly as large will do.
        return pixel * max(round(finest / pixel), 1), origin
    parts = math.ceil(pixel / coarsest - 1e-9)
    return pixel / (parts if pixel / parts >= finest else max(parts - 1, 1)), origin


def _rounded(length: float) -> Quantity:
    return Quantity(f"{length:.4g}")


def _too_large(error: GridTooLarge, size: float, metres: float) -> InputError:
    return InputError(
        Wording(
            "A cell size of {size} m would make {cells} million cells, and the limit is "
            "{limit} million. A cell size of {fitting} m would fit.",
            size=_as_typed(size * metres),
            cells=_as_typed(float(f"{error.cells / 1e6:.3g}")),
            limit=error.limit // 10**6,
            fitting=_as_typed(round_up(error.fitting_size * metres)),
        )
    )


def _as_typed(number: float) -> str:
    return np.format_float_positional(number, precision=12, fractional=False, trim="-")
