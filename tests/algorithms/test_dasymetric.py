"""isopleth:dasymetric, and the best estimate in the other algorithms."""

import html
import json
from pathlib import Path

import numpy as np
import pytest
from qgis.core import QgsProcessingException

from support import OLINDA
from support.jobs import TEMPORARY
from support.qgis_app import X0, Y0, find_algorithm, memory_layer, run, square
from support.towns import (
    IS_TOWN,
    TOWNS,
    TRUTH,
    estimate,
    in_crs,
    layers_of_kind,
    misplaced,
    raster,
    zones,
)


@pytest.mark.parametrize("crs", ["EPSG:3035", "EPSG:4326"])
@pytest.mark.parametrize(
    "kind", ["classes", "signed", "zoning", "areas", "buildings", "roads", "points"]
)
def test_every_kind_of_layer_finds_the_towns(kind, crs, tmp_path):
    result = estimate(**layers_of_kind(kind, tmp_path, crs))
    assert misplaced(result) < 8 < 20 < misplaced(estimate())
    assert result["TOTAL_OUT"] == pytest.approx(TRUTH.sum(), rel=1e-12)
    # Some zones lie wholly in the fields, which have people but no buildings here.
    unmapped = ["is empty in zones that hold 5%" in each for each in result.log.warnings]
    assert unmapped == [True] * (kind == "buildings")


def test_the_table_and_the_report_show_what_was_learned(tmp_path):
    name = "<b>homes</b> & 'flats'"
    zoning = memory_layer([square(*town) for town in TOWNS], use=[name] * len(TOWNS))
    noise = raster(tmp_path, np.random.default_rng(0).normal(size=(24, 24)))
    options = {"LAND_USE": zoning, "LAND_USE_FIELD": "use", "COVARIATES": [noise]}
    result = estimate(**options, TABLE=TEMPORARY, REPORT=tmp_path / "report.html")
    homes, rest, unused = result.features("TABLE")
    assert (homes["class"], homes["used"], unused["layer"], unused["used"]) == (name, 1, "layer", 0)
    assert homes["lower"] < 1000 / TRUTH.mean() < homes["upper"]
    assert homes["density"] / rest["density"] == pytest.approx(10, rel=0.15)
    assert homes["area_pct"] == pytest.approx(100 * IS_TOWN.mean())
    assert homes["gain_pct"] > 10
    assert '"layer" was left out' in result.warnings
    page = Path(result["REPORT"]).read_text("utf-8")
    assert html.escape(name) in page
    assert "<b>" not in page
    recorded = json.loads(result.raster().dataset.GetMetadata()["ISOPLETH_PARAMETERS"])
    assert recorded["COVARIATES"] == ["layer"]


@pytest.mark.parametrize("output", ["LEARNED", "OUTPUT"])
def test_either_raster_serves_as_weights(output, tmp_path):
    weights = estimate(LAND_COVER=raster(tmp_path, IS_TOWN), LEARNED=TEMPORARY)[output]
    towns = memory_layer([square(*town) for town in TOWNS])
    moved = run("reaggregate", INPUT=zones(), FIELDS=["n"], TARGET=towns, WEIGHTS=weights, METHOD=4)
    assert moved.column("n") == pytest.approx([1000] * len(TOWNS), rel=0.1)


@pytest.mark.parametrize(
    "given", [[7, 0], [[7, 0]], ["7.0", "0", None, None], "7=0", "7,0", "7 = 0; 1=1"]
)
def test_a_class_of_weight_zero_gets_nobody(given, tmp_path):
    is_water = np.indices((24, 24))[1] % 4 == 0
    cover = raster(tmp_path, np.where(is_water, 7, IS_TOWN))
    result = estimate(LAND_COVER=cover, CLASS_WEIGHTS=given)
    assert np.array_equal(result.raster().values[::4, ::4] == 0, is_water)
    assert result["TOTAL_OUT"] == pytest.approx(TRUTH.sum())


def test_excluded_land_gets_nobody_unless_a_zone_has_no_other():
    lakes = in_crs(memory_layer([square(5, 5, 2, 2), square(19.9, 19.9, 5, 5)]), "EPSG:4326")
    result = estimate(EXCLUDE=lakes)
    values = result.raster().values
    assert not values[68:76, 20:28].any()
    assert (values == 0).sum() == 64
    assert result["TOTAL_OUT"] == pytest.approx(TRUTH.sum())
    assert "are given uniform weights: feature 6." in result.warnings


