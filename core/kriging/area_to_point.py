"""Area-to-point kriging of counts."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..geometry import Zones
from ..gridding import Allocation, Grid, Surface, allocate, assemble_surface
from ..pycnophylaxis import Boundary, refuse_negative
from ..support import Floats, InputError, Progress, ProgressCallback, Wording, checked_option
from .analysis import Analysis, Diagnostics, check_size
from .areal_data import ArealData
from .fitting import GivenParameters
from .uncertainty import kriging_uncertainty
from .variogram import Model, Variogram

# Every realisation is held at once, and this many cells take 800 MB.
MAX_SIMULATED_CELLS = 100_000_000


@dataclass(frozen=True, eq=False)
class Kriged:
    """What `area_to_point_kriging` returns. The last three are None unless they were asked for.

    surface: the count in each cell.
    variogram: of the count per squared coordinate unit, by distance in those coordinates.
    deviations: the standard deviation of each cell's count, (rows, columns), NaN outside the zones.
    diagnostics: how well the variogram fits.
    simulations: counts that keep every zone's total, of shape (realisations, rows, columns).
    """

    surface: Surface
    variogram: Variogram
    deviations: Floats | None
    diagnostics: Diagnostics | None
    simulations: Floats | None


def area_to_point_kriging(
    zones: Zones,
    grid: Grid,
    *,
    model: Model = Model.AUTOMATIC,
    range: float | None = None,
    sill: float | None = None,
    nugget: float = 0.0,
    boundary: Boundary = Boundary.ZERO_GRADIENT,
    allow_negative: bool = False,
    with_uncertainty: bool = False,
    realisations: int = 0,
    seed: int = 0,
    cell_areas: Floats | None = None,
    progress: ProgressCallback | None = None,
    no_data: Zones | None = None,
) -> Kriged:
    """The kriged surface that adds up to each zone's value, with its variogram, as a `Kriged`.

    E.-H. Yoo, P. C. Kyriakidis and W. Tobler (2010), Reconstructing population density surfaces
    from areal data, Geographical Analysis 42, 78-98: equation 5.

    zones: polygons whose values are counts.
    grid: cells that cover the zones, in the same coordinates.
    model, range, sill, nugget: as in `Variogram`, for the count per squared coordinate unit by
        distance in coordinate units. A model, range or sill that is not given is fitted. De Wijs's
        model takes no range: its kappa comes from the smallest zone.
    boundary: ZERO_DENSITY adds a datum of 0 in every outside cell beside the zones.
    allow_negative: if false, the smoothest change that keeps the totals lifts the surface to 0.
    with_uncertainty: also work out `deviations` and `diagnostics`.
    realisations, seed: how many `simulations` to draw, and the seed of their random numbers.
    cell_areas: each cell's true area in squared coordinate units, as (rows, columns), if the map
        is not true to area.
    progress: called with the fraction done; returning True raises Cancelled.
    no_data: further land, whose counts are not known. It stays NaN, but is no shore.

    >>> from isopleth.core import Grid, Zones, area_to_point_kriging
    >>> west = [(0, 0), (2, 0), (2, 1), (0, 1)]
    >>> east = [(2, 0), (4, 0), (4, 1), (2, 1)]
    >>> zones = Zones.from_rings([[west], [east]], [60, 20])
    >>> kriged = area_to_point_kriging(zones, Grid.covering(zones, 1))
    >>> kriged.surface.counts.round().tolist()
    [[32.0, 28.0, 12.0, 8.0]]
    >>> kriged.variogram.model.name
    'DE_WIJS'
    """
    check_size(len(zones), grid)
    _check_realisations(realisations, grid)
    if not allow_negative:
        refuse_negative(zones.values, "value", " Pass allow_negative for signed data.")
    boundary = checked_option(Boundary, boundary)
    cell_area = grid.cell_size**2
    relative_areas = None
    if cell_areas is not None:
        relative_areas = grid.checked_raster(cell_areas, "cell areas") / cell_area
    given = GivenParameters(model, range, sill, nugget).checked()
    given_in_cells = given.in_cells(grid.cell_size, cell_area)

    allocation = allocate(zones, grid, relative_areas, no_data)
    if not len(allocation.labelled.indices):
        if with_uncertainty or realisations:
            raise InputError(Wording("No zone holds a cell's centre. Use a smaller cell size."))
        return _without_kriging(allocation, zones.values)
    areal = ArealData(allocation, zones.values, boundary, allow_negative)

    # The surface, its uncertainty and each realisation have equal parts of the progress bar.
    report = Progress(progress)
    stage_count = 1 + with_uncertainty + realisations

    def stage(number: int) -> Progress:
        return report.part(number / stage_count, (number + 1) / stage_count)

    analysis = Analysis(areal.supports, areal.data, None, given_in_cells, stage(0).part(0.0, 0.7))
    counts = areal.counts(analysis.field, stage(0).part(0.7, 1.0))
    surface = assemble_surface(allocation, zones.values, counts, areal.deposited)

    deviations = diagnostics = simulations = None
    if with_uncertainty:
        deviations, diagnostics = _assess(analysis, areal, surface, stage(1))
        if relative_areas is not None:
            deviations *= relative_areas
    if realisations:
        simulations = np.empty((realisations, *grid.shape))
        generator = np.random.default_rng(seed)
        for number, raster in enumerate(simulations, start=1 + with_uncertainty):
            field = analysis.system.simulate(areal.data, generator, stage(number).part(0.0, 0.6))
            simulated = areal.counts(field, stage(number).part(0.6, 1.0))
            raster[:] = allocation.raster(simulated, areal.deposited)
    report(1.0)
    variogram = analysis.variogram.scaled(grid.cell_size, 1 / cell_area)
    return Kriged(surface, variogram, deviations, diagnostics, simulations)


def _check_realisations(realisations: int, grid: Grid) -> None:
    if not 0 <= realisations * grid.size <= MAX_SIMULATED_CELLS:
        raise InputError(
            Wording(
                "This grid takes from 0 to {limit} simulations, not {count}.",
                limit=MAX_SIMULATED_CELLS // grid.size,
                count=realisations,
            )
        )


def _without_kriging(allocation: Allocation, values: Floats) -> Kriged:
    """The result when no zone holds a cell's centre, and every count stays where its zone is."""
    surface = assemble_surface(allocation, values, *allocation.even_amounts(values))
    flat = Variogram(Model.DE_WIJS, 0.0, allocation.grid.cell_size)
    return Kriged(surface, flat, None, None, None)


def _assess(
    analysis: Analysis, areal: ArealData, surface: Surface, progress: Progress
) -> tuple[Floats, Diagnostics]:
    """The raster of standard deviations for cells of the grid's own area, and the diagnostics."""
    grid = surface.grid
    cells = np.flatnonzero(~np.isnan(surface.counts))
    targets, owners = areal.targets(cells)
    uncertainty = kriging_uncertainty(analysis.system, areal.data, targets, owners, progress)
    deviations = np.full(grid.shape, np.nan)
    deviations.ravel()[cells] = np.sqrt(uncertainty.cell_variances)
    to_density = 1 / grid.cell_size**2
    return deviations, analysis.diagnostics(areal.zones, uncertainty, grid.cell_size, to_density)
