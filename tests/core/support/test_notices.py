"""Notices: how they merge, and Python's warnings as a view of them."""

import pickle
import warnings

import numpy as np
import pytest

from isopleth.core import (
    AncillaryLayers,
    Grid,
    InputError,
    Raster,
    Severity,
    Zones,
    dasymetric,
    reaggregate,
)
from isopleth.core.support import Notices, collected_notices
from support.shapes import box

SOURCES = Zones.from_rings([[box(0, 0, 1, 1)], [box(1, 0, 2, 1)]], [0, 0])
TARGET = Zones.from_rings([[box(0, 0, 2, 1)]], [0])


def test_a_missing_count_outside_the_targets_is_named():
    east, heard = Zones.from_rings([[box(1, 0, 2, 1)]], [0]), []
    moved = reaggregate(SOURCES, east, {"n": [np.nan, 5]}, "area weighting", warn=heard.append)
    (notice,) = [each for each in moved.notices if each.severity == Severity.WARNING]
    assert (notice.id, notice.features) == ("features-without-value", (0,))


def test_forty_fields_with_one_problem_give_one_notice_and_one_warning():
    counts = {f"n{number}": [np.nan, number] for number in range(40)}
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        moved = reaggregate(SOURCES, TARGET, counts, "area weighting")
    (notice,) = [each for each in moved.notices if each.severity == Severity.WARNING]
    assert (notice.id, notice.fields, notice.features) == ("partial-targets", tuple(counts), (0,))
    assert str(notice).endswith('applies to "n1", "n2", "n3", "n4", "n5" and 34 more.')
    assert [(str(each.message), each.filename) for each in caught] == [(str(notice), __file__)]
    assert pickle.loads(pickle.dumps(moved.notices)) == moved.notices


def test_only_repeats_and_further_fields_are_merged():
    notices = Notices()
    for _ in range(2):
        notices.warn("missing-crs", "The zones have no CRS.")
        notices.warn("missing-crs", "The targets have no CRS.")
        notices.warn("count-in-no-target", "Of the old zones, 5 are left out.", ["pop"])
        notices.warn("count-in-no-target", "Of the new zones, 7 are left out.", ["pop"])
    assert len({str(each) for each in notices}) == len(list(notices)) == 4


def test_warnings_are_delivered_even_if_the_call_fails():
    heard = []
    with pytest.raises(InputError), collected_notices(heard.append) as notices:
        notices.inform("grid-size", "A fact.")
        notices.assume("id-column", "A guess.")
        notices.warn("missing-crs", "A doubt.")
        raise InputError("A failure.")
    assert heard == ["A doubt."]


def test_fields_whose_features_or_amounts_differ_keep_their_own_sentences():
    counts = {"a": [np.nan, 1], "b": [2, np.nan], "c": [np.nan, 3]}
    (notice,) = reaggregate(SOURCES, TARGET, counts, "area weighting", warn=len).notices[-1:]
    first, second = notice.message.split('The same applies to "c".')
    assert '"a" has no value in some sources: row 0' in first
    assert '"b" has no value in some sources: row 1' in second

    half = Zones.from_rings([[box(0, 0, 1.5, 1)]], [0])
    counts, heard = {f"n{number}": [900, 20 * number] for number in range(1, 8)}, []
    reaggregate(SOURCES, half, counts, "area weighting", warn=heard.append)
    (line,) = heard
    assert all(
        f'"n{number}", a count of {10 * number} lies in no target' in line for number in range(1, 6)
    )
    assert line.endswith('There are similar cases in "n6" and "n7".')


@pytest.mark.parametrize("by_tiles", [False, True])
def test_dasymetric_warns_of_a_zone_with_no_habitable_land(by_tiles):
    zones, heard = SOURCES.with_values([5, 7]), []
    options = {"weights": [[0, 1]], "by_tiles": by_tiles, "warn": heard.append}
    result = dasymetric(zones, Grid(0, 1, 1, 1, 2), **options)
    assert [each.id for each in result.notices] == ["zones-without-habitable-land"]
    assert heard == [result.notices[0].message]
    if by_tiles:
        assert np.isnan(result.total)
        assert result.whole().surface.counts.tolist() == [[5, 7]]


def test_excluded_land_is_not_blamed_on_weights_that_were_never_given():
    heard, layers = [], AncillaryLayers(exclude=Zones.from_rings([[box(-1, -1, 1, 2)]], [0]))
    reaggregate(SOURCES, TARGET, {"n": [5, 7]}, ancillary=layers, warn=heard.append)
    assert ["uninhabited areas" in each for each in heard] == [True]


@pytest.mark.parametrize(
    ("call", "advice"),
    [
        (lambda: Raster([[1]], (30, 0, 500_000, 0, -30, 4_000_000)), "to_gdal"),
        (lambda: Raster([[[1]]], (0, 30, 0, 0, 0, -30)), "one band"),
        (lambda: AncillaryLayers(others=Raster([[1]], (0, 1, 0, 1, 0, -1))), "must be a list"),
        (lambda: dasymetric(SOURCES, 1, AncillaryLayers()), "ancillary="),
    ],
)
def test_a_slip_with_ancillary_layers_is_answered_with_its_remedy(call, advice):
    with pytest.raises(InputError, match=advice):
        call()
