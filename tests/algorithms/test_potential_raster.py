"""RASTER as the source of a potential."""

import numpy as np
import pytest
from osgeo import gdal, osr
from qgis.core import QgsProcessingException

from support.pixel_sums import EARTH, direct_sum, error, great_circle, people, samples, some_cells
from support.qgis_app import (
    METRIC,
    X0,
    Y0,
    Log,
    find_algorithm,
    in_background,
    memory_layer,
    new_context,
    run,
    square,
    write_raster,
)

TOWN = people((40, 48))
PLACED = X0, 250, 0, Y0 + 10_000, 0, -250
DEGREES, MOLLWEIDE = "EPSG:4326", "ESRI:54009"
TEMPORARY = "TEMPORARY_OUTPUT"


def stored(folder, values=TOWN, geotransform=PLACED, crs=METRIC, name="grid.tif", **options):
    path = write_raster(folder / name, values, 0, 0, 1, crs, **options)
    gdal.Open(path, gdal.GA_Update).SetGeoTransform(geotransform)
    return path


def potential(raster, **parameters):
    return run("potential", RASTER=raster, **{"SPANS": "2 km", "CELL_SIZE": 125, **parameters})


def notes(result):
    return "\n".join(result.log.notes)


def in_degrees(points, crs):
    source, target = osr.SpatialReference(), osr.SpatialReference()
    source.SetFromUserInput(crs)
    target.SetFromUserInput(DEGREES)
    for each in source, target:
        each.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    moved = osr.CoordinateTransformation(source, target).TransformPoints(points.tolist())
    return np.array(moved)[:, :2]


def same(first, second, tolerance=1e-9):
    first, second = first.raster(), second.raster()
    return first.grid == second.grid and np.allclose(
        first.bands, second.bands, tolerance, tolerance * np.nanmax(first.bands), equal_nan=True
    )


@pytest.mark.parametrize("measure", range(4))
def test_each_measure_is_the_direct_sum(tmp_path, measure):
    raster = potential(stored(tmp_path), MEASURE=measure, SPANS="1, 3 km", CELL_SIZE=50).raster()
    points, counts = samples(TOWN, PLACED, 5)
    areas = np.full(len(counts), 0.05**2)
    for band, span in zip(raster.bands, (1000, 3000)):
        places, found = some_cells(band, raster.grid, 30)
        near, land = (direct_sum(places, points, each, span) for each in (counts, areas))
        index = near / land * areas.sum() / counts.sum()
        assert error(found, [near / land, near, near / counts.sum(), index][measure]) < 1e-6


def test_with_nothing_else_chosen(tmp_path):
    result = run("potential", RASTER=stored(tmp_path))
    grid = result.raster().grid
    assert not result.warnings
    assert result["MINIMUM_SPAN"] == 250
    assert "a span of 250 m is chosen" in notes(result)
    assert "so it is read as counts per pixel" in notes(result)
    assert "NULL_AS_ZERO" in notes(result)
    assert f"is {np.nansum(TOWN):,.0f}." in notes(result)
    assert grid.bounds() == pytest.approx((X0, Y0, X0 + 12_000, Y0 + 10_000))
    assert 250 / grid.cell_size == pytest.approx(round(250 / grid.cell_size))


def test_the_default_span_of_fine_pixels_follows_the_extent_and_the_cells(tmp_path):
    path = stored(tmp_path, np.ones((400, 400)), (X0, 25, 0, Y0, 0, -25))
    for cell_size, span in (50, "200 m"), (500, "1.5 km"):
        result = potential(path, SPANS=None, CELL_SIZE=cell_size)
        assert f"a span of {span} is chosen" in notes(result)
        assert not result.warnings


def test_short_spans_are_warned_of(tmp_path):
    assert "below the minimum span of 250 m" in potential(stored(tmp_path), SPANS="200").warnings


def test_the_grid_covers_the_data_and_not_the_file(tmp_path):
    padded = np.pad(TOWN, 400, constant_values=np.nan)
    path = stored(tmp_path, padded, (X0 - 1e5, 250, 0, Y0 + 110_000, 0, -250), name="padded.tif")
    assert same(potential(path), potential(stored(tmp_path)))


