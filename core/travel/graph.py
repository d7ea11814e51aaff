"""A directed graph: its shortest paths, and a smaller graph that has the same ones."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..support import (
    Floats,
    Integers,
    Mask,
    Progress,
    batches,
    csgraph,
    expand_runs,
    pair_keys,
    run_starts,
    sparse,
)

# Tuned. A node is bypassed if that takes no more new edges than this, before needless ones go.
_MOST_SHORTCUTS = 200
_MOST_ROUNDS = 40
# A round that bypasses fewer than this share of the nodes costs more than it saves.
_LEAST_GAIN = 0.02
_EDGES_AT_A_TIME = 100_000
# Two routes whose costs differ by this share differ by rounding.
_TIE = 1e-13


@dataclass(frozen=True, eq=False)
class Graph:
    """Edges in order of tail and then head, with no pair twice. Every cost is above 0."""

    tails: Integers
    heads: Integers
    costs: Floats
    node_count: int

    @classmethod
    def of(cls, tails: Integers, heads: Integers, costs: Floats, node_count: int) -> Graph:
        """From edges in any order. Of those between two nodes, the cheapest is kept."""
        keys = pair_keys(tails, heads, node_count)
        order = np.argsort(keys, kind="stable")
        starts = run_starts(keys[order])
        if len(starts) == len(order):
            return cls(tails[order], heads[order], costs[order], node_count)
        cheapest = np.minimum.reduceat(costs[order], starts)
        return cls(tails[order[starts]], heads[order[starts]], cheapest, node_count)

    @cached_property
    def _pointers(self) -> Integers:
        return np.append(0, np.cumsum(np.bincount(self.tails, minlength=self.node_count)))

    def matrix(self) -> sparse.csr_matrix:
        """As csgraph takes it."""
        indices = self.heads.astype(np.int32), self._pointers.astype(np.int32)
        return sparse.csr_matrix((self.costs, *indices), shape=(self.node_count,) * 2)

    def reversed(self) -> Graph:
        """With every edge turned round."""
        return Graph.of(self.heads, self.tails, self.costs, self.node_count)

    def near(self, sources: Integers, limit: float) -> Integers:
        """The nodes that any of these reaches within the limit."""
        sources = np.unique(sources)
        matrix = self._with_start(sources, np.zeros(len(sources)))
        costs = csgraph.dijkstra(matrix, indices=self.node_count, limit=limit)
        return np.flatnonzero(np.isfinite(costs[:-1]))

    def from_nearest(self, sources: Integers, first_costs: Floats) -> tuple[Floats, Integers]:
        """Each node's least cost from any source, and that source's position, or -1 for none.

        A route from a source begins at that source's own cost. It takes one search in all.
        """
        order, start = np.lexsort((first_costs, sources)), self.node_count
        cheapest = order[run_starts(sources[order])]
        matrix = self._with_start(sources[cheapest], first_costs[cheapest])
        costs, previous = csgraph.dijkstra(matrix, indices=start, return_predecessors=True)
        previous = previous[:-1]
        # Each round doubles the steps back along the routes, until all have come to their source.
        roots = np.where((previous < 0) | (previous == start), np.arange(start), previous)
        while not np.array_equal(further := roots[roots], roots):
            roots = further
        positions = np.full(start, -1)
        positions[sources[cheapest]] = cheapest
        return costs[:-1], positions[roots]

    def _with_start(self, sources: Integers, first_costs: Floats) -> sparse.csr_matrix:
        """The matrix with one more node, which leads to these distinct nodes at these costs."""
        costs = np.append(self.costs, first_costs)
        heads = np.append(self.heads, sources).astype(np.int32)
        pointers = np.append(self._pointers, len(costs)).astype(np.int32)
        return sparse.csr_matrix((costs, heads, pointers), shape=(self.node_count + 1,) * 2)

    def among(self, nodes: Integers) -> Graph:
        """These nodes alone, which must be in order, and are numbered anew."""
        numbers = np.full(self.node_count, -1)
        numbers[nodes] = np.arange(len(nodes))
        tails, edges = self.edges_from(nodes)
        heads = numbers[self.heads[edges]]
        kept = heads >= 0
        return Graph(tails[kept], heads[kept], self.costs[edges[kept]], len(nodes))

    def contracted(self, needed: Integers, progress: Progress) -> tuple[Graph, Integers]:
        """A graph with the same costs between the needed nodes, and their numbers in it.

        Round by round, other nodes give way to edges that join their neighbours directly.
        """
        graph, generator = self, np.random.default_rng(0)
        for number in range(_MOST_ROUNDS):
            # Each round has less to do than the last.
            progress(1 - 0.9**number)
            is_bypassed = graph._to_bypass(needed, generator)
            if is_bypassed.sum() < _LEAST_GAIN * graph.node_count:
                break
            kept = np.flatnonzero(~is_bypassed)
            graph = graph._bypassing(is_bypassed, progress).among(kept)
            needed = np.searchsorted(kept, needed)
        return graph, needed

    def edges_from(self, nodes: Integers) -> tuple[Integers, Integers]:
        """Every edge out of these, as the position of its tail among them, and its own number."""
        starts = self._pointers[nodes]
        return expand_runs(starts, self._pointers[nodes + 1] - starts)

    def _to_bypass(self, needed: Integers, generator: np.random.Generator) -> Mask:
        """Nodes with few edges, of which no two are neighbours."""
        shortcuts = np.diff(self._pointers) * np.bincount(self.heads, minlength=self.node_count)
        ranks = shortcuts + generator.uniform(size=self.node_count)
        ranks[needed] = np.inf
        is_free = ranks < _MOST_SHORTCUTS
        is_chosen = np.zeros(self.node_count, dtype=bool)
        tails, heads = self.tails, self.heads
        for _ in range(2):
            rivals = is_free[tails] & is_free[heads]
            tails, heads, wins = tails[rivals], heads[rivals], is_free.copy()
            wins[np.where(ranks[tails] > ranks[heads], tails, heads)] = False
            is_chosen |= wins
            is_free[wins] = is_free[heads[wins[tails]]] = is_free[tails[wins[heads]]] = False
        return is_chosen

    def _bypassing(self, is_bypassed: Mask, progress: Progress) -> Graph:
        """With those nodes left unjoined, and an edge for each route through one that is needed."""
        inward = np.flatnonzero(is_bypassed[self.heads])
        position, outward = self.edges_from(self.heads[inward])
        inward = inward[position]
        is_onward = self.tails[inward] != self.heads[outward]
        inward, outward = inward[is_onward], outward[is_onward]
        kept = ~(is_bypassed[self.tails] | is_bypassed[self.heads])
        tails = np.append(self.tails[kept], self.tails[inward])
        heads = np.append(self.heads[kept], self.heads[outward])
        costs = np.append(self.costs[kept], self.costs[inward] + self.costs[outward])
        return Graph.of(tails, heads, costs, self.node_count)._without_detours(progress)

    def _without_detours(self, progress: Progress) -> Graph:
        """Without the edges that two others do as well as."""
        keys = pair_keys(self.tails, self.heads, self.node_count)
        is_kept = np.ones(len(self.costs), bool)
        for batch in batches(len(keys), _EDGES_AT_A_TIME):
            progress()
            first, second = self.edges_from(self.heads[batch])
            first += batch.start
            wanted = pair_keys(self.tails[first], self.heads[second], self.node_count)
            direct = np.searchsorted(keys, wanted).clip(max=len(keys) - 1)
            found = np.flatnonzero(keys[direct] == wanted)
            direct, legs = direct[found], self.costs[np.array([first[found], second[found]])]
            # Each leg must be shorter by itself, or two edges could each make the other needless.
            is_as_good = legs.sum(axis=0) <= self.costs[direct] * (1 + _TIE)
            is_kept[direct[is_as_good & (legs.max(axis=0) < self.costs[direct])]] = False
        return Graph(self.tails[is_kept], self.heads[is_kept], self.costs[is_kept], self.node_count)
