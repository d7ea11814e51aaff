"""Rasters to learn from, as classes, measurements or people on any grid."""

from __future__ import annotations

import math
from dataclasses import replace
from functools import partial
from typing import NamedTuple

import numpy as np

from ..gridding import Grid, GroundGrid, TooManyClasses, class_fractions
from ..support import (
    Floats,
    InputError,
    Mask,
    Notices,
    Parameter,
    Progress,
    Wording,
    class_label,
    divide,
    sparse,
)
from .covariates import MOST_CLASSES, Covariate, classes_on_any_grid, of_class_fractions
from .layers import OpenedLayers
from .legends import Legend
from .raster import Raster
from .raster_cells import RasterUnderZones, Read

_BLANK_SHARE_WORTH_A_WARNING = 0.05


class RasterCovariate(NamedTuple):
    """`pixel_weights` tells where in a cell people are, if the raster can tell that."""

    covariate: Covariate
    under: RasterUnderZones
    pixel_weights: Read | None = None


def raster_covariate(
    layers: OpenedLayers, raster: Raster, ground: GroundGrid, progress: Progress
) -> RasterCovariate:
    """People or classes if its role or the raster itself says so; else a measurement."""
    under = RasterUnderZones(raster, layers.land, ground.grid, progress.part(0, 0.1))
    if raster is layers.given.population_grid:
        return _population(layers, under, ground, progress)
    is_land_cover, legend = raster is layers.given.land_cover, layers.legend_of(raster)
    if is_land_cover and raster.is_picture:
        message = Wording(
            "{parameter} is an RGB image, not a raster of class codes. Use the product's own "
            "single-band file, or convert the image with GDAL's RGB to PCT.",
            parameter=raster.label,
        )
        raise InputError(message)
    is_classed = is_land_cover or under.holds_classes
    if is_classed or (legend != Legend.NONE and under.has_known_codes(progress)):
        return _classes(layers, under, ground.grid, progress.part(0.1, 1.0))
    under.survey(progress.part(0.1, 0.3))
    values, check_for_cancel = (
        _means(under, ground.grid, progress.part(0.3, 1.0)),
        progress.part(0, 0),
    )
    _check_extent(layers.notices, under, np.isnan(values))

    def on(grid: Grid) -> Covariate:
        return Covariate.continuous(_means(under, grid, check_for_cancel), raster.name)

    covariate = Covariate.continuous(values, raster.name)
    return RasterCovariate(replace(covariate, lay=on, detail=under.pixel_side), under)


def _population(
    layers: OpenedLayers, under: RasterUnderZones, ground: GroundGrid, progress: Progress
) -> RasterCovariate:
    """People per pixel, as people per area of each cell. NoData is uninhabited."""
    raster, notices, check_for_cancel = under.raster, layers.notices, progress.part(0, 0)
    under.survey(progress.part(0.1, 0.3))

    def density(rows: slice, columns: slice) -> Floats:
        people = under.read_unsigned(rows, columns)
        return np.nan_to_num(people / under.space.pixel_areas(rows, columns))

    def per_ground(grid: Grid, progress: Progress) -> Floats:
        means, uneven = under.means(density, grid, progress), ground.uneven_areas_on(grid)
        return means if uneven is None else means / uneven

    means = per_ground(ground.grid, progress.part(0.3, 0.6))
    _check_extent(notices, under, np.isnan(means))
    if not np.nan_to_num(means).any():
        raise InputError(
            Wording("{parameter} has no population within the zones.", parameter=raster.label)
        )
    _warn_of_gaps(notices, under, ground.grid, progress.part(0.6, 0.8))
    if under.holds_classes or under.has_known_codes(progress):
        message = Wording(
            "{layer} looks like a map of classes, but its codes are read as people per pixel. If "
            "they are classes, give it as {cover}.",
            layer=raster.label,
            cover=Parameter("land_cover"),
        )
        notices.warn("classes-used-as-amounts", message)
    highest, is_alone = np.nanmax(means), len(layers.sources) == 1

    def on(grid: Grid, known: Floats | None = None) -> Covariate:
        people = per_ground(grid, check_for_cancel) if known is None else known
        numbers = None if is_alone else under.pixel_numbers(grid, check_for_cancel)
        return Covariate.population(people / highest, raster.name, numbers)

    covariate = replace(on(ground.grid, means), lay=on, detail=under.pixel_side)
    return RasterCovariate(covariate, under, density)


