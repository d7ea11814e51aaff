"""Percentages with their margins and intervals, and margins that are given among the counts."""

import numpy as np
import pytest
from scipy import ndimage, special

from isopleth.core import InputError, Method, Severity, reaggregate
from support.known_counts import (
    SIDE,
    IntervalScore,
    cascade,
    rectangles,
    squares,
    sums_in,
    zones_of_boxes,
)

PCT = ["_pct", "_pct_lo", "_pct_hi"]


def strips(*edges):
    return zones_of_boxes([(a, 0, b, 1) for a, b in zip(edges, edges[1:])])


def moved(counts, targets=(0, 2), sources=(0, 1, 2), method="area weighting", **options):
    options = {"percent_of": "n", "warn": len, **options}
    return reaggregate(strips(*sources), strips(*targets), counts, method, **options)


def ids(result):
    return [notice.id for notice in result.notices if notice.severity > Severity.INFO]


@pytest.mark.parametrize(
    ("part", "margins", "squared"),
    [
        ([30, 50], [30, 40], 50**2 - 0.2**2 * 100**2),
        ([130, 190], [30, 40], 50**2 + 0.8**2 * 100**2),
        # It exceeds its denominator in one source, so it is a ratio.
        ([160, 0], [50, 0], 50**2 + 0.4**2 * 100**2),
    ],
)
def test_the_margin_is_the_census_bureaus(part, margins, squared):
    table = {"n": [150, 250], "n_moe": [60, 80], "x": part, "x_moe": margins}
    result, percent = moved(table, intervals=True), sum(part) / 4
    margin = np.sqrt(squared) / 4
    expected = percent, percent - margin, min(percent + margin, 100), margin
    assert [result.columns[f"x{s}"][0] for s in (*PCT, "_pct_moe")] == pytest.approx(expected)
    assert result.percentages_inside["x"] == pytest.approx(expected)
    assert result.counts_inside["n"] == pytest.approx((400, 300, 500, 100))
    assert ("count-exceeds-denominator" in ids(result)) == (part[0] > 150)


def test_a_denominator_with_no_margin_is_exact_and_a_part_with_none_gets_none():
    result = moved({"n": [150, 250], "x": [30, 50], "x_moe": [30, 40], "y": [1, 1]})
    assert result.columns["x_pct_moe"] == pytest.approx([12.5])
    assert "denominator-without-margin" in ids(result)
    assert list(result.columns) == [
        "n",
        "x",
        "x_moe",
        "y",
        "covered",
        "x_pct",
        "x_pct_moe",
        "y_pct",
    ]
    assert np.isnan(result.percentages_inside["y"].margin)


def test_a_denominator_of_zero_gives_no_percentage():
    result = moved({"n": [0, 10], "x": [0, 5], "x_moe": [9, 2]}, (0, 0.5, 2), intervals=True)
    for suffix in (*PCT, "_pct_moe"):
        assert np.isnan(result.columns[f"x{suffix}"]).tolist() == [True, False]
    nobody = moved({"n": [0, 0], "x": [0, 0]}, (0, 0.5, 2), intervals=True)
    assert np.isnan(nobody.percentages_inside["x"]).all()
    assert "no-denominator" in ids(nobody)


def test_only_sources_with_both_terms_count():
    table = {"n": [100, np.nan, 900], "x": [40, 700, np.nan]}
    result = moved(table, (0, 2.5), (0, 1, 2, 3), intervals=True)
    assert [result.columns[f"x{suffix}"][0] for suffix in PCT] == pytest.approx([40] * 3)


@pytest.mark.parametrize("method", list(Method))
def test_a_part_stays_within_its_whole_by_any_method(method):
    table = {"x": [10, 100, 0], "n": [10, 100, 5000]}
    result = moved(table, np.arange(13) / 4, (0, 1, 2, 3), method, grid=0.1, intervals=True)
    assert (result.columns["x"] <= result.columns["n"] * (1 + 1e-12)).all()
    percent, lower, upper = (result.columns[f"x{suffix}"] for suffix in PCT)
    known = ~np.isnan(percent)
    assert percent[known] == pytest.approx(np.repeat([100, 100, 0], 4)[known])
    assert ((lower >= 0) & (lower <= percent) & (percent <= upper) & (upper <= 100))[known].all()


def test_a_signed_count_has_a_percentage_but_no_interval():
    result = moved({"n": [100, 100], "x": [-30, 10]}, (0, 1.5), allow_negative=True, intervals=True)
    found = [result.columns[f"x{suffix}"][0] for suffix in PCT]
    assert found == pytest.approx([-100 / 6, np.nan, np.nan], nan_ok=True)


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"percent_of": "other"}, 'no column "other"'),
        ({"percent_of": [1, 2]}, "must be the name"),
        ({"percent_of": "m", "margins": {"m": [1, 1]}}, "must be a count"),
        ({"percent_of": "s", "allow_negative": True}, '"s" is negative'),
    ],
)
def test_an_unusable_denominator_is_refused(options, cause):
    with pytest.raises(InputError, match=cause):
        moved({"x": [1, 2], "s": [5, -5]}, **options)


