"""The vector layers to learn from, read once in batches, and put aside in the CRS to work in."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
from qgis.core import QgsGeometry, QgsProcessingException, QgsRectangle, QgsWkbTypes

from ....core import Grid, Zones
from ....core.dasymetry import Coded, footprint_areas
from ....core.geometry import (
    LINES,
    POINTS,
    POLYGONS,
    Paths,
    each_part,
    line_from_wkb,
    meeting,
    no_overlap,
)
from ....core.support import Floats, Integers, Progress, run_starts
from ..framework.arguments import Argument
from ..framework.features import Noted
from ..framework.run import Run
from ..spatial.antimeridian import western_limit
from ..spatial.frame import Projected
from ..spatial.geometry import LINE, POINT, POLYGON, flattened, parts_of_type
from ..spatial.reprojection import Reprojection
from ..support.numerals import class_label
from ..support.text import tr
from ..vectors.layers import check_crs, feature_batches, read_in_batches
from .covariate_choice import CovariateChoice
from .shape_store import ShapeStore

_FEATURES_AT_A_TIME = 100_000
_MIXED_TYPES = QgsWkbTypes.Type.Unknown, QgsWkbTypes.Type.GeometryCollection
# Shapes are kept within this share of the zones' extent around it, which a grid does not pass.
_AROUND = 0.25
# A segment that projection has stretched over this share of the globe's girth crosses a seam.
_LONGEST_SEGMENT_METRES = 10_000_000
# A vertex this far from the zones is on no segment that reaches them.
_FAR_DEGREES = 10

# In square metres. Buildings have half their area in ones under the first size; or, beside a few
# large halls, nearly all of them are under the second.
_LARGE_BUILDING, _LARGE_HOUSE = 5_000, 1_000
_NEARLY_ALL, _FEWEST_HOUSES = 0.95, 100
# In metres, the cells that do justice to buildings, and to lines and points, which are blurred.
_CELL_FOR_BUILDINGS, _CELL_FOR_AMOUNTS = 30, 100
# Other polygons need this many cells along the side of one that holds the middle of their area,
# but no larger than the second size, as even a great lake has a shore.
_CELLS_ALONG_POLYGON, _CELL_FOR_POLYGONS = 8, 250


@dataclass(frozen=True)
class StoredLayer:
    """Single polygons, points or segments, each with its square metres and its fields' texts."""

    kind: int
    store: ShapeStore
    areas: Floats
    columns: dict[str, Coded]
    are_buildings: bool

    @property
    def detail(self) -> float:
        """In metres, the size of cell that does it justice."""
        if self.are_buildings or self.kind != POLYGONS:
            return _CELL_FOR_BUILDINGS if self.are_buildings else _CELL_FOR_AMOUNTS
        areas = np.sort(self.areas)
        middle = areas[np.searchsorted(np.cumsum(areas), areas.sum() / 2)]
        size = math.sqrt(middle) / _CELLS_ALONG_POLYGON
        return float(np.clip(size, _CELL_FOR_BUILDINGS, _CELL_FOR_POLYGONS))

    def shapes_on(self, grid: Grid) -> Iterator[Zones]:
        """In batches."""
        return (shapes for shapes, _ in self.store.near(grid.bounds()))


class _Gathered:
    """The shapes of one kind, as they come."""

    def __init__(self, run: Run, fields: Sequence[str]) -> None:
        self.store, self.noted = ShapeStore(run), Noted()
        self._areas: list[Floats] = []
        self._texts: dict[str, dict[str, int]] = {field: {} for field in fields}
        self._codes: dict[str, list[Integers]] = {field: [] for field in fields}

    def add(self, shapes: Zones, metres: float, columns: dict[str, list[object]]) -> None:
        self.store.add(shapes)
        self._areas.append(footprint_areas(shapes, metres).astype(np.float32))
        for field, values in columns.items():
            known, codes = self._texts[field], Coded.of(values).codes
            # Each distinct value is made a label once.
            labels = (class_label(values[row]) for row in np.unique(codes, return_index=True)[1])
            numbers = [known.setdefault(label, len(known)) for label in labels]
            self._codes[field].append(np.array(numbers, np.int32)[codes])

    def layer(self, kind: int, are_buildings: bool | None) -> StoredLayer:
        """If it is not known whether they are buildings, their sizes tell."""
        areas = np.concatenate(self._areas)
        columns = {
            field: Coded(list(texts), np.concatenate(self._codes[field]))
            for field, texts in self._texts.items()
        }
        are_buildings = _look_like_buildings(areas) if are_buildings is None else are_buildings
        return StoredLayer(kind, self.store, areas, columns, are_buildings)


