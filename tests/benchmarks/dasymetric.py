"""The dasymetric estimate, from layers to GeoTIFF."""

import re

import numpy as np
from scipy import ndimage

from benchmarks.measure import header, measure, row
from support.qgis_app import X0, Y0, memory_layer, placed, run, write_raster
from support.shapes import voronoi

SIDE_KM, PIXELS, ZONES, ADDRESSES = 224, 2240, 10_000, 100_000


def large_case(folder):
    """Zones whose counts follow land cover, a signed raster and points, on 100 m pixels."""
    random = np.random.default_rng(0)
    noise = [ndimage.gaussian_filter(random.normal(size=(PIXELS,) * 2), n) for n in (8, 25, 15)]
    patches, height, towns = (each / each.std() for each in noise)
    cover = np.digitize(patches, np.linspace(-2, 2, 11))
    pull = np.exp(1.5 * towns).ravel()
    rows, columns = np.divmod(random.choice(pull.size, ADDRESSES, p=pull / pull.sum()), PIXELS)
    density = random.lognormal(0, 1, 12)[cover] * np.exp(towns - height / 2)
    sites = random.uniform(0, SIDE_KM, (ZONES, 2))
    owners = np.zeros(cover.shape, dtype=int)
    owners[PIXELS - 1 - (10 * sites[:, 1]).astype(int), (10 * sites[:, 0]).astype(int)] = range(
        ZONES
    )
    nearest = ndimage.distance_transform_edt(owners == 0, return_indices=True)[1]
    counts = np.bincount(owners[tuple(nearest)].ravel(), density.ravel(), ZONES).round()
    north = Y0 + 1000 * SIDE_KM
    points = [f"POINT({X0 + 100 * c + 50} {north - 100 * r - 50})" for r, c in zip(rows, columns)]

    def saved(name, layer):
        return run("native:savefeatures", INPUT=layer, OUTPUT=folder / f"{name}.gpkg")["OUTPUT"]

    zones = memory_layer([placed(*rings) for rings in voronoi(sites, SIDE_KM)], pop=counts)
    return {
        "INPUT": saved("large", zones),
        "LAND_COVER": write_raster(folder / "cover.tif", cover, X0, north, 100),
        "COVARIATES": [
            write_raster(folder / "height.tif", height, X0, north, 100),
            saved("addresses", memory_layer(points, kind="Point")),
        ],
        "CELL_SIZE": 100,
    }


def main(layers):
    cases = {
        "denver_blocks alone, at the defaults": {"INPUT": layers.given("denver_blocks")},
        "us_counties alone, a million cells in them": {
            "INPUT": layers.counties(),
            "CELL_SIZE": 2780,
        },
        "singapore with its ancillary layers": {
            "INPUT": layers.given("singapore"),
            **layers.others("singapore"),
        },
        "10,000 zones with three layers": large_case(layers.scratch),
    }
    header("Whole run", "Grid", "Seconds", "Peak MB", "Layers used")
    for case, parameters in cases.items():
        found = measure("algorithm", "dasymetric", {"FIELD": "pop", **parameters})
        log = "\n".join(found.notes)
        grid = re.search(r"The grid has (.*)\.", log)[1]
        row(case, grid, f"{found.seconds:.1f}", found.megabytes, log.count(" is used"))
