"""isopleth:dasymetric on grids that are never held whole, with its thresholds lowered."""

import re
import shutil
from types import SimpleNamespace

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsProcessingException

from isopleth.algorithms import isopleths
from isopleth.algorithms.shared.covariates import shape_sources
from isopleth.algorithms.shared.files import raster_output
from isopleth.algorithms.shared.rasters import raster_values
from isopleth.algorithms.shared.rasters.raster_reader import RasterReader
from isopleth.core.ancillary import shape_store
from isopleth.core.dasymetry import patches, tiling
from isopleth.core.gridding import tiles
from support.jobs import TEMPORARY
from support.qgis_app import X0, Y0, Log, memory_layer, run, square, write_raster
from support.towns import IS_TOWN, TOWNS, TRUTH, estimate, layers_of_kind, misplaced


@pytest.fixture(autouse=True)
def by_tiles(monkeypatch):
    monkeypatch.setattr(patches, "_CELLS_ON_LAND", 2500)
    monkeypatch.setattr(tiling, "_CELLS_KEPT", 0)
    monkeypatch.setattr(tiling, "TILE_SIDE", 40)


def more_layers(kind, folder, crs):
    if kind == "grid and buildings":
        people = TRUTH.reshape(12, 2, 12, 2).sum(axis=(1, 3))
        path = write_raster(folder / "people.tif", people, X0, Y0 + 24_000, 2000)
        return {"POPULATION_GRID": path, **layers_of_kind("buildings", folder, crs)}
    if kind == "weights and a lake":
        path = write_raster(folder / "weights.tif", TRUTH, X0, Y0 + 24_000, 1000)
        return {"WEIGHTS": path, "EXCLUDE": memory_layer([square(9.9, 9.7, 0.6, 0.6)])}
    return layers_of_kind(kind, folder, crs)


@pytest.mark.parametrize("crs", ["EPSG:3035", "EPSG:4326"])
@pytest.mark.parametrize(
    "kind",
    [
        *("classes", "signed", "zoning", "areas", "buildings", "roads", "points"),
        *("grid and buildings", "weights and a lake"),
    ],
)
def test_any_tiles_give_one_surface_that_finds_the_towns(kind, crs, tmp_path, monkeypatch):
    layers = more_layers(kind, tmp_path, crs)
    tiled = estimate(**layers, LEARNED=TEMPORARY)
    assert misplaced(tiled) < 12
    by_zone = tiled.raster().values.reshape(6, 16, 6, 16).sum(axis=(1, 3)) / 16
    assert by_zone == pytest.approx(TRUTH.reshape(6, 4, 6, 4).sum(axis=(1, 3)), rel=1e-12)
    monkeypatch.setattr(tiling, "TILE_SIDE", 1024)
    whole = estimate(**layers, LEARNED=TEMPORARY)
    for name in "OUTPUT", "LEARNED":
        assert tiled.raster(name).values == pytest.approx(whole.raster(name).values, rel=1e-5)


def test_a_raster_is_read_by_window(tmp_path, monkeypatch):
    cover = np.where(IS_TOWN, 11, 42).repeat(100, axis=0).repeat(100, axis=1)
    path = write_raster(tmp_path / "cover.tif", cover, X0, Y0 + 24_000, 10, kind=gdal.GDT_Byte)
    sizes, read = [], RasterReader.read

    def noted(self, rows, columns):
        sizes.append((rows.stop - rows.start) * (columns.stop - columns.start))
        return read(self, rows, columns)

    monkeypatch.setattr(RasterReader, "read", noted)
    assert misplaced(estimate(LAND_COVER=path)) < 8
    assert max(sizes) < cover.size / 3


