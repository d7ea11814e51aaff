"""Indirect standardisation, against sums worked out row by row."""

from collections import Counter
from itertools import product

import numpy as np
import pytest
from scipy import stats

from isopleth.core import InputError, Severity, standardise

ZONES = ["adams", "berks", "centre"]
# The young have 6 cases among 4,000 people, and the old 40 among 2,000.
ROWS = [
    ("adams", "young", 1, 1000),
    ("adams", "old", 30, 1000),
    ("berks", "young", 5, 2000),
    ("berks", "old", 10, 500),
    ("centre", "young", 0, 1000),
    ("centre", "old", 0, 500),
]
EXPECTED = [1.5 + 20, 3 + 10, 1.5 + 10]
NAMES = "county", "age", "cases", "people"


def standardised(rows, strata="age", names=NAMES, zones=ZONES):
    table = dict(zip(names, zip(*rows)))
    return standardise(zones, table, "cases", "people", strata, table_id="county", warn=len)


def warnings_of(result):
    return [notice.id for notice in result.notices if notice.severity == Severity.WARNING]


def test_expected_cases_and_garwoods_interval():
    result = standardised(ROWS)
    observed, expected, smr, lower, upper, left_out, *_ = result.columns.values()
    assert observed.tolist() == [31, 15, 0]
    assert expected == pytest.approx(EXPECTED)
    assert smr == pytest.approx([31 / 21.5, 15 / 13, 0])
    assert lower * expected == pytest.approx([*stats.chi2.ppf(0.025, [62, 30]) / 2, 0])
    assert upper * expected == pytest.approx(stats.chi2.ppf(0.975, [64, 32, 2]) / 2)
    assert (left_out.tolist(), warnings_of(result)) == ([None] * 3, [])


def test_sixteen_strata_in_any_order_against_a_loop():
    random = np.random.default_rng(0)
    counties = [f"county {number}" for number in range(67)]
    strata = list(product(["white", "other"], "fm", ["0-39", "40-59", "60-69", "70+"]))
    rows = [
        (county, *stratum, int(random.poisson(people * (1 + number) / 5000)), people)
        for county in counties
        for number, stratum in enumerate(strata)
        for people in [int(random.integers(50, 20_000))]
    ]
    cases, people, expected = Counter(), Counter(), Counter()
    for _, *stratum, own_cases, own_people in rows:
        cases[tuple(stratum)] += own_cases
        people[tuple(stratum)] += own_people
    for county, *stratum, _, own_people in rows:
        expected[county] += own_people * cases[tuple(stratum)] / people[tuple(stratum)]

    shuffled = [rows[row] for row in random.permutation(len(rows))]
    names = "county", "race", "sex", "age", "cases", "people"
    result = standardised(shuffled, names[1:4], names, counties)
    assert result.columns["expected"] == pytest.approx([expected[each] for each in counties])
    assert result.columns["expected"].sum() == pytest.approx(sum(cases.values()))
    assert warnings_of(result) == []


@pytest.mark.parametrize("label", ["All ages", "T", "99"])
def test_a_total_among_the_strata_is_left_out(label):
    totals = [("adams", label, 31, 2000), ("berks", label, 15, 2500), ("centre", label, 0, 1500)]
    result = standardised(ROWS + totals)
    assert result.columns["expected"] == pytest.approx(EXPECTED)
    assert warnings_of(result) == ["total-strata"]
    assert [each.features for each in result.notices if each.id == "total-strata"] == [(6, 7, 8)]


def test_a_row_of_another_place_is_no_part_of_the_standard():
    result = standardised([*ROWS, ("erie", "old", 900, 1000)])
    assert result.columns["expected"] == pytest.approx(EXPECTED)
    assert result.matches.unmatched_rows.tolist() == [6]


def test_a_suppressed_row_adds_to_neither_observed_nor_expected():
    result = standardised([*ROWS[:2], ("berks", "young", np.nan, 2000), *ROWS[3:]])
    assert result.columns["observed"].tolist() == [31, 10, 0]
    assert result.columns["expected"] == pytest.approx([0.5 + 20, 10, 0.5 + 10])
    assert result.columns["left_out"].tolist() == [None, "young", None]
    assert warnings_of(result) == ["suppressed-strata", "direct-rates-incomplete"]


def test_a_zone_that_is_mostly_suppressed_or_has_no_row_is_missing():
    result = standardised([*ROWS[:3], ("berks", "old", None, 500)], zones=ZONES)
    assert np.isnan(result.columns["smr"]).tolist() == [False, True, True]
    assert {"suppressed-zones", "unmatched-zones"} <= set(warnings_of(result))


def test_without_strata_the_ratios_are_crude():
    result = standardised(ROWS, strata=())
    assert result.columns["expected"] == pytest.approx(np.array([2000, 2500, 1500]) * 46 / 6000)
    assert "crude-ratios" in warnings_of(result)


