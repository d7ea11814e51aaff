"""Multigrid for the Laplacian, with every piece's total held.

Coarse nodes never span two pieces, so every level has the same constraints as the finest.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..support import (
    Floats,
    Integers,
    Mask,
    Operator,
    Progress,
    divide,
    factorise_constrained,
    sparse,
)
from .constraints import Balancer, Constraints
from .lattice import Lattice
from .programme import Programme

# Jacobi then shrinks both ends of the rough modes, eigenvalues ½ and 2, by the same factor 0.6.
_DAMPING = 0.8
# Blocks lie twice as far apart as their cells, so their summed links are twice too stiff.
_COARSE_STIFFNESS = 0.5
# Before and after each coarse correction. Coarse levels are cheap, so they get more.
_FINE_SWEEPS = 1
_COARSE_SWEEPS = 2
# A direct solve at the coarsest level catches the slow drift through narrow necks. It takes this
# share of the nodes, within these limits. Tuned: more saves iterations, but is slower to factorise.
_DIRECT_SHARE = 0.02
_FEWEST_DIRECT_NODES = 3_000
_MOST_DIRECT_NODES = 30_000
# No piece can have under one node, so coarsening gains little once it nears that.
_COARSEST_NODES_IN_PIECE = 1.5
# The share of its compliance that a total keeps in a direct solve: single precision's rounding.
_DIRECT_SLACK = 1e-7
# How far a block's ceiling lies from the least that would do toward its nodes' mean. Tuned on
# patchy weights: nearer to either, the coarse levels give a worse start, which takes more rounds.
_CEILING_SHARE = 0.15


@dataclass(frozen=True)
class Level:
    """The constraints on one lattice. `blocks` is each node's place on the next coarser one.

    The last level has no blocks.
    """

    constraints: Constraints
    blocks: Integers
    to_coarser: sparse.csr_matrix


def coarsen(programme: Programme, progress: Progress) -> list[Level]:
    """Ever coarser versions of the programme, down to a few nodes for each piece."""
    levels = []
    constraints = programme.constraints
    lattice = Lattice.linked_by(programme.roughness, programme.rows, programme.columns)
    few_enough = _COARSEST_NODES_IN_PIECE * len(constraints.starts) + _FEWEST_DIRECT_NODES
    while len(lattice) > few_enough and not lattice.is_one_square:
        progress()
        lattice, from_coarser = lattice.coarsen(constraints.pieces)
        progress()
        blocks, to_coarser = from_coarser.indices, from_coarser.T.tocsr()
        levels.append(Level(constraints, blocks, to_coarser))
        constraints = _on_blocks(constraints, blocks, to_coarser)
    return [*levels, Level(constraints, np.zeros(0, np.int32), sparse.csr_matrix((0, 0)))]


def _on_blocks(fine: Constraints, blocks: Integers, to_coarser: sparse.csr_matrix) -> Constraints:
    """The same totals on blocks.

    A low ceiling holds down the nodes around it too, so a block's lies between the lowest of its
    nodes' and their mean. At the mean, it can hold as much as they do together.
    """
    coarse = Constraints(blocks[fine.starts], to_coarser @ fine.weights, fine.totals)
    if fine.ceilings is None:
        return coarse
    weights = coarse.weights
    lowest = np.minimum.reduceat(fine.ceilings[to_coarser.indices], to_coarser.indptr[:-1])
    above_lowest = divide(to_coarser @ (fine.weights * (fine.ceilings - lowest[blocks])), weights)
    missing = fine.totals - coarse.sum(weights * lowest)
    needed = divide(missing, coarse.sum(weights * above_lowest)).clip(0, 1)
    shares = needed + _CEILING_SHARE * (1 - needed)
    return replace(coarse, ceilings=lowest + above_lowest * coarse.per_unknown(shares))


def coarse_matrices(
    levels: list[Level], matrix: sparse.csr_matrix, progress: Progress
) -> list[sparse.csr_matrix]:
    """The finest level's matrix on each level, from the finest."""
    matrices = [matrix]
    for level in levels[:-1]:
        progress()
        matrices.append(_restrict(matrices[-1], level.to_coarser, level.blocks))
    return matrices


def direct_node_limit(nodes: int) -> int:
    """The most nodes to solve directly, in a cycle whose finest level has this many."""
    return int(np.clip(_DIRECT_SHARE * nodes, _FEWEST_DIRECT_NODES, _MOST_DIRECT_NODES))


