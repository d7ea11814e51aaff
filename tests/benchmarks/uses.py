"""Reaggregation, dots, bands and Thiessen density, each from file to file."""

from benchmarks.measure import header, measure, row
from support.qgis_app import run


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


def timed(title, algorithm, parameters, check=None):
    result = measure("algorithm", algorithm, parameters)
    row(
        title,
        f"{result.seconds:.2f}",
        result.megabytes,
        f"{check} {result.outputs[check]:.0f}" if check else "",
    )
