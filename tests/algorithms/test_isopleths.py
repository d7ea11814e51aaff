"""isopleth:isopleths"""

import numpy as np
import pytest
from osgeo import gdal, ogr
from qgis.core import QgsGeometry, QgsProcessingException

from isopleth.algorithms import isopleths
from isopleth.algorithms.shared.support.gdal_calls import memory_layer as gdal_memory_layer
from isopleth.core.mapping import marching_squares
from support import SAMPLE
from support.qgis_app import (
    X0,
    Y0,
    load_outputs,
    memory_layer,
    run,
    square,
    to_canvas,
    write_raster,
)


def raster(folder, values, **options):
    return write_raster(folder / "in.tif", values, X0, Y0 + 1000 * len(values), 1000, **options)


def assert_tiles(result, square_km):
    bands = [band.geometry() for band in result.features()]
    assert all(band.isGeosValid() for band in bands)
    assert sum(band.area() for band in bands) / 1e6 == pytest.approx(square_km, rel=1e-9)
    assert QgsGeometry.unaryUnion(bands).area() / 1e6 == pytest.approx(square_km, rel=1e-9)
    assert result.column("area_km2") == pytest.approx(
        [band.area() / 1e6 for band in bands], abs=1e-6
    )


@pytest.mark.parametrize("scale", [1, 1e-9, 1e12])
def test_a_cone_gives_rings_of_the_right_area(tmp_path, scale):
    radius = np.hypot(*(np.indices((101, 101)) - 50))
    result = run(
        "isopleths", INPUT=raster(tmp_path, radius * scale), BREAKS=f"{20 * scale} {40 * scale}"
    )
    assert result.column("area_km2")[:2] == pytest.approx([400 * np.pi, 1200 * np.pi], rel=2e-3)
    assert result.column("upper") == pytest.approx(np.array([20, 40, 50 * 2**0.5]) * scale, abs=0)
    assert result.column("count") == [None] * 3
    assert_tiles(result, 101**2)


@pytest.mark.parametrize("seed", range(8))
def test_noise_with_holes_and_plateaus_on_the_breaks_is_tiled_exactly(tmp_path, monkeypatch, seed):
    monkeypatch.setattr(marching_squares, "_SQUARES_AT_A_TIME", 1 if seed < 6 else 10**6)
    random = np.random.default_rng(seed)
    values = random.integers(0, 5, (17, 23)).astype(float) + seed % 2 * random.random((17, 23))
    values[random.random(values.shape) < 0.2] = -9
    result = run("isopleths", INPUT=raster(tmp_path, values, nodata=-9), BREAKS="-5,0,1,2,3,4,77")
    assert_tiles(result, (values != -9).sum())
    for row, column in zip(*np.nonzero((values != -9) & (values % 1 > 0))):
        centre = QgsGeometry.fromWkt(
            f"POINT({X0 + 1000 * column + 500} {Y0 + 16_500 - 1000 * row})"
        )
        (band,) = (band for band in result.features() if band.geometry().intersects(centre))
        assert band["lower"] <= values[row, column] <= band["upper"]


@pytest.mark.parametrize(
    ("values", "breaks", "labels"),
    [
        ([[5, 6]], "1, 2", ["2 and over"]),
        ([[5, 6]], "10; 20,5", ["under 10"]),
        ([[5, 5]], "0 5 10", ["5 to 10"]),
        ([[5, 5]], None, ["all values"]),
        ([[1, np.nan, 9]], "0 2 4 8 16", ["0 to 2", "8 to 16"]),
        ([[1, 5, 5, 5]], "5", ["under 5", "5 and over"]),
        ([[1, 5, 5, 5, 9]], "5", ["under 5", "5 and over"]),
    ],
)
def test_breaks_outside_or_on_the_data(tmp_path, values, breaks, labels):
    result = run("isopleths", INPUT=raster(tmp_path, values), BREAKS=breaks)
    assert result.column("label") == labels
    assert_tiles(result, np.isfinite(values).sum())


