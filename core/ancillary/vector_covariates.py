"""Vector ancillary layers as what each cell of any grid holds of them."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..geometry import POINTS, POLYGONS, no_overlap
from ..gridding import (
    OUTSIDE,
    Grid,
    GroundGrid,
    class_fractions_of_polygons,
    covered_fractions,
    label_cells,
    length_in_cells,
    points_in_cells,
)
from ..support import Floats, InputError, Notices, Progress, Quantity, Wording, sparse
from .building_fields import Coded, floors_of
from .buildings import Buildings
from .covariates import (
    MOST_CLASSES,
    Covariate,
    Kind,
    classes_on_any_grid,
    of_buildings,
    of_class_fractions,
)
from .layers import OpenedLayers
from .recognition import Clues
from .shapes import ShapeLayer


def vector_covariate(
    layers: OpenedLayers, layer: ShapeLayer, ground: GroundGrid, progress: Progress
) -> Covariate:
    """Buildings by their floor area, polygons by what they cover, and the rest by their amount."""
    name, own, check_for_cancel = layer.source.name, ground.grid, progress.part(0, 0)
    detail = layer.cell_size_needed / ground.metres_per_unit
    if layer.source is layers.given.land_use:
        return _classed_polygons(layers, layer, own, detail)

    def on(grid: Grid) -> Covariate:
        if layer.kind == POLYGONS:
            return Covariate.areas(covered_fractions(layer.shapes_on(grid), grid), name)
        amounts, ratio = np.zeros(grid.shape), own.cell_size / grid.cell_size
        for shapes in layer.shapes_on(grid):
            if layer.kind == POINTS:
                amounts += points_in_cells(shapes.vertices, grid) * ratio**2
            else:
                segments = shapes.vertices.reshape(-1, 2, 2)
                amounts += length_in_cells(segments, grid, check_for_cancel) * ratio
        return Covariate.amounts(amounts, name)

    if layer.are_buildings:
        covariate = _buildings(layers, layer, own)
    else:
        covariate = replace(on(own), lay=on, detail=detail)
    if not np.asarray(covariate.values).any():
        raise no_overlap(layer.source.label)
    return covariate


def check_overlap(layer: ShapeLayer, grid: Grid) -> None:
    """Raise unless some of the polygons lie on the grid."""
    if not covered_fractions(layer.shapes_on(grid), grid).any():
        raise no_overlap(layer.source.label)


def habitable_shares(excluded: ShapeLayer, grid: Grid) -> Floats:
    """Each cell's share outside the polygons; none if they hold its centre."""
    shares = 1 - covered_fractions(excluded.shapes_on(grid), grid)
    for polygons in excluded.shapes_on(grid):
        shares[label_cells(polygons, grid).zones != OUTSIDE] = 0
    return shares


def _buildings(layers: OpenedLayers, layer: ShapeLayer, grid: Grid) -> Covariate:
    given = layers.given
    column = layer.columns.get(given.floors_field)
    floors = None if column is None else _floors(column, given.floors_field, layers.notices)
    uses = layer.columns.get(given.use_field)
    stack_by = layer.store.stacked if layer.kind == POLYGONS else None
    homes = Buildings.of(layer.store.near, stack_by, layer.areas, floors, uses, grid.cell_size)
    kind = Kind.BUILDINGS if layer.source is given.buildings else Kind.FOOTPRINTS
    return of_buildings(layer.source.name, kind, homes, grid)


def _floors(column: Coded, field: str, notices: Notices) -> Floats:
    floors = floors_of(column, field)
    known = floors[~np.isnan(floors)]
    if not len(known):
        message = Wording(
            "Field {field} holds no floors or heights, so it is not used.", field=f'"{field}"'
        )
        notices.warn("no-floors", message, [field])
    else:
        message = Wording(
            "Field {field} gives the floors of {share:.0%} of the buildings, with a median of "
            "{floors}. Values are read as heights if their unit, their size or the field's name "
            "suggests so.",
            field=f'"{field}"',
            share=len(known) / len(floors),
            floors=Quantity(round(float(np.median(known)), 1)),
        )
        notices.assume("floors-or-heights", message, [field])
    return floors


def _classed_polygons(
    layers: OpenedLayers, layer: ShapeLayer, own: Grid, detail: float
) -> Covariate:
    field, source = layers.given.land_use_field, layer.source
    check_overlap(layer, own)
    texts, codes = layer.columns[field]
    labels = sorted(filter(None, texts))
    if not 0 < len(labels) <= MOST_CLASSES:
        message = Wording(
            "Field {field} of {parameter} must have from 1 to {limit} distinct values to be a "
            "field of classes, but it has {count}.",
            field=f'"{field}"',
            parameter=source.label,
            count=len(labels),
            limit=MOST_CLASSES,
        )
        raise InputError(message)
    classes = np.array([labels.index(text) if text else -1 for text in texts])[codes]

    def fractions(grid: Grid) -> sparse.csr_matrix:
        near = ((shapes, classes[rows]) for shapes, rows in layer.store.near(grid.bounds()))
        classed = ((shapes.select(own >= 0), own[own >= 0]) for shapes, own in near)
        return class_fractions_of_polygons(classed, len(labels), grid)

    legend, clues = layers.legend_of(source), Clues(f"{source.name} {field}")
    given = layers.class_weights(labels, legend, clues)
    cover = of_class_fractions(source.name, own.shape, fractions(own), labels, given, legend, clues)
    return classes_on_any_grid(cover, fractions, detail)
