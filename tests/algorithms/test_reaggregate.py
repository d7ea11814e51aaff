"""isopleth:reaggregate"""

import numpy as np
import pytest
from qgis.core import QgsProcessingException, QgsVectorLayer

from isopleth.core import Method
from support import SAMPLE
from support.oracle import smooth_field
from support.qgis_app import X0, Y0, Log, memory_layer, placed, run, square, write_raster
from support.shapes import box, geos_polygon, polygon_wkt, rough_zoning, voronoi

pytestmark = pytest.mark.nulls

EVERY_METHOD = pytest.mark.parametrize("method", range(len(Method)))
AREA = 1


def move(sources, targets, method=AREA, **options):
    targets = memory_layer(targets) if isinstance(targets, list) else targets
    options = {"FIELDS": ["n"], "METHOD": method, **options}
    return run("reaggregate", INPUT=sources, TARGET=targets, **options)


def pair(**columns):
    return memory_layer([square(0, 0, 10, 10), square(10, 0, 10, 10)], **columns)


@EVERY_METHOD
@pytest.mark.parametrize("cell_size", [5000, 200_000])
def test_source_onto_itself_is_the_identity(method, cell_size):
    result = move(SAMPLE, SAMPLE, method, FIELDS=["BIR74", "SID74"], CELL_SIZE=cell_size)
    assert result.column("BIR74_2") == pytest.approx(result.column("BIR74"), rel=1e-9)
    assert result.column("SID74_2") == pytest.approx(result.column("SID74"), rel=1e-9)
    assert set(result.column("covered")) == {1}
    assert (result["TOTAL_IN"], result["UNALLOCATED"]) == (329_962, 0)


@EVERY_METHOD
def test_a_partition_cut_in_degrees_receives_every_county_in_full(method):
    mesh = run(
        "native:creategrid",
        TYPE=2,
        EXTENT="-85,-75,33,37",
        HSPACING=0.3,
        VSPACING=0.3,
        CRS="EPSG:4267",
    )
    parts = run("native:intersection", INPUT=SAMPLE, OVERLAY=mesh.layer())
    result = move(SAMPLE, parts.layer(), method, FIELDS=["BIR74"], CELL_SIZE=7000)
    _, county = np.unique(result.column("FIPS"), return_inverse=True)
    received = np.bincount(county, result.column("BIR74_2"))[county]
    assert received == pytest.approx(result.column("BIR74"), rel=1e-9)
    assert result["TOTAL_OUT"] == pytest.approx(329_962, rel=1e-9)
    assert [
        each for each in result.log.warnings if "most of some populated zones" not in each
    ] == []


@pytest.mark.parametrize("seed", range(4))
def test_random_zonings_match_a_brute_force_overlay(seed):
    polygons, counts = rough_zoning(seed)
    others = voronoi(np.random.default_rng(seed + 9).uniform(0, 100, (30, 2)), 100)[:25]
    sources = memory_layer([placed(*rings) for rings in polygons], n=counts)
    shares = np.array(
        [
            [s.intersection(geos_polygon(t)).area / s.area for s in map(geos_polygon, polygons)]
            for t in others
        ]
    )
    targets = [placed(*rings) for rings in others]
    result = move(sources, targets)
    assert [n or 0 for n in result.column("n")] == pytest.approx(
        shares @ counts, rel=1e-7, abs=1e-7
    )
    assert result["UNALLOCATED"] == pytest.approx((1 - shares.sum(axis=0)) @ counts, rel=1e-7)
    smooth = move(sources, targets, 0, CELL_SIZE=[900, 4000, 30_000, 500_000][seed])
    assert min(n or 0 for n in smooth.column("n")) >= 0
    assert smooth["TOTAL_OUT"] + smooth["UNALLOCATED"] == pytest.approx(counts.sum(), rel=1e-9)


@pytest.mark.parametrize("counts", [(900, 100), (900, -100), (900, 0)])
def test_a_target_gets_the_surfaces_exact_integral(counts):
    signed = min(counts) < 0
    surface = smooth_field(np.repeat([[0] * 10 + [1] * 10], 10, axis=0), counts, signed=signed)
    targets = [square(8.5, 0, 3.25, 10), square(3.1, 3.1, 0.2, 0.2)]
    result = move(pair(n=counts), targets, 0, CELL_SIZE=1000, ALLOW_NEGATIVE=signed)
    strip = surface[:, 8:12].sum(axis=0) @ [0.5, 1, 1, 0.75]
    assert result.column("n") == pytest.approx([strip, surface[6, 3] * 0.04], rel=1e-5)