@pytest.mark.parametrize("kind", ["buildings", "zoning", "roads"])
def test_shapes_in_batches_on_disk_give_the_same(kind, tmp_path, monkeypatch):
    layers = layers_of_kind(kind, tmp_path, "EPSG:3035")
    expected = estimate(**layers).raster().values
    monkeypatch.setattr(shape_sources, "_FEATURES_AT_A_TIME", 70)
    monkeypatch.setattr(shape_sources, "_BYTES_IN_MEMORY", 1)
    for name, small in (
        ("_SHAPES_IN_RECORD", 9),
        ("_BYTES_IN_BATCH", 20_000),
    ):
        monkeypatch.setattr(shape_store, name, small)
    assert estimate(**layers).raster().values == pytest.approx(expected, rel=1e-4)


def test_a_large_output_has_overviews_that_are_means_of_its_cells(tmp_path, monkeypatch):
    monkeypatch.setattr(raster_output, "_CELLS_DRAWN_AT_ONCE", 10_000)
    apart = memory_layer([square(0, 0, 7, 5), square(17.05, 15, 7.3, 9.3)], n=[500, 9000])
    result = run("dasymetric", INPUT=apart, FIELD="n", CELL_SIZE=100, OUTPUT=tmp_path / "out.tif")
    raster = result.raster()
    band = raster.dataset.GetRasterBand(1)
    assert band.GetBlockSize() == [256, 256]
    assert raster.dataset.GetMetadataItem("COMPRESSION", "IMAGE_STRUCTURE") == "DEFLATE"
    assert band.GetOverviewCount() >= 3
    assert not list(tmp_path.glob("*.ovr"))
    for level in range(band.GetOverviewCount()):
        found, side = band.GetOverview(level).ReadAsArray(), 2 << level
        padding = [(0, -count % side) for count in raster.values.shape]
        cells = np.ma.masked_invalid(np.pad(raster.values, padding, constant_values=np.nan))
        means = cells.reshape(len(found), side, -1, side).mean(axis=(1, 3))
        assert found == pytest.approx(means.filled(band.GetNoDataValue()), rel=1e-5)


def cell_size_of(result):
    return result.raster().grid.cell_size


def houses():
    return memory_layer([square(x + 0.5, y + 0.5, 0.01, 0.01) for x, y in TOWNS])


def test_the_default_cell_follows_the_layers_and_the_small_zones(tmp_path, monkeypatch):
    monkeypatch.setattr(tiling, "TILE_SIDE", 512)
    usual = cell_size_of(estimate(CELL_SIZE=None))
    with_houses = estimate(CELL_SIZE=None, BUILDINGS=houses())
    assert cell_size_of(with_houses) == 30 < usual
    assert "default cells" not in with_houses.warnings
    cover = write_raster(tmp_path / "cover.tif", np.eye(1200), X0, Y0 + 24_000, 20)
    assert cell_size_of(estimate(CELL_SIZE=None, LAND_COVER=cover)) == 20
    shapes = [square(0, 0, 40, 40), *(square(40, y / 20, 0.05, 0.05) for y in range(20))]
    blocks = run("dasymetric", INPUT=memory_layer(shapes, n=[9] * 21), FIELD="n")
    assert cell_size_of(blocks) <= 40
    assert "smaller or thinner" not in blocks.warnings


def test_a_default_cell_that_wastes_a_layer_is_warned_of_with_the_size_to_set(monkeypatch):
    monkeypatch.setattr(tiles, "_CELLS_IN_A_MINUTE", 10_000)
    wide = memory_layer([square(0, 0, 24, 24), square(24, 0, 100, 100)], n=[5000, 100])
    result = run("dasymetric", INPUT=wide, FIELD="n", BUILDINGS=houses())
    assert cell_size_of(result) > 100
    assert re.search(r"BUILDINGS.*CELL_SIZE. to 30 m", result.warnings)


def refusal(folder, name="out.tif", **options):
    log = Log()
    with pytest.raises(QgsProcessingException) as raised:
        estimate(log=log, BUILDINGS=houses(), OUTPUT=folder / name, **options)
    assert max(log.percents) <= 4
    assert not list(folder.iterdir())
    return str(raised.value)


