"""The other layers that weights are learned from, brought onto the grid."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Hashable
from dataclasses import dataclass, field
from functools import partial

import numpy as np
from qgis.core import QgsWkbTypes

from ....core import Covariate, Legend, Zones
from ....core.dasymetry import (
    MOST_CLASSES,
    Buildings,
    Clues,
    Kind,
    known_classes,
    of_buildings,
    of_class_fractions,
)
from ....core.geometry import each_part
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
from .buildings import look_like_buildings, read_buildings
from .class_weights import class_label, read_class_weights
from .covariate_choice import CovariateChoice
from .covariate_weights import Covariates
from .layers import no_overlap, read_polygons
from .raster_cells import RasterUnderZones
from .raster_reader import RasterReader
from .vector_cells import polygons_near, read_amounts
from .weights import read_unsigned

_BLANK_SHARE_WORTH_A_WARNING = 0.05
_MIXED_TYPES = QgsWkbTypes.Type.Unknown, QgsWkbTypes.Type.GeometryCollection


def read_covariates(
    run: Run, choice: CovariateChoice, frame: Frame, zones: Zones, progress: Progress
) -> Covariates:
    """Every chosen layer, under these zones."""
    given, found = read_class_weights(choice.class_weights), Covariates()
    reader = _Reader(run, choice, frame, zones, given, found)
    for layer, part in progress.part(0.0, 0.95).each(choice.layers()):
        if layer is choice.population:
            covariate = reader.population(layer, part)
        elif layer is choice.buildings:
            covariate = read_buildings(run, choice, frame, part)
        elif layer.kind == "raster":
            covariate = reader.raster(layer, part)
        elif layer is choice.land_use:
            covariate = reader.classed_polygons(layer, choice.land_use_field.text(), part)
        else:
            covariate = reader.vectors(layer, part)
        found.layers.append(covariate)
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
    choice: CovariateChoice
    frame: Frame
    zones: Zones
    given: dict[str, float]
    found: Covariates
    matches: Counter[str] = field(default_factory=Counter)

    def population(self, argument: Argument, progress: Progress) -> Covariate:
        """People per pixel, as people per area of each cell. No data is nobody."""
        under = RasterUnderZones(self.run, argument, self.frame, self.zones, progress.part(0, 0.1))
        under.survey(progress.part(0.1, 0.3))

        def density(rows: slice, columns: slice) -> Floats:
            people = read_unsigned(under.reader, under.zones, rows, columns)
            return np.nan_to_num(people / under.space.pixel_areas(rows, columns))

        pixels, uneven = under.pixels(density), self.frame.uneven_areas
        means = cell_means(pixels, under.zones, self.frame.grid, progress.part(0.3, 0.6))
        self._check_reach(under, np.isnan(means))
        means = means / (1.0 if uneven is None else uneven)
        if not np.nan_to_num(means).any():
            raise argument.failure(tr("{parameter} has nobody under the zones."))
        self._warn_of_gaps(under, progress.part(0.6, 0.8))
        if under.reader.holds_classes or under.legend(progress) != Legend.NONE:
            message = tr("{layer} looks like a map of classes. If it is, give it as {cover}.")
            self.run.warn(message.format(layer=argument.label, cover=self.choice.land_cover.label))
        self.found.offer_pixels(under, pixels)
        self.found.population = under
        numbers = (
            under.pixel_numbers(progress.part(0.8, 1.0)) if len(self.choice.layers()) > 1 else None
        )
        return Covariate.population(means / np.nanmax(means), argument.raster().name, numbers)

    def _warn_of_gaps(self, under: RasterUnderZones, progress: Progress) -> None:
        """Some products mark empty land as no data, and a clipped file what it leaves out."""
        gaps = under.pixels(lambda rows, columns: np.isnan(under.reader.read(rows, columns)) * 1.0)
        share = under.share_in(cell_means(gaps, under.zones, self.frame.grid, progress) == 1)
        if share > _BLANK_SHARE_WORTH_A_WARNING:
            message = tr(
                "{layer} has no data over {share:.0%} of the zones' area, which is taken to hold "
                "nobody. If the grid only stops short there, use one that covers the zones."
            )
            self.run.warn(message.format(layer=under.reader.label, share=share))

    def raster(self, argument: Argument, progress: Progress) -> Covariate:
        """Classes if the parameter or the raster says so; else a measurement."""
        under = RasterUnderZones(self.run, argument, self.frame, self.zones, progress.part(0, 0.1))
        reader, grid, name = under.reader, self.frame.grid, argument.raster().name
        is_land_cover, legend = argument is self.choice.land_cover, self.choice.legend_of(argument)
        if is_land_cover and reader.is_picture:
            message = tr(
                "{parameter} is a picture in three bands of colour, and not a map of class codes. "
                "Use the product's own single-band file, or GDAL's RGB to PCT."
            )
            raise argument.failure(message)
        is_classed = is_land_cover or reader.holds_classes
        if not is_classed and (legend == Legend.NONE or under.legend(progress) == Legend.NONE):
            under.survey(progress.part(0.1, 0.3))
            values = self._means(under, progress.part(0.3, 1.0))
            self._check_reach(under, np.isnan(values))
            return Covariate.continuous(values, name)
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
        clues = reader.clues()
        given = self._given(labels, legend, clues) if is_land_cover else {}
        covariate = of_class_fractions(name, grid.shape, fractions, labels, given, legend, clues)
        if covariate.usual:
            self.found.offer_pixels(under, under.pixels(partial(_usual_weights, reader, covariate)))
        return covariate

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
        name, legend = argument.source().name, self.choice.legend_of(argument)
        clues = Clues(f"{name} {field}")
        given = self._given(labels.tolist(), legend, clues)
        return of_class_fractions(
            name, grid.shape, fractions, labels.tolist(), given, legend, clues
        )

    def vectors(self, argument: Argument, progress: Progress) -> Covariate:
        """Polygons by what they cover, lines by their length, and points by their number."""
        name = argument.source().name
        if not _has_polygons(argument):
            amounts = read_amounts(self.run, argument, self.frame, progress)
            self._check_overlap(argument, amounts)
            return Covariate.amounts(amounts, name)
        polygons, covered = self._covered(argument, progress)
        grid, metres = self.frame.grid, self.frame.metres_per_unit
        if not look_like_buildings(polygons, metres):
            return Covariate.areas(covered, name)
        homes = Buildings.of(each_part(polygons), grid, None, None, metres)
        return of_buildings(name, Kind.FOOTPRINTS, grid, homes)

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

    def _given(self, labels: list[str], legend: Legend, clues: Clues) -> dict[Hashable, float]:
        """The weights of the classes that are listed by their code, or else by their name."""
        known = known_classes(labels, legend, clues)[1]
        names = {**{label: name for label, (name, _) in known.items()}, **clues.names}
        keys = {label: label if label in self.given else names.get(label, "") for label in labels}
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


def _usual_weights(reader: RasterReader, cover: Covariate, rows: slice, columns: slice) -> Floats:
    """The root of what the legend expects, since the counts may have taught otherwise."""
    codes = reader.read(rows, columns)
    weights = np.ones(codes.shape)
    for label, weight in {**cover.usual, **cover.given}.items():
        weights[codes == float(str(label))] = math.sqrt(weight)
    return weights


def _has_polygons(argument: Argument) -> bool:
    source = argument.source()
    if QgsWkbTypes.flatType(source.wkb_type) in _MIXED_TYPES:
        return any(feature.geometry().area() > 0 for feature in source.features())
    return bool(QgsWkbTypes.geometryType(source.wkb_type) == POLYGON)
