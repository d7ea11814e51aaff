"""A map of towns and fields whose truth is known, with every kind of layer that tells of it."""

import numpy as np
from osgeo import gdal
from scipy import ndimage

from support.qgis_app import X0, Y0, memory_layer, run, square, write_raster

# Patches of a kilometre under 36 zones of 4 by 4 km. A town has ten times the fields' density.
NOISE = ndimage.gaussian_filter(np.random.default_rng(3).normal(size=(24, 24)), 1.2)
IS_TOWN = np.quantile(NOISE, 0.7) < NOISE
TRUTH = np.where(IS_TOWN, 1000.0, 100.0)
TOWNS = [(column, 23 - row) for row, column in zip(*np.nonzero(IS_TOWN))]


def zones():
    corners = [(row, column) for row in range(0, 24, 4) for column in range(0, 24, 4)]
    counts = [TRUTH[row : row + 4, column : column + 4].sum() for row, column in corners]
    return memory_layer([square(column, 20 - row, 4, 4) for row, column in corners], n=counts)


def estimate(**options):
    return run("dasymetric", **{"INPUT": zones(), "FIELD": "n", "CELL_SIZE": 250, **options})


def misplaced(result):
    found = result.raster().values.reshape(24, 4, 24, 4).mean(axis=(1, 3))
    return 50 * np.abs(found - TRUTH).sum() / TRUTH.sum()


def raster(folder, values, **options):
    return write_raster(folder / "layer.tif", values, X0, Y0 + 24_000, 1000, **options)


def in_crs(layer, crs):
    return run("native:reprojectlayer", INPUT=layer, TARGET_CRS=crs).layer()


def layers_of_kind(kind, folder, crs):
    if kind in ("classes", "signed"):
        path = raster(folder, np.where(IS_TOWN, 11, 42) if kind == "classes" else 0.3 - IS_TOWN)
        moved = str(folder / "moved.tif")
        gdal.Warp(moved, path, dstSRS=crs, width=480, height=480, dstNodata=-9)
        return {"LAND_COVER": moved} if kind == "classes" else {"COVARIATES": [moved]}
    if kind == "zoning":
        layer = memory_layer([square(*town) for town in TOWNS], use=["homes"] * len(TOWNS))
        return {"LAND_USE": in_crs(layer, crs), "LAND_USE_FIELD": "use"}
    spots = [(x + a / 4 + 0.1, y + b / 4 + 0.1) for x, y in TOWNS for a, b in np.ndindex(4, 4)]
    metres = [(X0 + 1000 * x, Y0 + 1000 * y) for x, y in spots]
    shapes, geometry = {
        "areas": ([square(*town) for town in TOWNS], "Polygon"),
        "buildings": ([square(x, y, 0.02, 0.02) for x, y in spots], "Polygon"),
        "roads": ([f"LINESTRING Z({x} {y} 5, {x + 90} {y} 5)" for x, y in metres], "LineStringZ"),
        "points": ([f"MULTIPOINT({x} {y})" for x, y in metres], "MultiPoint"),
    }[kind]
    return {"COVARIATES": [in_crs(memory_layer(shapes, kind=geometry), crs)]}
