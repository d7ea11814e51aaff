"""Rasters to learn from, as classes, measurements or people on any grid."""

from __future__ import annotations

import math
from collections.abc import Callable
from functools import partial

import numpy as np

from ....core import Covariate, Grid, Legend
from ....core.dasymetry import MOST_CLASSES, of_class_fractions
from ....core.gridding import TooManyClasses, class_fractions
from ....core.support import Floats, Mask, Progress, divide, sparse
from ..framework.arguments import Argument
from ..rasters.raster_cells import RasterUnderZones
from ..rasters.raster_reader import RasterReader
from ..rasters.weights import read_unsigned
from ..support.numerals import class_label
from ..support.text import tr
from .covariate_reader import CovariateReader, classes_on_any_grid, on_any_grid

_BLANK_SHARE_WORTH_A_WARNING = 0.05


def population_covariate(
    reader: CovariateReader, argument: Argument, progress: Progress
) -> Covariate:
    """People per pixel, as people per area of each cell. No data is nobody."""
    run, frame, choice = reader.run, reader.frame, reader.choice
    under = RasterUnderZones(run, argument, frame, reader.zones, progress.part(0, 0.1))
    under.survey(progress.part(0.1, 0.3))
    raster, space, in_pixels, name = under.reader, under.space, under.zones, argument.raster().name

    def density(rows: slice, columns: slice) -> Floats:
        people = read_unsigned(raster, in_pixels, rows, columns)
        return np.nan_to_num(people / space.pixel_areas(rows, columns))

    def per_ground(grid: Grid, progress: Progress) -> Floats:
        means, uneven = under.means(density, grid, progress), frame.uneven_areas_on(grid)
        return means if uneven is None else means / uneven

    means = per_ground(frame.grid, progress.part(0.3, 0.6))
    _check_reach(reader, under, np.isnan(means))
    if not np.nan_to_num(means).any():
        raise argument.failure(tr("{parameter} has nobody under the zones."))
    _warn_of_gaps(reader, under, progress.part(0.6, 0.8))
    if raster.holds_classes or under.legend(progress) != Legend.NONE:
        message = tr("{layer} looks like a map of classes. If it is, give it as {cover}.")
        run.warn(message.format(layer=argument.label, cover=choice.land_cover.label))
    reader.found.offer_pixels(under, density)
    reader.found.population = under
    highest, is_alone = np.nanmax(means), len(choice.layers()) == 1

    def on(grid: Grid, known: Floats | None = None) -> Covariate:
        people = per_ground(grid, run.progress()) if known is None else known
        numbers = None if is_alone else under.pixel_numbers(grid, run.progress())
        return Covariate.population(people / highest, name, numbers)

    return on_any_grid(on(frame.grid, means), on, under.pixel_side)


def raster_covariate(reader: CovariateReader, argument: Argument, progress: Progress) -> Covariate:
    """Classes if the parameter or the raster says so; else a measurement."""
    run, frame = reader.run, reader.frame
    under = RasterUnderZones(run, argument, frame, reader.zones, progress.part(0, 0.1))
    is_land_cover, legend = argument is reader.choice.land_cover, reader.choice.legend_of(argument)
    if is_land_cover and under.reader.is_picture:
        message = tr(
            "{parameter} is a picture in three bands of colour, and not a map of class codes. "
            "Use the product's own single-band file, or GDAL's RGB to PCT."
        )
        raise argument.failure(message)
    is_classed = is_land_cover or under.reader.holds_classes
    if is_classed or (legend != Legend.NONE and under.legend(progress) != Legend.NONE):
        return _classes(reader, argument, under, progress.part(0.1, 1.0))
    under.survey(progress.part(0.1, 0.3))
    name, values = argument.raster().name, _means(under, frame.grid, progress.part(0.3, 1.0))
    _check_reach(reader, under, np.isnan(values))

    def on(grid: Grid) -> Covariate:
        return Covariate.continuous(_means(under, grid, run.progress()), name)

    return on_any_grid(Covariate.continuous(values, name), on, under.pixel_side)


def _classes(
    reader: CovariateReader, argument: Argument, under: RasterUnderZones, progress: Progress
) -> Covariate:
    raster, own, check = under.reader, reader.frame.grid, reader.run.progress()

    def read(grid: Grid, progress: Progress) -> tuple[sparse.csr_matrix, Floats]:
        try:
            return class_fractions(*under.on(raster.read, grid), grid, MOST_CLASSES, progress)
        except TooManyClasses:
            message = tr(
                "{parameter} has more than {limit} distinct values, so it is no map of classes. "
                "Give a measurement among the other layers (COVARIATES), with a continuous style."
            )
            raise argument.failure(message, limit=MOST_CLASSES) from None

    fractions, codes = read(own, progress)
    _check_reach(reader, under, np.diff(fractions.indptr) == 0)

    def fractions_on(grid: Grid) -> sparse.csr_matrix:
        found, its_codes = read(grid, check)
        return found @ sparse.csr_matrix(its_codes[:, None] == codes, dtype=np.float32)

    labels, clues = [class_label(code) for code in codes.tolist()], raster.clues()
    name, legend = argument.raster().name, reader.choice.legend_of(argument)
    is_land_cover = argument is reader.choice.land_cover
    given = reader.given_weights(labels, legend, clues) if is_land_cover else {}
    covariate = of_class_fractions(name, own.shape, fractions, labels, given, legend, clues)
    if covariate.usual:
        reader.found.offer_pixels(under, partial(_usual_weights, raster, covariate))
    return classes_on_any_grid(covariate, fractions_on, under.pixel_side)


def _means(under: RasterUnderZones, grid: Grid, progress: Progress) -> Floats:
    """Each cell's mean over the pixels that have data."""
    read: Callable[[slice, slice], Floats] = under.reader.read
    has_gaps = False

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


def _usual_weights(raster: RasterReader, cover: Covariate, rows: slice, columns: slice) -> Floats:
    """The root of what the legend expects, since the counts may have taught otherwise."""
    codes = raster.read(rows, columns)
    weights = np.ones(codes.shape)
    for label, weight in {**cover.usual, **cover.given}.items():
        weights[codes == float(str(label))] = math.sqrt(weight)
    return weights


def _warn_of_gaps(reader: CovariateReader, under: RasterUnderZones, progress: Progress) -> None:
    """Some products mark empty land as no data, and a clipped file what it leaves out."""

    def gaps(rows: slice, columns: slice) -> Floats:
        return np.isnan(under.reader.read(rows, columns)) * 1.0

    share = under.share_in(under.means(gaps, reader.frame.grid, progress) == 1)
    if share > _BLANK_SHARE_WORTH_A_WARNING:
        message = tr(
            "{layer} has no data over {share:.0%} of the zones' area, which is taken to hold "
            "nobody. If the grid only stops short there, use one that covers the zones."
        )
        reader.run.warn(message.format(layer=under.reader.label, share=share))


def _check_reach(reader: CovariateReader, under: RasterUnderZones, is_blank: Mask) -> None:
    share = under.share_in(is_blank)
    if share > _BLANK_SHARE_WORTH_A_WARNING:
        message = tr(
            "{layer} has no data over {share:.0%} of the zones' area. That part gets a weight "
            "of its own."
        )
        reader.run.warn(message.format(layer=under.reader.label, share=share))
