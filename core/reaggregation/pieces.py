"""Moving values from source zones to target zones, through the pieces that they share."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..ancillary import GriddedLayers, RasterUnderZones, WeightRaster
from ..geometry import ANY_TARGET, NO_TARGET, Zones, box_centres
from ..gridding import Coverage, Grid, cover, same_cells
from ..support import (
    Floats,
    Integers,
    Mask,
    Progress,
    csgraph,
    divide,
    pair_keys,
    run_starts,
    sparse,
    sum_by,
)
from .rounding import Bounds, round_within_groups

_TIE_DIGITS = 9
SLIVER = 0.02
"""A border that is a metre off takes this share of a block of 50 m."""


@dataclass(frozen=True, eq=False)
class Overlay:
    """Pieces of sources, each with its source and its target.

    The pieces marked in `tiles` cover each source exactly once. The others overlap those.
    With `cell_shares`, (pieces, flat cells), a piece has that part of a cell, and not its area's.
    Cells that are `unshared` go by area after all. Both come from the `layers`. `unresolved` is how
    much of a usual piece lies in pixels that it shares with others, of the raster that its counts
    follow. `locate` gives (pieces, polygons) shares of other polygons.
    """

    pieces: Zones
    sources: Integers
    targets: Integers
    tiles: Mask
    areas: Floats
    source_count: int
    target_count: int
    grid: Grid
    cell_shares: sparse.csr_matrix | None = None
    locate: Callable[[Zones], sparse.csr_matrix] | None = None
    layers: GriddedLayers | None = None
    unshared: Mask | None = None
    unresolved: float = 0.0

    @cached_property
    def _coverage(self) -> Coverage:
        return cover(self.pieces, self.grid)

    def integrals(self, raster: Floats | None) -> Floats:
        """Each piece's part of a raster of amounts per cell; its area if there is no raster."""
        if raster is None:
            return self.areas
        amounts = raster.ravel()
        if self.cell_shares is None:
            return self._coverage.integrate(amounts, len(self.pieces))
        shared = self.cell_shares @ amounts
        if self.unshared is None or not amounts[self.unshared].any():
            return shared
        return shared + self._coverage.integrate(amounts * self.unshared, len(self.pieces))

    def part_on(self, grid: Grid, chosen: Integers, progress: Progress) -> Overlay:
        """These pieces alone, on another grid."""
        part = replace(self.select(chosen), grid=grid)
        return part if self.layers is None else part.weighed_by(self.layers, progress)

    def select(self, chosen: Integers) -> Overlay:
        """These pieces alone, with no weights."""
        per_piece = (each[chosen] for each in (self.sources, self.targets, self.tiles, self.areas))
        sources, targets, tiles, areas = per_piece
        counts = self.source_count, self.target_count
        return Overlay(
            self.pieces.select(chosen), sources, targets, tiles, areas, *counts, self.grid
        )

    def weighed_by(self, layers: GriddedLayers, progress: Progress) -> Overlay:
        """With each piece's share of a cell taken from the most telling raster's own pixels."""
        weights, finest, overlay = layers.weights, layers.finest, replace(self, layers=layers)
        followed: RasterUnderZones | None = None
        if isinstance(weights, WeightRaster):
            followed, means = weights.under, weights.means_on(self.grid)
            shares = followed.piece_shares(
                self.pieces, followed.read_unsigned, means, self.grid, progress
            )
            overlay = replace(overlay, cell_shares=shares)
        elif finest is not None and finest.pixel_weights is not None:
            followed = layers.population.under if layers.population else None
            under = finest.under
            means = under.means(finest.pixel_weights, self.grid, progress.part(0.0, 0.3))
            shares = under.piece_shares(
                self.pieces, finest.pixel_weights, means, self.grid, progress.part(0.3, 1.0)
            )
            # The learned weights alone say how many a cell has, even where the raster has nothing.
            overlay = replace(
                overlay, cell_shares=shares, unshared=np.nan_to_num(means).ravel() == 0
            )
        if followed is None or not same_cells(self.grid, layers.ground.grid):
            return overlay
        in_targets = np.flatnonzero(self.targets >= 0)
        return replace(
            overlay, unresolved=followed.unresolved(self.pieces, self.areas, in_targets, progress)
        )

    def source_sums(self, per_piece: Floats) -> Floats:
        """The sum over each source's tiles."""
        return sum_by(self.sources[self.tiles], per_piece[self.tiles], self.source_count)

    def inside_sums(self, per_piece: Floats) -> Floats:
        """The sum over each source's part in any target, counting overlaps once."""
        return self.source_sums(per_piece * (self.targets != NO_TARGET))

    @cached_property
    def has_overlaps(self) -> Mask:
        """The sources in which targets overlap by more than slivers."""
        return self._overlap_areas > SLIVER * self.inside_sums(self.areas)

    @property
    def _overlap_areas(self) -> Floats:
        in_each = sum_by(self.sources, self.areas * (self.targets >= 0), self.source_count)
        return in_each - self.inside_sums(self.areas)

    @property
    def is_touched(self) -> Mask:
        """The sources that share any area with a target."""
        return self.inside_sums(self.areas) > 0

    def within_targets(self) -> tuple[Overlay, Integers]:
        """With no piece outside the targets in a source that they touch; and the pieces kept.

        Where targets overlap by mere slivers, their pieces become the tiles, so that they add up.
        """
        in_target, smallest = self.targets >= 0, np.full(self.source_count, np.inf)
        sizes = self.gather(self.areas)[self.targets[in_target]]
        np.minimum.at(smallest, self.sources[in_target], sizes)
        is_tiled = (~self.has_overlaps & (self._overlap_areas < SLIVER * smallest))[self.sources]
        is_outside = (self.targets == NO_TARGET) & self.is_touched[self.sources]
        kept = np.flatnonzero(~is_outside & ~(is_tiled & (self.targets == ANY_TARGET)))
        tiles = (self.tiles | is_tiled)[kept]
        return replace(self.select(kept), tiles=tiles, unresolved=self.unresolved), kept

    def masses(self, raster: Floats | None) -> Floats:
        """Each source's part of a raster of weights; its area if there is no raster."""
        return self.source_sums(self.integrals(raster))

    def shares(self, raster: Floats | None, otherwise: Floats | None = None) -> Floats:
        """Each piece's share of its source in a non-negative raster.

        In a source where that is 0 it goes by the other raster, and failing that by area.
        """
        rasters = (each for each in (raster, otherwise) if each is not None)
        return self.shares_by(*map(self.integrals, rasters))

    def shares_by(self, *choices: Floats) -> Floats:
        """By the first of these amounts in pieces that a source has any of; or else by area."""
        sizes = self.areas
        for amounts in reversed(choices):
            source_has_some = self.source_sums(amounts) > 0
            sizes = np.where(source_has_some[self.sources], amounts, sizes)
        return divide(sizes, self.source_sums(sizes)[self.sources])

    def split(self, values: Floats, raster: Floats | None) -> Floats:
        """Each piece's amount of its source's value, by its `shares`."""
        return values[self.sources] * self.shares(raster)

    def split_signed(self, values: Floats, surface: Floats, weights: Floats | None) -> Floats:
        """As `split` for a signed surface, whose integral may be too near 0 to divide by."""
        integrals = self.integrals(surface)
        shortfalls = values - self.source_sums(integrals)
        return integrals + self.split(shortfalls, weights)

    def gather(self, per_piece: Floats) -> Floats:
        """The sum over each target's pieces, skipping NaN; NaN for a target with nothing else."""
        known = (self.targets >= 0) & ~np.isnan(per_piece)
        sums = sum_by(self.targets[known], per_piece[known], self.target_count)
        piece_counts = np.bincount(self.targets[known], minlength=self.target_count)
        sums[piece_counts == 0] = np.nan
        return sums

    def onto_union(self) -> tuple[Overlay, sparse.csr_matrix]:
        """For sums alone: all targets as one, with a piece in it and one beside it for each source.

        The matrix adds up values by piece into the new pieces.
        """
        tiles = np.flatnonzero(self.tiles)
        keys = pair_keys(self.sources, self.targets == NO_TARGET, 2)[tiles]
        found, piece = np.unique(keys, return_inverse=True)
        shape = len(found), len(self.areas)
        merging = sparse.csr_matrix((np.ones(len(tiles)), (piece, tiles)), shape=shape)
        source, is_outside = np.divmod(found, 2)
        pieces = self.pieces, source, is_outside * NO_TARGET, source >= 0, merging @ self.areas
        return Overlay(*pieces, self.source_count, 1, self.grid), merging

    def unallocated(self, per_piece: Floats) -> float:
        """The amount that lies in no target."""
        return float(np.nansum(per_piece[self.targets == NO_TARGET]))

    def average(self, rates: Floats, piece_weights: Floats) -> Floats:
        """Each target's weighted mean of its sources' values; by area where it has no weight."""
        piece_rates = rates[self.sources]
        weighted = self._weighted_mean(piece_rates, piece_weights)
        by_area = self._weighted_mean(piece_rates, self.areas)
        return np.where(np.isnan(weighted), by_area, weighted)

    def _weighted_mean(self, piece_rates: Floats, piece_weights: Floats) -> Floats:
        known_weights = np.where(np.isnan(piece_rates), np.nan, piece_weights)
        weighted_sums = self.gather(piece_rates * known_weights)
        return divide(weighted_sums, self.gather(known_weights), np.nan)

    def leading(self, categories: Integers, piece_weights: Floats) -> tuple[Integers, Floats]:
        """Each target's category with the most weight, and its share. -1 is no category.

        A target with no weight goes by area, and a tie to the lower number.
        """
        category = categories[self.sources]
        weights = np.where(category < 0, 0.0, np.nan_to_num(piece_weights))
        has_weight = np.nan_to_num(self.gather(weights)) > 0
        known = np.flatnonzero((category >= 0) & (self.targets >= 0))
        target = self.targets[known]
        weights = np.where(has_weight[target], weights[known], self.areas[known])
        count = int(categories.max(initial=0)) + 1
        keys, entry = np.unique(pair_keys(target, category[known], count), return_inverse=True)
        totals = sum_by(target, weights, self.target_count)
        target, category = np.divmod(keys, count)
        shares = sum_by(entry, weights, len(keys)) / totals[target]
        order = np.lexsort((category, -shares.round(_TIE_DIGITS), target))
        first = order[run_starts(target[order])]
        leaders, found = np.full(self.target_count, -1), np.full(self.target_count, np.nan)
        leaders[target[first]], found[target[first]] = category[first], shares[first]
        return leaders, found

    def crosswalk(self, shares: Floats, source_rows: Integers) -> dict[str, Floats]:
        """A row for each piece that lies in a target."""
        kept = self.targets >= 0
        sources = source_rows[self.sources[kept]]
        return {"source": sources, "target": self.targets[kept], "share": shares[kept]}

    def partial_targets(self, values: Floats) -> Integers:
        """The targets that overlap a source whose value is NaN."""
        is_missing = np.isnan(values)[self.sources]
        return np.unique(self.targets[is_missing & (self.targets >= 0)])

    def whole_numbers(self, amounts: Floats, bounds: Bounds | None = None) -> Floats:
        """Targets' amounts rounded up or down, so that the total still adds up.

        So does each cluster of zones that share pieces: blocks still add up to their tract.
        """
        known = ~np.isnan(amounts)
        rounded = amounts.copy()
        places, clusters = self._target_places[known], self._target_clusters[known]
        limits = None if bounds is None else bounds.select(known)
        rounded[known] = round_within_groups(amounts[known], places, clusters, limits)
        return rounded

    @cached_property
    def _target_places(self) -> Floats:
        """The (targets, 2) middles of their pieces, by area."""
        moments = [self.gather(self.areas * axis) for axis in box_centres(self.pieces).T]
        return np.column_stack(moments) / self.gather(self.areas)[:, None]

    @cached_property
    def _target_clusters(self) -> Integers:
        """A number for each target, shared by all that a chain of sources and targets joins."""
        in_target = self.targets >= 0
        # The graph's nodes are the targets and then the sources. Each piece links two.
        node_count = self.target_count + self.source_count
        ends = self.targets[in_target], self.target_count + self.sources[in_target]
        links = sparse.csr_matrix((np.ones(in_target.sum()), ends), shape=(node_count, node_count))
        _, clusters = csgraph.connected_components(links, directed=False)
        return clusters[: self.target_count]
