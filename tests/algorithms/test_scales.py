"""isopleth:potential, isopleth:multiscale and isopleth:discontinuities"""

from pathlib import Path

import numpy as np
import pytest
from qgis.core import QgsDistanceArea, QgsPointXY, QgsProcessingException, QgsVectorLayer
from scipy.special import erf

from support import SAMPLE
from support.oracle import centres
from support.qgis_app import X0, Y0, load_outputs, memory_layer, placed, run, square, to_canvas
from support.shapes import box, multipolygon_wkt, polygon_wkt

pytestmark = pytest.mark.nulls

TEMPORARY = "TEMPORARY_OUTPUT"


def gaussian_over(west, south, east, north, x, y, span):
    """The integral of the weight over a box, all in kilometres."""
    scale = np.sqrt(np.log(2)) / span
    return (
        np.pi
        / 4
        / scale**2
        * (erf(scale * (east - x)) - erf(scale * (west - x)))
        * (erf(scale * (north - y)) - erf(scale * (south - y)))
    )


@pytest.mark.parametrize("measure", range(4))
def test_each_measure_has_a_band_a_span_and_matches_the_integral(measure):
    layer = memory_layer([square(0, 0, 10, 10), square(10, 0, 10, 10)], n=[900, 100])
    result = run("potential", INPUT=layer, FIELD="n", SPANS="20000, 4000", MEASURE=measure)
    raster = result.raster()
    x, y = centres(raster.grid)
    for number, span in enumerate((4, 20)):
        west, east = (
            gaussian_over(w, 0, w + 10, 10, (x - X0) / 1000, (y - Y0) / 1000, span) for w in (0, 10)
        )
        total = 9 * west + east
        expected = [total / (west + east), total, total / 1000, total / (west + east) / 5][measure]
        assert raster.bands[number] == pytest.approx(expected, rel=1e-4)
        assert raster.dataset.GetRasterBand(number + 1).GetDescription() == f"span {span}000 m"
    assert result["MINIMUM_SPAN"] == 10_000
    assert "4 km is below the minimum span" in result.warnings


def test_points_take_their_area_from_the_mask_and_arrows_point_at_them():
    points = memory_layer([f"POINT({X0 + 3000} {Y0 + 4000})"], kind="Point", n=[50])
    options = {
        "FIELD": "n",
        "SPANS": "5000",
        "MASK": memory_layer([square(0, 0, 12, 8)]),
        "VECTORS": to_canvas(),
    }
    result = run("potential", INPUT=points, **options)
    x, y = centres(result.raster().grid)
    x, y = (x - X0) / 1000, (y - Y0) / 1000
    expected = (
        50 * 0.5 ** (((x - 3) ** 2 + (y - 4) ** 2) / 25) / gaussian_over(0, 0, 12, 8, x, y, 5)
    )
    expected[(x < 0) | (x > 12) | (y < 0) | (y > 8)] = np.nan
    assert result.raster().values == pytest.approx(expected, rel=1e-4, nan_ok=True)
    for arrow in result.features("VECTORS"):
        toward = np.subtract((X0 + 3000, Y0 + 4000), tuple(arrow.geometry().asPoint()))
        assert (arrow["polar_x"], arrow["polar_y"]) == pytest.approx(toward / np.hypot(*toward))
        assert arrow["grad_norm"] <= 1
    (layer,) = load_outputs(result.context, result.log)
    assert layer.renderer().rootRule().children()[0].symbol().dataDefinedAngle().isActive()