def _classes(
    layers: OpenedLayers, under: RasterUnderZones, own: Grid, progress: Progress
) -> RasterCovariate:
    raster, check_for_cancel = under.raster, progress.part(0, 0)

    def read(grid: Grid, progress: Progress) -> tuple[sparse.csr_matrix, Floats]:
        try:
            return class_fractions(*under.on(raster._read, grid), grid, MOST_CLASSES, progress)
        except TooManyClasses:
            message = Wording(
                "{parameter} has more than {limit} distinct values, which is too many for a map of "
                "classes. If it is a continuous variable, give it a continuous style and add it to "
                "the other ancillary layers.",
                parameter=raster.label,
                limit=MOST_CLASSES,
            )
            raise InputError(message) from None

    fractions, codes = read(own, progress)
    _check_extent(layers.notices, under, np.diff(fractions.indptr) == 0)

    def fractions_on(grid: Grid) -> sparse.csr_matrix:
        found, its_codes = read(grid, check_for_cancel)
        return found @ sparse.csr_matrix(its_codes[:, None] == codes, dtype=np.float32)

    labels, legend = list(map(class_label, codes.tolist())), layers.legend_of(raster)
    is_land_cover = raster is layers.given.land_cover
    given = layers.class_weights(labels, legend, under.clues) if is_land_cover else {}
    cover = of_class_fractions(
        raster.name, own.shape, fractions, labels, given, legend, under.clues
    )
    pixel_weights = partial(_legend_weights, raster, cover) if cover.usual else None
    covariate = classes_on_any_grid(cover, fractions_on, under.pixel_side)
    return RasterCovariate(covariate, under, pixel_weights)


def _means(under: RasterUnderZones, grid: Grid, progress: Progress) -> Floats:
    """Each cell's mean over the pixels that have data."""
    read, has_gaps = under.raster._read, False

    def filled(rows: slice, columns: slice) -> Floats:
        nonlocal has_gaps
        values = read(rows, columns)
        has_gaps = has_gaps or bool(np.isnan(values).any())
        return np.nan_to_num(values, copy=False)

    def known(rows: slice, columns: slice) -> Floats:
        return np.isfinite(read(rows, columns)) * 1.0

    means = under.means(filled, grid, progress.part(0.0, 0.5))
    if not has_gaps:
        return means
    return divide(means, np.nan_to_num(under.means(known, grid, progress.part(0.5, 1.0))), np.nan)


def _legend_weights(raster: Raster, cover: Covariate, rows: slice, columns: slice) -> Floats:
    """The square root of each class's prior weight, since the counts may contradict the prior."""
    codes = raster._read(rows, columns)
    weights = np.where(np.isnan(codes), math.sqrt(cover.recognition.nodata_weight or 1), 1.0)
    for label, weight in {**cover.usual, **cover.given}.items():
        weights[codes == float(str(label))] = math.sqrt(weight)
    return weights


def _warn_of_gaps(
    notices: Notices, under: RasterUnderZones, grid: Grid, progress: Progress
) -> None:
    """Some products mark empty land as NoData, and a clipped file what it leaves out."""

    def gaps(rows: slice, columns: slice) -> Floats:
        return np.isnan(under.raster._read(rows, columns)) * 1.0

    share = under.share_in(under.means(gaps, grid, progress) == 1)
    if share > _BLANK_SHARE_WORTH_A_WARNING:
        message = Wording(
            "{layer} is NoData over {share:.0%} of the zones' area, which counts as uninhabited. "
            "If people do live there, use a population grid that covers the zones.",
            layer=under.raster.label,
            share=share,
        )
        notices.warn("nodata-taken-as-uninhabited", message)


def _check_extent(notices: Notices, under: RasterUnderZones, is_blank: Mask) -> None:
    share = under.share_in(is_blank)
    if share > _BLANK_SHARE_WORTH_A_WARNING:
        message = Wording(
            "{layer} has no data over {share:.0%} of the zones' area. The density of that part is "
            "estimated separately.",
            layer=under.raster.label,
            share=share,
        )
        notices.warn("zones-beyond-raster", message)
