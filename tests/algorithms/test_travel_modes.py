"""Roads as offices publish them, by each mode of travel; and tables of times with gaps."""

import json

import geopandas
import numpy as np
import pytest
from qgis.core import QgsProcessingException
from shapely.geometry import LineString

from isopleth.core import InputError, Roads, Travel, TravelMode, access
from isopleth.core.travel import modes
from support import router
from support.qgis_app import X0, Y0, find_algorithm, memory_layer, run, square
from support.streets import all_costs, street_grid

pytestmark = pytest.mark.nulls

AS_GIVEN, WALKING, CYCLING, DRIVING = range(4)
EXPONENTIAL, CIRCULAR = 1, 3
LINK, DETOUR = [(0, 0), (1, 0)], [[(0, 0), (0, 3)], [(0, 3), (1, 3)], [(1, 3), (1, 0)]]


def roads(lines, tags):
    """From kilometres, with any Z in metres, and each line's fields."""
    z = "Z" * (len(lines[0][0]) > 2)
    points = [[(X0 + 1000 * x, Y0 + 1000 * y, *up) for x, y, *up in line] for line in lines]
    texts = [",".join(" ".join(map(str, point)) for point in line) for line in points]
    columns = {key: [own.get(key) for own in tags] for each in tags for key in each}
    shapes = [f"LINESTRING {z}({text})" for text in texts]
    return memory_layer(shapes, kind=f"LineString{z}", **(columns or {"id": range(len(lines))}))


def minutes(network, places=LINK, **options):
    """From each place to the last, and the run."""
    shapes = [square(x - 0.001, y - 0.001, 0.002, 0.002) for x, y in places]
    zones = memory_layer(shapes, n=np.eye(len(places))[-1])
    job = {"INPUT": zones, "FIELDS": ["n"], "SPANS": "60 min", "FUNCTION": EXPONENTIAL}
    result = run("multiscale", **job, NETWORK=network, **options)
    with np.errstate(divide="ignore"):
        return -60 * np.log2(result.column("span_60min")), result


def by_link(link, detour, **options):
    """The minutes between the ends of a link of 1 km, which has a detour of 7 km; and the run."""
    found, result = minutes(roads([LINK, *DETOUR], [link, *[detour] * 3]), **options)
    return pytest.approx(found[0], rel=1e-3), result


def said(result):
    return " ".join(result.log.notes) + result.warnings


def test_the_manuals_tables_are_the_codes():
    classes = modes.CLASS_SPEEDS.items()
    assert {name: speeds for names, speeds in classes for name in names.split()} == router.SPEEDS
    assert (router.OPEN, router.CLOSED) == (modes.ALLOWED, modes.DENIED)
    for mode in router.MODES:
        printed = router.quoted(router.OWN[mode]), router.quoted(router.GENERAL[mode])
        assert (*printed, int(router.INVITED[mode])) == modes.TRAVELLERS[TravelMode[mode.upper()]]


@pytest.mark.parametrize("name", ["access", "multiscale"])
def test_the_dialog_starts_on_walking_and_scripts_on_every_line(name):
    algorithm = find_algorithm(name)
    parameter = algorithm.parameterDefinition("MODE")
    assert (parameter.defaultValue(), parameter.guiDefaultValueOverride()) == (AS_GIVEN, WALKING)


def as_gdal(tags, pack=lambda tags: ",".join(f'"{k}"=>"{v}"' for k, v in tags.items())):
    others = {key: value for key, value in tags.items() if key != "highway"}
    return {"highway": tags.get("highway"), "other_tags": pack(others) if others else None}


