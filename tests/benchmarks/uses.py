"""Reaggregation, dots, bands and Thiessen density, each from file to file."""

import numpy as np

from benchmarks.measure import header, measure, row
from support.qgis_app import X0, Y0, run, write_raster


def main(layers):
    header("Job", "Seconds", "Peak MB", "Check")
    counties, output = layers.given("us_counties"), str(layers.scratch / "out.gpkg")
    dots = {"INPUT": counties, "FIELDS": ["pop"], "DOT_VALUE": 329}
    for place, destination in ("memory", "TEMPORARY_OUTPUT"), ("a GeoPackage", output):
        timed(f"a million dots into {place}", "dotmap", {**dots, "OUTPUT": destination}, "DOTS")
    surface = run("pycnophylactic", INPUT=counties, FIELD="pop")["OUTPUT"]
    timed("isopleths of the default county surface", "isopleths", {"INPUT": surface})
    points = layers.derived("points", "dotmap", **{**dots, "DOT_VALUE": 3292})
    timed(
        "Thiessen density of 100,000 points",
        "thiessendensity",
        {"INPUT": points, "MASK": counties},
        "TOTAL_OUT",
    )
    print()
    speckle(layers.scratch)


def speckle(scratch):
    """Each raster has ten times the cells of the last, and should take at most 12 times as long."""
    header("Isopleths of noise", "Cells", "Seconds", "Times the last", "GDAL's polygons, s")
    for filled in 0.15, 1:
        last = None
        for side in 100, 316, 1000:
            values, gaps = np.random.default_rng(0).random((2, side, side))
            values = np.where(gaps < filled, values, -9)
            path = write_raster(scratch / "noise.tif", values, X0, Y0, 100, nodata=-9)
            levels = [step / 8 for step in range(1, 8)]
            seconds = measure("algorithm", "isopleths", {"INPUT": path, "BREAKS": levels}).seconds
            peer = measure("gdal_bands", path, levels, cap=60, repeats=1)
            ratio, last = f"{seconds / last:.1f}" if last else "", seconds
            theirs = f"{peer.seconds:.2f}" if peer else "over 60"
            row(f"{filled:.0%} filled", side**2, f"{seconds:.2f}", ratio, theirs)


def timed(title, algorithm, parameters, check=None):
    result = measure("algorithm", algorithm, parameters)
    row(
        title,
        f"{result.seconds:.2f}",
        result.megabytes,
        f"{check} {result.outputs[check]:.0f}" if check else "",
    )