def jacobi_steps(matrix: sparse.csr_matrix) -> Floats:
    """Each node's step. A lone island has a zero diagonal, and any step will do for it."""
    return divide(_DAMPING, matrix.diagonal(), 1.0)


class Cycle:
    """A multigrid V-cycle, in single precision, over the free nodes."""

    def __init__(
        self,
        levels: list[Level],
        matrix: sparse.csr_matrix,
        weights: Floats,
        free: Mask,
        direct_nodes: int,
        progress: Progress,
        sweeps: int = _FINE_SWEEPS,
    ) -> None:
        constraints = levels[0].constraints
        self._matrix = matrix
        self._sweeps = sweeps
        self.balancer = Balancer(constraints, weights, jacobi_steps(matrix) * free)
        self._solve: Operator | None = None
        self._correct: Operator | None = None
        if np.count_nonzero(free) <= direct_nodes:
            self._solve = self._direct_solver(constraints.matrix(weights), free)
        else:
            self._correct = _coarse_correction(
                levels, matrix, weights, free, direct_nodes, progress
            )

    def __call__(self, residual: Floats) -> Floats:
        """A step that keeps every total, and removes most of this residual."""
        if self._solve is not None:
            return self._solve(residual)
        # The first sweep starts from zero, so it needs no product.
        step = self.balancer.jacobi(residual)
        self._smooth(step, residual, self._sweeps - 1)
        if self._correct is not None:
            step += self._correct(residual - self._matrix @ step)
        self._smooth(step, residual, self._sweeps)
        return step

    def _smooth(self, step: Floats, residual: Floats, sweeps: int) -> None:
        for _ in range(sweeps):
            step += self.balancer.jacobi(residual - self._matrix @ step)

    def _direct_solver(self, sums: sparse.csr_matrix, free: Mask) -> Operator:
        balancer = self.balancer
        nodes = np.flatnonzero(free)
        if not len(nodes):
            return np.zeros_like
        pieces = balancer.compliance > 0
        slack = _DIRECT_SLACK * balancer.compliance[pieces].astype(float)
        solve = factorise_constrained(self._matrix[nodes][:, nodes], sums[pieces][:, nodes], slack)

        def balanced_step(residual: Floats) -> Floats:
            step = np.zeros_like(residual)
            step[nodes] = solve(balancer.unbalanced(residual)[nodes])
            return balancer.balanced(step)

        return balanced_step


def _coarse_correction(
    levels: list[Level],
    matrix: sparse.csr_matrix,
    weights: Floats,
    free: Mask,
    direct_nodes: int,
    progress: Progress,
) -> Operator | None:
    """What the coarser levels, if there are any, make of a residual on the first."""
    if len(levels) == 1:
        return None
    blocks, of_all = levels[0].blocks, levels[0].to_coarser
    shares = free.take(of_all.indices).astype(np.float32)
    to_coarser = sparse.csr_matrix((shares, of_all.indices, of_all.indptr), of_all.shape)
    coarse_weights = to_coarser @ weights
    coarse_free = _movable(levels[1].constraints, coarse_weights, to_coarser @ free > 0)
    coarse_weights *= coarse_free
    # A held node belongs to one more block, which never moves.
    free_blocks = np.where(free, blocks, np.int32(len(coarse_free)))
    progress()
    coarse_matrix = _restrict(matrix, to_coarser, free_blocks)
    progress()
    cycle = Cycle(
        levels[1:],
        coarse_matrix,
        coarse_weights,
        coarse_free,
        direct_nodes,
        progress,
        _COARSE_SWEEPS,
    )
    still = np.zeros(1, np.float32)
    return lambda residual: np.append(cycle(to_coarser @ residual), still).take(free_blocks)


def _restrict(
    matrix: sparse.csr_matrix, to_coarser: sparse.csr_matrix, blocks: Integers
) -> sparse.csr_matrix:
    """The matrix summed over blocks. Columns in the block after the last are left out."""
    count = to_coarser.shape[0]
    # The product adds up the columns that now share a number.
    arrays = matrix.data, blocks[matrix.indices], matrix.indptr
    coarse = to_coarser @ sparse.csr_matrix(arrays, (len(blocks), count + 1))
    coarse.data *= _COARSE_STIFFNESS
    return coarse[:, :count]


def _movable(constraints: Constraints, weights: Floats, free: Mask) -> Mask:
    """The free nodes, less those that bear a piece's whole total alone."""
    bearing = weights > 0
    alone = constraints.per_unknown(constraints.sum(bearing.astype(np.float32))) == 1
    return free & ~(bearing & alone)