@pytest.mark.parametrize("crs", [METRIC, "EPSG:3857"])
def test_our_surface_gives_one_potential_in_any_units(tmp_path, crs):
    zones = memory_layer([square(0, 0, 9, 9), square(9, 0, 4, 6)], n=[1000, 5000])
    results = []
    for units in range(4):
        surface = run("pycnophylactic", INPUT=zones, FIELD="n", CELL_SIZE=400, UNITS=units, CRS=crs)
        results.append(potential(surface["OUTPUT"], CELL_SIZE=200))
        assert "is 6,000." in notes(results[-1])
        assert "Assumption" not in notes(results[-1])
        assert same(results[0], results[-1])


def test_our_surface_after_resampling(tmp_path):
    zones = memory_layer([square(0, 0, 8, 8)], n=[6400])
    for units, is_warned in (0, False), (1, True):
        surface = run("pycnophylactic", INPUT=zones, FIELD="n", CELL_SIZE=400, UNITS=units)
        path = str(tmp_path / f"{units}.tif")
        gdal.Translate(path, surface["OUTPUT"], xRes=800, yRes=800)
        result = potential(path)
        assert ("has been resampled" in result.warnings) == is_warned
        assert is_warned or np.nanmax(result.raster().values) == pytest.approx(100)


@pytest.mark.parametrize("units", ["rate", "level", "neighbourhood_per_km2", "deviation_per_km2"])
def test_a_stored_rate_or_level_is_refused(tmp_path, units):
    path = stored(tmp_path)
    gdal.Open(path, gdal.GA_Update).SetMetadataItem("ISOPLETH_UNITS", units)
    with pytest.raises(QgsProcessingException, match=f"neither counts nor their density.*{units}"):
        potential(path)


@pytest.mark.parametrize(
    ("code", "declared", "listed"),
    [(-1, -1, ""), (-200, None, ""), (-99999, None, ""), (-3.4e38, None, ""), (-7, None, "-7")],
)
def test_codes_for_no_data(tmp_path, code, declared, listed):
    filled = np.nan_to_num(TOWN, nan=code)
    path = stored(tmp_path, filled, name="coded.tif", nodata=declared, kind=gdal.GDT_Float32)
    result = potential(path, MISSING_VALUES=listed)
    assert same(result, potential(stored(tmp_path)))
    assert ("treated as NoData" in result.warnings) == (not declared and not listed)


def test_no_data_as_uninhabited_land(tmp_path):
    zeros = stored(tmp_path, np.nan_to_num(TOWN), name="zeros.tif")
    assert same(potential(stored(tmp_path), NULL_AS_ZERO=True), potential(zeros))


def test_negative_counts_must_be_allowed(tmp_path):
    signed = np.where(TOWN == 3, -200, TOWN - 9)
    with pytest.raises(QgsProcessingException, match=r"holds -9, .*MISSING_VALUES.*ALLOW_NEGATIVE"):
        potential(stored(tmp_path, signed))
    options = {"ALLOW_NEGATIVE": True, "MISSING_VALUES": "!-200", "MEASURE": 1}
    raster = potential(stored(tmp_path, signed), **options).raster()
    places, found = some_cells(raster.values, raster.grid)
    assert error(found, direct_sum(places, *samples(signed, PLACED, 2), 2000)) < 1e-6


def test_scale_and_offset(tmp_path):
    packed = np.nan_to_num((TOWN - 100) * 2, nan=-32768)
    path = stored(tmp_path, packed, name="packed.tif", nodata=-32768, kind=gdal.GDT_Int16)
    dataset = gdal.Open(path, gdal.GA_Update)
    dataset.GetRasterBand(1).SetScale(0.5)
    dataset.GetRasterBand(1).SetOffset(100)
    del dataset
    assert same(potential(path), potential(stored(tmp_path)))


