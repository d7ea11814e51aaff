"""What a dialog asks for, and what it says of a field that looks wrong."""

import re
from itertools import groupby
from pathlib import Path

import numpy as np
import pytest
from qgis.core import QgsProcessingException

from isopleth.algorithms.shared.support.typed_lists import read_distance_list
from support import SAMPLE
from support.jobs import EVERY_NAME, OF_LEVELS, TEMPORARY, ZONE_JOBS, any_job, run_job, zones
from support.qgis_app import X0, Y0, find_algorithm, kind_of, memory_layer, run, square

RANDOM = np.random.default_rng(0)
PEOPLE = np.round(RANDOM.lognormal(7, 1.5, 20))
SHARES = RANDOM.uniform(5, 60, 20)


def warnings_on(algorithm, field, values):
    layer = memory_layer([square(n % 5, n // 5) for n in range(20)], **{field: list(values)})
    return run_job(algorithm, layer, field, CELL_SIZE=500).warnings


@pytest.mark.parametrize("name", EVERY_NAME)
def test_at_most_seven_inputs_come_before_the_advanced_ones(name):
    algorithm = find_algorithm(name)
    inputs = [p for p in algorithm.parameterDefinitions() if not p.isDestination()]
    assert 0 < sum(not p.flags() & p.Flag.FlagAdvanced for p in inputs) <= 7


@pytest.mark.parametrize("name", ["areatopointkriging", "poissonkriging"])
def test_the_dialog_makes_the_standard_deviation_and_a_script_does_not(name):
    algorithm = find_algorithm(name)
    assert algorithm.parameterDefinition("STD_DEV").createByDefault()
    assert "STD_DEV" not in run_job(name, zones()).outputs


@pytest.mark.parametrize("name", ZONE_JOBS)
def test_every_algorithm_warns_of_the_feature_id(name):
    layer = zones()
    layer.dataProvider().renameAttributes({0: "fid"})
    layer.dataProvider().changeAttributeValues({n: {0: n} for n in range(1, 7)})
    layer.updateFields()
    assert '"fid" looks like an identifier' in run_job(name, layer, "fid").warnings


@pytest.mark.parametrize(
    ("field", "values", "kind"),
    [
        ("row", range(1, 21), "an identifier"),
        ("GEOID20", PEOPLE, "an identifier"),
        ("countyCode", PEOPLE, "an identifier"),
        ("CD_GEO", [f"{37_001 + 2 * n}" for n in range(20)], "an identifier"),
        ("hispanic", SHARES, "a percentage"),
        ("PCT_OLD", SHARES.round(), "a percentage"),
        ("pop_per_km2", PEOPLE, "a percentage"),
        ("FIPSNO", PEOPLE, "an identifier"),
        ("INSEE_COM", PEOPLE, "an identifier"),
        ("smokers", [f"{n:.0f}%" for n in SHARES], "a percentage"),
        ("POPDENS", PEOPLE, "a percentage"),
        ("cases_100k", PEOPLE, "a percentage"),
        ("pop_65_pc", SHARES, "a percentage"),
        ("joined", [f"{1200 + 317 * n}" for n in range(20)], ""),
        ("TOT_PER", PEOPLE, ""),
        ("index_cases", PEOPLE, ""),
        ("illiterate", PEOPLE, ""),
        ("gardens", PEOPLE, ""),
        ("covid", PEOPLE, ""),
        ("persons_paid", [f"{n:.0f}" for n in PEOPLE], ""),
        ("moved", PEOPLE / 3, ""),
        ("cases", SHARES, ""),
    ],
)
def test_what_does_not_look_like_a_count(field, values, kind):
    said = warnings_on("potential", field, values)
    assert f"looks like {kind}" in said if kind else "looks like" not in said


@pytest.mark.parametrize("name", OF_LEVELS)
def test_a_count_is_no_level(name):
    assert "looks like a count" in warnings_on(name, "n", PEOPLE)
    for field, values in ("n", SHARES), ("income", SHARES.round() * 1000), ("density", PEOPLE):
        assert "looks like" not in warnings_on(name, field, values)
    rate = run(name, INPUT=SAMPLE, FIELD="SID74", DENOMINATOR="BIR74", **_regions_of(name))
    assert "looks like" not in rate.warnings


def _regions_of(name):
    return {"REGIONS": TEMPORARY} if name == "regionalise" else {}


@pytest.mark.parametrize(
    ("text", "metres"),
    [
        ("5000, 20000", [5000, 20_000]),
        ("5 km", [5000]),
        ("5km,1.1KM", [5000, 1100]),
        ("5, 10, 20 km", [5000, 10_000, 20_000]),
        ("500, 2 km", [500, 2000]),
        ("500 m 2 km 3000", [500, 2000, 3000]),
        ("0,5 km; 2 mi; 100 ft", [500, 3218.688, 30.48]),
    ],
)
def test_spans_take_units(text, metres):
    assert read_distance_list(text, "") == metres


@pytest.mark.parametrize("text", ["km", "5 kg", "5 km km", "1,000 km", "2,5 km", "2,500 m"])
def test_a_span_that_is_not_plain_is_refused(text):
    with pytest.raises(QgsProcessingException, match="cannot be read as a list"):
        read_distance_list(text, "")


@pytest.mark.parametrize("name", [n for n in EVERY_NAME if kind_of(n, "REPORT")])
def test_no_report_or_table_is_empty(name, tmp_path):
    tables = {"TABLE": TEMPORARY} if kind_of(name, "TABLE") == "sink" else {}
    result = any_job(name, tmp_path, REPORT=tmp_path / "report.html", **tables)
    assert Path(result["REPORT"]).read_text("utf-8").count("<td>") >= 6
    if tables:
        first, *_ = result.features("TABLE")
        assert sum(isinstance(value, float) for value in first.attributes()) >= 4


def test_the_surfaces_report_gives_the_land_that_holds_half_of_the_count(tmp_path):
    islands = memory_layer([square(0), square(3, 0, 3, 1)], n=[900, 100])
    result = run_job("dasymetric", islands, CELL_SIZE=50, REPORT=tmp_path / "report.html")
    page = Path(result["REPORT"]).read_text("utf-8")
    assert "1,000 in &quot;n&quot; over 4 km² (number of zones: 2)" in page
    # 500 people at 900 to the square kilometre, of 4.
    assert "<td>50%</td><td>13.9%</td><td>900</td>" in page


def test_a_lone_point_takes_a_span_with_a_unit():
    point = memory_layer([f"POINT({X0} {Y0})"], kind="Point", n=[3])
    metres, kilometres = (
        run("potential", INPUT=point, SPANS=span, MEASURE=1).raster() for span in ("2000", "2 km")
    )
    assert np.array_equal(metres.values, kilometres.values, equal_nan=True)


@pytest.mark.parametrize("name", EVERY_NAME)
def test_a_long_list_of_advanced_parameters_is_labelled_and_grouped_by_subject(name):
    algorithm = find_algorithm(name)
    parameters = algorithm.parameterDefinitions()
    labels = [p.description() for p in parameters if p.flags() & p.Flag.FlagAdvanced]
    assert len(set(labels)) == len(labels)
    if len(labels) > 8:
        assert [label for label in labels if ": " not in label] == []
        subjects = [subject for subject, _ in groupby(label.split(": ")[0] for label in labels)]
        assert len(set(subjects)) == len(subjects)


@pytest.mark.parametrize("name", EVERY_NAME)
def test_an_ordinary_log_has_at_most_ten_lines(name, tmp_path):
    log = any_job(name, tmp_path).log
    assert len(log.notes) + len(log.warnings) <= 10


@pytest.mark.parametrize("name", [n for n in ZONE_JOBS if kind_of(n, "FIELDS")])
def test_the_log_does_not_grow_with_the_fields_and_counts_whole_people(name):
    fields = {f"group{n}": list(np.roll(PEOPLE, n) + n) for n in range(40)}
    for values in fields.values():
        values[3] = None
    layer = memory_layer([square(n % 5, n // 5, 1, 1) for n in range(20)], **fields)
    log = run_job(
        name, layer, FIELDS=list(fields), DOT_VALUE=2000, CELL_SIZE=250, INTERVALS=True
    ).log
    assert len(log.notes) + len(log.warnings) <= 10
    assert not re.search(r"\d\d\.\d+(?!\d*(%| k?m))", " ".join([*log.notes, *log.warnings]))


def test_a_field_of_floors_is_suggested_until_it_is_chosen():
    homes = memory_layer([square(n + 0.2, 1, 0.02, 0.02) for n in range(12)], storeys=[2, 9] * 6)
    for chosen in None, "storeys":
        result = run_job("dasymetric", zones(), BUILDINGS=homes, FLOORS_FIELD=chosen)
        assert any('"storeys" may give their floors' in n for n in result.log.notes) == (not chosen)
