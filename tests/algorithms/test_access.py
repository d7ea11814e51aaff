"""multiscale and access, by road and by table."""

import re

import numpy as np
import pytest
from qgis.core import QgsProcessingException, QgsVectorLayer

from isopleth.algorithms.shared.travel import cost_table
from isopleth.core.travel import travel
from isopleth.core.travel.road_tags import TagReader, speed_in
from support import ROOT
from support.jobs import TEMPORARY
from support.qgis_app import X0, Y0, load_outputs, memory_layer, run, square, to_canvas
from support.streets import street_grid

pytestmark = pytest.mark.nulls

CIRCULAR = 3
TOWN = ROOT / "resources" / "river_town"


def line(*points):
    """As WKT, from kilometres."""
    return "LINESTRING({})".format(",".join(f"{X0 + 1000 * x} {Y0 + 1000 * y}" for x, y in points))


def towns():
    """Three squares, whose middles lie 2 km apart on the x axis."""
    shapes = [square(x - 0.5, -0.5) for x in (0, 2, 4)]
    return memory_layer(shapes, n=[1, 10, 100], code=["01", "02", "03"])


def roads(*shapes, **columns):
    shapes = shapes or [line((0, 0), (2, 0)), line((2, 0), (4, 0))]
    return memory_layer(shapes, kind="LineString", **(columns or {"id": range(len(shapes))}))


def reached(spans, layer=None, **options):
    job = {"INPUT": layer or towns(), "FIELDS": ["n"], "SPANS": spans, "FUNCTION": CIRCULAR}
    return run("multiscale", **{**job, **options})


def test_minutes_start_at_walking_and_kilometres_ignore_speed():
    result = reached("23, 24, 48 min", NETWORK=roads(), TABLE=TEMPORARY)
    assert result.layer().fields().names()[2:] == [
        "span_0",
        "span_23min",
        "span_24min",
        "span_48min",
    ]
    assert [f.attributes()[2:] for f in result.features()][1] == [10, 10, 111, 111]
    assert result.column("span", "TABLE") == [0, 23, 24, 48]
    assert not result.warnings
    assert reached("2 km", NETWORK=roads(), SPEED=90).column("span_2000") == [11, 111, 110]
    assert reached("1 h 30 min", NETWORK=roads()).column("span_90min") == [111] * 3
    for text in "1h30", "1 h 30", "1h30m", "1 hour 30 minutes":
        assert reached(text, NETWORK=roads()).layer().fields().names()[3:] == ["span_90min"]
    assert reached("1 h 2 h", NETWORK=roads()).column("span_120min") == [111] * 3
    assert "For minutes, add the unit" in reached("15m", NETWORK=roads()).warnings
    assert reached("0.5 h", NETWORK=roads()).column("span_30min") == [11, 111, 110]


SPEEDS = {"50": 50, "30 mph": 48.28, "30MPH": 48.28, "50 km/h": 50, "7,5": 7.5, "70;50": 50}
SPEEDS |= {
    "['30', '40']": 30,
    "walk": 5,
    "DE:zone30": 30,
    "GB:zone30": 48.28,
    '"lit"=>"no","maxspeed"=>"60"': 60,
    40.0: 40,
}
SPEEDS |= dict.fromkeys([None, "", "0", "-1", "none", "RU:urban", "999", '"lit"=>"no"'])


@pytest.mark.parametrize(("text", "speed"), SPEEDS.items())
def test_speeds_as_text(text, speed):
    tags = TagReader([], [], {"maxspeed": "limit"}).tags([text])
    assert speed_in(tags.get("maxspeed", "")) == pytest.approx(speed, rel=1e-4)


def test_speeds_and_one_way_streets():
    network = roads(limit=["30 mph", "signals"], oneway=["-1", "yes"])
    options = {"NETWORK": network, "SPEED_FIELD": "limit", "DIRECTION_FIELD": "oneway", "SPEED": 20}
    result = reached("2.5, 6 min", **options)
    assert result.column("span_2_5min") == [1, 11, 100]
    assert result.column("span_6min") == [1, 111, 100]
    assert re.search('50% of .* 20 km/h .* "signals"', result.warnings)
    assert "span of 6 min, so their index uses only their own values: code 01" in result.warnings


