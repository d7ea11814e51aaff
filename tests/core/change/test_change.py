"""The change between two dates, against known truths and against worked figures."""

import numpy as np
import pytest
from scipy import ndimage, sparse, stats

from isopleth.core import InputError, Zones, change
from isopleth.core.change.differences import discoveries
from isopleth.core.change.linear_model import LinearModel, Totals
from support.known_counts import (
    IntervalScore,
    cascade,
    rectangles,
    squares,
    sums_in,
    zones_of_boxes,
)
from support.shapes import box


def strips(edges, counts):
    return Zones.from_rings([[box(a, 0, b, 100)] for a, b in zip(edges, edges[1:])], counts)


def test_zones_that_are_merged_compare_exactly_and_compound_by_the_year():
    old, new = strips([0, 100, 200, 400], [30, 70, 200]), strips([0, 200, 400], [121, 162])
    result = change(old, new, "values", "values", years=2)
    assert result.columns["old"].tolist() == [100, 200]
    assert result.columns["change_lo"].tolist() == result.columns["change_hi"].tolist() == [21, -38]
    assert result.columns["annual_pct"] == pytest.approx([10, -10])
    assert result.notices[-1].id == "change-in-total"


def test_zones_that_are_redrawn_keep_their_total_and_get_an_interval():
    old, new = strips([0, 150, 400], [30, 70]), strips([0, 200, 400], [50, 60])
    plain = change(old, new, old.values, new.values, old_margins=[4, 9]).columns
    assert plain["old"].sum() == pytest.approx(100)
    assert (plain["change_lo"] < plain["change"]).all()


@pytest.mark.parametrize("wrong", [{"years": 0}, {"span": -1}, {"old_margins": [-1, 1]}])
def test_impossible_arguments_are_refused(wrong):
    zones = strips([0, 200, 400], [50, 60])
    with pytest.raises(InputError):
        change(zones, zones, "values", "values", **wrong)


def test_a_strip_that_the_earlier_date_lacks_may_have_been_settled():
    result = change(strips([0, 95], [950]), strips([0, 100], [1000]), "values", "values")
    assert result.columns["change"] == pytest.approx([50])
    assert result.columns["change_lo"][0] < 10
    assert not result.is_clear.any()


def test_a_target_on_other_land_has_no_change():
    with pytest.warns(UserWarning, match="cover different land"):
        result = change(strips([0, 50], [50]), strips([0, 100], [150]), "values", "values")
    assert result.on_other_land.tolist() == [True]
    assert np.isnan([result.columns[name] for name in ("change", "change_lo", "clear")]).all()


def test_the_zones_that_were_not_redrawn_stay_exact():
    old = strips([0, 100, 200, 320, 400], [300, 5000, 700, 900])
    new = strips([0, 100.01, 200, 280, 400], [301, 4000, 500, 1300])
    columns = change(old, new, "values", "values").columns
    for name in "change", "change_lo", "change_hi":
        assert columns[name][:2].tolist() == [1, -1000]
    assert columns["clear"][:2].tolist() == [1, -1]
    assert (columns["change_hi"] - columns["change_lo"])[2:].min() > 20


def test_benjamini_and_hochbergs_own_example():
    """At 5% their 15 p-values give four discoveries, so twice those values do at 10%."""
    p_values = [1, 4, 19, 95, 201, 278, 298, 344, 459, 3240, 4262, 5719, 6528, 7590, 10_000]
    assert discoveries(2e-4 * np.array(p_values[::-1])).tolist() == [False] * 11 + [True] * 4


def test_with_margins_alone_clear_changes_are_the_discoveries_of_a_normal_test():
    random, zones = np.random.default_rng(0), strips(np.arange(201) * 100.0, np.zeros(200))
    old, new = random.normal(1000, 30, (2, 200))
    new[:30] += 120
    margins = {f"{date}_margins": np.full(200, 30 * 1.645) for date in ("old", "new")}
    columns = change(zones, zones, old, new, **margins).columns
    p_values = 2 * stats.norm.sf(np.abs(new - old) / np.hypot(30, 30))
    passing = [p for rank, p in enumerate(sorted(p_values), 1) if p <= 0.1 * rank / 200]
    assert columns["clear"].tolist() == (np.sign(new - old) * (p_values <= max(passing))).tolist()
    assert 15 < len(passing) < ((columns["change_lo"] > 0) | (columns["change_hi"] < 0)).sum()


