"""Directly standardised rates, against their definition and by simulation; and their standards."""

from itertools import product

import numpy as np
import pytest
from scipy import stats

from isopleth.core import InputError, Severity, standardise

AGES = ["0-39", "40-64", "65+"]
CASES = np.array([[2, 15, 40], [0, 9, 31], [7, 30, 55]])
PEOPLE = np.array([[9000, 5000, 1500], [4000, 3500, 2500], [30_000, 12_000, 2000]])
SHARES = np.array([0.5, 0.3, 0.2])
STANDARD = {"age": AGES, "share": SHARES}


def table_of(cases=CASES, people=PEOPLE, ages=AGES, **constants):
    zones, labels = zip(*product(range(len(cases)), ages))
    table = {"id": zones, "age": labels, "cases": np.ravel(cases), "people": np.ravel(people)}
    return table | {name: [value] * len(zones) for name, value in constants.items()}


def stacked(*tables):
    return {name: np.concatenate([each[name] for each in tables]) for name in tables[0]}


def rates(table=None, strata="age", **options):
    table = table or table_of()
    zones = np.unique(table["id"])
    return standardise(zones, table, "cases", "people", strata, table_id="id", warn=len, **options)


def limits(result):
    return np.array([result.columns[name] for name in ("dsr", "dsr_lo", "dsr_hi")]).T


def fay_and_feuer(cases, people, shares):
    """In terms of chi-squared, one zone at a time."""
    weights = [1e5 * share / sum(shares) / size for share, size in zip(shares, people)]
    y = sum(w * d for w, d in zip(weights, cases))
    v, most = sum(w * w * d for w, d in zip(weights, cases)), max(weights)
    lower = v / (2 * y) * stats.chi2.ppf(0.025, 2 * y * y / v) if y else 0
    y_up, v_up = y + most, v + most**2
    return y, lower, v_up / (2 * y_up) * stats.chi2.ppf(0.975, 2 * y_up**2 / v_up)


def by_definition(cases=CASES, people=PEOPLE, shares=SHARES):
    return pytest.approx(np.array([fay_and_feuer(*each, shares) for each in zip(cases, people)]))


def ids(result, severity=Severity.WARNING):
    return [notice.id for notice in result.notices if notice.severity == severity]


def test_the_default_standard_is_all_the_zones_together():
    result = rates()
    assert limits(result) == by_definition(shares=PEOPLE.sum(axis=0))
    assert result.overall_rate.rate == pytest.approx(1e5 * CASES.sum() / PEOPLE.sum())


def test_a_standard_changes_the_direct_rates_alone():
    own, other = rates(), rates(standard=STANDARD)
    assert limits(other) == by_definition()
    overall = fay_and_feuer(CASES.sum(axis=0), PEOPLE.sum(axis=0), SHARES)
    assert other.overall_rate == pytest.approx(overall)
    assert (other.standard_shares, ids(other)) == (dict(zip(AGES, SHARES)), [])
    for name in "observed", "expected", "smr", "smr_lo", "smr_hi":
        assert other.columns[name].tolist() == own.columns[name].tolist()


def test_a_zone_shaped_like_the_standard_gets_the_exact_poisson_interval():
    cases, people = [[1, 2, 4], [0, 0, 0]], [1e5 * SHARES] * 2
    (rate, lower, upper), none = limits(rates(table_of(cases, people), standard=STANDARD))
    assert rate == pytest.approx(7)
    assert [stats.poisson.sf(6, lower), stats.poisson.cdf(7, upper)] == pytest.approx([0.025] * 2)
    assert none == pytest.approx([0, 0, -np.log(0.025)])


@pytest.mark.parametrize("people", [[4500, 3000, 2500], [9000, 900, 100], [500, 2500, 7000]])
@pytest.mark.parametrize("mean", [3, 20, 500])
def test_each_tail_is_missed_at_most_as_often_as_promised(people, mean):
    # The interval is wider than it need be, unless the cases are many and weigh about alike.
    least = 0.015 if (mean, people[0]) == (500, 4500) else 0
    risks = np.array([1, 5, 20]) * mean / np.dot([1, 5, 20], people) / 100
    people = np.tile(people, (6000, 1)) * 100
    cases = np.random.default_rng(0).poisson(people * risks)
    _, lower, upper = limits(rates(table_of(cases, people), standard=STANDARD)).T
    truth = 1e5 * SHARES @ risks
    # That is 2.5%, and 2.5 standard errors of the simulation.
    assert least <= np.mean(truth < lower) < 0.03
    assert least <= np.mean(truth > upper) < 0.03