@pytest.mark.parametrize("crs", ["EPSG:4326", "EPSG:3857", "EPSG:6933"])
def test_lengths_are_true_in_any_crs(crs):
    zones, network = (
        run("native:reprojectlayer", INPUT=each, TARGET_CRS=crs) for each in (towns(), roads())
    )
    result = reached("2 km", zones.layer(), NETWORK=network.layer(), FUNCTION=0)
    assert result.column("span_2000")[0] == pytest.approx(1 + 10 / 2 + 100 / 16, rel=1e-3)


def test_routes_agree_with_qgis():
    lines, speeds, directions = street_grid(7, 500, np.random.default_rng(3))
    network = roads(
        *(line(*each / 1000) for each in lines), v=speeds, way=list(map(str, directions))
    )
    stops = np.unique(lines.reshape(-1, 2), axis=0)[::6] / 1000
    zones = memory_layer([square(x - 0.01, y - 0.01, 0.02, 0.02) for x, y in stops], n=np.eye(9)[0])
    options = {"SPEED_FIELD": "v", "DIRECTION_FIELD": "way"}
    halved = reached("1 min", zones, NETWORK=network, FUNCTION=1, **options).column("span_1min")
    options |= {"VALUE_FORWARD": "1", "VALUE_BACKWARD": "-1", "INPUT": network, "STRATEGY": 1}
    end, *starts = (f"{X0 + 1000 * x},{Y0 + 1000 * y} [EPSG:3035]" for x, y in stops)
    for start, weight in zip(starts, halved[1:]):
        route = run("native:shortestpathpointtopoint", START_POINT=start, END_POINT=end, **options)
        assert -np.log2(weight) == pytest.approx(60 * route["TRAVEL_COST"], rel=1e-4)


def test_unjoined_lines_get_a_cure_that_works():
    streets = [line((-1, y), (5, y)) for y in (-1, 1)] + [line((x, -2), (x, 2)) for x in (0, 2, 4)]
    network = roads(*streets)
    assert "native:splitwithlines" in reached("4 km", NETWORK=network).warnings
    cured = reached(
        "4 km", NETWORK=run("native:splitwithlines", INPUT=network, LINES=network).layer()
    )
    assert (cured.column("span_4000"), cured.warnings) == ([11, 111, 110], "")


def test_the_cure_joins_slanted_side_streets_too():
    ends = [(x, 0.37 * x + 1) for x in (0, 2, 4)]
    network = roads(line((-1, 0.63), (5.1, 2.887)), *(line((x, 0), (x, y - 1e-9)) for x, y in ends))
    assert "native:snapgeometries" in reached("7 km", NETWORK=network).warnings
    snapping = {"REFERENCE_LAYER": network, "TOLERANCE": 0.5, "BEHAVIOR": 0}
    snapped = run("native:snapgeometries", INPUT=network, **snapping)
    split = run("native:splitwithlines", INPUT=snapped.layer(), LINES=snapped.layer())
    cured = reached("7 km", NETWORK=split.layer())
    assert (cured.column("span_7000"), cured.warnings) == ([11, 111, 110], "")


@pytest.mark.parametrize(("street", "minutes"), [(0.06, 2 * 0.72 + 4), (0.6, 2 * 0.48 + 1)])
def test_a_motorway_is_joined_only_for_want_of_a_street(street, minutes):
    shapes = line((-1, 0.04), (5, 0.04)), line((-1, -street), (5, -street))
    network = roads(*shapes, highway=["motorway", "residential"], speed=[120, 30])
    pair = memory_layer([square(x - 0.5, -0.5) for x in (0, 2)], n=[0, 1])
    result = reached("1 min", pair, NETWORK=network, SPEED_FIELD="speed", FUNCTION=1)
    assert -np.log2(result.column("span_1min")[0]) == pytest.approx(minutes, rel=1e-4)


