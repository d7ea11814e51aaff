"""The zones and cells that weights are learned from, and how their errors hang together."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..geometry import Zones, box_centres, compact_blocks
from ..gridding import cover
from ..support import Floats, Integers, Mask, Progress, divide, run_starts, sparse, spatial, sum_by
from . import priors
from .cell_data import CellData
from .patches import Patch
from .term import Term

# More zones or cells than these add time, and no accuracy that the benchmarks can see.
_MOST_ZONES = 3_000
_USUAL_CELLS = 300_000
_CELLS_IN_ZONE = 150
# Errors are taken as independent between compact blocks of at most this many zones.
_ZONES_IN_BLOCK = 400
_GOLDEN_RATIO = (math.sqrt(5) - 1) / 2

SMALL_COUNT = 0.03
"""Added to counts, as a share of their mean, so that an empty zone has a logarithm."""


@dataclass(frozen=True)
class Evidence:
    """Flat `cells` of some patches, in runs from `starts`, stand for zones with these `counts`.

    The counts have a mean of 1, as have the zones' sums of `weights`. `whitener` turns the zones'
    errors into independent ones.
    """

    counts: Floats
    patch_data: list[CellData]
    patch_of: Integers
    cells: Integers
    weights: Floats
    starts: Integers
    whitener: sparse.csr_matrix

    def columns(self, term: Term) -> Any:
        """The term's dense or sparse (cells, columns) matrix."""
        order = np.argsort(self.patch_of, kind="stable")
        groups = np.split(order, run_starts(self.patch_of[order])[1:])
        parts = [
            term.on(self.patch_data[self.patch_of[group[0]]])(self.cells[group]).whole()
            for group in groups
        ]
        stacked = sparse.vstack(parts, "csr") if sparse.issparse(parts[0]) else np.vstack(parts)
        return stacked[np.argsort(order)]

    def zone_sums(self, per_cell: Floats) -> sparse.csr_matrix:
        """The (zones, cells) matrix that sums over each zone, with these factors."""
        pointers = np.append(self.starts, len(per_cell))
        return sparse.csr_matrix((per_cell, np.arange(len(per_cell)), pointers))


def gather_evidence(
    zones: Zones, patches: list[Patch], open_cells: Callable[[CellData], Mask], progress: Progress
) -> Evidence | None:
    """From the zones that have weight in cells that are open. None if those hold no count."""
    patch_data = [patch.cell_data for patch in patches]
    offsets = np.cumsum([0, *(each.grid.size for each in patch_data)], dtype=np.int64)
    found = []
    for patch, offset in zip(patches, offsets):
        progress()
        cell_data, studied = patch.cell_data, np.flatnonzero(patch.is_studied)
        # By exact coverage. With whole cells, a blur would make up for the ragged borders.
        zone, cell, fraction = cover(patch.zones.select(studied), cell_data.grid).cells()
        area = (cell_data.grid.cell_size / patch_data[0].grid.cell_size) ** 2
        weight = fraction * area * (cell_data.weights() * open_cells(cell_data)).ravel()[cell]
        found.append(
            (
                cell.astype(np.int64) + offset,
                cell_data.members[studied[zone]],
                weight,
                _things_in(cell_data, cell),
            )
        )
    cells, owners, weights, things = map(np.concatenate, zip(*found))
    masses = sum_by(owners, weights, len(zones))
    if not zones.values[masses > 0].any():
        return None
    centres = box_centres(zones)
    weighted = np.flatnonzero(masses > 0)
    blocks = [weighted[block] for block in compact_blocks(centres[weighted], _ZONES_IN_BLOCK)]
    # The block with the largest count comes first, so that there is always some count.
    blocks.sort(key=lambda block: -zones.values[block].sum())
    blocks = blocks[:: math.ceil(sum(map(len, blocks)) / _MOST_ZONES)]
    chosen = np.concatenate(blocks)

    ranks = np.full(len(zones), -1)
    ranks[chosen] = np.arange(len(chosen))
    kept = np.flatnonzero((ranks[owners] >= 0) & (weights > 0))
    kept = kept[np.argsort(ranks[owners[kept]], kind="stable")]
    taken, stand_for = _sample(ranks[owners[kept]], things[kept] * weights[kept])
    kept = kept[taken]
    rank, weights = ranks[owners[kept]], weights[kept] * stand_for
    weights *= (masses[chosen] / masses[chosen].mean() / sum_by(rank, weights, 0))[rank]

    counts = zones.values[chosen] / zones.values[chosen].mean()
    noise = np.log(counts + SMALL_COUNT) * -priors.NOISE_POWER / 2
    width = math.sqrt(zones.areas()[chosen].mean())
    roots = [_inverse_root(centres[block] / width, part) for block, part in progress.each(blocks)]
    whitener = sparse.block_diag(roots, "csr") @ sparse.diags(np.exp(noise.mean() - noise))
    patch_of = np.searchsorted(offsets, cells[kept], side="right") - 1
    places = patch_data, patch_of, cells[kept] - offsets[patch_of]
    return Evidence(counts, *places, weights, run_starts(rank), whitener.tocsr())


def _things_in(cell_data: CellData, cells: Integers) -> Floats:
    """How much these cells hold of each layer that attracts population, against its own mean."""
    held = [np.nan_to_num(cell_data.inputs.layers[layer]._flat[cells]) for layer in cell_data.blurs]
    return sum((each / (each.sum() or 1.0) for each in held), np.zeros(len(cells)))


def _sample(zone: Integers, things: Floats) -> tuple[Integers, Floats]:
    """Some cells from each run of a zone's, and how many each stands for.

    Half go by the things that they hold, at even steps from the emptiest to the fullest. A few
    houses missed by chance would make a blur of them look better than they do.
    """
    starts = run_starts(zone)
    sizes = np.diff(starts, append=len(zone))[zone]
    wanted = max(_USUAL_CELLS / len(starts), _CELLS_IN_ZONE)
    shares = divide(things, sum_by(zone, things, 0)[zone])
    chances = wanted * np.where(
        sum_by(zone, shares, 0)[zone] > 0, (shares + 1 / sizes) / 2, 1 / sizes
    )
    chances = np.where(sizes > wanted, chances.clip(max=1), 1.0)
    # No stride can match a row's.
    scattered = (np.arange(len(zone)) - starts[zone]) * _GOLDEN_RATIO % 1
    order = np.lexsort((scattered, things, zone))
    is_taken = np.diff(np.floor(np.cumsum(chances[order]) + 0.5), prepend=0) > 0
    taken = np.sort(order[is_taken])
    return taken, 1 / chances[taken]


def _inverse_root(places: Floats, progress: Progress) -> sparse.csr_matrix:
    progress()
    correlations = priors.SPATIAL_SHARE * np.exp(-spatial.distance.cdist(places, places))
    np.fill_diagonal(correlations, 1.0)
    return sparse.csr_matrix(np.tril(np.linalg.inv(np.linalg.cholesky(correlations))))
