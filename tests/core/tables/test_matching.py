"""Ids matched however they were spelled, and never by a guess."""

import numpy as np
import pytest

from isopleth.core.reaggregation import named_estimate, paired_margins
from isopleth.core.tables import Slack, match_ids

CODES = ["01001", "01003", "12005", "48201"]


@pytest.mark.parametrize(
    ("spelled", "slack"),
    [
        (lambda code: code.lstrip("0"), Slack.ZEROS),
        (lambda code: f"{int(code)}.0", Slack.ZEROS),
        (lambda code: f"{code}.00", Slack.DECIMALS),
        (lambda code: f"{code[:2]}\N{NO-BREAK SPACE}{code[2:]}", Slack.SPACES),
        (lambda code: f'="{code}"', Slack.SPACES),
        (lambda code: f"0500000US{code}", Slack.PREFIX),
        (lambda code: f"840{code}", Slack.PREFIX),
    ],
)
def test_either_side_may_be_spelled_another_way(spelled, slack):
    others = list(map(spelled, CODES))
    for zones, rows in (CODES, others), (others, CODES):
        matches = match_ids(zones, [*rows[::-1], "Total", ""])
        assert matches.zones.tolist() == [3, 2, 1, 0, -1, -1]
        assert matches.steps[-1].slack == slack


def test_a_prefix_with_letters_and_one_that_is_a_word():
    assert match_ids(["1001", "3520"], ["2021A00033520", "2021A00031001"]).zones.tolist() == [1, 0]
    towns = ["Kassel", "Fulda", "Gießen"]
    assert match_ids(towns, [f"Landkreis {each}" for each in towns]).zones.tolist() == [0, 1, 2]


def test_a_prefix_and_lost_zeros_together_among_other_levels():
    rows = ["0400000US01", *(f"0500000US{code}" for code in CODES)]
    assert match_ids([code.lstrip("0") for code in CODES], rows).zones.tolist() == [-1, 0, 1, 2, 3]


@pytest.mark.parametrize(
    ("zones", "rows", "expected"),
    [
        (["01", "1"], ["1", "01", "001"], [1, 0, -1]),
        (["ab", "AB", "cd"], ["Ab", "AB", "CD"], [-1, 1, 2]),
        (["A1", "A2", "A3"], ["B1", "B2", "B3"], [-1] * 3),
        (["1", "2", "3"], ["101", "102", "103"], [-1] * 3),
        (["21001", "21003", "21005"], ["1001", "1003", "1005"], [-1] * 3),
        (["Virginia"], ["West Virginia"], [-1]),
        (["11", "12"], ["F:11", "F:12", "F:13", "T:11", "T:12"], [-1] * 5),
        (["1", "2", "3", "4"], ["1", "2", "3", "X4"], [0, 1, 2, -1]),
        (["1", "1.1", "1.10x"], ["1.000", "1.10"], [-1, 1]),
        (["", "0"], ["", "00"], [-1, 1]),
    ],
)
def test_what_is_ambiguous_or_merely_alike_stays_unmatched(zones, rows, expected):
    assert match_ids(zones, rows).zones.tolist() == expected


@pytest.mark.parametrize("seed", range(5))
def test_no_row_ever_goes_to_another_number(seed):
    random = np.random.default_rng(seed)
    zones, rows = (random.choice(3000, 500, replace=False) for _ in range(2))
    forms = random.choice(["{}", "{:05}", "{}.0", " {} "], 500)
    found = match_ids([f"{each:04}" for each in zones], list(map(str.format, forms, rows))).zones
    assert np.array_equal(found >= 0, np.isin(rows, zones))
    assert np.array_equal(zones[found[found >= 0]], rows[found >= 0])


@pytest.mark.parametrize(
    ("margin", "estimate"),
    [
        ("TOTAL_M", "TOTAL_E"),
        ("B01001_001M", "B01001_001E"),
        ("income_moe", "income"),
        ("moe_income", "est_income"),
        ("popM", "popE"),
        ("AMPVM001", "AMPVE001"),
        ("TOTAL_M_2010", "TOTAL_E_2010"),
        ("Margin of Error!!Total", "Estimate!!Total"),
        ("moe", "estimate"),
    ],
)
def test_a_margin_is_named_after_its_estimate(margin, estimate):
    assert named_estimate(margin, ["WHITE_E", margin, estimate, "TOTAL_E_2020"]) == estimate


def test_other_margins_go_by_order_and_never_to_another_fields_estimate():
    pairs = paired_margins(["x", "b_M", "y", "d_M", "z"], ["a", "b_E", "c"], ["d_E"])
    assert [pair.estimate for pair in pairs.values()] == ["a", "b_E", "c", "d_E", ""]
