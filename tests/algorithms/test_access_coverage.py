"""access: the nearest site, the coverage, the cutoff, points as origins, the map and the report."""

import numpy as np
import pytest
from qgis.core import QgsProcessingException, QgsRenderContext

from support.jobs import TEMPORARY
from support.qgis_app import X0, Y0, load_outputs, memory_layer, run, square, to_canvas
from support.streets import street_grid

pytestmark = pytest.mark.nulls

WALKING, CYCLING, DRIVING = 1, 2, 3


def points(places, **columns):
    return memory_layer([f"POINT({X0 + x} {Y0 + y})" for x, y in places], kind="Point", **columns)


def roads(lines, **columns):
    shapes = [",".join(f"{X0 + x} {Y0 + y}" for x, y in line) for line in lines]
    return memory_layer([f"LINESTRING({each})" for each in shapes], kind="LineString", **columns)


def job(**options):
    """Three towns 12, 24 and 120 minutes' walk from a clinic, and one on an island."""
    shapes = [square(x - 0.5, -0.5) for x in (1, 2, 10, 15)]
    towns = memory_layer(shapes, pop=[1000, 200, 30, 4], old=[10, 30, None, 0], code=list("abcd"))
    sites = points([(2000, 0), (0, 0)], doctors=[0, 6], name=["Closed", "<b>Main</b>"], ref=[7, 8])
    network = roads([[(0, 0), (10_000, 0)], [(14_000, 0), (16_000, 0)]], id=[1, 2])
    usual = {"INPUT": towns, "FIELD": "pop", "SUPPLY": sites, "SUPPLY_FIELD": "doctors"}
    usual |= {"NETWORK": network, "MODE": WALKING, "SPANS": "15 min", "COVERAGE": TEMPORARY}
    return run("access", **usual | options)


@pytest.mark.parametrize("options", [{}, {"FUNCTION": 3}, {"CUTOFF": "20 min"}])
def test_the_nearest_site_and_the_coverage_know_no_limit(options):
    result = job(**options, GROUP_FIELDS=["old", "pop"])
    assert result.column("nearest") == pytest.approx([12, 24, 120, None])
    assert result.column("nearest_id") == ["<b>Main</b>"] * 3 + [None]
    rows = [feature.attributes() for feature in result.features("COVERAGE")]
    assert [row[0] for row in rows[::2]] == [5, 10, 15, 20, 30, 45, 60]
    assert rows[4:6] == [[15, "pop", 1000, 1000 / 1234], [15, "old", 10, 0.25]]
    assert rows[-2][2:] == [1200, 1200 / 1234]
    assert result["UNSERVED_DEMAND"] == (234 if options else 34)
    assert f"population of {234 if options else 34}, reach no site" in result.warnings
    assert "no site within 15 min is 234 of 1,234 (19%). That includes 4 " in result.log.notes[-2]
    assert len(result.log.notes + result.log.warnings) <= 10
    if options:
        assert result["GINI"] == pytest.approx(234 / 1234)


def test_distances_are_in_metres():
    assert job(SPANS="1 mi").column("nearest") == pytest.approx([1000, 2000, 10_000, None])
    straight = job(SPANS="1.5 km", NETWORK=None, CUTOFF="3 km")
    assert straight.column("nearest") == pytest.approx([1000, 2000, 10_000, 15_000])
    assert straight.column("within", "COVERAGE")[2] == 1500


def test_by_a_table(tmp_path):
    (tmp_path / "t.csv").write_text("from,to,minutes\na,7,1\na,8,9\nb,8,70\nc,8,\nd,7,2\n", "utf-8")
    table = {"COSTS": tmp_path / "t.csv", "ID_FIELD": "code", "SUPPLY_ID_FIELD": "ref"}
    result = job(**table, NETWORK=None, CUTOFF="30")
    assert result.column("nearest") == [9, 70, None, None]
    assert result.column("nearest_id") == ["8", "8", None, None]
    assert result.column("per_person") == pytest.approx([0.006, 0, 0, 0])


@pytest.mark.parametrize(("cutoff", "warns"), [("", True), ("10 min", False)])
def test_a_table_may_stop_at_the_cutoff(tmp_path, cutoff, warns):
    zones = memory_layer([square(x) for x in range(40)], pop=[1] * 40, code=range(40))
    rows = (f"{a},{b},{abs(a - b)}\n" for a in range(40) for b in range(40) if abs(a - b) <= 10)
    (tmp_path / "t.csv").write_text("from,to,minutes\n" + "".join(rows), "utf-8")
    layers = {"INPUT": zones, "SUPPLY": zones, "COSTS": tmp_path / "t.csv"}
    result = run("access", **layers, FIELD="pop", ID_FIELD="code", SPANS="8", CUTOFF=cutoff)
    assert ("seems to stop" in result.warnings) == warns


def test_the_id_leads_to_the_site():
    assert job(SUPPLY_ID_FIELD="ref").column("nearest_id")[0] == "8"
    twins = points([(50_000, 0), (0, 0)], doctors=[1, 1], name=["Clinic", "Clinic"])
    result = job(SUPPLY=twins)
    assert twins.getFeature(int(result.column("nearest_id")[0])).geometry().asPoint().x() == X0
    assert "feature id" in "".join(result.log.notes)
    assert "blank or repeated" in job(SUPPLY=twins, SUPPLY_ID_FIELD="name").warnings


