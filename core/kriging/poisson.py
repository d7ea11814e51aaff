"""Poisson kriging of rates.

Supports are weighted by population, and each zone's datum has the error variance
mean rate / population.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from ..geometry import Zones
from ..gridding import Grid, Surface, allocate, assemble_surface
from ..pycnophylaxis import Smoother, checked_denominator, refuse_negative
from ..support import Floats, InputError, Progress, ProgressCallback, Wording, divide, sum_by
from .analysis import Analysis, Diagnostics, check_size, checked_wishes
from .supports import Supports
from .uncertainty import uncertainty
from .variogram import Model, Variogram


@dataclass(frozen=True, eq=False)
class Risk:
    """The risk behind noisy rates, as rasters with NaN outside the zones, and for each zone.

    zone_deviations: NaN for a zone with nobody at risk.
    population: where the people at risk were taken to live.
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
    """The risk, given each zone's cases as its value and its `population` at risk.

    model, range, sill, nugget: as in `Variogram`, for the rate. What is not given is fitted.
    weights: an array of the grid's shape, in proportion to which people live within each zone.
    smooth_population: follow the pycnophylactic surface too. By default, if there are no weights.
    progress: called with the fraction done; returning True raises Cancelled.
    """
    check_size(len(zones), grid)
    refuse_negative(zones.values, "value")
    at_risk = checked_denominator(zones, population)
    if not zones.values.any():
        raise InputError(Wording("There are no cases, so there is no risk to map."))
    wishes, report = (
        checked_wishes(model, range, sill, nugget, grid.cell_size, 1.0),
        Progress(progress),
    )
    allocation = allocate(zones, grid, weights)
    labelled, deposits = allocation.labelled, allocation.deposits
    if weights is None if smooth_population is None else smooth_population:
        smoother = Smoother.plain(allocation)
        spread = smoother.distribute(allocation, at_risk, report.part(0.0, 0.2))
        people = spread.labelled, spread.deposited
    else:
        people = allocation.even_amounts(at_risk)

    owners, cells = (
        np.append(labelled.zones, deposits.zones),
        np.append(labelled.indices, deposits.indices),
    )
    used = np.flatnonzero(at_risk > 0)
    support_of = np.where(at_risk > 0, np.cumsum(at_risk > 0) - 1, -1)[owners]
    kept = support_of >= 0
    supports = Supports.of(
        support_of[kept], cells[kept], np.append(*people)[kept], grid.shape, len(used)
    )
    rates, noise = (
        zones.values[used] / at_risk[used],
        zones.values.sum() / at_risk.sum() / at_risk[used],
    )
    analysis = Analysis(supports, rates, noise, wishes, report.part(0.2, 0.6))
    targets, first = np.unique(cells, return_index=True)
    sureness = uncertainty(
        analysis.system, rates, targets, support_of[first], report.part(0.6, 1.0)
    )

    risk, deviations = np.full((2, grid.size), np.nan)
    risk[targets] = analysis.field.ravel()[targets].clip(min=0)
    deviations[targets] = np.sqrt(sureness.cell_variances)
    zone_risks = divide(
        sum_by(owners, risk[cells], len(zones)), np.bincount(owners, minlength=len(zones)) * 1.0
    )
    zone_deviations = np.full(len(zones), np.nan)
    zone_risks[used], zone_deviations[used] = (
        supports.weights @ risk,
        np.sqrt(sureness.zone_variances),
    )
    report(1.0)
    return Risk(
        risk.reshape(grid.shape),
        deviations.reshape(grid.shape),
        zone_risks,
        zone_deviations,
        assemble_surface(allocation, at_risk, *people),
        analysis.variogram.scaled(grid.cell_size, 1.0),
        analysis.diagnostics(used, sureness, grid.cell_size, 1.0),
    )