def test_too_many_cells_are_refused_at_once_with_a_size_that_fits(tmp_path):
    message = refusal(tmp_path, CELL_SIZE=0.5)
    assert "limit is 2000 million" in message
    assert 24_000**2 / float(re.search(r"of ([\d.]+) m would fit", message)[1]) ** 2 < 2e9
    assert "must be a GeoTIFF" in refusal(tmp_path, "out.img", CELL_SIZE=3)


def test_more_than_the_disk_holds_is_refused_at_once(tmp_path, monkeypatch):
    monkeypatch.setattr(shutil, "disk_usage", lambda _: SimpleNamespace(free=1e9))
    message = refusal(tmp_path, CELL_SIZE=1)
    assert "about 4.61 GB, and the disk has 1 GB free" in message
    assert "2.2 times as large" in message


@pytest.mark.parametrize("percent", [10, 40, 70, 85, 97])
def test_cancel_leaves_the_old_file_and_nothing_else(percent, tmp_path, monkeypatch):
    monkeypatch.setattr(raster_output, "_CELLS_DRAWN_AT_ONCE", 1000)
    path, log = tmp_path / "out.tif", Log(cancel_at=percent)
    estimate(OUTPUT=path)
    before = {each: each.read_bytes() for each in tmp_path.iterdir()}
    with pytest.raises(QgsProcessingException, match="ancel"):
        estimate(log=log, BUILDINGS=houses(), OUTPUT=path, LEARNED=tmp_path / "weights.tif")
    assert {each: each.read_bytes() for each in tmp_path.iterdir()} == before


def test_a_layer_that_fails_in_a_late_tile_leaves_nothing(tmp_path, monkeypatch):
    layers, folder = layers_of_kind("classes", tmp_path, "EPSG:3035"), tmp_path / "outputs"
    folder.mkdir()
    read = RasterReader.read

    def failing(self, rows, columns):
        if any(folder.rglob("*.tif")) and rows.start > 0:
            raise QgsProcessingException("The drive is gone.")
        return read(self, rows, columns)

    monkeypatch.setattr(RasterReader, "read", failing)
    with pytest.raises(QgsProcessingException, match="drive is gone"):
        estimate(**layers, OUTPUT=folder / "out.tif")
    assert not list(folder.iterdir())


def test_isopleths_say_what_to_do_with_a_large_or_detailed_surface(tmp_path, monkeypatch):
    surface = estimate(BUILDINGS=houses())["OUTPUT"]
    town = memory_layer([square(8, 8, 6, 6)])
    monkeypatch.setattr(isopleths, "_SEGMENTS_IN_A_MINUTE", 2000)
    whole, part = (run("isopleths", INPUT=surface, MASK=mask) for mask in (None, town))
    assert "To be quicker" in whole.warnings
    assert not part.warnings
    clipped = run("native:clip", INPUT=whole.layer(), OVERLAY=town)
    areas = [each.geometry().area() / 1e6 for each in clipped.features()]
    assert part.column("area_km2") == pytest.approx(areas)
    monkeypatch.setattr(raster_values, "MAX_CELLS", 2000)
    with pytest.raises(QgsProcessingException, match=r"3 times as wide.*MASK"):
        run("isopleths", INPUT=surface)
    assert sum(run("isopleths", INPUT=surface, MASK=town).column("area_km2")) == pytest.approx(36)


def test_the_default_cell_fits_the_format(tmp_path, monkeypatch):
    monkeypatch.setattr(raster_output, "MAX_CELLS", 500_000)
    monkeypatch.setattr(tiling, "TILE_SIDE", 512)
    result = estimate(CELL_SIZE=None, BUILDINGS=houses(), OUTPUT=tmp_path / "out.img")
    assert 100_000 < result.raster().grid.size < 500_000
