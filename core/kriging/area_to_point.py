"""Area-to-point kriging of counts and of means."""

from __future__ import annotations

import math
from dataclasses import dataclass, field, replace
from enum import IntEnum

import numpy as np
from numpy.typing import ArrayLike

from ..geometry import Points, Zones, check_zones
from ..gridding import Allocation, Grid, Surface, allocate, assemble_surface, level_surface
from ..pycnophylaxis import (
    Boundary,
    Shares,
    checked_ceiling,
    checked_maximum,
    note_levels_kept_from_negative,
    refuse_negative,
    shares_under,
    shore_cells,
)
from ..support import (
    Floats,
    InputError,
    Mask,
    Notice,
    Notices,
    Progress,
    ProgressCallback,
    Wording,
    checked_option,
    divide,
    sum_by,
)
from .analysis import Analysis, Diagnostics, check_point_count, check_size
from .areal_data import ArealData
from .fitting import GivenParameters, is_skewed
from .log_scale import LogScale, lognormal_deviations
from .notices import explain_points, explain_variogram, warn_of_skewness
from .point_data import KnownCells, known_cells
from .supports import NO_SUPPORT
from .uncertainty import Uncertainty, kriging_uncertainty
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

    surface: the count in each cell; and from means, its level, which all below are then of.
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
    points: Points | None = None,
    weights: Floats | None = None,
    coast: Mask | None = None,
    means: bool = False,
    maximum: ArrayLike | None = None,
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
    points: exact data, each of which fixes its cell. Their values are counts per squared coordinate
        unit, or levels with `means`. A cell with several takes their mean. Those outside the zones,
        and densities in cells of weight 0, are left out with a warning.
    weights: an array of the grid's shape, the paper's sampling function; NaN is 0. What is kriged
        is then the density over the weight. They are multiplied by any `cell_areas`.
    coast: in place of `boundary`, a mask of the grid's shape. The data of 0 lie only beside the
        marked cells.
    means: the values are averages. The surface's `levels` is then kriged, and its mean over each
        zone, weighted by `weights`, is the zone's value. The variogram, `deviations`, `diagnostics`
        and `simulations` are of that level. On the linear scale it may be negative if any datum is.
    maximum: what no cell of the surface or of a simulation exceeds. That is a count per cell, as
        one number or an array of the grid's shape; or with `means`, one level. Zones that cannot
        fit raise an InputError.

    >>> from isopleth.core import Grid, Zones, area_to_point_kriging
    >>> west = [(0, 0), (2, 0), (2, 1), (0, 1)]
    >>> east = [(2, 0), (4, 0), (4, 1), (2, 1)]
    >>> zones = Zones.from_rings([[west], [east]], [60, 20])
    >>> kriged = area_to_point_kriging(zones, Grid.covering(zones, 1))
    >>> kriged.surface.counts.round().tolist()
    [[32.0, 28.0, 12.0, 8.0]]
    >>> kriged.variogram.model.name
    'DE_WIJS'

    With a density that is known in the first cell:

    >>> from isopleth.core import Points
    >>> known = Points([(0.5, 0.5)], [40])
    >>> kriged = area_to_point_kriging(zones, Grid.covering(zones, 1), points=known)
    >>> kriged.surface.counts[0, :2].round().tolist()
    [40.0, 20.0]
    """
    check_zones(zones, no_data)
    check_size(len(zones), grid)
    _check_realisations(realisations, grid)
    boundary = checked_option(Boundary, boundary)
    is_logarithmic = checked_option(Scale, scale) == Scale.LOGARITHMIC
    signed = _is_signed(zones, points, is_logarithmic, allow_negative, means)
    cell_area = grid.cell_size**2
    areas = np.broadcast_to(cell_area, grid.shape)
    weights = None if weights is None else grid.checked_raster(weights, "weights")
    if cell_areas is not None:
        areas = grid.checked_raster(cell_areas, "cell areas")
        weights = areas / cell_area * (1.0 if weights is None else weights)
    given = GivenParameters(model, range, sill, nugget, are_levels=means).checked()
    per_value = 1.0 if means else cell_area
    to_cell_values = 1.0 if is_logarithmic else per_value
    given_in_cells = given.in_cells(grid.cell_size, to_cell_values)

    report, notices = Progress(progress), Notices()
    allocation = allocate(zones, grid, weights, no_data)
    variable = _Variable.of(allocation, zones.values, means, maximum, report.part(0.0, 0.0))
    if not allocation.labelled.weights.any():
        if with_uncertainty or realisations or points is not None:
            raise InputError(Wording("No zone holds a cell's centre. Use a smaller cell size."))
        surface = variable.surface(zones.values[allocation.labelled.zones])
        flat = Variogram(Model.DE_WIJS, 0.0, grid.cell_size)
        return Kriged(surface, flat, None, None, None, notices=surface.notices)
    known = KnownCells.none()
    if points is not None:
        limits = (-np.inf if signed else 0.0), variable.limit
        to_counts = None if means else areas
        known = known_cells(points, allocation, to_counts, variable.shares, limits, notices)
        check_point_count(len(zones), len(known.values))
    shore = shore_cells(allocation, boundary, coast)
    areal = ArealData(allocation, variable.shares, shore, signed, known)

    # The surface, its uncertainty and each realisation have equal parts of the progress bar.
    stage_count = 1 + with_uncertainty + realisations

    def stage(number: int) -> Progress:
        return report.part(number / stage_count, (number + 1) / stage_count)

    kind = LogScale if is_logarithmic else LinearScale
    kriging = kind(areal, replace(given_in_cells, kappa=areal.kappa()), stage(0).part(0.0, 0.7))
    predicted = kriging.predict(stage(0).part(0.7, 1.0))
    surface = variable.surface(predicted)

    deviations = diagnostics = simulations = None
    if with_uncertainty:
        deviations, found = _deviations(
            kriging, areal, variable, predicted, weights, signed, stage(1)
        )
        diagnostics = _diagnostics(kriging, areal, found, grid.cell_size, per_value)
    if realisations:
        simulations = np.empty((realisations, *grid.shape))
        generator = np.random.default_rng(seed)
        for number, raster in enumerate(simulations, start=1 + with_uncertainty):
            raster[:] = variable.raster(kriging.simulate(generator, stage(number)))
    report(1.0)
    variogram = kriging.system.variogram.scaled(grid.cell_size, 1 / to_cell_values)
    is_too_skewed = not is_logarithmic and is_skewed(areal.zone_means)
    notices.extend(surface.notices)
    if means and not signed and not is_logarithmic:
        note_levels_kept_from_negative(notices, zones.values, predicted)
    if is_too_skewed:
        warn_of_skewness(notices, means)
    if points is not None:
        explain_points(notices, len(known.values), areal.fits_points)
    explain_variogram(notices, given, variogram)
    return Kriged(
        surface, variogram, deviations, diagnostics, simulations, is_too_skewed, list(notices)
    )


def _is_signed(
    zones: Zones, points: Points | None, is_logarithmic: bool, allow_negative: bool, means: bool
) -> bool:
    """Whether the surface may go below zero. If not, no zone's value may either."""
    if points is not None and not isinstance(points, Points):
        raise InputError(f"The points must be Points, not a {type(points).__name__}.")
    if is_logarithmic:
        refuse_negative(zones.values, "value", " Signed data needs the linear scale.")
        return False
    if means:
        return allow_negative or any(each.values.min() < 0 for each in (zones, points) if each)
    if not allow_negative:
        refuse_negative(zones.values, "value", " Pass allow_negative for signed data.")
    return allow_negative