LAYOUTS = {
    "gdal": as_gdal,
    "json": lambda tags: as_gdal(tags, json.dumps),
    "columns": dict,
    "shapefile": lambda tags: {k.replace(":", "_")[:10].upper(): v for k, v in tags.items()},
}
STREET = {"highway": "residential"}
# The link's tags, and the minutes on foot, by bicycle and by car. The detour takes 84, 28 and 14.
LINKS = [
    ({"highway": "motorway", "maxspeed": "none"}, (84, 28, 0.6)),
    ({"highway": "primary", "maxspeed": "DE:rural"}, (12, 4, 1)),
    ({"highway": "primary", "maxspeed": "10"}, (12, 6, 6)),
    ({"highway": "trunk", "motorroad": "yes"}, (84, 28, 0.75)),
    ({"highway": "footway", "access": "yes"}, (12, 12, 14)),
    ({"highway": "footway", "bicycle": "designated"}, (12, 4, 14)),
    ({"highway": "cycleway", "bicycle": "dismount", "foot": "no"}, (84, 12, 14)),
    ({"highway": "steps"}, (12, 28, 14)),
    ({"highway": "track", "motor_vehicle": "yes"}, (12, 6, 4)),
    ({"highway": "construction", "foot": "yes"}, (84, 28, 14)),
    ({"waterway": "river"}, (84, 28, 14)),
    ({"highway": "['residential', 'footway']"}, (12, 12, 14)),
    ({**STREET, "access": "no"}, (84, 28, 14)),
    ({**STREET, "access": "private", "foot": "yes"}, (12, 28, 14)),
    ({**STREET, "vehicle": "no", "motorcar": "destination"}, (12, 28, 2)),
    ({**STREET, "motor_vehicle": "agricultural;forestry"}, (12, 4, 14)),
    ({**STREET, "oneway": "-1"}, (12, 28, 14)),
    ({**STREET, "oneway": "-1", "oneway:bicycle": "no"}, (12, 4, 14)),
    ({**STREET, "oneway": "-1", "cycleway": "opposite_lane"}, (12, 4, 14)),
]


@pytest.mark.parametrize("layout", LAYOUTS)
@pytest.mark.parametrize(("tags", "expected"), LINKS, ids=str)
def test_each_mode_reads_the_tags(layout, tags, expected):
    lines = [LineString(1000 * np.array(line)) for line in (LINK, *DETOUR)]
    rows = list(map(LAYOUTS[layout], [tags, *[STREET] * 3]))
    frame = geopandas.GeoDataFrame(rows, geometry=lines)
    found = [
        access([(0, 0)], [(1000, 0)], [1], minutes=60, roads=frame, mode=mode, warn=print).nearest
        for mode in router.MODES
    ]
    assert np.ravel(found) == pytest.approx(expected)


@pytest.mark.parametrize("layout", ["gdal", "columns"])
@pytest.mark.parametrize("mode", router.MODES)
def test_a_town_agrees_with_an_independent_router(mode, layout):
    random = np.random.default_rng(4)
    lines = street_grid(12, 300, random)[0]
    usual = ["residential"] * 70 + ["construction", None]
    choices = {
        "highway": usual + [name for name in router.SPEEDS if not name.startswith("motorway")],
        "oneway": [None] * 12 + ["yes", "-1", "no"],
        "oneway:bicycle": [None, "no"],
        "junction": [None] * 20 + ["roundabout"],
        "maxspeed": [None, None, "none", "10", "50"],
        **{
            key: [None] * 60 + ["yes", "no", "private"]
            for key in ("access", "foot", "bicycle", "vehicle", "motor_vehicle")
        },
    }
    tags = [{k: v for k, own in choices.items() if (v := random.choice(own))} for _ in lines]
    tags = [{key: str(value) for key, value in each.items()} for each in tags]
    places = random.uniform(500, 2800, (40, 2))
    expected = router.reference_minutes(list(zip(lines, tags)), mode, places)[:, -1]
    network = roads(lines / 1000, list(map(LAYOUTS[layout], tags)))
    found, _ = minutes(network, places / 1000, MODE=TravelMode[mode.upper()].value)
    assert found == pytest.approx(expected, rel=1e-3)


@pytest.mark.parametrize(
    ("fclass", "oneway", "expected"),
    [
        ("track_grade2", "B", (12, 6, 14)),
        ("primary", "F", (12, 4, 1)),
        ("trunk", "T", (12, 28, 14)),
    ],
)
def test_geofabriks_columns(fclass, oneway, expected):
    street = {"fclass": "residential", "oneway": "B", "maxspeed": 0, "layer": 0, "bridge": "F"}
    for mode, time in enumerate(expected, 1):
        found, result = by_link({**street, "fclass": fclass, "oneway": oneway}, street, MODE=mode)
        assert (found, result.warnings) == (time, "")


@pytest.mark.parametrize("tags", [{}, {"highway": "A7"}, {"fclass": 3}, {"highway": None}])
def test_a_layer_without_classes_is_all_streets(tags):
    for mode, time in (WALKING, 12), (CYCLING, 4), (DRIVING, 2):
        found, result = by_link(tags, tags, MODE=mode)
        assert (found, result.warnings) == (time, "")
    for mode, speed in (WALKING, 4), (CYCLING, 20), (DRIVING, 60):
        assert by_link(tags, tags, MODE=mode, SPEED=speed)[0] == 60 / speed


