"""Stored vector layers as what each cell of any grid holds of them."""

from __future__ import annotations

import numpy as np

from ....core import Covariate, Grid
from ....core.dasymetry import (
    MOST_CLASSES,
    Buildings,
    Clues,
    Coded,
    Kind,
    floors_of,
    of_buildings,
    of_class_fractions,
)
from ....core.geometry import POINTS, POLYGONS, no_overlap
from ....core.gridding import (
    OUTSIDE,
    class_fractions_of_polygons,
    covered_fractions,
    label_cells,
    length_in_cells,
    points_in_cells,
)
from ....core.support import Floats, sparse
from ..framework.arguments import Argument
from ..support.missing import OwnCodes
from ..support.numerals import class_label
from ..support.text import figure, quoted, tr
from .covariate_reader import CovariateReader, classes_on_any_grid, on_any_grid
from .stored_layers import StoredLayer


def vector_covariate(reader: CovariateReader, argument: Argument, layer: StoredLayer) -> Covariate:
    """Buildings by their floor area, polygons by what they cover, and the rest by their amount."""
    # The reader holds the covariates, so `on` must not hold the reader.
    name, frame, check = argument.source().name, reader.frame, reader.run.progress()
    detail = layer.detail / frame.metres_per_unit
    if argument is reader.choice.land_use:
        return _classed_polygons(reader, argument, layer, detail)

    def on(grid: Grid) -> Covariate:
        if layer.kind == POLYGONS:
            return Covariate.areas(covered_fractions(layer.shapes_on(grid), grid), name)
        amounts, ratio = np.zeros(grid.shape), frame.grid.cell_size / grid.cell_size
        for shapes in layer.shapes_on(grid):
            if layer.kind == POINTS:
                amounts += points_in_cells(shapes.vertices, grid) * ratio**2
            else:
                segments = shapes.vertices.reshape(-1, 2, 2)
                amounts += length_in_cells(segments, grid, check) * ratio
        return Covariate.amounts(amounts, name)

    if layer.are_buildings:
        covariate = _buildings(reader, argument, layer)
    else:
        covariate = on_any_grid(on(frame.grid), on, detail)
    if not np.asarray(covariate.values).any():
        raise no_overlap(argument.label)
    return covariate


def habitable(layer: StoredLayer, grid: Grid) -> Floats:
    """Each cell's share outside the polygons; none if they hold its centre."""
    shares = 1 - covered_fractions(layer.shapes_on(grid), grid)
    for polygons in layer.shapes_on(grid):
        shares[label_cells(polygons, grid).zones != OUTSIDE] = 0
    return shares


def _buildings(reader: CovariateReader, argument: Argument, layer: StoredLayer) -> Covariate:
    choice, grid = reader.choice, reader.frame.grid
    is_declared = argument is choice.buildings
    floors = _floors(reader, layer) if is_declared and choice.floors_field.is_set else None
    uses = layer.columns.get(choice.use_field.text())
    homes = Buildings.of(layer.store.near, layer.areas, floors, uses, grid.cell_size)
    kind = Kind.BUILDINGS if is_declared else Kind.FOOTPRINTS
    return of_buildings(argument.source().name, kind, homes, grid)


def _floors(reader: CovariateReader, layer: StoredLayer) -> Floats:
    field, run = reader.choice.floors_field.text(), reader.run
    codes = OwnCodes.listed_in(reader.choice.missing_values.text(), field)
    missing, column = {*codes.texts, *map(class_label, codes.numbers)}, layer.columns[field]
    texts = ["" if text in missing else text for text in column.texts]
    floors = floors_of(Coded(texts, column.codes), field)
    known = floors[~np.isnan(floors)]
    if not len(known):
        message = tr("Field {field} holds no floors or heights, so it is not used.")
        run.warn(message.format(field=quoted(field)))
    else:
        message = tr(
            "Field {field} gives the floors of {share:.0%} of the buildings. The usual one has "
            "{floors}."
        )
        usual, share = figure(round(float(np.median(known)), 1)), len(known) / len(floors)
        run.inform(message.format(field=quoted(field), share=share, floors=usual))
    return floors


def _classed_polygons(
    reader: CovariateReader, argument: Argument, layer: StoredLayer, detail: float
) -> Covariate:
    field, own = reader.choice.land_use_field.text(), reader.frame.grid
    if not covered_fractions(layer.shapes_on(own), own).any():
        raise no_overlap(argument.label)
    texts, codes = layer.columns[field]
    labels = sorted(filter(None, texts))
    if not 0 < len(labels) <= MOST_CLASSES:
        message = tr(
            "Field {field} of {parameter} has {count} distinct values, but a field of classes "
            "has from 1 to {limit}."
        )
        raise argument.failure(message, field=quoted(field), count=len(labels), limit=MOST_CLASSES)
    classes = np.array([labels.index(text) if text else -1 for text in texts])[codes]

    def fractions(grid: Grid) -> sparse.csr_matrix:
        near = ((shapes, classes[rows]) for shapes, rows in layer.store.near(grid.bounds()))
        classed = ((shapes.select(own >= 0), own[own >= 0]) for shapes, own in near)
        return class_fractions_of_polygons(classed, len(labels), grid)

    name, legend = argument.source().name, reader.choice.legend_of(argument)
    clues = Clues(f"{name} {field}")
    given = reader.given_weights(labels, legend, clues)
    covariate = of_class_fractions(name, own.shape, fractions(own), labels, given, legend, clues)
    return classes_on_any_grid(covariate, fractions, detail)
