"""The cheapest routes from a group of starts, searched one by one or all together.

Starts that lie close together reach the far nodes in much the same order. So one pass outwards
serves them all, with a column of costs for each. It finds the very costs that Dijkstra's does.
"""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..support import Floats, Integers, Progress, batches, csgraph
from .graph import Graph

ENTRIES_AT_A_TIME = 1_000_000
"""Bounds the memory of a block of costs, and the wait for a cancel."""
FAR_RATIO = 20
"""Starts go together if they reach this many times the nodes that lie among them."""
GAIN_TOGETHER = 4
"""Measured: how many times quicker that then is."""

_ENTRIES_TOGETHER = 16_000_000
_FEWEST_TOGETHER = 16
# Tuned: the nodes that a step brings up to date, and how many Dijkstra's settles in that time.
_NODES_A_STEP = 512
_SETTLED_IN_A_STEP = 1500


def cheapest_costs(
    graph: Graph, starts: Integers, ends: Integers, limit: float, progress: Progress
) -> Iterator[tuple[slice, Floats]]:
    """For some of the starts at a time, (starts, ends). The first start is to be a central one."""
    matrix = graph.matrix()
    from_centre = csgraph.dijkstra(matrix, indices=starts[0])
    reached = np.count_nonzero(from_centre <= limit)
    among = np.count_nonzero(from_centre <= np.sort(from_centre[starts])[len(starts) // 2])
    together = min(_ENTRIES_TOGETHER // graph.node_count, len(starts))
    sweep = None
    if together >= _FEWEST_TOGETHER and reached >= FAR_RATIO * among:
        sweep = _Sweep(graph, from_centre)
    size = max(ENTRIES_AT_A_TIME // max(graph.node_count, len(ends)), 1)
    for group, part in progress.each(batches(len(starts), together if sweep else len(starts))):
        own = starts[group]
        most_steps = len(own) * reached // _SETTLED_IN_A_STEP
        swept = sweep.costs(own, limit, most_steps, part.part(0, 0)) if sweep else None
        for _, batch in part.through(batches(len(own), size)):
            if sweep and swept is not None:
                costs = swept[sweep.numbers[ends], batch].T
            else:
                costs = csgraph.dijkstra(matrix, indices=own[batch], limit=limit)[:, ends]
            first = group.start + batch.start
            yield slice(first, first + len(costs)), costs


class _Sweep:
    """A graph whose nodes have new `numbers`, from the centre outwards."""

    def __init__(self, graph: Graph, from_centre: Floats) -> None:
        self.numbers = np.argsort(np.argsort(from_centre, kind="stable"))
        tails, heads = self.numbers[graph.tails], self.numbers[graph.heads]
        self._outward = Graph.of(tails, heads, graph.costs, graph.node_count)
        self._inward = self._outward.reversed()
        self._as_inward = np.argsort(np.argsort(self._outward.heads, kind="stable"))

    def costs(
        self, starts: Integers, limit: float, most_steps: int, progress: Progress
    ) -> Floats | None:
        """(nodes, starts), infinite beyond the limit. None if it takes more steps than these."""
        outward, inward = self._outward, self._inward
        # No route beyond the limit can improve on this, so none is followed.
        costs = np.full((outward.node_count, len(starts)), np.nextafter(limit, np.inf))
        changed = self.numbers[starts]
        costs[changed, np.arange(len(starts))] = 0.0
        # An edge has news if its tail has become cheaper since its head last looked.
        has_news = np.zeros(len(inward.costs), dtype=bool)
        is_due = np.zeros(outward.node_count, dtype=bool)
        for _ in range(most_steps):
            progress()
            _, edges = outward.edges_from(changed)
            has_news[self._as_inward[edges]] = True
            is_due[outward.heads[edges]] = True
            nodes = np.flatnonzero(is_due)[:_NODES_A_STEP]
            if not len(nodes):
                costs[costs > limit] = np.inf
                return costs
            is_due[nodes] = False
            owners, edges = inward.edges_from(nodes)
            news = edges[has_news[edges]]
            counts = np.bincount(owners[has_news[edges]])
            has_news[news] = False
            changed = self._lower(costs, nodes, news, counts)
        return None

    def _lower(self, costs: Floats, nodes: Integers, edges: Integers, counts: Integers) -> Integers:
        """Try so many of these edges into each node, and return the nodes that gain by it."""
        firsts = np.cumsum(counts) - counts
        # With the busiest first, those that have yet another edge are a slice.
        order = np.argsort(-counts)
        nodes, firsts, counts = nodes[order], firsts[order], counts[order]
        best = costs[nodes]
        for rank in range(counts[0]):
            busy = slice(np.count_nonzero(counts > rank))
            tried = edges[firsts[busy] + rank]
            offers = costs.take(self._inward.heads[tried], axis=0)
            offers += self._inward.costs[tried, None]
            np.minimum(best[busy], offers, out=best[busy])
        has_gained = (best < costs[nodes]).any(axis=1)
        costs[nodes] = best
        return nodes[has_gained]
