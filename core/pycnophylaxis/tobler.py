"""Tobler's pycnophylactic surface.

W. R. Tobler (1979), Smooth pycnophylactic interpolation for geographical regions, Journal of the
American Statistical Association 74, 519-530. The result is the optimum of the quadratic programme
in its appendix. Any density on an island is equally smooth, so each zone's count is first shared
among its islands and its mainland, by area or by weight.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from enum import IntEnum
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ..geometry import Zones, check_zones, joined, metres_in_unit
from ..gridding import (
    Allocation,
    Grid,
    Surface,
    allocate,
    assemble_surface,
    default_cell_size,
    largely_empty_zones,
    level_surface,
)
from ..support import (
    Floats,
    InputError,
    Mask,
    Notices,
    Parameter,
    Progress,
    ProgressCallback,
    Wording,
    checked_option,
    divide,
    sum_by,
)
from .barriers import barrier_segments, divided_by_barriers
from .capacity import Shares, checked_ceiling, checked_maximum, shares_under
from .field import Smoothness, smoothest_field

DEFAULT_TOLERANCE = 1e-3
"""Finer than a map's colours can show. The totals are exact at any tolerance."""

# The rate inherits the error of the denominator's surface, so that gets a part of the tolerance.
_DENOMINATOR_TOLERANCE = 0.3
# Means that hardly differ tighten the tolerance by up to this factor, which rounding still allows.
_LEAST_CONTRAST = 1e-3
# Where the progress bar stands once the zones are on the grid, and once a rate has its people.
_ALLOCATION_DONE = 0.05
_DENOMINATOR_DONE = 0.5


class Boundary(IntEnum):
    """What the surface does at the edge of the zones (Tobler 1979, section 6).

    ZERO_GRADIENT is Neumann's condition, for land that goes on beyond the map. ZERO_DENSITY is
    Dirichlet's, for a shore.
    """

    ZERO_GRADIENT = 0
    ZERO_DENSITY = 1


