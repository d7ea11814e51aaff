"""Two tables cut into pieces on a grid, with what each piece holds of a layer of weights."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

import numpy as np

from ..geometry import (
    LINES,
    NOISE,
    POINTS,
    POLYGONS,
    Cut,
    Projection,
    Table,
    Zones,
    common_scale,
    in_batches,
    meeting,
    no_overlap,
    stacked,
)
from ..gridding import Grid
from ..support import (
    Floats,
    Integers,
    Mask,
    Notices,
    Parameter,
    Progress,
    Wording,
    divide,
    pair_keys,
    sparse,
    sum_by,
)
from .pieces import SLIVER, Overlay

_VERTICES_AT_A_TIME = 250_000


@dataclass(frozen=True, eq=False)
class WeightLayer:
    """Each row counts for its amount; or with none, for its points, its length or its area.

    Ground that several polygons cover counts once toward their areas.
    """

    table: Table
    amounts: Floats | None

    def tell_of_overlaps(self, rows: Integers, notices: Notices) -> None:
        """Say how these rows count, which lie under others."""
        if self.amounts is None:
            message = Wording(
                "Some polygons of {layer} overlap others, and the shared area is counted once: "
                "{features}. To count each in full, give its area as {field}.",
                layer=self.table.title,
                features=self.table.describe(rows),
                field=Parameter("weight_field"),
            )
            notices.assume("overlapping-weights", message)
        else:
            message = Wording(
                "Some polygons of {layer} overlap others, and each keeps its whole weight: "
                "{features}. If they are duplicates, remove them.",
                layer=self.table.title,
                features=self.table.describe(rows),
            )
            notices.warn("overlapping-weights", message)


@dataclass(frozen=True, eq=False)
class Intersection:
    """`covered` is the share of each target that lies in a source, and `weights` are by piece.

    In the `grazed_sources`, slivers of the layer of weights were passed over. Its `stacked_weights`
    are the rows that lie under others. `in_third` is each piece's share of its area in each row of
    a third table, if there is one.
    """

    overlay: Overlay
    covered: Floats
    weights: Floats | None
    overlapping_sources: Integers
    overlapping_targets: Integers
    grazed_sources: Integers
    stacked_weights: Integers
    in_third: sparse.csr_matrix | None


def intersect(
    sources: Table,
    targets: Table,
    layer: WeightLayer | None,
    grid: Grid,
    progress: Progress,
    locates: bool = False,
    third: Table | None = None,
) -> Intersection:
    """The overlay's sources are the placed ones, and its targets are all rows.

    Pieces are cut first and then projected: a vertex on a border leaves it when it is projected.
    If it `locates`, the overlay can share out further polygons on the grid.
    """
    move = sources.projection.move if sources.projection else None
    weighed = [each.shapes for each in layer.table.by_kind.values()] if layer else []
    further = [*weighed, third.zones] if third else weighed
    scale, cutting = common_scale(sources.zones, targets.zones, *further), 0.5 if further else 1.0
    cut = Cut(sources.zones, targets.zones, scale, progress.part(0.0, cutting), bool(further))
    if (cut.targets < 0).all():
        raise no_overlap(targets.title)
    covered = np.zeros(targets.length)
    covered[targets.placed] = _covered(cut, targets.zones, move, progress)
    pieces = move(cut.pieces) if move else cut.pieces
    areas = pieces.areas() if move else cut.areas
    # A projection can flatten a sliver.
    kept = np.flatnonzero(areas > 0)
    rows = np.where(cut.targets < 0, cut.targets, targets.placed[cut.targets.clip(min=0)])
    overlay = Overlay(
        pieces if len(kept) == len(areas) else pieces.select(kept),
        cut.sources[kept],
        rows[kept],
        cut.tiles[kept],
        areas[kept],
        len(sources.zones),
        targets.length,
        grid,
        locate=partial(_located, cut, kept, sources.projection, progress) if locates else None,
    )
    weights, grazed, seen = None, np.zeros(0, dtype=np.int64), np.ones(0)
    if layer is not None:
        bounds = sources.zones.bounds()
        batches = (
            each for shapes in weighed for _, each in in_batches(shapes, _VERTICES_AT_A_TIME)
        )
        if not any(meeting(each, bounds).any() for each in batches):
            raise no_overlap(layer.table.title)
        seen = _seen_shares(layer.table, progress.part(cutting, 0.6))
        in_all, in_slivers = _in_pieces(cut, layer, seen, move, progress.part(0.6, 1.0))[:, kept]
        progress()
        weights, grazed = _without_slivers(overlay, in_all, in_slivers)
    return Intersection(
        overlay=overlay,
        covered=covered,
        weights=weights,
        overlapping_sources=cut.overlapping_sources,
        overlapping_targets=targets.placed[cut.overlapping_targets],
        grazed_sources=grazed,
        stacked_weights=np.flatnonzero(seen < 1),
        in_third=_in_third(cut, kept, third, progress.part(cutting, 1.0)) if third else None,
    )


def _in_third(cut: Cut, kept: Integers, third: Table, progress: Progress) -> sparse.csr_matrix:
    found = _located(cut, kept, None, progress, third.zones).tocoo()
    shares = found.data * third.zones.areas()[found.col] / cut.areas[kept][found.row]
    return sparse.csr_matrix(
        (shares, (found.row, third.placed[found.col])), (len(kept), third.length)
    )


def _without_slivers(overlay: Overlay, in_all: Floats, slivers: Floats) -> tuple[Floats, Integers]:
    """The pieces' weights, with none from slivers in the sources where those would decide."""
    masses = overlay.source_sums(in_all)
    is_grazed = overlay.source_sums(slivers) > masses / 2
    rest = np.where(slivers < in_all * (1 - NOISE), in_all - slivers, 0.0)
    has_no_other = (overlay.source_sums(rest) == 0)[overlay.sources]
    rest = np.where(has_no_other, masses[overlay.sources] * overlay.shares(None), rest)
    return np.where(is_grazed[overlay.sources], rest, in_all), np.flatnonzero(is_grazed)


