"""Sources cut by targets, and what each piece holds of a third layer.

A piece's outline is its source's where that lies in its target, and its target's where that lies
in its source. By Green's theorem that is enough for its area and its coverage of a grid, so the
stretches are never joined into rings.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import cached_property

import numpy as np

from ..support import Floats, Integers, Mask, Progress, expand_runs, pair_keys, sum_by
from .edges import Edges, lie_on
from .stretches import (
    Stretches,
    chained,
    doubled,
    in_each_other,
    merged,
    shared,
    whole,
    within,
    without,
)
from .tracing import Arcs, traced
from .zones import Paths, Zones, in_compact_batches, joined

NOISE = 1e-9
"""An area this small against its zones is rounding along a shared border."""
NO_TARGET = -1
"""The target of a piece that lies outside them all."""
ANY_TARGET = -2
"""The target of a piece that stands for all of a source's overlapping pieces, merged."""

# As a share of the coordinates' size: far above their rounding, and under a millimetre.
_RING_RADIUS = 1e-11
# In radians. None runs along a level, upright or diagonal border.
_RING_ANGLES = (np.arange(8) + 0.3) * np.pi / 4
# Of a third layer. It bounds the memory, and the wait for Cancel.
_VERTICES_AT_A_TIME = 400_000

Shares = tuple[Integers, Integers, Floats]
"""Shapes of a third layer, a piece for each, and the share of the shape that lies in it."""
Measure = Callable[[Paths], Floats]


class Layer:
    """Polygons with their edges. `overlaps` tells which of them share area with another."""

    def __init__(self, zones: Zones, scale: float, progress: Progress) -> None:
        self.edges = Edges.of(zones, scale)
        progress()
        self.areas = zones.areas()
        progress()
        self._progress = progress
        self.overlaps = self._overlapping()

    def _overlapping(self) -> Mask:
        """Which zones share area with another.

        Borders that two zones share cancel. What is left winds round each place once for each zone
        that holds it, so a zone's area in that outline is more than its own if it overlaps.
        """
        count, unshared = len(self.areas), self.edges.only(self.edges.unshared(self._progress))
        self._progress(0.3)
        outline = replace(unshared, owners=np.broadcast_to(np.int32(0), unshared.owners.shape))
        vars(outline)["offsets"] = self.edges.offsets
        own, others = in_each_other(self.edges, outline, self._progress)
        # Most zones lie once in it and hold none of it, and need not be measured.
        rings = whole(self.edges)
        missed = np.zeros(count, dtype=np.int64)
        np.add.at(missed, own.owners, own.ends - own.starts)
        np.subtract.at(missed, rings.owners, rings.ends - rings.starts)
        is_doubtful = (missed != 0) | (np.bincount(others.holders, minlength=count) > 0)
        own = own.select(is_doubtful[own.owners])
        arcs = [Arcs(self.edges, own, own.owners), Arcs(outline, others, others.holders)]
        areas = np.zeros(count)
        for keys, shapes in traced(arcs, self._progress):
            areas[keys] = shapes.areas()
        return areas > (1 + NOISE) * self.areas

    def in_union(self, held: Stretches) -> Stretches:
        """Another layer's stretches in these zones, as they lie in their union.

        An overlap that is mere rounding stays in it twice, since `hidden` does not look there.
        """
        in_overlapping = self.overlaps[held.holders]
        return chained(held.select(~in_overlapping), merged(held.select(in_overlapping)))

    @cached_property
    def hidden(self) -> Stretches:
        """The stretches that lie in another zone of the layer, and so not on its union's rim."""
        if not self.overlaps.any():
            return whole(self.edges).select(np.zeros(0, dtype=np.int64))
        edges = self.edges.only(self.overlaps[self.edges.owners])
        # Each zone is shifted against those before it.
        early, late = in_each_other(edges, edges, self._progress)
        return chained(
            early.select(early.owners < early.holders), late.select(late.owners > late.holders)
        )


