"""Counts moved to other zones, file to file, beside PySAL tobler's area_interpolate."""

import os

import numpy as np

from benchmarks.layers import column_of
from benchmarks.measure import header, measure, row

FIELDS = [f"count{number}" for number in range(40)]


def wide_counties(layers):
    mapping = [
        {"name": name, "type": 6, "expression": f"round(pop * {1 - number / 50})"}
        for number, name in enumerate(FIELDS)
    ]
    return layers.derived(
        "wide", "native:refactorfields", INPUT=layers.counties(), FIELDS_MAPPING=mapping
    )


def county_squares(layers):
    squares = {"TYPE": 2, "HSPACING": 12_000, "VSPACING": 12_000, "CRS": "EPSG:5070"}
    return layers.derived("squares", "native:creategrid", EXTENT=wide_counties(layers), **squares)


def main(layers):
    counties, grid = wide_counties(layers), county_squares(layers)
    blocks = layers.given("denver_blocks")
    cases = {
        "40 fields of the counties onto 12 km squares": (counties, grid, FIELDS),
        "1 field of the same": (counties, grid, FIELDS[:1]),
        "Denver's tracts onto its blocks": (layers.parents("tracts", blocks), blocks, ["pop"]),
    }
    times = "tobler, s", "By area, s", "QGIS's sink alone, s", "Dasymetric estimate, s"
    header("Case", *times, "By area over tobler, CPU", "Peak MB", "Largest difference")
    output = str(layers.scratch / "moved.gpkg")
    for case, (sources, targets, fields) in cases.items():
        files = sources, targets, str(layers.scratch / "theirs.gpkg")
        theirs = measure("pysal_area_weighting", *files, fields, python=os.environ["PYSAL_PYTHON"])
        job = {"INPUT": sources, "TARGET": targets, "FIELDS": fields, "OUTPUT": output}
        best, by_area = (measure("algorithm", "reaggregate", {**job, "METHOD": m}) for m in (4, 1))
        ours = column_of(output, "pop_2" if fields == ["pop"] else fields[0])
        difference = np.abs(np.nan_to_num(np.array(ours, dtype=float)) - theirs.counts).max()
        sink = measure("sink_alone", output, str(layers.scratch / "copy.gpkg"))
        seconds = (f"{each.seconds:.2f}" for each in (theirs, by_area, sink, best))
        ratio = f"{by_area.cpu_seconds / theirs.cpu_seconds:.2f}"
        row(case, *seconds, ratio, best.megabytes, f"{difference:.0e}")
