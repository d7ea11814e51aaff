"""A national raster of a billion pixels, under one city's zones."""

import numpy as np
from osgeo import gdal, osr

from benchmarks.measure import header, measure, row

SIDE, STRIP, PATCH = 32_000, 256, 8


def national_raster(path, side=SIDE):
    """Patches of 80 m with values from 0 to 8, on 10 m pixels, around Denver."""
    options = ["TILED=YES", "COMPRESS=DEFLATE", "ZLEVEL=1"]
    dataset = gdal.GetDriverByName("GTiff").Create(path, side, side, 1, gdal.GDT_Byte, options)
    dataset.SetGeoTransform((-900_000, 10, 0, 2_050_000, 0, -10))
    crs = osr.SpatialReference()
    crs.ImportFromEPSG(5070)
    dataset.SetSpatialRef(crs)
    patches = np.random.default_rng(0).integers(0, 9, (STRIP // PATCH, side // PATCH), np.uint8)
    strip = patches.repeat(PATCH, axis=0).repeat(PATCH, axis=1).tobytes()
    for top in range(0, side, STRIP):
        dataset.WriteRaster(0, top, side, STRIP, strip)
        dataset.FlushCache()
    return path


def main(layers):
    raster = national_raster(str(layers.scratch / "national.tif"))
    blocks = layers.given("denver_blocks")
    jobs = {
        "pycnophylactic": {"FIELD": "pop", "WEIGHTS": raster},
        "reaggregate": {"FIELDS": ["pop"], "TARGET": blocks, "WEIGHTS": raster},
        "dotmap": {"FIELDS": ["pop"], "SURFACE": raster},
    }
    header("Algorithm", "Seconds", "Peak MB")
    for name, parameters in jobs.items():
        run = measure("algorithm", name, {"INPUT": blocks, **parameters})
        row(name, f"{run.seconds:.1f}", run.megabytes)
