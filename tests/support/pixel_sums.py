"""Potentials of a raster as direct sums over its pixels. Nothing here is the plugin's code."""

import numpy as np

WEIGHTS = [
    lambda spans: 0.5 ** (spans**2),
    lambda spans: 0.5**spans,
    lambda spans: (1 + (2**0.5 - 1) * spans) ** -2,
    lambda spans: spans <= 1,
]
"""By `Decay`, for distances in spans."""
EARTH = 6_371_008.8


def people(shape, seed=0):
    """Very uneven counts, with NaN over a lake and here and there."""
    random = np.random.default_rng(seed)
    counts = random.lognormal(2, 1.5, shape).round()
    counts[random.random(shape) < 0.03] = np.nan
    counts[shape[0] // 4 : shape[0] // 2, shape[1] // 2 : 3 * shape[1] // 4] = np.nan
    return counts


def samples(counts, geotransform, parts=1):
    """The places and the counts of `parts` by `parts` points in each pixel that has data."""
    fine = np.kron(counts, np.ones((parts, parts))) / parts**2
    row, column = np.nonzero(~np.isnan(fine))
    pixels = np.column_stack([np.ones(len(row)), (column + 0.5) / parts, (row + 0.5) / parts])
    return pixels @ np.reshape(geotransform, (2, 3)).T, fine[row, column]


def straight(here, there):
    return np.hypot(*(there - here).T)


def great_circle(here, there):
    """In metres, from degrees."""
    (x, y), (xs, ys) = np.radians(here), np.radians(there).T
    haversine = np.sin((ys - y) / 2) ** 2 + np.cos(y) * np.cos(ys) * np.sin((xs - x) / 2) ** 2
    return 2 * EARTH * np.arcsin(np.sqrt(haversine.clip(max=1)))


def direct_sum(places, points, values, span, decay=0, distance=straight):
    return np.array([WEIGHTS[decay](distance(each, points) / span) @ values for each in places])


def some_cells(values, grid, count=120):
    """The centres and the values of some cells that have data, with the highest among them."""
    cells = np.random.default_rng(1).choice(np.flatnonzero(~np.isnan(values)), count)
    row, column = np.divmod(np.append(cells, np.nanargmax(values)), grid.columns)
    steps = np.column_stack([column + 0.5, -row - 0.5])
    return (grid.west, grid.north) + grid.cell_size * steps, values[row, column]


def error(found, expected):
    """The largest difference, as a share of the largest value."""
    return np.abs(found - expected).max() / np.abs(expected).max()
