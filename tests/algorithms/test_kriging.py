"""isopleth:areatopointkriging and isopleth:poissonkriging"""

import re
from pathlib import Path

import numpy as np
import pytest
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsGeometry,
    QgsProcessingException,
    QgsProject,
)
from scipy.stats import beta

from support import SAMPLE
from support.dense_kriging import krige
from support.qgis_app import (
    METRIC,
    load_outputs,
    memory_layer,
    run,
    square,
    to_canvas,
    write_raster,
)

TEMPORARY = "TEMPORARY_OUTPUT"


def test_parameters_and_deviations_are_in_metres_and_the_outputs_units():
    layer = memory_layer([square(x, 0, 2, 3) for x in (0, 2, 4)], n=[600, 60, 300])
    options = {"MODEL": 2, "RANGE": 3000, "SILL": 0.2, "NUGGET": 0.01, "UNITS": 2, "BOUNDARY": 1}
    result = run(
        "areatopointkriging",
        INPUT=layer,
        FIELD="n",
        CELL_SIZE=500,
        ALLOW_NEGATIVE=True,
        STD_DEV=TEMPORARY,
        **options,
    )
    labels = np.repeat([np.repeat([0, 1, 2], 4)], 6, axis=0)
    prediction, variance, _ = krige(labels, np.array([1, 0.1, 0.5]), (2, 0.2, 6, 0.01), True)
    assert result.raster().values == pytest.approx(prediction, abs=1e-6)
    assert result.raster("STD_DEV").values ** 2 == pytest.approx(variance, abs=1e-6)


def test_a_layer_and_a_field_are_enough_and_simulations_repeat():
    options = {"INPUT": SAMPLE, "FIELD": "BIR74", "CELL_SIZE": 4000, "UNITS": 1, "REALISATIONS": 2}
    result = run("areatopointkriging", REPORT=TEMPORARY, SEED=5, **options)
    for name, band in ("OUTPUT", 1), ("SIMULATIONS", 2):
        zonal = run(
            "native:zonalstatisticsfb", INPUT=SAMPLE, INPUT_RASTER=result[name], RASTER_BAND=band
        )
        assert zonal.column("_sum") == pytest.approx(zonal.column("BIR74"), rel=1e-9)
    bands = result.raster("SIMULATIONS").bands
    again, other = (
        run("areatopointkriging", SEED=s, **options).raster("SIMULATIONS").bands for s in (5, 6)
    )
    assert np.array_equal(bands, again, equal_nan=True)
    assert not np.array_equal(bands, other, equal_nan=True)
    page = Path(result["REPORT"]).read_text()
    assert all(
        text in page for text in ("<svg", "between points", "averaged over zones", "Leave-one-out")
    )
    assert "http" not in page


def test_a_stabilised_gaussian_is_reported():
    result = run(
        "areatopointkriging", INPUT=SAMPLE, FIELD="BIR74", CELL_SIZE=9000, MODEL=4, RANGE=9e5
    )
    assert "stabilised" in result.warnings
    assert result["MAX_ZONE_ERROR"] < 1e-9


def test_the_samples_infant_deaths_are_filtered_toward_their_neighbours():
    outputs = {name: to_canvas() for name in ("OUTPUT", "STD_DEV", "ZONES")}
    result = run(
        "poissonkriging",
        INPUT=SAMPLE,
        FIELD="SID74",
        DENOMINATOR="BIR74",
        CELL_SIZE=4000,
        **outputs,
    )
    raw, risk, births = (
        np.array(result.column(name, "ZONES")) for name in ("raw_rate", "risk", "BIR74")
    )
    assert risk.min() > 0
    assert risk.std() < 0.8 * raw.std()
    assert risk @ births == pytest.approx(667, rel=0.05)
    assert np.corrcoef(result.column("risk_sd", "ZONES"), np.log(births))[0, 1] < -0.5
    assert np.nanmin(result.raster("STD_DEV").values) > 0
    assert len({layer.name() for layer in load_outputs(result.context, result.log)}) == 3


def test_zones_with_nobody_at_risk_or_no_cell_still_get_a_risk():
    shapes = [square(0), square(1), square(2), square(3.1, 0.1, 0.01, 0.01)]
    layer = memory_layer(shapes, n=[5, 0, 9, 1], of=[100, 0, 100, 10])
    result = run(
        "poissonkriging", INPUT=layer, FIELD="n", DENOMINATOR="of", CELL_SIZE=250, ZONES=TEMPORARY
    )
    assert result.column("raw_rate", "ZONES") == [0.05, None, 0.09, 0.1]
    assert all(0.05 <= risk <= 0.1 for risk in result.column("risk", "ZONES"))


