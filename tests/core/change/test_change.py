"""The difference between two dates, against intervals that are worked out by hand."""

import numpy as np
import pytest

from isopleth.core import InputError, Zones, change
from isopleth.core.change.dates import CountsAtDate
from isopleth.core.change.differences import change_columns
from support.shapes import box


def date(count, below=0.0, above=0.0, margin=0.0, covered=1.0):
    """One target, which is too few for the intervals to be calibrated."""
    values = count, below, above, margin, covered, 0.0
    return CountsAtDate(*(np.array([each], dtype=float) for each in values), unallocated=0.0)


def interval(old, new, shared=0.0):
    columns, _ = change_columns(old, new, None, shared)
    return [columns[name][0] for name in ("change_lo", "change", "change_hi")]


def test_an_old_count_that_may_be_higher_lowers_the_lower_bound():
    old, new = date(100, below=5, above=40), date(150, below=30, above=12)
    assert interval(old, new) == pytest.approx([50 - 50, 50, 50 + 13])


def test_an_error_that_both_dates_share_cancels():
    old, new = date(100, below=10, above=40), date(150, below=30, above=47)
    assert interval(old, new, shared=1.0) == pytest.approx([50 - 20, 50, 50 + 7])


def test_margins_add_in_squares():
    assert interval(date(100, margin=3), date(150, margin=4)) == pytest.approx([45, 50, 55])


def test_intervals_narrow_to_hold_nine_in_ten_differences():
    """Every other target rises by 10, which 0.8 of the old count's upper reach would explain."""
    ones = np.ones(40)
    old = CountsAtDate(100 * ones, 40 * ones, 12.5 * ones, 0 * ones, ones, 0 * ones, 0.0)
    new = CountsAtDate(np.tile([110.0, 90], 20), *np.zeros((3, 40)), ones, 0 * ones)
    columns, _ = change_columns(old, new, None, 0.0)
    assert columns["change"] - columns["change_lo"] == pytest.approx(10 * ones)
    assert columns["change_hi"] - columns["change"] == pytest.approx(32 * ones)


def test_a_strip_that_one_date_lacks_may_be_as_dense_as_the_rest():
    assert interval(date(95, covered=0.95), date(150)) == pytest.approx([50, 55, 55])


def test_a_target_on_other_land_has_no_change():
    columns, on_other_land = change_columns(date(50, covered=0.5), date(150), None, 0.0)
    assert on_other_land.tolist() == [True]
    assert np.isnan(columns["change"]).all()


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