@pytest.mark.parametrize("others", [2, 60])
def test_a_population_that_is_repeated_by_cause_counts_once(others):
    rows = [("a", "old", 10, 1000, "lung"), ("a", "old", 10, 1000, "breast")]
    rows += [(f"z{number}", "old", 20, 1000, "lung") for number in range(others)]
    zones = list(dict.fromkeys(row[0] for row in rows))
    result = standardised(rows, names=(*NAMES, "cause"), zones=zones)
    assert result.columns["smr"] == pytest.approx([1] * len(zones))
    assert warnings_of(result) == ["repeated-population"]


@pytest.mark.parametrize("parts", ["mf", ("white", "other")])
def test_causes_within_parts_of_the_population_and_years(parts):
    rows = [
        (county, age, cases, people + 7 * number + year, part, cause, year)
        for (county, age, cases, people), year in product(ROWS, [2020, 2021])
        for number, part in enumerate(parts)
        for cause in (["lung", "breast"] if cases > 5 else ["lung"])
    ]
    summed = [
        (county, age, 4 * cases * (1 + (cases > 5)), 4 * people + 14 + 2 * 4041)
        for county, age, cases, people in ROWS
    ]
    result = standardised(rows, names=(*NAMES, "part", "cause", "year"))
    assert result.columns["expected"] == pytest.approx(standardised(summed).columns["expected"])


def test_parts_that_are_equally_large_by_chance_are_different_people():
    rows = [("adams", "old", 10, 1000, "x"), ("adams", "old", 10, 1000, "y")]
    rows += [("berks", "old", 9, 900, "x"), ("berks", "old", 11, 1100, "y")]
    result = standardised(rows, names=(*NAMES, "race"), zones=ZONES[:2])
    assert result.columns["smr"] == pytest.approx([1, 1])


def test_zones_that_each_have_another_year_lack_no_row():
    rows = [(*row, 2018 + number // 2) for number, row in enumerate(ROWS)]
    assert warnings_of(standardised(rows, names=(*NAMES, "year"))) == []


@pytest.mark.parametrize("periods", [(2019, 2020, 2021), "abc"])
def test_absent_periods_take_the_interval_away(periods):
    rows = [
        (county, "old", 9, 1000, period)
        for number, county in enumerate(ZONES)
        for period in periods[: number + 1]
    ]
    result = standardised(rows, names=(*NAMES, "period"))
    assert warnings_of(result) == ["absent-strata", "intervals-withheld", "direct-rates-incomplete"]
    assert np.isnan(result.columns["smr_lo"][:2]).all()


def test_an_exact_copy_is_left_out():
    result = standardised([*ROWS, ROWS[1]])
    assert result.columns["expected"] == pytest.approx(EXPECTED)
    assert warnings_of(result) == ["duplicate-rows"]


@pytest.mark.parametrize("people", [0, np.nan])
@pytest.mark.parametrize("label", ["unknown", ""])
def test_cases_of_unknown_age_are_left_out(people, label):
    unknown = [(county, label, cases, people) for county, cases in zip(ZONES, [3, 2, 0])]
    result = standardised(ROWS + unknown)
    assert result.columns["smr"] == pytest.approx([31 / 21.5, 15 / 13, 0])
    assert warnings_of(result) == ["cases-without-population"]
    assert any("cases, 5 of 51" in each.message for each in result.notices)


def test_totals_that_leave_their_fields_blank_count_once():
    rows = [(*row, sex) for row in ROWS for sex in "mf"]
    rows += [(county, age, 2 * cases, 2 * people, "") for county, age, cases, people in ROWS]
    rows += [("adams", "", 64, 4000, ""), ("berks", "", 30, 5000, ""), ("centre", "", 0, 3000, "")]
    rows += [("adams", "Not Stated", 2, None, "m")]
    result = standardised(rows, ["age", "sex"], (*NAMES, "sex"))
    assert result.columns["observed"].tolist() == [62, 30, 0]
    assert result.columns["expected"] == pytest.approx(2 * np.array(EXPECTED))


@pytest.mark.parametrize(
    ("classes", "is_named"), [(("0-39", "40+"), True), (("Female", "Male"), False)]
)
def test_each_zones_total_in_its_first_class_is_named(classes, is_named):
    rows = [
        (county, label, 20 * (label == classes[0]), people)
        for (county, _, _, people), label in zip(ROWS, classes * 3)
    ]
    assert warnings_of(standardised(rows)) == ["cases-in-one-class"] * is_named


@pytest.mark.parametrize(
    ("rows", "options", "cause"),
    [
        ([*ROWS, ("adams", "old", -1, 5)], {}, "negative in row 6"),
        ([*ROWS, ("adams", "old", "<5", 5)], {}, "must be numbers"),
        ([(*row[:2], 0, row[3]) for row in ROWS], {}, "There are no cases"),
        (ROWS, {"strata": "cases"}, "cannot be a stratum"),
        (ROWS, {"strata": "sex"}, 'no column "sex"'),
        (ROWS, {"zones": ["erie"]}, "No row of a zone"),
    ],
)
def test_unusable_tables_are_refused(rows, options, cause):
    with pytest.raises(InputError, match=cause):
        standardised(rows, **options)
