"""Tobler's programme with barriers and ceilings, by a general dense quadratic programme solver.

It shares no code with the product.
"""

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import connected_components

from .oracle import _saddle, centres, roughness_matrix


def solve_quadratic(matrix, sums, totals, lower, upper):
    """Minimise ½xᵀ·matrix·x with sums·x = totals within the bounds, by Mehrotra's method."""
    size, identity = len(matrix), np.eye(len(matrix))
    limits = np.concatenate([lower, -upper])
    sides = np.vstack([identity, -identity])[np.isfinite(limits)]
    limits = limits[np.isfinite(limits)]
    x, multipliers = np.zeros(size), np.zeros(len(totals))
    gaps, forces = np.ones(len(limits)), np.ones(len(limits))
    for _ in range(200):
        gradient = matrix @ x + sums.T @ multipliers - sides.T @ forces
        shortfall, excess = totals - sums @ x, sides @ x - limits - gaps
        mean = gaps @ forces / max(len(gaps), 1)
        if mean < 1e-17 and np.abs(np.concatenate([gradient, shortfall, excess])).max() < 1e-9:
            return x
        stiffness = matrix + np.diag(np.abs(sides.T) @ (forces / gaps) + 1e-12)
        system = np.block([[stiffness, sums.T], [sums, np.zeros((len(totals),) * 2)]])
        target = np.zeros(len(gaps))
        for is_predictor in True, False:
            push = sides.T @ ((target - forces * excess) / gaps - forces)
            step = np.linalg.solve(system, np.concatenate([push - gradient, shortfall]))
            gap_step = sides @ step[:size] + excess
            force_step = (target - forces * gap_step) / gaps - forces
            reach = np.concatenate([-gap_step / gaps, -force_step / forces]).max(initial=0)
            length = 1 / max(1, reach / 0.99)
            if is_predictor and len(gaps):
                left = (gaps + length * gap_step) @ (forces + length * force_step) / len(gaps)
                target = mean * (left / mean) ** 3 - length * gap_step * force_step
        x, multipliers = x + length * step[:size], multipliers + length * step[size:]
        gaps, forces = gaps + length * gap_step, forces + length * force_step
    raise AssertionError("the quadratic programme did not converge")


def crosses(a, b, lines):
    """Whether any of the lines crosses the link from a to b. None may touch an end of it."""

    def side(p, q, r):
        return (q[0] - p[0]) * (r[1] - p[1]) > (q[1] - p[1]) * (r[0] - p[0])

    return any(
        side(a, b, c) != side(a, b, d) and side(c, d, a) != side(c, d, b)
        for line in lines
        for c, d in zip(line, line[1:])
    )


def bounded_field(
    labels,
    grid,
    values,
    *,
    biharmonic=False,
    shore=False,
    weights=None,
    signed=False,
    ceiling=np.inf,
    lines=(),
    means=False,
):
    """The optimal u ≤ ceiling, with NaN outside; the surface is weights times u."""
    cells = labels >= 0
    places = {place: n for n, place in enumerate(zip(*np.nonzero(cells)))}
    x, y = centres(grid)
    laplacian = np.zeros((len(places), len(places)))
    for (row, column), n in places.items():
        for other in (row - 1, column), (row + 1, column), (row, column - 1), (row, column + 1):
            if other not in places:
                laplacian[n, n] += np.broadcast_to(shore, labels.shape)[row, column]
            elif not crosses((x[row, column], y[row, column]), (x[other], y[other]), lines):
                laplacian[n, n] += 1
                laplacian[n, places[other]] = -1
    zone, upper = labels[cells], np.broadcast_to(ceiling, labels.shape)[cells]
    weight = np.ones(len(zone)) if weights is None else weights[cells]
    mass = connected_components(laplacian != 0)[1]
    level = np.asarray(values, dtype=float) / (1 if means else np.bincount(zone, weight))
    pieces = sorted({*zip(zone[weight > 0], mass[weight > 0])})
    sums = np.array([weight * (zone == z) * (mass == m) for z, m in pieces])
    sums /= sums.sum(axis=1, keepdims=True)
    levels = level[[z for z, _ in pieces]]
    free = np.isin(mass, mass[(weight > 0) & (level[zone] != 0)])
    if not signed:
        free &= (level[zone] > 0) | (weight == 0)
    kept, scale = sums[:, free].any(axis=1), np.abs(levels).max()
    matrix = laplacian @ laplacian if biharmonic else laplacian
    lower = np.full(free.sum(), -np.inf if signed else 0.0)
    field = np.zeros(len(zone))
    field[free] = scale * solve_quadratic(
        matrix[free][:, free], sums[kept][:, free], levels[kept] / scale, lower, upper[free] / scale
    )
    raster = np.full(labels.shape, np.nan)
    raster[cells] = field
    return raster


def optimum_near(seed, labels, weights, maximum, biharmonic):
    """The optimal surface with the seed's totals on one land mass, by direct sparse solves.

    The seed only suggests which cells are empty or full. The answer is checked to be optimal.
    """
    cells = labels >= 0
    zone, weight, seed = (
        np.unique(labels[cells], return_inverse=True)[1],
        weights[cells],
        seed[cells],
    )
    matrix = roughness_matrix(labels, biharmonic)
    sums = sparse.csr_matrix((weight, (zone, np.arange(len(zone)))))
    totals = np.bincount(zone, seed)
    ceiling = np.where(weight > 0, maximum / np.maximum(weight, 1e-9), 1e30)
    is_empty, is_full = (seed < 1e-7) & (weight > 0), seed > maximum - 1e-7
    for _ in range(40):
        free = ~(is_empty | is_full)
        u = np.where(is_full, ceiling, 0.0)
        solve = _saddle(matrix[free][:, free], sums[:, free])
        u[free], multipliers = solve(-(matrix @ u)[free], totals - sums @ u)
        force = matrix @ u + sums.T @ multipliers
        empties = np.where(is_empty, force > -1e-12, u < -1e-12)
        fills = np.where(is_full, force < 1e-12, u > ceiling + 1e-12)
        if np.array_equal(empties, is_empty) and np.array_equal(fills, is_full):
            assert np.abs(force[free]).max() < 1e-9
            raster = np.full(labels.shape, np.nan)
            raster[cells] = u * weight
            return raster
        is_empty, is_full = empties, fills
    raise AssertionError("the direct solve did not converge")
