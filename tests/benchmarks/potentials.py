"""Potentials beside the chunked direct sum that other tools use."""

import time
from dataclasses import astuple

import numpy as np

from benchmarks.measure import header, measure, row
from benchmarks.rasters import national_raster
from isopleth.core import Decay, Grid, Neighbourhood

SAMPLED_CELLS = 5000


def main(layers):
    random = np.random.default_rng(0)
    towns = random.uniform(1e5, 9e5, (300, 2))[random.integers(300, size=35_000)]
    points, values = (
        (towns + random.normal(0, 3e4, towns.shape)).clip(0, 1e6),
        random.lognormal(6, 1.3, 35_000),
    )
    grid, cells = Grid(0, 1e6, 1000, 1000, 1000), random.choice(10**6, SAMPLED_CELLS, replace=False)
    header(
        "35,000 points, a million cells",
        "Seconds",
        "Direct sum*",
        "Times faster",
        "Error, of the maximum",
    )
    for decay in Decay:
        run = measure("core_potential", points, values, astuple(grid), 20_000, int(decay))
        places = grid.to_map(cells % 1000 + 0.5, cells // 1000 + 0.5)
        start = time.perf_counter()
        direct = direct_sum(points, values, places, Neighbourhood(20_000, decay))
        seconds = (time.perf_counter() - start) * grid.size / SAMPLED_CELLS
        error = np.abs(run.raster.ravel()[cells] - direct).max() / direct.max()
        row(
            decay.name.title(),
            f"{run.seconds:.2f}",
            f"{seconds:.0f}",
            f"{seconds / run.seconds:.0f}",
            f"{error:.0e}",
        )
    print(f"\n* timed on {SAMPLED_CELLS} of the cells, and scaled up.\n")

    blocks = {"INPUT": layers.given("denver_blocks"), "FIELDS": ["pop", "hispanic", "adults"]}
    blocks |= {
        "SPANS": list(range(300, 3001, 300)),
        "EXPRESSION": "hispanic / pop",
        "REPORT": "TEMPORARY_OUTPUT",
    }
    jobs = {
        "multiscale on denver_blocks, 3 fields, 10 spans": ("multiscale", blocks),
        "potential of world_countries, by great circles": (
            "potential",
            {"INPUT": layers.given("world_countries"), "FIELD": "pop"},
        ),
        "potential of a raster of 105 million pixels": (
            "potential",
            {"RASTER": national_raster(str(layers.scratch / "counts.tif"), 10_240)},
        ),
        "discontinuities on denver_blocks": (
            "discontinuities",
            {"INPUT": blocks["INPUT"], "FIELD": "pop"},
        ),
    }
    header("Whole run", "Seconds", "Peak MB")
    for title, job in jobs.items():
        run = measure("algorithm", *job)
        row(title, f"{run.seconds:.1f}", run.megabytes)


def direct_sum(points, values, places, weight):
    def chunk(near):
        return (
            weight(np.sqrt((near[:, :1] - points[:, 0]) ** 2 + (near[:, 1:] - points[:, 1]) ** 2))
            @ values
        )

    return np.concatenate([chunk(near) for near in np.array_split(places, len(places) // 10)])
