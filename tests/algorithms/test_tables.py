"""reaggregate on whole tables: a guide, vector weights, the crosswalk, margins and categories."""

from collections import Counter

import numpy as np
import pytest
import shapely.wkt
from qgis.core import QgsProcessingException

from support import OLINDA, SAMPLE
from support.jobs import TEMPORARY
from support.known_counts import IntervalScore
from support.qgis_app import X0, Y0, memory_layer, placed, run, square
from support.shapes import box, voronoi

pytestmark = pytest.mark.nulls

STRIPS = [square(x, 0, 4, 4) for x in (0, 4, 8)]
TABLE = {"adults": [9000, 290, 20], "people": [9100, 300, 4000], "children": [100, 10, 3980]}


def move(sources, targets, **options):
    shapes = memory_layer(targets) if isinstance(targets, list) else targets
    return run("reaggregate", **{"INPUT": sources, "TARGET": shapes, "CELL_SIZE": 250, **options})


def table(**options):
    cells = [square(x, y) for x in range(12) for y in range(4)]
    result = move(memory_layer(STRIPS, **TABLE), cells, FIELDS=list(TABLE), **options)
    return result, *(np.array(result.column(name)) for name in TABLE)


def at(x, y):
    return f"{X0 + 1000 * x} {Y0 + 1000 * y}"


@pytest.mark.parametrize("whole", [False, True])
@pytest.mark.parametrize(
    "options", [{"METHOD": 4}, *({"METHOD": n, "GUIDE_FIELD": "people"} for n in range(4))]
)
def test_with_a_guide_parts_add_up_to_their_whole(options, whole):
    result, adults, people, children = table(WHOLE_NUMBERS=whole, **options)
    assert adults + children == pytest.approx(people)
    assert [adults.sum(), children.sum()] == pytest.approx([9310, 4090])
    assert "GUIDE_FIELD" not in result.warnings


def test_the_best_estimate_follows_the_largest_count():
    assert table(METHOD=4)[1] == pytest.approx(table(METHOD=4, GUIDE_FIELD="people")[1])
    assert table(METHOD=4)[1] != pytest.approx(table(METHOD=4, GUIDE_FIELD="adults")[1])


def test_without_a_guide_a_script_keeps_its_numbers_and_is_warned():
    result, adults, people, _ = table()
    cells = [square(x, y) for x in range(12) for y in range(4)]
    alone = move(memory_layer(STRIPS, **TABLE), cells, FIELDS=["adults"])
    assert adults == pytest.approx(alone.column("adults"))
    assert (adults > people).any()
    assert '"adults" is a part of "people"' in result.warnings


HALVES = [square(0, 0, 2, 4), square(2, 0, 2, 4)]
WEIGHT_LAYERS = {
    "Point": ([f"POINT({at(1, 1)})", f"POINT({at(2, 1)})", f"POINT({at(9, 9)})"], 3 / 4, 4 / 7),
    "LineString": (
        [f"LINESTRING({at(-1, 1)}, {at(3, 1)})", f"LINESTRING({at(2, 2)}, {at(2, 3)})"],
        2.5 / 4,
        (0.5 + 3) / (0.75 + 6),
    ),
    "Polygon": ([square(1.5, 1, 2, 1), square(0.5, 3, 0.5, 0.5)], 0.75 / 2.25, 6.25 / 7),
}


@pytest.mark.parametrize("kind", WEIGHT_LAYERS)
@pytest.mark.parametrize("target_count", [1, 2])
def test_a_vector_layer_is_cut_exactly(kind, target_count):
    shapes, by_size, by_field = WEIGHT_LAYERS[kind]
    weights = memory_layer(shapes, kind=kind, homes=[1, 6, 50][: len(shapes)])
    for field, share in (None, by_size), ("homes", by_field):
        options = {"FIELDS": ["n"], "WEIGHT_LAYER": weights, "WEIGHT_FIELD": field}
        result = move(memory_layer(STRIPS[:1], n=[700]), HALVES[:target_count], **options)
        assert result.column("n")[0] == pytest.approx(700 * share)
        assert result["TOTAL_OUT"] + result["UNALLOCATED"] == pytest.approx(700)


def test_the_targets_serve_as_weights_and_a_source_with_none_falls_back():
    houses = memory_layer(
        [square(1, 1, 0.1, 0.1), square(3, 3, 0.1, 0.3), square(4, 0, 1, 4)], flats=[3, 1, 0]
    )
    degrees = run("native:reprojectlayer", INPUT=houses, TARGET_CRS="EPSG:4326").layer()
    sources = memory_layer(STRIPS[:2], n=[80, 40])
    options = {"FIELDS": ["n"], "WEIGHT_FIELD": "flats", "METHOD": 1}
    for weights in houses, degrees:
        result = move(sources, houses, WEIGHT_LAYER=weights, **options)
        assert result.column("n") == pytest.approx([60, 20, 10], rel=1e-5)
        assert "by the chosen method instead: feature 2." in result.warnings


