"""The stretches of one layer's edges that lie in another layer's polygons."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..support import Integers, Mask, Progress, expand_runs
from .edges import Crossings, Edges, crossings


class Stretches(NamedTuple):
    """From one position to a later one in the same run: whose edges they are, and in what."""

    starts: Integers
    ends: Integers
    owners: Integers
    holders: Integers

    def select(self, chosen: Integers | Mask) -> Stretches:
        """Only these."""
        return Stretches(*(each[chosen] for each in self))

    def held_by(self, holder: int) -> Stretches:
        """The same, all in this one."""
        return self._replace(holders=np.full(len(self.starts), holder))


def chained(*several: Stretches) -> Stretches:
    """One after another."""
    return Stretches(*map(np.concatenate, zip(*several)))


def whole(edges: Edges) -> Stretches:
    """Every run, from end to end."""
    starts, ends = edges.offsets[edges.firsts], edges.offsets[edges.firsts + edges.lengths] - 1
    owners = edges.owners[edges.firsts].astype(np.int64)
    return Stretches(starts, ends, owners, owners)


def in_each_other(first: Edges, second: Edges, progress: Progress) -> tuple[Stretches, Stretches]:
    """The first layer's outlines in the second's polygons, and the second's in the first's."""
    found = crossings(first, second, progress.part(0.0, 0.6))
    return (
        _inside(first, second, found, True, progress.part(0.6, 0.8)),
        _inside(second, first, found.swapped(), False, progress.part(0.8, 1.0)),
    )


def within(paths: Edges, polygons: Edges, come_first: bool, progress: Progress) -> Stretches:
    """Lines or points in polygons. Whichever layer comes first is the one that is not shifted."""
    found = _crossings(paths, polygons, come_first, progress)
    return _inside(paths, polygons, found, come_first, progress)


def merged(stretches: Stretches) -> Stretches:
    """Where there is at least one of them."""
    ordered = stretches.select(np.argsort(stretches.starts))
    ends = np.maximum.accumulate(ordered.ends)
    begins = np.ones(len(ends) + 1, dtype=bool)
    begins[1:-1] = ordered.starts[1:] > ends[:-1]
    return ordered.select(begins[:-1])._replace(ends=ends[begins[1:]])


def doubled(stretches: Stretches) -> Stretches:
    """Where there are several of them, once for each but the first."""
    ordered = stretches.select(np.argsort(stretches.starts)[1:])
    ordered = ordered._replace(ends=np.sort(stretches.ends)[:-1])
    return ordered.select(ordered.starts < ordered.ends)


def without(stretches: Stretches, removed: Stretches) -> Stretches:
    """The parts of some stretches that none of the others covers."""
    gone = merged(removed)
    starts, ends = np.append(0, gone.ends), np.append(gone.starts, np.iinfo(np.int64).max)
    return shared(stretches, Stretches(starts, ends, starts, starts))[0]


def shared(first: Stretches, second: Stretches) -> tuple[Stretches, Integers]:
    """Each first stretch's part in each second one, and the holder of that one."""
    one, other = _beginning_in(first, second, "left")
    later_other, later_one = _beginning_in(second, first, "right")
    ones, others = first.select(np.append(one, later_one)), np.append(other, later_other)
    starts = np.maximum(ones.starts, second.starts[others])
    ends = np.minimum(ones.ends, second.ends[others])
    kept = starts < ends
    return ones._replace(starts=starts, ends=ends).select(kept), second.holders[others[kept]]


def _beginning_in(outer: Stretches, inner: Stretches, side: str) -> tuple[Integers, Integers]:
    order = np.argsort(inner.starts, kind="stable")
    starts = inner.starts[order]
    first = np.searchsorted(starts, outer.starts, "left" if side == "left" else "right")
    which, place = expand_runs(first, (np.searchsorted(starts, outer.ends) - first).clip(min=0))
    return which, order[place]


def _crossings(paths: Edges, polygons: Edges, come_first: bool, progress: Progress) -> Crossings:
    if come_first:
        return crossings(paths, polygons, progress)
    return crossings(polygons, paths, progress).swapped()


def _inside(
    paths: Edges, polygons: Edges, found: Crossings, come_first: bool, progress: Progress
) -> Stretches:
    """A run enters the polygons that hold its first vertex, and leaves those that hold its last."""
    progress()
    runs, order = whole(paths), paths.run_order
    firsts = paths.vertices.take(paths.firsts[order], axis=0)
    lasts = paths.vertices.take(paths.following[(paths.firsts + paths.lengths - 1)[order]], axis=0)
    is_open = (firsts != lasts).any(axis=1)
    is_stop = np.column_stack([np.ones(len(order), dtype=bool), is_open]).ravel()
    ends_of_runs = np.hstack([firsts, lasts]).reshape(-1, 2)
    is_stop &= polygons.may_enclose(ends_of_runs)
    # A tour needs a stop.
    is_stop[0] = True
    stops = ends_of_runs[is_stop]
    run, is_last = np.divmod(np.flatnonzero(is_stop), 2)
    stop, holder, is_positive = _holding(paths.tour(stops), polygons, come_first, progress)
    at_start, at_end = is_last[stop] == 0, (is_last[stop] == 1) | ~is_open[run[stop]]
    run = order[run[stop]]

    progress()
    crossed = paths.positions(found.first_edges, found.along_first)
    holders, starts, ends = _paired(
        np.concatenate([polygons.owners[found.second_edges], holder[at_start], holder[at_end]]),
        np.concatenate([crossed, runs.starts[run[at_start]], runs.ends[run[at_end]]]),
        np.concatenate([found.first_enters, is_positive[at_start], ~is_positive[at_end]]),
    )
    progress()
    owners = paths.owners[paths.edges_at(starts)].astype(np.int64)
    return Stretches(starts, ends, owners, holders).select(starts < ends)


def _holding(
    tour: Edges, polygons: Edges, comes_first: bool, progress: Progress
) -> tuple[Integers, Integers, Mask]:
    """Each stop of a tour with each polygon that winds round it, and if that is anticlockwise.

    Only an invalid polygon winds the other way.
    """
    found = _crossings(tour, polygons, comes_first, progress)
    holders = polygons.owners[found.second_edges]
    holders, entries, exits = _paired(holders, found.first_edges // 2, found.first_enters)
    visit, stop = expand_runs(np.minimum(entries, exits), np.abs(exits - entries))
    return stop, holders[visit], (entries < exits)[visit]


def _paired(
    holders: Integers, positions: Integers, enters: Mask
) -> tuple[Integers, Integers, Integers]:
    """Each polygon's n-th entry with its n-th exit. Two at one place may come in either order."""
    order = np.lexsort((positions, holders))
    entries, exits = order[enters[order]], order[~enters[order]]
    return holders[entries].astype(np.int64), positions[entries], positions[exits]