def pycnophylactic(
    zones: Zones,
    grid: Grid | None = None,
    *,
    smoothness: Smoothness = Smoothness.LAPLACIAN,
    boundary: Boundary = Boundary.ZERO_GRADIENT,
    coast: Mask | None = None,
    allow_negative: bool = False,
    weights: Floats | None = None,
    denominator: ArrayLike | None = None,
    tolerance: float = DEFAULT_TOLERANCE,
    progress: ProgressCallback | None = None,
    no_data: Zones | None = None,
    means: bool = False,
    maximum: ArrayLike | None = None,
    barriers: Any = None,
) -> Surface:
    """The smoothest surface that adds up to each zone's value.

    Tobler (1979): the optimum of the quadratic programme in its appendix.

    zones: polygons with counts, in the grid's coordinates.
    grid: cells that cover the zones. The default is the dialog's, which is coarser for the slower
        biharmonic surface.
    coast: in place of `boundary`, a mask of the grid's shape. Density falls to zero beside the
        marked cells, and has zero gradient along the rest of the edge.
    allow_negative: lets the values, and the surface, go below zero.
    weights: an array of the grid's shape. The surface is weights times a smooth field; NaN is 0.
    denominator: a count for each zone. The result's `rates` is then smooth, and times the
        denominator's own surface it adds up to each zone's value. If no value exceeds its
        denominator, the rate is a share, and does not exceed 1.
    tolerance: the relative L2 distance from the optimum that is close enough.
    progress: called with the fraction done; returning True raises Cancelled.
    no_data: further land, whose counts are not known. It stays NaN, but is no shore, and joins the
        zones on its two sides.
    means: the values are averages, such as incomes. The result's `levels` is then smooth, and its
        mean over each zone's cells, weighted by `weights`, is the zone's value. It goes below zero
        only if a value does, or with `allow_negative`. It takes no denominator and no shore.
    maximum: what no cell may exceed. That is a count per cell, as one number or as an array of the
        grid's shape; with a denominator or `means` it is one rate or level. Zones that cannot fit
        raise an InputError.
    barriers: lines or polygons in the grid's coordinates, as a GeoDataFrame, shapely geometries or
        well-known binary. Nothing is smoothed across a line or an outline, and a part that they
        cut off is treated as an island.

    Returns a `Surface`, whose `counts` has the grid's shape and holds the count in each cell.

    >>> from isopleth.core import Grid, Zones, pycnophylactic
    >>> west = [[(0, 0), (2, 0), (2, 1), (0, 1)]]
    >>> east = [[(2, 0), (4, 0), (4, 1), (2, 1)]]
    >>> zones = Zones.from_rings([west, east], [10, 22])
    >>> pycnophylactic(zones, Grid.covering(zones, 1)).counts.round(2).tolist()
    [[4.0, 6.0, 10.0, 12.0]]
    >>> pycnophylactic(zones, Grid.covering(zones, 1), maximum=11.5).counts.round(2).tolist()
    [[3.9, 6.1, 10.5, 11.5]]
    >>> pycnophylactic(zones, Grid.covering(zones, 1), means=True).levels.round(2).tolist()
    [[8.0, 12.0, 20.0, 24.0]]
    """
    check_zones(zones, no_data)
    if not 0 < tolerance < 1:
        raise InputError(f"The tolerance must lie between 0 and 1, not {tolerance}.")
    boundary = checked_option(Boundary, boundary)
    if np.ndim(means):
        raise InputError("`means` is True or False. Give the averages as the zones' values.")
    if means:
        _check_options_for_means(boundary, coast, denominator)
    elif not allow_negative:
        refuse_negative(zones.values, "value", " Pass allow_negative for signed data.")
    at_risk = None if denominator is None else checked_denominator(zones, denominator)
    smoothness = checked_option(Smoothness, smoothness)
    if grid is None:
        land = zones if no_data is None else joined(zones, no_data)
        metres, most_cells = metres_in_unit(zones.crs), smoothness.cell_budgets[0]
        grid = Grid.covering(land, default_cell_size(land, metres, most_cells))
    weights = None if weights is None else grid.checked_raster(weights, "weights")
    report = Progress(progress)
    report()
    allocation = allocate(zones, grid, weights, no_data)
    notices = Notices()
    if barriers is not None:
        segments = barrier_segments(barriers, zones.crs, report)
        allocation = divided_by_barriers(allocation, segments, notices, report)
    report(_ALLOCATION_DONE)
    shore = shore_cells(allocation, boundary, coast)
    smoother = Smoother(smoothness, shore, allow_negative, tolerance)
    smoothing_progress = report.part(_ALLOCATION_DONE, 1.0)
    if means:
        surface = smoother.levels(allocation, zones.values, smoothing_progress, maximum)
    elif at_risk is None:
        surface = smoother.surface(allocation, zones.values, smoothing_progress, maximum=maximum)
        surface = replace(surface, emptied_zones=largely_empty_zones(surface, zones, weights))
    else:
        surface = smoother.rate(allocation, zones.values, at_risk, smoothing_progress, maximum)
    report(1.0)
    return replace(surface, findings=(*notices, *surface.findings))


@dataclass(frozen=True)
class Distribution:
    """Values distributed over an allocation: the smooth field, and the amounts in the cells."""

    field: Floats
    labelled: Floats
    deposited: Floats
    distance: float