def segregated(random):
    """People on cells, and a subgroup whose log odds vary at every scale."""
    people = np.round(cascade(random, 0.2) / 500)
    levels = (ndimage.zoom(random.normal(size=(2**n,) * 2), SIDE / 2**n, order=0) for n in range(8))
    odds = 0.4 * sum(levels) - 0.5
    return people, random.binomial(people.astype(int), special.expit(odds))


@pytest.mark.parametrize("count", [50, 400])
def test_each_tail_holds_a_few_true_percentages_and_a_binomial_interval_scores_worse(count):
    ours, binomial = [], []
    for random in map(np.random.default_rng, range(1000 // count)):
        (people, part), sources, targets = (
            segregated(random),
            squares(16),
            rectangles(random, count),
        )
        table = {"n": sums_in(sources, people), "x": sums_in(sources, part)}
        # A larger count must not tie the errors of the two together.
        table["all"] = 2 * table["n"]
        options = {"percent_of": "n", "intervals": True, "warn": len}
        found = reaggregate(sources, targets, table, "area weighting", **options).columns
        truth = 100 * sums_in(targets, part) / sums_in(targets, people)
        ours.append(IntervalScore.of(truth, found["x_pct_lo"], found["x_pct_hi"]))
        reach = 1.645 * np.sqrt(found["x_pct"] * (100 - found["x_pct"]) / found["n"])
        binomial.append(IntervalScore.of(truth, found["x_pct"] - reach, found["x_pct"] + reach))
    score, below, above, _ = np.mean(ours, axis=0)
    assert 0.5 < below < 11
    assert 0.5 < above < 11
    assert score < 0.7 * np.mean(binomial, axis=0)[0]


def test_a_group_and_its_complement_have_mirrored_intervals():
    random = np.random.default_rng(0)
    (people, part), sources = segregated(random), squares(16)
    table = {
        k: sums_in(sources, v) for k, v in {"n": people, "x": part, "y": people - part}.items()
    }
    options = {"percent_of": "n", "intervals": True}
    found = reaggregate(sources, rectangles(random, 400), table, 1, **options).columns
    assert found["x_pct_lo"].mean() == pytest.approx(100 - found["y_pct_hi"].mean(), abs=0.3)
    assert found["x_pct_hi"].mean() == pytest.approx(100 - found["y_pct_lo"].mean(), abs=0.3)


def test_the_union_counts_overlaps_once():
    table, options = {"n": [400, 900], "x": [100, 700]}, {"percent_of": "n", "intervals": True}
    overlapping = zones_of_boxes([(0.2, 0, 1.2, 1), (0.5, 0, 1.4, 1)])
    result = reaggregate(strips(0, 1, 2), overlapping, table, 1, **options, warn=len)
    alone = moved(table, (0.2, 1.4), intervals=True).columns
    assert result.percentages_inside["x"][:3] == pytest.approx([alone[f"x{s}"][0] for s in PCT])


def test_a_margin_among_the_counts_is_combined_as_one_that_is_given_as_such():
    table = {"a_M": [3, 4], "a_E": [10, 20], "b_E": [0, 0], "b_M": [5, 6]}
    options = {"targets": (0, 1.5, 2), "percent_of": None, "intervals": True, "whole_numbers": True}
    ticked = moved(table, **options)
    counts, margins = ({k: v for k, v in table.items() if k[-1] == end} for end in "EM")
    given = moved(counts, margins=margins, **options)
    assert list(ticked.columns) == [n + s for n in table for s in ("", "_lo", "_hi")] + ["covered"]
    for name, values in given.columns.items():
        assert ticked.columns[name] == pytest.approx(values)
    assert ticked.margins_of == {"a_M": "a_E", "b_M": "b_E"}
    assert ids(ticked) == ["margin-among-counts"]
    assert list(ticked.inside) == ["a_E", "b_E"]


def test_a_margin_without_its_estimate_is_not_summed():
    result = moved({"income_moe": [3, 4]}, percent_of=None)
    assert result.columns["income_moe"] == pytest.approx([5])
    assert ids(result) == ["margin-without-estimate"]


def test_the_men_and_a_signed_margin_of_votes_stay_counts():
    table = {"p_e": [1, 1], "p_m": [3, 4], "p_f": [2, 2], "vote": [9, 9], "vote_margin": [-3, 4]}
    result = moved(table, percent_of=None, allow_negative=True)
    assert [result.columns[name][0] for name in ("p_m", "vote_margin")] == pytest.approx([7, 1])
