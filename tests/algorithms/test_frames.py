"""The core on GeoDataFrames, which gives the numbers that the dialog does."""

import subprocess
import sys

import geopandas
import numpy as np
import pandas
import pytest
from osgeo import gdal, ogr
from shapely.geometry import GeometryCollection, LineString, Point, Polygon, box

from isopleth import core
from isopleth.core import Covariate, Grid, InputError, Zones, reaggregate
from support import OLINDA, ROOT
from support.jobs import TEMPORARY
from support.qgis_app import read_raster, run, write_raster

CRS = "EPSG:3035"


def frame(shapes, crs=CRS, **columns):
    return geopandas.GeoDataFrame(columns, geometry=list(shapes), crs=crs)


def read_frame(path):
    """Not by read_file or to_file, whose pyogrio would take GDAL's warnings from later tests."""
    source = ogr.Open(str(path))
    features = [feature.ExportToJson(as_object=True) for feature in source.GetLayer()]
    crs = source.GetLayer().GetSpatialRef().ExportToWkt()
    return geopandas.GeoDataFrame.from_features(features, crs=crs)


def write_frame(layer, path):
    text = layer.to_json(drop_id=True)
    gdal.VectorTranslate(str(path), text, dstSRS=layer.crs.to_wkt(), reproject=False)


def pair(**columns):
    return frame([box(0, 0, 100, 100), box(100, 0, 200, 100)], **columns)


STRIPS = frame([box(x, 0, x + 50, 100) for x in range(0, 200, 50)])


@pytest.fixture(scope="module")
def olinda(tmp_path_factory):
    """Neighbourhoods with a whole table, and buffers that overlap and leave gaps."""
    folder, random = tmp_path_factory.mktemp("olinda"), np.random.default_rng(0)
    sources = read_frame(OLINDA / "neighbourhoods.gpkg").to_crs(31985)
    sources = sources.assign(
        adults=random.binomial(sources["residents"], 0.7),
        income=random.uniform(500, 900, 32),
        doubt=random.uniform(50, 90, 32),
        party=random.choice(["red", "blue"], 32),
    )
    sectors = read_frame(OLINDA / "sectors.gpkg").to_crs(31985)
    targets = frame(sectors.centroid[::9].buffer(600), sources.crs)
    for name, layer in ("sources", sources), ("targets", targets), ("sectors", sectors):
        write_frame(layer, folder / f"{name}.gpkg")
    return folder, sources, targets, sectors


@pytest.mark.parametrize(("method", "weighing"), [(4, ""), (0, "raster"), (1, "layer"), (1, "")])
def test_a_whole_table_is_moved_as_the_dialog_moves_it(olinda, method, weighing):
    folder, sources, targets, sectors = olinda
    grid, ours, theirs = Grid.covering(Zones.from_frame(sources), 100), {}, {}
    if weighing == "raster":
        values = np.random.default_rng(1).random(grid.shape)
        path = write_raster(folder / "w.tif", values, grid.west, grid.north, 100, "EPSG:31985")
        ours, theirs = {"weights": read_raster(path).values}, {"WEIGHTS": path}
    elif weighing == "layer":
        ours = {"weight_layer": sectors, "weight_field": "residents"}
        theirs = {"WEIGHT_LAYER": folder / "sectors.gpkg", "WEIGHT_FIELD": "residents"}
    ours |= {"averages": ["income"], "average_weight": "adults", "margins": ["doubt"]}
    ours |= {"categories": "party", "whole_numbers": True, "intervals": True, "crosswalk": True}
    ours |= {"grid": grid, "warn": print}
    moved = reaggregate(sources, targets, ["residents", "adults"], method, **ours)
    theirs |= {"AVERAGE_FIELDS": ["income"], "AVERAGE_WEIGHT": "adults", "MARGIN_FIELDS": ["doubt"]}
    theirs |= {"CATEGORY_FIELDS": ["party"], "WHOLE_NUMBERS": True, "INTERVALS": True}
    theirs |= {"INPUT": folder / "sources.gpkg", "TARGET": folder / "targets.gpkg"}
    theirs |= {"FIELDS": ["residents", "adults"], "CROSSWALK": TEMPORARY}
    result = run("reaggregate", **theirs, METHOD=method, CELL_SIZE=100)
    finished = targets.assign(**moved.columns)
    assert list(finished.columns[1:]) == result.layer().fields().names()[1:]
    for name in moved.columns:
        assert finished[name].tolist() == pytest.approx(result.column(name), rel=1e-6), name
    assert moved.unallocated["residents"] == result["UNALLOCATED"] > 0
    assert moved.crosswalk["share"] == pytest.approx(result.column("share", "CROSSWALK"), abs=1e-8)


