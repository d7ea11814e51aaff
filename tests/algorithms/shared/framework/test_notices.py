"""The log and the report, as views of a run's notices."""

import html
import re

import pytest

from support.catalogues import source_strings
from support.jobs import SHAPES, run_job, zones
from support.qgis_app import memory_layer, run


def test_forty_fields_with_one_problem_give_one_line():
    columns = {f"n{number}": [-9999, 5, 60, 7, 80, 9 + number] for number in range(40)}
    result = run_job("reaggregate", memory_layer(SHAPES, **columns), FIELDS=list(columns), METHOD=1)
    codes = [line for line in result.log.warnings if "taken as missing" in line]
    assert len(codes) == 1
    assert codes[0].endswith("and 34 more.")
    assert len(result.log.warnings) <= 3


def test_the_report_lists_what_the_log_assumes_and_warns_of(tmp_path):
    layer = zones(counts=[None, 40, 310, 12, 95, 600], name=list("ABCDEF"))
    options = {"FIELDS": ["n", "of"], "METHOD": 4, "REPORT": tmp_path / "report.html"}
    result = run_job("reaggregate", layer, **options)
    page = html.unescape((tmp_path / "report.html").read_text("utf-8"))
    assumed = [
        line.partition(": ")[2] for line in result.log.notes if line.startswith("Assumption")
    ]
    assumptions, warnings = page.split("<h2>Assumptions</h2>")[1].split("<h2>Warnings</h2>")
    assert re.findall("<li>(.*?)</li>", assumptions) == assumed
    assert re.findall("<li>(.*?)</li>", warnings) == result.log.warnings
    assert '"Interpolation: count that the others follow" (GUIDE_FIELD)' in assumed[0]
    assert "in some sources: A" in result.warnings


def test_no_message_names_a_parameter_by_its_bare_id():
    assert [text for text in source_strings() if re.search(r"\b[A-Z]{3,}_[A-Z_]{2,}\b", text)] == []


def test_a_name_that_two_features_share_comes_with_the_id():
    layer = zones(counts=[10, None, 310, 12, 95, 600], name=list("ABCDEB"))
    assert 'left out: feature 2 ("B").' in run_job("pycnophylactic", layer).warnings


@pytest.mark.parametrize(
    ("fields", "named"),
    [
        ({"name": ["Adams", "Berks", *"CDEF"]}, "Adams and Berks"),
        ({"name": ["Lewis and Clark", *"BCDEF"]}, '"Lewis and Clark" and "B"'),
        ({"name": list("345678")}, "name 3 and 4"),
        ({"name": list("ABCDEB"), "GEOID": list("987654")}, "GEOID 9 and 8"),
    ],
)
def test_features_go_by_their_names_or_else_by_their_codes(fields, named):
    layer = zones(counts=[None, None, 310, 12, 95, 600], **fields)
    assert f"left out: {named}." in run_job("pycnophylactic", layer).warnings


def test_change_reports_a_missing_count_once_for_each_date():
    layer = zones(counts=[10, None, 310, 12, 95, 600], name=list("ABCDEF"))
    dates = {"OLD": layer, "OLD_FIELD": "n", "NEW": zones(), "NEW_FIELD": "n"}
    assert run("change", **dates).warnings.count('no value in "n"') == 1