def test_the_logarithmic_scale_is_positive_and_its_deviation_grows_with_the_density():
    options = {"INPUT": SAMPLE, "FIELD": "BIR74", "CELL_SIZE": 4000, "STD_DEV": TEMPORARY}
    result = run("areatopointkriging", SCALE=1, REALISATIONS=2, REPORT=TEMPORARY, **options)
    surface, deviations = result.raster().values, result.raster("STD_DEV").values
    inside = np.isfinite(surface)
    assert min(surface[inside].min(), np.nanmin(result.raster("SIMULATIONS").bands)) > 0
    assert np.corrcoef(surface[inside], deviations[inside])[0, 1] > 0.9
    assert "natural logarithm" in Path(result["REPORT"]).read_text()
    assert result["TOTAL_OUT"] == pytest.approx(329_962)
    assert "skewed" not in result.warnings

    linear = run("areatopointkriging", REPORT=TEMPORARY, **options)
    assert "too skewed" in linear.warnings
    page = Path(linear["REPORT"]).read_text()
    assert "too skewed" in page
    assert "Densest 10% of zones" in page


def test_negative_values_make_the_scale_linear():
    layer = memory_layer([square(0), square(1)], n=[-5, 9])
    options = {"INPUT": layer, "FIELD": "n", "CELL_SIZE": 250, "ALLOW_NEGATIVE": True}
    result = run("areatopointkriging", SCALE=1, **options)
    assert "is on and a negative value has no logarithm" in result.warnings
    assert np.array_equal(
        result.raster().values, run("areatopointkriging", **options).raster().values
    )


def beta_with(mean, deviation):
    trials = mean * (1 - mean) / np.square(deviation) - 1
    return beta(mean * trials, (1 - mean) * trials)


@pytest.mark.parametrize("threshold", [None, 1.25])
def test_the_interval_and_the_probability_follow_from_the_risk_and_its_deviation(threshold):
    outputs = {"STD_DEV": TEMPORARY, "EXCEEDANCE": TEMPORARY, "ZONES": TEMPORARY}
    result = run(
        "poissonkriging",
        INPUT=SAMPLE,
        FIELD="SID74",
        DENOMINATOR="BIR74",
        CELL_SIZE=9000,
        THRESHOLD=threshold,
        **outputs,
    )
    level = (threshold or 1) * 667 / 329_962
    risk, deviation, chance = (result.column(n, "ZONES") for n in ("risk", "risk_sd", "p_above"))
    of_zones = beta_with(np.array(risk), deviation)
    assert chance == pytest.approx(of_zones.sf(level))
    assert result.column("risk_lo", "ZONES") == pytest.approx(of_zones.ppf(0.025))
    assert result.column("risk_hi", "ZONES") == pytest.approx(of_zones.ppf(0.975))
    names = result.column("NAME", "ZONES")
    assert all(chance[names.index(name)] > 0.95 for name in ("Anson", "Halifax", "Robeson"))
    risk, deviation, chance = (result.raster(n).values for n in ("OUTPUT", "STD_DEV", "EXCEEDANCE"))
    inside = np.isfinite(chance)
    of_cells = beta_with(risk[inside].astype(float), deviation[inside])
    assert chance[inside] == pytest.approx(of_cells.sf(level), abs=1e-5)
    assert "chance" not in result.warnings


def test_a_flat_risk_says_so_and_is_drawn_in_one_colour():
    layer = memory_layer([square(x) for x in range(4)], n=[1, 2, 3, 7], of=[300, 600, 900, 2100.01])
    options = {"INPUT": layer, "FIELD": "n", "DENOMINATOR": "of", "CELL_SIZE": 250}
    result = run("poissonkriging", OUTPUT=to_canvas(), ZONES=to_canvas(), **options)
    assert "the risk is flat" in result.warnings
    for output in load_outputs(result.context, result.log):
        renderer = output.renderer()
        vector = hasattr(renderer, "ranges")
        assert len(renderer.ranges() if vector else renderer.legendSymbologyItems()) == 1


def known_points(places, crs=METRIC, kind="Point", **columns):
    """Each place is a list of (x, y) in kilometres from the corner of `square(0)`."""
    corner = QgsGeometry.fromWkt(square(0)).boundingBox()
    move = QgsCoordinateTransform(
        QgsCoordinateReferenceSystem(METRIC),
        QgsCoordinateReferenceSystem(crs),
        QgsProject.instance(),
    )
    shapes = []
    for parts in places:
        points = [
            move.transform(corner.xMinimum() + 1000 * x, corner.yMinimum() + 1000 * y)
            for x, y in parts
        ]
        many = QgsGeometry.fromMultiPointXY(points)
        shapes.append((many if kind == "MultiPoint" else many.centroid()).asWkt())
    return memory_layer(shapes, crs, kind, **columns)