def test_the_sparse_solve_is_the_dense_posterior():
    random = np.random.default_rng(0)
    old, new = (Totals.of(random.integers(-1, 6, 30), np.ones(6)) for _ in range(2))
    of_density, of_growth, overall = random.uniform(0.5, 2, (3, 30))
    first, second = old.matrix.toarray(), new.matrix.toarray()
    design = np.block([[first, 0 * first], [second, second]])
    prior = np.diag(np.append(of_density, of_growth))
    regional = random.random((30, 4))
    prior[30:, 30:] += np.outer(overall, overall) + regional @ regional.T
    covariance, residuals = design @ prior @ design.T, random.normal(size=len(design))
    model = LinearModel(old, new, of_density, of_growth, sparse.csr_matrix(regional), overall)
    density, growth, *_ = model.explained(residuals[:, None])
    expected = prior @ design.T @ np.linalg.solve(covariance, residuals)
    assert np.append(density, growth) == pytest.approx(expected)
    log_density = stats.multivariate_normal(cov=covariance).logpdf(residuals)
    assert model.deviance(residuals) == pytest.approx(
        -2 * log_density - len(design) * np.log(2 * np.pi)
    )


def two_dates(seed, deviation):
    """People on 128 by 128 cells, who grow by a tenth, and locally by this much more or less."""
    random = np.random.default_rng(seed)
    old = np.round(cascade(random, 0.3) / 200)
    local = ndimage.zoom(random.standard_t(5, (16, 16)), 8, order=0)
    return random, old, old * np.exp((0.1 + deviation * local) * bool(deviation))


def compared(seed, deviation, has_targets=False):
    random, old, new = two_dates(seed, deviation)
    first, second, third = (rectangles(random, count) for count in (60, 80, 70))
    targets = third if has_targets else second
    result = change(
        first,
        second,
        sums_in(first, old),
        sums_in(second, new),
        third if has_targets else None,
        grid=2,
    )
    assert [result.columns[name].sum() for name in ("old", "new")] == pytest.approx(
        [old.sum(), new.sum()], rel=1e-9
    )
    return result.columns, sums_in(targets, new - old), old.sum() / new.sum()


@pytest.mark.parametrize("has_targets", [False, True])
@pytest.mark.parametrize("deviation", [0.1, 0.3])
def test_the_estimate_stands_up_to_even_growth_and_its_intervals_hold(deviation, has_targets):
    errors, scores, clear = [], [], []
    for seed in range(4):
        columns, truth, ratio = compared(seed, deviation, has_targets)
        errors.append(
            [
                np.abs(each - truth).sum()
                for each in (columns["change"], columns["new"] * (1 - ratio))
            ]
        )
        scores.append(IntervalScore.of(truth, columns["change_lo"], columns["change_hi"]))
        clear += (columns["clear"] * np.sign(truth)).tolist()
    fitted, even = np.sum(errors, axis=0)
    # Slight growth in patches that are smaller than the zones leaves next to nothing to find.
    assert fitted < (1.15 if deviation < 0.2 else 1) * even
    _, below, above, _ = np.mean(scores, axis=0)
    assert 3 < below + above < 20
    assert clear.count(-1) <= 0.1 * clear.count(1)


def test_the_same_people_on_two_zonings_show_no_clear_change_in_nine_maps_of_ten():
    assert sum(compared(seed, 0)[0]["clear"].any() for seed in range(10)) <= 1


def test_a_large_local_rise_is_clear_on_redrawn_zones():
    random, old, _ = two_dates(0, 0)
    first, second = rectangles(random, 200), rectangles(random, 30)
    new = sums_in(second, old)
    new[7] *= 2
    assert np.flatnonzero(
        change(first, second, sums_in(first, old), new, grid=2).is_clear
    ).tolist() == [7]


