"""The dasymetric estimate of where a count lies: learned weights times a smooth field.

The field never reaches 0, so a zone with a count has some of it in every cell that is not ruled
out. Weights and field are found on coarser patches, and each tile then reads the layers at the
output's cell size. On a very large grid, faint steps can therefore show at small zones' borders.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any, Literal, NamedTuple, overload

import numpy as np
from numpy.typing import ArrayLike

from ..ancillary import (
    AncillaryLayers,
    Covariate,
    GriddedLayers,
    OpenedLayers,
    Raster,
    check_grid_is_given,
    resolutions,
)
from ..geometry import Zones, check_zones, joined
from ..gridding import (
    MAX_CELLS,
    Grid,
    GridOptions,
    Resolution,
    Surface,
    Window,
    default_cell_size,
)
from ..pycnophylaxis import refuse_negative
from ..support import (
    Floats,
    InputError,
    Notice,
    Notices,
    Progress,
    ProgressCallback,
    WarningCallback,
    collected_notices,
)
from .cell_data import GivenWeights
from .effects import Effect
from .estimate import MOST_TOWNS, Estimate
from .findings import Finding, learning_notices
from .patches import first_grid
from .tiling import TiledSurface

# Seconds, for the progress bar. They were measured by the benchmark of a country, and only their
# ratios matter.
_TO_READ_FEATURE, _TO_LAY_FEATURE, _TO_LAY_PIXEL = 1.3e-5, 1.5e-6, 8e-8
_TO_WEIGH_CELL, _TO_WRITE_CELL, _TO_READ_BACK = 4e-8, 9e-8, 2e-8
_TO_SOLVE_CELL, _LONGEST_SOLVE = 4e-6, 8


@dataclass(frozen=True, eq=False)
class Dasymetric:
    """The surface, and what it rests on.

    surface: the counts on the grid.
    weights: (rows, columns) the learned weights times the given ones, with a mean of 1 over the
        zones. They reach a cell beyond the zones, and are NaN further out.
    effects: what was learned of each covariate, in their order.
    has_enough_zones: whether there were enough zones to learn from.
    notices: the assumptions and warnings of the run.

    >>> from isopleth.core import Grid, Zones, dasymetric
    >>> zones = Zones.from_rings([[[(0, 0), (2, 0), (2, 1), (0, 1)]]], [100])
    >>> dasymetric(zones, Grid(0, 1, 1, 1, 2), weights=[[1, 3]]).weights.tolist()
    [[0.5, 1.5]]
    """

    surface: Surface
    weights: Floats
    effects: tuple[Effect, ...]
    has_enough_zones: bool
    findings: tuple[Finding, ...] = field(default=(), repr=False)
    notices: list[Notice] = field(default_factory=list)


class TiledDasymetric(TiledSurface):
    """A dasymetric estimate whose cells are made when they are asked for, a tile at a time.

    grid: the whole grid, which may have up to two billion cells.
    effects, notices: as a `Dasymetric`'s.
    total, zone_totals, max_zone_error: as a `Surface`'s, once `counts` has run to its end. They
        are NaN before it starts.

    A tile comes with its `Grid`, whose `top` and `left` are its first row and column in the whole.
    It reads the ancillary layers as it goes, so it cannot be pickled; what `whole` returns can.

    >>> from isopleth.core import Zones, dasymetric
    >>> zones = Zones.from_rings([[[(0, 0), (3000, 0), (3000, 10), (0, 10)]]], [600])
    >>> tiled = dasymetric(zones, 2, by_tiles=True)
    >>> round(sum(counts.sum() for window, counts in tiled.counts()))
    600
    """

    def __init__(
        self,
        zones: Zones,
        no_data: Zones | None,
        layers: GriddedLayers,
        weights: GivenWeights,
        grid: Grid,
        finest_cell: float,
        stages: Stages,
        most_towns: int = MOST_TOWNS,
    ) -> None:
        """It learns on the layers' grid, and in towns on cells down to `finest_cell`."""
        self.ground, self.remaining = layers.ground, stages.writing
        self.estimate = estimate = Estimate(
            zones=zones,
            no_data=no_data,
            grid=layers.ground.grid,
            covariates=layers.covariates,
            weights=weights,
            finest_cell=finest_cell,
            progress=stages.learning,
            most_towns=most_towns,
        )
        super().__init__(estimate, grid, stages.summing)
        self.effects = estimate.effects
        self.findings = tuple(
            Finding.of(effect, layer, estimate.has_enough_zones)
            for effect, layer in zip(estimate.effects, layers.covariates)
        )
        self.notices = learning_notices(self.findings)

    def counts(self, progress: ProgressCallback | None = None) -> Iterator[tuple[Window, Floats]]:
        """Each tile that zones come near, with its cells' counts; NaN outside the zones."""
        return super().counts(self.remaining if progress is None else Progress(progress))

    def weights(self, progress: ProgressCallback | None = None) -> Iterator[tuple[Window, Floats]]:
        """As `counts`, with the weights per unit of ground area, which have a mean of 1."""
        ground, zones = self.ground, self.estimate.zones
        mean_area = ground.areas_of(zones).sum() * ground.grid.cell_size**2 / zones.areas().sum()
        for window, weights in super().weights(Progress(progress)):
            # Whoever reads weights multiplies them by the cells' areas again.
            uneven = ground.uneven_areas_on(window)
            yield window, weights if uneven is None else weights * mean_area / uneven

    def whole(self, progress: ProgressCallback | None = None) -> Dasymetric:
        """All the tiles put together."""
        grid, report = self.grid, Progress(progress)
        if grid.size > MAX_CELLS:
            raise InputError(f"A grid of {grid.size:,} cells is too large to hold. Use `by_tiles`.")
        counts, weights = np.full((2, *grid.shape), np.nan)
        for raster, tiles in (counts, super().counts), (weights, super().weights):
            for window, values in tiles(report):
                raster[window.place_in(grid)] = values
        surface = Surface(
            grid=Grid(grid.west, grid.north, grid.cell_size, *grid.shape),
            counts=counts,
            zone_totals=self.zone_totals,
            max_zone_error=self.max_zone_error,
            distance=self.distance,
            converged=self.converged,
            small_zones=self.small_zones,
            overlapping_zones=self.overlapping_zones,
            unweighted_zones=self.unweighted_zones,
            land=self.estimate.zones,
        )
        has_enough_zones = self.estimate.has_enough_zones
        return Dasymetric(
            surface, weights, self.effects, has_enough_zones, self.findings, self.notices
        )