@pytest.mark.parametrize(
    ("link", "options", "time", "warning"),
    [
        ({"access": "no"}, {"SPEED": 30}, 2, "such as access=no"),
        ({"v": "none"}, {"SPEED": 30, "SPEED_FIELD": "v"}, 2, "each road class its usual speed"),
        ({"v": 50}, {"MODE": WALKING, "SPEED_FIELD": "v"}, 12, "suggest a vehicle"),
        ({"way": "-1"}, {"MODE": WALKING, "DIRECTION_FIELD": "way"}, 12, "walked both ways"),
        ({}, {"MODE": DRIVING, "SPEED": 90}, 2, "is ignored"),
        ({"highway": "lane"}, {"MODE": DRIVING}, 2, 'unknown road classes "lane"'),
        ({"SPEED_MPH": 60}, {"SPEED_FIELD": "SPEED_MPH"}, 1, "suggests another unit"),
        ({"vMph": 60}, {"MODE": DRIVING, "SPEED_FIELD": "vMph"}, 1, "suggests another unit"),
    ],
)
def test_what_may_not_be_meant_is_named(link, options, time, warning):
    found, result = by_link({**STREET, **link}, STREET, **options)
    assert found == time
    assert warning in result.warnings


def test_a_layer_that_is_all_closed_is_refused():
    with pytest.raises(QgsProcessingException, match=r"No line of .* is open .*MODE"):
        by_link({"highway": "footway"}, {"highway": "steps"}, MODE=DRIVING)


def test_a_span_of_a_few_metres_is_doubted_in_python_too():
    frame, heard = geopandas.GeoDataFrame(geometry=[LineString([(0, 0), (9, 0)])]), []
    access([(0, 0)], [(9, 0)], [1], span=15, roads=frame, warn=heard.append)
    assert "taken as metres" in "".join(heard)


@pytest.mark.parametrize("mode", [AS_GIVEN, DRIVING])
@pytest.mark.parametrize(
    ("codes", "time", "notice"),
    [
        (["N", "FT", None, "FT"], 14, "closed in both directions, on 12%"),
        (["N", "F", "B", "B"], 14, "closed in both directions"),
        (["N", "Y", None, "N"], 2, ""),
        (["N", "N", "TF", "N"], 2, "N is taken as two-way"),
    ],
)
def test_n_is_closed_beside_esris_codes(mode, codes, time, notice):
    network = roads([LINK, *DETOUR], [{"way": code} for code in codes])
    found, result = minutes(network, MODE=mode, SPEED=30, DIRECTION_FIELD="way")
    assert found[0] == pytest.approx(time, rel=1e-3)
    assert notice in said(result)


@pytest.mark.parametrize("options", [{"MODE": DRIVING}, {"SPEED": 30, "DIRECTION_FIELD": "oneway"}])
@pytest.mark.parametrize(("oneway", "time"), [(None, 14), ("no", 2)])
def test_a_roundabout_in_its_own_column_is_one_way(options, oneway, time):
    tags = [{"junction": "roundabout", "oneway": oneway}, {}, {}, {}]
    found, _ = minutes(roads([LINK[::-1], *DETOUR], tags), **options)
    assert found[0] == pytest.approx(time, rel=1e-3)


ACROSS, UP = [(-0.5, 0), (0, 0), (0.5, 0)], [(0, -0.5), (0, 0), (0, 0.5)]
AROUND = [(-0.5, 0), (-0.5, 3.25), (0, 3.25), (0, 0.5)]


@pytest.mark.parametrize("is_split", [False, True])
@pytest.mark.parametrize(("height", "time"), [(8, 13), (0.5, 2)])
def test_lines_that_cross_at_different_heights_do_not_join(is_split, height, time):
    lines = [[(x, y, 0) for x, y in ACROSS], [(x, y, height * (y == 0)) for x, y in UP]]
    if is_split:
        lines = [line[part] for line in lines for part in (slice(2), slice(1, 3))]
    network = roads([*lines, [(x, y, 0) for x, y in AROUND]], [])
    found, result = minutes(network, [ACROSS[0], UP[-1]], SPEED=30)
    assert found[0] == pytest.approx(time, rel=1e-3)
    assert ("different levels" in said(result), result.warnings) == (time > 2, "")


@pytest.mark.parametrize("tags", [{"layer": 1}, {"bridge": "T"}, {"tunnel": "yes"}])
def test_a_bridge_joins_at_its_ends_only(tags):
    for bridges, time in ([UP], 13), ([UP[:2], UP[1:]], 2):
        network = roads([ACROSS, AROUND, *bridges], [STREET] * 2 + [STREET | tags] * len(bridges))
        found, _ = minutes(network, [ACROSS[0], UP[-1]], MODE=DRIVING)
        assert found[0] == pytest.approx(time, rel=1e-3)


