"""What the user waits for at default settings: reading, gridding, smoothing and writing."""

import re

from benchmarks.measure import header, measure, row


def main(layers):
    detailed = layers.derived(
        "detailed",
        "native:densifygeometriesgivenaninterval",
        INPUT=layers.given("us_counties"),
        INTERVAL=0.006,
    )
    cases = {
        name: (layers.given(name), {})
        for name in ("denver_blocks", "us_counties", "paris_communes", "world_countries")
    }
    cases["us_counties with a million vertices"] = detailed, {}
    cases["us_counties, a million cells"] = layers.counties(), {"CELL_SIZE": 3650}
    cases["us_counties, ten million cells"] = layers.counties(), {"CELL_SIZE": 1150}
    header("Layer", "Grid", "Seconds", "Peak MB", "Largest zone error")
    for case, (path, options) in cases.items():
        run = measure("algorithm", "pycnophylactic", {"INPUT": path, "FIELD": "pop", **options})
        grid = re.search(r"The grid has (.*)\.", "\n".join(run.notes))[1]
        row(case, grid, f"{run.seconds:.1f}", run.megabytes, f"{run.outputs['MAX_ZONE_ERROR']:.0e}")
