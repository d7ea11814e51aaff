"""Margins of error of a mean, against the Census Bureau's formula worked out by hand."""

import numpy as np
import pytest

from isopleth.core import Grid, Zones
from isopleth.core.reaggregation import Overlay
from isopleth.core.reaggregation.margins import margins_of_means
from support.shapes import box

# Three whole sources, of areas 1, 3 and 4, in one target.
PIECES = Zones.from_rings([[box(0, 0, 1, 1)], [box(1, 0, 4, 1)], [box(4, 0, 8, 1)]], [0, 0, 0])
OVERLAY = Overlay(
    pieces=PIECES,
    sources=np.arange(3),
    targets=np.zeros(3, dtype=int),
    tiles=np.ones(3, dtype=bool),
    areas=PIECES.areas(),
    source_count=3,
    target_count=1,
    grid=Grid.covering(PIECES, 1),
)


@pytest.mark.parametrize(
    ("margins", "levels", "weights", "expected"),
    [
        ([2, 3, 6], [5, 5, 5], [10, 10, 10], 70 / 30),
        # A source with no margin, or no level, is in neither the sum of squares nor the weights.
        ([3, 4, np.nan], [5, 5, 5], [10, 10, 80], 50 / 20),
        ([3, 4, 9], [5, 5, np.nan], [10, 10, 80], 50 / 20),
        # With no weight, by area.
        ([12, 3, 5], [5, 5, 5], [0, 0, 0], 25 / 8),
    ],
)
def test_the_margin_of_a_weighted_mean(margins, levels, weights, expected):
    arrays = (np.array(each, dtype=float) for each in (margins, levels, weights))
    assert margins_of_means(OVERLAY, *arrays) == pytest.approx([expected])
