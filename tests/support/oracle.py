"""Tobler's programme solved directly from its definition, sharing no code with the product."""

import numpy as np
from scipy import ndimage, sparse
from scipy.sparse.linalg import splu


def inside(rings, x, y):
    """Even-odd test of points against rings, an edge at a time."""
    result = np.zeros(np.shape(x), dtype=bool)
    for ring in map(np.asarray, rings):
        for (x0, y0), (x1, y1) in zip(ring, np.roll(ring, -1, axis=0)):
            if y0 != y1:
                result ^= ((y0 > y) != (y1 > y)) & (x < x0 + (y - y0) * (x1 - x0) / (y1 - y0))
    return result


def centres(grid):
    return np.meshgrid(
        grid.west + (np.arange(grid.columns) + 0.5) * grid.cell_size,
        grid.north - (np.arange(grid.rows) + 0.5) * grid.cell_size,
    )


def brute_force_labels(polygons, grid):
    x, y = centres(grid)
    labels = np.full(grid.shape, -1)
    for zone, rings in enumerate(polygons):
        labels[inside(rings, x, y)] = zone
    return labels


def roughness_matrix(labels, biharmonic=False, shore=False):
    def path(n):
        return sparse.diags([np.ones(n - 1)] * 2, [-1, 1], shape=(n, n))

    rows, columns = labels.shape
    links = sparse.kron(path(rows), sparse.eye(columns))
    links += sparse.kron(sparse.eye(rows), path(columns))
    cells = labels.ravel() >= 0
    links = links.tocsr()[cells][:, cells]
    degree = np.asarray(links.sum(axis=1)).ravel()
    held = np.broadcast_to(shore, labels.shape).ravel()[cells]
    laplacian = (sparse.diags(np.where(held, 4, degree)) - links).tocsr()
    return laplacian @ laplacian if biharmonic else laplacian


def smooth_field(
    labels, counts, biharmonic=False, shore=False, weights=None, signed=False, like=None
):
    """The optimal u, with NaN outside; the surface is weights times u.

    `like` is a surface whose zeros seed an active-set solve, for lattices too large for the
    barrier. Either way the answer is returned only if it meets the optimality conditions.
    """
    cells = labels >= 0
    zone = labels[cells]
    weight = np.ones(len(zone)) if weights is None else weights[cells]
    mass = ndimage.label(cells)[0][cells]
    piece = np.unique(np.column_stack([zone, mass]), axis=0, return_inverse=True)[1].ravel()
    per_weight = np.asarray(counts)[zone] / np.maximum(np.bincount(zone, weight)[zone], 1e-300)
    totals = np.bincount(piece, weight * per_weight)
    free = np.bincount(mass, np.abs(totals[piece]))[mass] > 0
    if not signed:
        free &= (totals[piece] > 0) | (weight == 0)
    sums = sparse.csr_matrix((weight, (piece, np.arange(len(zone)))))[:, free]
    sizes = np.asarray(sums.sum(axis=1)).ravel()
    sums, means = sparse.diags(1 / sizes[sizes > 0]) @ sums[sizes > 0], totals[sizes > 0]
    means = means / sizes[sizes > 0]
    matrix = roughness_matrix(labels, biharmonic, shore)[free][:, free]
    scale = np.abs(means).max()
    if signed:
        solution = _saddle(matrix, sums)(np.zeros(free.sum()), means / scale)[0]
    elif like is None:
        solution = _barrier(matrix, sums, means / scale)
    else:
        solution = _active_set(matrix, sums, means / scale, like[cells][free] > 0)
    field = np.zeros(len(zone))
    field[free] = solution * scale
    raster = np.full(labels.shape, np.nan)
    raster[cells] = field
    return raster


def _saddle(matrix, sums):
    """The solver of matrix·u + sumsᵀ·λ = top and sums·u = bottom."""
    system = sparse.bmat([[matrix, sums.T], [sums, None]], format="csc")
    size = matrix.shape[0]
    # Factorised with a nudge and no pivoting, which keeps it sparse, then refined to the truth.
    nudge = sparse.diags(np.where(np.arange(system.shape[0]) < size, 1e-10, -1e-9))
    factors = splu((system + nudge).tocsc(), "MMD_AT_PLUS_A", 0, options={"SymmetricMode": True})

    def solve(top, bottom):
        right = np.concatenate([top, bottom])
        solution = np.zeros(len(right))
        for _ in range(8):
            solution += factors.solve(right - system @ solution)
        return solution[:size], solution[size:]

    return solve


def _barrier(matrix, sums, means):
    """Mehrotra's predictor-corrector method, as in the textbooks."""
    u, force, multiplier = np.ones(matrix.shape[0]), np.ones(matrix.shape[0]), np.zeros(len(means))

    def reach(*pairs):
        return 1 / max(1, *((-change / value).max() / 0.995 for value, change in pairs))

    for _ in range(200):
        gradient = matrix @ u + sums.T @ multiplier
        shortfall, gap = means - sums @ u, u @ force / len(u)
        if gap < 1e-20 and max(np.abs(gradient - force).max(), np.abs(shortfall).max()) < 1e-11:
            return u
        solve = _saddle(matrix + sparse.diags(force / u), sums)
        du, _ = solve(-gradient, shortfall)
        dforce = -force - force * du / u
        length = reach((u, du), (force, dforce))
        predicted = (u + length * du) @ (force + length * dforce) / len(u)
        target = gap * (predicted / gap) ** 3 - length * du * dforce
        du, dmultiplier = solve(target / u - gradient, shortfall)
        dforce = (target - force * du) / u - force
        length = reach((u, du), (force, dforce))
        u, force, multiplier = (
            u + length * du,
            force + length * dforce,
            multiplier + length * dmultiplier,
        )
    raise AssertionError("the direct solve did not converge")


def _active_set(matrix, sums, means, free):
    for _ in range(40):
        u = np.zeros(len(free))
        u[free], multiplier = _saddle(matrix[free][:, free], sums[:, free])(u[free], means)
        force = matrix @ u + sums.T @ multiplier
        wrong = np.where(free, u < -1e-12, force < -1e-12)
        if not wrong.any():
            assert np.abs(force[free]).max() < 1e-10
            assert np.abs(sums @ u - means).max() < 1e-10
            return u
        free = free ^ wrong
    raise AssertionError("the direct solve did not converge")


def distance(surface, optimum):
    """Relative L2, over cells that must be the same in both."""
    assert np.array_equal(np.isnan(surface), np.isnan(optimum))
    return np.sqrt(np.nansum((surface - optimum) ** 2) / np.nansum(optimum**2))
