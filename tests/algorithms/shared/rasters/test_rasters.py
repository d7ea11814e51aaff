"""Rasters as people have them, through every parameter that takes one."""

import numpy as np
import pytest
from osgeo import gdal, osr
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsProject,
    QgsRasterLayer,
    QgsRasterRange,
)

from isopleth.core.gridding import pixels
from support.qgis_app import METRIC, X0, Y0, memory_layer, run, square, write_raster
from support.shapes import box, polygon_wkt

SIDE = 48
LOWEST_SINGLE = float(np.finfo(np.float32).min)


def town(seed):
    """Whole weights on 48 by 48 pixels of 250 m, with NaN over a lake and here and there."""
    random = np.random.default_rng(seed)
    values = random.integers(1, 60, (SIDE, SIDE)).astype(float)
    values[random.random(values.shape) < 0.03] = np.nan
    values[10:25, 20:37] = np.nan
    return values


def stored(path, values, code, kind=gdal.GDT_Float32, nodata=None):
    filled = np.where(np.isnan(values), code, values)
    return write_raster(path, filled, X0, Y0 + 12_000, 250, nodata=nodata, kind=kind)


def with_pyramids(path, values):
    source = stored(path, values, 255, gdal.GDT_Byte, 255)
    # Pyramids that hold only zeros, so that any use of them shows.
    dataset = gdal.Open(source, gdal.GA_Update)
    dataset.BuildOverviews("NONE", [2, 4])
    return source


def with_mask(path, values):
    dataset = gdal.Open(stored(path, values, 7), gdal.GA_Update)
    dataset.CreateMaskBand(gdal.GMF_PER_DATASET)
    mask = np.where(np.isnan(values), 0, 255).astype(np.uint8)
    dataset.GetRasterBand(1).GetMaskBand().WriteRaster(0, 0, SIDE, SIDE, mask.tobytes())
    return str(path)


def with_alpha(path, values):
    source = stored(path.with_suffix(".tiff"), values, -1, nodata=-1)
    gdal.Warp(str(path), source, dstAlpha=True, dstNodata="None")
    return str(path)


def typed_in(path, values):
    layer = QgsRasterLayer(stored(path, values, LOWEST_SINGLE))
    layer.dataProvider().setUserNoDataValue(1, [QgsRasterRange(-3.4028235e38, -3.4028235e38)])
    return layer


def unticked(path, values):
    layer = QgsRasterLayer(stored(path, values, np.nan, nodata=5))
    layer.dataProvider().setUseSourceNoDataValue(1, False)
    return layer


def with_open_option(path, values):
    """Its own georeferencing is wrong, and the option has the world file's taken instead."""
    write_raster(path, values, 0, 0, 1)
    path.with_suffix(".tfw").write_text(f"250\n0\n0\n-250\n{X0 + 125}\n{Y0 + 11_875}\n")
    return QgsRasterLayer(f"{path}|option:GEOREF_SOURCES=WORLDFILE,INTERNAL")


def by_control_points(path, values):
    dataset = gdal.GetDriverByName("GTiff").Create(str(path), SIDE, SIDE, 1, gdal.GDT_Float64)
    dataset.WriteRaster(0, 0, SIDE, SIDE, values.tobytes())
    corners = [(column, row) for column in (0, SIDE) for row in (0, SIDE)]
    points = [gdal.GCP(X0 + 250 * c, Y0 + 12_000 - 250 * r, 0, c, r) for c, r in corners]
    dataset.SetGCPs(points, QgsCoordinateReferenceSystem(METRIC).toWkt())
    return str(path)


def south_up(path, values):
    return write_raster(path, values[::-1], X0, Y0, 250, height=-250)


# How each is made, and the code that the warning must name, if there is to be one.
ENCODINGS = {
    "pyramids": (with_pyramids, ""),
    "declared": (lambda path, v: stored(path, v, -3.4e38, nodata=-3.4e38), ""),
    "mask": (with_mask, ""),
    "alpha": (with_alpha, ""),
    "typed in": (typed_in, ""),
    "unticked": (unticked, ""),
    "open option": (with_open_option, ""),
    "control points": (by_control_points, ""),
    "south up": (south_up, ""),
    "3.4e38": (lambda path, v: stored(path, v, 3.4e38), "e+38"),
    "netCDF's fill": (lambda path, v: stored(path, v, 9.96921e36), "e+36"),
    "-9999": (lambda path, v: stored(path, v, -9999), "-9999"),
    "-32768": (lambda path, v: stored(path, v, -32768, gdal.GDT_Int16), "-32768"),
    "65535": (lambda path, v: stored(path, v, 65535, gdal.GDT_UInt16), "65535"),
    "255": (lambda path, v: stored(path, v, 255, gdal.GDT_Byte), "255"),
}