def test_a_target_on_the_shore_is_not_starved_by_the_grid():
    source = memory_layer([square(0, 0, 3.3, 1)], n=[33])
    assert move(source, [square(3.1, 0, 0.2, 1)], 0, CELL_SIZE=1000).column("n") == pytest.approx(
        [2]
    )


def test_overlapping_targets_are_each_counted_in_full():
    # Twice the middle half: the areas add up to the source's, though half of it is bare.
    result = move(memory_layer([square(0, 0, 4)], n=[100]), [square(1, 0, 2), square(1, 0, 2)])
    assert result.column("n") == pytest.approx([50, 50])
    assert (result["TOTAL_OUT"], result["UNALLOCATED"]) == pytest.approx((100, 50))
    assert "50 lies in no target" in result.warnings


def test_overlapping_sources_all_count_but_cover_once():
    sources = memory_layer(
        [square(0, 0, 2), square(0, 0, 2), square(1, 0, 0.1, 0.1)], n=[10, 20, 5]
    )
    result = move(sources, [square(0, 0, 4), square(0.5, 0, 1)])
    assert result.column("n") == pytest.approx([35, 20])
    assert result.column("covered") == pytest.approx([0.5, 1])
    assert "overlap" in result.warnings


def test_every_target_comes_out_with_its_attributes():
    shapes = [square(15, 0, 10, 10), square(20, 0), square(90, 0), None]
    targets = memory_layer(shapes, N=["a", "b", "c", "d"], covered=[1, 2, 3, 4])
    result = move(pair(n=[900, 100]), targets)
    assert result.layer().fields().names() == ["N", "covered", "n_2", "covered_2"]
    assert result.column("N") == ["a", "b", "c", "d"]
    assert result.column("n_2") == [pytest.approx(50), None, None, None]
    assert result.column("covered_2") == pytest.approx([0.5, 0, 0, 0])


@EVERY_METHOD
def test_a_null_blanks_neither_other_fields_nor_neighbours(method):
    targets = [square(0, 0, 20, 10), square(10, 0, 10, 10)]
    result = move(pair(n=[900, None], m=[1, 2]), targets, method, FIELDS=["n", "m"], CELL_SIZE=500)
    assert result.column("n") == [pytest.approx(900), None]
    assert result.column("m") == pytest.approx([3, 2])
    assert (
        "incomplete or NULL in the targets that overlap them: features 1 and 2" in result.warnings
    )


def test_a_count_with_no_geometry_is_unallocated():
    result = move(memory_layer([square(0), None], n=[5, 7]), [square(0)])
    assert [result[name] for name in ("TOTAL_IN", "TOTAL_OUT", "UNALLOCATED")] == [12, 5, 7]


@pytest.mark.parametrize(
    ("weight", "households", "expected"),
    [(None, [9, 1], -5), ("n", [900, 100], 25), ("n", [0, 0], -5), ("n", [9, None], 40)],
)
def test_averages_are_weighted_by_a_count_or_by_area(weight, households, expected):
    layer = pair(n=households, level=[40, -20])
    target = [square(9, 0, 4, 10)]
    result = move(layer, target, FIELDS=None, AVERAGE_FIELDS=["level"], AVERAGE_WEIGHT=weight)
    assert result.column("level") == pytest.approx([expected])


def test_whole_numbers_add_up_within_each_source():
    result = move(pair(n=[7, 14]), [square(x, 0, 1, 10) for x in range(20)], WHOLE_NUMBERS=True)
    counts = result.column("n")
    assert all(isinstance(count, int) for count in counts)
    assert (sum(counts[:10]), sum(counts[10:])) == (7, 14)
    assert (set(counts[:10]), set(counts[10:])) == ({0, 1}, {1, 2})
    part = move(pair(n=[7, 14]), [square(0, 0, 2.5, 10)], WHOLE_NUMBERS=True)
    assert (part["TOTAL_OUT"], part["UNALLOCATED"]) == (2, 19)


@EVERY_METHOD
def test_weights_steer_every_method(tmp_path, method):
    weights = write_raster(tmp_path / "w.tif", [[0, 1, 0, 0]], X0, Y0 + 10_000, 5000, height=10_000)
    targets = [square(x, 0, 5, 10) for x in (0, 5)] + [square(10, 0, 10, 10)]
    result = move(pair(n=[900, 100]), targets, method, WEIGHTS=weights, CELL_SIZE=1000)
    assert result.column("n") == pytest.approx([0, 900, 100])
    assert "even weights: feature 2" in result.warnings


