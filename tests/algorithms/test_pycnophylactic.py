"""isopleth:pycnophylactic's own parameters, against QGIS's algorithms and direct solves."""

import geopandas
import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsProcessingException, QgsRasterLayer, QgsRasterRange

from isopleth.core import Grid, Zones, pycnophylactic
from support import SAMPLE
from support.oracle import brute_force_labels, centres, distance, smooth_field
from support.qgis_app import X0, Y0, memory_layer, run, square, write_raster
from support.shapes import carolina, land_cover, multipolygon_wkt, polygon_wkt

LABELS = np.repeat([[0] * 10 + [1] * 10], 10, axis=0)
COUNTS = [900, 100]


def two_zones(**options):
    layer = memory_layer([square(0, 0, 10, 10), square(10, 0, 10, 10)], n=COUNTS, of=[9000, 200])
    return run("pycnophylactic", INPUT=layer, FIELD="n", CELL_SIZE=1000, UNITS=1, **options)


def weights_file(folder, values, size=1000, **options):
    return write_raster(folder / "weights.tif", values, X0, Y0 + 10_000, size, **options)


def test_zonal_statistics_returns_the_input():
    surface = run("pycnophylactic", INPUT=SAMPLE, FIELD="BIR74", UNITS=1)
    zonal = run(
        "native:zonalstatisticsfb",
        INPUT=SAMPLE,
        INPUT_RASTER=surface["OUTPUT"],
        RASTER_BAND=1,
        STATISTICS=[1],
    )
    assert zonal.column("_sum") == pytest.approx(zonal.column("BIR74"), rel=1e-9)
    assert surface["TOTAL_IN"] == 329_962
    assert surface["TOTAL_OUT"] == pytest.approx(329_962, rel=1e-9)
    assert surface["MAX_ZONE_ERROR"] < 1e-9
    assert surface["CONVERGED"] is True
    (warning,) = surface.log.warnings
    assert "Bladen and Pender. This is an artefact" in warning


@pytest.mark.parametrize(("smoothness", "boundary"), [(0, 1), (1, 0)])
def test_the_file_matches_a_direct_solve(smoothness, boundary):
    zones, rings = carolina("SID74")
    shapes = [multipolygon_wkt(outlines) for outlines in rings]
    layer = memory_layer(shapes, "EPSG:5070", "MultiPolygon", n=zones.values)
    options = {"CELL_SIZE": 5000, "SMOOTHNESS": smoothness, "BOUNDARY": boundary}
    raster = run("pycnophylactic", INPUT=layer, FIELD="n", **options).raster()
    labels = brute_force_labels(rings, raster.grid)
    optimum = smooth_field(labels, zones.values, smoothness, bool(boundary))
    assert distance(raster.values * 25, optimum) < 1e-3


@pytest.mark.parametrize(("units", "density"), [(0, 50), (1, 12.5), (2, 0.5), (3, 129.4994055168)])
def test_units(units, density):
    layer = memory_layer([square(0, 0, 2, 1)], n=[100])
    values = (
        run("pycnophylactic", INPUT=layer, FIELD="n", CELL_SIZE=500, UNITS=units).raster().values
    )
    assert values == pytest.approx(np.full((2, 4), density))


def test_signed_counts_on_request():
    layer = memory_layer([square(0, 0, 4, 1), square(4, 0, 5, 1)], n=[-80, -5])
    result = run("pycnophylactic", INPUT=layer, FIELD="n", CELL_SIZE=1000, ALLOW_NEGATIVE=True)
    assert result.raster().values[0, [0, 8]] == pytest.approx([-23.8618, 3.9431], abs=1e-4)


def test_a_denominator_gives_a_rate_that_reproduces_the_counts():
    rate = two_zones(DENOMINATOR="of").raster()
    people = smooth_field(LABELS, [9000, 200])
    assert np.bincount(LABELS.ravel(), (rate.values * people).ravel()) == pytest.approx(COUNTS)
    assert distance(rate.values, smooth_field(LABELS, COUNTS, weights=people)) < 1e-3
    assert rate.dataset.GetMetadataItem("ISOPLETH_UNITS") == "rate"


