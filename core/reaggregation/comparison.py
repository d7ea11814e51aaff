"""Methods scored on zones whose true counts are known, as in section 8 of Tobler (1979)."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..ancillary import AncillaryLayers, GriddedLayers, OpenedLayers, Raster, resolutions
from ..geometry import Describe, Zones
from ..gridding import GridOptions, check_overlaps, warn_if_unconverged
from ..kriging import Scale
from ..support import Floats, Integers, Notices, Progress, Wording
from ..uncertainty import IntervalCalibration
from .intersection import locator
from .intervals import SharedCount, intervals
from .pieces import Overlay
from .splitting import Method, split_counts

METHODS = tuple(Method)


@dataclass(frozen=True)
class Accuracy:
    """How far estimates lie from the true counts of the same zones.

    misplaced_pct: the percentage of the total that is put in a wrong zone.
    rmse, mae: the root mean square and the mean absolute error, in counts per zone.
    """

    misplaced_pct: float
    rmse: float
    mae: float

    @classmethod
    def of(cls, estimates: Floats, truth: Floats) -> Accuracy:
        """The accuracy of one estimate for each zone."""
        errors = np.abs(estimates - truth)
        # Each misplaced person is missing in one zone and extra in another, so is counted twice.
        misplaced = errors.sum() / 2
        return cls(
            misplaced_pct=float(100 * misplaced / np.abs(truth).sum()),
            rmse=float(np.sqrt(np.mean(errors**2))),
            mae=float(errors.mean()),
        )


@dataclass(frozen=True)
class Score:
    """One method's accuracy, and the percentage of true counts within their 90% intervals.

    `code` is written to tables, so it never changes. `title` is for readers.
    """

    code: str
    title: Wording
    accuracy: Accuracy
    coverage_pct: float


@dataclass(frozen=True)
class _Trial:
    method: Method
    overlay: Overlay
    layers: GriddedLayers
    code: str
    title: Wording
    scale: Scale = Scale.LINEAR

    def score(self, coarse: Zones, notices: Notices, progress: Progress) -> Score:
        overlay, counts, truth = self.overlay, coarse.values, self.overlay.pieces.values
        split = split_counts(
            overlay, coarse, counts, self.method, self.layers, progress, self.scale
        )
        if split.surface is not None:
            warn_if_unconverged(notices, split.surface)
        if split.learned is not None:
            notices.extend(split.learned.notices)
        held = np.nan
        if truth.min() >= 0:
            calibration = IntervalCalibration.of(
                coarse, counts, split.masses, split.finer_masses, overlay.unresolved
            )
            table = [SharedCount(counts, split.amounts)]
            ((lower, upper),) = intervals(overlay, table, calibration, progress.part(1.0, 1.0))
            held = float(100 * np.mean((lower <= truth) & (truth <= upper)))
        return Score(self.code, self.title, Accuracy.of(split.amounts, truth), held)


def compare_methods(
    fine: Zones,
    describe: Describe,
    groups: Integers,
    coarse: Zones,
    land: Zones,
    grid: GridOptions,
    ancillary: AncillaryLayers | None,
    weights: Raster | None,
    notices: Notices,
    progress: Progress,
) -> list[Score]:
    """Each method splits the coarse zones' counts back among the fine ones of their `groups`.

    With weights, each is scored with and without them. With ancillary layers, so is the dasymetric
    estimate that learns from the coarse zones alone. The grid covers all the `land`.
    """
    everyone = np.arange(len(fine))
    check_overlaps(notices, fine, everyone, describe)
    opened = OpenedLayers(ancillary, fine, grid.metres_per_unit, notices)
    rasters = resolutions([opened.given.population_grid], land)
    ground = grid.on_ground(grid.following(land, rasters, notices))
    grid.warn_of_lost_detail(land, ground.grid.cell_size, rasters, notices)
    layers = GriddedLayers.of(opened, ground, progress.part(0.0, 0.15), weights)
    overlay = Overlay(
        pieces=fine,
        sources=groups,
        targets=everyone,
        tiles=everyone >= 0,
        areas=fine.areas(),
        source_count=len(coarse),
        target_count=len(fine),
        grid=ground.grid,
    )
    trials = _plain_trials(overlay, GriddedLayers(ground), is_signed=coarse.values.min() < 0)
    if weights is not None:
        given = GriddedLayers(ground, weights=layers.weights)
        weighed = overlay.weighed_by(given, progress.part(0.15, 0.17))
        trials += [_with_weights(trial, weighed, given) for trial in trials]
    if not opened.is_empty:
        pieces = overlay.weighed_by(layers, progress.part(0.17, 0.2))
        pieces = replace(pieces, locate=locator(fine, progress.part(0, 0)))
        title = Wording("Dasymetric with ancillary layers")
        trials.append(_Trial(Method.BEST_ESTIMATE, pieces, layers, "dasymetric", title))
    # Scripts may rely on the order of the earlier methods' rows.
    trials.sort(
        key=lambda each: (each.scale == Scale.LOGARITHMIC, each.method == Method.BEST_ESTIMATE)
    )
    return [
        trial.score(coarse, notices, part) for trial, part in progress.part(0.2, 1.0).each(trials)
    ]


def _plain_trials(overlay: Overlay, layers: GriddedLayers, is_signed: bool) -> list[_Trial]:
    trials = [
        _Trial(method, overlay, layers, method.code, method.title)
        for method in METHODS
        if method.takes_negative_counts or not is_signed
    ]
    if Method.KRIGING in METHODS and not is_signed:
        code, title = "kriging, logarithmic", Wording("Kriging of the logarithm")
        trials.append(_Trial(Method.KRIGING, overlay, layers, code, title, Scale.LOGARITHMIC))
    return trials


def _with_weights(trial: _Trial, overlay: Overlay, layers: GriddedLayers) -> _Trial:
    title = Wording("{method}, with weights", method=trial.title)
    return replace(
        trial, overlay=overlay, layers=layers, code=f"{trial.code} with weights", title=title
    )
