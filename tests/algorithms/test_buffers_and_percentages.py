"""isopleth:reaggregate around points and lines, and two whole jobs in one run each."""

import numpy as np
import pytest
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsDistanceArea,
    QgsGeometry,
    QgsPointXY,
    QgsProcessingException,
    QgsProject,
    QgsWkbTypes,
)

from isopleth.algorithms.shared.spatial.buffers import true_buffers
from isopleth.core.support import Progress
from support.qgis_app import X0, Y0, in_background, memory_layer, run, square, start

pytestmark = pytest.mark.nulls

DEGREES = "EPSG:4326"
# In Denver, in US feet.
FEET, EAST, NORTH = "EPSG:2232", 3_140_000, 1_690_000
FOOT = 1200 / 3937


def block(x, y, side):
    corners = [(0, 0), (1, 0), (1, 1), (0, 1), (0, 0)]
    return "POLYGON((" + ",".join(f"{x + i * side} {y + j * side}" for i, j in corners) + "))"


def move(sources, targets, **options):
    return run(
        "reaggregate", INPUT=sources, TARGET=targets, **{"FIELDS": ["n"], "METHOD": 1, **options}
    )


def reprojected(layer, crs):
    return run("native:reprojectlayer", INPUT=layer, TARGET_CRS=crs).layer()


def transformed(geometry, source, target):
    crss = map(QgsCoordinateReferenceSystem, (source, target))
    moved = QgsGeometry(geometry)
    moved.transform(QgsCoordinateTransform(*crss, QgsProject.instance()))
    return moved


@pytest.mark.parametrize("crs", [FEET, DEGREES, "EPSG:3857", "EPSG:5070"])
@pytest.mark.parametrize(
    ("kind", "shape"),
    [
        ("Point", f"POINT({EAST} {NORTH})"),
        ("MultiPoint", f"MULTIPOINT({EAST} {NORTH},{EAST + 900} {NORTH})"),
        ("LineString", f"LINESTRING({EAST} {NORTH},{EAST + 3000} {NORTH},{EAST} {NORTH + 4000})"),
        ("Polygon", block(EAST, NORTH, 2000)),
    ],
)
def test_a_buffer_is_qgiss_own_in_true_metres_in_any_crs(crs, kind, shape):
    sources = memory_layer([block(EAST - 5000, NORTH - 5000, 20_000)], FEET, n=[40_000])
    targets = memory_layer([shape, None], FEET, kind, name=["site", "lost"])
    options = {"INPUT": targets, "DISTANCE": 400 / FOOT, "SEGMENTS": 90}
    expected = run("native:buffer", **options).features()[0].geometry()
    result = move(sources, reprojected(targets, crs), BUFFER=400)
    assert result.layer().crs().authid() == crs
    assert result.layer().wkbType() == QgsWkbTypes.Type.MultiPolygon
    assert result.column("name") == ["site", "lost"]
    found = transformed(result.features()[0].geometry(), crs, FEET)
    assert found.symDifference(expected).area() < 0.002 * expected.area()
    assert result.column("n") == [pytest.approx(expected.area() / 10_000, rel=0.002), None]


@pytest.mark.parametrize(
    ("crs", "longitude", "latitude", "metres"),
    [
        (DEGREES, 25, 70, 400),
        (DEGREES, 179.99, -17, 5000),
        (DEGREES, 200, 20, 5000),
        (DEGREES, 10, 89.9, 50_000),
        (DEGREES, -100, 40, 1_500_000),
        ("EPSG:3857", 179.99, -17, 5000),
        ("EPSG:3031", 10, -89.9, 50_000),
        ("EPSG:6933", 25, 70, 400),
    ],
)
def test_a_buffer_is_a_circle_on_the_ellipsoid(crs, longitude, latitude, metres):
    start()
    centre = QgsPointXY(longitude, latitude)
    point = transformed(QgsGeometry.fromPointXY(centre), DEGREES, crs)
    (buffer,) = true_buffers([point], QgsCoordinateReferenceSystem(crs), metres, Progress())
    ellipsoid = QgsDistanceArea()
    ellipsoid.setEllipsoid("EPSG:7030")
    assert buffer.isGeosValid()
    for bearing in np.arange(12) / 2:
        for share in 0.997, 1.003:
            place = ellipsoid.computeSpheroidProject(centre, share * metres, bearing)
            if longitude <= 180:
                place.setX((place.x() + 180) % 360 - 180)
            else:
                place.setX(place.x() % 360)
            probe = transformed(QgsGeometry.fromPointXY(place), DEGREES, crs)
            assert buffer.contains(probe) == (share < 1)


