"""The steps of areal interpolation: lay the layers on a grid, cut the pieces, share the counts."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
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
)
from .apportionment import Apportioned, Apportionment
from .bins import Bins
from .intersection import Intersection, WeightLayer, intersect
from .intervals import IntervalCalibration
from .margins import margins_of_means, margins_of_sums
from .splitting import Method
from .table_arguments import (
    Fields,
)
from .target_columns import Family, TargetColumns


class InterpolatedCount(NamedTuple):
    """A count in each target; its 90% interval, if asked for; and where its total went.

    inside: how much lies in some target, counting overlaps once; and its 90% interval.
    """

    values: Floats
    bounds: tuple[Floats, Floats] | None
    unallocated: float
    inside: tuple[float, float, float]


@dataclass(frozen=True, eq=False)
class Interpolation:
    """The fields, shared among the pieces. `covered` is each target's share that is in a source."""

    fields: Fields
    table: TargetColumns
    shared: Apportioned
    covered: Floats

    def counts(
        self, are_whole: bool, with_intervals: bool, progress: Progress
    ) -> dict[str, InterpolatedCount]:
        """Each of the counts, added up by target."""
        fields, table, shared = self.fields, self.table, self.shared
        zones, placed = table.sources.projected_zones, table.sources.placed
        sums = table.sums(fields.counts, shared, are_whole)
        leading = fields.split[shared.leader][placed] if shared.leader else np.zeros(len(zones))
        calibration = IntervalCalibration.of(zones, leading, shared.masses, shared.finer_masses)
        found = {}
        for name, values in fields.counts.items():
            progress()
            own, uncertainty = (
                sums[name],
                table.uncertainty(values, shared.amounts[name], calibration),
            )
            bounds = table.bounds(name, own.values, uncertainty) if with_intervals else None
            inside = table.inside(values, own, uncertainty)
            found[name] = InterpolatedCount(own.values, bounds, own.unallocated, inside)
        return found

    def average(self, levels: Floats) -> Floats:
        """Each target's mean of a value for each source row."""
        return self.table.overlay.average(levels[self.table.sources.placed], self._average_weights)

    def margins(self, of_rows: Floats, estimate: str) -> Floats:
        """The margins of error of a count or an average, by its name; or with none, of a sum."""
        fields, overlay, placed = self.fields, self.table.overlay, self.table.sources.placed
        margins = of_rows[placed]
        if estimate in fields.counts:
            counts = fields.counts[estimate][placed]
            return margins_of_sums(overlay, margins, self._shares_of(estimate), counts)
        if estimate:
            levels = fields.averages[estimate][placed]
            return margins_of_means(overlay, margins, levels, self._average_weights)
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
        counts, shared = self.fields.split[name][self.table.sources.placed], self.shared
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
) -> Interpolation:
    """Cut the sources by the targets, and share each count among the pieces."""
    grid, placed = layers.ground.grid, sources.placed
    if weight_layer and (layers.covariates or layers.habitable):
        message = Wording(
            "Counts follow {layer}. Land cover and the like serve only where it has none.",
            layer=weight_layer.table.title,
        )
        notices.warn("ancillary-layers-overridden", message)
    # Learning from ancillary layers takes far longer than cutting.
    cutting, weighing = (0.1, 0.2) if layers.covariates else (0.45, 0.55)
    has_buildings = any(each.homes for each in layers.covariates)
    cut = intersect(
        sources, targets, weight_layer, grid, progress.part(0.0, cutting), has_buildings
    )
    overlay = cut.overlay.weighed_by(layers, progress.part(cutting, weighing))
    table, weights = TargetColumns(sources, targets, overlay, notices), layers.weights_on(grid)
    _warn_of_sources(table, cut, weight_layer)
    warn_of_no_weight = warn_of_uninhabitable_zones if layers.habitable else warn_of_even_weights
    warn_of_no_weight(notices, placed[overlay.masses(weights) == 0], sources.describe)
    for name, values in (*fields.split.items(), *fields.averages.items(), *fields.margins.items()):
        table.warn_of_missing(name, values)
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
    shared = rule.of(in_zones, fields.guide, must_be_alike, progress.part(weighing, 1.0))
    _tell_of_surfaces(table, shared, in_zones, weights, is_guide_chosen=bool(fields.guide))
    return Interpolation(fields, table, shared, cut.covered)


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
            "Every field follows the surface of {field}, which has the largest total. To choose "
            "another, set {parameter}.",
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