@overload
def dasymetric(
    zones: Zones, grid: Any = None, covariates: Any = (), *, by_tiles: Literal[True], **options: Any
) -> TiledDasymetric: ...
@overload
def dasymetric(
    zones: Zones,
    grid: Any = None,
    covariates: Any = (),
    *,
    by_tiles: Literal[False] = False,
    **options: Any,
) -> Dasymetric: ...
def dasymetric(  # type: ignore[misc]
    zones: Zones,
    grid: Grid | GridOptions | float | None = None,
    covariates: Sequence[Covariate] = (),
    *,
    ancillary: AncillaryLayers | None = None,
    weights: Raster | ArrayLike | None = None,
    no_data: Zones | None = None,
    by_tiles: bool = False,
    warn: WarningCallback | None = None,
    progress: ProgressCallback | None = None,
) -> Dasymetric | TiledDasymetric:
    """The dasymetric estimate of each cell's count. Every zone keeps its own.

    zones: polygons with counts that are not negative.
    grid: cells that cover them, or a cell size. By default the cells suit the small zones and
        the ancillary layers.
    covariates: layers on the grid. How density depends on them is learned from the zones' counts,
        and each is trusted as far as they bear it out.
    ancillary: layers to learn from in the same way, each at its own resolution.
    weights: a `Raster`, or (rows, columns), of weights that are taken as given. 0 and NaN are
        uninhabited.
    no_data: further land, whose counts are not known. It stays NaN.
    by_tiles: return a `TiledDasymetric`, for a grid that is too large to hold.
    warn: takes each warning, in place of Python's `warnings.warn`.
    progress: called with the fraction done; returning True raises Cancelled.

    >>> import numpy as np
    >>> from isopleth.core import Covariate, Grid, Zones, dasymetric
    >>> town, country = [(0, 0), (4, 0), (4, 2), (0, 2)], [(4, 0), (9, 0), (9, 2), (4, 2)]
    >>> zones, grid = Zones.from_rings([[town], [country]], [8000, 500]), Grid(0, 2, 1, 2, 9)
    >>> built = np.zeros(grid.shape)
    >>> built[:, [1, 2, 3, 7]] = 0.6, 0.6, 0.6, 0.1
    >>> counts = dasymetric(zones, grid, [Covariate.footprints(built)], warn=len).surface.counts
    >>> round(float(counts[:, 4:].sum())), bool(counts[0, 7] > 5 * counts[0, 8] > 0)
    (500, True)
    """
    check_zones(zones, no_data)
    refuse_negative(zones.values, "count")
    options, report = GridOptions.of(grid, zones.crs), Progress(progress)
    check_grid_is_given(options.grid, weights, covariates)
    report()
    with collected_notices(warn) as notices:
        land = zones if no_data is None else joined(zones, no_data)
        layers = OpenedLayers(ancillary, land, options.metres_per_unit, notices)
        fine, stages = _output_grid(zones, layers, weights, options, report)
        ground = options.on_ground(_learning_grid(zones, land, fine, options))
        layers.read_vectors(stages.reading)
        gridded = GriddedLayers.of(layers, ground, stages.laying, weights, covariates)
        tiled = TiledDasymetric(
            zones, no_data, gridded, gridded.map_weights_on, fine, fine.cell_size, stages
        )
        notices.extend(tiled.notices)
        about_zones = tiled.zone_notices()
        # These name zones by position. An interface takes them from the result, and renames them.
        if not isinstance(warn, Notices):
            notices.extend(about_zones)
    tiled.notices = list(dict.fromkeys([*notices, *about_zones]))
    result = tiled if by_tiles else tiled.whole(stages.writing)
    report(0.0 if by_tiles else 1.0)
    return result


