"""Cutting sources by targets, with GEOS."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from qgis.core import Qgis, QgsGeometry, QgsSpatialIndex

from ....core import Grid
from ....core.support import Floats, Integers, Progress, divide, sum_by
from ....core.uses import ANY_TARGET, NO_TARGET, Overlay
from .geometry import as_zones, polygons_in, prepared
from .reprojection import Reprojection

# An area this small against its zones is rounding along a shared border.
NOISE = 1e-9


class _Piece(NamedTuple):
    geometry: QgsGeometry
    area: float
    source: int
    target: int
    tile: bool = True


@dataclass(frozen=True)
class Cutting:
    """The pieces, the share of each target that sources cover, and the sources that overlap."""

    overlay: Overlay
    geometries: list[QgsGeometry]
    """The pieces in the CRS that they were cut in."""
    covered: Floats
    overlapping_sources: Integers


def cut(
    sources: Sequence[QgsGeometry],
    targets: Sequence[QgsGeometry | None],
    onto_grid: Reprojection,
    grid: Grid,
    progress: Progress,
) -> Cutting:
    """Cut valid polygons in the CRS that they share, and then move the pieces onto the grid.

    In that order, because a vertex that lies on a border no longer does once it is projected.
    """
    overlapping = overlapping_shapes(sources, progress.part(0.0, 0.15))
    present = {row: shape for row, shape in enumerate(targets) if shape is not None}
    areas = {row: shape.area() for row, shape in present.items()}
    parts = _intersect(sources, present, areas, overlapping, progress.part(0.15, 0.7))

    def assemble(crowded: set[int]) -> tuple[Overlay, list[QgsGeometry]]:
        pieces = []
        for number, (source, own) in enumerate(zip(sources, parts)):
            progress(0.7 + 0.2 * number / len(sources))
            pieces += _tile(number, source, own, number in crowded)
        on_grid = [piece.geometry for piece in pieces]
        if onto_grid.moves:
            moved = _moved(pieces, onto_grid, progress)
            pieces = [piece for piece, shape in zip(pieces, moved) if shape is not None]
            on_grid = [shape for shape in moved if shape is not None]
        geometries, _, *columns = zip(*pieces)
        source, target, tile = map(np.array, columns)
        overlay = Overlay(as_zones(on_grid), source, target, tile, len(sources), len(targets), grid)
        return overlay, list(geometries)

    overlay, geometries = assemble(set())
    # Areas that add up are taken for a tiling, but an overlap may have cancelled a gap.
    crowded = set(overlay.doubly_tiled_sources().tolist())
    covered = _covered(parts, targets, areas, bool(overlapping), onto_grid, progress)
    if crowded:
        overlay, geometries = assemble(crowded)
    return Cutting(overlay, geometries, covered, np.array(sorted(overlapping), dtype=np.int64))


def overlapping_shapes(shapes: Sequence[QgsGeometry], progress: Progress) -> set[int]:
    """The shapes that share area with another."""
    index, found = QgsSpatialIndex(), set()
    for number, shape in enumerate(shapes):
        progress(number / len(shapes))
        box, engine = shape.boundingBox(), prepared(shape)
        for other in index.intersects(box):
            # Neighbours only touch, which is quicker to find than what they share.
            inner = shapes[other].constGet()
            if engine.intersects(inner) and not engine.touches(inner):
                shared = shape.intersection(shapes[other]).area()
                if shared > NOISE * min(shape.area(), shapes[other].area()):
                    found |= {number, other}
        index.addFeature(number, box)
    return found


def _intersect(
    sources: Sequence[QgsGeometry],
    targets: dict[int, QgsGeometry],
    areas: dict[int, float],
    overlapping: set[int],
    progress: Progress,
) -> list[list[_Piece]]:
    """For each source, its part in each target that it shares area with."""
    index, boxes = QgsSpatialIndex(), [source.boundingBox() for source in sources]
    for number, box in enumerate(boxes):
        index.addFeature(number, box)
    # GEOS tests containment several times faster when the two outlines do not touch.
    outlines = [_with_margin(s) for s in sources] if len(targets) > 8 * len(sources) else sources
    engines = [prepared(outline) for outline in outlines]
    parts: list[list[_Piece]] = [[] for _ in sources]
    sizes = [source.area() for source in sources]
    for _, (row, target) in progress.through(list(targets.items())):
        box = target.boundingBox()
        near = index.intersects(box)
        # A nested target needs no cutting, and within a lone source it can only touch the others.
        for number in near:
            could_hold = number not in overlapping and boxes[number].contains(box)
            if could_hold and engines[number].contains(target.constGet()):
                parts[number].append(_Piece(target, areas[row], number, row))
                break
        else:
            # Not `clipped`, though it is faster: it errs where a vertex lies on the rectangle.
            for number in near:
                if not engines[number].intersects(target.constGet()):
                    continue
                progress()
                shape = sources[number].intersection(target)
                area = shape.area()
                if area > NOISE * min(sizes[number], areas[row]):
                    parts[number].append(_Piece(polygons_in(shape), area, number, row))
    return parts


def _with_margin(source: QgsGeometry) -> QgsGeometry:
    """The source, widened by less than the noise."""
    flat, mitre = Qgis.EndCapStyle.Flat, Qgis.JoinStyle.Miter
    return source.buffer(NOISE * source.area() / source.length() / 2, 1, flat, mitre, 2)


def _tile(number: int, source: QgsGeometry, parts: list[_Piece], crowded: bool) -> list[_Piece]:
    """A source's parts, with what else is needed to cover it exactly once."""
    area, whole = math.fsum(part.area for part in parts), source.area()
    if not parts:
        return [_Piece(source, whole, number, NO_TARGET)]
    if not crowded and abs(area - whole) <= NOISE * whole:
        return parts
    merged = _union(parts)
    if area - merged.area() > NOISE * whole:
        parts = [part._replace(tile=False) for part in parts]
        parts.append(_Piece(merged, merged.area(), number, ANY_TARGET))
    rest = polygons_in(source.difference(merged))
    if rest.area() > NOISE * whole:
        return [*parts, _Piece(rest, rest.area(), number, NO_TARGET)]
    return parts


