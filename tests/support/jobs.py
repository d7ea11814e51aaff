"""A small job for every algorithm, so that a rule can be tried on all of them."""

import numpy as np
from qgis.core import QgsProcessingOutputLayerDefinition, QgsProperty, QgsRemappingSinkDefinition

from support.qgis_app import (
    X0,
    Y0,
    find_algorithm,
    kind_of,
    memory_layer,
    run,
    square,
    write_raster,
)

TEMPORARY = "TEMPORARY_OUTPUT"
SHAPES = [square(x, y, 4, 4) for x in (0, 4, 8) for y in (0, 4)]
COUNTS = [1234.5, 40, 310, 12.5, 95, 600]
COLUMNS = {"of": [9000, 800, 2500, 400, 700, 5000], "parent": list("aaabbb")}

# The algorithms that read counts or levels from polygons, and what else each needs.
ZONE_JOBS = {
    "dasymetric": {},
    "pycnophylactic": {},
    "cartogramdensity": {"MAX_AREA_ERROR": 0.9},
    "areatopointkriging": {},
    "poissonkriging": {"DENOMINATOR": "of"},
    "reaggregate": {},
    "change": {"YEARS": 10},
    "comparemethods": {"GROUP_FIELD": "parent"},
    "dotmap": {"DOT_VALUE": 20},
    "regularisedsurface": {"SMOOTHING": 3000},
    "regionalise": {"SMOOTHING": 3000, "REGIONS": TEMPORARY},
    "potential": {"SPANS": "5000"},
    "multiscale": {"SPANS": "5000"},
    "access": {"SPANS": "5000"},
    "discontinuities": {},
}
OF_LEVELS = "regularisedsurface", "regionalise", "discontinuities"
OF_RASTERS = "isopleths", "shapeneighbourhoods"
OF_TABLES = "jointable", "standardise"
EVERY_NAME = *ZONE_JOBS, *OF_RASTERS, *OF_TABLES, "thiessendensity"
MODELS = (
    "Change between two censuses",
    "Counts to isopleth map",
    "People in catchments",
    "Rate to regions",
)


def zones(shapes=SHAPES, counts=COUNTS, **options):
    """The six zones, or a variation in which further zones repeat the other columns."""
    columns = {name: (values * 2)[: len(shapes)] for name, values in COLUMNS.items()}
    return memory_layer(shapes, n=counts, **columns, **options)


def run_job(name, layer, field="n", **options):
    """Run an algorithm on these zones, with whichever of the usual parameters it has."""
    usual = {"INPUT": layer, "FIELD": field, "FIELDS": [field], "CELL_SIZE": 1000}
    usual["TARGET"] = memory_layer([square(1, 1, 5, 5), square(6, 1, 5, 5)])
    usual["SUPPLY"] = memory_layer([square(1, 1), square(9, 5)], beds=[3, 4])
    usual |= {"OLD": layer, "OLD_FIELD": field, "NEW": layer, "NEW_FIELD": "of"}
    parameters = {**usual, **ZONE_JOBS.get(name, {}), **options}
    algorithm = find_algorithm(name)
    return run(
        name,
        **{k: v for k, v in parameters.items() if k == "log" or algorithm.parameterDefinition(k)},
    )


def any_job(name, folder, crs="EPSG:3035", **options):
    """Any algorithm or model at all, on the six zones or on points or a raster in their place."""
    if name in MODELS:
        model = find_algorithm(name)
        temporary = {each.name(): TEMPORARY for each in model.destinationParameterDefinitions()}
        return run(name, **{**model_inputs(name, folder), **temporary, **options})
    if name in OF_RASTERS:
        surface = write_raster(
            folder / "in.tif", np.sin(np.arange(96.0)).reshape(8, 12), X0, Y0 + 8000, 1000, crs
        )
        return run(name, INPUT=surface, **options)
    if name in OF_TABLES:
        return run(name, **{"INPUT": zones(crs=crs), **table_inputs(), **options})
    if name == "thiessendensity":
        points = [f"POINT({X0 + 2000 * n + 500} {Y0 + 1000 * n + 700})" for n in range(6)]
        return run_job(name, zones(points, kind="Point", crs=crs), **options)
    return run_job(name, zones(crs=crs), **options)


def appended_to(place, layer, field):
    """What the dialog's Append to Layer gives, with one field mapped."""
    remapping = QgsRemappingSinkDefinition()
    remapping.setDestinationFields(layer.fields())
    remapping.setDestinationCrs(layer.crs())
    remapping.setDestinationWkbType(layer.wkbType())
    remapping.addMappedField(field, QgsProperty.fromField(field))
    appended = QgsProcessingOutputLayerDefinition(str(place))
    appended.setRemappingDefinition(remapping)
    return appended


def table_inputs():
    table = memory_layer([None] * 6, kind="None", of=COLUMNS["of"], people=COUNTS, ill=range(6))
    return {"ID_FIELD": "of", "TABLE": table, "CASES_FIELD": "ill", "POPULATION_FIELD": "people"}


def model_inputs(name, folder):
    classes = np.arange(96).reshape(8, 12) % 3
    cover = write_raster(folder / "cover.tif", classes, X0, Y0 + 8000, 1000)
    values = dict.fromkeys(["zones", "old_zones", "new_zones", "catchments"], zones())
    values |= dict.fromkeys(["count", "old_count", "cases"], "n")
    values |= {"new_count": "of", "population": "of", "land_cover": cover, "smoothing": 3000}
    model = find_algorithm(name)
    return {key: value for key, value in values.items() if model.parameterDefinition(key)}


def answer(name, result):
    """The numbers that a run produced, in one flat array."""
    if kind_of(name, "OUTPUT") == "rasterDestination":
        return result.raster().bands.ravel()
    if name == "dotmap":
        return np.unique(result.column("zone"), return_counts=True)[1]
    added = {
        "reaggregate": -2,
        "change": -7,
        "multiscale": -2,
        "access": -4,
        "comparemethods": 1,
        "discontinuities": 2,
    }[name]
    rows = (feature.attributes()[added:] for feature in result.features())
    return np.array(
        [value if isinstance(value, float) else np.nan for row in rows for value in row]
    )