def _look_like_buildings(areas: Floats) -> bool:
    are_houses = len(areas) >= _FEWEST_HOUSES and np.mean(areas < _LARGE_HOUSE) >= _NEARLY_ALL
    return bool(are_houses or areas[areas < _LARGE_BUILDING].sum() > areas.sum() / 2)


class StoredLayers:
    """`layers[argument]` is there once they are `read`."""

    def __init__(self, run: Run, choice: CovariateChoice, projected: Projected) -> None:
        self._run, self._choice, self._projected = run, choice, projected
        self._box = QgsRectangle(*projected.zones.bounds())
        box = self._box.buffered(_AROUND * max(self._box.width(), self._box.height()))
        self._bounds = box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum()
        chosen = [*choice.layers(), choice.exclude]
        self._arguments = [each for each in chosen if each.is_set and each.kind != "raster"]
        self._layers: dict[int, StoredLayer] = {}

    def __getitem__(self, argument: Argument) -> StoredLayer:
        return self._layers[id(argument)]

    @property
    def feature_counts(self) -> list[int]:
        """For the progress bar alone."""
        return [max(each.source().expected_count, 1) for each in self._arguments]

    def details(self) -> list[tuple[str, float]]:
        """For each that is read, its label, and in metres the size of cell that does it justice."""
        read = [each for each in self._arguments if id(each) in self._layers]
        return [(each.label, self[each].detail) for each in read]

    def read(self, progress: Progress) -> StoredLayers:
        """Those that are not read yet."""
        choice = self._choice
        for argument, part in progress.by_size(self._arguments, self.feature_counts):
            if id(argument) in self._layers:
                continue
            if argument is choice.buildings:
                named = choice.floors_field, choice.use_field
                fields = [each.text() for each in named if each.is_set]
                layer = self._shapes(argument, fields, True, part)
            elif argument is choice.land_use:
                layer = self._shapes(argument, [choice.land_use_field.text()], False, part)
            elif argument is choice.exclude:
                layer = self._shapes(argument, [], False, part)
            elif _has_polygons(argument):
                layer = self._shapes(argument, [], None, part)
            else:
                layer = self._amounts(argument, part)
            self._layers[id(argument)] = layer
        return self

    def _shapes(
        self, argument: Argument, fields: list[str], are_buildings: bool | None, progress: Progress
    ) -> StoredLayer:
        """The layer's polygons; or for buildings, if it has none, its points."""
        run, projected, box = self._run, self._projected, self._box
        found = {kind: _Gathered(run, fields) for kind in (POLYGONS, POINTS, LINES)}
        given = run, argument, fields, not are_buildings, _FEATURES_AT_A_TIME, progress
        for layer in read_in_batches(*given):
            near = layer.near(box, projected.crs, projected.input_crs, run)
            for kind, (shapes, rows) in layer.table(near, progress.part(0, 0)).by_kind.items():
                found[kind].noted.add(layer, rows)
                if kind == LINES:
                    continue
                parts = each_part(shapes) if kind == POLYGONS else Paths.of_points(shapes.vertices)
                rows = rows[shapes.ring_zones[run_starts(parts.ring_zones)]]
                kept = np.flatnonzero(meeting(parts, self._bounds))
                if len(kept):
                    columns = {field: _at(layer.column(field), rows[kept]) for field in fields}
                    found[kind].add(parts.select(kept), projected.metres_per_unit, columns)
        kind = POLYGONS if found[POLYGONS].noted or not are_buildings else POINTS
        if found[LINES].noted and not found[kind].noted:
            raise argument.failure(tr("{parameter} must have polygons or points."))
        if not len(found[kind].store):
            raise no_overlap(argument.label)
        left_out = Noted.joined([each.noted for other, each in found.items() if other != kind])
        if left_out:
            message = tr("{layer} mixes kinds of shape, and these are left out: {features}.")
            run.warn(message.format(layer=argument.label, features=left_out.describe()))
        return found[kind].layer(kind, are_buildings)

    def _amounts(self, argument: Argument, progress: Progress) -> StoredLayer:
        """The layer's points; or failing those, the segments of its lines."""
        stores = {kind: ShapeStore(self._run) for kind in (POINTS, LINES)}
        seen: set[int] = set()
        for features in feature_batches(self._run, argument, _FEATURES_AT_A_TIME, progress):
            points: list[tuple[float, float]] = []
            lines: list[Floats] = []
            for feature in features:
                shape = flattened(feature.geometry())
                places = map(QgsGeometry.asPoint, parts_of_type(shape, POINT))
                points += [(at.x(), at.y()) for at in places]
                lines += [line_from_wkb(bytes(line.asWkb())) for line in parts_of_type(shape, LINE)]
            if not points and not lines:
                continue
            vertices = np.array(points) if points else np.concatenate(lines)
            moved = self._moved(argument, vertices, is_first=not seen)
            kind = POINTS if points else LINES
            seen.add(kind)
            shapes = Paths.of_points(moved) if points else self._segments(moved, lines)
            kept = np.flatnonzero(meeting(shapes, self._bounds))
            if len(kept):
                stores[kind].add(shapes.select(kept))
        if not seen:
            message = tr("{layer} has no points, lines or polygons.")
            raise QgsProcessingException(message.format(layer=argument.label))
        kind = POINTS if POINTS in seen else LINES
        return StoredLayer(kind, stores[kind], np.zeros(0), {}, False)

    def _segments(self, vertices: Floats, lines: list[Floats]) -> Paths:
        goes_on = np.ones(len(vertices), dtype=bool)
        goes_on[np.cumsum([len(line) for line in lines]) - 1] = False
        tails = np.flatnonzero(goes_on)
        lengths = np.hypot(*(vertices[tails + 1] - vertices[tails]).T)
        tails = tails[lengths * self._projected.metres_per_unit < _LONGEST_SEGMENT_METRES]
        ends, count = vertices[(tails[:, None] + [0, 1]).ravel()], len(tails)
        return Paths(ends, np.full(count, 2), np.arange(count), np.zeros(count))

    def _moved(self, argument: Argument, points: Floats, is_first: bool) -> Floats:
        """(n, 2) points in the CRS to work in, with NaN for those that have no place there."""
        run, projected, own = self._run, self._projected, argument.source().crs
        is_near = np.isfinite(points).all(axis=1)
        if is_first and is_near.any():
            box = QgsRectangle(*points[is_near].min(axis=0), *points[is_near].max(axis=0))
            check_crs(run, argument.label, own, box, is_main=False)
        crs = own if own.isValid() else projected.input_crs
        # A local CRS has no place for far points, and is slow to say so.
        window = Reprojection(projected.crs, crs, run.context).box(self._box)
        if window is not None and crs.isGeographic():
            east_of_centre = (points[:, 0] - window.center().x() + 180) % 360 - 180
            is_near &= np.abs(east_of_centre) < window.width() + _FAR_DEGREES
            is_near &= np.abs(points[:, 1] - window.center().y()) < window.height() + _FAR_DEGREES
        moved = np.full(points.shape, np.nan)
        reproject = Reprojection(crs, projected.crs, run.context, via=projected.input_crs)
        moved[is_near] = reproject.points(points[is_near])
        if projected.crs.isGeographic():
            west = western_limit(self._box)
            moved[:, 0] = west + (moved[:, 0] - west) % 360
        return moved


def _at(values: list[object], rows: Integers) -> list[object]:
    return [values[row] for row in rows.tolist()]


def _has_polygons(argument: Argument) -> bool:
    source = argument.source()
    if QgsWkbTypes.flatType(source.wkb_type) in _MIXED_TYPES:
        return any(feature.geometry().area() > 0 for feature in source.features())
    return bool(QgsWkbTypes.geometryType(source.wkb_type) == POLYGON)