def test_a_count_over_a_zero_denominator_names_the_feature():
    layer = memory_layer([square(0), square(1)], n=[1, 2], of=[5, 0], name=["Ash", "Elm"])
    with pytest.raises(QgsProcessingException, match=r'"of" is 0.*Elm'):
        run("pycnophylactic", INPUT=layer, FIELD="n", DENOMINATOR="of")


def test_a_missing_denominator_gives_the_count_left_out():
    layer = memory_layer([square(0), square(1)], n=[1, 27], of=[5, None])
    result = run("pycnophylactic", INPUT=layer, FIELD="n", DENOMINATOR="of", CELL_SIZE=1000)
    assert "count of 27" in result.warnings
    assert result.raster().values[0] == pytest.approx([0.2, np.nan], nan_ok=True)


def test_a_run_that_does_not_converge_says_so():
    result = two_zones(TOLERANCE=1e-30)
    assert "did not converge" in result.warnings
    assert result["CONVERGED"] is False
    assert result["MAX_ZONE_ERROR"] < 1e-9


def test_finer_weights_are_averaged_with_no_data_as_zero(tmp_path):
    fine = land_cover((40, 80))
    path = weights_file(tmp_path, np.where(fine == 0, -9999, fine), 250, nodata=-9999)
    weights = fine.reshape(10, 4, 20, 4).mean(axis=(1, 3))
    optimum = weights * smooth_field(LABELS, COUNTS, weights=weights)
    result = two_zones(WEIGHTS=path)
    assert distance(result.raster().values, optimum) < 1e-5
    assert result.warnings == ""


@pytest.mark.parametrize(
    ("water", "options"),
    [(0, {}), (np.nan, {}), (np.nan, {"nodata": np.nan}), (255, {"nodata": 255, "kind": 1})],
)
def test_a_coarser_water_mask_keeps_people_on_land(tmp_path, water, options):
    path = weights_file(tmp_path, [[1, water, 1, 1], [1, 1, 1, 1]], 5000, **options)
    values = two_zones(WEIGHTS=path).raster().values
    assert (values[:5, 5:10] == 0).all()
    assert (values[:, :5] > 0).all()
    assert values[:, :10].sum() == pytest.approx(900)


def test_weights_in_degrees_are_reprojected(tmp_path):
    north_half = np.repeat([[1.0], [0.0]], 200, axis=0) * np.ones(800)
    path = write_raster(tmp_path / "w.tif", north_half, 9.8, 52.245, 0.001, "EPSG:4326")
    values = two_zones(WEIGHTS=path).raster().values
    assert values[:5].sum() > 990
    assert (values[6:] == 0).all()


def test_zones_beyond_the_weights_fall_back_with_a_warning(tmp_path):
    result = two_zones(WEIGHTS=weights_file(tmp_path, np.ones((10, 10))))
    assert "50.0% of the zones' area" in result.warnings
    assert "even weights: feature 2" in result.warnings
    assert distance(result.raster().values, smooth_field(LABELS, COUNTS)) < 1e-5


def test_a_negative_weight_is_not_hidden_by_averaging(tmp_path):
    values = np.full((40, 80), 100.0)
    values[3, 3] = -1
    with pytest.raises(QgsProcessingException, match="WEIGHTS.* holds -1"):
        two_zones(WEIGHTS=weights_file(tmp_path, values, 250))


def test_stored_weights_are_scaled_as_their_file_says(tmp_path):
    weights = np.round(land_cover((10, 20)) * 10)
    path = weights_file(tmp_path, weights * 2 - 100)
    dataset = gdal.Open(path, gdal.GA_Update)
    dataset.GetRasterBand(1).SetScale(0.5)
    dataset.GetRasterBand(1).SetOffset(50)
    del dataset
    optimum = weights * smooth_field(LABELS, COUNTS, weights=weights)
    assert distance(two_zones(WEIGHTS=path).raster().values, optimum) < 1e-5


def test_weights_that_lie_elsewhere_are_an_error(tmp_path):
    path = write_raster(tmp_path / "far.tif", np.ones((5, 5)), 0, 0, 1000)
    with pytest.raises(QgsProcessingException, match="WEIGHTS.* does not overlap"):
        two_zones(WEIGHTS=path)


