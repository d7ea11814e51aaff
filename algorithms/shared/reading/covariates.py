"""The other layers that weights are learned from, brought onto the grid."""

from __future__ import annotations

from collections import Counter
from collections.abc import Hashable
from dataclasses import dataclass, field

import numpy as np
from qgis.core import QgsWkbTypes

from ....core import Covariate, Zones
from ....core.dasymetry import MOST_CLASSES, of_class_fractions
from ....core.geometry import part_areas
from ....core.gridding import (
    OUTSIDE,
    TooManyClasses,
    cell_means,
    class_fractions,
    class_fractions_of_polygons,
    covered_fractions,
    label_cells,
)
from ....core.support import Floats, Progress, divide
from ..framework.arguments import Argument
from ..framework.run import Run
from ..spatial.frame import Frame
from ..spatial.geometry import POLYGON
from ..support.text import quoted, tr
from .class_weights import class_label, read_class_weights
from .covariate_choice import CovariateChoice
from .layers import no_overlap, read_polygons
from .raster_cells import RasterUnderZones
from .vector_cells import polygons_near, read_amounts

# Polygons are taken for buildings if half their area is in ones under this, in square metres.
_LARGE_BUILDING = 5_000
_BLANK_SHARE_WORTH_A_WARNING = 0.05
_MIXED_TYPES = QgsWkbTypes.Type.Unknown, QgsWkbTypes.Type.GeometryCollection


@dataclass
class Covariates:
    """`habitable` is each cell's share that is not excluded. `legends` name the classes' codes."""

    layers: list[Covariate] = field(default_factory=list)
    legends: list[dict[Hashable, str]] = field(default_factory=list)
    habitable: Floats | None = None

    def with_exclusion(self, weights: Floats | None) -> Floats | None:
        """These weights, with nothing left where nobody lives."""
        if weights is None or self.habitable is None:
            return self.habitable if weights is None else weights
        return weights * self.habitable


def read_covariates(
    run: Run, choice: CovariateChoice, frame: Frame, zones: Zones, progress: Progress
) -> Covariates:
    """Every chosen layer, under these zones."""
    given = read_class_weights(choice.class_weights)
    reader, found = _Reader(run, frame, zones, given), Covariates()
    for layer, part in progress.part(0.0, 0.95).each(choice.layers()):
        legend: dict[Hashable, str] = {}
        if layer.kind == "raster":
            covariate, legend = reader.raster(layer, layer is choice.land_cover, part)
        elif layer is choice.land_use:
            covariate = reader.classed_polygons(layer, choice.land_use_field.text(), part)
        else:
            covariate = reader.vectors(layer, part)
        found.layers.append(covariate)
        found.legends.append(legend)
    if choice.exclude.is_set:
        found.habitable = reader.outside_of(choice.exclude, progress.part(0.95, 1.0))
    _warn_of_matches(run, choice.class_weights, {label: reader.matches[label] for label in given})
    return found


def _warn_of_matches(run: Run, table: Argument, matches: dict[str, int]) -> None:
    """Name the given classes that are in no layer, or in two."""
    in_none = tr("{parameter} lists classes that do not occur under the zones: {labels}.")
    in_both = tr(
        "{parameter} lists classes that are in both layers, and applies to both: {labels}."
    )
    for message, count in (in_none, 0), (in_both, 2):
        labels = [quoted(label) for label, found in matches.items() if found == count]
        if labels:
            run.warn(message.format(parameter=table.label, labels=", ".join(labels)))