def test_targets_in_another_crs_keep_it():
    world = [
        "POLYGON((9 51,11 51,11 53,9 53,9 51))",
        "POLYGON((-171 -53,-169 -53,-169 -51,-171 -51,-171 -53))",
    ]
    result = move(pair(n=[900, 100]), memory_layer(world, "EPSG:4326"))
    assert result.column("n") == [pytest.approx(1000), None]
    assert result.layer().crs().authid() == "EPSG:4326"


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"targets": [square(20, 0)]}, "TARGET.* does not overlap"),
        ({"FIELDS": None}, "at least one field"),
        ({"AVERAGE_FIELDS": ["income"]}, 'no field "income"'),
        ({"FIELDS": ["net"]}, "ALLOW_NEGATIVE"),
    ],
)
def test_unusable_input_names_its_cause(options, cause):
    with pytest.raises(QgsProcessingException, match=cause):
        move(pair(n=[1, 2], net=[1, -2]), **{"targets": [square(0)], **options})


@pytest.mark.parametrize("extension", ["gpkg", "shp", "geojson", "csv"])
def test_files_hold_every_row_and_survive_a_cancelled_rerun(tmp_path, extension):
    path, targets = (
        tmp_path / f"out é.{extension}",
        memory_layer([square(0), square(1)], fid=[7, 7]),
    )
    assert move(pair(n=[900, 100]), targets, OUTPUT=path)["OUTPUT"] == str(path)
    assert [float(row["n"]) for row in QgsVectorLayer(str(path)).getFeatures()] == pytest.approx(
        [9, 9]
    )
    before = {file: file.read_bytes() for file in tmp_path.iterdir()}
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        move(pair(n=[1, 1]), targets, OUTPUT=path, log=Log(cancel_at=90))
    assert {file: file.read_bytes() for file in tmp_path.iterdir()} == before


def test_a_table_can_be_added_to_a_geopackage_but_never_replace_it(tmp_path):
    path = tmp_path / "all.gpkg"
    for table in "ab":
        move(
            pair(n=[900, 100]), [square(0)], OUTPUT=f"ogr:dbname='{path}' table=\"{table}\" (geom)"
        )
    with pytest.raises(QgsProcessingException, match="destroy the other layers"):
        move(pair(n=[900, 100]), [square(0)], OUTPUT=path)
    assert [QgsVectorLayer(f"{path}|layername={table}").featureCount() for table in "ab"] == [1, 1]


def boxes(crs, *bounds, **columns):
    return memory_layer([polygon_wkt([box(*b)]) for b in bounds], crs, **columns)


@pytest.mark.parametrize("east", [(-180, -18, -179.5, -17), (180, -18, 180.5, -17)])
def test_a_target_across_the_antimeridian_does_not_circle_the_globe(east):
    sources = boxes("EPSG:4326", (179, -18, 180, -17), east, (30, -18, 31, -17), n=[1, 10, 100])
    result = move(sources, boxes("EPSG:3460", (1.8e6, 3.7e6, 2.3e6, 4.1e6)))
    assert result.column("n") == pytest.approx([11])


def test_a_target_around_a_pole():
    result = move(
        boxes("EPSG:4326", (-180, -90, 180, -70), n=[1000]),
        boxes("EPSG:3031", (-5e5, -5e5, 5e5, 5e5)),
    )
    assert result.column("n") == pytest.approx([1000 * 1e6 / 0.973**2 / 15.5e6], rel=0.01)


def test_covered_is_a_share_of_true_area():
    result = move(boxes("EPSG:4326", (0, 40, 10, 80), n=[1]), boxes("EPSG:4326", (0, 0, 10, 80)))
    assert result.column("covered") == pytest.approx(
        [1 - np.sin(np.radians(40)) / np.sin(np.radians(80))], rel=0.01
    )


def test_a_count_reads_the_same_when_it_is_also_the_guide():
    layer = memory_layer([square(0), square(1)], n=["1.200", "350"])
    values = {"INPUT": layer, "FIELDS": ["n"], "TARGET": memory_layer([square(0, 0, 2)])}
    assert run("reaggregate", **values, GUIDE_FIELD="n").column("n") == pytest.approx([1550])
