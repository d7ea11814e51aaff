"""How a table's counts are shared among the pieces: each by its own surface, or all by one."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..ancillary import GriddedLayers
from ..dasymetry import Dasymetric
from ..geometry import Describe, Zones
from ..gridding import largely_empty_zones, warn_if_unconverged, warn_of_emptied_zones
from ..support import Floats, Mask, Notices, Progress, divide
from .pieces import Overlay
from .splitting import Method, Split, split_counts


@dataclass(frozen=True, eq=False)
class Apportioned:
    """Each piece's amount of each count, and its share of its source by the leading one.

    leader: the guide, or else the largest count that is not signed; empty if there is none.
    is_alike: whether every count has those shares.
    guide: the leader, if there are several counts and all follow its surface.
    masses, learned, finer_masses: as in a `Split`. With no weights, a source's mass is its area.
    """

    amounts: dict[str, Floats]
    shares: Floats
    leader: str
    is_alike: bool
    masses: Floats
    learned: Dasymetric | None = None
    finer_masses: Floats | None = None
    guide: str | None = None

    def within_targets(
        self, overlay: Overlay, counts: dict[str, Floats]
    ) -> tuple[Overlay, Apportioned]:
        """As if each source that a target touches ended at the targets' rim, with all its counts.

        Its part outside is shared as the rest of it is; or if the rest has nothing, by area.
        """
        inner, kept = overlay.within_targets()
        shares, amounts = inner.shares_by(self.shares[kept]), {}
        for name, values in counts.items():
            own = self.amounts[name][kept]
            if (values < 0).any():
                amounts[name] = own + (values - inner.source_sums(own))[inner.sources] * shares
            else:
                amounts[name] = values[inner.sources] * inner.shares_by(own, shares)
        return inner, replace(self, amounts=amounts, shares=shares)


@dataclass(frozen=True, eq=False)
class Apportionment:
    """`weights` are the `layers`' given ones on the grid, and `in_pieces` a vector layer's."""

    zones: Zones
    overlay: Overlay
    method: Method
    weights: Floats | None
    in_pieces: Floats | None
    layers: GriddedLayers
    describe: Describe
    notices: Notices

    @property
    def is_smooth(self) -> bool:
        """Whether a surface decides the shares."""
        return self.in_pieces is None and self.method != Method.AREA_WEIGHTING

    def of(
        self, counts: dict[str, Floats], guide: str, must_be_alike: bool, progress: Progress
    ) -> Apportioned:
        """The counts have a value for each of the zones."""
        unsigned = [name for name, values in counts.items() if not (values < 0).any()]
        leader = guide or max(unsigned, key=lambda name: np.nansum(counts[name]), default="")
        follow_leader = leader and (
            guide or self.layers.covariates or self.method == Method.BEST_ESTIMATE
        )
        if self.is_smooth and counts and not (follow_leader or must_be_alike):
            return self._apart(counts, leader, progress)
        led = self._shares(counts[leader] if leader else None, progress)
        shares, learned = np.asarray(led.shares), led.learned
        amounts = {name: values[self.overlay.sources] * shares for name, values in counts.items()}
        may_stray = learned is not None and self.in_pieces is None and not (guide or must_be_alike)
        strays = [
            name for name in unsigned if may_stray and self._follows_area_more(counts, name, leader)
        ]
        for name in strays:
            amounts[name] = self._split(counts[name], progress.part(1.0, 1.0)).amounts
        is_guided = not strays and self.is_smooth and len(counts) > 1
        return Apportioned(
            amounts=amounts,
            shares=shares,
            leader=leader,
            is_alike=not strays,
            masses=led.masses,
            learned=learned,
            finer_masses=led.finer_masses,
            guide=leader if is_guided and leader else None,
        )

    def _follows_area_more(self, counts: dict[str, Floats], name: str, leader: str) -> bool:
        """Whether area tells more of a count than the leader does, as of farms among people."""
        known = ~np.isnan(counts[name] + counts[leader])
        own, led, by_area = (
            each[known] / (each[known].sum() or 1.0)
            for each in (counts[name], counts[leader], self.zones.areas())
        )
        return bool(own.any() and np.abs(own - by_area).sum() < np.abs(own - led).sum())

    def _apart(self, counts: dict[str, Floats], leader: str, progress: Progress) -> Apportioned:
        amounts, is_emptied = {}, np.zeros(len(self.zones), dtype=bool)
        shares = self.overlay.shares(self.weights)
        for name, part in progress.each(list(counts)):
            split = self._split(counts[name], part)
            amounts[name] = split.amounts
            is_emptied |= self._emptied(split, counts[name])
            if name == leader and split.shares is not None:
                shares = split.shares
        self._warn_of_emptied(is_emptied)
        return Apportioned(
            amounts, shares, leader, len(counts) == 1, self.overlay.masses(self.weights)
        )

    def _shares(self, guide: Floats | None, progress: Progress) -> Split:
        """The layer of weights decides, and the method serves where a source has none."""
        overlay = self.overlay
        in_pieces = np.zeros(len(overlay.sources)) if self.in_pieces is None else self.in_pieces
        masses = overlay.source_sums(in_pieces)
        shares, is_bare = divide(in_pieces, masses[overlay.sources]), masses == 0
        if not is_bare.any():
            return Split(shares, shares, None, None, masses)
        if guide is None:
            by_weight = overlay.shares(self.weights)
            split = Split(by_weight, by_weight, None, self.weights, overlay.masses(self.weights))
        else:
            split = self._split(guide, progress)
            self._warn_of_emptied(self._emptied(split, guide) & is_bare)
        shares = np.where(is_bare[overlay.sources], np.asarray(split.shares), shares)
        masses = split.masses if self.in_pieces is None else masses
        return replace(split, shares=shares, masses=masses)

    def _split(self, values: Floats, progress: Progress) -> Split:
        split = split_counts(self.overlay, self.zones, values, self.method, self.layers, progress)
        if split.surface is not None:
            warn_if_unconverged(self.notices, split.surface)
        return split

    def _emptied(self, split: Split, values: Floats) -> Mask:
        is_emptied, known = np.zeros(len(values), dtype=bool), np.flatnonzero(~np.isnan(values))
        if self.method == Method.PYCNOPHYLACTIC and split.surface is not None:
            zones = self.zones.select(known).with_values(values[known])
            is_emptied[known[largely_empty_zones(split.surface, zones, split.weights)]] = True
        return is_emptied

    def _warn_of_emptied(self, is_emptied: Mask) -> None:
        warn_of_emptied_zones(self.notices, np.flatnonzero(is_emptied), self.describe)
