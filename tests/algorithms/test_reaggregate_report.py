"""The report of isopleth:reaggregate, against figures that can be worked out by hand."""

import re
from html import unescape
from pathlib import Path

import pytest

from support.qgis_app import memory_layer, run, square


@pytest.fixture
def report(tmp_path):
    """Two square tracts. The ward "West" is the first, and "East" is half of the second."""
    tracts = memory_layer(
        [square(0, 0, 2), square(2, 0, 2)],
        TOTAL_E=[1000, 400],
        TOTAL_M=[30, 80],
        POOR_E=[100, 200],
        POOR_M=[20, 60],
        income=[20.0, 50.0],
        party=["<b>Red</b>", "Blue"],
    )
    wards = memory_layer([square(0, 0, 2), square(2, 0, 1)], code=["w", "e"], name=["West", "East"])

    def page(**options):
        given = {"INPUT": tracts, "TARGET": wards, "METHOD": 1, "REPORT": tmp_path / "r.html"}
        return Path(run("reaggregate", **{**given, **options})["REPORT"]).read_text("utf-8")

    return page


def rows_of(page):
    rows = (re.findall(r"<td>(.*?)</td>", row) for row in re.findall(r"<tr>(.*?)</tr>", page))
    return {row[0]: list(map(unescape, row[1:])) for row in rows if row}


def test_counts_percentages_and_margins_are_given_by_name(report):
    page = report(FIELDS=["TOTAL_E", "TOTAL_M", "POOR_E", "POOR_M"], PERCENT_OF="TOTAL_E")
    rows = rows_of(page)
    # The margin of a proportion: sqrt(20² - 0.1² * 30²) / 1000.
    assert rows["West"] == ["1,000 ± 30", "100 ± 20", "10.0 ± 2.0"]
    assert [cell.split(" ±")[0] for cell in rows["East"]] == ["200", "100", "50.0"]
    assert list(rows).index("East") < list(rows).index("West")
    assert rows["TOTAL_E"][0] == "1,400"
    assert rows["TOTAL_E"][-1] == "200"
    assert rows["POOR_E"][3].startswith("16.7 ± ")
    assert "<h1>POOR_E as a percentage of TOTAL_E" in page
    assert "root sum of squares" in page
    assert "area weighting" in page


def test_only_a_split_zone_gives_an_interval(report):
    rows = rows_of(report(FIELDS=["TOTAL_E"], INTERVALS=True, TARGET_ID="code"))
    assert rows["w"] == ["1,000"]
    lower, upper = map(int, re.fullmatch(r"200 \((\d+) to (\d+)\)", rows["e"][0]).groups())
    assert 0 <= lower < 200 < upper <= 400


def test_averages_and_categories_need_no_count(report):
    page = report(AVERAGE_FIELDS=["income"], CATEGORY_FIELDS=["party"])
    assert rows_of(page)["West"] == ["20", "<b>Red</b>"]
    assert "<b>" not in page
    assert "for 2 of 2 targets" in page


def test_a_field_may_be_both_a_count_and_an_average(report):
    assert rows_of(report(FIELDS=["income"], AVERAGE_FIELDS=["income"]))["East"] == ["25", "50"]
