"""What it costs to get from origins to destinations, a block at a time: never all at once."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple, Protocol

import numpy as np

from ..geometry import compact_blocks
from ..support import Floats, Integers, Progress, batches, csgraph, run_starts, sparse, spatial
from .graph import Graph
from .searches import ENTRIES_AT_A_TIME, FAR_RATIO, GAIN_TOGETHER, cheapest_costs

# Neighbouring origins reach much the same places, which are found once for this many.
_ORIGINS_TOGETHER = 128
_ORIGINS_SAMPLED = 16
# Measured by the benchmark "travel": seconds for each node that a search settles, and for a pair.
_SECONDS_A_NODE = 4e-7
_SECONDS_A_PAIR = 3e-8


class CostBlock(NamedTuple):
    """`costs` is (origins, destinations). Any pair that is in no block is beyond the limit."""

    origins: Integers
    destinations: Integers
    costs: Floats


class Nearest(NamedTuple):
    """Each origin's least cost, and that destination's number. With no route, infinity and -1."""

    costs: Floats
    destinations: Integers


class Costs(Protocol):
    """The travel costs between some origins and some destinations."""

    @property
    def shape(self) -> tuple[int, int]:
        """The numbers of origins and of destinations."""

    def blocks(self, limit: float, progress: Progress) -> Iterator[CostBlock]:
        """Each origin is in one block at most. A cost beyond the limit may be infinite."""

    def nearest(self, among: Integers) -> Nearest:
        """The nearest of these destinations, of which there is at least one, however far it is."""

    def reversed(self) -> Costs:
        """The same journeys, searched from their destinations."""

    def work(self, progress: Progress) -> tuple[Floats, float]:
        """The costs that a sample of searches meet, and the seconds of work that each means."""


class Endpoints(NamedTuple):
    """Places that are snapped to a road: where each is, its node, and the cost of its walk."""

    places: Floats
    nodes: Integers
    walks: Floats


@dataclass(frozen=True, eq=False)
class RoadCosts:
    """A walk to the road, the cheapest route, and a walk. Nobody walks to where they are."""

    graph: Graph
    origins: Endpoints
    destinations: Endpoints

    @property
    def shape(self) -> tuple[int, int]:
        """As in `Costs`."""
        return len(self.origins.nodes), len(self.destinations.nodes)

    def blocks(self, limit: float, progress: Progress) -> Iterator[CostBlock]:
        """As in `Costs`."""
        origins, destinations = self.origins, self.destinations
        for members, part in progress.each(compact_blocks(origins.places, _ORIGINS_TOGETHER)):
            offsets = origins.places[members] - origins.places[members].mean(axis=0)
            group = members[np.argsort(np.linalg.norm(offsets, axis=1))]
            # A search starts by setting up every node, so it gets no more than it may reach.
            nodes = self.graph.near(origins.nodes[group], limit)
            starts = np.searchsorted(nodes, origins.nodes[group])
            columns = np.flatnonzero(np.isin(destinations.nodes, nodes))
            ends = np.searchsorted(nodes, destinations.nodes[columns])
            for batch, costs in cheapest_costs(self.graph.among(nodes), starts, ends, limit, part):
                rows = group[batch]
                row, column = np.nonzero(costs == 0)
                costs += origins.walks[rows, None] + destinations.walks[columns]
                is_same = (origins.places[rows[row]] == destinations.places[columns[column]]).all(1)
                costs[row[is_same], column[is_same]] = 0.0
                yield CostBlock(rows, columns, costs)

    def nearest(self, among: Integers) -> Nearest:
        """As in `Costs`. The search goes from all of them, against the direction of travel."""
        origins, (places, nodes, walks) = self.origins, self.destinations
        to_nodes, positions = self.graph.reversed().from_nearest(nodes[among], walks[among])
        costs, position = to_nodes[origins.nodes] + origins.walks, positions[origins.nodes]
        gaps, closest = LineCosts(origins.places, places, None).nearest(among)
        routed = np.where(position < 0, -1, among[position])
        return Nearest(np.where(gaps == 0, 0.0, costs), np.where(gaps == 0, closest, routed))

    def reversed(self) -> RoadCosts:
        """As in `Costs`."""
        return RoadCosts(self.graph.reversed(), self.destinations, self.origins)

    def work(self, progress: Progress) -> tuple[Floats, float]:
        """As in `Costs`."""
        matrix, sample = self.graph.matrix(), _sample(self.origins.nodes)
        for_pairs = _SECONDS_A_PAIR * self.shape[1] / self.graph.node_count
        seconds = _SECONDS_A_NODE + for_pairs
        gain = round(seconds / (_SECONDS_A_NODE / GAIN_TOGETHER + for_pairs))
        costs = []
        for _, node in progress.through(list(sample)):
            found = np.sort(csgraph.dijkstra(matrix, indices=node))
            # About so many nodes lie among the origins of a group.
            near = FAR_RATIO * len(found) * _ORIGINS_TOGETHER // 2 // self.shape[0]
            costs += [found[:near], found[near::gain]]
        return np.concatenate(costs), seconds * self.shape[0] / len(sample)


@dataclass(frozen=True, eq=False)
class LineCosts:
    """Straight distances. Between points on a globe of this `radius`, great circles."""

    origins: Floats
    destinations: Floats
    radius: float | None

    @property
    def shape(self) -> tuple[int, int]:
        """As in `Costs`."""
        return len(self.origins), len(self.destinations)

    def blocks(self, limit: float, progress: Progress) -> Iterator[CostBlock]:
        """As in `Costs`."""
        for group, part in progress.each(compact_blocks(self.origins, _ORIGINS_TOGETHER)):
            low = self.origins[group].min(axis=0)
            high = self.origins[group].max(axis=0)
            beyond = self.destinations - self.destinations.clip(low, high)
            columns = np.flatnonzero(np.einsum("ij,ij->i", beyond, beyond) <= limit * limit)
            size = max(ENTRIES_AT_A_TIME // max(len(columns), 1), 1)
            for _, batch in part.through(batches(len(group), size)):
                rows = group[batch]
                yield CostBlock(
                    rows, columns, self._between(self.origins[rows], self.destinations[columns])
                )

    def nearest(self, among: Integers) -> Nearest:
        """As in `Costs`. Of several at one point, the first is the nearest."""
        points, first = np.unique(self.destinations[among], axis=0, return_index=True)
        chords, positions = spatial.cKDTree(points).query(self.origins)
        return Nearest(self._arcs(chords), among[first[positions]])

    def reversed(self) -> LineCosts:
        """As in `Costs`."""
        return LineCosts(self.destinations, self.origins, self.radius)

    def work(self, progress: Progress) -> tuple[Floats, float]:
        """As in `Costs`."""
        sample = _sample(self.origins)
        costs = self._between(sample, self.destinations)
        return costs.ravel(), _SECONDS_A_PAIR * self.shape[0] / len(sample)

    def _between(self, origins: Floats, destinations: Floats) -> Floats:
        return self._arcs(spatial.distance.cdist(origins, destinations))

    def _arcs(self, chords: Floats) -> Floats:
        if self.radius is None:
            return chords
        return 2 * self.radius * np.arcsin(np.minimum(chords / (2 * self.radius), 1))


@dataclass(frozen=True, eq=False)
class TableCosts:
    """`entries` has the position of each pair's cost in `costs`, from 1: a cost itself may be 0."""

    entries: sparse.csr_matrix
    costs: Floats

    @property
    def shape(self) -> tuple[int, int]:
        """As in `Costs`."""
        rows, columns = self.entries.shape
        return rows, columns

    def blocks(self, limit: float, progress: Progress) -> Iterator[CostBlock]:
        """As in `Costs`."""
        size = max(ENTRIES_AT_A_TIME // self.shape[1], 1)
        for _, batch in progress.through(batches(self.shape[0], size)):
            some = self.entries[batch].tocoo()
            columns, column = np.unique(some.col, return_inverse=True)
            costs = np.full((some.shape[0], len(columns)), np.inf)
            costs[some.row, column] = self.costs[some.data - 1]
            yield CostBlock(batch.start + np.arange(len(costs)), columns, costs)

    def nearest(self, among: Integers) -> Nearest:
        """As in `Costs`."""
        found = Nearest(np.full(self.shape[0], np.inf), np.full(self.shape[0], -1))
        pairs = self.entries[:, among].tocoo()
        if pairs.nnz:
            costs, starts = self.costs[pairs.data - 1], run_starts(pairs.row)
            found.costs[pairs.row[starts]] = np.minimum.reduceat(costs, starts)
            least = np.flatnonzero(costs == found.costs[pairs.row])
            first = least[run_starts(pairs.row[least])]
            found.destinations[pairs.row[first]] = among[pairs.col[first]]
        return found

    def reversed(self) -> TableCosts:
        """As in `Costs`."""
        return TableCosts(self.entries.T.tocsr(), self.costs)

    def work(self, progress: Progress) -> tuple[Floats, float]:
        """None to speak of: a table takes far longer to read than to sum."""
        return np.zeros(0), 0.0


def _sample(items: Floats) -> Floats:
    return items[:: math.ceil(len(items) / _ORIGINS_SAMPLED)]