@pytest.mark.parametrize("mode", [0, WALKING, CYCLING, DRIVING])
def test_times_agree_with_qgis_on_one_way_streets(mode):
    random = np.random.default_rng(3)
    lines, limits, directions = street_grid(7, 500, random)
    speeds = [limits, np.full(len(limits), 5), np.minimum(limits, 15), limits][mode]
    network = roads(lines, maxspeed=limits, oneway=list(map(str, directions)), v=speeds)
    stops = random.permutation(np.unique(lines.reshape(-1, 2), axis=0))
    homes, sites = points(stops[3:20], pop=[1] * 17), points(stops[:3], id=[0, 1, 2])
    fields = {} if mode else {"SPEED_FIELD": "maxspeed", "DIRECTION_FIELD": "oneway"}
    layers = {"INPUT": homes, "SUPPLY": sites, "NETWORK": network}
    result = run("access", **layers, **fields, FIELD="pop", MODE=mode, SPANS="0.1 min")
    routing = {"INPUT": network, "STRATEGY": 1, "SPEED_FIELD": "v", "START_POINTS": homes}
    if mode != WALKING:
        routing |= {"DIRECTION_FIELD": "oneway", "VALUE_FORWARD": "1", "VALUE_BACKWARD": "-1"}
    ends = (f"{X0 + x},{Y0 + y} [EPSG:3035]" for x, y in stops[:3])
    routes = (run("native:shortestpathlayertopoint", END_POINT=end, **routing) for end in ends)
    minutes = 60 * np.array([each.column("cost") for each in routes], dtype=float)
    assert result.column("nearest") == pytest.approx(np.nanmin(minutes, axis=0), rel=1e-4)
    chosen = minutes[list(map(int, result.column("nearest_id"))), np.arange(17)]
    assert chosen == pytest.approx(result.column("nearest"), rel=1e-4)


@pytest.mark.parametrize("crs", ["EPSG:3035", "EPSG:4326", "EPSG:3857"])
def test_points_are_origins(crs, tmp_path):
    homes = points([(1000, 0), (2000, 0), (10_000, 0), (15_000, 0)], pop=[1000, 200, 30, 4])
    moved = run("native:reprojectlayer", INPUT=homes, TARGET_CRS=crs)
    result = job(INPUT=moved.layer(), REPORT=tmp_path / "report.html")
    for field in "nearest", "per_person":
        assert result.column(field) == pytest.approx(job().column(field), rel=1e-3)
    assert result.layer().wkbType() == homes.wkbType()


def test_one_address_beside_the_sites_and_a_multipoint():
    alone = job(INPUT=points([(0, 3000)], pop=[2]), NETWORK=None, SPANS="1 km", FUNCTION=3)
    assert (alone.column("nearest"), alone["GINI"]) == ([3000], None)
    both = memory_layer([f"MULTIPOINT(({X0} {Y0}),({X0 + 9} {Y0}))"], kind="MultiPoint", pop=[1])
    assert "all of their demand is put at one" in job(INPUT=both).warnings


@pytest.mark.parametrize("are_points", [False, True])
def test_the_map_marks_and_counts_those_beyond_the_span(are_points):
    homes = points([(1000, 0), (2000, 0), (15_000, 0), (3000, 0)], pop=[1000, 230, 4, None])
    result = job(OUTPUT=to_canvas(), **({"INPUT": homes} if are_points else {}))
    (layer,) = load_outputs(result.context, result.log)
    assert layer.name().startswith("doctors per person; population beyond 15 min: 234")
    renderer, context, marked = layer.renderer().clone(), QgsRenderContext(), 0
    beyond = renderer.legendSymbolItems()[0]
    assert beyond.label() == "no site within 15 min (population 234)"
    renderer.startRender(context, layer.fields())
    for feature in layer.getFeatures():
        context.expressionContext().setFeature(feature)
        keys = renderer.legendKeysForFeature(feature, context) - {renderer.rootRule().ruleKey()}
        assert len(keys - {beyond.ruleKey()}) == 1
        marked += feature["pop"] if beyond.ruleKey() in keys else 0
    renderer.stopRender(context)
    assert marked == 234


def test_the_report(tmp_path):
    job(REPORT=tmp_path / "report.html", GROUP_FIELDS=["old"], CUTOFF="1 h")
    page = (tmp_path / "report.html").read_text("utf-8")
    for part in (
        "no site within 15 min is 234 of 1,234 (19%)",
        "<td>15 min</td><td>1,000</td><td>81.0</td><td>234</td>",
        "<td>old</td><td>10</td><td>25.0</td><td>30</td>",
        "<td>b</td><td>200</td><td>24.0</td><td>&lt;b&gt;Main&lt;/b&gt;</td>",
        "<td>no route</td>",
        "on foot",
        "The speed was up to 5 km/h.",
        "cutoff of 60 min",
    ):
        assert part in page
    assert page.count("<figure>") == 2


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"CUTOFF": "2 km"}, "must be a time"),
        ({"CUTOFF": "30"}, "must be a time"),
        ({"CUTOFF": "2 km", "SPANS": ""}, "must be a time"),
        ({"CUTOFF": "30 min", "SPANS": "1 km"}, "must be a distance"),
        ({"CUTOFF": "30 min", "SPANS": "", "NETWORK": None}, "must be a distance"),
        ({"CUTOFF": "20, 30 min"}, "one value"),
        ({"CUTOFF": "0 min"}, "above zero"),
        ({"GROUP_FIELDS": ["code"]}, '"code"'),
    ],
)
def test_what_is_refused(options, cause):
    with pytest.raises(QgsProcessingException, match=cause):
        job(**options)


def test_lines_are_no_origins():
    with pytest.raises(QgsProcessingException, match="polygons or points"):
        job(INPUT=roads([[(0, 0), (9, 0)]], pop=[1]))