@dataclass(frozen=True)
class _Variable:
    """The zones' counts or means on the grid, and the way back to them from the kriged field.

    limit: the most that a cell of the result may hold.
    """

    allocation: Allocation
    values: Floats
    are_means: bool
    shares: Shares
    limit: Floats | float = math.inf

    @classmethod
    def of(
        cls,
        allocation: Allocation,
        values: Floats,
        are_means: bool,
        maximum: ArrayLike | None,
        progress: Progress,
    ) -> _Variable:
        totals = allocation.totals_of_means(values) if are_means else values
        if maximum is None:
            return cls(allocation, values, are_means, Shares(*allocation.share(totals)))
        if are_means:
            ceiling = checked_ceiling(maximum, values)
            return cls(
                allocation, values, True, Shares(*allocation.share(totals), ceiling), ceiling
            )
        capacities = checked_maximum(maximum, allocation.grid)
        shares = shares_under(allocation, values, capacities, progress)
        return cls(allocation, values, False, shares, capacities)

    def surface(self, field: Floats) -> Surface:
        """With this field on the labelled cells."""
        if self.are_means:
            return level_surface(self.allocation, self.values, field)
        counts = self.allocation.labelled.weights * field
        surface = assemble_surface(self.allocation, self.values, counts, self.shares.deposited)
        # Multiplying by a weight can put a full cell a last digit above its capacity.
        np.minimum(surface.counts, self.limit, out=surface.counts)
        return surface

    def raster(self, field: Floats) -> Floats:
        """That surface's counts, or its levels."""
        surface = self.surface(field)
        return surface.counts if surface.levels is None else surface.levels

    def bound_deviations(self, deviations: Floats, field: Floats) -> None:
        """Lower a raster of standard deviations to what values from 0 to the limit can have.

        In a zone that is filled to the share p of its limit, the mean variance is at most p(1 - p)
        of the limit's square (Bhatia and Davis, 2000). So a full zone has none.
        """
        np.minimum(deviations, self.limit / 2, out=deviations)
        labelled, count = self.allocation.labelled, len(self.values)
        cells, zones = labelled.indices, labelled.zones
        limits = np.broadcast_to(self.limit, deviations.shape).ravel()[cells]
        room = labelled.weights * limits if self.are_means else limits * (labelled.weights > 0)
        capacities = sum_by(zones, room, count)
        filled = divide(sum_by(zones, labelled.weights * field, count), capacities).clip(max=1)
        variances = divide(np.nan_to_num(deviations.ravel()[cells]), limits) ** 2
        allowed = divide(capacities * filled * (1 - filled), sum_by(zones, room * variances, count))
        deviations.ravel()[cells] *= np.sqrt(allowed.clip(max=1))[zones]