def test_world_distances_are_true_across_the_antimeridian():
    cities = [(179.0, 40.0), (-60.0, -30.0), (20.0, 65.0)]
    points = memory_layer([f"POINT({x} {y})" for x, y in cities], "EPSG:4326", "Point")
    world = memory_layer([polygon_wkt([box(-180, -85, 180, 85)])], "EPSG:4326")
    surface = run(
        "potential", INPUT=points, MASK=world, SPANS="1500000", MEASURE=1, CELL_SIZE=50_000
    )
    probes = [(-170, 40), (170, 45), (-60, -15), (50, 65)]
    layer = memory_layer([f"POINT({x} {y})" for x, y in probes], "EPSG:4326", "Point")
    sampled = run("native:rastersampling", INPUT=layer, RASTERCOPY=surface["OUTPUT"]).column(
        "SAMPLE_1"
    )
    ellipsoid = QgsDistanceArea()
    ellipsoid.setEllipsoid("WGS84")
    apart = np.array(
        [[ellipsoid.measureLine(QgsPointXY(*a), QgsPointXY(*b)) for b in cities] for a in probes]
    )
    assert sampled == pytest.approx((0.5 ** ((apart / 1.5e6) ** 2)).sum(axis=1), abs=0.025)


def test_two_dates_on_different_zones_land_on_one_grid():
    first = run("potential", INPUT=SAMPLE, FIELD="BIR74", SPANS="150000", CELL_SIZE=5000)
    merged = run(
        "native:aggregate",
        INPUT=SAMPLE,
        GROUP_BY="floor(x(centroid($geometry)) * 2) || floor(y(centroid($geometry)) * 2)",
        AGGREGATES=[{"aggregate": "sum", "input": "BIR74", "name": "n", "type": 6}],
    )
    second = run(
        "potential", INPUT=merged.layer(), FIELD="n", SPANS="150000", ALIGN_TO=first["OUTPUT"]
    )
    assert second.raster().grid == first.raster().grid
    assert second.raster().values == pytest.approx(first.raster().values, rel=0.05, nan_ok=True)


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"SPANS": "-5"}, "negative"),
        ({"SPANS": "0"}, "above zero"),
        ({"SPANS": "1e200"}, "the Earth's circumference"),
        ({"SPANS": "5 kg"}, '"5 kg"'),
        ({"FIELD": None}, "FIELD"),
        ({"SPANS": list(range(1, 200))}, "up to 100"),
    ],
)
def test_a_potential_that_cannot_be_names_its_cause(options, cause):
    with pytest.raises(QgsProcessingException, match=cause):
        run("potential", **{"INPUT": SAMPLE, "FIELD": "BIR74", **options})


OLD, NEW = np.array([100, 80, 60, 300, 20]), np.array([90, 120, 50, 330, 10])


def strips(**options):
    layer = memory_layer([square(x, 0, 2, 2) for x in range(0, 10, 2)], old=OLD, new=NEW, other=OLD)
    return run("multiscale", INPUT=layer, **{"FIELDS": ["old", "new"], "SPANS": "3000", **options})


def test_an_index_a_correlation_and_a_threshold_by_span():
    result = strips(EXPRESSION='"new" / "old" - 1', THRESHOLD=0, TABLE=TEMPORARY, REPORT=TEMPORARY)
    weights = np.array(
        [
            [gaussian_over(w, 0, w + 2, 2, x + 1, 1, 3) for w in range(0, 10, 2)]
            for x in range(0, 10, 2)
        ]
    )
    growth = weights @ NEW / (weights @ OLD) - 1
    assert result.column("span_0") == pytest.approx(NEW / OLD - 1)
    assert result.column("span_3000") == pytest.approx(growth, abs=1e-4)
    assert result.column("span", "TABLE") == [0, 3000]
    assert result.column("zones_under", "TABLE") == [3, (growth < 0).sum()]
    assert result.column("count_under", "TABLE") == [180, OLD[growth < 0].sum()]
    smooth = np.corrcoef(weights @ OLD / weights.sum(axis=1), weights @ NEW / weights.sum(axis=1))[
        0, 1
    ]
    assert result.column("r_old_new", "TABLE") == pytest.approx(
        [np.corrcoef(OLD, NEW)[0, 1], smooth], abs=1e-4
    )
    assert Path(result["REPORT"]).read_text().count("<svg") == 4


