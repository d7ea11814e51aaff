"""The areas and counts of isopleth bands, against sums worked out by hand and exact coverage."""

import numpy as np
import pytest

from isopleth.core import Grid, Zones
from isopleth.core.gridding import cover
from isopleth.core.mapping import IsoplethBands, bands, breaks, class_breaks
from isopleth.core.support import Progress


def traced(values, levels, cell_areas, counts):
    contours = IsoplethBands(values, (0, 1, 0, 0, 0, -1), levels, 8, None, Progress())
    return list(contours.traced(cell_areas, counts, None, Progress()))


def test_a_cell_is_shared_between_the_bands_that_cover_it():
    values = np.array([[1.0, 4, 9]])
    found = traced(values, [0, 3.25], 10.0, values)
    assert [(band.index, band.lower, band.upper) for band in found] == [(1, 0, 3.25), (2, 3.25, 9)]
    assert [band.area for band in found] == pytest.approx([12.5, 17.5])
    assert [band.count for band in found] == pytest.approx([2, 12])


def test_counts_and_areas_are_those_of_the_polygons(monkeypatch):
    monkeypatch.setattr(bands, "_VERTICES_AT_A_TIME", 37)
    values, areas, counts, gaps = np.random.default_rng(0).random((4, 20, 30))
    values[gaps < 0.3] = np.nan
    found = traced(values, [0.2, 0.5, 0.6], areas, counts)
    zones = Zones.from_wkb([band.polygon for band in found], np.zeros(4))
    coverage = cover(zones, Grid(0, 0, 1, 20, 30))
    assert [band.area for band in found] == pytest.approx(coverage.integrate(areas, 4), rel=1e-9)
    assert [band.count for band in found] == pytest.approx(coverage.integrate(counts, 4), rel=1e-9)
    assert sum(band.count for band in found) == pytest.approx(counts[gaps >= 0.3].sum(), rel=1e-12)


def test_a_band_over_empty_cells_has_a_count_of_exactly_zero():
    values, counts = np.random.default_rng(0).random((2, 20, 30))
    values[:, :12], counts[:, 10:] = -1, 0
    assert traced(values, [0.5], 1.0, counts)[1].count == 0


def test_a_sample_gives_the_breaks_of_the_whole_raster(monkeypatch):
    monkeypatch.setattr(breaks, "_SAMPLE_SIZE", 100)
    monkeypatch.setattr(breaks, "_CELLS_AT_A_TIME", 333)
    values = np.random.default_rng(0).lognormal(0, 2, (50, 70))
    values[::3, ::4] = np.nan
    sample, extremes = breaks.raster_sample(values, Progress())
    finite = values[np.isfinite(values)]
    assert sample.tolist() == finite[:: len(finite) // 100].tolist()
    assert class_breaks(sample, 8, extremes=extremes) == class_breaks(values, 8)