def two_zones():
    return memory_layer([square(0, 0, 5, 12), square(5, 0, 7, 12)], n=[900, 300])


def moved_counts(raster):
    targets = memory_layer([square(x, 1.1, 3, 7) for x in (0.3, 3.3, 6.3)])
    result = run(
        "reaggregate",
        INPUT=two_zones(),
        FIELDS=["n"],
        TARGET=targets,
        WEIGHTS=raster,
        CELL_SIZE=1000,
    )
    return result.column("n"), result.warnings


def surface(raster):
    result = run("pycnophylactic", INPUT=two_zones(), FIELD="n", WEIGHTS=raster, ALIGN_TO=raster)
    return result.raster().values, result.warnings


def dots_in_the_lake(raster):
    result = run("dotmap", INPUT=two_zones(), FIELDS=["n"], DOT_VALUE=1, SURFACE=raster)
    x, y = np.transpose([tuple(dot.geometry().asPoint()) for dot in result.features()])
    in_lake = (np.abs(x - X0 - 7125) < 2125) & (np.abs(y - Y0 - 7625) < 1875)
    return [in_lake.sum(), len(x)], result.warnings


def bands(raster):
    result = run("isopleths", INPUT=raster, BREAKS="20.5, 40.5")
    west = result.layer().extent().xMinimum()
    return [*result.column("area_km2"), west - X0 + 1], result.warnings


def classes(raster):
    result = run("shapeneighbourhoods", INPUT=raster)
    return np.bincount(
        np.nan_to_num(result.raster().values, nan=5).astype(int).ravel()
    ), result.warnings


@pytest.mark.parametrize("use", [moved_counts, surface, dots_in_the_lake, bands, classes])
def test_no_encoding_of_a_raster_changes_the_result(use, tmp_path):
    values = town(0)
    expected, _ = use(stored(tmp_path / "plain.tif", values, np.nan, gdal.GDT_Float64))
    for number, (name, (make, code)) in enumerate(ENCODINGS.items()):
        if (name, use) == ("south up", bands):
            # A saddle can be contoured two ways, and GDAL's choice follows the order of the rows.
            continue
        found, warnings = use(make(tmp_path / f"{number}.tif", values))
        assert np.asarray(found) == pytest.approx(np.asarray(expected), rel=1e-6, nan_ok=True), name
        assert ("NoData" in warnings) == bool(code), name
        assert not code or code in warnings, name


@pytest.mark.parametrize(("values", "kind"), [([0, 255], 1), ([255, 200], 1), ([-9999, -9000], 3)])
def test_a_value_that_does_not_stand_apart_is_data(values, kind, tmp_path):
    path = write_raster(tmp_path / "a.tif", [values], X0, Y0, 1000, kind=kind)
    assert sum(run("isopleths", INPUT=path).column("area_km2")) == pytest.approx(2)


@pytest.mark.parametrize("method", range(4))
@pytest.mark.parametrize("cell_size", [2500, 7000])
def test_nobody_is_moved_into_a_river_at_any_cell_size(method, cell_size, tmp_path):
    land = np.ones((400, 400))
    land[:, 133:137] = 0
    river = write_raster(tmp_path / "river.tif", land, X0, Y0 + 12_000, 30)
    targets = memory_layer([square(3.99, 0, 0.12, 12), square(0, 0, 3.99, 12)])
    options = {"FIELDS": ["n"], "METHOD": method, "CELL_SIZE": cell_size, "WEIGHTS": river}
    whole = memory_layer([square(0, 0, 12, 12)], n=[1e6])
    in_river, west = run("reaggregate", INPUT=whole, TARGET=targets, **options).column("n")
    assert in_river == 0
    assert west == pytest.approx(1e6 * 133 / 396, rel=1e-3)


@pytest.mark.parametrize("seed", range(3))
def test_pieces_weigh_their_own_pixels_across_tiles(seed, tmp_path, monkeypatch):
    monkeypatch.setattr(pixels, "_TILE_ROWS", 13)
    monkeypatch.setattr(pixels, "_TILE_COLUMNS", 17)
    weights, random = np.nan_to_num(town(seed)), np.random.default_rng(seed)
    corners = np.sort(random.integers(0, 2 * SIDE + 1, (8, 2, 2)), axis=2) + np.array([0, 1])
    targets = [
        square(x0 / 8, 12 - y1 / 8, (x1 - x0) / 8, (y1 - y0) / 8) for (x0, x1), (y0, y1) in corners
    ]
    halves = np.kron(weights, np.ones((2, 2)))
    expected = [halves[y0:y1, x0:x1].sum() / halves.sum() for (x0, x1), (y0, y1) in corners]
    options = {"FIELDS": ["n"], "METHOD": 1, "WEIGHTS": stored(tmp_path / "w.tif", weights, 0)}
    whole = memory_layer([square(0, 0, 12, 12)], n=[1])
    result = run(
        "reaggregate", INPUT=whole, TARGET=memory_layer(targets), CELL_SIZE=1700, **options
    )
    assert result.column("n") == pytest.approx(expected, abs=1e-9)