@pytest.mark.parametrize(
    ("expression", "cause"),
    [
        ("new /", "EXPRESSION.* cannot be used: ..+"),
        ("new / $area", "geometry"),
        ("other", '"other".*FIELDS'),
        ("'<b>'", "not a number"),
    ],
)
def test_a_bad_expression_names_its_cause(expression, cause):
    with pytest.raises(QgsProcessingException, match=cause):
        strips(EXPRESSION=expression)


def test_an_awkward_field_name_stays_text(tmp_path):
    layer = memory_layer([square(0), square(1)], a=[1, 2], b=[5, 3])
    layer.dataProvider().renameAttributes({0: 'x" + <i>1'})
    layer.updateFields()
    result = run("multiscale", INPUT=layer, FIELDS=['x" + <i>1', "b"], REPORT=tmp_path / "r.html")
    assert result.column("span_0") == [1, 2]
    assert "<i>" not in (tmp_path / "r.html").read_text()


def lengths(result):
    return {
        frozenset((line["id_high"], line["id_low"])): line.geometry().length()
        for line in result.features()
    }


def test_borders_match_geos_on_the_sample():
    counties = list(QgsVectorLayer(SAMPLE).getFeatures())
    shared = {
        frozenset((a.id(), b.id())): a.geometry().intersection(b.geometry()).length()
        for a in counties
        for b in counties
        if a.id() < b.id()
    }
    result = run("discontinuities", INPUT=SAMPLE, FIELD="SID74", DENOMINATOR="BIR74", TOLERANCE=0)
    assert lengths(result) == pytest.approx(
        {pair: length for pair, length in shared.items() if length > 0}
    )
    rates = {county.id(): county["SID74"] / county["BIR74"] for county in counties}
    for line in result.features():
        high, low = rates[line["id_high"]], rates[line["id_low"]]
        assert line.attributes()[2:] == pytest.approx(
            [high, low, abs(high - low), (high - low) / ((high + low) / 2 or 1)]
        )


@pytest.mark.parametrize("seed", range(4))
def test_tiny_gaps_and_overlaps_change_no_border(seed):
    random = np.random.default_rng(seed)
    polygons = [
        [box(x, y + x % 20 / 3, x + 10, y + 10 + x % 20 / 3)]
        for x in range(0, 40, 10)
        for y in range(0, 30, 10)
    ]
    polygons = (
        polygons if seed % 2 else [[box(x, y, x + 10, y + 10)] for x in (0, 10) for y in (0, 10)]
    )
    found = []
    for jitter in 0, 0.004:
        shapes = [
            placed(ring + random.uniform(-jitter, jitter, ring.shape)) for (ring,) in polygons
        ]
        found.append(
            lengths(
                run("discontinuities", INPUT=memory_layer(shapes, n=range(len(shapes))), FIELD="n")
            )
        )
    assert len(found[0]) == (23 if seed % 2 else 4)
    assert found[1] == pytest.approx(found[0], abs=30)


@pytest.mark.parametrize("east", [182, -178])
def test_a_border_across_the_antimeridian_keeps_its_length(east):
    def zone(south):
        parts = box(178, south, 180, south + 2), box(east - 2, south, east, south + 2)
        return multipolygon_wkt(parts)

    layer = memory_layer([zone(0), zone(2)], "EPSG:4326", "MultiPolygon", n=[1, 2])
    assert list(lengths(run("discontinuities", INPUT=layer, FIELD="n")).values()) == pytest.approx(
        [4], abs=1e-3
    )


def test_a_ratio_pools_a_count_whose_own_denominator_is_zero():
    layer = memory_layer([square(0), square(1)], jobs=[5, 3], residents=[0, 10])
    result = run(
        "potential", INPUT=layer, FIELD="jobs", DENOMINATOR="residents", SPANS="1e6", CELL_SIZE=500
    )
    assert result.raster().values == pytest.approx(np.full((2, 4), 0.8), rel=1e-4)


