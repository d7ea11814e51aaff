"""Area-to-point kriging of counts."""

from __future__ import annotations

import math
from dataclasses import dataclass, field, replace
from enum import IntEnum

import numpy as np

from ..geometry import Zones, check_zones
from ..gridding import Allocation, Grid, Surface, allocate, assemble_surface
from ..pycnophylaxis import Boundary, refuse_negative
from ..support import (
    Floats,
    InputError,
    Notice,
    Notices,
    Parameter,
    Progress,
    ProgressCallback,
    Wording,
    checked_option,
)
from .analysis import Analysis, Diagnostics, check_size
from .areal_data import ArealData
from .fitting import GivenParameters, is_skewed
from .log_scale import LogScale, lognormal_deviations
from .notices import explain_variogram
from .uncertainty import kriging_uncertainty
from .variogram import Model, Variogram

# Every realisation is held at once, and this many cells take 800 MB.
MAX_SIMULATED_CELLS = 100_000_000


class Scale(IntEnum):
    """What is kriged.

    LINEAR: the density, as in the paper. Its errors are taken to be alike in town and country.
    LOGARITHMIC: the density's logarithm. The surface is positive, and its errors grow with it.
    """

    LINEAR = 0
    LOGARITHMIC = 1


@dataclass(frozen=True, eq=False)
class Kriged:
    """What `area_to_point_kriging` returns. Whatever was not asked for is None.

    surface: the count in each cell.
    variogram: of the count per squared coordinate unit, by distance in those coordinates. On the
        logarithmic scale it is of that density's natural logarithm, and so are the diagnostics.
    deviations: the standard deviation of each cell's count, (rows, columns), NaN outside the zones.
    diagnostics: how well the variogram fits.
    simulations: counts that keep every zone's total, of shape (realisations, rows, columns).
    is_too_skewed: whether the scale is linear, and the densities too skewed for its deviations.
    notices: the assumptions and warnings of the run, with those of its surface.
    """

    surface: Surface
    variogram: Variogram
    deviations: Floats | None
    diagnostics: Diagnostics | None
    simulations: Floats | None
    is_too_skewed: bool = False
    notices: list[Notice] = field(default_factory=list)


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
    scale: Scale = Scale.LINEAR,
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
    scale: LOGARITHMIC suits populations, and takes no negative values. The variogram is then of the
        density's natural logarithm, and a zero boundary is a twentieth of the nearest zone's.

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
    check_zones(zones, no_data)
    check_size(len(zones), grid)
    _check_realisations(realisations, grid)
    boundary = checked_option(Boundary, boundary)
    is_logarithmic = checked_option(Scale, scale) == Scale.LOGARITHMIC
    if is_logarithmic:
        refuse_negative(zones.values, "value", " Signed data needs the linear scale.")
    elif not allow_negative:
        refuse_negative(zones.values, "value", " Pass allow_negative for signed data.")
    cell_area = grid.cell_size**2
    relative_areas = None
    if cell_areas is not None:
        relative_areas = grid.checked_raster(cell_areas, "cell areas") / cell_area
    given = GivenParameters(model, range, sill, nugget).checked()
    to_cell_values = 1.0 if is_logarithmic else cell_area
    given_in_cells = given.in_cells(grid.cell_size, to_cell_values)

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

    kind = LogScale if is_logarithmic else LinearScale
    kriging = kind(areal, given_in_cells, stage(0).part(0.0, 0.7))
    counts = kriging.counts(stage(0).part(0.7, 1.0))
    surface = assemble_surface(allocation, zones.values, counts, areal.deposited)

    deviations = diagnostics = simulations = None
    if with_uncertainty:
        # The count of a zone that holds no cell's centre has no uncertainty: it stays where it is.
        smooth = allocation.raster(counts, np.zeros(len(areal.deposited)))
        deviations, diagnostics = _assess(kriging, areal, smooth, grid, relative_areas, stage(1))
    if realisations:
        simulations = np.empty((realisations, *grid.shape))
        generator = np.random.default_rng(seed)
        for number, raster in enumerate(simulations, start=1 + with_uncertainty):
            simulated = kriging.simulate(generator, stage(number))
            raster[:] = allocation.raster(simulated, areal.deposited)
    report(1.0)
    variogram = kriging.system.variogram.scaled(grid.cell_size, 1 / to_cell_values)
    is_too_skewed = not is_logarithmic and is_skewed(areal.data[: len(areal.zones)])
    notices = _notices(surface, given, variogram, is_too_skewed)
    return Kriged(surface, variogram, deviations, diagnostics, simulations, is_too_skewed, notices)


def _notices(
    surface: Surface, given: GivenParameters, variogram: Variogram, is_too_skewed: bool
) -> list[Notice]:
    notices = Notices()
    notices.extend(surface.notices)
    if is_too_skewed:
        message = Wording(
            "These densities are too skewed for the linear scale's intervals. Its standard "
            "deviation and simulations are too narrow in dense places, and too wide elsewhere. "
            "For counts that are not negative, set {parameter} to logarithmic.",
            parameter=Parameter("scale"),
        )
        notices.warn("skewed-densities", message)
    explain_variogram(notices, given, variogram)
    return list(notices)


class LinearScale:
    """The zones' densities, kriged as they are. It has the methods of `LogScale`."""

    def __init__(self, areal: ArealData, given: GivenParameters, progress: Progress) -> None:
        self._areal = areal
        self.analysis = Analysis(areal.supports, areal.data, None, progress)
        variogram = self.analysis.fitted(given)
        self.system, self._field = self.analysis.solve(variogram, progress.part(0.2, 1.0))

    def counts(self, progress: Progress) -> Floats:
        """The labelled cells' counts."""
        return self._areal.counts(self._field, progress)

    def simulate(self, generator: np.random.Generator, progress: Progress) -> Floats:
        """The labelled cells' counts in one simulation."""
        simulated = self.system.simulate(self._areal.data, generator, progress.part(0.0, 0.6))
        return self._areal.counts(simulated, progress.part(0.6, 1.0))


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
    return Kriged(surface, flat, None, None, None, notices=surface.notices)


def _assess(
    kriging: LinearScale | LogScale,
    areal: ArealData,
    smooth_counts: Floats,
    grid: Grid,
    relative_areas: Floats | None,
    progress: Progress,
) -> tuple[Floats, Diagnostics]:
    """The raster of the counts' standard deviations, and the diagnostics."""
    system, analysis = kriging.system, kriging.analysis
    cells = np.flatnonzero(~np.isnan(smooth_counts))
    targets, owners = areal.targets(cells)
    uncertainty = kriging_uncertainty(system, analysis.data, targets, owners, progress)
    variances = uncertainty.cell_variances
    deviations = np.full(grid.shape, np.nan)
    if isinstance(kriging, LogScale):
        counts = smooth_counts.ravel()[cells]
        deviations.ravel()[cells] = lognormal_deviations(counts, variances, areal.totals_of(owners))
        found = analysis.diagnostics(system.variogram, areal.zones, uncertainty, grid.cell_size, 1)
        per_cell = math.log(grid.cell_size**2)
        return deviations, replace(
            found, observed=found.observed - per_cell, left_out=found.left_out - per_cell
        )
    deviations.ravel()[cells] = np.sqrt(variances)
    if relative_areas is not None:
        deviations *= relative_areas
    to_density = 1 / grid.cell_size**2
    return deviations, analysis.diagnostics(
        system.variogram, areal.zones, uncertainty, grid.cell_size, to_density
    )
