"""The other layers that weights are learned from, brought onto the grid."""

from __future__ import annotations

from functools import lru_cache, partial

from ....core import Zones
from ....core.geometry import no_overlap
from ....core.gridding import covered_fractions
from ....core.support import Progress
from ..framework.arguments import Argument
from ..framework.run import Run
from ..spatial.frame import Frame
from ..support.text import quoted, tr
from .class_weights import read_class_weights
from .covariate_choice import CovariateChoice
from .covariate_reader import CovariateReader
from .covariate_weights import Covariates
from .raster_covariates import population_covariate, raster_covariate
from .stored_layers import StoredLayers
from .vector_covariates import habitable, vector_covariate


def read_covariates(
    run: Run,
    choice: CovariateChoice,
    frame: Frame,
    zones: Zones,
    progress: Progress,
    vectors: StoredLayers | None = None,
) -> Covariates:
    """Every chosen layer under these zones: on the frame's grid, and ready to be read on others."""
    if vectors is None:
        vectors = StoredLayers(run, choice, frame).read(progress.part(0.0, 0.5))
        progress = progress.part(0.5, 1.0) if vectors.feature_counts else progress
    given, found = read_class_weights(choice.class_weights), Covariates()
    reader = CovariateReader(run, choice, frame, zones, given, found)
    for layer, part in progress.each(choice.layers()):
        if layer is choice.population:
            found.layers.append(population_covariate(reader, layer, part))
        elif layer.kind == "raster":
            found.layers.append(raster_covariate(reader, layer, part))
        else:
            found.layers.append(vector_covariate(reader, layer, vectors[layer]))
        part(1.0)
    if choice.exclude.is_set:
        excluded = vectors[choice.exclude]
        if not covered_fractions(excluded.shapes_on(frame.grid), frame.grid).any():
            raise no_overlap(choice.exclude.label)
        found.habitable = lru_cache(maxsize=1)(partial(habitable, excluded))
        found.excluded_detail = excluded.detail / frame.metres_per_unit
    _warn_of_matches(run, choice.class_weights, {label: reader.matches[label] for label in given})
    return found


def _warn_of_matches(run: Run, table: Argument, matches: dict[str, int]) -> None:
    """Name the given classes that are in no layer, or in two."""
    in_none = tr("{parameter} lists classes that do not occur under the zones: {labels}.")
    in_both = tr(
        "{parameter} lists classes that are in both layers, and applies to both: {labels}."
    )
    for message, count in (in_none, 0), (in_both, 2):
        labels = [quoted(label) for label, found in matches.items() if found == count]
        if labels:
            run.warn(message.format(parameter=table.label, labels=", ".join(labels)))
