"""Vector ancillary layers, read once in batches and then fetched by where their shapes lie."""

from __future__ import annotations

import io
import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any, BinaryIO

import numpy as np

from ..geometry import (
    LINES,
    POINTS,
    POLYGONS,
    Bounds,
    Paths,
    Table,
    Zones,
    check_same_crs,
    each_part,
    meeting,
    no_overlap,
)
from ..gridding import Grid
from ..support import (
    Count,
    Floats,
    InputError,
    Integers,
    Notices,
    Progress,
    Wording,
    class_label,
    run_starts,
)
from .building_fields import Coded
from .buildings import footprint_areas
from .shape_store import ShapeStore

# Shapes are kept within this share of the zones' extent around it, which a grid does not pass.
_AROUND = 0.25
# A segment that projection has stretched over this share of the globe's girth crosses a seam.
_LONGEST_SEGMENT_METRES = 10_000_000

# In square metres. Buildings have half their area in ones under the first size; or, beside a few
# large halls, nearly all of them are under the second.
_LARGE_BUILDING, _LARGE_HOUSE = 5_000, 1_000
_NEARLY_ALL, _FEWEST_HOUSES = 0.95, 100
# In metres, the cell size for buildings, and for lines and points, which are smoothed.
_CELL_FOR_BUILDINGS, _CELL_FOR_AMOUNTS = 30, 100
# Other polygons need this many cells along the side of one that holds the middle of their area,
# but no larger than the second size, as even a great lake has a shore.
_CELLS_ALONG_POLYGON, _CELL_FOR_POLYGONS = 8, 250


@dataclass(frozen=True)
class ShapeSource:
    """A vector layer in the map's CRS, which need never be held whole.

    name, label: what results and messages call it.
    expected_count: its features, for the progress bar alone.
    batches: takes the names of fields to tables of some features each.
    scratch: makes a stream in which shapes can be put aside.
    """

    name: str
    label: str
    expected_count: int
    has_polygons: bool
    batches: Callable[[Sequence[str], Progress], Iterable[Table]]
    scratch: Callable[[], BinaryIO] = io.BytesIO

    @staticmethod
    def bounds_around(land: Zones) -> Bounds:
        """The shapes that meet these bounds are used. A source may leave out the others."""
        west, south, east, north = land.bounds()
        margin = _AROUND * max(east - west, north - south)
        return west - margin, south - margin, east + margin, north + margin

    @classmethod
    def of(cls, layer: Any, name: str, crs: Any, notices: Notices) -> ShapeSource:
        """From a GeoDataFrame or zones, which must be in this CRS."""
        if isinstance(layer, ShapeSource):
            return layer
        table = Table.of(layer, f"`{name}`", notices)
        check_same_crs(crs, table.crs, f"The zones and `{name}`")
        return cls(name, table.title, table.length, POLYGONS in table.by_kind, lambda *_: [table])


@dataclass(frozen=True)
class ShapeLayer:
    """Single polygons, points or segments, each with its square metres and its fields' texts."""

    source: ShapeSource
    kind: int
    store: ShapeStore
    areas: Floats
    columns: dict[str, Coded]
    are_buildings: bool

    @property
    def cell_size_needed(self) -> float:
        """The recommended cell size, in metres."""
        if self.are_buildings or self.kind != POLYGONS:
            return _CELL_FOR_BUILDINGS if self.are_buildings else _CELL_FOR_AMOUNTS
        areas = np.sort(self.areas)
        middle = areas[np.searchsorted(np.cumsum(areas), areas.sum() / 2)]
        size = math.sqrt(middle) / _CELLS_ALONG_POLYGON
        return float(np.clip(size, _CELL_FOR_BUILDINGS, _CELL_FOR_POLYGONS))

    def shapes_on(self, grid: Grid) -> Iterator[Zones]:
        """In batches."""
        return (shapes for shapes, _ in self.store.near(grid.bounds()))