def test_a_layer_of_weights_in_batches_gives_the_same_numbers_and_messages(monkeypatch):
    court = placed(box(0.5, 2, 3, 3.5), box(1, 2.5, 1.5, 3))
    shapes = [square(1, 1), None, square(2.5, 0), court, square(1.2, 1.2, 0.5, 0.5), square(3, 1)]
    columns = {"name": list("ABCDEF"), "code": ["11", "12", "03", "14", "15", "16"]}
    weights = memory_layer(shapes, homes=[1, 2, None, 4, 8, 16], **columns)
    options = {"FIELDS": ["n"], "WEIGHT_LAYER": weights, "WEIGHT_FIELD": "homes"}
    sources = memory_layer(STRIPS[:1], n=[290])
    at_once = move(sources, HALVES, **options)
    monkeypatch.setattr("isopleth.algorithms.reaggregate.packed_layer._FEATURES_AT_A_TIME", 2)
    result = move(sources, HALVES, **options)
    west = 10 * (1 + 8 + 4 * 2 / 3.5)
    assert result.column("n") == pytest.approx([west, 290 - west])
    assert result.warnings == at_once.warnings
    for text in "no geometry for B", "left out: C", "weight: E", "A join seems":
        assert text in result.warnings


def test_settings_that_cannot_work_are_refused():
    sources = memory_layer(STRIPS, n=[1, 2, 3], net=[1, -2, 3])
    for cause, options in {
        "which is not set": {"WEIGHT_FIELD": "n"},
        "negative": {"GUIDE_FIELD": "net", "ALLOW_NEGATIVE": True},
        'no field "code"': {"TARGET_ID": "code"},
    }.items():
        with pytest.raises(QgsProcessingException, match=cause):
            move(sources, HALVES, FIELDS=["n"], **options)


@pytest.mark.parametrize("method", [0, 1, 4])
def test_a_join_on_the_crosswalk_gives_the_output(method):
    sites = np.random.default_rng(0).uniform(0, 10, (9, 2))
    targets = memory_layer([placed(*rings) for rings in voronoi(sites, 10)])
    sources = memory_layer(STRIPS, code=["007", "b", "c"], **TABLE)
    options = {"FIELDS": list(TABLE), "SOURCE_ID": "code", "METHOD": method}
    result = move(sources, targets, CROSSWALK=TEMPORARY, **options)
    for field, counts in TABLE.items():
        by_code, joined = dict(zip(["007", "b", "c"], counts)), Counter()
        for row in result.features("CROSSWALK"):
            joined[row["target"]] += row["share"] * by_code[row["source"]]
        expected = [joined.get(feature.id()) for feature in targets.getFeatures()]
        assert result.column(field) == pytest.approx(expected)


def test_margins_and_categories():
    columns = {"n": [100, 900, 0], "moe": [30, 80, 5], "party": ["red", "blue", None]}
    targets = [square(1, 0, 4, 4), square(8, 0, 2, 4)]
    options = {"MARGIN_FIELDS": ["moe"], "CATEGORY_FIELDS": ["party"], "METHOD": 1}
    by_area = move(memory_layer(STRIPS, **columns), targets, **options)
    assert by_area.column("moe") == pytest.approx([np.hypot(0.75 * 30, 0.25 * 80), 2.5])
    assert by_area.column("party") == ["red", None]
    assert by_area.column("party_share") == pytest.approx([0.75, None])
    assert '"party" has no value in some sources: feature 3' in by_area.warnings
    by_people = move(memory_layer(STRIPS, **columns), targets, FIELDS=["n"], **options)
    assert by_people.column("party")[0] == "blue"
    assert by_people.column("party_share")[0] == pytest.approx(225 / 300)


def test_intervals_hold_olindas_sectors_and_are_exact_for_its_neighbourhoods():
    coarse, fine = (str(OLINDA / f"{name}.gpkg") for name in ("neighbourhoods", "sectors"))
    options = {"FIELDS": ["residents"], "INTERVALS": True, "METHOD": 4, "CELL_SIZE": 60}
    names = "residents", "residents_2_lo", "residents_2_hi"
    truth, lower, upper = map(np.array, map(move(coarse, fine, **options).column, names))
    assert np.mean((lower <= truth) & (truth <= upper)) > 0.85
    assert np.mean(lower == 0) < 0.2
    assert IntervalScore.of(truth, lower, upper).score < 2.6
    truth, lower, upper = map(move(fine, coarse, **options).column, names)
    assert lower == truth == upper


