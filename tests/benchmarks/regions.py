"""Regularisation and shape classes: their speed, and which surface recovers the true classes."""

import pickle

import numpy as np
from osgeo import gdal

from benchmarks.layers import zones_of
from benchmarks.measure import header, measure, row
from isopleth.core import Smoothness, area_to_point_kriging, pycnophylactic, regularise
from support.massey import CASES, GRID, averaged, recovered, waves
from support.qgis_app import X0, Y0, write_raster


def main(layers):
    axis = np.arange(5000) / 50
    path = layers.scratch / "large.tif"
    write_raster(path, waves(12)(axis, axis[:, None]), X0, Y0, 10, kind=gdal.GDT_Float32)
    counties = {"INPUT": layers.counties(), "FIELD": "pop", "CELL_SIZE": 3650}
    blocks = {"INPUT": layers.given("denver_blocks"), "FIELD": "hispanic", "DENOMINATOR": "pop"}
    jobs = {
        "25 million cells classified, file to file": (
            "algorithm",
            "shapeneighbourhoods",
            {"INPUT": str(path)},
        ),
        "counties regularised onto a million cells": (
            "core_regularised",
            pickle.dumps(zones_of(layers.counties())),
            3650,
        ),
        "the same, file to file": ("algorithm", "regularisedsurface", counties),
        "regionalise on denver_blocks": (
            "algorithm",
            "regionalise",
            {**blocks, "REGIONS": "TEMPORARY_OUTPUT"},
        ),
    }
    header("Job", "Seconds", "Peak MB")
    for title, job in jobs.items():
        run = measure(*job)
        row(title, f"{run.seconds:.1f}", run.megabytes)

    def as_counts(zones):
        return zones.with_values(zones.values * zones.areas())

    methods = {
        "regularised": lambda zones, h: regularise(zones, GRID, h),
        "biharmonic": lambda zones, _: pycnophylactic(
            as_counts(zones), GRID, smoothness=Smoothness.BIHARMONIC, allow_negative=True
        ).counts,
        "kriged": lambda zones, _: area_to_point_kriging(
            as_counts(zones), GRID, allow_negative=True
        ).surface.counts,
    }
    print()
    header("% in their true class, 1 to 4", *(f"n = {n}" for n, _ in CASES))
    draws = {n: [averaged(waves(n), seed) for seed in range(10)] for n, _ in CASES}
    for name, method in methods.items():
        scores = [
            np.mean([recovered(waves(n), method(z, h)) for z in draws[n]], axis=0) for n, h in CASES
        ]
        row(name, *(" ".join(f"{share:.1f}" for share in score) for score in scores))
