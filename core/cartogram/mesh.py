"""The flow on triangles between the zones' own vertices, however close those lie.

The lattice's flow is the smoothest one whose divergence is the zones' excess density. This is its
finite-element form: the displacement of least squared gradient that gives each zone a new area.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from ..geometry import Zones
from ..support import Floats, Integers, Mask, Progress, conjugate_gradients, factorise, sparse
from .triangulation import MeshDisplacement, double_areas, triangulate
from .untangling import untangle

# Zones give way by this share of their pressure. Where all around them is pinned, they then share
# out the area that is left over. With less the pressures settle slowly; with more a speck stalls.
_COMPRESSIBILITY = 0.015
# An area is not linear in the shifts, so a second step corrects the first.
_NEWTON_STEPS = 2
_MOST_PRESSURE_STEPS = 30
_PRESSURE_ACCURACY = 0.05
# Over its longest side squared. A flatter triangle is rounding, and would be infinitely stiff.
_FLATTEST = 1e-8
_PINNED = -1


class Mesh:
    """Some of the zones' vertices and further `nodes`, joined by triangles that move with them."""

    def __init__(
        self, zones: Zones, is_meshed: Mask, further_nodes: Floats, progress: Progress
    ) -> None:
        """`is_meshed` marks the vertices. Nodes that are never freed must surround the others."""
        self.zones = zones
        # As complex numbers, points sort far faster than as rows.
        as_complex = zones.vertices[is_meshed].view(complex).ravel()
        distinct, numbers = np.unique(as_complex, return_inverse=True)
        self.nodes = np.concatenate([distinct.view(float).reshape(-1, 2), further_nodes])
        self._starts = self.nodes
        self._vertex_nodes = np.full(len(is_meshed), _PINNED)
        self._vertex_nodes[is_meshed] = numbers
        edges = np.column_stack([self._vertex_nodes, self._vertex_nodes[zones.next_vertices()]])
        edges = edges[(edges != _PINNED).all(axis=1)]
        centred = self.nodes - self.nodes.mean(axis=0)
        self._corners, stand_ins = triangulate(centred, edges, progress)
        self._vertex_nodes[is_meshed] = stand_ins[numbers]
        self._is_used = stand_ins == np.arange(len(stand_ins))

    @property
    def displacement(self) -> MeshDisplacement:
        """All the passes so far, as one."""
        return MeshDisplacement(self._corners, self._starts, self.nodes)

    def flow(self, growth: Floats, is_free: Mask, progress: Progress) -> None:
        """Move the free nodes so as to multiply the areas by about `growth`, which is near 1."""
        free = np.flatnonzero(is_free & self._is_used)
        # A last place, which stays pinned, serves the vertices that are not in the mesh.
        unknowns = np.full(len(self.nodes) + 1, _PINNED)
        unknowns[free] = np.arange(len(free))
        corners = self._corners[(unknowns[self._corners] != _PINNED).any(axis=1)]
        stiffness = _stiffness(self.nodes[corners], unknowns[corners], len(free))
        progress()
        solve = factorise(stiffness)
        shifts = np.zeros((len(unknowns), 2))
        wanted = self.zones.areas() * growth
        for _ in range(_NEWTON_STEPS):
            progress()
            moved = self._shifted(shifts)
            gradients = _area_gradients(moved, unknowns[self._vertex_nodes], len(free))
            areas = moved.areas()
            shifts[free] += _least_strain(solve, gradients, wanted - areas, areas, progress)
        untangle(self.nodes, corners, shifts[:-1], unknowns[:-1] != _PINNED, wanted.sum())
        self.zones = self._shifted(shifts)
        self.nodes = self.nodes + shifts[:-1]

    def _shifted(self, shifts: Floats) -> Zones:
        return replace(self.zones, vertices=self.zones.vertices + shifts[self._vertex_nodes])


def _stiffness(triangles: Floats, unknowns: Integers, count: int) -> sparse.csc_matrix:
    """The Laplacian of linear elements, whose quadratic form is the squared gradient's integral."""
    x, y = np.moveaxis(np.roll(triangles, -1, axis=1) - np.roll(triangles, -2, axis=1), 2, 0)
    products = x[:, :, None] * x[:, None] + y[:, :, None] * y[:, None]
    least_areas = _FLATTEST * (x**2 + y**2).max(axis=1)
    products /= 2 * np.maximum(np.abs(double_areas(triangles)), least_areas)[:, None, None]
    rows, columns = np.repeat(unknowns, 3, axis=1).ravel(), np.tile(unknowns, 3).ravel()
    kept = (rows != _PINNED) & (columns != _PINNED)
    return sparse.csc_matrix((products.ravel()[kept], (rows[kept], columns[kept])), (count, count))


def _area_gradients(zones: Zones, unknowns: Integers, count: int) -> list[sparse.csr_matrix]:
    """How each zone's area changes as each free node moves east, and as it moves north."""
    following = zones.next_vertices()
    edges = zones.vertices[following] - zones.vertices
    chords = edges.copy()
    chords[following] += edges
    free = np.flatnonzero(unknowns != _PINNED)
    firsts = np.searchsorted(zones.vertex_zones()[free], np.arange(len(zones) + 1))
    slopes = chords[free, 1] / 2, -chords[free, 0] / 2
    shape = len(zones), count
    return [sparse.csr_matrix((each, unknowns[free], firsts), shape) for each in slopes]


def _least_strain(
    solve: Callable[[Floats], Floats],
    gradients: list[sparse.csr_matrix],
    changes: Floats,
    areas: Floats,
    progress: Progress,
) -> Floats:
    """The free nodes' shifts, by conjugate gradients on a pressure in each zone.

    A pressure changes an area by about that share of it, so the areas precondition.
    """
    east, north = gradients
    areas = np.abs(areas)
    residual = np.where(np.diff(east.indptr) > 0, changes, 0.0)
    enough = _PRESSURE_ACCURACY * np.abs(residual / areas).max()

    def shifts(pressures: Floats) -> Floats:
        return solve(np.array([east.T @ pressures, north.T @ pressures]).T)

    def area_changes(pressures: Floats) -> Floats:
        x, y = shifts(pressures).T
        return east @ x + north @ y + _COMPRESSIBILITY * areas * pressures

    pressures = conjugate_gradients(
        area_changes,
        precondition=lambda left: left / areas,
        unbalanced=lambda left: left,
        residual=residual,
        accuracy=0.0,
        progress=progress,
        is_small=lambda left: np.abs(left / areas).max() <= enough,
        most_iterations=_MOST_PRESSURE_STEPS,
    )
    return shifts(pressures)