def locator(zones: Zones, progress: Progress) -> Callable[[Zones], sparse.csr_matrix]:
    """`Overlay.locate` for pieces that are whole zones."""

    def locate(polygons: Zones) -> sparse.csr_matrix:
        west, south, east, north = zones.bounds()
        frame = Zones.from_rings(
            [[[(west, south), (east, south), (east, north), (west, north)]]], [0]
        )
        cut = Cut(zones, frame, common_scale(zones), progress)
        return _located(cut, np.flatnonzero(cut.targets >= 0), None, progress, polygons)

    return locate


def _located(
    cut: Cut, kept: Integers, projection: Projection | None, progress: Progress, polygons: Zones
) -> sparse.csr_matrix:
    drawn = projection.move_back(polygons) if projection else polygons
    near = np.flatnonzero(meeting(drawn, cut.pieces.bounds()))
    shares = sparse.csr_matrix((len(cut.areas), len(polygons)))
    batches = list(cut.shares_of_polygons(drawn.select(near), progress)) if len(near) else []
    if batches:
        polygon, piece, share = map(np.concatenate, zip(*batches))
        shares = sparse.csr_matrix((share, (piece, near[polygon])), shape=shares.shape)
    return shares[kept]


def _covered(
    cut: Cut, targets: Zones, move: Callable[[Zones], Zones] | None, progress: Progress
) -> Floats:
    count, in_target = len(targets), cut.targets >= 0
    target, areas = cut.targets[in_target], targets.areas()
    covered = sum_by(target, cut.areas[in_target], count) / areas
    from_overlapping = np.isin(cut.sources[in_target], cut.overlapping_sources)
    for chosen, parts in cut.covered_parts(
        np.bincount(target[from_overlapping], minlength=count) > 1, progress
    ):
        covered[chosen] = parts.areas() / areas[chosen]
    if move is not None:
        # The grid's CRS is the one that is true to area.
        for chosen, parts in cut.covered_parts((covered > 0) & (covered < 1 - NOISE), progress):
            whole = np.nan_to_num(move(targets.select(chosen)).areas())
            shares = divide(move(parts).areas().clip(min=0), whole)
            covered[chosen] = np.where(whole > 0, shares, covered[chosen])
    return np.where(covered > 1 - NOISE, 1.0, covered)


def _seen_shares(table: Table, progress: Progress) -> Floats:
    """The share of each row that no larger polygon covers."""
    shares = np.ones(table.length)
    if POLYGONS in table.by_kind:
        polygons, rows = table.by_kind[POLYGONS]
        shares[rows] = stacked(polygons, None, progress).shares
    return shares


def _in_pieces(
    cut: Cut,
    layer: WeightLayer,
    seen: Floats,
    move: Callable[[Zones], Zones] | None,
    progress: Progress,
) -> Floats:
    """Each shape has its amount spread evenly over it. A second row has what slivers give."""
    weights = np.zeros((2, len(cut.areas)))
    shares_of = {
        POINTS: cut.shares_of_points,
        LINES: cut.shares_of_lines,
        POLYGONS: cut.shares_of_polygons,
    }
    for (kind, (shapes, rows)), part in progress.each(list(layer.table.by_kind.items())):
        if layer.amounts is not None:
            amounts = layer.amounts[rows]
        elif kind == POINTS:
            amounts = np.bincount(shapes.ring_zones).astype(float)
        else:
            measure = Zones.areas if kind == POLYGONS else Zones.perimeters
            amounts = _sizes(shapes, measure, move, part).clip(min=0) * seen[rows]
        batches = list(shares_of[kind](shapes, part))
        if batches:
            shape, piece, shares = map(np.concatenate, zip(*batches))
            given = shares * np.nan_to_num(amounts[shape])
            weights[0] += sum_by(piece, given, len(cut.areas))
            if kind == POLYGONS:
                areas = _sizes(shapes, Zones.areas, None, part)
                is_sliver = _are_slivers(cut, areas, shape, piece, shares)
                weights[1] += sum_by(piece, given * is_sliver, len(cut.areas))
    return weights


def _sizes(
    shapes: Zones,
    measure: Callable[[Zones], Floats],
    move: Callable[[Zones], Zones] | None,
    progress: Progress,
) -> Floats:
    """Each shape's area or length, after any projection."""
    sizes = []
    for _, batch in in_batches(shapes, _VERTICES_AT_A_TIME):
        progress()
        sizes.append(measure(move(batch) if move else batch))
    return np.concatenate(sizes)


def _are_slivers(cut: Cut, areas: Floats, shape: Integers, piece: Integers, shares: Floats) -> Mask:
    """Whether what the polygon has in the piece's source is next to nothing of either."""
    source, source_areas = cut.sources[piece], sum_by(cut.sources, cut.areas * cut.tiles, 0)
    _, pair = np.unique(pair_keys(shape, source, len(source_areas)), return_inverse=True)
    in_source = sum_by(pair, shares * cut.tiles[piece], 0)[pair]
    return in_source * np.maximum(areas[shape] / source_areas[source], 1) < SLIVER
