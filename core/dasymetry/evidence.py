"""The zones and cells that weights are learned from, and how their errors hang together."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..geometry import box_centres, compact_blocks
from ..gridding import Allocation
from ..support import Floats, Integers, Mask, Progress, run_starts, sparse, spatial, sum_by
from . import priors

# More zones or cells than these add time, and no accuracy that the benchmarks can see.
_MOST_ZONES = 3_000
_USUAL_CELLS = 150_000
_CELLS_IN_ZONE = 150
# Errors are taken as independent between compact blocks of at most this many zones.
_ZONES_IN_BLOCK = 400
_GOLDEN_RATIO = (math.sqrt(5) - 1) / 2

SMALL_COUNT = 0.03
"""Added to counts, as a share of their mean, so that an empty zone has a logarithm."""


@dataclass(frozen=True)
class Evidence:
    """Flat `cells`, in runs that begin at `starts`, stand for zones with these `counts`.

    The counts have a mean of 1, as have the zones' sums of `weights`. `whitener` turns the zones'
    errors into independent ones.
    """

    counts: Floats
    cells: Integers
    weights: Floats
    starts: Integers
    whitener: sparse.csr_matrix

    def zone_sums(self, per_cell: Floats) -> sparse.csr_matrix:
        """The (zones, cells) matrix that sums over each zone, with these factors."""
        pointers = np.append(self.starts, len(per_cell))
        return sparse.csr_matrix((per_cell, np.arange(len(per_cell)), pointers))


def gather_evidence(allocation: Allocation, is_open: Mask, progress: Progress) -> Evidence | None:
    """From the zones that have weight in cells that are open. None if those hold no count."""
    labelled, deposits, zones = allocation.labelled, allocation.deposits, allocation.land
    cells = np.append(labelled.indices, deposits.indices)
    owners = np.append(labelled.zones, deposits.zones)
    weights = np.append(labelled.weights, deposits.weights) * is_open.ravel()[cells]
    masses = sum_by(owners, weights, len(zones))
    masses[allocation.unweighted_zones] = 0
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
    kept = kept[_even_sample(ranks[owners[kept]])]
    rank, weights = ranks[owners[kept]], weights[kept]
    weights *= (masses[chosen] / masses[chosen].mean() / sum_by(rank, weights, 0))[rank]

    counts = zones.values[chosen] / zones.values[chosen].mean()
    noise = np.log(counts + SMALL_COUNT) * -priors.NOISE_POWER / 2
    width = math.sqrt(zones.areas()[chosen].mean())
    roots = [_inverse_root(centres[block] / width, part) for block, part in progress.each(blocks)]
    whitener = sparse.block_diag(roots, "csr") @ sparse.diags(np.exp(noise.mean() - noise))
    return Evidence(counts, cells[kept], weights, run_starts(rank), whitener.tocsr())


def _even_sample(zone: Integers) -> Mask:
    """Some cells from each run of a zone's, always with its first. No stride can match a row's."""
    starts = run_starts(zone)
    sizes = np.diff(starts, append=len(zone))
    wanted = max(_USUAL_CELLS / len(starts), _CELLS_IN_ZONE)
    position = np.arange(len(zone)) - starts[zone]
    return position * _GOLDEN_RATIO % 1 < wanted / sizes[zone]


def _inverse_root(places: Floats, progress: Progress) -> sparse.csr_matrix:
    progress()
    correlations = priors.SPATIAL_SHARE * np.exp(-spatial.distance.cdist(places, places))
    np.fill_diagonal(correlations, 1.0)
    return sparse.csr_matrix(np.tril(np.linalg.inv(np.linalg.cholesky(correlations))))