def test_rows_with_no_shape_or_no_value_are_accounted_for():
    shapes = [box(0, 0, 100, 100), None, box(100, 0, 200, 100), Polygon()]
    sources = frame(shapes, n=pandas.array([40, 7, None, 2], dtype="Int64")).set_axis(list("abcd"))
    targets = frame([None, box(0, 0, 50, 100), box(50, 0, 200, 100), box(900, 0, 901, 1)])
    with pytest.warns(UserWarning) as warned:
        moved = reaggregate(sources, targets.set_axis([9, 8, 7, 6]), ["n"], "area weighting")
    assert moved.columns["n"] == pytest.approx([np.nan, 20, 20, np.nan], nan_ok=True)
    assert moved.columns["covered"].tolist() == [0, 1, 1, 0]
    assert moved.unallocated == {"n": 9}
    assert [str(each.message) for each in warned] == [
        "Some sources have no polygon, so their counts lie in no target: rows 'b' and 'd'.",
        "\"n\" has no value in some sources: row 'c'. The result is therefore incomplete or NULL "
        "in the targets that overlap them: row 7.",
        "The sources cover less than 80% of some targets: rows 9 and 6. Nothing is counted in the "
        "rest of such a target, so check its field 'covered', or use sources that cover it.",
        'Of 49 in "n", a count of 9 lies in no target.',
    ]
    assert {each.filename for each in warned} == {__file__}


def test_a_buffer_in_metres_gives_the_dialogs_numbers_in_a_crs_in_feet(tmp_path):
    x, y, feet = 3_140_000, 1_690_000, "EPSG:2232"
    sources = frame([box(x, y, x + 1000, y + 1000)], feet, n=[1000], part=[250])
    targets = frame(
        [Point(x + 500, y + 500), LineString([(x + 200, y + 200), (x + 700, y + 200)])], feet
    )
    radius = 30 * 3937 / 1200
    moved = reaggregate(sources, targets, ["part"], 1, percent_of="n", buffer=30)
    areas = np.pi * radius**2 + np.array([0, 1000 * radius])
    assert moved.columns["part"] == pytest.approx(areas / 4000, rel=1e-3)
    paths = {"INPUT": tmp_path / "sources.gpkg", "TARGET": tmp_path / "targets.gpkg"}
    for layer, path in zip((sources, targets), paths.values()):
        write_frame(layer, path)
    result = run("reaggregate", **paths, FIELDS=["part"], METHOD=1, PERCENT_OF="n", BUFFER=30)
    for name, values in moved.columns.items():
        assert result.column(name) == pytest.approx(values, rel=1e-6)
    for distance in None, 0, -1, "30 m", np.nan:
        with pytest.raises(InputError, match="`buffer`"):
            reaggregate(sources, targets, ["n"], 1, buffer=distance)


def test_a_series_goes_by_its_index_and_a_year_names_a_column():
    sources = pair(n=[100, 0]).rename(columns={"n": 2020})
    for counts in [2020], 2020, {2020: sources[2020].sort_values()}:
        assert reaggregate(sources, STRIPS, counts, 1).columns["2020"].tolist() == [50, 50, 0, 0]
    with pytest.raises(InputError, match="different index"):
        reaggregate(sources, STRIPS, {"n": pandas.Series([1, 2], index=[5, 6])})


def test_a_collection_counts_its_overlaps_once():
    parts = GeometryCollection([box(0, 0, 150, 100), box(50, 0, 200, 100), Point(0, 0)])
    assert reaggregate(frame([parts], n=[8]), STRIPS, "n", 1).columns["n"].tolist() == [2] * 4


def test_mercator_and_mixed_weights_get_a_warning():
    with pytest.warns(UserWarning, match="does not preserve areas"):
        reaggregate(pair(n=[1, 2], crs=3857), STRIPS.set_crs(3857, allow_override=True), "n", 1)
    mixed = frame([Point(10, 10), box(140, 0, 180, 10)])
    with pytest.warns(UserWarning, match="mixes points"):
        reaggregate(pair(n=[1, 2]), STRIPS, "n", weight_layer=mixed)


def test_a_bow_tie_is_repaired_and_keeps_both_its_halves():
    tie = frame([Polygon([(0, 0), (200, 100), (200, 0), (0, 100)])], n=[80])
    with pytest.warns(UserWarning, match="repaired: row 0"):
        assert reaggregate(tie, STRIPS, "n", 1).columns["n"] == pytest.approx([30, 10, 10, 30])