@pytest.mark.parametrize("seed", range(3))
def test_a_grid_of_rectangles_gets_the_areas_that_shapely_finds(seed):
    random = np.random.default_rng(seed)
    # Vertices on the grid's lines, a hole that touches one, and an island.
    outline = [
        (0, 0),
        (3, 1),
        (6, 0),
        (5, 3),
        (6, 5.5),
        (3, 4),
        (1, 6),
        (*random.uniform(0.5, 2, 1), 3),
    ]
    hole = [(3, 2), (2.5, 2), (2, 1)] if seed else [(3, 2), (4, 2.5), (3, 3)]
    shapes = [placed(outline, hole), square(6.5, 1, 1, 2)]
    cells = [square(x, y) for x in range(1, 8) for y in range(5)]
    result = move(memory_layer(shapes, n=[1000, 70]), cells, FIELDS=["n"], METHOD=1)
    polygons = list(zip(map(shapely.wkt.loads, shapes), [1000, 70]))
    expected = [
        sum(count * each.intersection(cell).area / each.area for each, count in polygons) or None
        for cell in map(shapely.wkt.loads, cells)
    ]
    assert result.column("n") == pytest.approx(expected)


def test_a_point_on_the_outer_edge_and_a_line_that_doubles_back_count_in_full():
    source, options = memory_layer(STRIPS[:1], n=[100]), {"FIELDS": ["n"], "WEIGHT_FIELD": "w"}
    points = [f"POINT({at(0, 1)})", f"POINT({at(3, 1)})"]
    lines = [
        f"LINESTRING({at(1, 1)}, {at(1, 2)}, {at(1, 1)})",
        f"LINESTRING({at(3, 1)}, {at(3, 2)})",
    ]
    for kind, shapes in ("Point", points), ("LineString", lines):
        weights = memory_layer(shapes, kind=kind, w=[1, 1])
        result = move(source, [STRIPS[0], HALVES[0]], WEIGHT_LAYER=weights, **options)
        assert result.column("n") == pytest.approx([100, 50])


@pytest.mark.parametrize(("extension", "stem"), [("gpkg", "population_2"), ("shp", "popul_2")])
def test_bounds_keep_their_counts_name(extension, stem, tmp_path):
    targets = memory_layer(HALVES, population=[1, 1])
    options = {"FIELDS": ["population"], "INTERVALS": True, "OUTPUT": tmp_path / f"o.{extension}"}
    result = move(memory_layer(STRIPS, population=[5, 6, 7]), targets, **options)
    assert result.layer().fields().names()[-3:-1] == [f"{stem}_lo", f"{stem}_hi"]


def test_a_cross_table_that_rounding_breaks_is_named():
    cells = dict(zip("abcd", np.random.default_rng(0).integers(5, 90, (4, 3))))
    a, b, c, d = cells.values()
    columns = {"all": a + b + c + d, "ab": a + b, "cd": c + d, "ac": a + c, "bd": b + d, **cells}
    targets = [square(x + 0.3, y, 1, 1) for x in range(11) for y in range(4)]
    options = {"FIELDS": list(columns), "WHOLE_NUMBERS": True, "METHOD": 4}
    result = move(memory_layer(STRIPS, **columns), targets, **options)
    assert (np.add(result.column("a"), result.column("c")) != result.column("ac")).any()
    assert "no longer agree with the sum of their parts" in result.warnings


def test_intervals_warn_of_weights_that_already_know_the_counts():
    made = run("dasymetric", INPUT=SAMPLE, FIELD="BIR74", CELL_SIZE=9000, LEARNED=TEMPORARY)
    job = {"INPUT": SAMPLE, "FIELDS": ["BIR74"], "TARGET": SAMPLE, "METHOD": 1, "INTERVALS": True}
    assert "far too narrow" in run("reaggregate", **job, WEIGHTS=made["OUTPUT"]).warnings
    assert "far too narrow" not in run("reaggregate", **job, WEIGHTS=made["LEARNED"]).warnings


def test_what_is_known_about_olindas_sectors_improves_the_estimate():
    coarse, fine = (str(OLINDA / f"{name}.gpkg") for name in ("neighbourhoods", "sectors"))

    def misplaced(**known):
        result = move(coarse, fine, FIELDS=["residents"], METHOD=4, **known)
        truth, estimate = map(np.array, map(result.column, ("residents", "residents_2")))
        assert estimate.sum() == pytest.approx(truth.sum())
        return 50 * np.abs(estimate - truth).sum() / truth.sum()

    assert misplaced(SIMILAR_TARGETS=True) < 12.5
    assert misplaced(TARGET_FIELD="residents") < 0.01