def strips(values):
    return memory_layer([square(x, 0, 2, 3) for x in (0, 2, 4)], name=list("ABC"), n=values)


@pytest.mark.parametrize("scale", [0, 1])
@pytest.mark.parametrize(
    "options",
    [
        {"UNITS": 0},
        {"UNITS": 1, "CRS": "EPSG:3857"},
        {"UNITS": 3, "CRS": "EPSG:3857"},
        {"MEANS": True},
    ],
)
def test_points_and_the_maximum_are_in_the_outputs_units(tmp_path, scale, options):
    corner = QgsGeometry.fromWkt(square(0)).boundingBox()
    weights = tmp_path / "weights.tif"
    stripes = np.tile([1.0, 2, 3, 2], (9, 4))
    write_raster(weights, stripes, corner.xMinimum() - 500, corner.yMinimum() + 4000, 500)
    job = {
        "INPUT": strips([600, 60, 300]),
        "FIELD": "n",
        "CELL_SIZE": 250,
        "SCALE": scale,
        **options,
    }
    job["WEIGHTS"] = str(weights)
    peak = float(np.nanmax(run("areatopointkriging", **job).raster().values))
    values, maximum = [0.3 * peak, None, 0.01 * peak, 1], 0.97 * peak
    places = [[(0.6, 0.6), (5.1, 2.1)], [(1, 1)], [(3.1, 1.1)], [(900, 0)]]
    points = known_points(places, "EPSG:4326", "MultiPoint", name=list("PQRS"), value=values)
    result = run(
        "areatopointkriging",
        POINTS=points,
        POINTS_FIELD="value",
        MAXIMUM=maximum,
        NULL_AS_ZERO=True,
        REALISATIONS=2,
        STD_DEV=TEMPORARY,
        REPORT=TEMPORARY,
        **job,
    )
    is_known = result.raster("STD_DEV").values == 0
    for band in result.raster().values, *result.raster("SIMULATIONS").bands:
        assert np.sort(band[is_known]) == pytest.approx(np.array([0.01, 0.3, 0.3]) * peak)
        assert np.nanmax(band) <= maximum
    assert result["MAX_ZONE_ERROR"] < 1e-9
    assert re.search("no value.*Q", result.warnings)
    assert re.search("in no zone.*S", result.warnings)
    assert "cross-validation of the points" in Path(result["REPORT"]).read_text()


def test_negative_means_are_kriged_in_their_own_units_on_the_linear_scale():
    options = {"MODEL": 2, "RANGE": 3000, "SILL": 9, "NUGGET": 0.5, "UNITS": 2, "SCALE": 1}
    result = run(
        "areatopointkriging",
        INPUT=strips([-4.5, 2, 7]),
        FIELD="n",
        MEANS=True,
        CELL_SIZE=500,
        STD_DEV=TEMPORARY,
        **options,
    )
    labels = np.repeat([np.repeat([0, 1, 2], 4)], 6, axis=0)
    prediction, variance, _ = krige(labels, np.array([-4.5, 2, 7]), (2, 9, 6, 0.5))
    assert result.raster().values == pytest.approx(prediction, abs=1e-6)
    assert result.raster("STD_DEV").values ** 2 == pytest.approx(variance, abs=1e-6)
    assert "linear scale was used, because some values are negative" in result.warnings


def test_a_coast_holds_its_own_edge_at_zero():
    job = {"INPUT": strips([600, 600, 600]), "FIELD": "n", "CELL_SIZE": 250}
    sea = memory_layer([square(-3, -1, 3, 5)], n=[0])
    values = run("areatopointkriging", COAST=sea, **job).raster().values
    assert values[6, 0] < 70 < 90 < values[6, -1]


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"POINTS_FIELD": None}, "POINTS_FIELD.* is needed"),
        ({"MAXIMUM": 200}, "above .*MAXIMUM.*: .*Q"),
        ({"MAXIMUM": 90}, "do not fit.*: .*A"),
        ({}, "so high.*: .*B"),
    ],
)
def test_errors_name_the_zones_and_the_points(options, message):
    points = known_points([[(0.6, 0.6)], [(3.1, 1.1)]], name=list("PQ"), value=[100, 900])
    job = {"INPUT": strips([600, 60, 300]), "FIELD": "n", "CELL_SIZE": 500, "POINTS": points}
    with pytest.raises(QgsProcessingException, match=message):
        run("areatopointkriging", **{**job, "POINTS_FIELD": "value", **options})
