"""isopleth:regularisedsurface, isopleth:shapeneighbourhoods and isopleth:regionalise"""

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsGeometry, QgsPointXY, QgsProcessingException

from isopleth.algorithms.shared.rasters import raster_reader
from isopleth.core import shape_neighbourhoods
from support import SAMPLE
from support.qgis_app import (
    X0,
    Y0,
    load_outputs,
    memory_layer,
    placed,
    run,
    square,
    to_canvas,
    write_raster,
)
from support.shapes import box, polygon_wkt

TEMPORARY = "TEMPORARY_OUTPUT"
Y, X = np.indices((60, 80)) + 0.5
HILLS = 5 + np.sin(X / 9) * np.cos(Y / 7) + X / 50


def classes_of(folder, values, size=100, north=Y0, options=None, **raster):
    path = write_raster(folder / "in.tif", values, raster.pop("west", X0), north, size, **raster)
    return run("shapeneighbourhoods", INPUT=path, **(options or {}))


@pytest.mark.parametrize("exact", [False, True])
def test_the_thesis_example_in_kilometres(exact):
    triangle = placed([(30, 50), (30, 0), (100, 50)])
    layer = memory_layer(
        [square(0, 50, 100, 50), square(0, 0, 30, 50), triangle], n=[180, 5, 60], of=[2, 0.5, 1]
    )
    options = {"SMOOTHING": 10_000, "OUTSIDE": 1, "EXACT": exact, "CELL_SIZE": 2000}
    raster = run("regularisedsurface", INPUT=layer, FIELD="n", DENOMINATOR="of", **options).raster()
    row, column = (raster.grid.north - Y0 - 40e3) / 2000, (X0 + 20e3 - raster.grid.west) / 2000
    around = raster.values[int(row) - 2 : int(row) + 2, int(column)]
    assert around @ [-1, 9, 9, -1] / 16 == pytest.approx(24.17987, abs=0.01)
    assert np.isnan(raster.values[-1, -1])


def test_a_default_h_is_logged_and_zones_with_no_rate_are_left_out():
    layer = memory_layer([square(0), square(1), square(2)], n=[-1, 0, 3], of=[1, 0, 1])
    result = run("regularisedsurface", INPUT=layer, FIELD="n", DENOMINATOR="of", CELL_SIZE=1000)
    assert "Assumption: The smoothing distance is 1,500 m," in "".join(result.log.notes)
    assert np.isnan(result.raster().values).tolist() == [[False, True, False]]
    assert "denominator is 0" in result.warnings
    assert "under three cells" in result.warnings