class LinearScale:
    """The zones' densities, kriged as they are. It has the methods of `LogScale`."""

    def __init__(self, areal: ArealData, given: GivenParameters, progress: Progress) -> None:
        self._areal = areal
        self.analysis = Analysis(areal.supports_to_fit(), areal.data, None, progress)
        variogram = self.analysis.fitted(given)
        whole = Analysis(areal.supports, areal.data, None, progress)
        self.system, self._field = whole.solve(variogram, progress.part(0.2, 1.0))

    def predict(self, progress: Progress) -> Floats:
        """The field on the labelled cells."""
        return self._areal.field(self._field, progress)

    def simulate(self, generator: np.random.Generator, progress: Progress) -> Floats:
        """The field on the labelled cells in one simulation."""
        simulated = self.system.simulate(self._areal.data, generator, progress.part(0.0, 0.6))
        return self._areal.field(simulated, progress.part(0.6, 1.0))


def _check_realisations(realisations: int, grid: Grid) -> None:
    if not 0 <= realisations * grid.size <= MAX_SIMULATED_CELLS:
        raise InputError(
            Wording(
                "On this grid, the number of simulations must be from 0 to {limit}, not {count}. A "
                "larger cell size allows more.",
                limit=MAX_SIMULATED_CELLS // grid.size,
                count=realisations,
            )
        )


def _deviations(
    kriging: LinearScale | LogScale,
    areal: ArealData,
    variable: _Variable,
    field: Floats,
    weights: Floats | None,
    signed: bool,
    progress: Progress,
) -> tuple[Floats, Uncertainty]:
    """The raster of the result's standard deviations, and the uncertainty of the kriged field."""
    allocation = variable.allocation
    labelled, shape = allocation.labelled, allocation.grid.shape
    cells = np.flatnonzero(allocation.occupied())
    targets, owners = areal.targets(cells)
    found = kriging_uncertainty(kriging.system, kriging.analysis.data, targets, owners, progress)
    cell_weights = np.ones(shape) if weights is None else np.nan_to_num(weights)
    cell_weights.ravel()[labelled.indices] = labelled.weights
    at_cells, totals = cell_weights.ravel()[cells], areal.totals_of(owners)
    deviations = np.full(shape, np.nan)
    if isinstance(kriging, LogScale):
        if variable.are_means:
            values, most = variable.raster(field), divide(totals, at_cells, np.inf)
            most[owners == NO_SUPPORT] = np.inf
        else:
            # The count of a zone that holds no cell's centre is certain: it stays where it is.
            no_deposits = np.zeros(len(variable.shares.deposited))
            values, most = allocation.raster(labelled.weights * field, no_deposits), totals
        at_cells = lognormal_deviations(values.ravel()[cells], found.cell_variances, most)
        deviations.ravel()[cells] = at_cells
    else:
        factors = 1.0 if variable.are_means else at_cells
        deviations.ravel()[cells] = np.sqrt(found.cell_variances) * factors
    if not signed and variable.shares.ceilings is not None:
        variable.bound_deviations(deviations, field)
    # The variance is 0 there but for rounding, which a square root magnifies.
    deviations.ravel()[labelled.indices[areal.known.positions]] = 0.0
    return deviations, found


def _diagnostics(
    kriging: LinearScale | LogScale,
    areal: ArealData,
    uncertainty: Uncertainty,
    cell_size: float,
    per_value: float,
) -> Diagnostics:
    """In the user's values, of which the field is `per_value` times."""
    is_logarithmic = isinstance(kriging, LogScale)
    factor, shift = (1.0, math.log(per_value)) if is_logarithmic else (1 / per_value, 0.0)
    variogram = kriging.system.variogram
    found = kriging.analysis.diagnostics(variogram, areal.zones, uncertainty, cell_size, factor)

    def of_supports(chosen: slice) -> Diagnostics:
        return replace(
            found,
            observed=found.observed[chosen] - shift,
            left_out=found.left_out[chosen] - shift,
            left_out_deviations=found.left_out_deviations[chosen],
        )

    of_points = of_supports(slice(len(areal.zones), None)).cross_validation()
    return replace(of_supports(slice(len(areal.zones))), of_points=of_points)
