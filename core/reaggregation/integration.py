"""What each piece holds of an estimate, on the finest cells that its source needs.

A town's pieces go by the town's patch. Where a layer is finer than a patch, and the targets are
small enough for that to matter, the sources that are split go by finer tiles.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from ..dasymetry import CellData, Estimate
from ..geometry import Zones, joined, meet
from ..gridding import WideGrid, Window, divided, tiles_of
from ..support import Floats, Integers, Mask, Progress
from .pieces import Overlay

# The fine tiles have this many cells in all, which take about half a minute.
_MOST_CELLS = 16_000_000
_TILE_SIDE = 512
# A small target, at this percentile, needs no more than this many cells along its side.
_SMALL_TARGET_PERCENTILE, _CELLS_ALONG_TARGET = 10, 8
# Each search for buildings among the pieces walks all their outlines, so it takes many at once.
_BUILDINGS_AT_A_TIME = 500_000


class Integrals(NamedTuple):
    """By piece: of the surface, of its weights, and of those that tell a pixel's cells apart."""

    surface: Floats
    weights: Floats
    within_pixels: Floats


class _Job(NamedTuple):
    """Pieces, and the patch that they go by: on a tile, or with none on its own cells."""

    patch: int
    tile: Window | None
    pieces: Integers


def integrate(
    overlay: Overlay,
    sources: Zones,
    owners: Integers,
    estimate: Estimate,
    fields: Sequence[Floats],
    progress: Progress,
) -> Integrals:
    """The surface is the weights times a field for each patch. `owners` is each source's patch."""
    jobs = [job for job in _jobs(overlay, sources, owners, estimate) if len(job.pieces)]
    sizes = [(job.tile or estimate.patches[job.patch].cell_data.grid).size for job in jobs]
    sums = np.zeros((len(Integrals._fields), len(overlay.pieces)))
    homes = _BuildingBatch(overlay, sums)
    for job, part in progress.by_size(jobs, sizes):
        part()
        cell_data, rasters = _rasters(estimate, fields, job)
        outside_buildings = np.ones(cell_data.grid.size)
        for shapes, shares in estimate.homes(cell_data, part) if overlay.locate else ():
            homes.add(job.pieces, shapes, np.array([shares @ each for each in rasters]))
            outside_buildings -= np.asarray(shares.sum(axis=0)).ravel()
        rest = [each * outside_buildings.clip(0, 1) for each in rasters]
        if cell_data is estimate.patches[0].cell_data:
            found = [overlay.integrals(each)[job.pieces] for each in rest]
        else:
            found = list(map(overlay.part_on(cell_data.grid, job.pieces, part).integrals, rest))
        sums[:, job.pieces] += found
    homes.settle()
    progress(1.0)
    return Integrals(*sums)


def _rasters(
    estimate: Estimate, fields: Sequence[Floats], job: _Job
) -> tuple[CellData, list[Floats]]:
    """The job's cell data, and each flat cell's amount of what `Integrals` holds."""
    cell_data, field = estimate.patches[job.patch].cell_data, fields[job.patch]
    areas = np.full(cell_data.grid.shape, (cell_data.grid.cell_size / estimate.grid.cell_size) ** 2)
    if job.tile is not None:
        inputs = estimate.read_inputs(estimate.with_margin(job.tile))
        cell_data = estimate.cell_data(job.tile, inputs, job.patch)
        field, areas = (
            estimate.blended(cell_data, fields, job.patch),
            np.zeros(cell_data.grid.shape),
        )
        # The margin is another tile's.
        areas[job.tile.place_in(cell_data.grid)] = (
            job.tile.cell_size / estimate.grid.cell_size
        ) ** 2
    weights = cell_data.weights() * areas
    finer = areas if cell_data.within_pixels is None else cell_data.within_pixels * areas
    return cell_data, [each.ravel() for each in (weights * field, weights, finer)]


def _jobs(overlay: Overlay, sources: Zones, owners: Integers, estimate: Estimate) -> Iterator[_Job]:
    is_split = np.bincount(overlay.sources[overlay.tiles], minlength=len(sources)) > 1
    is_split[overlay.sources[~overlay.tiles]] = True
    wanted, boxes = _wanted_cell_size(overlay, estimate), estimate.boxes
    if len(sources) != len(boxes):
        boxes = sources.boxes()
    for number, patch in enumerate(estimate.patches):
        is_own = owners == number
        is_fine = is_own & is_split
        most_cells = _MOST_CELLS * is_fine.sum() / max(is_split.sum(), 1)
        tiles = _fine_tiles(patch.cell_data, boxes[is_fine], wanted, most_cells)
        yield _Job(number, None, _pieces_of(overlay, is_own & ~is_split if tiles else is_own))
        for tile in tiles:
            yield _Job(number, tile, _pieces_of(overlay, is_fine & meet(boxes, tile.bounds())))


def _pieces_of(overlay: Overlay, is_chosen: Mask) -> Integers:
    return np.flatnonzero(is_chosen[overlay.sources])


def _wanted_cell_size(overlay: Overlay, estimate: Estimate) -> float:
    """Buildings are shared out by their own shapes, and so need no fine cells."""
    details = [each.detail for each in estimate.covariates if each.homes is None]
    details += [overlay.layers.excluded_detail] if overlay.layers else []
    small = np.nanpercentile(overlay.gather(overlay.areas), _SMALL_TARGET_PERCENTILE)
    return max(min(details, default=math.inf), math.sqrt(small) / _CELLS_ALONG_TARGET)


def _fine_tiles(
    cell_data: CellData, boxes: Floats, wanted: float, most_cells: float
) -> list[Window]:
    """Tiles under these boxes, as near the wanted cell size as fits; none if that is no finer."""
    grid = cell_data.grid
    parts = min(grid.cell_size / wanted, math.sqrt(WideGrid.most_cells / grid.size))
    while parts >= 2 and len(boxes):
        tiles = []
        for tile in tiles_of(divided(grid, int(parts)), boxes, _TILE_SIDE):
            under = boxes[meet(boxes, tile.bounds())]
            (west, south), (east, north) = under[:, :2].min(axis=0), under[:, 2:].max(axis=0)
            tiles.append(tile.part_over((west, south, east, north)))
        excess = sum(tile.size for tile in tiles) / most_cells
        if excess <= 1:
            return tiles
        parts = int(parts) / math.sqrt(excess)
    return []


class _BuildingBatch:
    """Buildings wait here with their amounts, until there are enough to find among the pieces."""

    def __init__(self, overlay: Overlay, sums: Floats) -> None:
        self._overlay, self._sums = overlay, sums
        self._waiting: list[tuple[Integers, Zones, Floats]] = []

    def add(self, pieces: Integers, shapes: Zones, amounts: Floats) -> None:
        """`amounts` has a row for each of the sums. Only these pieces get any."""
        self._waiting.append((pieces, shapes, amounts))
        if sum(len(shapes) for _, shapes, _ in self._waiting) >= _BUILDINGS_AT_A_TIME:
            self.settle()

    def settle(self) -> None:
        """Add those that are waiting to the sums."""
        if not self._waiting or self._overlay.locate is None:
            return
        shares = self._overlay.locate(joined(*(shapes for _, shapes, _ in self._waiting)))
        first = 0
        for pieces, shapes, amounts in self._waiting:
            self._sums[:, pieces] += (shares[pieces][:, first : first + len(shapes)] @ amounts.T).T
            first += len(shapes)
        self._waiting.clear()
