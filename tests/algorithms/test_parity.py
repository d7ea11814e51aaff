"""With ancillary layers too, a dialog and its public function agree at default settings."""

import geopandas
import numpy as np
import pytest
from osgeo import gdal
from shapely.geometry import LineString, Point, box

from isopleth.core import AncillaryLayers, Raster, Zones, change, dasymetric, reaggregate
from support import OLINDA
from support.qgis_app import memory_layer, run, write_raster

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")

KINDS = "none", "land cover", "buildings", "population grid", "roads and a lake"
NEIGHBOURHOODS, SECTORS = OLINDA / "neighbourhoods.gpkg", OLINDA / "sectors.gpkg"


def raster_from(path):
    dataset = gdal.Open(str(path))
    band = dataset.GetRasterBand(1)
    values = np.frombuffer(band.ReadRaster(buf_type=gdal.GDT_Float64)).reshape(band.YSize, -1)
    return Raster(np.ma.masked_equal(values, band.GetNoDataValue()), dataset.GetGeoTransform())


@pytest.fixture(scope="module")
def frames():
    return geopandas.read_file(NEIGHBOURHOODS), geopandas.read_file(SECTORS)


@pytest.fixture(scope="module")
def layers(frames, tmp_path_factory):
    """For each kind, the dialog's parameters and the same layers for Python."""
    folder, sectors, random = tmp_path_factory.mktemp("layers"), frames[1], np.random.default_rng(1)
    west, south, east, north = sectors.total_bounds
    centres = np.array([(each.x, each.y) for each in sectors.representative_point()])
    x, y = random.normal(centres.repeat(sectors["residents"] // 100, axis=0), 60).T

    def saved(name, shapes, **columns):
        frame = geopandas.GeoDataFrame(columns, geometry=shapes, crs=sectors.crs)
        (folder / f"{name}.geojson").write_text(frame.to_json())
        source = gdal.OpenEx(str(folder / f"{name}.geojson"))
        gdal.VectorTranslate(
            str(folder / f"{name}.gpkg"), source, dstSRS=sectors.crs.to_wkt(), reproject=False
        )
        return str(folder / f"{name}.gpkg"), frame

    sides, floors = random.uniform(6, 25, len(x)), random.choice([1, 2, 6, np.nan], len(x))
    houses_file, houses = saved("houses", list(map(box, x, y, x + sides, y + sides)), floors=floors)
    roads_file, roads = saved("roads", list(map(LineString, centres.reshape(-1, 2, 2))))
    lake_file, lake = saved("lake", [Point(centres[100]).buffer(300)])
    edges = np.arange(south - 130, north + 260, 130), np.arange(west - 130, east + 260, 130)
    people = np.histogram2d(y, x, edges)[0][::-1]
    grid = write_raster(
        folder / "grid.tif", people, edges[1][0], edges[0][-1], 130, sectors.crs.to_wkt()
    )
    cover = str(OLINDA / "cover.tif")
    return {
        "none": ({}, None),
        "land cover": ({"LAND_COVER": cover}, AncillaryLayers(land_cover=raster_from(cover))),
        "buildings": (
            {"BUILDINGS": houses_file, "FLOORS_FIELD": "floors"},
            AncillaryLayers(buildings=houses, floors_field="floors"),
        ),
        "population grid": (
            {"POPULATION_GRID": grid},
            AncillaryLayers(population_grid=raster_from(grid)),
        ),
        "roads and a lake": (
            {"COVARIATES": [roads_file], "EXCLUDE": lake_file},
            AncillaryLayers(others=[roads], exclude=lake),
        ),
    }


def assert_same_columns(dialog, columns):
    fields = dialog.layer().fields().names()[-len(columns) :]
    for field, values in zip(fields, columns.values()):
        found = np.array(dialog.column(field), dtype=float)
        np.testing.assert_allclose(found, values, rtol=1e-6, atol=1e-6, err_msg=field)


@pytest.mark.parametrize("kind", KINDS)
def test_dasymetric(frames, layers, kind):
    parameters, ancillary = layers[kind]
    raster = run(
        "dasymetric", INPUT=NEIGHBOURHOODS, FIELD="residents", UNITS=1, **parameters
    ).raster()
    surface = dasymetric(Zones.from_frame(frames[0], "residents"), ancillary=ancillary).surface
    assert surface.grid.geotransform == pytest.approx(raster.grid.geotransform)
    np.testing.assert_allclose(surface.counts, raster.values, rtol=1e-6, atol=1e-9)


@pytest.mark.parametrize("kind", KINDS)
def test_reaggregate(frames, layers, kind):
    parameters, ancillary = layers[kind]
    values = {"INPUT": NEIGHBOURHOODS, "FIELDS": ["residents"], "TARGET": SECTORS, "METHOD": 4}
    dialog = run("reaggregate", **values, INTERVALS=True, **parameters)
    moved = reaggregate(*frames, "residents", ancillary=ancillary, intervals=True)
    assert_same_columns(dialog, moved.columns)


@pytest.mark.parametrize("kind", KINDS)
def test_change(frames, layers, kind):
    parameters, ancillary = layers[kind]
    dates = {
        "OLD": NEIGHBOURHOODS,
        "NEW": SECTORS,
        "OLD_FIELD": "residents",
        "NEW_FIELD": "residents",
    }
    dialog = run("change", **dates, YEARS=10, SURFACE="TEMPORARY_OUTPUT", **parameters)
    result = change(*frames, "residents", "residents", years=10, ancillary=ancillary, surface=True)
    assert_same_columns(dialog, result.columns)
    growth = dialog.raster("SURFACE").values
    np.testing.assert_allclose(result.surface.percentages, growth, rtol=1e-6, atol=1e-6)


def test_tiles_hold_the_cells_of_the_whole_surface(frames, layers):
    zones, ancillary = Zones.from_frame(frames[0], "residents"), layers["buildings"][1]
    tiled = dasymetric(zones, 5, ancillary=ancillary, by_tiles=True)
    counts, tiles = np.full(tiled.grid.shape, np.nan), 0
    for window, values in tiled.counts():
        counts[window.top :, window.left :][: window.rows, : window.columns] = values
        tiles += 1
    assert tiles > 1
    assert tiled.total == pytest.approx(zones.values.sum(), rel=1e-9)
    dialog = run(
        "dasymetric",
        INPUT=NEIGHBOURHOODS,
        FIELD="residents",
        UNITS=1,
        CELL_SIZE=5,
        **layers["buildings"][0],
    )
    np.testing.assert_allclose(counts, dialog.raster().values, rtol=1e-6, atol=1e-9)


def test_buildings_beyond_the_zones_count_alike_in_any_crs():
    """Missing floors are imputed from buildings around the zones too."""

    def layer(boxes, crs="EPSG:32633", **columns):
        shapes = [box(500_000 + x, 5e6 + y, 500_000 + x + w, 5e6 + y + h) for x, y, w, h in boxes]
        shapes = geopandas.GeoSeries(shapes, crs="EPSG:32633").to_crs(crs)
        return memory_layer([each.wkt for each in shapes], crs=crs, **columns)

    houses = [(x, 100 + 40 * row, 12, 12) for x in (200, 700, 1200) for row in range(20)]
    floors = [4.0] * 20 + [None] * 20 + [10.0] * 20
    job = {"INPUT": layer([(0, 0, 1000, 1000)], n=[1000]), "FIELDS": ["n"], "METHOD": 4}
    job |= {"TARGET": layer([(0, 0, 500, 1000), (500, 0, 500, 1000)]), "FLOORS_FIELD": "floors"}
    same, other = (
        run("reaggregate", **job, BUILDINGS=layer(houses, crs, floors=floors)).column("n")
        for crs in ("EPSG:32633", "EPSG:4326")
    )
    assert other == pytest.approx(same, rel=1e-4)
