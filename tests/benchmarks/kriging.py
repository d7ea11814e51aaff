"""Kriging's speed, and its agreement with gstat and with Tobler's surface."""

import shutil
import subprocess
import time
from pathlib import Path

import numpy as np
from osgeo import ogr

from benchmarks.layers import zones_of
from benchmarks.measure import header, measure, row
from isopleth.core import Grid, Model, Zones, area_to_point_kriging, pycnophylactic
from isopleth.core.gridding.labels import label_cells
from support.oracle import distance
from support.shapes import box, polygon_wkt, voronoi

TEMPORARY = "TEMPORARY_OUTPUT"


def main(layers):
    million = {"INPUT": layers.counties(), "CELL_SIZE": 3650}
    cases = {
        "counties, a million cells, de Wijs": {**million, "MODEL": 1},
        "the same, fitted, with STD_DEV": {**million, "STD_DEV": TEMPORARY},
        "denver_blocks, fitted, with STD_DEV": {
            "INPUT": layers.given("denver_blocks"),
            "STD_DEV": TEMPORARY,
        },
        "40,000 random zones, fitted, with STD_DEV": {
            "INPUT": layers.random(40_000),
            "STD_DEV": TEMPORARY,
        },
    }
    header("Whole run", "Seconds", "Peak MB", "Largest zone error")
    for case, job in cases.items():
        run = measure("algorithm", "areatopointkriging", {"FIELD": "pop", **job})
        row(case, f"{run.seconds:.1f}", run.megabytes, f"{run.outputs['MAX_ZONE_ERROR']:.0e}")
    print()
    under_a_maximum(zones_of(layers.states()))
    print()
    for name, path in ("states", layers.states()), ("counties", layers.counties()):
        zones = zones_of(path)
        grid = Grid.covering(zones, 8000)
        kriged = area_to_point_kriging(zones, grid, model=Model.DE_WIJS).surface.counts
        inside = np.isfinite(kriged)
        agreement = np.corrcoef(kriged[inside], pycnophylactic(zones, grid).counts[inside])[0, 1]
        print(f"De Wijs correlates {agreement:.3f} with Tobler's surface on the {name}.")
    if shutil.which("Rscript"):
        against_gstat(zones_of(layers.states()), layers.scratch)
    else:
        print("Install r-cran-gstat for the comparison with gstat.")


def under_a_maximum(states):
    """On a million cells. The means need no lift without the maximum, so they are the hard case."""
    grid, square = Grid.covering(states, 3650), Grid(0, 1000, 1, 1000, 1000)
    labels = label_cells(states, grid).zones
    densest = (states.values / np.bincount(labels[labels >= 0])).max()
    sites = np.random.default_rng(0).uniform(0, 1000, (100, 2))
    made_up = Zones.from_rings(voronoi(sites, 1000), np.random.default_rng(1).uniform(50, 100, 100))
    cases = {
        "states' counts": (states, grid, False, 1.1 * densest),
        "means from 50 to 100, under 105": (made_up, square, True, 105),
        "the same under 100.5": (made_up, square, True, 100.5),
    }
    header("Case", "Scale", "CPU seconds without a maximum", "With", "Ratio")
    for case, (zones, cells, means, maximum) in cases.items():
        for scale in "linear", "logarithmic":
            seconds = []
            for limit in [None, maximum] * 3:
                start = time.process_time()
                area_to_point_kriging(zones, cells, scale=scale, means=means, maximum=limit)
                seconds.append(time.process_time() - start)
            free, bounded = np.median(np.reshape(seconds, (3, 2)), axis=0)
            row(case, scale, *(f"{figure:.2f}" for figure in (free, bounded, bounded / free)))


def against_gstat(zones, folder, reach_cells=8, points_per_zone=200):
    grid = Grid.covering(zones, 125_000)
    options = {"model": Model.EXPONENTIAL, "range": reach_cells, "sill": 1.0}
    labels = label_cells(zones, grid).zones
    rows, columns = np.nonzero(labels >= 0)
    zone = labels[rows, columns]
    # gstat integrates over each zone's squares, so ours takes 7 by 7 cells in each.
    squares = [ogr.Geometry(ogr.wkbMultiPolygon) for _ in np.unique(zone)]
    for number, y, x in zip(np.unique(zone, return_inverse=True)[1], rows, columns):
        squares[number].AddGeometry(
            ogr.CreateGeometryFromWkt(polygon_wkt([box(x, -y - 1, x + 1, -y)]))
        )
    held = Zones.from_wkb([bytes(s.ExportToWkb()) for s in squares], zones.values[np.unique(zone)])
    fine = Grid(0, 0, 1 / 7, 7 * grid.rows, 7 * grid.columns)
    density = area_to_point_kriging(held, fine, allow_negative=True, **options).surface.density
    ours = density[7 * rows + 3, 7 * columns + 3]
    level = zones.values[zone] / np.bincount(zone)[zone]
    table = np.column_stack([columns, rows, zone, level, np.ones(len(zone))])
    np.savetxt(
        folder / "cells.csv", table, delimiter=",", header="x,y,zone,level,target", comments=""
    )
    script = Path(__file__).with_name("gstat.R")
    arguments = folder / "cells.csv", folder / "gstat.csv", reach_cells, points_per_zone
    subprocess.run(["Rscript", script, *map(str, arguments)], check=True)
    theirs, seconds = np.loadtxt(folder / "gstat.csv", delimiter=",", skiprows=1).T
    print(
        f"gstat, the states onto {len(zone)} points in {seconds[0]:.0f} s: correlation "
        f"{np.corrcoef(ours, theirs)[0, 1]:.4f}, L2 difference {distance(ours, theirs):.1%}."
    )
