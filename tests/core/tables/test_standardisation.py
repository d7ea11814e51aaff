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


def standardised(rows, strata="age", names=("county", "age", "cases", "people"), zones=ZONES):
    table = dict(zip(names, zip(*rows)))
    return standardise(zones, table, "cases", "people", strata, table_id="county", warn=len)


def warnings_of(result):
    return [notice.id for notice in result.notices if notice.severity == Severity.WARNING]


def test_expected_cases_and_garwoods_interval():
    result = standardised(ROWS)
    observed, expected, smr, lower, upper, left_out = result.columns.values()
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
    assert warnings_of(result) == ["suppressed-strata"]


def test_a_zone_that_is_mostly_suppressed_or_has_no_row_is_missing():
    result = standardised([*ROWS[:3], ("berks", "old", None, 500)], zones=ZONES)
    assert np.isnan(result.columns["smr"]).tolist() == [False, True, True]
    assert {"suppressed-zones", "unmatched-zones"} <= set(warnings_of(result))


def test_without_strata_the_ratios_are_crude():
    result = standardised(ROWS, strata=())
    assert result.columns["expected"] == pytest.approx(np.array([2000, 2500, 1500]) * 46 / 6000)
    assert "crude-ratios" in warnings_of(result)


def test_a_population_repeated_for_some_causes_gets_a_warning():
    rows = [(*row, "lung") for row in ROWS] + [(*row, "breast") for row in ROWS[:2]]
    result = standardised(rows, names=("county", "age", "cases", "people", "cause"))
    assert "repeated-population" in warnings_of(result)


@pytest.mark.parametrize(
    ("rows", "options", "cause"),
    [
        ([*ROWS, ("adams", "old", -1, 5)], {}, "negative in row 6"),
        ([*ROWS, ("adams", "old", "<5", 5)], {}, "must be numbers"),
        (ROWS, {"strata": "cases"}, "no stratum"),
        (ROWS, {"strata": "sex"}, 'no column "sex"'),
        (ROWS, {"zones": ["erie"]}, "No row of a zone"),
    ],
)
def test_unusable_tables_are_refused(rows, options, cause):
    with pytest.raises(InputError, match=cause):
        standardised(rows, **options)