def test_a_target_gets_the_same_change_beside_others_that_overlap_it():
    random, old, new = two_dates(0, 0.1)
    first, second = rectangles(random, 40), rectangles(random, 50)
    shapes = [[box(10, 10, 70, 60)], [box(10, 10, 70, 60)], [box(30, 0, 128, 90)]]
    alone, together = (
        change(
            first,
            second,
            sums_in(first, old),
            sums_in(second, new),
            Zones.from_rings(each, [0] * len(each)),
            grid=2,
            warn=print,
        ).columns
        for each in (shapes[:1], shapes)
    )
    for name in "old", "new", "change_lo", "change_hi":
        assert together[name][:2] == pytest.approx([alone[name][0]] * 2, rel=0.01)


def test_the_order_of_the_zones_does_not_matter():
    random, old, new = two_dates(1, 0.1)
    first, second = (rectangles(random, 20) for _ in range(2))
    first, second = first.with_values(sums_in(first, old)), second.with_values(sums_in(second, new))
    order = random.permutation(20)
    plain = change(first, second, "values", "values", grid=2).columns
    shuffled = change(first.select(order), second.select(order), "values", "values", grid=2).columns
    for name in "change", "change_lo", "change_hi":
        assert shuffled[name] == pytest.approx(plain[name][order], abs=0.5)


@pytest.mark.parametrize("counts", [([0, 0], [50, 60]), ([30, 70], [0, 0]), ([0, 0], [0, 0])])
def test_a_date_may_have_nobody(counts):
    old, new = strips([0, 150, 400], counts[0]), strips([0, 200, 400], counts[1])
    columns = change(old, new, "values", "values").columns
    assert columns["change"].sum() == pytest.approx(sum(counts[1]) - sum(counts[0]))
    assert (columns["change_lo"] <= columns["change"]).all()
    assert (columns["change_hi"] <= columns["new"] + 1e-3).all()


@pytest.mark.parametrize("factor", [0.5, 1.5])
def test_a_district_that_changes_as_a_whole_is_found_as_a_whole(factor):
    old, second = np.full((128, 128), 20.0), rectangles(np.random.default_rng(0), 150)
    new = old.copy()
    new[:50, :50] *= factor
    first, truth = squares(16), sums_in(second, new - old)
    columns = change(first, second, sums_in(first, old), sums_in(second, new), grid=2).columns
    changed = truth != 0
    assert np.abs(columns["change"] - truth)[changed].sum() < 0.25 * np.abs(truth).sum()
    is_held = (columns["change_lo"] <= truth) & (truth <= columns["change_hi"])
    assert is_held[changed].mean() > 0.8


def test_rounding_error_is_no_change():
    columns = change(
        strips([0, 1, 2], [100.1, 200.2]), strips([0, 2], [300.3]), "values", "values"
    ).columns
    assert columns["change"].tolist() == columns["clear"].tolist() == [0]


def test_a_zone_that_was_always_empty_does_not_fall_by_all_of_nothing():
    random, old, _ = two_dates(0, 0)
    old *= np.kron(random.random((32, 32)) < 0.8, np.ones((4, 4)))
    first, second = squares(32), squares(4)
    columns = change(first, second, sums_in(first, old), sums_in(second, old), grid=2).columns
    is_empty = (columns["new"] == 0) & (columns["old"] < 0.5)
    assert is_empty.sum() > 20
    assert np.isnan(columns["change_pct"][is_empty]).all()
    assert (columns["change_hi"][is_empty] >= 0).all()


def test_no_fall_is_larger_than_the_zones_that_it_comes_from():
    new = zones_of_boxes([(x, 0, x + 100, 100) for x in range(0, 400, 100)])
    columns = change(strips([0, 200, 400], [1000, 1000]), new, "values", [0, 0, 500, 500]).columns
    assert columns["change_lo"].min() >= -1000.001


def test_empty_land_in_large_earlier_zones_is_no_clear_fall():
    """The people of each wide zone live at its eastern end, which the later zones reveal."""
    old = np.zeros((128, 128))
    old[96:] = np.random.default_rng(0).poisson(8, (32, 128))
    first = zones_of_boxes([(0, y, 128, y + 16) for y in range(0, 128, 16)])
    second = rectangles(np.random.default_rng(1), 25)
    columns = change(first, second, sums_in(first, old), sums_in(second, old), grid=2).columns
    assert not columns["clear"].any()
    assert columns["old"][columns["new"] == 0].sum() < 0.001 * old.sum()
