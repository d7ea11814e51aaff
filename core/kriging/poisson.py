"""Poisson kriging of rates.

Supports are weighted by population, and each zone's datum has the error variance
mean rate / population.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, field

import numpy as np
from numpy.typing import ArrayLike

from ..geometry import Zones, check_zones
from ..gridding import Allocation, Grid, Surface, allocate, assemble_surface
from ..pycnophylaxis import Smoother, checked_denominator, refuse_negative
from ..support import (
    Floats,
    InputError,
    Integers,
    Progress,
    ProgressCallback,
    Wording,
    divide,
    special,
    sum_by,
)
from .analysis import Analysis, Diagnostics, check_size
from .fitting import GivenParameters
from .likelihood import Plausible, plausible_variograms, typical_of
from .noisy_uncertainty import noisy_uncertainty
from .preconditioner import NoisyInverses
from .system import SLACK
from .supports import NO_SUPPORT, Supports
from .uncertainty import can_be_exact, kriging_uncertainty
from .variogram import Model, Variogram

# A zone whose estimate is near zero may well have more risk than that, and so more noise.
_LEAST_RELATIVE_RISK = 0.3
# Over the overall rate: a smaller deviation is none.
_ROUNDING = 1e-12


@dataclass(frozen=True, eq=False)
class Risk:
    """What `poisson_kriging` returns: the risk behind noisy rates, in cases per person at risk.

    risk: in each cell, as (rows, columns). It is never negative, and NaN outside the zones.
    deviations: the standard deviation of that risk, likewise.
    zone_risks: each zone's mean risk, weighted by where its people live, of shape (zones,).
    zone_deviations: their standard deviations; NaN for a zone with nobody at risk.
    population: where the people at risk were taken to live.
    variogram: of the risk, by distance in the zones' coordinates. If any of it was fitted, it is
        typical of the several that were averaged.
    diagnostics: how well that variogram fits.
    overall_rate: all the cases over all the people.
    exceedance: the probability that each cell's risk is above that rate, in the shape of `risk`.
    zone_exceedances: the same for each zone; NaN for one with nobody at risk.
    varies: whether the rates differ by more than chance would make them, at about the 5% level.
    """

    risk: Floats
    deviations: Floats
    zone_risks: Floats
    zone_deviations: Floats
    population: Surface
    variogram: Variogram
    diagnostics: Diagnostics
    # The first release had the seven fields above.
    overall_rate: float = math.nan
    exceedance: Floats = field(default_factory=lambda: np.zeros((0, 0)))
    zone_exceedances: Floats = field(default_factory=lambda: np.zeros(0))
    varies: bool = True


def poisson_kriging(
    zones: Zones,
    grid: Grid,
    population: ArrayLike,
    *,
    model: Model = Model.AUTOMATIC,
    range: float | None = None,
    sill: float | None = None,
    nugget: float = 0.0,
    weights: Floats | None = None,
    smooth_population: bool | None = None,
    progress: ProgressCallback | None = None,
) -> Risk:
    """The risk in each cell and each zone, with its standard deviation, as a `Risk`.

    This is the area-to-point kriging of Yoo, Kyriakidis and Tobler (2010), equation 5, with an
    error on each zone's rate. The rate of few people is unsure, and is drawn towards its
    neighbours', so the risk does not reproduce the cases.

    zones: polygons whose values are their numbers of cases.
    grid: cells that cover the zones, in the same coordinates.
    population: the number at risk in each zone, of shape (zones,). Expected numbers of cases
        serve too, and the risk is then relative to what was expected.
    model, range, sill, nugget: as in `Variogram`, for the rate by distance in coordinate units.
        The model is exponential unless given. The result is averaged over the ranges and sills
        that are not given, by their likelihood.
    weights: an array of the grid's shape, in proportion to which people live within each zone.
    smooth_population: follow the pycnophylactic surface too. By default, if there are no weights.
    progress: called with the fraction done; returning True raises Cancelled.

    One case among 10 people is weak evidence against 100 among 10,000 next door:

    >>> from isopleth.core import Grid, Model, Zones, poisson_kriging
    >>> west = [(0, 0), (2, 0), (2, 1), (0, 1)]
    >>> east = [(2, 0), (4, 0), (4, 1), (2, 1)]
    >>> cases = Zones.from_rings([[west], [east]], [1, 100])
    >>> grid = Grid.covering(cases, 1)
    >>> found = poisson_kriging(cases, grid, [10, 10_000], model=Model.SPHERICAL, sill=1e-4)
    >>> found.zone_risks.round(3).tolist()
    [0.019, 0.01]
    """
    check_zones(zones)
    check_size(len(zones), grid)
    refuse_negative(zones.values, "value")
    at_risk = checked_denominator(zones, population)
    if not zones.values.any():
        raise InputError(Wording("There are no cases, so there is no risk to map."))
    given = GivenParameters(model, range, sill, nugget).checked()
    given_in_cells = given.in_cells(grid.cell_size, 1.0)
    if smooth_population is None:
        smooth_population = weights is None
    report = Progress(progress)

    allocation = allocate(zones, grid, weights)
    people = _place_people(allocation, at_risk, smooth_population, report.part(0.0, 0.2))
    cells = np.append(allocation.labelled.indices, allocation.deposits.indices)
    cell_zones = np.append(allocation.labelled.zones, allocation.deposits.zones)
    peopled = np.flatnonzero(at_risk > 0)
    support_of_zone = np.full(len(zones), NO_SUPPORT)
    support_of_zone[peopled] = np.arange(len(peopled))
    owners = support_of_zone[cell_zones]
    kept = owners != NO_SUPPORT
    supports = Supports.of(
        owners[kept], cells[kept], np.append(*people)[kept], grid.shape, len(peopled)
    )

    rates = zones.values[peopled] / at_risk[peopled]
    overall_rate = float(zones.values.sum() / at_risk.sum())
    noise = overall_rate / at_risk[peopled]
    zone_width = math.sqrt(np.median(zones.areas()[peopled])) / grid.cell_size
    plausible = plausible_variograms(
        supports, rates, noise, zone_width, given_in_cells, report.part(0.2, 0.4)
    )
    analysis = Analysis(supports, rates, noise, report)
    targets, first_listed = np.unique(cells, return_index=True)
    mixture = _Mixture(analysis, plausible, supports, targets, report.part(0.4, 0.7))
    assessing = report.part(0.7, 1.0)
    if mixture.only_system and can_be_exact(len(supports), len(targets)):
        uncertainty = kriging_uncertainty(
            mixture.only_system, rates, targets, owners[first_listed], assessing
        )
    else:
        true_noise = noise if mixture.only_system else mixture.poisson_noise(noise, overall_rate)
        uncertainty = noisy_uncertainty(
            supports, mixture.variograms, rates, noise, true_noise, targets, assessing
        )

    # Where no zone has more cases than people, the risk is a share of them.
    highest = 1.0 if rates.max() <= 1 else np.inf
    risk = _raster(grid, targets, mixture.in_cells.mean(axis=0).clip(0, highest))
    cell_variances = uncertainty.cell_variances + mixture.in_cells.var(axis=0)
    deviations = _raster(grid, targets, np.sqrt(cell_variances))
    # A zone with nobody at risk has no support, and keeps the plain mean of its cells.
    zone_risks = _zone_means(cell_zones, risk.ravel()[cells], len(zones))
    zone_risks[peopled] = supports.weights @ risk.ravel()
    zone_deviations = np.full(len(zones), np.nan)
    zone_deviations[peopled] = np.sqrt(uncertainty.zone_variances + mixture.in_zones.var(axis=0))
    typical = typical_of(mixture.variograms)
    diagnostics = analysis.diagnostics(typical, peopled, uncertainty, grid.cell_size, 1.0)
    report(1.0)
    return Risk(
        risk=risk,
        deviations=deviations,
        zone_risks=zone_risks,
        zone_deviations=zone_deviations,
        population=assemble_surface(allocation, at_risk, *people),
        variogram=typical.scaled(grid.cell_size, 1.0),
        diagnostics=diagnostics,
        overall_rate=overall_rate,
        exceedance=_chance_above(overall_rate, risk, deviations),
        zone_exceedances=_chance_above(overall_rate, zone_risks, zone_deviations),
        varies=plausible.varies,
    )


class _Mixture:
    """The kriged risk under each plausible variogram, which has a row in each array.

    `only_system` is None unless the whole variogram was given.
    """

    def __init__(
        self,
        analysis: Analysis,
        plausible: Plausible,
        supports: Supports,
        cells: Integers,
        progress: Progress,
    ) -> None:
        self.variograms: list[Variogram] = []
        in_cells, in_zones = [], []
        typical, inverses = typical_of(plausible.variograms), None
        if typical.model != Model.GAUSSIAN:
            inverses = NoisyInverses(supports, typical, SLACK, progress)
        for variogram, part in progress.each(plausible.variograms):
            system, field = analysis.solve(variogram, part, inverses)
            self.variograms.append(system.variogram)
            in_cells.append(field.ravel()[cells])
            in_zones.append(supports.weights @ field.ravel())
        self.only_system = system if len(self.variograms) == 1 else None
        self.in_cells = np.array(in_cells)
        self.in_zones = np.array(in_zones)

    def poisson_noise(self, noise: Floats, overall_rate: float) -> Floats:
        """The rates' variances at the zones' own risks: twice the risk is twice as noisy."""
        relative_risks = self.in_zones.mean(axis=0) / overall_rate
        return noise * relative_risks.clip(min=_LEAST_RELATIVE_RISK)


def _chance_above(rate: float, risks: Floats, deviations: Floats) -> Floats:
    """By the normal distribution; NaN where there is no deviation."""
    return special.ndtr((risks - rate) / np.maximum(deviations, _ROUNDING * rate))


def _place_people(
    allocation: Allocation, at_risk: Floats, smooth: bool, progress: Progress
) -> tuple[Floats, Floats]:
    """The people at risk in the labelled cells, and in the deposits."""
    if not smooth:
        return allocation.even_amounts(at_risk)
    people = Smoother.plain(allocation).distribute(allocation, at_risk, progress)
    return people.labelled, people.deposited


def _raster(grid: Grid, cells: Integers, values: Floats) -> Floats:
    """These values in these flat cells, and NaN in the others."""
    raster = np.full(grid.shape, np.nan)
    raster.ravel()[cells] = values
    return raster


def _zone_means(cell_zones: Integers, values: Floats, zone_count: int) -> Floats:
    sizes = np.bincount(cell_zones, minlength=zone_count)
    return divide(sum_by(cell_zones, values, zone_count), sizes)
