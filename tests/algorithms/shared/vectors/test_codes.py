"""Codes, marks and units in fields; settings on inputs; and field names in every format."""

import re

import numpy as np
import pytest
from qgis.core import (
    QgsExpressionContextUtils,
    QgsFeatureRequest,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
)

from isopleth.algorithms.shared.files.field_names import shortened
from support.jobs import COUNTS, SHAPES, ZONE_JOBS, answer, run_job, zones
from support.qgis_app import load_outputs, memory_layer, placed, run, square

pytestmark = pytest.mark.nulls


def total(counts, **options):
    layer = memory_layer([square(x) for x in range(len(counts))], n=counts)
    return run("pycnophylactic", INPUT=layer, FIELD="n", CELL_SIZE=500, **options)


@pytest.mark.parametrize("name", ZONE_JOBS)
def test_every_algorithm_takes_a_code_as_it_takes_null(name):
    null = answer(name, run_job(name, zones(counts=[*COUNTS[:5], None])))
    for code, own in (-666666666, ""), (4242, "-1, 4242"):
        result = run_job(name, zones(counts=[*COUNTS[:5], code]), MISSING_VALUES=own)
        if name != "multiscale":
            assert answer(name, result) == pytest.approx(null, nan_ok=True)
        assert f'"{code}" in 1 of' in result.warnings
        assert "no value in" in result.warnings


def test_a_code_is_no_income():
    layer = memory_layer(SHAPES[:3], income=[50_000, -666666666, 70_000], homes=[400, 3, 600])
    options = {"AVERAGE_FIELDS": ["income"], "AVERAGE_WEIGHT": "homes", "METHOD": 1}
    result = run("reaggregate", INPUT=layer, TARGET=memory_layer([square(0, 0, 8, 8)]), **options)
    assert result.column("income") == pytest.approx([62_000])
    assert '"-666666666" in 1 of' in result.warnings


@pytest.mark.parametrize(
    "mark", ["..C", "x", "*", ":", ".", "(X)", "[c]", "n.d.", "-9999", "999999999"]
)
@pytest.mark.parametrize("as_zero", [False, True])
def test_suppression_marks_are_missing(mark, as_zero):
    result = total(["10", mark, "30", mark], NULL_AS_ZERO=as_zero)
    assert result["TOTAL_OUT"] == pytest.approx(40)
    assert f'"{mark}" in 2 of' in result.warnings
    assert np.isnan(result.raster().values).any() != as_zero


def test_a_bound_is_an_error_unless_it_is_listed():
    with pytest.raises(QgsProcessingException, match="<5.*MISSING_VALUES"):
        total(["10", "<5"])
    for listed in "<5", "-1; <5; 0,5", ["<5", -1]:
        assert total(["10", "<5"], MISSING_VALUES=listed)["TOTAL_IN"] == 10


def test_a_code_among_values_of_its_size_is_a_value():
    assert total([-999, -1200, 3000], ALLOW_NEGATIVE=True)["TOTAL_IN"] == 801
    assert total([999_999, 800_000])["TOTAL_IN"] == 1_799_999


@pytest.mark.parametrize(
    ("texts", "expected"),
    [
        (["12%", "7.5 %", None], 19.5),
        (["$1,200", "$30"], 1230),
        (["1.200 €", "30 €"], 1230),
        (["£1,200.50", "£0.50", "x"], 1201),
    ],
)
def test_a_unit_that_the_whole_column_has_is_dropped(texts, expected):
    assert total(texts)["TOTAL_IN"] == expected


@pytest.mark.parametrize("texts", [["12%", "0.3"], ["$12", "12 €"]])
def test_mixed_units_are_an_error(texts):
    with pytest.raises(QgsProcessingException, match="not a number"):
        total(texts)


def test_whole_numbers_are_even_in_space():
    cells = memory_layer([square(x, y) for x in range(20) for y in range(20)])
    options = {"FIELDS": ["n"], "METHOD": 1, "WHOLE_NUMBERS": True}
    source = memory_layer([square(0, 0, 20, 20)], n=[100])
    cases = np.reshape(
        run("reaggregate", INPUT=source, TARGET=cells, **options).column("n"), (20, 20)
    )
    assert cases.reshape(2, 10, 2, 10).sum(axis=(1, 3)).tolist() == [[25, 25], [25, 25]]


@pytest.mark.parametrize("seed", range(3))
def test_shuffled_rows_round_the_same(seed):
    random = np.random.default_rng(seed)
    shapes = np.array([square(x, y) for x in range(9) for y in range(7)])
    counts, order = random.choice([20, 30, 130], 63), random.permutation(63)

    def rounded(rows):
        layer = memory_layer(shapes[rows].tolist(), n=counts[rows], share=counts[rows] / 100)
        dots = run("dotmap", INPUT=layer, FIELDS=["n"], DOT_VALUE=100).column("zone")
        options = {"FIELDS": ["share"], "METHOD": 1, "WHOLE_NUMBERS": True}
        whole = run("reaggregate", INPUT=layer, TARGET=layer, **options).column("share_2")
        return np.column_stack([np.bincount(dots, minlength=64)[1:], whole])

    assert np.array_equal(rounded(order), rounded(np.arange(63))[order])