WEST_COAST = f"LINESTRING({X0} {Y0 - 9000},{X0} {Y0 + 19_000})"


@pytest.mark.parametrize(
    ("kind", "shapes"),
    [
        ("LineString", [WEST_COAST]),
        ("Polygon", [square(-50, -50, 50, 100)]),
        ("Polygon", [square(0, -50, 12, 100), square(12, -50, 50, 100)]),
    ],
    ids=["shoreline", "sea", "land"],
)
@pytest.mark.parametrize("crs", ["EPSG:3035", "EPSG:4326"])
def test_density_falls_to_zero_along_the_coast_alone(kind, shapes, crs):
    coast = run("native:reprojectlayer", INPUT=memory_layer(shapes, kind=kind), TARGET_CRS=crs)
    optimum = smooth_field(LABELS, COUNTS, shore=np.indices(LABELS.shape)[1] == 0)
    assert distance(two_zones(COAST=coast.layer()).raster().values, optimum) < 1e-5


def test_a_coast_that_lies_elsewhere_is_an_error():
    with pytest.raises(QgsProcessingException, match="COAST.* does not overlap"):
        two_zones(COAST=memory_layer([square(500, 500)]))


def test_no_data_typed_into_the_layer_is_no_weight(tmp_path):
    layer = QgsRasterLayer(weights_file(tmp_path, [[2, 253, 1, 1], [0, 7, 1, 1]], 5000, nodata=0))
    layer.dataProvider().setUserNoDataValue(1, [QgsRasterRange(250, 255)])
    weights = np.kron([[2, 0, 1, 1], [0, 7, 1, 1]], np.ones((5, 5)))
    optimum = weights * smooth_field(LABELS, COUNTS, weights=weights)
    assert distance(two_zones(WEIGHTS=layer).raster().values, optimum) < 1e-5


def zonal(surface, statistic, layer=SAMPLE):
    options = {"INPUT_RASTER": surface["OUTPUT"], "RASTER_BAND": 1, "STATISTICS": [statistic]}
    return run("native:zonalstatisticsfb", INPUT=layer, **options)


def test_means_give_a_level_whose_zonal_means_are_the_input():
    layer = memory_layer([square(0, 0, 10, 10), square(10, 0, 10, 10)], mean_change=[-4.5, 2.5])
    surface = run("pycnophylactic", INPUT=layer, FIELD="mean_change", MEANS=True, CELL_SIZE=1000)
    assert zonal(surface, 2, layer).column("_mean") == pytest.approx([-4.5, 2.5])
    assert [surface["TOTAL_IN"], surface["TOTAL_OUT"]] == pytest.approx([-1, -1])
    assert surface.log.warnings == []
    assert gdal.Open(surface["OUTPUT"]).GetMetadata()["ISOPLETH_UNITS"] == "level"
    bands = run("isopleths", INPUT=surface["OUTPUT"])
    assert not any(bands.column("count"))

    as_count = run("pycnophylactic", INPUT=layer, FIELD="mean_change", ALLOW_NEGATIVE=True)
    assert "(MEANS)" in as_count.log.warnings[0]


def in_the_far_north(**columns):
    """Two zones whose cells in Mercator differ much in true area."""
    rings = [[(0, south), (20, south), (20, south + 10), (0, south + 10)] for south in (55, 65)]
    return memory_layer([polygon_wkt([ring]) for ring in rings], "EPSG:4326", **columns)


def test_means_and_a_maximum_go_by_the_cells_true_areas():
    layer = in_the_far_north(n=[1e6, 8e6], mean=[10.0, 50.0])
    options = {"INPUT": layer, "CRS": "EPSG:3857", "CELL_SIZE": 50_000}
    density = run("pycnophylactic", FIELD="n", **options)
    maximum = round(0.9 * float(np.nanmax(density.raster().values)), 2)
    capped = run("pycnophylactic", FIELD="n", MAXIMUM=maximum, **options)
    values = capped.raster().values
    assert np.nanmax(values) == maximum
    assert np.isclose(values, maximum).any(axis=1).sum() > 3
    assert capped["TOTAL_OUT"] == pytest.approx(9e6, rel=1e-10)

    levels = run("pycnophylactic", FIELD="mean", MEANS=True, **options).raster()
    y = centres(levels.grid)[1]
    is_north = (y > 9_608_371.5) & ~np.isnan(levels.values)
    # On a sphere, which is near enough.
    areas = np.cosh(y[is_north] / 6_378_137) ** -2
    assert np.average(levels.values[is_north], weights=areas) == pytest.approx(50, rel=2e-4)
    assert levels.values[is_north].mean() > 50.5