def test_roads_that_are_travelled_as_they_should_not_be_are_named(tmp_path):
    network = roads(highway=["motorway", "primary"], oneway=["yes", "no"])
    assert '"motorway" in "highway"' in reached("1 h", NETWORK=network).warnings
    (driven,) = reached("1 h", NETWORK=network, SPEED=50).log.warnings
    assert "every road is driven both ways" in driven
    assert not reached("4 km", NETWORK=network).warnings
    (tmp_path / "town.osm").write_text('<osm version="0.6"><node id="1" lat="52" lon="10"/></osm>')
    with pytest.raises(QgsProcessingException, match="layername=lines"):
        reached("1 h", NETWORK=tmp_path / "town.osm")


def test_a_far_zone_is_named_and_walks():
    result = reached("3.9, 4 km", NETWORK=roads(line((0, 0), (2, 0))))
    assert (result.column("span_3900")[0], result.column("span_4000")[0]) == (11, 111)
    assert "up to 2 km" in result.warnings
    assert "code 03" in result.warnings


TIMES = "from,to,minutes\n1,2,5\n2,1,20\n2,3,10\n3,3,30\n"


NO_ROUTES = "1,3,\n3,1,\n"


def table(folder, text=TIMES):
    (folder / "times.csv").write_text(text, "utf-8")
    return {"COSTS": folder / "times.csv", "ID_FIELD": "code"}


FORMS = {
    "plain": (TIMES, ""),
    "no routes": (TIMES + "1,3,\n3,1,NA\n3,2,-1\n", ""),
    "words for none": (TIMES + "1,3,Inf\n3,1,#N/A\n", ""),
    "commas": (TIMES.replace(",", ";").replace(";5", ";5,000"), ""),
    "title and note": ("Times by car\n\n" + TIMES + "\nSource: our router.\n", ""),
    "declared": ("sep=,\n" + TIMES, ""),
    "an index": ("".join(f"{n or ''},{row}\n" for n, row in enumerate(TIMES.splitlines())), ""),
    "time first": ("minutes,to,from\n5,2,1\n20,1,2\n10,3,2\n30,3,3\n", ""),
    "a further column": (TIMES.replace("\n", ",car\n"), ""),
    "a pair twice": (TIMES + "1,2,50\n", "repeat an origin and destination, 1 in all"),
    "ends first": ("to,from,minutes\n2,1,5\n1,2,20\n3,2,10\n3,3,30\n", ""),
    "seconds": (TIMES.replace("minutes", "seconds"), "convert them"),
    "hours": (TIMES.replace("minutes", "DURATION_H"), "convert them"),
    "minutes by name": (TIMES.replace("minutes", "minutes_peak_hour"), ""),
    "a stranger": (TIMES + "1,77,1\n", '"77"'),
}


@pytest.mark.parametrize("form", FORMS)
@pytest.mark.parametrize("size", [4, 1000])
def test_a_table_is_one_way_and_sparse(tmp_path, monkeypatch, form, size):
    monkeypatch.setattr(cost_table, "_ROWS_AT_A_TIME", size)
    text, warning = FORMS[form]
    result = reached(
        "10", FUNCTION=0, **table(tmp_path, text), FROM_FIELD="from" * ("Source" in text)
    )
    assert result.column("span_10min") == pytest.approx(
        [1 + 10 * 0.5**0.25, 1 / 16 + 60, 100 / 512]
    )
    *others, alone = result.log.warnings
    assert "span of 10 min, so their index uses only their own values: code 03" in alone
    assert len(others) == bool(warning)
    assert warning in "".join(others)