@pytest.mark.parametrize("options", [{"UNITS": 0}, {"UNITS": 1}, {"UNITS": 3, "CRS": "EPSG:3857"}])
def test_counts_within_bands_add_up(options):
    surface = run("pycnophylactic", INPUT=SAMPLE, FIELD="BIR74", CELL_SIZE=3000, **options)
    result = run("isopleths", INPUT=surface["OUTPUT"], CLASSES=6)
    assert len(result.features()) == 6
    assert sum(result.column("count")) == pytest.approx(329_962, rel=1e-9)
    assert sum(result.column("area_km2")) == pytest.approx(127_000, rel=0.01)
    if options["UNITS"] == 0:
        assert all(b["lower"] < b["count"] / b["area_km2"] < b["upper"] for b in result.features())


def test_a_resampled_count_raster_gives_no_counts(tmp_path):
    surface = run("pycnophylactic", INPUT=SAMPLE, FIELD="BIR74", CELL_SIZE=5000, UNITS=1)
    gdal.Warp(str(tmp_path / "coarse.tif"), surface["OUTPUT"], xRes=9000, yRes=9000)
    result = run("isopleths", INPUT=tmp_path / "coarse.tif")
    assert set(result.column("count")) == {None}
    assert "resampled" in result.warnings


def test_a_mask_clips_areas_and_counts():
    layer = memory_layer([square(0, 0, 10, 10)], n=[500])
    surface = run("pycnophylactic", INPUT=layer, FIELD="n", CELL_SIZE=1000)["OUTPUT"]
    mask = run(
        "native:reprojectlayer", INPUT=memory_layer([square(7.5, 0, 9, 4)]), TARGET_CRS="EPSG:4326"
    )
    result = run("isopleths", INPUT=surface, MASK=mask.layer())
    assert (*result.column("area_km2"), *result.column("count")) == pytest.approx((10, 50))
    with pytest.raises(QgsProcessingException, match="MASK.* does not overlap"):
        run("isopleths", INPUT=surface, MASK=memory_layer([square(50)]))


def test_a_south_up_raster_in_degrees(tmp_path):
    path = write_raster(tmp_path / "d.tif", [[1], [2]], 0, -30, 1, "EPSG:4326", height=-30)
    south, north = run("isopleths", INPUT=path, BREAKS="1.5").features()
    assert south.geometry().boundingBox().yMaximum() == pytest.approx(0, abs=1e-6)
    assert south["area_km2"] == pytest.approx(north["area_km2"])
    assert south["area_km2"] == pytest.approx(353_000, rel=0.02)


def test_maps_that_share_breaks_share_colours(tmp_path):
    colours = []
    for number, values in enumerate(([[1, 15]], [[12, 99]])):
        path = write_raster(tmp_path / f"{number}.tif", values, X0, Y0, 1000)
        result = run("isopleths", INPUT=path, BREAKS="0 10 20 50", OUTPUT=to_canvas())
        (layer,) = load_outputs(result.context, result.log)
        colours.append(
            {c.label(): c.symbol().color().name() for c in layer.renderer().categories()}
        )
    assert colours[0].items() < colours[1].items()
    assert len(set(colours[1].values())) == 4


@pytest.mark.parametrize(
    ("values", "options", "cause"),
    [
        ([[1, 2]], {"BREAKS": "1, ten"}, '"ten"'),
        ([[1, 2]], {"BREAKS": "1,000,2,000"}, '"000"'),
        ([[1, 2]], {"BREAKS": "5, 10, 1,500"}, '"1,500"'),
        ([[1, 2]], {"BAND": 2}, "no band 2"),
        ([[np.nan]], {}, "Every pixel .* is NoData"),
    ],
)
def test_unusable_input_names_its_cause(tmp_path, values, options, cause):
    with pytest.raises(QgsProcessingException, match=cause):
        run("isopleths", INPUT=raster(tmp_path, values), **options)


def test_a_reprojected_density_is_counted_by_its_new_cells(tmp_path):
    surface = run("pycnophylactic", INPUT=SAMPLE, FIELD="BIR79", CELL_SIZE=4000)["OUTPUT"]
    gdal.Warp(str(tmp_path / "web.tif"), surface, dstSRS="EPSG:3857", xRes=4000, yRes=4000)
    counts = run("isopleths", INPUT=tmp_path / "web.tif").column("count")
    assert sum(counts) == pytest.approx(422_392, rel=0.01)


