"""The longest that a run can keep its user waiting after Cancel."""

import threading
import time

from benchmarks import national, tables
from benchmarks.measure import header, row
from support.qgis_app import Log, run

TEMPORARY = "TEMPORARY_OUTPUT"


class Stopwatch(Log):
    """Finds the longest time between two looks at the Cancel button.

    Every worker thread has to look for itself. The main thread may be waiting for them.
    """

    def __init__(self):
        super().__init__()
        self.longest, self._looks = 0.0, {threading.main_thread(): time.perf_counter()}

    def isCanceled(self):
        now, thread = time.perf_counter(), threading.current_thread()
        self.longest = max(self.longest, now - self._looks.get(thread, now))
        self._looks[thread] = self._looks[threading.main_thread()] = now
        return False


def jobs(layers):
    counties = {"INPUT": layers.counties(), "FIELD": "pop"}
    blocks = {"INPUT": layers.given("denver_blocks"), "FIELD": "pop"}
    shares = {**blocks, "FIELD": "hispanic", "DENOMINATOR": "pop"}
    surface = run("pycnophylactic", **counties, CELL_SIZE=2100)["OUTPUT"]
    dots = {"FIELDS": ["pop"], "DOT_VALUE": 329, "OUTPUT": layers.scratch / "dots.gpkg"}
    by_area = {"METHOD": 1, "OUTPUT": layers.scratch / "moved.gpkg", "REPORT": TEMPORARY}
    wide = {"INPUT": tables.wide_counties(layers), "FIELDS": tables.FIELDS, **by_area}
    sources, targets, footprints = national.write_country(layers.scratch)
    country = {"INPUT": sources, "FIELDS": national.FIELDS}
    weighted = {"TARGET": targets, "METHOD": 1, "WEIGHT_LAYER": footprints}
    return [
        (
            "reaggregate",
            "40 fields onto squares",
            {**wide, "TARGET": tables.county_squares(layers)},
        ),
        (
            "reaggregate",
            "50,000 sources onto squares",
            {**country, "TARGET": national.country_squares(layers), **by_area},
        ),
        ("reaggregate", "a million footprints as weights", {**country, **weighted}),
        ("pycnophylactic", "ten million cells", {**counties, "CELL_SIZE": 1150}),
        (
            "pycnophylactic",
            "biharmonic, three million cells",
            {**counties, "CELL_SIZE": 2100, "SMOOTHNESS": 1},
        ),
        ("dasymetric", "three million cells", {**counties, "CELL_SIZE": 2100}),
        ("cartogramdensity", "denver_blocks", {**blocks, "CARTOGRAM": TEMPORARY}),
        ("areatopointkriging", "denver_blocks", {**blocks, "SCALE": 1, "STD_DEV": TEMPORARY}),
        ("poissonkriging", "denver_blocks", shares),
        ("regionalise", "denver_blocks", {**shares, "SIMULATIONS": 39, "REGIONS": TEMPORARY}),
        ("isopleths", "three million cells", {"INPUT": surface}),
        ("dotmap", "a million dots to a GeoPackage", {"INPUT": counties["INPUT"], **dots}),
    ]


def main(layers):
    header("Algorithm", "Case", "Longest wait, s")
    for name, case, parameters in jobs(layers):
        stopwatch = Stopwatch()
        run(name, stopwatch, **parameters)
        row(name, case, f"{stopwatch.longest:.2f}")