@dataclass(frozen=True)
class _Reader:
    run: Run
    frame: Frame
    zones: Zones
    given: dict[str, float]
    matches: Counter[str] = field(default_factory=Counter)

    def raster(
        self, argument: Argument, is_land_cover: bool, progress: Progress
    ) -> tuple[Covariate, dict[Hashable, str]]:
        """Classes if the parameter or the raster says so, with their names; else a measurement."""
        under = RasterUnderZones(self.run, argument, self.frame, self.zones, progress.part(0, 0.1))
        reader, grid, name = under.reader, self.frame.grid, argument.raster().name
        if not (is_land_cover or reader.holds_classes):
            under.survey(progress.part(0.1, 0.3))
            values = self._means(under, progress.part(0.3, 1.0))
            self._check_reach(under, np.isnan(values))
            return Covariate.continuous(values, name), {}
        try:
            fractions, codes = class_fractions(
                under.pixels(reader.read), under.zones, grid, MOST_CLASSES, progress.part(0.1, 1.0)
            )
        except TooManyClasses:
            message = tr(
                "{parameter} has more than {limit} distinct values, so it is no map of classes. "
                "Give a measurement among the other layers (COVARIATES), with a continuous style."
            )
            raise argument.failure(message, limit=MOST_CLASSES) from None
        self._check_reach(under, np.diff(fractions.indptr) == 0)
        labels = [class_label(code) for code in codes.tolist()]
        legend = {class_label(float(code)): text for code, text in reader.class_names().items()}
        given = self._given(labels, legend) if is_land_cover else {}
        return of_class_fractions(name, grid.shape, fractions, labels, given), dict(legend.items())

    def classed_polygons(self, argument: Argument, field: str, progress: Progress) -> Covariate:
        """Polygons by the class in a field."""
        layer = read_polygons(self.run, argument, [field], progress, is_main=False)
        polygons, rows = polygons_near(self.run, layer, self.frame)
        grid, column = self.frame.grid, layer.column(field)
        self._check_overlap(argument, covered_fractions(polygons, grid))
        texts = np.array([class_label(column[row]) for row in rows])
        classed = np.flatnonzero(texts != "")
        labels, classes = np.unique(texts[classed], return_inverse=True)
        if not 0 < len(labels) <= MOST_CLASSES:
            message = tr(
                "Field {field} of {parameter} has {count} distinct values, but a field of classes "
                "has from 1 to {limit}."
            )
            raise argument.failure(
                message, field=quoted(field), count=len(labels), limit=MOST_CLASSES
            )
        fractions = class_fractions_of_polygons(
            polygons.select(classed), classes, len(labels), grid
        )
        given = self._given(labels.tolist(), {})
        name = argument.source().name
        return of_class_fractions(name, grid.shape, fractions, labels.tolist(), given)

    def vectors(self, argument: Argument, progress: Progress) -> Covariate:
        """Polygons by what they cover, lines by their length, and points by their number."""
        name = argument.source().name
        if not _has_polygons(argument):
            amounts = read_amounts(self.run, argument, self.frame, progress)
            self._check_overlap(argument, amounts)
            return Covariate.amounts(amounts, name)
        polygons, covered = self._covered(argument, progress)
        areas = part_areas(polygons) * self.frame.metres_per_unit**2
        are_buildings = areas[areas < _LARGE_BUILDING].sum() > areas.sum() / 2
        return (Covariate.footprints if are_buildings else Covariate.areas)(covered, name)

    def outside_of(self, argument: Argument, progress: Progress) -> Floats:
        """Each cell's share outside the polygons; none if they hold its centre."""
        polygons, covered = self._covered(argument, progress)
        return np.where(label_cells(polygons, self.frame.grid).zones == OUTSIDE, 1 - covered, 0.0)

    def _covered(self, argument: Argument, progress: Progress) -> tuple[Zones, Floats]:
        layer = read_polygons(self.run, argument, [], progress, is_main=False)
        polygons, _ = polygons_near(self.run, layer, self.frame)
        covered = covered_fractions(polygons, self.frame.grid)
        self._check_overlap(argument, covered)
        return polygons, covered

    def _means(self, under: RasterUnderZones, progress: Progress) -> Floats:
        """Each cell's mean over the pixels that have data."""
        read, grid = under.reader.read, self.frame.grid
        has_gaps = False

        def filled(rows: slice, columns: slice) -> Floats:
            nonlocal has_gaps
            values = read(rows, columns)
            has_gaps = has_gaps or bool(np.isnan(values).any())
            return np.nan_to_num(values, copy=False)

        means = cell_means(under.pixels(filled), under.zones, grid, progress.part(0.0, 0.5))
        if not has_gaps:
            return means
        known = under.pixels(lambda rows, columns: np.isfinite(read(rows, columns)) * 1.0)
        shares = cell_means(known, under.zones, grid, progress.part(0.5, 1.0))
        return divide(means, np.nan_to_num(shares), np.nan)

    def _given(self, labels: list[str], legend: dict[str, str]) -> dict[Hashable, float]:
        """The weights of the classes that are listed by their code, or else by their name."""
        keys = {label: label if label in self.given else legend.get(label, "") for label in labels}
        self.matches.update(set(keys.values()))
        return {label: self.given[key] for label, key in keys.items() if key in self.given}

    def _check_reach(self, under: RasterUnderZones, is_blank: Floats) -> None:
        share = under.share_in(is_blank)
        if share > _BLANK_SHARE_WORTH_A_WARNING:
            message = tr(
                "{layer} has no data over {share:.0%} of the zones' area. That part gets a weight "
                "of its own."
            )
            self.run.warn(message.format(layer=under.reader.label, share=share))

    def _check_overlap(self, argument: Argument, amounts: Floats) -> None:
        if not amounts.any():
            raise no_overlap(argument.label)


def _has_polygons(argument: Argument) -> bool:
    source = argument.source()
    if QgsWkbTypes.flatType(source.wkb_type) in _MIXED_TYPES:
        return any(feature.geometry().area() > 0 for feature in source.features())
    return bool(QgsWkbTypes.geometryType(source.wkb_type) == POLYGON)
