"""Stretches of edges gathered into the open paths that outline each shape."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from ..support import Integers, Progress, expand_runs, run_starts
from .edges import Edges
from .stretches import (
    Stretches,
)
from .zones import Paths

_VERTICES_AT_A_TIME = 300_000


@dataclass(frozen=True)
class Arcs:
    """Stretches of one layer, each with the key of the shape whose outline it is part of."""

    edges: Edges
    stretches: Stretches
    keys: Integers
    run_backwards: bool = False

    def backwards(self) -> Arcs:
        """The same, with the shape on their other side."""
        return replace(self, run_backwards=True)


def traced(several: list[Arcs], progress: Progress) -> Iterator[tuple[Integers, Paths]]:
    """The shapes that these arcs outline, with their keys, in batches and in that order."""
    layer = np.repeat(np.arange(len(several)), [len(arcs.keys) for arcs in several])
    keys = np.concatenate([arcs.keys for arcs in several])
    limits = np.hstack([arcs.stretches[:2] for arcs in several])
    checked = (arcs for _, arcs in progress.part(0, 0).through(several))
    edges = np.hstack([list(map(arcs.edges.edges_at, arcs.stretches[:2])) for arcs in checked])
    progress()
    order = np.argsort(keys, kind="stable")
    keys, layer, limits, edges = keys[order], layer[order], limits[:, order], edges[:, order]
    lengths = edges[1] - edges[0] + 2
    shape_starts = run_starts(keys)
    batch_numbers = (np.cumsum(lengths) - lengths)[shape_starts] // _VERTICES_AT_A_TIME
    bounds = [*shape_starts[run_starts(batch_numbers)], len(keys)]
    for batch in map(slice, bounds, bounds[1:]):
        progress(batch.start / len(keys))
        ends = np.cumsum(lengths[batch])
        vertices = np.empty((lengths[batch].sum(), 2))
        for number, arcs in enumerate(several):
            own = np.flatnonzero(layer[batch] == number)
            count, (first, last) = lengths[batch][own], edges[:, batch][:, own]
            tails, heads = ends[own] - count, ends[own] - 1
            way = -1 if arcs.run_backwards else 1
            tails, heads = (tails, heads)[::way]
            path, inner = expand_runs(first + 1, count - 2)
            places = (tails - way * first)[path] + way * inner
            vertices[places] = arcs.edges.vertices.take(inner, axis=0)
            vertices[tails] = arcs.edges.places(limits[0, batch][own], first)
            vertices[heads] = arcs.edges.places(limits[1, batch][own], last)
        distinct, owners = np.unique(keys[batch], return_inverse=True)
        yield distinct, Paths(vertices, lengths[batch], owners, np.zeros(len(distinct)))
