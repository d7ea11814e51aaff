"""The steps of areal interpolation: lay the layers on a grid, cut the pieces, share the counts."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, partial
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ..ancillary import (
    AncillaryLayers,
    Covariate,
    GriddedLayers,
    OpenedLayers,
    Raster,
    check_grid_is_given,
    resolutions,
)
from ..dasymetry import warn_of_uninhabitable_zones
from ..geometry import Table
from ..gridding import GridOptions, warn_of_even_weights, warn_of_overlaps
from ..support import (
    Floats,
    Notices,
    Parameter,
    Progress,
    Wording,
    divide,
    sparse,
)
from ..uncertainty import IntervalCalibration
from .apportionment import Apportioned, Apportionment
from .bins import Bins
from .intersection import Intersection, WeightLayer, intersect
from .intervals import SharedCount, SharedRatio, intervals, ratio_intervals
from .margins import margins_of_means, margins_of_ratios, margins_of_sums
from .pieces import Overlay
from .relations import Relations, exceeds
from .splitting import Method
from .table_arguments import (
    Fields,
)
from .target_columns import Family, TargetColumns
from .target_weights import TargetWeights


class Inside(NamedTuple):
    """A figure for the union of the targets, with its 90% interval and its margin of error.

    The interval includes the margin's error. What is not known is NaN.
    """

    value: float
    lower: float
    upper: float
    margin: float


class Percentage(NamedTuple):
    """A count as a percentage in each target; its margins; and its (2, targets) bounds."""

    values: Floats
    margins: Floats | None
    bounds: Floats | None

    def of_union(self) -> Inside:
        """If all the targets are one."""
        lower, upper = (np.nan, np.nan) if self.bounds is None else self.bounds[:, 0].tolist()
        margin = np.nan if self.margins is None else self.margins.item()
        return Inside(self.values.item(), lower, upper, margin)


class InterpolatedCount(NamedTuple):
    """A count in each target; its (2, targets) bounds, if asked for; and where its total went."""

    values: Floats
    bounds: Floats | None
    unallocated: float
    inside: Inside


@dataclass(frozen=True, eq=False)
class Interpolation:
    """The fields, shared among the pieces that were `cut`.

    `plain_masses` are the sources' weights without the `target_weights`.
    """

    fields: Fields
    table: TargetColumns
    shared: Apportioned
    cut: Intersection
    target_weights: TargetWeights | None
    plain_masses: Floats

    @cached_property
    def calibration(self) -> IntervalCalibration:
        """How well the weights tell the sources' own counts apart."""
        sources, shared = self.table.sources, self.shared
        zones, unresolved = sources.projected_zones, self.table.overlay.unresolved
        leading = self._counts_of(shared.leader) if shared.leader else np.zeros(len(zones))
        found = IntervalCalibration.of(
            zones, leading, shared.masses, shared.finer_masses, unresolved
        )
        are_similar = self.target_weights is not None and self.target_weights.related is None
        return found.for_similar_targets() if are_similar else found

    def counts(
        self, are_whole: bool, with_intervals: bool, owners: dict[str, str], progress: Progress
    ) -> dict[str, InterpolatedCount]:
        """Each of the counts, added up by target. `owners` has each margin's estimate."""
        sums = self.table.sums(self.fields.counts, self.shared, are_whole)
        overlay = self.table.overlay
        margins, by_target = self._margins_by_estimate(owners), {}
        if with_intervals:
            estimates = {name: each.values for name, each in sums.items()}
            by_target = self._bounds(*self._as_cut, margins, estimates, progress.part(0.0, 0.8))
            for name in [name for name in sums if name not in by_target]:
                message = Wording(
                    "{field} has negative counts, so it gets no interval.", field=f'"{name}"'
                )
                self.table.notices.warn("no-interval-for-signed-count", message, [name])
                by_target[name] = np.full((2, overlay.target_count), np.nan)
        totals = {name: np.array([each.inside]) for name, each in sums.items()}
        in_all = self._bounds(*self._as_union, margins, totals, progress.part(0.8, 1.0))
        found = {}
        for name, (values, unallocated, inside) in sums.items():
            lower, upper = in_all[name][:, 0].tolist() if name in in_all else (np.nan, np.nan)
            margin = self._shared_count(*self._as_union, name, margins).margins
            of_union = Inside(inside, lower, upper, np.nan if margin is None else margin.item())
            found[name] = InterpolatedCount(values, by_target.get(name), unallocated, of_union)
        return found

    def percentages(
        self, with_intervals: bool, owners: dict[str, str], progress: Progress
    ) -> tuple[dict[str, Percentage], dict[str, Inside]]:
        """Each other count as a percentage of the whole: in each target, and in their union."""
        whole, margins = self.fields.whole, self._margins_by_estimate(owners)
        if not whole:
            return {}, {}
        is_part = {}
        for name in (name for name in self.fields.counts if name != whole):
            rows = np.flatnonzero(exceeds(np.abs(self._counts_of(name)), self._counts_of(whole)))
            is_part[name] = not len(rows) and not (self._counts_of(name) < 0).any()
            self.table.warn_of_excess(name, whole, rows)
        if whole not in margins and not margins.keys().isdisjoint(is_part):
            self.table.tell_of_exact_whole(whole)
        by_target = self._percentages(
            *self._as_cut, is_part, margins, progress.part(0.0, 0.8) if with_intervals else None
        )
        in_all = self._percentages(*self._as_union, is_part, margins, progress.part(0.8, 1.0))
        return by_target, {name: each.of_union() for name, each in in_all.items()}

    def _percentages(
        self,
        overlay: Overlay,
        merging: sparse.csr_matrix,
        is_part: dict[str, bool],
        margins: dict[str, Floats],
        simulating: Progress | None,
    ) -> dict[str, Percentage]:
        """From the sources that have both terms. They get bounds if there is a `simulating`."""
        whole, ratios = self.fields.whole, {}
        for name in is_part:
            lacking = 0 * (self._counts_of(name) + self._counts_of(whole))
            part, base = (
                self._shared_count(overlay, merging, each, margins, lacking)
                for each in (name, whole)
            )
            above, below = overlay.gather(part.amounts), overlay.gather(base.amounts)
            if part.margins is not None:
                terms = part.margins, 0 * below if base.margins is None else base.margins
                ratio = divide(above, below, np.nan)
                part = part._replace(margins=margins_of_ratios(ratio, below, *terms, is_part[name]))
            ratios[name] = SharedRatio(part, above, below)
        drawn = {}
        unsigned = {name: each for name, each in ratios.items() if not (each.part.counts < 0).any()}
        if simulating is not None and unsigned:
            base = self._shared_count(overlay, merging, whole, {})
            simulate = partial(ratio_intervals, overlay, base, list(unsigned.values()))
            drawn = dict(zip(unsigned, self._simulated(overlay, simulate, simulating)))
        found = {}
        for name, (part, above, below) in ratios.items():
            most, bounds = 100.0 if is_part[name] else np.inf, None
            if simulating is not None:
                bounds = (100 * drawn.get(name, np.full((2, len(below)), np.nan))).clip(0, most)
            values = np.minimum(100 * divide(above, below, np.nan), most)
            own = None if part.margins is None else 100 * part.margins
            found[name] = Percentage(values, own, bounds)
        return found

    @cached_property
    def _as_cut(self) -> tuple[Overlay, sparse.csr_matrix]:
        return self.table.overlay, sparse.identity(len(self.table.overlay.areas), format="csr")

    @cached_property
    def _as_union(self) -> tuple[Overlay, sparse.csr_matrix]:
        return self.table.overlay.onto_union()

    def _margins_by_estimate(self, owners: dict[str, str]) -> dict[str, Floats]:
        return {name: self.fields.margins[margin] for margin, name in owners.items()}

    def _shared_count(
        self,
        overlay: Overlay,
        merging: sparse.csr_matrix,
        name: str,
        margins: dict[str, Floats],
        lacking: Floats | float = 0.0,
    ) -> SharedCount:
        """A count in this overlay's pieces, without the sources where `lacking` is NaN."""
        counts, in_targets = self._counts_of(name) + lacking, None
        if name in margins:
            own = margins[name][self.table.sources.placed] + lacking
            in_targets = margins_of_sums(overlay, own, merging @ self._shares_of(name), counts)
        amounts = merging @ self.shared.amounts[name] + 0 * counts[overlay.sources]
        return SharedCount(counts, amounts, in_targets)

    def _simulated(
        self, overlay: Overlay, simulate: Callable[..., list[Floats]], progress: Progress
    ) -> list[Floats]:
        """Bounds by target. One that lacks the related count has those of a run without it."""
        known = self.target_weights
        drawn = simulate(self.calibration, progress, known is None)
        if overlay is self.table.overlay and known and len(lacking := known.lacking):
            plain = replace(self, shared=replace(self.shared, masses=self.plain_masses))
            for narrow, wider in zip(drawn, simulate(plain.calibration, progress)):
                narrow[:, lacking] = wider[:, lacking]
        return drawn

    def _bounds(
        self,
        overlay: Overlay,
        merging: sparse.csr_matrix,
        margins: dict[str, Floats],
        estimates: dict[str, Floats],
        progress: Progress,
    ) -> dict[str, Floats]:
        """(2, targets) for each estimate that is not signed. `margins` are by source row.

        `merging` adds up the pieces that were cut into those of this overlay.
        """
        names = [name for name in estimates if not (self._counts_of(name) < 0).any()]
        if not names:
            return {}
        # The others are drawn around the largest count, even if a smaller one guides them.
        largest = max(self.shared.leader, *names, key=lambda n: np.nansum(self._counts_of(n)))
        names = list(dict.fromkeys([largest, *names]))
        table = [self._shared_count(overlay, merging, name, margins) for name in names]
        drawn = self._simulated(overlay, partial(intervals, overlay, table), progress)
        # Each count has its own margin, and may be a part of others besides the leading one.
        relations = Relations.holding_in(np.array([each.counts for each in table]))
        bounds = {}
        for name, own_bounds, wholes in zip(names, drawn, relations.wholes):
            lower, upper = np.fmin.reduce([own_bounds, *(drawn[each] for each in wholes)])
            if name in estimates:
                # Rounding can carry an estimate past its bounds.
                estimate = estimates[name]
                bounds[name] = np.array([np.minimum(lower, estimate), np.maximum(upper, estimate)])
        return bounds

    def _counts_of(self, name: str) -> Floats:
        return self.fields.split[name][self.table.sources.placed]

    def average(self, rates: Floats) -> Floats:
        """Each target's mean of a value for each source row."""
        return self.table.overlay.average(rates[self.table.sources.placed], self._average_weights)

    def margins(self, of_rows: Floats, estimate: str) -> Floats:
        """The margins of error of a count or an average, by its name; or with none, of a sum."""
        fields, overlay, placed = self.fields, self.table.overlay, self.table.sources.placed
        margins = of_rows[placed]
        if estimate in fields.counts:
            counts = fields.counts[estimate][placed]
            return margins_of_sums(overlay, margins, self._shares_of(estimate), counts)
        if estimate:
            rates = fields.averages[estimate][placed]
            return margins_of_means(overlay, margins, rates, self._average_weights)
        return margins_of_sums(overlay, margins, self.shared.shares, None)

    def leading(self, name: str) -> Family:
        """The columns of each target's leading category, and of its share."""
        return self.table.leading(name, self.fields.categories[name], self._people)

    def medians(self, bins: Bins) -> Floats:
        """Each target's median, from its counts in the bins."""
        table, shares = self.table, self._shares_of(self.fields.binned)
        rows = table.sources.placed[table.overlay.sources]
        counts = [table.overlay.gather(each[rows] * shares) for each in self.fields.bins.values()]
        medians, is_open = bins.medians(np.array(counts))
        bins.warn_of_open_top(is_open, table.targets.describe, table.notices)
        return medians

    def crosswalk(self) -> dict[str, Floats]:
        """`source`, `target` and `share` for each piece that lies in a target."""
        return self.table.overlay.crosswalk(self.shared.shares, self.table.sources.placed)

    @property
    def _people(self) -> Floats:
        name = self.fields.weight or self.shared.leader
        return self.shared.amounts.get(name, self.table.overlay.areas)

    @property
    def _average_weights(self) -> Floats:
        return self._people if self.fields.weight else self.table.overlay.areas

    def _shares_of(self, name: str) -> Floats:
        """Each piece's share of this count. Where that is 0, or is signed, the leader's serves."""
        counts, shared = self._counts_of(name), self.shared
        own = counts[self.table.overlay.sources]
        if (counts < 0).any():
            return np.where(np.isnan(own), np.nan, shared.shares)
        return np.where(own == 0, shared.shares, divide(shared.amounts[name], own, np.nan))