@pytest.mark.parametrize("crs", [METRIC, "EPSG:4326"])
def test_dots_keep_to_pixels_far_finer_than_their_grid(crs, tmp_path, monkeypatch):
    monkeypatch.setattr(pixels, "_TILE_ROWS", 100)
    stripes = np.tile([3.0, 0, 1, 0], (300, 75))
    path = write_raster(tmp_path / "stripes.tif", stripes, X0, Y0 + 600, 2)
    wide = memory_layer(
        [square(-0.1, -0.1, 0.8, 0.8), square(90, 90, 30, 30)], a=[3000, 0], b=[1000, 0]
    )
    layer = run("native:reprojectlayer", INPUT=wide, TARGET_CRS=crs).layer()
    result = run("dotmap", INPUT=layer, FIELDS=["a", "b"], DOT_VALUE=1, SURFACE=path)
    dots = run("native:reprojectlayer", INPUT=result.layer(), TARGET_CRS=METRIC)
    x, y = np.transpose([tuple(dot.geometry().asPoint()) for dot in dots.features()])
    by_stripe = np.bincount(((x - X0) // 2 % 4).astype(int), minlength=4)
    assert by_stripe[[1, 3]].sum() <= (crs != METRIC) * 2
    assert by_stripe[0] == pytest.approx(3000, abs=120)
    assert np.bincount(((y - Y0) // 200).astype(int)) == pytest.approx([4000 / 3] * 3, abs=130)
    assert np.mean(y[np.array(dots.column("category")) == "b"] - Y0) == pytest.approx(300, abs=25)


@pytest.mark.parametrize(
    ("pixel", "size", "warns"), [(15, 15, False), (2, 10, True), (70, 35, False)]
)
def test_a_default_grid_follows_the_weights_or_says_that_it_cannot(pixel, size, warns, tmp_path):
    path = write_raster(
        tmp_path / "w.tif",
        np.ones((12_100 // pixel,) * 2, np.uint8),
        X0 - 7,
        Y0 + 12_003,
        pixel,
        kind=1,
    )
    result = run("pycnophylactic", INPUT=two_zones(), FIELD="n", WEIGHTS=path, TOLERANCE=0.5)
    grid = result.raster().grid
    assert grid.cell_size == pytest.approx(size)
    assert (grid.west - X0 + 7) / size == pytest.approx(round((grid.west - X0 + 7) / size))
    assert ("too coarse for the detail" in result.warnings) == warns


def test_land_cover_given_as_weights_gets_a_warning(tmp_path):
    for name, codes, warns in ("cover", [[11, 51]], True), ("mask", [[0, 1]], False):
        path = write_raster(
            tmp_path / f"{name}.tif", codes, X0, Y0 + 12_000, 6000, height=12_000, kind=1
        )
        dataset, palette = gdal.Open(path, gdal.GA_Update), gdal.ColorTable()
        palette.SetColorEntry(51, (0, 0, 255))
        dataset.GetRasterBand(1).SetColorTable(palette)
        del dataset
        assert ("map of classes" in moved_counts(path)[1]) == warns


def test_only_the_window_of_a_vast_raster_is_read(tmp_path):
    """Ten billion pixels, of which all but a patch come from a file that is not there."""
    patch = write_raster(tmp_path / "patch.tif", np.tile([1.0, 0], (1400, 700)), 0, 0, 1, kind=1)
    sources = "".join(
        f"<SimpleSource><SourceFilename>{name}</SourceFilename><SourceBand>1</SourceBand>"
        f'<SrcRect xOff="0" yOff="0" xSize="1400" ySize="1400"/>'
        f'<DstRect xOff="{at}" yOff="{at}" xSize="1400" ySize="1400"/></SimpleSource>'
        for name, at in [(patch, 50_000), (tmp_path / "absent.tif", 52_000)]
    )
    (tmp_path / "vast.vrt").write_text(
        f'<VRTDataset rasterXSize="100000" rasterYSize="100000"><SRS>{METRIC}</SRS>'
        f"<GeoTransform>{X0 - 501_000}, 10, 0, {Y0 + 513_000}, 0, -10</GeoTransform>"
        f'<VRTRasterBand dataType="Byte" band="1">{sources}</VRTRasterBand></VRTDataset>'
    )
    options = QgsRasterLayer.LayerOptions(loadDefaultStyle=False)
    vast = QgsRasterLayer(str(tmp_path / "vast.vrt"), "vast", "gdal", options)
    strips = memory_layer([square(0, 0, 0.01, 12), square(0.01, 0, 0.01, 12)])
    result = run(
        "reaggregate", INPUT=two_zones(), FIELDS=["n"], TARGET=strips, METHOD=1, WEIGHTS=vast
    )
    assert result.column("n") == pytest.approx([900 / 250, 0])
    clipped = run(
        "isopleths", INPUT=vast, BREAKS="0.5", MASK=memory_layer([square(1, 1, 0.2, 0.2)])
    )
    assert clipped.column("area_km2") == pytest.approx([0.02, 0.02])


@pytest.mark.parametrize("shift", [0, 0.002])
def test_weights_take_the_datum_transformation_that_the_project_chose(shift, tmp_path):
    source, target = map(QgsCoordinateReferenceSystem, ("EPSG:4230", "EPSG:4326"))
    chosen = QgsCoordinateTransformContext()
    chosen.addCoordinateOperation(
        source, target, f"+proj=pipeline +step +proj=affine +xoff={shift}"
    )
    QgsProject.instance().setTransformContext(chosen)
    east_only = np.repeat([[0.0] * 30 + [1.0] * 30], 60, axis=0)
    path = write_raster(tmp_path / "w.tif", east_only, 9.97 + shift, 50.03, 0.001, "EPSG:4326")
    halves = [polygon_wkt([box(x, 49.98, x + 0.02, 50.02)]) for x in (9.98, 10)]
    zone = memory_layer([polygon_wkt([box(9.98, 49.98, 10.02, 50.02)])], "EPSG:4230", n=[1000])
    options = {"FIELDS": ["n"], "TARGET": memory_layer(halves, "EPSG:4230"), "METHOD": 1}
    result = run("reaggregate", INPUT=zone, WEIGHTS=path, CELL_SIZE=200, **options)
    assert result.column("n") == pytest.approx([0, 1000], abs=0.01)


def test_weights_on_a_rim_of_the_world_reach_every_zone(tmp_path):
    """Mollweide's corners lie off the globe."""
    reference = osr.SpatialReference()
    reference.ImportFromProj4("+proj=moll +datum=WGS84")
    y, x = np.mgrid[9.05e6:-9.1e6:-1e5, -18.05e6:18.1e6:1e5]
    on_globe = (x / 18.04e6) ** 2 + (y / 9.02e6) ** 2 < 1
    path = write_raster(tmp_path / "w.tif", on_globe, -18.1e6, 9.1e6, 1e5, reference.ExportToWkt())
    shapes = [polygon_wkt([box(west, -40, west + 60, 40)]) for west in range(-180, 180, 60)]
    layer = memory_layer(shapes, "EPSG:4326", n=[1000] * 6)
    values = (
        run("pycnophylactic", INPUT=layer, FIELD="n", WEIGHTS=path, CELL_SIZE=400_000)
        .raster()
        .values
    )
    assert np.nanmin(values) > 0.9 * np.nanmax(values)


def people_in_the_east(weights):
    source, east = memory_layer([square(0, 0, 12, 12)], n=[1200]), square(6, 0, 6, 12)
    return run(
        "reaggregate", INPUT=source, FIELDS=["n"], TARGET=memory_layer([east]), WEIGHTS=weights
    )


@pytest.mark.parametrize(
    ("west", "code", "kind"),
    [(30, 255, gdal.GDT_Byte), (1, 9999, gdal.GDT_Int16), (1, 65535, gdal.GDT_Float32)],
)
def test_a_code_is_found_beside_one_of_its_family(tmp_path, west, code, kind):
    values = np.where(np.arange(SIDE) < SIDE / 2, west, code) * np.ones((SIDE, 1))
    values[0, -1] = code - 1
    result = people_in_the_east(stored(tmp_path / "w.tif", values, 0, kind))
    assert result.column("n") == [0]
    assert "treated as NoData" in result.warnings


def test_an_attribute_table_marks_a_map_of_classes(tmp_path):
    path = stored(tmp_path / "w.tif", np.full((SIDE, SIDE), 11.0), 0, gdal.GDT_Byte)
    table = gdal.RasterAttributeTable()
    table.CreateColumn("Class", gdal.GFT_String, gdal.GFU_Name)
    table.SetValueAsString(0, 0, "Water")
    dataset = gdal.Open(path, gdal.GA_Update)
    dataset.GetRasterBand(1).SetDefaultRAT(table)
    del dataset
    assert "map of classes" in people_in_the_east(path).warnings
