"""The pycnophylactic surface beside PySAL tobler's: from polygons in memory to an array."""

import os
import pickle

import numpy as np

from benchmarks.layers import zones_of
from benchmarks.measure import header, measure, row
from isopleth.core import Grid, pycnophylactic
from isopleth.core.gridding.labels import label_cells
from support.oracle import distance, smooth_field

PYSAL_CAP = 120
TIGHT = 1e-6


def main(layers):
    header("Case", "Tool", "Seconds", "Peak MB", "From the optimum", "People lost")
    for case, path in ("states, 8 km", layers.states()), ("counties, 8 km", layers.counties()):
        zones = zones_of(path)
        seconds = ours(case, zones, 8000, direct=True)
        theirs(case, path, zones, 8000, seconds)
    ours("counties, a million cells", zones, 3650, direct=True)
    ours("counties, a million cells in them", zones, 2800)
    ours("counties, ten million cells", zones, 1150)
    ours("biharmonic, a million cells", zones, 3650, smoothness=1)
    print(f"\n* from our own solver at tolerance {TIGHT:g}; the others from a direct solve.")


def ours(case, zones, cell_size, direct=False, **options):
    run = measure("core_surface", pickle.dumps(zones), cell_size, options)
    grid = Grid.covering(zones, cell_size)
    tight = pycnophylactic(zones, grid, tolerance=TIGHT, **options)
    optimum = tight.counts
    if direct:
        # Zones that hold no cell centre are no part of the programme; their deposits are added.
        small = np.isin(np.arange(len(zones)), tight.small_zones)
        deposits = pycnophylactic(zones.with_values(zones.values * small), grid).counts
        field = direct_optimum(zones, grid)
        optimum = np.nan_to_num(field) + deposits
    error = f"{distance(run.counts, optimum):.0e}" + ("" if direct else "*")
    lost = abs(zones.values.sum() - run.total)
    row(case, "Isopleth", f"{run.seconds:.2f}", run.megabytes, error, f"{lost:.0f}")
    return run.seconds


def theirs(case, path, zones, cell_size, our_seconds):
    run = measure(
        "pysal_surface", path, cell_size, python=os.environ["PYSAL_PYTHON"], cap=PYSAL_CAP
    )
    if run is None:
        row(
            case,
            "tobler",
            f"over {PYSAL_CAP} (over {PYSAL_CAP / our_seconds:.0f} times)",
            "",
            "",
            "",
        )
        return
    grid = Grid(*run.grid)
    counts = np.frombuffer(run.counts).reshape(grid.shape)
    optimum = direct_optimum(zones, grid)
    error = distance(np.nan_to_num(counts), np.nan_to_num(optimum))
    seconds = f"{run.seconds:.1f} ({run.seconds / our_seconds:.0f} times)"
    lost = abs(zones.values.sum() - np.nansum(counts))
    row(case, "tobler", seconds, run.megabytes, f"{error:.0e}", f"{lost:.0f}")


def direct_optimum(zones, grid):
    """The certified optimum on this grid's labels. Our surface only seeds the search."""
    whole = Grid.covering(zones, grid.cell_size, (grid.west, grid.north))
    seed = pycnophylactic(zones, whole, tolerance=TIGHT).counts[: grid.rows, : grid.columns]
    return smooth_field(label_cells(zones, grid).zones, zones.values, like=seed)
