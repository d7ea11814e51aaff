"""Poisson kriging of rates.

Supports are weighted by population, and each zone's datum has the error variance
mean rate / population, or a survey's. Covariates scale each zone's population, and what is kriged
is the risk that they leave unexplained.
"""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass, field, replace

import numpy as np
from numpy.typing import ArrayLike

from ...geometry import Zones, check_zones
from ...gridding import USUAL_CELLS, Allocation, Grid, Surface, allocate, assemble_surface
from ...pycnophylaxis import Smoother, checked_denominator, refuse_negative
from ...support import (
    Floats,
    InputError,
    Integers,
    Notice,
    Notices,
    Progress,
    ProgressCallback,
    Wording,
    as_floats,
    divide,
    sum_by,
)
from ..analysis import Diagnostics, check_size
from ..fitting import GivenParameters
from ..notices import explain_variogram
from ..supports import NO_SUPPORT, Supports
from ..variogram import Model, Variogram
from .checks import check_margins, warn_of_no_variation, warn_of_nobody_at_risk, warn_of_outliers
from .covariates import Covariates
from .distribution import RiskDistribution
from .mixture import krige_rates
from .rate_errors import PoissonErrors, SurveyErrors
from .rates import Rates, fit_rates
from .trend import Coefficient

POISSON_CELL_BUDGETS = USUAL_CELLS, USUAL_CELLS
"""About the most cells of land in a default grid. The risk is smooth, so weights get no more."""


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
    exceedance: the probability that each cell's risk is above `threshold` times that rate, in the
        shape of `risk`.
    zone_exceedances: the same for each zone; NaN for one with nobody at risk.
    varies: whether the rates differ by more than chance would make them, at about the 5% level.
    coefficients: by covariate, what one unit adds to the log risk: (estimate, lower, upper) at 95%.
    unknown_margins: the indices of the zones that were given the margin of zones like them.
    unexplained_zones: the indices of those with far more or fewer cases than their risk allows.
        Each seems to have an effect of its own, which the map smooths away. Its deviations,
        interval and exceedances allow for that.
    notices: the assumptions and warnings of the run.
    zone_lower, zone_upper: the 95% interval of each zone's risk; NaN for one with nobody at risk.
        It is positive, and is from the same distribution as the exceedances.
    threshold: the relative risk that the exceedances refer to.
    """

    risk: Floats
    deviations: Floats
    zone_risks: Floats
    zone_deviations: Floats
    population: Surface
    variogram: Variogram
    diagnostics: Diagnostics
    # These have defaults, since scripts make a Risk from the seven above.
    overall_rate: float = math.nan
    exceedance: Floats = field(default_factory=lambda: np.zeros((0, 0)))
    zone_exceedances: Floats = field(default_factory=lambda: np.zeros(0))
    varies: bool = True
    coefficients: dict[str, Coefficient] = field(default_factory=dict)
    unknown_margins: Integers = field(default_factory=lambda: np.zeros(0, dtype=np.int64))
    unexplained_zones: Integers = field(default_factory=lambda: np.zeros(0, dtype=np.int64))
    notices: list[Notice] = field(default_factory=list)
    zone_lower: Floats = field(default_factory=lambda: np.zeros(0))
    zone_upper: Floats = field(default_factory=lambda: np.zeros(0))
    threshold: float = 1.0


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
    covariates: Mapping[str, ArrayLike] | None = None,
    margins: ArrayLike | None = None,
    threshold: float = 1.0,
) -> Risk:
    """The risk in each cell and each zone, with its uncertainty, as a `Risk`.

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
    covariates: by name, a value for each zone. They enter the log risk, and the variogram is then
        that of the risk that they leave.
    margins: (zones,) if the values are a survey's estimates, their 90% margins of error. These
        take the place of Poisson's errors. NaN is unknown.
    threshold: a relative risk. The exceedances are the probabilities that the risk is above this
        many times the overall rate.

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
    if not 0 < threshold < math.inf:
        raise InputError(f"The threshold must be a relative risk above zero, not {threshold}.")
    given = GivenParameters(model, range, sill, nugget).checked()
    given_in_cells = given.in_cells(grid.cell_size, 1.0)
    if smooth_population is None:
        smooth_population = weights is None
    report = Progress(progress)
    populated = np.flatnonzero(at_risk > 0)
    terms = Covariates.checked({} if covariates is None else covariates, len(zones), populated)
    cases, overall_rate = zones.values[populated], float(zones.values.sum() / at_risk.sum())
    notices, survey, unknown_margins = Notices(), None, populated[:0]
    if margins is not None:
        published = _checked_margins(margins, zones)[populated]
        survey = SurveyErrors(cases, at_risk[populated], published)
        unknown_margins = populated[survey.unknown]
        check_margins(notices, cases, at_risk[populated], published, unknown_margins)

    allocation = allocate(zones, grid, weights)
    people = _place_people(allocation, at_risk, smooth_population, report.part(0.0, 0.15))
    places = _Places(allocation, people, populated, len(zones))
    zone_width = math.sqrt(np.median(zones.areas()[populated])) / grid.cell_size
    fitted = fit_rates(
        Rates(places.supports, cases, at_risk[populated], survey, zone_width),
        terms.scores[populated],
        given_in_cells,
        report.part(0.15, 0.35),
    )
    kriged = krige_rates(fitted, places.targets, places.owners, report.part(0.35, 0.95))

    # Where no zone has more cases than people, the risk is a share of them.
    is_share = bool((cases <= at_risk[populated]).all())
    highest = 1.0 if is_share else np.inf
    in_cells, cell_deviations = kriged.cells.scaled(fitted, terms.scores[places.target_zones])
    in_supports, support_deviations = kriged.zones.scaled(fitted, terms.scores[populated])
    risk = places.raster(places.without_dips(in_cells).clip(max=highest))
    deviations = places.raster(cell_deviations)
    zone_risks = places.plain_means(risk)
    zone_risks[populated] = in_supports.clip(0, highest)
    zone_deviations = np.full(len(zones), np.nan)
    zone_deviations[populated] = support_deviations
    coefficients = dict(zip(terms.names, fitted.trend.coefficients(terms.scales)))
    varies = fitted.posterior.varies or any(each.is_clear for each in coefficients.values())
    # What the map misses of a zone that differs on its own is an error of the map's.
    misses = np.zeros(len(zones))
    if survey is None:
        errors = PoissonErrors(at_risk[populated])
        odd = populated[errors.unexplained(cases, zone_risks[populated])]
        misses[odd] = zones.values[odd] / at_risk[odd] - zone_risks[odd]
        varies |= len(odd) > 0 or len(errors.unexplained(cases, overall_rate)) > 0
    residents = assemble_surface(allocation, at_risk, *people)
    # A zone that is smaller than a cell is kriged like any other, so it needs no warning.
    notices.extend(replace(residents, small_zones=populated[:0]).notices)
    if not varies:
        warn_of_no_variation(notices, risk / overall_rate)
    warn_of_outliers(notices, np.flatnonzero(misses))
    warn_of_nobody_at_risk(notices, np.flatnonzero(at_risk == 0))
    explain_variogram(notices, given, kriged.variogram)
    cell_misses = places.raster(misses[places.target_zones])
    of_cells = _distribution(risk, deviations, cell_misses, is_share)
    of_zones = _distribution(zone_risks, zone_deviations, misses, is_share)
    lower, upper = of_zones.interval(report.part(0.95, 0.97))
    exceedance = of_cells.chance_above(threshold * overall_rate, report.part(0.97, 1.0))
    report(1.0)
    return Risk(
        risk=risk,
        deviations=np.hypot(deviations, cell_misses),
        zone_risks=zone_risks,
        zone_deviations=np.hypot(zone_deviations, misses),
        population=residents,
        variogram=kriged.variogram.scaled(grid.cell_size, 1.0),
        diagnostics=kriged.analysis.diagnostics(
            kriged.variogram, populated, kriged.uncertainty, grid.cell_size, 1.0
        ),
        overall_rate=overall_rate,
        exceedance=exceedance,
        zone_exceedances=of_zones.chance_above(threshold * overall_rate, report),
        varies=varies,
        coefficients=coefficients,
        unknown_margins=unknown_margins,
        unexplained_zones=np.flatnonzero(misses),
        notices=list(notices),
        zone_lower=lower,
        zone_upper=upper,
        threshold=threshold,
    )