@pytest.mark.parametrize(("units", "maximum"), [(0, 10), (1, 2.5), (2, 0.1)])
def test_a_maximum_is_in_the_outputs_units(units, maximum):
    layer = memory_layer([square(0, 0, 10, 10), square(10, 0, 10, 10)], n=COUNTS)
    options = {"CELL_SIZE": 500, "UNITS": units, "MAXIMUM": maximum}
    values = run("pycnophylactic", INPUT=layer, FIELD="n", **options).raster().values
    assert maximum * (1 - 1e-13) < values.max() <= maximum
    assert values[:, :20].mean() == pytest.approx(0.9 * maximum)


def test_a_maximum_of_a_rate_is_a_rate():
    highest = two_zones(DENOMINATOR="of", MAXIMUM=0.51).raster().values.max()
    assert 0.51 - 1e-13 < highest <= 0.51


def test_the_zones_that_cannot_fit_are_named():
    with pytest.raises(QgsProcessingException, match=r"\(MAXIMUM\): Mecklenburg\. On this grid"):
        run("pycnophylactic", INPUT=SAMPLE, FIELD="BIR74", CELL_SIZE=2000, MAXIMUM=14)


@pytest.mark.parametrize("kind", ["LineString", "Polygon"])
def test_barriers_in_another_crs_stop_the_smoothing(kind):
    ring = square(10, -2, 20, 14)
    shape = ring if kind == "Polygon" else ring.replace("POLYGON((", "LINESTRING(")[:-1]
    moved = run(
        "native:reprojectlayer", INPUT=memory_layer([shape], kind=kind), TARGET_CRS="EPSG:4326"
    )
    surface = two_zones(BARRIERS=moved.layer())
    assert surface.raster().values == pytest.approx(np.where(LABELS, 1, 9))
    assert surface.log.warnings == []


def test_barriers_that_separate_nothing_are_pointed_out():
    surface = two_zones(BARRIERS=memory_layer([square(-1, -1, 22, 12)]))
    assert "(BARRIERS) has no effect, because it separates no cells" in surface.log.warnings[0]


def test_python_takes_barriers_as_a_frame():
    shapes = geopandas.GeoSeries.from_wkt([square(0, 0, 10, 10), square(10, 0, 10, 10)])
    frame = geopandas.GeoDataFrame({"n": COUNTS}, geometry=shapes)
    zones = Zones.from_frame(frame, "n")
    surface = pycnophylactic(zones, Grid.covering(zones, 1000), barriers=frame)
    assert surface.counts == pytest.approx(np.where(LABELS, 1, 9))


@pytest.mark.parametrize("cell_size", [300, 500, 700])
def test_full_cells_hold_the_maximum_itself_and_so_make_its_band(cell_size):
    layer = memory_layer([square(0, 0, 10, 10), square(10, 0, 10, 10)], n=[50_000, 100])
    surface = run("pycnophylactic", INPUT=layer, FIELD="n", CELL_SIZE=cell_size, MAXIMUM=550)
    values = surface.raster().values
    assert (values == 550).sum() == (values > 550 - 1e-6).sum() > 0
    bands = run("isopleths", INPUT=surface["OUTPUT"], BREAKS="100, 550")
    assert "550 and over" in bands.column("label")


def test_a_surface_of_means_is_no_population_grid():
    layer = memory_layer([square(0, 0, 10, 10), square(10, 0, 10, 10)], n=COUNTS)
    levels = run("pycnophylactic", INPUT=layer, FIELD="n", CELL_SIZE=1000, MEANS=True)
    result = run("dasymetric", INPUT=layer, FIELD="n", POPULATION_GRID=levels["OUTPUT"])
    assert "saved as a surface of rates or averages" in result.warnings