def test_strips_give_the_same_rasters_as_one_block(tmp_path, monkeypatch):
    monkeypatch.setattr(raster_reader, "_STRIP_PIXELS", 1)
    holed = np.where((X // 9 == 3) & (Y // 8 == 2), np.nan, HILLS)
    result = classes_of(
        tmp_path,
        np.nan_to_num(holed, nan=-9),
        nodata=-9,
        options={"GAUSSIAN": TEMPORARY, "MEAN": TEMPORARY},
    )
    whole = shape_neighbourhoods(holed)
    assert np.array_equal(np.nan_to_num(result.raster().values, nan=255), whole.classes)
    assert result.raster().dataset.GetRasterBand(1).DataType == gdal.GDT_Byte
    assert result.raster("GAUSSIAN").values == pytest.approx(whole.gaussian, nan_ok=True)
    assert result.raster("MEAN").values == pytest.approx(whole.mean, nan_ok=True)


def test_south_up_rasters_keep_the_compass(tmp_path):
    options = {"POLYNOMIAL": 3, "CONFIGURATION": 1, "MEAN": TEMPORARY}
    upright = classes_of(tmp_path, HILLS, options=options).raster("MEAN").values
    (tmp_path / "flipped").mkdir()
    flipped = classes_of(tmp_path / "flipped", HILLS[::-1], height=-100, options=options)
    assert flipped.raster("MEAN").values[::-1] == pytest.approx(upright, nan_ok=True)


@pytest.mark.parametrize(
    ("raster", "width", "height"),
    [
        ({"size": 30, "height": 10}, 30, 10),
        ({"size": 1e-4, "crs": "EPSG:4326", "west": 5, "north": 60.003}, 5.566, 11.132),
    ],
)
def test_a_dome_has_its_true_curvature_on_oblong_cells_and_in_degrees(
    tmp_path, raster, width, height
):
    dome = -(((X - 40.5) * width) ** 2 + ((Y - 30.5) * height) ** 2) / 1000
    result = classes_of(tmp_path, dome, options={"Z_FACTOR": 1, "MEAN": TEMPORARY}, **raster)
    assert result.raster("MEAN").values[30, 40] == pytest.approx(-0.002, rel=1e-3)


def test_a_float32_plane_is_one_flat_region(tmp_path):
    result = classes_of(
        tmp_path, 900 + 0.31 * X + 0.77 * Y, kind=gdal.GDT_Float32, options={"REGIONS": TEMPORARY}
    )
    assert result.column("label", "REGIONS") == ["flat"]


def test_regions_agree_with_qgis_zonal_statistics(tmp_path):
    result = classes_of(tmp_path, HILLS, options={"REGIONS": TEMPORARY, "MIN_AREA": 200_000})
    zonal = run(
        "native:zonalstatisticsfb",
        INPUT=result.layer("REGIONS"),
        INPUT_RASTER=tmp_path / "in.tif",
        RASTER_BAND=1,
        STATISTICS=[2, 5, 6],
    )
    assert sum(zonal.column("area_km2")) == pytest.approx(58 * 78 / 100)
    assert set(zonal.column("label")) == {"very low", "low", "high", "very high"}
    for region in zonal.features():
        assert region.geometry().isGeosValid()
        assert region["area_km2"] == pytest.approx(region.geometry().area() / 1e6)
        assert region["area_km2"] >= 0.2
        assert region["mean"] == pytest.approx(region["_mean"])
        assert region["extreme"] == pytest.approx(region["_max" if region["class"] > 2 else "_min"])
        assert (
            HILLS[int((Y0 - region["extreme_y"]) / 100), int((region["extreme_x"] - X0) / 100)]
            == region["extreme"]
        )


def test_regionalise_tiles_the_study_area_and_loses_no_edge_cell():
    outputs = {name: to_canvas() for name in ("REGIONS", "OUTPUT", "SURFACE")}
    result = run(
        "regionalise", INPUT=SAMPLE, FIELD="SID74", DENOMINATOR="BIR74", CELL_SIZE=3000, **outputs
    )
    assert np.array_equal(
        np.isnan(result.raster().values), np.isnan(result.raster("SURFACE").values)
    )
    counties = run("native:reprojectlayer", INPUT=SAMPLE, TARGET_CRS=result.layer("REGIONS").crs())
    state = QgsGeometry.unaryUnion([county.geometry() for county in counties.features()])
    regions = result.features("REGIONS")
    assert all(region.geometry().isGeosValid() for region in regions)
    assert (
        QgsGeometry.unaryUnion([r.geometry() for r in regions]).symDifference(state).area()
        < 1e-9 * state.area()
    )
    assert sum(result.column("area_km2", "REGIONS")) == pytest.approx(state.area() / 1e6)
    top = max(regions, key=lambda region: region["extreme"])
    assert top["label"] == "very high"
    assert state.contains(QgsPointXY(top["extreme_x"], top["extreme_y"]))
    renderers = {layer.renderer().type() for layer in load_outputs(result.context, result.log)}
    assert renderers == {"categorizedSymbol", "paletted", "singlebandpseudocolor"}


def test_overlapping_levels_are_averaged_where_they_overlap():
    layer = memory_layer([square(0, 0, 2), square(1, 0, 2)], n=[10, 20])
    values = (
        run("regularisedsurface", INPUT=layer, FIELD="n", CELL_SIZE=100, SMOOTHING=5, EXACT=True)
        .raster()
        .values
    )
    assert values[5, [5, 15, 25]] == pytest.approx([10, 15, 20], abs=0.01)


def test_the_smoothing_distance_is_on_the_ground_in_any_crs():
    shapes = [polygon_wkt([box(x, 60, x + 1, 61)]) for x in range(3)]
    options = {
        "INPUT": memory_layer(shapes, "EPSG:4326", n=[0, 10, 0]),
        "FIELD": "n",
        "SMOOTHING": 40_000,
        "CELL_SIZE": 4000,
    }
    peaks = [
        np.nanmax(run("regularisedsurface", CRS=crs, **options).raster().values)
        for crs in (None, "EPSG:3857")
    ]
    assert peaks[1] == pytest.approx(peaks[0], rel=0.01)


def test_a_raster_too_small_for_a_window_is_refused(tmp_path):
    with pytest.raises(QgsProcessingException, match="at least 3 rows"):
        classes_of(tmp_path, HILLS[:2])


def test_pooling_keeps_a_hamlets_one_case_from_making_a_peak():
    shapes = [square(x, y) for x in range(5) for y in range(5)]
    cases, people = np.full(25, 10), np.full(25, 1000)
    cases[[12, 0]], people[[12, 0]] = (1, 0), (2, 0)
    layer = memory_layer(shapes, n=cases, of=people)
    options = {"INPUT": layer, "FIELD": "n", "DENOMINATOR": "of", "CELL_SIZE": 250}
    plain, pooled = (run("regularisedsurface", POOLED=flag, **options) for flag in (False, True))
    assert np.nanmax(plain.raster().values) > 0.05
    assert pooled.raster().values == pytest.approx(np.full((20, 20), 0.01), abs=2e-4)
    assert not pooled.warnings


@pytest.mark.parametrize("name", ["regularisedsurface", "regionalise"])
def test_an_island_that_takes_its_level_from_the_sea_is_named(name):
    shapes = [square(x, y) for x in range(6) for y in range(6)]
    options = {"FIELD": "n", "CELL_SIZE": 250, "REGIONS": TEMPORARY}
    assert not run(name, INPUT=memory_layer(shapes, n=np.arange(36) / 2), **options).warnings
    layer = memory_layer([*shapes, square(12)], n=[70] * 36 + [84])
    assert "from the value assumed outside the zones: feature 37." in (
        run(name, INPUT=layer, **options).warnings
    )
    assert not run(name, INPUT=layer, OUTSIDE=2, **options).warnings


def test_the_samples_known_clusters_are_significant():
    options = {"INPUT": SAMPLE, "FIELD": "SID74", "DENOMINATOR": "BIR74", "CELL_SIZE": 5000}
    options.update(POOLED=True, SIMULATIONS=199)
    result = run("regionalise", REGIONS=TEMPORARY, **options)
    assert "in proportion to the denominator" in "".join(result.log.notes)
    kinds, p_values, peaks = (result.column(n, "REGIONS") for n in ("class", "p_value", "extreme"))
    hot = [peak for kind, p, peak in zip(kinds, p_values, peaks) if kind == 4 and p < 0.05]
    # The south and the north-east, as the literature on these data has them.
    assert len(hot) == 2 < kinds.count(4)
    assert min(hot) > 667 / 329_962
    assert run("regionalise", REGIONS=TEMPORARY, **options).column("p_value", "REGIONS") == p_values


def test_levels_are_shuffled_and_no_simulations_add_no_field():
    shapes = [square(x, y) for x in range(6) for y in range(6)]
    layer = memory_layer(shapes, n=np.random.default_rng(0).normal(size=36))
    options = {"INPUT": layer, "FIELD": "n", "CELL_SIZE": 250, "REGIONS": TEMPORARY}
    result = run("regionalise", SIMULATIONS=19, **options)
    assert "permuted" in "".join(result.log.notes)
    assert "20 or more" in result.warnings
    assert "all of the regions could be due to chance" in result.warnings
    assert "p_value" not in run("regionalise", **options).layer("REGIONS").fields().names()


@pytest.mark.parametrize(
    ("placement", "h"),
    [({}, 600), ({"crs": "EPSG:4326", "west": 0, "north": 60, "size": 2e-3, "height": 1e-3}, 660)],
)
def test_smoothing_is_advised_for_specks_and_then_finds_the_hill(tmp_path, placement, h):
    hill = np.exp(-((X - 40) ** 2 + (Y - 30) ** 2) / 200)
    rough = hill + np.random.default_rng(0).normal(0, 0.05, hill.shape)
    assert "Smoothing distance" in classes_of(tmp_path, rough, **placement).warnings
    result = classes_of(tmp_path, rough, options={"SMOOTHING": h}, **placement)
    assert not result.warnings
    domes = result.raster().values == 4
    assert domes[24:36, 34:46].all()
    assert domes[10:50, 20:60].sum() == pytest.approx(np.pi * 12.5**2, rel=0.25)


@pytest.mark.parametrize(("corner", "people"), [(10.5, 1000), (10, 0)])
def test_a_fraction_or_a_count_among_nobody_hides_no_cluster(corner, people):
    cases, at_risk = np.full(64, 10.0), np.full(64, 1000)
    cases[[0, 27]], at_risk[27] = (corner, 80), people
    layer = memory_layer([square(x, y) for x in range(8) for y in range(8)], n=cases, of=at_risk)
    options = {"FIELD": "n", "DENOMINATOR": "of", "CELL_SIZE": 250, "REGIONS": TEMPORARY}
    result = run("regionalise", INPUT=layer, POOLED=True, SIMULATIONS=99, **options)
    assert min(result.column("p_value", "REGIONS")) == 0.01
    assert ("raises the rate around them: feature 28." in result.warnings) == (people == 0)
