"""How the sources' counts are shared among their pieces: each its own way, or all alike."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ....core import Zones
from ....core.gridding import largely_empty_zones
from ....core.support import Floats, Progress, divide
from ....core.uses import Overlay, Rehearsal, Split
from ..reading.layers import Layer
from ..run import Run
from ..text import quoted, tr
from ..writing.surfaces import warn_of_emptied_zones
from .spreading import AREA_WEIGHTING, BEST_ESTIMATE, PYCNOPHYLACTIC, Method


@dataclass(frozen=True)
class Shared:
    """Each piece's amount of each count, and its share of its source by the leading one.

    `leader` is the guide, or else the largest count that is not signed; empty if there is none.
    """

    amounts: dict[str, Floats]
    shares: Floats
    leader: str
    is_alike: bool


@dataclass(frozen=True)
class Sharing:
    """`weights` is a raster on the overlay's grid, and `in_pieces` those of a vector layer."""

    run: Run
    sources: Layer
    zones: Zones
    overlay: Overlay
    method: Method
    weights: Floats | None
    in_pieces: Floats | None

    @property
    def is_smooth(self) -> bool:
        """Whether a surface decides the shares."""
        return self.in_pieces is None and self.method is not AREA_WEIGHTING

    def source_weights(self) -> Floats:
        """Each source's whole weight, or its area."""
        own = self.overlay.integrals(self.weights) if self.in_pieces is None else self.in_pieces
        return self.overlay.source_sums(own)

    def share(
        self, counts: dict[str, Floats], guide: str, must_be_alike: bool, progress: Progress
    ) -> Shared:
        """The counts have a value for each placed source."""
        unsigned = [name for name, values in counts.items() if not (values < 0).any()]
        leader = guide or max(unsigned, key=lambda name: np.nansum(counts[name]), default="")
        is_alike = bool(guide) or must_be_alike or not self.is_smooth or not counts
        if not is_alike and not (self.method is BEST_ESTIMATE and leader):
            return self._apart(counts, leader, progress)
        if leader and not guide and self.is_smooth and len(counts) > 1:
            message = tr("Every field follows the surface of {field}, which has the largest total.")
            self.run.inform(message.format(field=quoted(leader)))
        shares = self._shares(counts[leader] if leader else None, progress)
        amounts = {name: values[self.overlay.sources] * shares for name, values in counts.items()}
        return Shared(amounts, shares, leader, is_alike=True)

    def rehearsal(self, counts: Floats | None, progress: Progress) -> Rehearsal:
        """The sources merged and split back in this way, for the width of intervals."""
        values = np.zeros(len(self.zones)) if counts is None else counts
        return Rehearsal.of(self.zones, values, self.source_weights(), self.is_smooth, progress)

    def _apart(self, counts: dict[str, Floats], leader: str, progress: Progress) -> Shared:
        amounts, emptied = {}, set()
        shares = self.overlay.shares(self.weights)
        for name, part in progress.each(list(counts)):
            split = self._split(counts[name], part)
            amounts[name] = split.amounts
            emptied |= self._emptied(split, counts[name])
            if name == leader and split.shares is not None:
                shares = split.shares
        warn_of_emptied_zones(self.run, self.sources, self.sources.placed()[sorted(emptied)])
        return Shared(amounts, shares, leader, is_alike=len(counts) == 1)

    def _shares(self, guide: Floats | None, progress: Progress) -> Floats:
        overlay = self.overlay
        is_bare = np.ones(len(overlay.sources), dtype=bool)
        shares = np.zeros(len(overlay.sources))
        if self.in_pieces is not None:
            totals = self.source_weights()[overlay.sources]
            shares, is_bare = divide(self.in_pieces, totals), totals == 0
        if not is_bare.any():
            return shares
        if guide is None:
            return np.where(is_bare, overlay.shares(self.weights), shares)
        split = self._split(guide, progress)
        emptied = self._emptied(split, guide) & set(overlay.sources[is_bare].tolist())
        warn_of_emptied_zones(self.run, self.sources, self.sources.placed()[sorted(emptied)])
        return np.where(is_bare, np.asarray(split.shares), shares)

    def _split(self, values: Floats, progress: Progress) -> Split:
        return self.method.split(self.run, self.overlay, self.zones, values, self.weights, progress)

    def _emptied(self, split: Split, values: Floats) -> set[int]:
        if self.method is not PYCNOPHYLACTIC or split.surface is None:
            return set()
        known = np.flatnonzero(~np.isnan(values))
        zones = self.zones.select(known).with_values(values[known])
        return set(known[largely_empty_zones(split.surface, zones, self.weights)].tolist())
