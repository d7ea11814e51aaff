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
        kids=[100, None],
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
    assert rows_of(page)["West"] == ["20", "<b>Red</b>", "100.0%"]
    assert "<b>" not in page
    assert "The estimate of &quot;income&quot; ranges from 20 in West to 50 in East." in page


def test_categories_alone_are_mapped_by_name(report):
    legend = re.search(r'class="legend">(.*?)</figure>', report(CATEGORY_FIELDS=["party"]))[1]
    assert re.findall(r'">([^<]+)</p>', legend) == ["&lt;b&gt;Red&lt;/b&gt;", "Blue", "Sources"]


def test_a_crosswalk_alone_tells_of_its_rows_and_of_the_cover(report):
    page = report(CROSSWALK="TEMPORARY_OUTPUT")
    assert "a source and a target: 2." in page
    assert rows_of(page)["East"] == ["100.0%"]


def test_the_denominator_is_listed_and_a_percentage_of_fewer_sources_says_so(report):
    page = report(FIELDS=["kids"], PERCENT_OF="TOTAL_E")
    assert rows_of(page)["West"] == ["1,000", "100", "10.0"]
    assert "That percentage uses only the sources that have both values." in page
    assert "uses only" not in report(FIELDS=["POOR_E"], PERCENT_OF="TOTAL_E")


def test_buffers_are_named_in_the_title_and_on_the_map(report):
    page = report(FIELDS=["TOTAL_E"], BUFFER=400)
    assert "<h1>TOTAL_E within 400 m of " in page
    west, east = re.findall(r"left:([\d.]+)%[^>]*>(?:West|East)<", page)
    assert float(west) < 50 < float(east)


def test_a_field_may_be_both_a_count_and_an_average(report):
    assert rows_of(report(FIELDS=["income"], AVERAGE_FIELDS=["income"]))["East"] == ["25", "50"]