@pytest.mark.parametrize(
    ("spans", "text", "options", "cause"),
    [
        ("5 km", TIMES, {}, "is a distance"),
        ("5 min", TIMES, {"COSTS": None}, "needs .*NETWORK"),
        ("5 min", TIMES, {"NETWORK": "roads"}, "not both"),
        ("5 min, 2 km", TIMES, {"NETWORK": "roads", "COSTS": None}, "no distances in it"),
        ("5 min", TIMES, {"ID_FIELD": None}, "Choose .*ID_FIELD"),
        ("5 min", TIMES + "1,3,-4\n", {}, "row 6 has a negative time"),
        ("5 min", TIMES + "1,3,soon\n", {}, '"soon" at row 6'),
        ("5 min", "a,b,c,d\n1,2,3,4\n", {}, "Choose .*FROM_FIELD"),
        ("5 min", "a,b,c\nx,y,3\n", {}, "No id in .*ID_FIELD"),
    ],
)
def test_what_is_refused(tmp_path, spans, text, options, cause):
    options = {name: roads() if value == "roads" else value for name, value in options.items()}
    with pytest.raises(QgsProcessingException, match=cause):
        reached(spans, **{**table(tmp_path, text), **options})


def test_hours_of_work_are_refused_with_a_span_that_fits(monkeypatch):
    monkeypatch.setattr(travel, "_MOST_SECONDS", 3e-6)
    with pytest.raises(QgsProcessingException, match="would take about") as refusal:
        reached("2 h", NETWORK=roads(), FUNCTION=0)
    assert reached(
        re.search(r"at most ([\d.]+ min) with", str(refusal.value))[1], NETWORK=roads(), FUNCTION=0
    )


def clinics():
    points = [f"POINT({X0 + 1000 * x} {Y0})" for x in (1, 4.2, 30)]
    return memory_layer(points, kind="Point", doctors=[22, 5, 7], code=["01", "B", "C"])


def access(**options):
    job = {"INPUT": towns(), "FIELD": "n", "SUPPLY": clinics(), "SUPPLY_FIELD": "doctors"}
    return run("access", **{**job, "FUNCTION": CIRCULAR, "LOADS": TEMPORARY, **options})


@pytest.mark.parametrize("way", ["line", "road", "table"])
def test_supply_is_shared_among_those_who_reach_it(tmp_path, way):
    options = {
        "line": {"SPANS": "1.6 km"},
        "road": {"SPANS": "15 min", "NETWORK": roads()},
        "table": {"SPANS": "15", **table(tmp_path, "a,b,t\n1,1,12\n2,1,12\n3,B,0\n3,1,36\n")},
    }[way]
    result = access(**options)
    assert result.column("per_person") == pytest.approx([2, 2, 0.05], rel=0.02)
    assert result.column("supply") == pytest.approx([22, 22, 5], rel=0.02)
    assert np.dot(result.column("per_person"), [1, 10, 100]) == pytest.approx(27)
    assert result.column("demand", "LOADS") == pytest.approx([11, 100, 0], rel=0.02)
    assert result.column("per_person", "LOADS")[2] is None
    assert result["UNREACHED_SUPPLY"] == 7
    assert "supply of 7 is left out, because nobody reaches these sites: code C" in result.warnings


def test_a_site_with_a_zones_id_is_not_that_zone_but_the_zone_itself_is(tmp_path):
    times = table(tmp_path, "a,b,t\n2,1,5\n" + NO_ROUTES)
    result = access(**times)
    assert result.column("per_person") == pytest.approx([0, 2.2, 0])
    assert result["UNSERVED_DEMAND"] == 101
    assert "101 with no known route" in "".join(result.log.notes)
    own = access(SUPPLY=towns(), SUPPLY_FIELD="n", **times)
    assert own.column("per_person") == pytest.approx([1 / 11, 1 + 1 / 11, 1])


def test_a_site_that_carries_its_zones_id_is_in_reach_of_it(tmp_path):
    inside = memory_layer([f"POINT({X0 + 300} {Y0})"], kind="Point", doctors=[22], code=["01"])
    result = access(SUPPLY=inside, **table(tmp_path, "a,b,t\n2,1,5\n" + NO_ROUTES))
    assert result.column("per_person") == pytest.approx([2, 2, 0])


