"""Exact covariances within neighbourhoods: among the supports, and from them to the cells."""

from __future__ import annotations

import numpy as np

from ..support import (
    Floats,
    Integers,
    Progress,
    batches,
    expand_runs,
    fft,
    in_parallel,
    pair_keys,
    sparse,
    sum_by,
)
from .neighbourhoods import Neighbourhoods
from .supports import Supports
from .system import KrigingSystem

# Tuned: up to this many pairs of cells, a direct sum is quicker than three Fourier transforms.
_MOST_DIRECT_PAIRS = 60_000
# Supports differ in cost, so they are dealt to the threads in many batches.
_BATCH_COUNT = 50


class SupportCovariances:
    """Covariances of the supports that share a group. The larger one's field gives each."""

    def __init__(self, supports: Supports, groups: Integers) -> None:
        count = len(supports)
        self._by_size = np.argsort(supports.sizes, kind="stable")
        self._ranks = np.argsort(self._by_size)
        ones = np.ones(groups.size, np.float32)
        pointers = np.arange(len(groups) + 1) * groups.shape[1]
        entries = ones, self._ranks[groups].ravel(), pointers
        incidence = sparse.csr_matrix(entries, shape=(len(groups), count))
        # Only the pattern matters: a slot for each pair, in the row of its larger support.
        self._table = sparse.tril(incidence.T @ incidence, format="csr").astype(float)
        self._table.sort_indices()
        rows = np.repeat(np.arange(count), np.diff(self._table.indptr))
        self._keys = pair_keys(rows, self._table.indices, count)

    def partners(self, support: int) -> Integers:
        """The supports to measure against this one."""
        return self._by_size[self._table.indices[self._slots(support)]]

    def store(self, support: int, covariances: Floats) -> None:
        """Keep a support's covariances with its partners."""
        self._table.data[self._slots(support)] = covariances

    def matrix(self, members: Integers) -> Floats:
        """The covariances among the members of one group."""
        ranks = self._ranks[members]
        larger = np.maximum.outer(ranks, ranks)
        smaller = np.minimum.outer(ranks, ranks)
        keys = pair_keys(larger, smaller, len(self._ranks))
        return self._table.data[np.searchsorted(self._keys, keys)]

    def _slots(self, support: int) -> slice:
        rank = self._ranks[support]
        return slice(self._table.indptr[rank], self._table.indptr[rank + 1])


def neighbourhood_covariances(
    system: KrigingSystem, near: Neighbourhoods, progress: Progress
) -> tuple[SupportCovariances, Floats]:
    """Among each neighbourhood's supports, and from each sorted cell to those of its patch."""
    supports = system.supports
    among = SupportCovariances(supports, np.concatenate([near.of_patches, near.of_zones]))
    slot_count = near.of_patches.shape[1]
    to_cells = np.empty((len(near.places), slot_count))
    # A use is one slot of one patch's neighbourhood. Sorted so, each support's uses are a run.
    uses = np.argsort(near.of_patches.ravel(), kind="stable")
    use_starts = np.searchsorted(near.of_patches.ravel()[uses], np.arange(len(supports) + 1))
    height, width = supports.shape
    by_offset = system.covariance(np.arange(height)[:, None], np.arange(width))
    pointers = supports.weights.indptr
    weights = supports.weights.data
    rows, columns = supports.positions

    def measure(support: int) -> None:
        """One field of covariances serves the patches that use a support, and its partners."""
        patches, slots = np.divmod(uses[use_starts[support] : use_starts[support + 1]], slot_count)
        patch, targets = expand_runs(near.starts[patches], near.sizes[patches])
        partners = among.partners(support)
        partner, entries = expand_runs(pointers[partners], supports.sizes[partners])
        own = slice(pointers[support], pointers[support + 1])
        at_rows = np.append(near.places[targets, 0], rows[entries])
        at_columns = np.append(near.places[targets, 1], columns[entries])
        field = _field_at(by_offset, rows[own], columns[own], weights[own], at_rows, at_columns)
        to_cells[targets, slots[patch]] = field[: len(targets)]
        in_partners = field[len(targets) :]
        among.store(support, sum_by(partner, in_partners * weights[entries], len(partners)))

    def measure_batch(batch: slice) -> None:
        for support in range(len(supports))[batch]:
            progress(support / len(supports))
            measure(support)

    batch_size = max(len(supports) // _BATCH_COUNT, 1)
    in_parallel(measure_batch, batches(len(supports), batch_size))
    return among, to_cells


def _field_at(
    by_offset: Floats,
    rows: Integers,
    columns: Integers,
    weights: Floats,
    at_rows: Integers,
    at_columns: Integers,
) -> Floats:
    """The covariance of a support's weighted cells with some others, from a table by offset."""
    if len(weights) == 1 or len(weights) * len(at_rows) <= _MOST_DIRECT_PAIRS:
        down = np.abs(at_rows[:, None] - rows)
        across = np.abs(at_columns[:, None] - columns)
        return np.einsum("ij,j->i", by_offset[down, across], weights)

    # Convolve the support's bounding box with the table, over just the offsets that occur.
    down = np.arange(at_rows.min() - rows.max(), at_rows.max() - rows.min() + 1)
    across = np.arange(at_columns.min() - columns.max(), at_columns.max() - columns.min() + 1)
    kernel = by_offset[np.abs(down)[:, None], np.abs(across)]
    box = np.zeros((np.ptp(rows) + 1, np.ptp(columns) + 1))
    box[rows - rows.min(), columns - columns.min()] = weights
    shape = [fft.next_fast_len(side, real=True) for side in kernel.shape]
    field = fft.irfft2(fft.rfft2(kernel, shape) * fft.rfft2(box, shape), shape)
    return field[at_rows - rows.min() - down[0], at_columns - columns.min() - across[0]]