class Cut:
    """Two layers of valid polygons, cut by each other.

    pieces: each source's part in each target, in that order. Where these do not tile a source,
        it has a further piece for NO_TARGET, and if they overlap one for ANY_TARGET.
    sources, targets, areas: each piece's.
    tiles: which pieces cover each source exactly once.
    """

    def __init__(
        self, sources: Zones, targets: Zones, scale: float, progress: Progress, weighs: bool = False
    ) -> None:
        """`scale` is the `common_scale` of these layers, and of any that is to be weighed.

        If it `weighs` one next, it keeps the trees of edges, which are large but slow to rebuild.
        """
        self._sources = first = Layer(sources, scale, progress.part(0.0, 0.2))
        self._targets = second = Layer(targets, scale, progress.part(0.2, 0.3))
        self._in_targets, self._in_sources = in_each_other(
            first.edges, second.edges, progress.part(0.3, 0.6)
        )
        if not weighs:
            del vars(first.edges)["tree"], vars(second.edges)["tree"]
        self._arcs = self._keyed(self._in_targets, self._in_sources)
        none = np.zeros(0, dtype=np.int64)
        batches = [(none, np.zeros(0), Paths.of_points(np.zeros((0, 2))).select(none))]
        batches += self._solid(self._arcs, progress.part(0.6, 0.8))
        keys, areas = (np.concatenate([batch[n] for batch in batches]) for n in (0, 1))
        source, target = self._unpacked(keys)

        count = len(sources)
        is_crowded = np.bincount(source[second.overlaps[target]], minlength=count) > 1
        inside = sum_by(source, areas, count)
        is_untiled = is_crowded | (np.abs(inside - first.areas) > NOISE * first.areas)
        if is_untiled.any():
            further = self._beyond_tiles(is_untiled, is_crowded)
            batches += self._solid(further, progress.part(0.8, 1.0))
            self._arcs += further
        self._keys, self.areas = (np.concatenate([batch[n] for batch in batches]) for n in (0, 1))
        self._key_order = np.argsort(self._keys)
        self.pieces = joined(*(batch[2] for batch in batches))
        self.sources, self.targets = self._unpacked(self._keys)
        self.tiles = (self.targets < 0) | ~is_crowded[self.sources]

    @property
    def overlapping_sources(self) -> Integers:
        """The sources that share area with another."""
        return np.flatnonzero(self._sources.overlaps)

    @property
    def overlapping_targets(self) -> Integers:
        """The targets that share area with another."""
        return np.flatnonzero(self._targets.overlaps)

    def covered_parts(self, chosen: Mask, progress: Progress) -> Iterator[tuple[Integers, Zones]]:
        """Batches of these targets, each with its part that lies in any source."""
        own = self._sources.in_union(self._in_sources.select(chosen[self._in_sources.owners]))
        rims = self._in_targets.select(chosen[self._in_targets.holders])
        rims = without(rims, self._sources.hidden)
        arcs = [
            Arcs(self._targets.edges, own, own.owners),
            Arcs(self._sources.edges, rims, rims.holders),
        ]
        return traced(arcs, progress)

    def shares_of_polygons(self, polygons: Zones, progress: Progress) -> Iterator[Shares]:
        """How much of each polygon lies in each piece."""
        return _batch_by_batch(self._of_polygons, polygons, progress)

    def shares_of_lines(self, lines: Zones, progress: Progress) -> Iterator[Shares]:
        """As for polygons. A line along a border is shared between its two sides."""
        return _batch_by_batch(self._of_lines, lines, progress)

    def shares_of_points(self, points: Zones, progress: Progress) -> Iterator[Shares]:
        """As for polygons. A point on a border gives way to a tiny ring of them.

        Of that ring, only those in a source count.
        """
        return _batch_by_batch(self._of_points, points, progress)

    def _of_polygons(self, polygons: Zones, progress: Progress) -> Iterator[Shares]:
        """Most footprints are clear of every border, and lie where their box's corner does."""
        boxes, layers = polygons.boxes(), (self._sources.edges, self._targets.edges)
        is_near = np.logical_or(*(edges.may_meet(boxes, progress) for edges in layers))
        clear, near = np.flatnonzero(~is_near), np.flatnonzero(is_near)
        if len(clear):
            corners = Edges.of(Paths.of_points(boxes[clear, :2]), layers[0].scale)
            found = self._in_both(*self._within(corners, False, progress.part(0.0, 0.3)))
            yield clear[found.owners], found.holders, np.ones(len(found.owners))
        if len(near):
            for shape, piece, shares in self._cut(polygons.select(near), progress.part(0.3, 1.0)):
                yield near[shape], piece, shares

    def _cut(self, polygons: Zones, progress: Progress) -> Iterator[Shares]:
        edges = Edges.of(polygons, self._sources.edges.scale)
        arcs, own = [], []
        for layer, part in progress.part(0.0, 0.7).each([self._sources, self._targets]):
            theirs, mine = in_each_other(layer.edges, edges, part)
            own.append(mine)
            is_met = np.bincount(theirs.owners, minlength=len(layer.areas)) > 0
            for each in (each for each in self._arcs if each.edges is layer.edges):
                keyed = each.stretches._replace(holders=each.keys)
                found, polygon = shared(keyed.select(np.flatnonzero(is_met[keyed.owners])), theirs)
                found = self._with_pieces(found._replace(owners=polygon))
                arcs.append(
                    replace(self._by_shape(each.edges, found), run_backwards=each.run_backwards)
                )
        twice = doubled(self._targets.in_union(own[1])).held_by(NO_TARGET)
        arcs.append(self._by_shape(edges, self._in_both(*own)))
        arcs.append(self._by_shape(edges, self._in_pieces_of(own[0], twice)).backwards())
        sizes, measuring = polygons.areas(), progress.part(0.7, 1.0)
        yield from self._measured(arcs, sizes, Paths.areas, measuring, self.areas)

    def _of_lines(self, lines: Zones, progress: Progress) -> Iterator[Shares]:
        edges, lengths = Edges.of(lines, self._sources.edges.scale), lines.perimeters()
        for come_first, part in progress.each([True, False]):
            found = self._in_both(*self._within(edges, come_first, part))
            arcs = self._by_shape(edges, found)
            yield from self._measured([arcs], 2 * lengths, Paths.perimeters, part)

    def _of_points(self, points: Zones, progress: Progress) -> Iterator[Shares]:
        scale = self._sources.edges.scale
        edges, layers = Edges.of(points, scale), (self._sources.edges, self._targets.edges)
        is_on_border = np.logical_or(*(lie_on(edges, layer, progress) for layer in layers))
        copies = np.where(is_on_border, len(_RING_ANGLES), 1)
        point, turn = expand_runs(np.zeros_like(copies), copies)
        radii = _RING_RADIUS * np.abs(points.vertices).max(axis=1, initial=1.0) * is_on_border
        ways = np.column_stack([np.cos(_RING_ANGLES), np.sin(_RING_ANGLES)])
        spots = points.vertices[point] + radii[point, None] * ways[turn]
        edges = Edges.of(Paths.of_points(spots), scale)
        in_sources, in_targets = self._within(edges, False, progress)
        counted = np.bincount(point[np.unique(in_sources.owners)], minlength=len(copies))
        found = self._in_both(in_sources, in_targets)
        point = point[found.owners]
        owner = points.ring_zones[point]
        yield owner, found.holders, 1 / (counted[point] * np.bincount(points.ring_zones)[owner])

    def _key(self, sources: Integers, targets: Integers | int) -> Integers:
        return pair_keys(
            sources, np.subtract(targets, ANY_TARGET), len(self._targets.areas) - ANY_TARGET
        )

    def _unpacked(self, keys: Integers) -> tuple[Integers, Integers]:
        sources, targets = np.divmod(keys, len(self._targets.areas) - ANY_TARGET)
        return sources, targets + ANY_TARGET

    def _keyed(self, of_sources: Stretches, of_targets: Stretches, target: int = 0) -> list[Arcs]:
        """With NO_TARGET or ANY_TARGET, that stands for each stretch's own."""
        targets = [target or own for own in (of_sources.holders, of_targets.owners)]
        return [
            Arcs(self._sources.edges, of_sources, self._key(of_sources.owners, targets[0])),
            Arcs(self._targets.edges, of_targets, self._key(of_targets.holders, targets[1])),
        ]

    def _beyond_tiles(self, is_untiled: Mask, is_crowded: Mask) -> list[Arcs]:
        """The outlines of these sources' parts in no target, and of those sources' parts in any."""
        rings, held = whole(self._sources.edges), self._targets.in_union(self._in_targets)
        held = held.select(is_untiled[held.owners])
        bare = without(rings.select(is_untiled[rings.owners]), held)
        rims = self._in_sources.select(is_untiled[self._in_sources.holders])
        rims = without(rims, self._targets.hidden)
        crowded = held.select(is_crowded[held.owners]), rims.select(is_crowded[rims.holders])
        return [
            *self._keyed(bare, rims.select(np.zeros(0, dtype=np.int64)), NO_TARGET),
            *map(Arcs.backwards, self._keyed(doubled(held), rims, NO_TARGET)),
            *self._keyed(*crowded, ANY_TARGET),
        ]

    def _solid(
        self, arcs: list[Arcs], progress: Progress
    ) -> Iterator[tuple[Integers, Floats, Zones]]:
        """Batches of the pieces that are no mere rounding, with their keys and areas."""
        for keys, shapes in traced(arcs, progress):
            (source, target), areas = self._unpacked(keys), shapes.areas()
            sizes = np.where(target < 0, np.inf, self._targets.areas[target.clip(min=0)])
            kept = np.flatnonzero(areas > NOISE * np.minimum(self._sources.areas[source], sizes))
            yield keys[kept], areas[kept], shapes.select(kept)

    def _within(self, paths: Edges, come_first: bool, progress: Progress) -> list[Stretches]:
        layers = progress.each([self._sources, self._targets])
        return [within(paths, layer.edges, come_first, part) for layer, part in layers]

    def _in_both(self, in_sources: Stretches, in_targets: Stretches) -> Stretches:
        """A third layer's stretches, each held by a piece."""
        labelled = [in_targets, without(merged(in_sources), in_targets).held_by(NO_TARGET)]
        if (self.targets == ANY_TARGET).any():
            labelled.append(self._targets.in_union(in_targets).held_by(ANY_TARGET))
        return self._in_pieces_of(in_sources, chained(*labelled))

    def _in_pieces_of(self, in_sources: Stretches, in_targets: Stretches) -> Stretches:
        found, target = shared(in_sources, in_targets)
        return self._with_pieces(found._replace(holders=self._key(found.holders, target)))

    def _with_pieces(self, keyed: Stretches) -> Stretches:
        """The stretches whose holder is a piece's key, held by that piece."""
        order = self._key_order
        places = np.searchsorted(self._keys, keyed.holders, sorter=order).clip(max=len(order) - 1)
        pieces = order[places]
        return keyed._replace(holders=pieces).select(self._keys[pieces] == keyed.holders)

    def _by_shape(self, edges: Edges, held: Stretches) -> Arcs:
        return Arcs(edges, held, pair_keys(held.owners, held.holders, len(self.areas)))

    def _measured(
        self,
        arcs: list[Arcs],
        sizes: Floats,
        measure: Measure,
        progress: Progress,
        piece_sizes: Floats | None = None,
    ) -> Iterator[Shares]:
        """A part is rounding if it is next to nothing of its shape, and also of its piece."""
        for keys, parts in traced(arcs, progress):
            shape, piece = np.divmod(keys, len(self.areas))
            shares = measure(parts) / sizes[shape]
            kept = shares > NOISE
            if piece_sizes is not None:
                kept |= shares * sizes[shape] > np.sqrt(NOISE) * piece_sizes[piece]
            yield shape[kept], piece[kept], shares[kept]


def _batch_by_batch(
    shares_of: Callable[[Zones, Progress], Iterator[Shares]], shapes: Zones, progress: Progress
) -> Iterator[Shares]:
    for chosen, batch, part in in_compact_batches(shapes, _VERTICES_AT_A_TIME, progress):
        for shape, piece, shares in shares_of(batch, part):
            yield chosen[shape], piece, shares