def _output_grid(
    zones: Zones, layers: OpenedLayers, weights: object, options: GridOptions, progress: Progress
) -> tuple[Grid, Stages]:
    """A size that is given is checked before any long work. A default one follows the layers."""
    features, rasters = layers.unread_features, resolutions([weights, *layers.sources], layers.land)
    if options.is_free:
        # Many features mean many cells, so the reading is never most of the run.
        seconds = features * _TO_READ_FEATURE
        share = seconds / (2 + 2.5 * seconds)
        layers.read_vectors(progress.part(0.0, share))
        progress = progress.part(share, 1.0)
    grid = options.for_tiles(
        layers.land, zones, rasters, layers.vector_resolutions(), layers.notices
    )
    cells = min(zones.areas().sum() / grid.cell_size**2, grid.size)
    if options.check_room is not None:
        options.check_room(grid, cells)
    return grid, Stages.of(progress, grid, cells, features, layers.unread_features, rasters)


def _learning_grid(zones: Zones, land: Zones, fine: Grid, options: GridOptions) -> Grid:
    """A grid that is given serves as it is, since arrays may lie on it."""
    if options.grid is not None:
        return fine
    # A default cell may be finer for the layers' sake than the zones have any use for.
    return first_grid(
        zones, fine, default_cell_size(land, options.metres_per_unit) * options.is_free
    )


class Stages(NamedTuple):
    """The stretches of the progress bar, in their order."""

    reading: Progress
    laying: Progress
    learning: Progress
    summing: Progress
    writing: Progress

    @classmethod
    def of(
        cls,
        progress: Progress,
        grid: Grid,
        cells: float,
        features: int,
        unread_features: int,
        rasters: Sequence[Resolution],
    ) -> Stages:
        """Each by the seconds that it is likely to take. The `cells` are those on land."""
        pixels = sum(cells * max(grid.cell_size / each.side, 1) ** 2 for each in rasters)
        laying = features * _TO_LAY_FEATURE + pixels * _TO_LAY_PIXEL
        learning = laying + min(cells * _TO_SOLVE_CELL, _LONGEST_SOLVE)
        summing = laying + cells * _TO_WEIGH_CELL
        writing = summing + cells * _TO_WRITE_CELL + grid.size * _TO_READ_BACK
        seconds = unread_features * _TO_READ_FEATURE, laying, learning, summing, writing
        return cls(*(part for _, part in progress.by_size(seconds, seconds)))
