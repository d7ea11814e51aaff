"""The limits, areas and counts of isopleth bands, against sums worked out by hand."""

import numpy as np
import pytest

from isopleth.core import Zones
from isopleth.core.mapping import isopleth_bands
from support.shapes import box


def test_a_cell_is_shared_between_the_bands_that_cover_it():
    values = np.array([[1.0, 4, 9]])
    west, east = Zones.from_rings([[box(0, -1, 1.25, 0)], [box(1.25, -1, 3, 0)]], [0, 0]).to_wkb()
    breaks, bands = isopleth_bands(values, lambda _: {1: west, 2: east}, [0, 3], 8, 10.0, values)
    assert breaks == [0, 3]
    assert [(band.index, band.lower, band.upper) for band in bands] == [(1, 0, 3), (2, 3, 9)]
    assert [band.area for band in bands] == pytest.approx([12.5, 17.5])
    assert [band.count for band in bands] == pytest.approx([2, 12])