def test_with_one_zone_it_says_so_and_buildings_still_draw_people(tmp_path):
    whole = memory_layer([square(0, 0, 24, 24)], n=[5000])
    result = estimate(INPUT=whole, UNITS=1, **layers_of_kind("buildings", tmp_path, "EPSG:3035"))
    assert "too few zones" in result.warnings
    assert result.raster().values[np.kron(IS_TOWN, np.ones((4, 4))) > 0].sum() > 4500


def test_bad_settings_name_their_cause(tmp_path):
    cover = raster(tmp_path, np.arange(24.0 * 24).reshape(24, 24))
    far = memory_layer([f"POINT({X0 + 900_000} {Y0})"], kind="Point")
    for cause, options in {
        "too many for a map of classes": {"LAND_COVER": cover},
        "LAND_USE_FIELD": {"LAND_USE": zones()},
        "needs a layer of classes": {"CLASS_WEIGHTS": [1, 0]},
        'class "1" has the weight "few"': {"LAND_COVER": cover, "CLASS_WEIGHTS": [1, "few"]},
        r"COVARIATES\) does not overlap": {"COVARIATES": [far]},
        "two weights": {"LAND_COVER": cover, "CLASS_WEIGHTS": "1=0,1=2"},
        "negative": {"INPUT": memory_layer([square(0)], n=[-4])},
    }.items():
        with pytest.raises(QgsProcessingException, match=cause):
            estimate(**options)


def test_olindas_sectors_are_found_from_its_neighbourhoods():
    options = {"FIELD": "residents", "GROUP_FIELD": "neighbourhood", "CELL_SIZE": 57}
    others = [str(OLINDA / "ndvi.tif")]
    result = run("comparemethods", INPUT=OLINDA / "sectors.gpkg", COVARIATES=others, **options)
    scores = dict(zip(result.column("method"), result.column("misplaced_pct")))
    assert list(scores)[-3:] == ["best estimate", "dasymetric", "kriging, logarithmic"]
    assert scores["kriging, logarithmic"] != scores["kriging"]
    assert scores["dasymetric"] < 0.85 * scores["area weighting"]
    assert scores["best estimate"] < scores["pycnophylactic"]
    explanation, verdict = result.log.notes[-2:]
    assert 'the row "dasymetric" is the same method with them' in explanation
    assert verdict.startswith("Dasymetric with ancillary layers did best")


def test_toblers_empty_zones_are_named_with_the_alternative():
    layer = memory_layer([square(0, 0, 4, 4), square(4, 0, 20, 4)], n=[100_000, 500])
    far_end = memory_layer([square(14, 0, 10, 4)])
    assert "isopleth:dasymetric" in run("pycnophylactic", INPUT=layer, FIELD="n").warnings
    tobler, best = (
        run("reaggregate", INPUT=layer, FIELDS=["n"], TARGET=far_end, METHOD=method)
        for method in (0, 4)
    )
    assert "feature 2. This is an artefact" in tobler.warnings
    assert "an artefact" not in best.warnings
    assert tobler.column("n")[0] == 0 < 20 < best.column("n")[0]
    reaches = [
        run("dotmap", INPUT=layer, FIELDS=["n"], DOT_VALUE=5, METHOD=method).layer().extent()
        for method in (0, 1)
    ]
    assert reaches[0].xMaximum() < X0 + 14_000 < reaches[1].xMaximum()


@pytest.mark.parametrize(("name", "best"), [("reaggregate", 4), ("dotmap", 1)])
def test_the_dialog_starts_on_the_best_estimate_and_scripts_do_not(name, best):
    algorithm = find_algorithm(name)
    method = algorithm.parameterDefinition("METHOD")
    assert (method.defaultValue(), method.defaultValueForGui()) == (0, best)


def test_buildings_in_one_feature_are_still_buildings(tmp_path):
    (houses,) = layers_of_kind("buildings", tmp_path, "EPSG:3035")["COVARIATES"]
    result = estimate(COVARIATES=[run("native:collect", INPUT=houses).layer()])
    assert "read as buildings" in "".join(result.log.notes)


def test_a_given_class_in_both_layers_or_in_neither_is_named(tmp_path):
    zoning = {"LAND_USE": memory_layer([square(1, 1)], use=[1]), "LAND_USE_FIELD": "use"}
    result = estimate(LAND_COVER=raster(tmp_path, IS_TOWN), CLASS_WEIGHTS="1=9, 5=0", **zoning)
    assert 'apply to both: "1"' in result.warnings
    assert 'do not occur within the zones, so their weights have no effect: "5"' in result.warnings