class _Places:
    """The cells that the zones lie in, and the `populated` zones as supports.

    targets: those cells, each once. `target_zones` has a zone for each, and `owners` its support.
    """

    def __init__(
        self,
        allocation: Allocation,
        people: tuple[Floats, Floats],
        populated: Integers,
        zone_count: int,
    ) -> None:
        self._shape, self._zone_count = allocation.grid.shape, zone_count
        self._cells = cells = np.append(allocation.labelled.indices, allocation.deposits.indices)
        self._zones = np.append(allocation.labelled.zones, allocation.deposits.zones)
        support_of_zone = np.full(zone_count, NO_SUPPORT)
        support_of_zone[populated] = np.arange(len(populated))
        owners = support_of_zone[self._zones]
        kept, amounts = owners != NO_SUPPORT, np.append(*people)
        self.supports = Supports.of(
            owners[kept], cells[kept], amounts[kept], self._shape, len(populated)
        )
        self.targets, first = np.unique(cells, return_index=True)
        self.target_zones, self.owners = self._zones[first], owners[first]

    def raster(self, of_targets: Floats) -> Floats:
        """With NaN in the other cells."""
        raster = np.full(self._shape, np.nan)
        raster.ravel()[self.targets] = of_targets
        return raster

    def without_dips(self, of_targets: Floats) -> Floats:
        """With none below 0. The rest of a zone is lowered to make up, so that its mean holds."""
        raised, weights = of_targets.clip(min=0), self.supports.weights[:, self.targets]
        means, raised_means = weights @ of_targets, weights @ raised
        factors = np.append(divide(means.clip(min=0), raised_means), 1.0)
        return raised * factors[self.owners]

    def plain_means(self, raster: Floats) -> Floats:
        """Of each zone's cells, which serves one with nobody at risk."""
        sums = sum_by(self._zones, raster.ravel()[self._cells], self._zone_count)
        return divide(sums, np.bincount(self._zones, minlength=self._zone_count))


def _checked_margins(given: ArrayLike, zones: Zones) -> Floats:
    margins = as_floats(given, "margins")
    if margins.shape != (len(zones),):
        raise InputError(f"The margins have the shape {margins.shape}, not ({len(zones)},).")
    faulty = np.flatnonzero((margins < 0) | np.isinf(margins))
    if len(faulty):
        raise InputError(f"Zone {faulty[0]} has the margin {margins[faulty[0]]}.", faulty)
    return margins


def _distribution(
    risks: Floats, deviations: Floats, misses: Floats, is_share: bool
) -> RiskDistribution:
    """Where the map misses a zone's raw rate, either of the two is as likely to be right."""
    return RiskDistribution(risks + misses / 2, np.hypot(deviations, misses / 2), is_share)


def _place_people(
    allocation: Allocation, at_risk: Floats, smooth: bool, progress: Progress
) -> tuple[Floats, Floats]:
    """The people at risk in the labelled cells, and in the deposits."""
    if not smooth:
        return allocation.even_amounts(at_risk)
    people = Smoother.plain(allocation).distribute(allocation, at_risk, progress)
    return people.labelled, people.deposited