SAME = {
    "finer": (["<1", "1-39", "40-49", "50-64", "65-99", "100+"], [1, 49, 20, 10, 19, 1]),
    "other spellings": (["65 and over", "Y40-64", "Under 40 years"], [2e4, 3e4, 5e4]),
    "lower ends": ([0, 20, 40, 65, 85], [25, 25, 30, 15, 5]),
    "a total": ([*AGES, "All ages"], [5, 3, 2, 10]),
    "a total as a range": (["0-99", *AGES], [10, 5, 3, 2]),
    "a total as a code": ([*AGES, 99], [5, 3, 2, 10]),
    "a total with no label": ([*AGES, None], [5, 3, 2, 10]),
    "an unknown age": ([*AGES, "Not stated"], [50, 30, 20, 1]),
    "a note": ([*AGES, "Notes"], [5, 3, 2, np.nan]),
}


@pytest.mark.parametrize("form", SAME)
def test_standards_that_mean_the_same(form):
    result = rates(standard=dict(zip(["Age group", "n"], SAME[form])))
    assert limits(result) == by_definition()
    assert (ids(result), ids(result, Severity.ASSUMPTION)) == ([], ["standard-reading"])


def test_a_coarser_standard_pools_the_strata():
    result = rates(standard={"age": ["0-64", "65+"], "n": [4, 1]})
    cases, people = (np.add.reduceat(each, [0, 2], axis=1) for each in (CASES, PEOPLE))
    assert limits(result) == by_definition(cases, people, [4, 1])


BY_SEX = stacked(table_of(sex="f"), table_of(CASES[::-1], PEOPLE + 100, sex="m"))


@pytest.mark.parametrize("extra", [{}, {"sex": ["Persons"] * 3}])
def test_a_standard_of_ages_alone_pools_the_sexes(extra):
    result = rates(BY_SEX, ["sex", "age"], standard=STANDARD | extra)
    assert limits(result) == by_definition(CASES + CASES[::-1], 2 * PEOPLE + 100)
    assert result.adjusted_for == ("age",)


def test_a_standard_by_sex_and_age_with_totals_of_both():
    sexes = np.repeat(["Women", "Men", "Both sexes"], 3)
    standard = {"ages": AGES * 3, "gender": sexes, "n": [5, 4, 3, 6, 3, 1, 11, 7, 4]}
    cases, people = np.hstack([CASES, CASES[::-1]]), np.hstack([PEOPLE, PEOPLE + 100])
    result = rates(BY_SEX, ["sex", "age"], standard=standard)
    assert limits(result) == by_definition(cases, people, [5, 4, 3, 6, 3, 1])
    assert limits(rates(standard=standard)) == by_definition(shares=[11, 7, 4])


@pytest.mark.parametrize(
    ("ages", "numbers", "cause"),
    [
        (["0-44", "45-64", "65+"], [1, 2, 4], '"age" do not match'),
        (["35-39", "40-64", "65+"], [1, 2, 4], '"0-39" in one table is not the sum of "35-39"'),
        (["0-9", "20-39", "40-64", "65+"], [1, 2, 4, 9], "not the sum"),
        (["0-39", "40-64", "65-84"], [1, 2, 4], "not the sum"),
        ([1, 2, 3], [1, 2, 4], "not the sum"),
        (["0-39", "40-64"], [1, 2], 'no number for "65\\+"'),
        (AGES, [1, 2, np.nan], 'no number for "65\\+"'),
        ([*AGES, "75-84"], [1, 2, 4, 1], "overlap"),
        (AGES, [1, -2, 4], "no negative"),
        (AGES, [0, 0, 0], "a count or a share"),
        (["a", "b", "c"], [1, 2, 4], "do not match"),
    ],
)
def test_a_standard_that_does_not_fit_is_refused(ages, numbers, cause):
    with pytest.raises(InputError, match=cause):
        rates(standard={"age": ages, "n": numbers})


def test_ages_that_cannot_be_found_are_not_pooled_in_silence():
    standard = {"sex": list("ffmm"), "band": ["young", "old"] * 2, "n": [5, 2, 6, 1]}
    with pytest.raises(InputError, match='no field with the name or the classes of "age"'):
        rates(BY_SEX, ["sex", "age"], standard=standard)
    standard = {"sex": list("fffmm"), "age": [*AGES, *AGES[:2]], "n": [9, 7, 5, 4, 2]}
    with pytest.raises(InputError, match=r'no number for "m / 65\+"'):
        rates(BY_SEX, ["sex", "age"], standard=standard)