def test_a_line_across_a_continent_has_its_true_width_all_along():
    sources = memory_layer([block(-10, 20, 60)], DEGREES, n=[1])
    line = memory_layer(["LINESTRING(20 25,20 75)"], DEGREES, "LineString")
    (buffer,) = move(sources, line, BUFFER=10_000).features()
    for latitude in 26, 50, 74:
        across = QgsGeometry.fromWkt(f"LINESTRING(0 {latitude},40 {latitude})")
        sine, cosine = np.sin(np.radians(latitude)), np.cos(np.radians(latitude))
        radius = 6_378_137 * cosine / np.sqrt(1 - 0.00669438 * sine**2)
        width = np.radians(buffer.geometry().intersection(across).length()) * radius
        assert width == pytest.approx(20_000, rel=1e-3)


def test_targets_with_no_crs_are_buffered_in_the_sources():
    sources = memory_layer([block(EAST - 5000, NORTH - 5000, 10_000)], FEET, n=[10_000])
    targets = memory_layer([f"POINT({EAST} {NORTH})"], "", "Point")
    expected = np.pi * (400 / FOOT) ** 2 / 10_000
    assert move(sources, targets, BUFFER=400).column("n") == pytest.approx([expected], rel=1e-3)


def test_a_layer_that_mixes_points_and_polygons(tmp_path):
    point = f"POINT({X0 + 5000} {Y0 + 5000})"
    shapes = [square(1, 1), point, f"GEOMETRYCOLLECTION({square(1, 1)},{point})"]
    path = tmp_path / "mixed.csv"
    path.write_text("WKT,name\n" + "".join(f'"{shape}",{n}\n' for n, shape in enumerate(shapes)))
    sources = memory_layer([square(0, 0, 10, 10)], n=[100])
    plain = move(sources, path)
    assert plain.column("n") == [pytest.approx(1), None, pytest.approx(1)]
    assert "no count unless" in plain.warnings
    first, second, both = move(sources, path, BUFFER=100).column("n")
    assert (second, both) == pytest.approx((np.pi / 100, first + second), rel=0.01)


@pytest.mark.parametrize("options", [{}, {"BUFFER": 0}, {"BUFFER": 1e7}])
@pytest.mark.parametrize("kind", ["Point", "LineString"])
def test_points_and_lines_without_a_usable_buffer_are_told_of_it(kind, options):
    shape = f"{kind}({X0} {Y0}" + f",{X0 + 9} {Y0}" * (kind != "Point") + ")"
    with pytest.raises(QgsProcessingException, match="BUFFER"):
        move(memory_layer([square(0)], n=[1]), memory_layer([shape], kind=kind), **options)


