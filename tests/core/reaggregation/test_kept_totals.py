"""Borders that differ: `keep_totals`, and targets that lie outside the sources."""

import numpy as np
import pytest

from isopleth.core import Grid, Method, reaggregate
from support.known_counts import zones_of_boxes

SOURCES = zones_of_boxes([(0, 0, 10, 10), (10, 0, 20, 10)])
INSET = [(0.2, 0.1, 5, 10), (5, 0.1, 19.7, 10)]


def moved(boxes, counts=None, method="area weighting", **options):
    options = {"keep_totals": True, "warn": len, **options}
    return reaggregate(
        SOURCES, zones_of_boxes(boxes), counts or {"n": [980, 500]}, method, **options
    )


def notices(result):
    return {notice.id: notice for notice in result.notices}


def test_each_source_is_shared_by_its_covered_part():
    options = {"margins": {"n_moe": [98, 40]}, "crosswalk": True, "intervals": True}
    result = moved(INSET, **options)
    assert result.columns["n"] == pytest.approx([480, 1000])
    assert result.columns["n_moe"] == pytest.approx([48, np.hypot(50, 40)])
    assert np.bincount(result.crosswalk["source"], result.crosswalk["share"]) == pytest.approx(
        [1, 1]
    )
    assert result.unallocated == {"n": 0}
    assert result.counts_inside["n"].margin == pytest.approx(np.hypot(98, 40))
    assert "moved 49 " in notices(result)["totals-kept"].message
    assert set(notices(result)) == {"grid-size", "totals-kept", "margin-paired-by-name"}
    assert "totals-could-be-kept" in notices(moved(INSET, keep_totals=False))


def test_a_target_that_gets_whole_sources_has_no_uncertainty():
    result = moved(
        [(0.2, 0, 19, 10)], {"n": [980, 500], "x": [98, 50]}, intervals=True, percent_of="n"
    )
    assert [result.columns[name][0] for name in ("n_lo", "n_hi")] == [1480, 1480]
    assert result.percentages_inside["x"][:3] == pytest.approx([10] * 3)


@pytest.mark.parametrize("method", list(Method))
@pytest.mark.parametrize(
    "options", [{}, {"whole_numbers": True}, {"target_field": [1, 5]}, {"similar_targets": True}]
)
def test_totals_are_kept_by_any_method(method, options):
    counts = {"n": [980, 500], "x": [0, 401], "gap": [np.nan, 7]}
    result = moved(INSET, counts, method, grid=1, intervals=True, **options)
    assert [np.nansum(result.columns[name]) for name in counts] == pytest.approx([1480, 401, 7])


def test_signed_totals_are_kept():
    result = moved(INSET, {"n": [980, -500]}, Method.PYCNOPHYLACTIC, grid=1, allow_negative=True)
    assert result.columns["n"].sum() == pytest.approx(480)


def test_a_covered_part_with_no_weight_is_shared_by_area():
    weights = np.zeros((10, 20))
    weights[:, :1] = weights[:, 10:] = 1
    result = moved([(2, 0, 4, 10), (4, 0, 20, 10)], grid=Grid(0, 10, 1, 10, 20), weights=weights)
    assert result.columns["n"] == pytest.approx([245, 1235])
    assert notices(result)["sources-barely-covered"].features == (0,)


def test_overlapping_targets_are_each_counted_in_full_but_slivers_add_up():
    nested = moved([(0.2, 0, 20, 10), (1, 1, 2, 2)])
    assert nested.columns["n"] == pytest.approx([1480, 10])
    assert nested.inside["n"] == pytest.approx([1480] * 3)
    assert moved([(0.2, 0, 5.02, 10), (5, 0, 20, 10)]).columns["n"].sum() == pytest.approx(1480)


def test_a_whole_source_does_not_go_to_a_sliver_in_silence():
    result = moved([(0, 0, 10.05, 10)])
    assert result.columns["n"] == pytest.approx([1480])
    warning = notices(result)["sources-barely-covered"]
    assert warning.features == (1,)
    assert "0.5% inside" in warning.message


def test_a_source_that_no_target_touches_stays_outside_with_a_warning():
    result = moved([(1, 0, 9.5, 10)], whole_numbers=True)
    assert (result.columns["n"].tolist(), result.unallocated) == ([980], {"n": 500})
    assert notices(result)["sources-in-no-target"].features == (1,)


def test_targets_well_outside_the_sources_are_named_and_slivers_are_not():
    boxes = [(-0.5, 0, 10, 10), (10, 0, 25, 10), (30, 0, 31, 1)]
    assert notices(moved(boxes, keep_totals=False))["targets-outside-sources"].features == (2, 1)
