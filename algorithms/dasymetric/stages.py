"""A run's stages on the progress bar, each by the seconds that it is likely to take."""

from __future__ import annotations

from typing import NamedTuple

from ...core.support import Progress

# Measured by the benchmark of a country. Only their ratios matter.
_TO_READ_FEATURE, _TO_LAY_FEATURE, _TO_LAY_PIXEL = 1.3e-5, 1.5e-6, 8e-8
_TO_WEIGH_CELL, _TO_WRITE_CELL, _TO_READ_BACK = 4e-8, 9e-8, 2e-8
_TO_SOLVE_CELL, _LONGEST_SOLVE = 4e-6, 8


class Stages(NamedTuple):
    """In their order."""

    reading: Progress
    laying: Progress
    learning: Progress
    summing: Progress
    writing: Progress
    others: Progress

    @classmethod
    def of(
        cls,
        progress: Progress,
        features: int,
        are_read: bool,
        pixels: float,
        cells: float,
        all_cells: int,
        has_second_raster: bool,
    ) -> Stages:
        """The features and the pixels are the other layers', and the cells those on land."""
        laying = features * _TO_LAY_FEATURE + pixels * _TO_LAY_PIXEL
        learning = laying + min(cells * _TO_SOLVE_CELL, _LONGEST_SOLVE)
        summing = laying + cells * _TO_WEIGH_CELL
        writing = summing + cells * _TO_WRITE_CELL + all_cells * _TO_READ_BACK
        reading = 0 if are_read else features * _TO_READ_FEATURE
        others = writing if has_second_raster else writing / 100
        seconds = reading, laying, learning, summing, writing, others
        return cls(*(part for _, part in progress.by_size(seconds, seconds)))


def share_for_reading(features: int) -> float:
    """Of a run whose cells are not chosen yet. Many features mean many cells."""
    reading = features * _TO_READ_FEATURE
    return reading / (2 + 2.5 * reading)
