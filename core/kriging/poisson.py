"""Poisson kriging of rates.

Supports are weighted by population, and each zone's datum has the error variance
mean rate / population.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from ..geometry import Zones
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
    sum_by,
)
from .analysis import Analysis, Diagnostics, check_size
from .fitting import GivenParameters
from .supports import NO_SUPPORT, Supports
from .uncertainty import kriging_uncertainty
from .variogram import Model, Variogram


@dataclass(frozen=True, eq=False)
class Risk:
    """What `poisson_kriging` returns: the risk behind noisy rates, in cases per person at risk.

    risk: in each cell, as (rows, columns). It is never negative, and NaN outside the zones.
    deviations: the standard deviation of that risk, likewise.
    zone_risks: each zone's mean risk, weighted by where its people live, of shape (zones,).
    zone_deviations: their standard deviations; NaN for a zone with nobody at risk.
    population: where the people at risk were taken to live.
    variogram: of the risk, by distance in the zones' coordinates.
    diagnostics: how well that variogram fits.
    """

    risk: Floats
    deviations: Floats
    zone_risks: Floats
    zone_deviations: Floats
    population: Surface
    variogram: Variogram
    diagnostics: Diagnostics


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
    population: the number at risk in each zone, of shape (zones,).
    model, range, sill, nugget: as in `Variogram`, for the rate by distance in coordinate units.
        A model, range or sill that is not given is fitted.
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
    [0.021, 0.01]
    """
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
    mean_rate = zones.values.sum() / at_risk.sum()
    noise = mean_rate / at_risk[peopled]
    analysis = Analysis(supports, rates, noise, given_in_cells, report.part(0.2, 0.6))
    targets, first_listed = np.unique(cells, return_index=True)
    uncertainty = kriging_uncertainty(
        analysis.system, rates, targets, owners[first_listed], report.part(0.6, 1.0)
    )

    # Where no zone has more cases than people, the risk is a share of them.
    highest = 1.0 if rates.max() <= 1 else np.inf
    risk = _raster(grid, targets, analysis.field.ravel()[targets].clip(0, highest))
    # A zone with nobody at risk has no support, and keeps the plain mean of its cells.
    zone_risks = _zone_means(cell_zones, risk.ravel()[cells], len(zones))
    zone_risks[peopled] = supports.weights @ risk.ravel()
    zone_deviations = np.full(len(zones), np.nan)
    zone_deviations[peopled] = np.sqrt(uncertainty.zone_variances)
    report(1.0)
    return Risk(
        risk=risk,
        deviations=_raster(grid, targets, np.sqrt(uncertainty.cell_variances)),
        zone_risks=zone_risks,
        zone_deviations=zone_deviations,
        population=assemble_surface(allocation, at_risk, *people),
        variogram=analysis.variogram.scaled(grid.cell_size, 1.0),
        diagnostics=analysis.diagnostics(peopled, uncertainty, grid.cell_size, 1.0),
    )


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