def test_the_first_of_several_bands_and_no_picture(tmp_path):
    first, other = stored(tmp_path), stored(tmp_path, TOWN * 2, name="other.tif")
    path = str(tmp_path / "stack.vrt")
    gdal.BuildVRT(path, [first, other, other], separate=True)
    result = potential(path)
    assert "has 3 bands, and only the first is read" in result.warnings
    assert same(result, potential(first))
    picture = str(tmp_path / "picture.tif")
    gdal.Translate(picture, path, outputType=gdal.GDT_Byte, creationOptions=["PHOTOMETRIC=RGB"])
    with pytest.raises(QgsProcessingException, match="is a colour .RGB. image"):
        potential(picture)


def test_the_codes_of_a_land_cover_are_noticed_with_no_palette(tmp_path):
    corine = np.random.default_rng(0).choice([111, 112, 211, 231, 311, 512], TOWN.shape)
    assert "looks like a categorical raster" in potential(stored(tmp_path, corine)).warnings
    assert "categorical raster" not in potential(stored(tmp_path, TOWN.round())).warnings


def test_a_name_that_suggests_a_density(tmp_path):
    assert "suggests a density" in potential(stored(tmp_path, name="pop_density_2020.tif")).warnings


def test_a_rotated_raster_and_one_with_no_crs(tmp_path):
    rotated = X0, 200, 150, Y0, 150, -200
    for crs in METRIC, None:
        result = potential(stored(tmp_path, geotransform=rotated, crs=crs), MEASURE=1)
        places, found = some_cells(result.raster().values, result.raster().grid)
        assert error(found, direct_sum(places, *samples(TOWN, rotated, 4), 2000)) < 1e-3
        assert ("has no CRS" in result.warnings) == (crs is None)


def fiji():
    counts = np.full((20, 1440), np.nan)
    counts[:, -12:], counts[:, :10] = people((20, 12)), people((20, 10))
    return counts


# The counts, their geotransform and CRS, the span, and the cell size.
ON_THE_GLOBE = {
    "Norway": (TOWN, (5, 0.1, 0, 64, 0, -0.1), DEGREES, 60e3, 4e3),
    "past 180": (TOWN, (177, 0.1, 0, -15, 0, -0.1), DEGREES, 60e3, 4e3),
    "at both ends": (fiji(), (-180, 0.25, 0, -15, 0, -0.25), DEGREES, 100e3, 5e3),
    "the world": (people((36, 72)), (-180, 5, 0, 90, 0, -5), DEGREES, 2e6, 1e5),
    "0 to 360": (people((36, 72)), (0, 5, 0, 90, 0, -5), DEGREES, 2e6, 1e5),
    "overhanging": (people((37, 72)), (-182.5, 5, 0, 92.5, 0, -5), DEGREES, 2e6, 1e5),
    "the Arctic": (people((10, 90)), (-180, 4, 0, 90, 0, -1), DEGREES, 300e3, 15e3),
    "sheared": (TOWN, (-4_482_000, 250, 0, -2_822_000, 0, -250), MOLLWEIDE, 2000, 125),
    "Mercator": (TOWN, (0, 1e4, 0, 9e6, 0, -1e4), "EPSG:3857", 40e3, 2e3),
}


@pytest.mark.parametrize("case", ON_THE_GLOBE)
def test_distances_and_totals_on_the_globe(tmp_path, case):
    counts, geotransform, crs, span, cell_size = ON_THE_GLOBE[case]
    path = stored(tmp_path, counts, geotransform, crs)
    result = potential(path, SPANS=span, CELL_SIZE=cell_size, MEASURE=1)
    raster = result.raster()
    assert f"is {np.nansum(counts):,.0f}." in notes(result)
    assert not result.warnings
    places, found = some_cells(raster.values, raster.grid)
    places = in_degrees(places, raster.dataset.GetProjection())
    points, values = samples(counts, geotransform, 4)
    points = points.clip([-999, -90], [999, 90]) if crs == DEGREES else in_degrees(points, crs)
    assert error(found, direct_sum(places, points, values, span, 0, great_circle)) < 0.01