def read_shapes(
    source: ShapeSource,
    fields: Sequence[str],
    are_buildings: bool | None,
    land: Zones,
    metres_per_unit: float,
    notices: Notices,
    progress: Progress,
) -> ShapeLayer:
    """The layer's polygons; or for buildings, if it has none, its points.

    If it is not known whether it `are_buildings`, the polygons' sizes tell, and a layer with no
    polygons gives its points or lines.
    """
    bounds = ShapeSource.bounds_around(land)
    if are_buildings is None and not source.has_polygons:
        return _read_amounts(source, bounds, metres_per_unit, progress)
    found = {kind: _Gathered(source, fields, progress) for kind in (POLYGONS, POINTS, LINES)}
    for table in source.batches(fields, progress):
        for kind, (shapes, rows) in table.by_kind.items():
            found[kind].note(table, rows)
            if kind == LINES:
                continue
            parts = each_part(shapes) if kind == POLYGONS else Paths.of_points(shapes.vertices)
            rows = rows[shapes.ring_zones[run_starts(parts.ring_zones)]]
            kept = np.flatnonzero(meeting(parts, bounds))
            if len(kept):
                found[kind].add(parts.select(kept), metres_per_unit, table, rows[kept])
    kind = POLYGONS if found[POLYGONS].seen or not are_buildings else POINTS
    if found[LINES].seen and not found[kind].seen:
        raise InputError(
            Wording("{parameter} must have polygons or points.", parameter=source.label)
        )
    if not len(found[kind].store):
        raise no_overlap(source.label)
    left_out = [each for other, each in found.items() if other != kind and each.seen]
    if left_out:
        message = Wording(
            "{layer} mixes geometry types. Only one type is used, which leaves out {count} of its "
            "features, such as {features}.",
            layer=source.label,
            count=Count(sum(each.seen for each in left_out)),
            features=left_out[0].examples,
        )
        notices.warn("mixed-geometry-types", message)
    return found[kind].layer(kind, are_buildings)


def _read_amounts(
    source: ShapeSource, bounds: Bounds, metres_per_unit: float, progress: Progress
) -> ShapeLayer:
    """The layer's points; or failing those, the segments of its lines."""
    stores = {kind: ShapeStore(source.scratch(), progress) for kind in (POINTS, LINES)}
    seen: set[int] = set()
    for table in source.batches([], progress):
        for kind, (found, _) in table.by_kind.items():
            seen.add(kind)
            is_points = kind == POINTS
            shapes = (
                Paths.of_points(found.vertices) if is_points else _segments(found, metres_per_unit)
            )
            kept = np.flatnonzero(meeting(shapes, bounds))
            if len(kept):
                stores[kind].add(shapes.select(kept))
    if not seen:
        raise InputError(Wording("{layer} has no points, lines or polygons.", layer=source.label))
    kind = POINTS if POINTS in seen else LINES
    return ShapeLayer(source, kind, stores[kind], np.zeros(0), {}, False)


def _segments(lines: Zones, metres_per_unit: float) -> Paths:
    vertices = lines.vertices
    goes_on = np.ones(len(vertices), dtype=bool)
    goes_on[np.cumsum(lines.ring_lengths) - 1] = False
    tails = np.flatnonzero(goes_on)
    lengths = np.hypot(*(vertices[tails + 1] - vertices[tails]).T)
    tails = tails[lengths * metres_per_unit < _LONGEST_SEGMENT_METRES]
    ends, count = vertices[(tails[:, None] + [0, 1]).ravel()], len(tails)
    return Paths(ends, np.full(count, 2), np.arange(count), np.zeros(count))


class _Gathered:
    """The shapes of one kind, as they come. `seen` counts them, and `examples` names the first."""

    def __init__(self, source: ShapeSource, fields: Sequence[str], progress: Progress) -> None:
        self._source, self.store = source, ShapeStore(source.scratch(), progress)
        self.seen, self.examples = 0, ""
        self._areas: list[Floats] = []
        self._texts: dict[str, dict[str, int]] = {field: {} for field in fields}
        self._codes: dict[str, list[Integers]] = {field: [] for field in fields}

    def note(self, table: Table, rows: Integers) -> None:
        self.seen += len(rows)
        self.examples = self.examples or table.describe(rows[:1])

    def add(self, shapes: Zones, metres: float, table: Table, rows: Integers) -> None:
        self.store.add(shapes)
        self._areas.append(footprint_areas(shapes, metres).astype(np.float32))
        for field, known in self._texts.items():
            column = table.labels(field, field)
            texts, codes = Coded.of([column[row] for row in rows.tolist()])
            numbers = [known.setdefault(class_label(text), len(known)) for text in texts]
            self._codes[field].append(np.array(numbers, np.int32)[codes])

    def layer(self, kind: int, are_buildings: bool | None) -> ShapeLayer:
        areas = np.concatenate(self._areas)
        columns = {
            field: Coded(list(texts), np.concatenate(self._codes[field]))
            for field, texts in self._texts.items()
        }
        are_buildings = _look_like_buildings(areas) if are_buildings is None else are_buildings
        return ShapeLayer(self._source, kind, self.store, areas, columns, are_buildings)


def _look_like_buildings(areas: Floats) -> bool:
    are_houses = len(areas) >= _FEWEST_HOUSES and np.mean(areas < _LARGE_HOUSE) >= _NEARLY_ALL
    return bool(are_houses or areas[areas < _LARGE_BUILDING].sum() > areas.sum() / 2)