@dataclass(frozen=True)
class Smoother:
    """The settings of a surface. `shore` marks the labelled cells whose outside is held at zero."""

    smoothness: Smoothness
    shore: Mask
    signed: bool
    tolerance: float

    @classmethod
    def plain(cls, allocation: Allocation) -> Smoother:
        """Tobler's defaults: Laplacian, not negative, and with no shore."""
        shore = np.zeros(len(allocation.labelled.indices), dtype=bool)
        return cls(Smoothness.LAPLACIAN, shore, signed=False, tolerance=DEFAULT_TOLERANCE)

    def surface(
        self,
        allocation: Allocation,
        values: Floats,
        progress: Progress,
        start: Floats | None = None,
        maximum: ArrayLike | None = None,
    ) -> Surface:
        """The surface of these counts. `start` is a first guess at the Laplacian smooth field."""
        if maximum is None:
            distribution = self.distribute(allocation, values, progress, start)
            return self._result(allocation, values, distribution)
        capacities = checked_maximum(maximum, allocation.grid)
        shares = shares_under(allocation, values, capacities, progress.part(0.0, 0.0))
        surface = self._result(
            allocation, values, self._smooth(allocation, shares, progress, start)
        )
        # Multiplying by a weight can put a full cell a last digit above its capacity.
        return replace(surface, counts=np.minimum(surface.counts, capacities))

    def levels(
        self, allocation: Allocation, means: Floats, progress: Progress, maximum: ArrayLike | None
    ) -> Surface:
        """The smooth field whose weighted mean over each zone is that zone's."""
        ceiling = None if maximum is None else checked_ceiling(maximum, means)
        # A map shows how levels differ, which can be far less than their size.
        contrast = np.ptp(means) / np.abs(means).max() if means.any() else 1.0
        for_levels = replace(
            self,
            signed=self.signed or bool((means < 0).any()),
            tolerance=self.tolerance * float(np.clip(contrast, _LEAST_CONTRAST, 1)),
        )
        shares = Shares(*allocation.share(allocation.totals_of_means(means)), ceiling)
        found = for_levels._smooth(allocation, shares, progress)
        # No constraint reaches a land mass with no weight, so its zones keep their own means.
        has_weight = _on_weighted_land(allocation, allocation.labelled.weights)
        field = np.where(has_weight, found.field, means[allocation.labelled.zones])
        surface = level_surface(allocation, means, field, found.distance, self.tolerance)
        notices = Notices()
        if not for_levels.signed:
            note_levels_kept_from_negative(notices, means, field)
        return replace(surface, findings=tuple(notices))

    def rate(
        self,
        allocation: Allocation,
        cases: Floats,
        at_risk: Floats,
        progress: Progress,
        maximum: ArrayLike | None = None,
    ) -> Surface:
        """The cases' surface with that of the people at risk as its weights."""
        is_share = not self.signed and bool((cases <= at_risk).all())
        highest = 1.0 if is_share else np.inf
        if maximum is not None:
            highest = min(highest, checked_ceiling(maximum, divide(cases, at_risk, np.nan)))
        people_tolerance = self.tolerance * _DENOMINATOR_TOLERANCE
        for_people = replace(self, signed=False, tolerance=people_tolerance)
        people = for_people.distribute(allocation, at_risk, progress.part(0.0, _DENOMINATOR_DONE))
        weighted = replace(
            allocation,
            labelled=replace(allocation.labelled, weights=people.labelled),
            deposits=replace(allocation.deposits, weights=people.deposited),
        )
        # People thin out toward a shore, but their rate does not.
        for_rate = replace(self, shore=np.zeros_like(self.shore))
        shares = Shares(*weighted.share(cases), None if maximum is None else highest)
        rate = for_rate._smooth(weighted, shares, progress.part(_DENOMINATOR_DONE, 1.0))
        if is_share and rate.field.max(initial=0) > 1:
            rate = for_rate._at_most_one(weighted, cases, rate, progress.part(1.0, 1.0))
        distance = max(rate.distance, people.distance)
        surface = self._result(allocation, cases, replace(rate, distance=distance))
        rates = _rates(allocation, surface.counts, people, rate.field)
        # Dividing can put a rate that is at its bound a last digit above it.
        return replace(surface, rates=rates.clip(max=highest))

    def _at_most_one(
        self, allocation: Allocation, cases: Floats, unbounded: Distribution, progress: Progress
    ) -> Distribution:
        """The Laplacian optimum under that bound, or a biharmonic field's least change to it."""
        solution = smoothest_field(
            allocation,
            allocation.share(cases)[0],
            self.shore,
            Smoothness.LAPLACIAN,
            self.signed,
            self.tolerance,
            progress,
            start=unbounded.field,
            reference=None if self.smoothness == Smoothness.LAPLACIAN else unbounded.field,
            ceiling=1.0,
        )
        labelled = solution.values * allocation.labelled.weights
        return Distribution(solution.values, labelled, unbounded.deposited, solution.distance)

    def distribute(
        self,
        allocation: Allocation,
        values: Floats,
        progress: Progress,
        start: Floats | None = None,
    ) -> Distribution:
        """The values, distributed smoothly over the cells."""
        return self._smooth(allocation, Shares(*allocation.share(values)), progress, start)

    def _smooth(
        self,
        allocation: Allocation,
        shares: Shares,
        progress: Progress,
        start: Floats | None = None,
    ) -> Distribution:
        constrained, totals = allocation, shares.totals
        if len(allocation.blank) and self.shore.any():
            constrained, totals = self._with_blanks_filled(allocation, shares, progress)
        solution = smoothest_field(
            constrained,
            totals,
            self.shore,
            self.smoothness,
            self.signed,
            self.tolerance,
            progress,
            start,
            ceiling=shares.ceilings,
        )
        labelled = solution.values * allocation.labelled.weights
        return Distribution(solution.values, labelled, shares.deposited, solution.distance)

    def _with_blanks_filled(
        self, allocation: Allocation, shares: Shares, progress: Progress
    ) -> tuple[Allocation, Floats]:
        """The weights and totals that hold each zone with no data at the level around it.

        The zones on a shore make up for it by a ridge, and dip behind that. A free zone would sink
        with the dip, and take its neighbours' edges along.
        """
        shoreless = replace(self, shore=np.zeros_like(self.shore))
        field = shoreless._smooth(allocation, shares, progress.part(0.0, 0.0)).field
        labelled = allocation.labelled
        is_blank = np.isin(labelled.indices, allocation.blank)
        filled = replace(labelled, weights=np.where(is_blank, 1.0, labelled.weights))
        blank_totals = np.add.reduceat(field * is_blank, allocation.piece_starts)
        return replace(allocation, labelled=filled), shares.totals + blank_totals

    def _result(self, allocation: Allocation, values: Floats, found: Distribution) -> Surface:
        return assemble_surface(
            allocation, values, found.labelled, found.deposited, found.distance, self.tolerance
        )