def gridded_layers(
    sources: Table,
    grid: object,
    ancillary: AncillaryLayers | None,
    weights: Raster | ArrayLike | None,
    covariates: Sequence[Covariate],
    notices: Notices,
    progress: Progress,
) -> GriddedLayers:
    """The grid for a surface within the sources, with the ancillary layers and weights on it."""
    options, land = GridOptions.of(grid, sources.crs), sources.projected_zones
    check_grid_is_given(options.grid, weights, covariates)
    layers = OpenedLayers(ancillary, land, options.metres_per_unit, notices)
    # Pieces are weighed by the pixels of given weights directly, at any cell size.
    rasters = resolutions(layers.sources if weights is None else [], land)
    ground = options.on_ground(options.following(land, rasters, notices))
    return GriddedLayers.of(layers, ground, progress, weights, covariates)


def interpolate(
    sources: Table,
    targets: Table,
    fields: Fields,
    method: Method,
    layers: GriddedLayers,
    weight_layer: WeightLayer | None,
    must_be_alike: bool,
    notices: Notices,
    progress: Progress,
    target_weights: TargetWeights | None = None,
    third: Table | None = None,
    keeps_totals: bool = False,
) -> Interpolation:
    """Cut the sources by the targets, and share each count among the pieces.

    A `third` table, in the sources' CRS, is laid over the pieces too. If it `keeps_totals`, a
    source that any target touches has no piece outside them.
    """
    grid, placed = layers.ground.grid, sources.placed
    if weight_layer and (layers.covariates or layers.habitable):
        message = Wording(
            "Counts are divided in proportion to {layer}. The ancillary layers apply only to "
            "source zones in which it has no weight.",
            layer=weight_layer.table.title,
        )
        notices.warn("ancillary-layers-overridden", message)
    # Learning from ancillary layers takes far longer than cutting.
    cutting, weighing = (0.1, 0.2) if layers.covariates else (0.45, 0.55)
    locates = any(each.homes for each in layers.covariates)
    cut = intersect(
        sources, targets, weight_layer, grid, progress.part(0.0, cutting), locates, third
    )
    overlay = cut.overlay.weighed_by(layers, progress.part(cutting, weighing))
    table, weights = TargetColumns(sources, targets, overlay, notices), layers.weights_on(grid)
    _warn_of_sources(table, cut, weight_layer)
    warn_of_no_weight = warn_of_uninhabitable_zones if layers.habitable else warn_of_even_weights
    warn_of_no_weight(notices, placed[overlay.masses(weights) == 0], sources.describe)
    for name, values in (*fields.split.items(), *fields.averages.items(), *fields.margins.items()):
        table.warn_of_missing(name, values, name in fields.split)
    rule = Apportionment(
        zones=sources.projected_zones,
        overlay=overlay,
        method=method,
        weights=weights,
        in_pieces=cut.weights,
        layers=layers,
        describe=lambda chosen: sources.describe(placed[chosen]),
        notices=notices,
    )
    in_zones = {name: values[placed] for name, values in fields.split.items()}
    must_be_alike = must_be_alike or target_weights is not None or bool(fields.whole)
    shared = rule.of(in_zones, fields.guide, must_be_alike, progress.part(weighing, 1.0))
    plain_masses, whole_sources = shared.masses, table
    if keeps_totals:
        table.tell_of_kept_totals(shared, in_zones)
        overlay, shared = shared.within_targets(overlay, in_zones)
        table = replace(table, overlay=overlay)
    if target_weights is not None:
        leading = in_zones.get(shared.leader, overlay.masses(None))
        target_weights.warn(overlay, sources, leading, notices)
        shares = target_weights.shares(overlay, cut.covered, shared.shares, leading)
        masses = target_weights.masses(overlay, cut.covered, shared.shares, leading, shared.masses)
        amounts = {name: values[overlay.sources] * shares for name, values in in_zones.items()}
        shared = replace(shared, amounts=amounts, shares=shares, masses=masses)
    _tell_of_surfaces(whole_sources, shared, in_zones, weights, is_guide_chosen=bool(fields.guide))
    return Interpolation(fields, table, shared, cut, target_weights, plain_masses)


