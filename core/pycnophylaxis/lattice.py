"""Cells as a graph: its Laplacian, and its coarsening for multigrid."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..gridding import Grid
from ..support import Integers, Mask, csgraph, pair_keys, sparse

NEIGHBOURS = 4
"""A cell is linked to those that share a side with it."""


def laplacian(
    grid: Grid, cells: Integers, shore: Mask, cuts: Mask | None = None
) -> sparse.csr_matrix:
    """The 4-neighbour Laplacian over these flat cells, in their order.

    Beside a `shore` cell the outside is held at zero; elsewhere the edge has zero gradient.
    So it has at a barrier, whose `cuts` are an allocation's.
    """
    count = len(cells)
    # A border of absent cells gives every cell four places to look.
    width = grid.columns + 2
    padded_cells = cells + width + 1 + 2 * (cells // grid.columns)
    numbers = np.full((grid.rows + 2) * width, -1, dtype=np.int32)
    numbers[padded_cells] = np.arange(count)
    offsets = -width, -1, 0, 1, width
    stencil = np.empty((count, len(offsets)), dtype=np.int32)
    for position, offset in enumerate(offsets):
        stencil[:, position] = numbers[padded_cells + offset]
    present = stencil >= 0
    row_lengths = np.einsum("ij->i", present.view(np.int8))
    diagonal = np.where(shore, NEIGHBOURS, row_lengths - 1)
    if cuts is not None:
        for is_cut, offset in zip(cuts, (1, width)):
            later = np.flatnonzero(is_cut.ravel()[cells])
            earlier = stencil[later, offsets.index(-offset)]
            for ends, direction in (later, -offset), (earlier, offset):
                present[ends, offsets.index(direction)] = False
                row_lengths[ends] -= 1
                diagonal[ends] -= 1
    entries = np.full(stencil.shape, -1, dtype=np.int8)
    entries[:, offsets.index(0)] = diagonal
    pointers = np.zeros(count + 1, dtype=np.int32)
    np.cumsum(row_lengths, out=pointers[1:])
    # Small whole numbers, so single precision holds them exactly.
    data = entries[present].astype(np.float32)
    return sparse.csr_matrix((data, stencil[present], pointers), shape=(count, count))


@dataclass(frozen=True)
class Lattice:
    """Nodes at rows and columns. Link k joins `first[k]` to its neighbour `second[k]`."""

    rows: Integers
    columns: Integers
    first: Integers
    second: Integers

    @classmethod
    def linked_by(cls, matrix: sparse.csr_matrix, rows: Integers, columns: Integers) -> Lattice:
        """The lattice with a link for each entry above the matrix's diagonal."""
        first = np.repeat(np.arange(len(rows), dtype=np.int32), np.diff(matrix.indptr))
        above = matrix.indices > first
        return cls(rows, columns, first[above], matrix.indices[above])

    def __len__(self) -> int:
        return len(self.rows)

    @property
    def is_one_square(self) -> bool:
        """Whether every node lies at the same place, so that none can be merged further."""
        return not (self.rows.any() or self.columns.any())

    def adjacency(self, links: Mask | slice) -> sparse.csr_matrix:
        """The chosen links as a matrix, each once."""
        ends = self.first[links], self.second[links]
        ones = np.ones(len(ends[0]), dtype=np.float32)
        return sparse.csr_matrix((ones, ends), shape=(len(self), len(self)))

    def coarsen(self, groups: Integers | None = None) -> tuple[Lattice, sparse.csr_matrix]:
        """The lattice of 2 by 2 blocks, and the matrix that copies a block's value to its nodes.

        A block never spans two groups or the two banks of an inlet. Blocks keep the nodes' order.
        """
        rows = self.rows >> 1
        columns = self.columns >> 1
        square = pair_keys(rows, columns, int(columns.max()) + 1)
        inner = square[self.first] == square[self.second]
        if groups is not None:
            inner &= groups[self.first] == groups[self.second]
        count, blocks = csgraph.connected_components(self.adjacency(inner), directed=False)
        # Any one of a block's nodes gives its row and column.
        member = np.empty(count, dtype=np.int32)
        member[blocks] = np.arange(len(self))
        links = _distinct_links(blocks[self.first[~inner]], blocks[self.second[~inner]], count)
        ones = np.ones(len(self), np.float32)
        pointers = np.arange(len(self) + 1, dtype=np.int32)
        from_blocks = sparse.csr_matrix((ones, blocks, pointers), shape=(len(self), count))
        return Lattice.linked_by(links, rows[member], columns[member]), from_blocks


def _distinct_links(one: Integers, other: Integers, count: int) -> sparse.csr_matrix:
    """A matrix with one entry above its diagonal for each pair of nodes that is linked."""
    ends = np.minimum(one, other), np.maximum(one, other)
    return sparse.csr_matrix((np.ones(len(one), dtype=bool), ends), shape=(count, count))