def _rates(allocation: Allocation, cases: Floats, people: Distribution, field: Floats) -> Floats:
    """A raster of cases over people, or of the smooth field where nobody lives."""
    cells = allocation.labelled.indices
    population = allocation.raster(people.labelled, people.deposited)
    rates = divide(cases, population, np.nan)
    # The rate runs on through empty cells, unless their whole land mass is empty.
    empty = _on_weighted_land(allocation, people.labelled) & (population.ravel()[cells] == 0)
    rates.ravel()[cells[empty]] = field[empty]
    return rates


def _on_weighted_land(allocation: Allocation, weights: Floats) -> Mask:
    """The labelled cells whose land mass has some of these weights."""
    land_masses = allocation.cell_masses()
    return sum_by(land_masses, weights, 0)[land_masses] > 0


def _check_options_for_means(
    boundary: Boundary, coast: Mask | None, denominator: ArrayLike | None
) -> None:
    if denominator is not None:
        message = Wording(
            "{means} cannot be combined with {denominator}, because an average is already a ratio. "
            "For a mean per person, give each zone's total with the denominator, or give a "
            "population surface as {weights}.",
            means=Parameter("means"),
            denominator=Parameter("denominator"),
            weights=Parameter("weights"),
        )
        raise InputError(message)
    if coast is not None or boundary == Boundary.ZERO_DENSITY:
        message = Wording(
            "{means} cannot be combined with zero density at the edge, which {parameter} asks "
            "for. People thin out toward a shore, but an average does not fall to zero there.",
            means=Parameter("means"),
            parameter=Parameter("boundary" if coast is None else "coast"),
        )
        raise InputError(message)


def shore_cells(allocation: Allocation, boundary: Boundary, coast: Mask | None) -> Mask:
    """The labelled cells whose outside is held at zero."""
    cells = allocation.labelled.indices
    if coast is None:
        return np.full(len(cells), boundary == Boundary.ZERO_DENSITY)
    marks = allocation.grid.checked_raster(coast, "coast cells")
    return np.nan_to_num(marks).ravel()[cells] != 0


def checked_denominator(zones: Zones, denominator: ArrayLike) -> Floats:
    """The denominators, which must be able to carry the zones' values."""
    at_risk = zones.with_values(denominator).values
    refuse_negative(at_risk, "denominator")
    baseless = np.flatnonzero((at_risk == 0) & (zones.values != 0))
    if len(baseless):
        raise InputError(
            f"Zone {baseless[0]} has the value {zones.values[baseless[0]]:g} over a denominator "
            "of 0, which no rate can reproduce.",
            baseless,
        )
    return at_risk


def refuse_negative(values: Floats, name: str, advice: str = "") -> None:
    """Raise InputError if a value is below zero."""
    negative = np.flatnonzero(values < 0)
    if len(negative):
        message = f"Zone {negative[0]} has the negative {name} {values[negative[0]]:g}.{advice}"
        raise InputError(message, negative)


def note_levels_kept_from_negative(notices: Notices, means: Floats, levels: Floats) -> None:
    """Declare the bound at zero, if it held any of these levels."""
    if means.any() and not levels.all():
        message = Wording(
            "No zone's mean is negative, so the surface was kept from going below zero. If "
            "the variable can be negative, turn on {parameter}.",
            parameter=Parameter("allow_negative"),
        )
        notices.assume("levels-not-negative", message)