@pytest.mark.parametrize(
    ("side", "heights"),
    [
        ([(0, 0), (0, 9)], [8, 8]),
        ([(0, -9), (0, 0), (0, 9)], [np.nan] * 3),
        ([(0, -9), (0, 0), (0, 0), (0, 9)], [8, 8, 0, 0]),
    ],
    ids=["a dead end", "no height", "a lift"],
)
def test_heights_that_show_no_overpass_leave_the_junction(side, heights):
    network = Roads([[(-9, 0), (0, 0), (9, 0)], side], heights=[0, 0, 0, *heights])
    assert all_costs(Travel.by_road(network, [(-9, 0), (0, 9)]))[0, 1] == 18
    with pytest.raises(InputError, match="vertices, but heights"):
        Roads([side], heights=[0])


ZONES = 12
APART = 3.0 * np.abs(np.subtract.outer(range(ZONES), range(ZONES)))
FROM, TO = np.indices(APART.shape)


def by_table(folder, name, is_given, times=APART):
    """On a row of zones of 10 people each, which are also the sites."""
    rows = (f"z{a},z{b},{times[a, b]}\n" for a, b in np.argwhere(is_given))
    (folder / "times.csv").write_text("from,to,minutes\n" + "".join(rows), "utf-8")
    codes = [f"z{number}" for number in range(ZONES)]
    zones = memory_layer([square(x) for x in range(ZONES)], n=[10] * ZONES, code=codes)
    job = {"FIELD": "n", "SUPPLY": zones} if name == "access" else {"FIELDS": ["n"]}
    job |= {"COSTS": folder / "times.csv", "ID_FIELD": "code", "MODE": WALKING}
    result = run(name, INPUT=zones, SPANS="7 min", FUNCTION=CIRCULAR, **job)
    found = result.column("supply" if name == "access" else "span_7min")
    return np.array(found, dtype=float) / (1 if name == "access" else 10), result


@pytest.mark.parametrize("name", ["access", "multiscale"])
@pytest.mark.parametrize(
    ("is_given", "warning"),
    [
        (FROM < 6, "no journey from some zones, 6 in all"),
        (TO < 6, "no journey to some places, 6 in all"),
        (FROM < TO, "half of a matrix"),
        (FROM <= TO, "half of a matrix"),
        (np.random.default_rng(1).uniform(size=APART.shape) < 0.5, "have no return"),
        (FROM != TO, ""),
    ],
)
def test_a_zone_that_a_table_omits_is_null(tmp_path, name, is_given, warning):
    found, result = by_table(tmp_path, name, is_given)
    expected = ((is_given | (FROM == TO)) & (APART <= 7)).sum(axis=1)
    assert found == pytest.approx(np.where(is_given.any(axis=1), expected, np.nan), nan_ok=True)
    assert warning in result.warnings if warning else not result.warnings
    if name == "access":
        shared = 10 * np.nansum(np.array(result.column("per_person"), dtype=float))
        assert shared + result["UNREACHED_SUPPLY"] == pytest.approx(ZONES)


@pytest.mark.parametrize("name", ["access", "multiscale"])
def test_zeros_from_an_island_are_no_route(tmp_path, name):
    found, result = by_table(tmp_path, name, FROM >= 0, np.where(FROM == 0, 0, APART))
    assert found[:3].tolist() == [1, 4, 5]
    assert "taken to mean no route: code z0." in result.warnings


def test_zeros_between_neighbours_count_with_a_warning(tmp_path):
    found, result = by_table(tmp_path, "access", FROM >= 0, np.where(APART == 3, 0, APART))
    assert found[:3].tolist() == [3, 4, 5]
    assert "count in full" in result.warnings


def test_a_site_with_no_route_to_it_is_not_reached_from_next_door(tmp_path):
    ids, path = list("ABCDEFGH"), tmp_path / "times.csv"
    layer = memory_layer([square(x) for x in range(8)], id=ids, n=[100] * 8, doctors=[0] * 7 + [1])
    rows = [
        f"{start},{end},{0 if 'H' in (start, end) else 12 * abs(ids.index(start) - ids.index(end))}"
        for start in ids
        for end in ids
    ]
    path.write_text("\n".join(["from_id,to_id,minutes", *rows]), "utf-8")
    job = {"INPUT": layer, "FIELD": "n", "SUPPLY": layer, "SUPPLY_FIELD": "doctors"}
    result = run("access", **job, COSTS=path, ID_FIELD="id", SPANS="15 min", FUNCTION=3)
    assert result.column("per_person") == [0] * 7 + [0.01]
