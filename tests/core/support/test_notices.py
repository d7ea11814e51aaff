"""Notices: how they merge, and Python's warnings as a view of them."""

import pickle
import warnings

import numpy as np
import pytest

from isopleth.core import InputError, Severity, Zones, reaggregate
from isopleth.core.support import Notices, collected_notices
from support.shapes import box

SOURCES = Zones.from_rings([[box(0, 0, 1, 1)], [box(1, 0, 2, 1)]], [0, 0])
TARGET = Zones.from_rings([[box(0, 0, 2, 1)]], [0])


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