def _union(parts: list[_Piece]) -> QgsGeometry:
    return QgsGeometry.unaryUnion([part.geometry for part in parts])


def _moved(
    pieces: list[_Piece], reproject: Reprojection, progress: Progress
) -> list[QgsGeometry | None]:
    """The pieces in another CRS, with None for the slivers that it flattens."""
    moved = []
    for piece in pieces:
        progress()
        geometry = reproject(piece.geometry)
        moved.append(geometry if geometry is not None and geometry.area() > 0 else None)
    return moved


def _covered(
    parts: list[list[_Piece]],
    targets: Sequence[QgsGeometry | None],
    areas: dict[int, float],
    merge: bool,
    onto_grid: Reprojection,
    progress: Progress,
) -> Floats:
    """The share of each target that lies in a source. Where sources overlap, parts are merged."""
    pieces = [part for own in parts for part in own]
    owners = np.array([part.target for part in pieces], dtype=np.int64)
    inside = sum_by(owners, np.array([part.area for part in pieces]), len(targets))
    whole = np.zeros(len(targets))
    whole[list(areas)] = list(areas.values())
    by_target = defaultdict(list)
    for part in pieces if merge or onto_grid.moves else []:
        by_target[part.target].append(part)
    for target, own in by_target.items():
        if merge and len(own) > 1:
            progress()
            merged = _union(own)
            own[:] = [own[0]._replace(geometry=merged, area=merged.area())]
            inside[target] = merged.area()
        # The grid's CRS is the one that is true to area.
        is_partial = inside[target] <= (1 - NOISE) * whole[target]
        moved = onto_grid(targets[target]) if onto_grid.moves and is_partial else None
        if moved is not None:
            inside[target] = sum(part.area() for part in _moved(own, onto_grid, progress) if part)
            whole[target] = moved.area()
    covered = divide(inside, whole)
    return np.where(covered > 1 - NOISE, 1.0, covered)