@pytest.mark.parametrize(
    ("function", "area"), [(0, np.pi / np.log(2)), (1, 2 * np.pi / np.log(2) ** 2), (3, np.pi)]
)
@pytest.mark.parametrize("span", [25, 200])
def test_a_span_under_a_cell_is_not_inflated(function, area, span):
    options = {"MEASURE": 1, "CELL_SIZE": 250, "FUNCTION": function, "SPANS": str(span)}
    values = (
        run("potential", INPUT=memory_layer([square(0, 0, 9, 9)], n=[8100]), FIELD="n", **options)
        .raster()
        .values
    )
    assert values[18, 18] == pytest.approx(100 * area * (span / 1000) ** 2, rel=0.01)


def test_signed_counts_have_a_gradient_but_no_share_of_nothing():
    options = {
        "INPUT": memory_layer([square(0), square(1), square(2)], n=[0.1, 0.2, -0.3]),
        "FIELD": "n",
    }
    options |= {"ALLOW_NEGATIVE": True, "CELL_SIZE": 100}
    assert min(run("potential", VECTORS=TEMPORARY, **options).column("grad_x", "VECTORS")) < -0.2
    with pytest.raises(QgsProcessingException, match="total is 0"):
        run("potential", MEASURE=2, **options)


def test_one_spans_concentration_does_not_depend_on_the_others():
    points = memory_layer([f"POINT({X0 + d} {Y0 + d})" for d in (0, 1000)], kind="Point")
    peaks = [
        np.nanmax(run("potential", INPUT=points, MEASURE=3, CELL_SIZE=100, SPANS=s).raster().values)
        for s in ("500", "500,5000")
    ]
    assert peaks[1] == pytest.approx(peaks[0], rel=0.05)


def test_an_index_that_hangs_on_rounding_is_null_not_zero():
    layer = memory_layer(
        [square(x) for x in range(30)], a=[500, *[0] * 28, 1e6], b=[1000, *[0] * 29]
    )
    ratios = run(
        "multiscale",
        INPUT=layer,
        FIELDS=["a", "b"],
        EXPRESSION="a / b",
        SPANS="1000",
        CELL_SIZE=100,
    ).column("span_1000")
    assert ratios[:5] == pytest.approx([0.5] * 5)
    assert 0 not in ratios


def test_a_denominator_correlates_shares_and_the_report_says_which():
    random = np.random.default_rng(0)
    people = np.append(0, random.lognormal(6, 1.5, 99))
    first, second = random.uniform(0.2, 0.3, (2, 100))
    shapes = [square(x, y) for x in range(10) for y in range(10)]
    layer = memory_layer(shapes, a=first * people, b=second * people, all=people)
    options = {"INPUT": layer, "SPANS": "1000", "CELL_SIZE": 250}
    options.update(TABLE="TEMPORARY_OUTPUT", REPORT="TEMPORARY_OUTPUT")
    densities = run("multiscale", FIELDS=["a", "b"], **options)
    assert min(densities.column("r_a_b", "TABLE")) > 0.95
    assert "mostly measure population" in Path(densities["REPORT"]).read_text()

    shares = run("multiscale", FIELDS=["a", "b"], DENOMINATOR="all", **options)
    own, around = shares.column("r_a_b", "TABLE")
    assert own == pytest.approx(np.corrcoef(first[1:], second[1:])[0, 1])
    assert abs(around) < 0.5
    assert "shares of all" in Path(shares["REPORT"]).read_text()
    assert shares.column("span_1000") == pytest.approx(densities.column("span_1000"))

    with_density = run("multiscale", FIELDS=["all", "a"], DENOMINATOR="all", **options)
    expected = np.corrcoef(people[1:], first[1:])[0, 1]
    assert with_density.column("r_all_a", "TABLE")[0] == pytest.approx(expected)