@pytest.mark.parametrize("west", [-180, -180.01, 0])
@pytest.mark.parametrize("placement", ["", "CRS", "ALIGN_TO"])
def test_an_evenly_peopled_globe_has_one_density_everywhere(tmp_path, west, placement):
    bands = -np.diff(np.sin(np.radians(np.linspace(90, -90, 91))))
    counts = np.tile(bands[:, None] * np.radians(2) * (EARTH / 1000) ** 2, 180)
    path = stored(tmp_path, counts, (west, 2, 0, 90, 0, -2), DEGREES)
    options = {"CRS": {"CRS": MOLLWEIDE}, "ALIGN_TO": {"ALIGN_TO": path}}.get(placement, {})
    raster = potential(path, SPANS="1000 km", CELL_SIZE=2e5, **options).raster()
    assert raster.values[~np.isnan(raster.values)] == pytest.approx(1, rel=0.01)
    assert np.isnan(raster.values).mean() < (0.25 if placement == "CRS" else 0.02)


def test_a_count_off_the_globe_is_reported(tmp_path):
    counts = np.full((18, 36), np.nan)
    counts[5:12, 10:25], counts[0, 0] = 1, 70
    path = stored(tmp_path, counts, (-18e6, 1e6, 0, 9e6, 0, -1e6), MOLLWEIDE)
    for crs in None, "EPSG:6933":
        result = potential(path, SPANS="3000 km", CELL_SIZE=3e5, CRS=crs)
        assert "A count of 70 in" in result.warnings


def test_a_mask_only_clips(tmp_path):
    path = stored(tmp_path)
    whole = potential(path).raster().values
    clipped = potential(path, MASK=memory_layer([square(0, 0, 3, 10)])).raster().values
    assert np.array_equal(clipped[:, :24], whole[:, :24], equal_nan=True)
    assert np.isnan(clipped[:, 24:]).all()
    with pytest.raises(QgsProcessingException, match="does not overlap"):
        potential(path, MASK=memory_layer([square(90)]))
    with pytest.raises(QgsProcessingException, match="smaller than a cell"):
        potential(path, MASK=memory_layer([square(1, 1, 0.01, 0.01)]))


def test_vectors_climb_the_density_on_a_worker_thread(tmp_path):
    path = stored(tmp_path, np.tile(np.arange(48.0), (40, 1)))
    parameters = {"RASTER": path, "SPANS": "1 km", "CELL_SIZE": 250}
    (result,) = in_background(
        ("potential", {**parameters, "OUTPUT": TEMPORARY, "VECTORS": TEMPORARY})
    )
    assert min(result.column("grad_x", "VECTORS")) > 0


@pytest.mark.parametrize(
    ("given", "words"),
    [("", "no counts to map"), ("INPUT RASTER", "not both"), ("RASTER DENOMINATOR", "is a field")],
)
def test_one_source_is_asked_for_before_the_run_and_in_it(tmp_path, given, words):
    values = {
        "INPUT": memory_layer([square(0)], n=[1]),
        "RASTER": stored(tmp_path),
        "DENOMINATOR": "n",
    }
    parameters = {name: values[name] for name in given.split()} | {"OUTPUT": TEMPORARY}
    algorithm, context = find_algorithm("potential"), new_context()
    is_acceptable, complaint = algorithm.checkParameterValues(parameters, context)
    assert not is_acceptable
    assert words in complaint
    with pytest.raises(QgsProcessingException, match=words):
        algorithm.run(parameters, context, Log(), catchExceptions=False)


def test_a_field_is_ignored_aloud(tmp_path):
    assert "(FIELD) is ignored" in potential(stored(tmp_path), FIELD="n").warnings


def test_nothing_to_map(tmp_path):
    with pytest.raises(QgsProcessingException, match="Every pixel of .* is NoData"):
        potential(stored(tmp_path, TOWN * np.nan))
    assert np.nanmax(potential(stored(tmp_path, TOWN * 0)).raster().values) == 0
    with pytest.raises(QgsProcessingException, match="The total is 0"):
        potential(stored(tmp_path, TOWN * 0), MEASURE=2)


@pytest.mark.parametrize("percent", [10, 25, 60])
def test_cancel_leaves_nothing(tmp_path, percent):
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        potential(stored(tmp_path), log=Log(percent), OUTPUT=tmp_path / "out.tif")
    assert not (tmp_path / "out.tif").exists()