@pytest.mark.parametrize("extreme", [-3.4e38, -1e20, 1e12])
def test_one_extreme_cell_leaves_the_other_bands_alone(tmp_path, extreme):
    values = np.tile(np.arange(20.0), (20, 1))
    values[0, 0] = extreme
    result = run("isopleths", INPUT=raster(tmp_path, values), BREAKS=[5, 10, 15])
    assert result.column("area_km2") == pytest.approx([110, 100, 100, 90], abs=2.5)
    assert run("isopleths", INPUT=raster(tmp_path, values)).features()


@pytest.mark.parametrize("filled", [0.15, 0.5, 0.7, 0.9, 1])
@pytest.mark.parametrize("on_breaks", [False, True])
def test_speckle_is_tiled_by_valid_bands_across_many_strips(
    tmp_path, monkeypatch, filled, on_breaks
):
    monkeypatch.setattr(marching_squares, "_SEGMENTS_AT_A_TIME", 1000)
    values, gaps = np.random.default_rng(0).random((2, 40, 40))
    values = np.where(gaps < filled, np.round(4 * values) if on_breaks else 4 * values, np.nan)
    result = run("isopleths", INPUT=raster(tmp_path, values), BREAKS="1 3")
    assert_tiles(result, (gaps < filled).sum())


def test_nested_rings_around_infinite_and_missing_values_are_tiled(tmp_path):
    values = np.abs(np.indices((21, 21)) - 10).max(axis=0) % 2.0
    values[3, 3], values[3, 4], values[15, 8] = np.inf, -np.inf, np.nan
    assert_tiles(run("isopleths", INPUT=raster(tmp_path, values), BREAKS=[0.5]), 21**2 - 3)


def test_the_contours_are_those_of_gdal(tmp_path):
    values, gaps = np.random.default_rng(1).random((2, 15, 15))
    path = raster(tmp_path, np.where(gaps < 0.8, values, -9), nodata=-9)
    dataset, (_store, lines) = gdal.Open(path), gdal_memory_layer("level", ogr.OFTReal)
    gdal.ContourGenerateEx(dataset.GetRasterBand(1), lines, ["FIXED_LEVELS=0.5", "NODATA=-9"])
    under, over = (
        band.geometry() for band in run("isopleths", INPUT=path, BREAKS=[0.5]).features()
    )
    theirs = QgsGeometry.collectGeometry(
        [QgsGeometry.fromWkt(line.GetGeometryRef().ExportToWkt()) for line in lines]
    )
    ours = under.intersection(over)
    assert ours.length() == pytest.approx(theirs.length(), rel=1e-8)
    assert theirs.difference(ours.buffer(0.001, 2)).isEmpty()


@pytest.mark.parametrize("axes", [(800, 600, 600, -800), (1000, 0, 0, 1000)])
def test_a_rotated_or_south_up_raster_is_tiled_and_clipped(tmp_path, axes):
    values = np.random.default_rng(0).integers(0, 4, (20, 20))
    path = raster(tmp_path, values)
    gdal.Open(path, gdal.GA_Update).SetGeoTransform((X0, *axes[:2], Y0, *axes[2:]))
    assert_tiles(run("isopleths", INPUT=path, BREAKS="1 2"), 400)
    mask = memory_layer([square(8.2, 0.3, 3, 3)])
    assert_tiles(run("isopleths", INPUT=path, BREAKS="1 2", MASK=mask), 9)


def test_too_many_segments_are_refused_with_a_cell_size_that_works(tmp_path, monkeypatch):
    monkeypatch.setattr(isopleths, "MAX_SEGMENTS", 10_000)
    path = raster(tmp_path, np.random.default_rng(0).random((50, 50)))
    with pytest.raises(QgsProcessingException, match=r"3 times as wide.* 3,000 m.*MASK"):
        run("isopleths", INPUT=path)
    gdal.Warp(str(tmp_path / "coarse.tif"), path, xRes=3000, yRes=3000)
    assert run("isopleths", INPUT=tmp_path / "coarse.tif").features()


@pytest.mark.parametrize("kind", [gdal.GDT_Float32, gdal.GDT_Float64])
def test_a_value_on_a_break_lies_above_it_in_either_precision(tmp_path, kind):
    surface = raster(tmp_path, [[0.5, 0.5, 0.7, 0.7, 0.7, 0.7]] * 2, kind=kind)
    bands = run("isopleths", INPUT=surface, BREAKS="0.7")
    assert bands.column("area_km2") == pytest.approx([5, 7])