@pytest.mark.parametrize("extension", ["shp", "sqlite", "gpkg", "gdb"])
def test_a_style_finds_its_field_in_every_format(extension, tmp_path):
    layer = memory_layer(SHAPES, population2020=COUNTS, Population2010=COUNTS)
    jobs = {"multiscale": ("population2020", {"SPANS": "100000, 1000000"})}
    jobs["reaggregate"] = "Population2010", {}
    for name, (field, options) in jobs.items():
        output = QgsProcessingOutputLayerDefinition(
            str(tmp_path / f"{name}.{extension}"), QgsProject.instance()
        )
        result = run_job(name, layer, field, OUTPUT=output, **options)
        (loaded,) = load_outputs(result.context, result.log)
        shown = loaded.renderer().classAttribute()
        assert shown in loaded.fields().names()
        assert re.search(r"\d+$", shown)[0] == {"multiscale": "100000", "reaggregate": "2010"}[name]
        assert ("are shortened" in result.warnings) == (extension == "shp")


@pytest.mark.parametrize(
    ("names", "expected"),
    [
        (["span_100000", "span_1000000", "span_10000"], ["spa_100000", "sp_1000000", "span_10000"]),
        (
            ["households_own", "households_rent", "households"],
            ["househol_b", "househol_c", "households"],
        ),
        (["r_BIR1974_SID", "été_éternel"], ["r_BIR1974_", "été_éte"]),
        (["births_1974_to_79_all", "span_12345678901"], ["births_", "span"]),
    ],
)
def test_a_shortened_name_keeps_a_number_whole_or_drops_it(names, expected):
    assert shortened(names, 10) == expected


def test_an_expression_sees_the_layers_variables():
    layer = zones()
    QgsExpressionContextUtils.setLayerVariable(layer, "factor", 3)
    result = run_job("multiscale", layer, EXPRESSION="n * @factor")
    assert result.column("span_0") == pytest.approx(3 * np.array(COUNTS))


def test_an_inputs_own_rule_for_invalid_features_is_honoured():
    bow_tie = placed([(12, 0), (16, 4), (16, 0), (12, 4)])
    layer = QgsProject.instance().addMapLayer(zones([*SHAPES, bow_tie], [*COUNTS, 77]))
    checks = QgsFeatureRequest.InvalidGeometryCheck

    def under(check):
        own = QgsProcessingFeatureSourceDefinition.Flag.FlagOverrideDefaultGeometryCheck
        return run_job(
            "pycnophylactic",
            QgsProcessingFeatureSourceDefinition(layer.id(), False, -1, own, check),
        )

    assert under(checks.GeometryNoCheck)["TOTAL_OUT"] == pytest.approx(sum(COUNTS) + 77)
    skipped = under(checks.GeometrySkipInvalid)
    assert skipped["TOTAL_OUT"] == pytest.approx(sum(COUNTS))
    assert re.search("(?s)skip invalid.*feature 7.*count of 77", skipped.warnings)
    with pytest.raises(QgsProcessingException, match="stop at an invalid.*feature 7"):
        under(checks.GeometryAbortOnInvalid)


def average(levels, **options):
    layer = memory_layer([square(x) for x in range(len(levels))], level=levels)
    everywhere = memory_layer([square(0, 0, 9)])
    return run("reaggregate", INPUT=layer, TARGET=everywhere, AVERAGE_FIELDS=["level"], **options)


@pytest.mark.parametrize(
    "codes", [[-999, -998], [-9999, -9997], [9999999, 9999998], [9999], [99999], [-99.9]]
)
def test_a_family_of_codes_is_missing(codes):
    assert average([10, 20, *codes]).column("level") == pytest.approx([15])


@pytest.mark.parametrize(
    "levels", [[10, 30, 999.9], [50_000, 60_000, -1], [250, -30, -99], [-4000, 5, -9999]]
)
def test_a_doubtful_code_is_data_with_a_warning(levels):
    result = average(levels)
    assert result.column("level") == pytest.approx([np.mean(levels)])
    assert f"holds {levels[-1]}, which is used as data" in result.warnings


def test_a_real_value_that_looks_like_a_code_can_be_kept():
    assert total([999_999, 250_000])["TOTAL_IN"] == 250_000
    result = total([999_999, 250_000], MISSING_VALUES="!999999")
    assert (result["TOTAL_IN"], result.warnings) == (1_249_999, "")


def test_a_bare_zero_needs_no_unit():
    assert total(["12%", "0", "3%"])["TOTAL_IN"] == 15


def test_a_shortened_name_keeps_no_half_of_a_range_or_a_pair():
    names = ["pop_age_15_24_female", "r_population2020_population2010"]
    assert shortened(names, 10) == ["pop_age_", "r_populati"]
