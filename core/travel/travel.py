"""Potentials by what people can reach, and the supply that they share.

Grasland's paragraphs 67 and 68 ask for neighbourhoods of time in place of distance. Supply per
person is two such potentials in a row, known as the two-step floating catchment area.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

import numpy as np
from numpy.typing import ArrayLike

from ..potential import Decay, Neighbourhood
from ..support import (
    Floats,
    InputError,
    Integers,
    Notice,
    Progress,
    ProgressCallback,
    as_floats,
    divide,
    sparse,
    total_of,
)
from .costs import CostBlock, Costs, Endpoints, LineCosts, Nearest, RoadCosts, TableCosts
from .coverage import ROUNDING, Coverage
from .graph import Graph
from .roads import Roads

# What has less weight than this is out of reach.
_LEAST_WEIGHT = 1e-8
_PAIRS_AT_A_TIME = 1_000_000
_MOST_SECONDS = 1800
# With fewer places than this at one end, contracting a graph takes longer than searching it.
_PLACES_TO_CONTRACT_FOR = 200


class SearchTooLong(InputError):
    """The search would take about these `seconds`, while one up to the cost `fitting` would do."""

    def __init__(self, seconds: float, fitting: float) -> None:
        message = (
            f"That would take about {seconds / 60:.0f} minutes. A limit of {fitting:.3g} fits, in "
            "the costs' units: that is the span of a circular neighbourhood."
        )
        super().__init__(message)
        self.seconds, self.fitting = seconds, fitting

    def __reduce__(self) -> tuple[type, tuple[float, float]]:
        return type(self), (self.seconds, self.fitting)


@dataclass(frozen=True, eq=False)
class Access:
    """What `access` and `Travel.access` return: values by origin, by site and for the whole map.

    per_person: its share of every site that it reaches, for one unit of demand. Times the demand,
        it adds up to the supply of the sites that any demand reaches.
    supply: the potential of the supply: all that it reaches, shared or not.
    nearest: as `nearest_cost`, but infinite if that site is out of the distance decay's reach.
    loads: the potential of the demand at the site.
    site_ratios: the site's supply over that; NaN if nobody reaches it.
    overall: all the supply over all the demand.
    unreached_supply: the supply of the sites that no demand reaches.
    unserved_demand: the demand that gets no share at all, which a decay gives far beyond the span.
    demand_beyond_span: the demand that has no supply within one span.
    span, in_minutes: the span that was used, and whether `access` took it as minutes or as metres.
    notices: the assumptions and warnings of `access`.
    nearest_cost: the cost to its nearest site that has any supply, whatever the span and the
        cutoff; infinite if there is no route.
    nearest_site: that site's position among the sites, or -1 for none.
    gini: from `access`, the Gini index of `per_person`, weighted by the demand; NaN if all get 0.
    coverage: from `access`, rows of `within`, `group`, `people`, `beyond` and `share`. They count
        the demand, and then each group, whose `nearest_cost` is within each of seven thresholds.
    beyond_span_range: from `access`, the demand that the coverage would find beyond the span if
        all journeys were 10% shorter, and if all were 10% longer.

    From `access`, a row that was left out has NaN. A zone has the mean of its demand points, but
    its `nearest_cost` and `nearest_site` are those of its centroid.
    """

    per_person: Floats
    supply: Floats
    nearest: Floats
    loads: Floats
    site_ratios: Floats
    overall: float = math.nan
    unreached_supply: float = math.nan
    unserved_demand: float = math.nan
    demand_beyond_span: float = math.nan
    span: float = math.nan
    in_minutes: bool = False
    notices: list[Notice] = field(default_factory=list)
    nearest_cost: Floats = field(default_factory=lambda: np.zeros(0))
    nearest_site: Integers = field(default_factory=lambda: np.zeros(0, dtype=np.int64))
    gini: float = math.nan
    coverage: list[Coverage] = field(default_factory=list)
    beyond_span_range: tuple[float, float] = (math.nan, math.nan)

    @property
    def coverage_at_span(self) -> list[Coverage]:
        """The rows of `coverage` whose threshold is the span: the demand's, then each group's."""
        return [row for row in self.coverage if row.within == self.span]


class Travel:
    """Journeys from origins to destinations. Make it `by_road`, `by_table` or `by_line`.

    A neighbourhood's span is in the costs' units. What it gives a weight under 1e-8 is out of
    reach. Work that would take over half an hour raises an InputError that says what would fit.
    `gaps` has the metres from each origin, and from each destination, to its road.

    Two towns lie 3 km apart, on a road that takes 6 minutes:

    >>> from isopleth.core import Neighbourhood, Roads, Travel
    >>> travel = Travel.by_road(Roads([[(0, 0), (3000, 0)]], speeds=30), [(0, 0), (3000, 0)])
    >>> travel.potentials([100, 40], [Neighbourhood(6)]).round().tolist()
    [[120.0, 90.0]]
    >>> travel.access([100, 40], [0, 7], Neighbourhood(10, "circular")).per_person.tolist()
    [0.05, 0.05]
    """

    def __init__(self, costs: Costs, gaps: Sequence[Floats] = ()) -> None:
        self._costs = costs
        self.gaps = tuple(gaps or map(np.zeros, costs.shape))

    @classmethod
    def by_road(
        cls,
        roads: Roads,
        origins: ArrayLike,
        destinations: ArrayLike | None = None,
        progress: ProgressCallback | None = None,
    ) -> Travel:
        """Between (n, 2) places in the roads' coordinates; by default, among the origins.

        Each walks straight to the nearest street of a large part of the network; or to an island's
        or a motorway, if that is 500 m nearer. It walks at 5 km/h, or the roads' top speed if that
        is less. From a place to itself costs nothing.
        """
        report = Progress(progress)
        starts = _places(origins)
        ends = starts if destinations is None else _places(destinations, starts)
        places = starts if destinations is None else np.concatenate([starts, ends])
        snapped = roads._snapped(places, report.part(0.0, 0.2))
        graph, nodes = snapped.graph, snapped.nodes
        if min(len(starts), len(ends)) >= _PLACES_TO_CONTRACT_FOR:
            graph, nodes = graph.contracted(nodes, report.part(0.2, 1.0))
        both = slice(len(starts)), slice(-len(ends), None)
        first, last = (Endpoints(places[each], nodes[each], snapped.walks[each]) for each in both)
        return cls(RoadCosts(graph, first, last), [snapped.gaps[each] for each in both])

    @classmethod
    def by_table(
        cls,
        origins: ArrayLike,
        destinations: ArrayLike,
        costs: ArrayLike,
        shape: tuple[int, int],
        progress: ProgressCallback | None = None,
    ) -> Travel:
        """From rows of an origin's number, a destination's, and a cost. `shape` counts the two.

        A pair that is absent, or whose cost is NaN, is out of reach: so give any 0 from a place to
        itself. Of a pair that is given twice, the cheaper counts.
        """
        steps = Progress(progress)
        starts, ends, values = (as_floats(each, "rows") for each in (origins, destinations, costs))
        if np.shape(shape) != (2,):
            raise InputError(f"The shape must count the origins and the destinations, not {shape}.")
        if not (starts.ndim == 1 and starts.shape == ends.shape == values.shape):
            raise InputError("The origins, the destinations and the costs must be of one length.")
        for numbers, count in zip((starts, ends), shape):
            steps()
            if not ((numbers >= 0) & (numbers < count) & (numbers % 1 == 0)).all():
                raise InputError(f"Places must be numbered from 0, within the shape {shape}.")
        if (values < 0).any():
            raise InputError(f"A cost must not be negative, but one is {np.nanmin(values)}.")
        steps(0.3)
        known = np.isfinite(values)
        tails, heads = starts[known].astype(np.int64), ends[known].astype(np.int64)
        pairs = _cheapest_pairs(tails, heads, values[known], shape, steps.part(0.4, 0.8))
        entries = np.arange(1, len(pairs.costs) + 1), (pairs.tails, pairs.heads)
        return cls(TableCosts(sparse.csr_matrix(entries, shape=shape), pairs.costs))

    @classmethod
    def by_line(
        cls, origins: ArrayLike, destinations: ArrayLike | None = None, radius: float | None = None
    ) -> Travel:
        """Straight between (n, 2) places; or by great circles between (n, 3) ones on a globe."""
        starts = _places(origins)
        ends = starts if destinations is None else _places(destinations, starts)
        if radius is not None and starts.shape[1] == 2:
            raise InputError("Places on a globe need three axes, from its centre.")
        return cls(LineCosts(starts, ends, radius))

    def costs(
        self, limit: float = math.inf, progress: ProgressCallback | None = None
    ) -> Iterator[CostBlock]:
        """In blocks of (origins' numbers, destinations' numbers, the costs between those).

        A pair beyond the limit is infinite, or in no block.
        """
        return _within(self._costs, limit, Progress(progress))

    def potentials(
        self,
        values: ArrayLike,
        neighbourhoods: Sequence[Neighbourhood],
        progress: ProgressCallback | None = None,
    ) -> Floats:
        """At each origin, the sum of the destinations' values, each times the weight of its cost.

        values: (destinations,) or (fields, destinations).

        Returns (neighbourhoods, origins), or (neighbourhoods, fields, origins).
        """
        if isinstance(neighbourhoods, Neighbourhood):
            raise InputError("Give the neighbourhoods as a list, even if there is one.")
        amounts = _amounts(values, self._costs.shape[1], "values")
        sums = np.zeros((len(neighbourhoods), *amounts.shape[:-1], self._costs.shape[0]))
        limit = max(map(reach_of, neighbourhoods), default=0.0)
        for rows, columns, costs in self.costs(limit, progress):
            for own, neighbourhood in zip(sums, neighbourhoods):
                own[..., rows] = amounts[..., columns] @ _weights(neighbourhood, costs).T
        return sums

    def nearest(self, supply: ArrayLike) -> Nearest:
        """Each origin's cost to its nearest destination with any supply, and that one's number.

        It takes one search, with no limit. With no route, they are infinity and -1.
        """
        origin_count, site_count = self._costs.shape
        offered = _amounts(supply, site_count, "supply")
        if offered.ndim > 1:
            raise InputError("The supply must be a plain list.")
        if not (offered > 0).any():
            return Nearest(np.full(origin_count, np.inf), np.full(origin_count, -1))
        return self._costs.nearest(np.flatnonzero(offered > 0))

    def access(
        self,
        demand: ArrayLike,
        supply: ArrayLike,
        neighbourhood: Neighbourhood,
        progress: ProgressCallback | None = None,
        cutoff: float | None = None,
    ) -> Access:
        """Each site's supply, shared among all who reach it by the weight of their journeys.

        demand: (origins,), such as people. supply: (destinations,), such as doctors.
        cutoff: a journey that costs more than this has no weight.
        """
        origin_count, site_count = self._costs.shape
        people = _amounts(demand, origin_count, "demand")
        offered = _amounts(supply, site_count, "supply")
        if people.ndim + offered.ndim > 2 or min(people.min(), offered.min()) < 0:
            raise InputError("The demand and the supply must be plain lists, with none negative.")
        report, limit = Progress(progress), reach_of(neighbourhood)
        limit = min(limit, checked_cutoff(cutoff) * (1 + ROUNDING))
        loads, sums = np.zeros(site_count), np.zeros((2, origin_count))
        # From the sites, one search serves both steps. From the origins it takes two.
        is_from_sites = site_count <= 2 * origin_count
        if is_from_sites:
            inward = _within(self._costs.reversed(), limit, report)
            blocks = (CostBlock(rows, sites, costs.T) for sites, rows, costs in inward)
        else:
            for rows, sites, costs in self.costs(limit, report.part(0.0, 0.5)):
                loads[sites] += people[rows] @ _weights(neighbourhood, costs)
            blocks = (block for block in self.costs(limit, report.part(0.5, 1.0)))
        for rows, sites, costs in blocks:
            weights = _weights(neighbourhood, costs)
            if is_from_sites:
                loads[sites] = people[rows] @ weights
            sums[:, rows] += (
                np.array([divide(offered[sites], loads[sites]), offered[sites]]) @ weights.T
            )
        nearest, nearest_site = self.nearest(offered)
        return Access(
            per_person=sums[0],
            supply=sums[1],
            nearest=np.where(nearest <= limit, nearest, np.inf),
            loads=loads,
            site_ratios=divide(offered, loads, np.nan),
            overall=float(offered.sum() / people.sum()) if people.any() else math.nan,
            unreached_supply=total_of(offered[loads == 0]),
            unserved_demand=total_of(people[np.isinf(nearest) | (nearest > limit)]),
            demand_beyond_span=total_of(people[nearest > neighbourhood.span * (1 + ROUNDING)]),
            span=neighbourhood.span,
            nearest_cost=nearest,
            nearest_site=nearest_site,
        )


def checked_cutoff(cutoff: float | None) -> float:
    """The cost beyond which a journey has no weight, which is infinite if none is given."""
    given = as_floats(math.inf if cutoff is None else cutoff, "cutoffs")
    if given.ndim or not given > 0:
        raise InputError(f"The cutoff must be one number above zero, not {given.tolist()}.")
    return float(given)


def reach_of(neighbourhood: Neighbourhood) -> float:
    """The cost beyond which nothing is in reach."""
    if not isinstance(neighbourhood, Neighbourhood):
        raise InputError(f"A span must be given as a Neighbourhood, not as {neighbourhood!r}.")
    span, power = neighbourhood.span, 1 / neighbourhood.exponent
    if neighbourhood.decay == Decay.CIRCULAR:
        return span * (1 + ROUNDING)
    if neighbourhood.decay == Decay.PARETO:
        return span * (_LEAST_WEIGHT**-power - 1) / (2**power - 1)
    return span * (-math.log2(_LEAST_WEIGHT)) ** power


def _weights(neighbourhood: Neighbourhood, costs: Floats) -> Floats:
    is_in_reach = costs <= reach_of(neighbourhood)
    weights = is_in_reach.astype(float)
    if neighbourhood.decay != Decay.CIRCULAR:
        weights[is_in_reach] = neighbourhood(costs[is_in_reach])
    return weights


def _within(costs: Costs, limit: float, progress: Progress) -> Iterator[CostBlock]:
    """The blocks, unless they would take too long."""
    if not limit >= 0:
        raise InputError(f"The limit must not be negative, but is {limit}.")
    met, seconds = costs.work(progress.part(0, 0))
    met = np.sort(met[np.isfinite(met) & (met <= limit)])
    if seconds * len(met) > _MOST_SECONDS:
        raise SearchTooLong(seconds * len(met), float(met[int(_MOST_SECONDS / seconds)]))
    for block in costs.blocks(limit, progress):
        block.costs[block.costs > limit] = np.inf
        yield block


def _cheapest_pairs(
    tails: Integers, heads: Integers, costs: Floats, shape: tuple[int, int], progress: Progress
) -> Graph:
    """Sorted for some origins at a time, since one sort of a long table would delay Cancel."""
    count = len(tails) // _PAIRS_AT_A_TIME + 1
    groups, parts = tails // (shape[0] // count + 1), []
    for _, group in progress.through(range(count)):
        rows = np.flatnonzero(groups == group)
        part = Graph.of(tails[rows], heads[rows], costs[rows], max(shape))
        parts.append((part.tails, part.heads, part.costs))
    tails, heads, costs = map(np.concatenate, zip(*parts))
    return Graph(tails, heads, costs, max(shape))


def _places(given: ArrayLike, like: Floats | None = None) -> Floats:
    places = as_floats(given, "places")
    axes: list[tuple[int, ...]] = [(2,), (3,)] if like is None else [like.shape[1:]]
    if places.shape[1:] not in axes or not len(places):
        raise InputError(f"Places must have the shape (n, {axes[0][0]}), not {places.shape}.")
    if not np.isfinite(places).all():
        raise InputError("A place has a coordinate that is not finite.")
    return places


def _amounts(given: ArrayLike, count: int, name: str) -> Floats:
    amounts = as_floats(given, name)
    if amounts.ndim not in (1, 2) or amounts.shape[-1] != count:
        raise InputError(f"The {name} must be {count} numbers, not of shape {amounts.shape}.")
    if not np.isfinite(amounts).all():
        raise InputError(f"The {name} must be finite, and not NaN.")
    return amounts
