"""Reaggregation, dots, bands and Thiessen density, each from file to file."""

import os

import numpy as np

from benchmarks.layers import column_of
from benchmarks.measure import header, measure, row
from support.qgis_app import run


def main(layers):
    header("Job", "Seconds", "Peak MB", "Check")
    reaggregation(layers)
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


def timed(title, algorithm, parameters, check=None):
    result = measure("algorithm", algorithm, parameters)
    row(
        title,
        f"{result.seconds:.2f}",
        result.megabytes,
        f"{check} {result.outputs[check]:.0f}" if check else "",
    )


def reaggregation(layers):
    blocks, output = layers.given("denver_blocks"), str(layers.scratch / "blocks.gpkg")
    tracts = layers.parents("tracts", blocks)
    job = {"INPUT": tracts, "FIELDS": ["pop"], "TARGET": blocks, "OUTPUT": output}
    timed("Denver's tracts to blocks, pycnophylactic", "reaggregate", job, "TOTAL_OUT")
    timed("the same by area", "reaggregate", {**job, "METHOD": 1}, "TOTAL_OUT")
    in_memory = {**job, "METHOD": 1, "OUTPUT": "TEMPORARY_OUTPUT"}
    timed("the same by area, into memory", "reaggregate", in_memory, "TOTAL_OUT")
    ours = np.array(column_of(output, "pop_2"))
    theirs = measure(
        "pysal_area_weighting", tracts, blocks, output, python=os.environ["PYSAL_PYTHON"]
    )
    seconds = f"{theirs.seconds:.2f} ({theirs.core_seconds:.2f} without the files)"
    difference = np.abs(ours - theirs.counts).max()
    row(
        "the same by tobler's area_interpolate",
        seconds,
        theirs.megabytes,
        f"differs by {difference:.0e} at most",
    )