def test_the_hispanic_share_within_400_m_of_ten_sites_takes_one_run():
    random, side = np.random.default_rng(0), 2000
    corners = [(EAST + side * i, NORTH + side * j) for i in range(8) for j in range(8)]
    people = random.integers(500, 3000, len(corners))
    hispanic = random.binomial(people, random.uniform(0.05, 0.8, len(corners)))
    tracts = memory_layer([block(*at, side) for at in corners], FEET, pop=people, hispanic=hispanic)
    places = random.uniform(1500, 14_500, (10, 2)) + np.array([EAST, NORTH])
    points = [f"POINT({x} {y})" for x, y in places]
    sites = reprojected(memory_layer(points, FEET, "Point", name=list("abcdefghij")), DEGREES)
    job = {"INPUT": tracts, "TARGET": sites, "FIELDS": ["hispanic"], "PERCENT_OF": "pop"}
    job |= {"BUFFER": 400, "INTERVALS": True, "METHOD": 1, "OUTPUT": "TEMPORARY_OUTPUT"}
    (result,) = in_background(("reaggregate", job))

    def percent(shape):
        areas = [shape.intersection(f.geometry()).area() for f in tracts.getFeatures()]
        return 100 * (hispanic @ areas) / (people @ areas)

    discs = [QgsGeometry.fromWkt(point).buffer(400 / FOOT, 90) for point in points]
    found, lower, upper = (np.array(result.column(f"hispanic_pct{s}")) for s in ("", "_lo", "_hi"))
    assert found == pytest.approx(list(map(percent, discs)), abs=0.03)
    assert ((lower < found) & (found < upper)).all()
    assert result.layer().fields().names()[:2] == ["name", "hispanic"]
    assert "pop" not in result.layer().fields().names()
    answer = f'{percent(QgsGeometry.unaryUnion(discs)):.1f}% of "pop" (90% interval'
    assert sum(answer in note for note in result.log.notes) == 1
    assert not result.warnings


def survey(groups):
    """Twelve tracts with a total and its groups, each with a margin; and two wards just inside."""
    random, table = np.random.default_rng(1), {}
    total = random.integers(2000, 5000, 12)
    parts = np.array([random.multinomial(n, np.full(groups, 1 / groups)) for n in total]).T
    for name, counts in zip(["TOTAL", *(f"G{n}" for n in range(groups))], [total, *parts]):
        table[f"{name}_E"], table[f"{name}_M"] = counts, np.round(4 * np.sqrt(counts))
    tracts = memory_layer([square(x, y) for x in range(4) for y in range(3)], **table)
    wards = [square(0.01, 0, 1.99, 2.98), square(2, 0.02, 2, 2.98)]
    return tracts, memory_layer(wards, name=["west", "east"]), table


@pytest.mark.parametrize("ticked", [slice(None), slice(2, None)])
def test_wards_with_percentages_and_margins_take_one_run(ticked):
    tracts, wards, table = survey(3)
    fields = list(table)[ticked]
    result = move(tracts, wards, FIELDS=fields, PERCENT_OF="TOTAL_E", KEEP_TOTALS=True, METHOD=4)
    added = [f"G{n}_E_pct{suffix}" for n in range(3) for suffix in ("", "_moe")]
    assert result.layer().fields().names() == ["name", *fields, "covered", *added]
    sums = {name: values.reshape(2, 6).sum(axis=1) for name, values in table.items()}
    squares = {name: (values.reshape(2, 6) ** 2).sum(axis=1) for name, values in table.items()}
    share = sums["G1_E"] / sums["TOTAL_E"]
    margin = np.sqrt(squares["G1_M"] - share**2 * squares["TOTAL_M"]) / sums["TOTAL_E"]
    assert result.column("G1_M") == pytest.approx(np.sqrt(squares["G1_M"]))
    assert result.column("G1_E_pct") == pytest.approx(100 * share)
    assert result.column("G1_E_pct_moe") == pytest.approx(100 * margin)
    assert result["TOTAL_OUT"] == pytest.approx(result["TOTAL_IN"])
    assert not result.warnings


def test_forty_fields_give_one_line_of_answer():
    tracts, wards, table = survey(39)
    log = move(
        tracts, wards, FIELDS=list(table), PERCENT_OF="TOTAL_E", INTERVALS=True, METHOD=4
    ).log
    lines = log.notes + log.warnings
    assert len(lines) <= 10
    for phrase in "counting overlaps once", "lies in no target", "±", "KEEP_TOTALS":
        assert sum(phrase in line for line in lines) == 1


def test_a_ticked_margin_keeps_its_codes_and_its_estimate_need_not_be_ticked():
    shapes = [square(x) for x in range(3)]
    layer = memory_layer(shapes, n_E=[5, 5, 5], n_M=[3, -555555555, 4])
    result = move(layer, memory_layer([square(0, 0, 3)]), FIELDS=["n_M"], NULL_AS_ZERO=True)
    assert result.column("n_M") == pytest.approx([5])
    (warning,) = result.log.warnings
    assert "Choose its estimate too" in warning
