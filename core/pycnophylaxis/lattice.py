"""Cells as a graph: its Laplacian, and its coarsening for multigrid."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..gridding import Grid
from ..support import Integers, Mask, csgraph, sparse


def laplacian(grid: Grid, cells: Integers, shore: Mask) -> sparse.csr_matrix:
    """The 4-neighbour Laplacian over these flat cells, in their order.

    Beside a `shore` cell the outside is held at zero; elsewhere the edge has zero gradient.
    """
    count, width = len(cells), grid.columns + 2
    padded = cells + width + 1 + 2 * (cells // grid.columns)
    numbers = np.full((grid.rows + 2) * width, -1, dtype=np.int32)
    numbers[padded] = np.arange(count)
    neighbours = np.empty((count, 5), dtype=np.int32)
    for position, offset in enumerate((-width, -1, 0, 1, width)):
        neighbours[:, position] = numbers[padded + offset]
    present = neighbours >= 0
    lengths = np.einsum("ij->i", present.view(np.int8))
    entries = np.full((count, 5), -1, dtype=np.int8)
    entries[:, 2] = np.where(shore, 4, lengths - 1)
    pointers = np.zeros(count + 1, dtype=np.int32)
    np.cumsum(lengths, out=pointers[1:])
    # Small whole numbers, so single precision holds them exactly.
    arrays = entries[present].astype(np.float32), neighbours[present], pointers
    return sparse.csr_matrix(arrays, shape=(count, count))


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

    def adjacency(self, links: Mask | slice) -> sparse.csr_matrix:
        """The chosen links as a matrix, each once."""
        ends = self.first[links], self.second[links]
        ones = np.ones(len(ends[0]), dtype=np.float32)
        return sparse.csr_matrix((ones, ends), shape=(len(self), len(self)))

    def coarsen(self, groups: Integers | None = None) -> tuple[Lattice, sparse.csr_matrix]:
        """The lattice of 2 by 2 blocks, and the matrix that copies a block's value to its nodes.

        A block never spans two groups or the two banks of an inlet. Blocks keep the nodes' order.
        """
        rows, columns = self.rows >> 1, self.columns >> 1
        block = rows * (columns.max() + 1) + columns
        inner = block[self.first] == block[self.second]
        if groups is not None:
            inner &= groups[self.first] == groups[self.second]
        count, parents = csgraph.connected_components(self.adjacency(inner), directed=False)
        member = np.empty(count, dtype=np.int32)
        member[parents] = np.arange(len(self))
        one, other = parents[self.first[~inner]], parents[self.second[~inner]]
        ends = np.minimum(one, other), np.maximum(one, other)
        merged = sparse.csr_matrix((np.ones(len(one), dtype=bool), ends), shape=(count, count))
        arrays = np.ones(len(self), np.float32), parents, np.arange(len(self) + 1, dtype=np.int32)
        copy = sparse.csr_matrix(arrays, shape=(len(self), count))
        return Lattice.linked_by(merged, rows[member], columns[member]), copy
