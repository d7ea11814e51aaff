"""One date's zones and counts, and their way onto the targets."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from qgis.core import QgsRectangle

from ...core import Zones
from ...core.change import Dated
from ...core.geometry import POLYGONS, Placed, no_overlap
from ...core.support import Floats, Progress, total_of
from ..shared.covariates.covariate_choice import CovariateChoice
from ..shared.covariates.covariate_weights import CovariateWeights
from ..shared.covariates.covariates import read_covariates
from ..shared.framework.arguments import Argument
from ..shared.framework.features import Layer
from ..shared.methods.learned_weights import log_what_was_learned
from ..shared.methods.moving import source_table, table_beside
from ..shared.rasters.grid_choice import GridChoice
from ..shared.spatial.frame import Projected
from ..shared.support.text import counted, quoted, tr
from ..shared.vectors.fields import FieldReader
from ..shared.vectors.layers import read_polygons


@dataclass(frozen=True)
class Census:
    """A count for each row of the layer, with NaN for the missing; and perhaps its margin."""

    reader: FieldReader
    layer: Layer
    field: str
    counts: Floats
    margins: Floats | None

    @classmethod
    def read(
        cls,
        reader: FieldReader,
        zones: Argument,
        field: Argument,
        margin: Argument,
        progress: Progress,
        is_main: bool,
    ) -> Census:
        """A layer that is not the main one may borrow its CRS."""
        names = [each.text() for each in (field, margin) if each.is_set]
        layer = read_polygons(reader.run, zones, names, progress, is_main)
        counts, margins = reader.counts(layer, field.text()), None
        if margin.is_set:
            margins = reader.margins(layer, margin.text())
            lacking = np.flatnonzero(np.isnan(margins) & ~np.isnan(counts))
            if len(lacking):
                message = tr("Counts with no margin in {field} are taken as exact: {features}.")
                features = layer.describe(lacking)
                reader.run.warn(message.format(field=quoted(margin.text()), features=features))
        return cls(reader, layer, field.text(), counts, margins)

    def with_crs_of(self, main: Census) -> Census:
        """If it has none of its own."""
        crs = self.layer.crs if self.layer.crs.isValid() else main.layer.crs
        return replace(self, layer=replace(self.layer, crs=crs))

    def has_zones_of(self, other: Layer) -> bool:
        """Whether they are the very same, row by row."""
        if self.layer.crs != other.crs or len(self.layer.features) != len(other.features):
            return False
        return all(
            own is theirs or (own is not None and theirs is not None and own.equals(theirs))
            for own, theirs in zip(self.layer.geometries, other.geometries)
        )

    def on(
        self, targets: Layer, grid: GridChoice, choice: CovariateChoice, progress: Progress
    ) -> Dated:
        """As it is, if the targets are its own zones; or else moved by the best estimate."""
        run, layer = self.reader.run, self.layer
        if self.has_zones_of(targets):
            self.reader.warn_of_missing(layer, self.field, self.counts)
            return Dated.as_given(self.counts, self.margins, layer.placed())
        frame = grid.frame_for_weights(layer, choice.rasters(), progress.part(0, 0.1), warns=False)
        sources = source_table(run, layer, frame, progress.part(0.1, 0.15))
        beside = table_beside(run, targets, sources, frame, progress.part(0.15, 0.2))
        covariates = read_covariates(run, choice, frame, frame.zones, progress.part(0.2, 0.4))
        dated = Dated.by_moving(
            sources,
            beside,
            self.field,
            self.counts,
            self.margins,
            run.warn,
            progress.part(0.4, 1.0),
            is_all_land=not run["TARGET"].is_set,
            grid=frame.grid,
            covariates=covariates.layers,
            weights=CovariateWeights(covariates, None, frame),
        )
        if dated.moved is not None:
            if dated.moved.learned is not None:
                log_what_was_learned(run, dated.moved.learned, covariates)
            message = tr("Of {total} in {layer}, {inside} are inside the targets.")
            total, inside = total_of(self.counts), dated.moved.inside[self.field][0]
            run.inform(
                message.format(total=counted(total), layer=layer.title, inside=counted(inside))
            )
        return dated

    def zones_beside(self, main: Projected, progress: Progress) -> Zones:
        """Those with a count, in the CRS to work in."""
        zones, rows = polygons_beside(self.reader, self.layer, main, progress)
        known = np.flatnonzero(~np.isnan(self.counts[rows]))
        if not len(known):
            raise no_overlap(self.layer.title)
        return zones.select(known).with_values(self.counts[rows][known])


def polygons_beside(
    reader: FieldReader, layer: Layer, main: Projected, progress: Progress
) -> Placed:
    """A layer's polygons that lie near the main one's, in its CRS; and their rows."""
    around = QgsRectangle(*main.zones.bounds())
    table = layer.table(layer.near(around, main.crs, main.input_crs, reader.run), progress)
    if POLYGONS not in table.by_kind:
        raise no_overlap(layer.title)
    return table.by_kind[POLYGONS]