def test_points_lines_and_polygons_serve_as_weights_in_one_layer():
    shapes = [Point(10, 10), LineString([(40, 5), (70, 5)]), box(140, 0, 180, 10)]
    layer = frame(shapes, homes=[1, 3, 5])
    moved = reaggregate(pair(n=[8, 4]), STRIPS, "n", weight_layer=layer, weight_field="homes")
    assert moved.columns["n"] == pytest.approx([4, 4, 1, 3])


@pytest.mark.parametrize("method", ["best estimate", "area weighting", "pycnophylactic"])
def test_covariates_steer_every_method(method):
    built = np.zeros((10, 20))
    built[:, [2, 17]] = 0.5
    options = {"grid": Grid(0, 100, 10, 10, 20), "covariates": [Covariate.footprints(built)]}
    moved = reaggregate(pair(n=[900, 900], m=[9, 9]), STRIPS, ["n", "m"], method, **options)
    assert moved.columns["n"][[0, 3]].min() > 800
    assert moved.columns["n"] == pytest.approx(100 * moved.columns["m"])


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"targets": STRIPS.to_crs(6933)}, "different CRSs"),
        ({"weight_layer": STRIPS.to_crs(6933)}, "different CRSs"),
        ({"sources": pair(n=[1, 2]).to_crs(4326), "targets": STRIPS.to_crs(4326)}, "in degrees"),
        ({"targets": STRIPS.translate(1e5)}, "does not overlap"),
        ({"targets": STRIPS.centroid}, "has no polygons"),
        ({"targets": STRIPS[:0]}, "has no polygons"),
        ({"targets": [1, 2]}, "must be a GeoDataFrame"),
        ({"counts": ["people"]}, 'no column "people".*n, geometry'),
        ({"counts": {"n": [1, 2, 3]}}, "each of 2 rows"),
        ({"counts": {"n": ["few", "many"]}}, "must be numbers"),
        ({"counts": {"n": [5, -666666666]}}, "negative.*row 1"),
        ({"counts": {"n": [5, -6]}, "allow_negative": True}, "cannot take negative"),
        ({"counts": {"n": [np.nan, np.nan]}}, "no value"),
        ({"counts": []}, "nothing to interpolate"),
        ({"method": "nearest"}, "choices are"),
        ({"weights": np.ones((2, 2))}, "Give the `grid`"),
        ({"grid": Grid(0, 100, 10, 10, 5)}, "does not cover"),
    ],
)
def test_bad_input_names_its_cause(options, cause):
    with pytest.raises(InputError, match=cause):
        reaggregate(**{"sources": pair(n=[1, 2]), "targets": STRIPS, "counts": ["n"], **options})


def test_totals_over_takes_a_frame_and_refuses_another_crs():
    zones = Zones.from_frame(pair(n=[100, 100]), "n")
    surface = core.pycnophylactic(zones, Grid.covering(zones, 10))
    assert surface.totals_over(STRIPS) == pytest.approx([50] * 4)
    elsewhere = STRIPS.to_crs(6933)
    unlabelled = Zones.from_wkb(elsewhere.geometry.to_wkb(), [0] * 4)
    for wrong in elsewhere, STRIPS.set_crs(6933, allow_override=True), unlabelled:
        with pytest.raises(InputError, match="CRS"):
            surface.totals_over(wrong)


@pytest.mark.parametrize(
    "call",
    [
        lambda layer, grid: Grid.covering(layer),
        lambda layer, grid: core.minimum_span(layer),
        lambda layer, grid: core.poisson_kriging(layer, grid, [9, 9]),
        lambda layer, grid: core.Potentials([layer], grid),
        core.pycnophylactic,
        core.dasymetric,
        core.cartogram_density,
        core.area_to_point_kriging,
        core.regularise,
    ],
)
def test_a_frame_in_place_of_zones_gets_the_cure(call):
    with pytest.raises(InputError, match=r"Zones\.from_frame"):
        call(pair(n=[1, 2]), Grid(0, 100, 10, 10, 20))


def test_a_risk_takes_the_first_releases_seven_arguments():
    assert core.Risk(*range(7)).diagnostics == 6


def test_the_core_does_not_import_geopandas():
    code = (
        "import sys, support; support.import_checkout(); import isopleth.core; print(*sys.modules)"
    )
    loaded = subprocess.check_output([sys.executable, "-c", code], cwd=ROOT / "tests", text=True)
    assert not {"geopandas", "pandas", "shapely"} & set(loaded.split())