def _tell_of_surfaces(
    table: TargetColumns,
    shared: Apportioned,
    counts: dict[str, Floats],
    weights: Floats | None,
    is_guide_chosen: bool,
) -> None:
    """What was learned, the sources that it rules out altogether, and the guide that was taken."""
    overlay, sources = table.overlay, table.sources
    if shared.learned is not None:
        table.notices.extend(shared.learned.notices)
        is_ruled_out = overlay.masses(np.nan_to_num(shared.learned.weights)) == 0
        is_ruled_out &= (np.nan_to_num(counts[shared.leader]) > 0) & (overlay.masses(weights) > 0)
        warn_of_uninhabitable_zones(table.notices, sources.placed[is_ruled_out], sources.describe)
    if shared.guide and not is_guide_chosen:
        message = Wording(
            "Within each zone, every field is distributed like {field}, which has the largest "
            "total. To choose another count, set {parameter}.",
            field=f'"{shared.guide}"',
            parameter=Parameter("guide"),
        )
        table.notices.assume("guide-field", message)


def _warn_of_sources(table: TargetColumns, cut: Intersection, layer: WeightLayer | None) -> None:
    """Name the sources that overlap, and those that the weight layer misses."""
    describe, placed, overlay = table.sources.describe, table.sources.placed, table.overlay
    overlapping, in_pieces = cut.overlapping_sources, cut.weights
    warn_of_overlaps(table.notices, placed[overlapping], describe)
    if layer and in_pieces is not None and len(bare := placed[overlay.source_sums(in_pieces) == 0]):
        message = Wording(
            "{layer} has no weight in some sources, which are split by the chosen method "
            "instead: {features}.",
            layer=layer.table.title,
            features=describe(bare),
        )
        table.notices.warn("sources-without-weight", message, features=bare)
    if layer and len(cut.grazed_sources):
        message = Wording(
            "Most of the weight in some sources comes from slivers of {layer} along their "
            "borders. The slivers were ignored, and the remaining weights or else the areas were "
            "used: {features}.",
            layer=layer.table.title,
            features=describe(placed[cut.grazed_sources]),
        )
        table.notices.warn("sliver-weights", message, features=placed[cut.grazed_sources])
    if layer and len(cut.stacked_weights):
        layer.tell_of_overlaps(cut.stacked_weights, table.notices)