def test_a_rate_for_some_ages_only():
    younger = by_definition(CASES[:, :2], PEOPLE[:, :2], SHARES[:2])
    result = rates(table_of(CASES[:, :2], PEOPLE[:, :2], AGES[:2]), standard=STANDARD)
    assert (limits(result), ids(result)) == (younger, ["truncated-standard"])
    result = rates(standard={"age": AGES, "n": [5, 3, 0]})
    assert (limits(result), ids(result)) == (younger, [])


def test_a_total_that_differs_from_its_rows_gets_a_warning():
    result = rates(standard={"age": [*AGES, "Total"], "n": [50, 3, 20, 100]})
    assert ids(result) == ["standard-total-differs-from-rows"]


@pytest.mark.parametrize("strata", [["age"], ["age", "year"]])
@pytest.mark.parametrize("is_apart", [False, True])
def test_periods_give_a_rate_per_person_year(strata, is_apart):
    table = stacked(table_of(year=2019), table_of(CASES + 1, year=2020))
    options = {"population_table": table_of()} if is_apart else {}
    standard = STANDARD | {"year": ["2013"] * 3}
    result = rates(table, strata, standard=standard, **options)
    assert limits(result) == by_definition(2 * CASES + 1, 2 * PEOPLE)


@pytest.mark.parametrize("is_apart", [False, True])
def test_rows_by_cause_count_their_people_once(is_apart):
    table = stacked(table_of(cause="lung"), table_of(CASES + 1, cause="colon"))
    options = {"population_table": table} if is_apart else {}
    assert limits(rates(table, standard=STANDARD, **options)) == by_definition(2 * CASES + 1)


def test_a_disease_of_one_sex():
    options = {"table": table_of(sex="f"), "strata": ["sex", "age"], "population_table": BY_SEX}
    result = rates(**options, standard=STANDARD)
    assert "rates-of-both-sexes" in ids(result, Severity.ASSUMPTION)
    assert limits(rates(**options, standard=STANDARD | {"sex": ["F"] * 3})) == by_definition()


def changed(values, row, column, value):
    values = values.astype(float)
    values[row, column] = value
    return values


def test_a_suppressed_count_is_no_zero_unless_the_standard_leaves_it_out():
    table = table_of(changed(CASES, 0, 0, np.nan))
    result = rates(table, standard=STANDARD)
    assert np.isnan(limits(result)[0]).all()
    assert np.isfinite(result.columns["smr"][0])
    assert limits(result)[1:] == by_definition(CASES[1:], PEOPLE[1:])
    overall = fay_and_feuer(CASES[1:].sum(axis=0), PEOPLE[1:].sum(axis=0), SHARES)
    assert result.overall_rate == pytest.approx(overall)
    assert "direct-rates-incomplete" in ids(result)
    older = by_definition(CASES[:, 1:], PEOPLE[:, 1:], [3, 2])
    assert limits(rates(table, standard={"age": AGES, "n": [0, 3, 2]})) == older


@pytest.mark.parametrize(
    ("young", "cases", "known", "notice"),
    [
        (1, 0, 3, "unpeopled-strata"),
        (10, 0, 1, "direct-intervals-withheld"),
        (50, 0, 0, "direct-rates-undefined"),
        (1, 1, 0, "direct-rates-undefined"),
    ],
)
def test_a_stratum_with_nobody_in_it_costs_what_it_weighs(young, cases, known, notice):
    table = table_of(changed(CASES, 1, 0, cases), changed(PEOPLE, 1, 0, 0))
    result = rates(table, standard={"age": AGES, "n": [young, 0.5, 1]})
    assert np.isfinite(limits(result)[1]).tolist() == [True] * known + [False] * (3 - known)
    assert [each.features for each in result.notices if each.id == notice] == [(1,)]
    if known:
        rate = 1e5 * (0.5 * 9 / 3500 + 31 / 2500) / (young + 1.5)
        assert result.columns["dsr"][1] == pytest.approx(rate)


def test_a_rate_is_unreliable_if_it_has_few_cases_or_a_few_outweigh_the_rest():
    cases = [[5, 5, 10], [5, 5, 9], [50, 50, 1]]
    people = [[5000, 3000, 2000], [5000, 3000, 2000], [50_000, 30_000, 20]]
    assert rates(table_of(cases, people), standard=STANDARD).unreliable_zones == (1, 2)