def test_each_site_at_its_own_zone_is_reached_whatever_the_others_do(tmp_path):
    times = table(tmp_path, "a,b,t\n2,1,50\n" + NO_ROUTES)
    points = [f"POINT({X0 + x} {Y0})" for x in (520, 2000, 30_000)]
    sites = memory_layer(points, kind="Point", doctors=[1, 2, 4], code=["01", "02", "03"])
    assert access(SUPPLY=sites, **times).column("per_person") == pytest.approx([1, 0.2, 0])
    gappy = memory_layer([square(x) for x in range(3)], n=[1, 10, None], code=["01", "02", "03"])
    jobs = memory_layer([square(x) for x in range(3)], doctors=[1, 2, 4], code=["01", "02", "03"])
    result = access(INPUT=gappy, SUPPLY=jobs, **times)
    assert (result.column("per_person"), result["UNREACHED_SUPPLY"]) == ([1, 0.2, None], 4)


def test_times_too_short_to_be_minutes_are_noticed(tmp_path):
    assert "hours" in reached("10", **table(tmp_path, "a,b,t\n1,2,0.2\n2,3,0.4\n")).warnings


def test_seconds_are_noticed_in_a_field_named_minutes(tmp_path):
    times = table(tmp_path, "a,b,minutes\n1,2,720\n2,3,1500\n")
    assert "convert them" in reached("15", **times).warnings


def test_sites_that_would_mislead_are_named():
    both = memory_layer(
        [f"MULTIPOINT(({X0} {Y0}),({X0 + 4000} {Y0}))"], kind="MultiPoint", doctors=[1]
    )
    assert "Multipart to singleparts" in access(SUPPLY=both, SPANS="1 km").warnings
    points = [f"POINT({X0 + x} {Y0})" for x in (4000, 7500)]
    beyond = memory_layer(points, kind="Point", doctors=[1, 5])
    result = access(SUPPLY=beyond, SPANS="1.25 km", FUNCTION=0)
    edge = "supply of 5, have far more supply per person than the map as a whole: feature 2"
    assert edge in result.warnings


@pytest.mark.parametrize(("span", "warns"), [("10 min", False), ("20 min", True)])
def test_a_table_that_stops_short_of_the_span_is_noticed(tmp_path, span, warns):
    zones = memory_layer([square(x) for x in range(40)], n=[1] * 40, code=range(40))
    rows = (f"{a},{b},{abs(a - b)}\n" for a in range(40) for b in range(40) if abs(a - b) <= 10)
    result = reached(span, zones, **table(tmp_path, "from,to,minutes\n" + "".join(rows)))
    assert ("seems to stop at 10 min," in result.warnings) == warns


def test_roundabouts_and_motorways_are_one_way():
    network = roads(highway=["motorway", "primary"], tags=[None, '"junction"=>"roundabout"'])
    result = reached("4 km", NETWORK=network, DIRECTION_FIELD="tags")
    assert result.column("span_4000") == [111, 110, 100]


def test_the_manuals_examples():
    blocks, streets, sites = (str(TOWN / f"{n}.geojson") for n in ("blocks", "roads", "clinics"))
    row = [feature["name"] for feature in QgsVectorLayer(blocks).getFeatures()].index("M7")
    job = {"INPUT": blocks, "FIELD": "residents", "SUPPLY": sites, "SUPPLY_FIELD": "doctors"}
    walked = run("access", **job, NETWORK=streets, SPANS="15 min", OUTPUT=to_canvas())
    flown = run("access", **job, SPANS="1.25 km")
    assert [round(1e5 * each.column("per_person")[row]) for each in (walked, flown)] == [1, 48]
    assert np.dot(walked.column("per_person"), walked.column("residents")) == pytest.approx(15)
    assert not walked.warnings
    (layer,) = load_outputs(walked.context, walked.log)
    _, short, *_, ample = (each.symbol().color() for each in layer.renderer().legendSymbolItems())
    assert short.red() > short.blue()
    assert ample.blue() > ample.red()
