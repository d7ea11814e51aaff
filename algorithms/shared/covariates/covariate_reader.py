"""What the readers of raster and of vector covariates share."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Hashable
from dataclasses import dataclass, field, replace
from functools import lru_cache

from ....core import Covariate, Grid, Legend, Zones
from ....core.dasymetry import Clues, known_classes
from ....core.support import sparse
from ..framework.run import Run
from ..spatial.frame import Frame
from .covariate_choice import CovariateChoice
from .covariate_weights import Covariates


@dataclass(frozen=True)
class CovariateReader:
    """`given` holds the user's weights of classes, and `matches` how many layers have each."""

    run: Run
    choice: CovariateChoice
    frame: Frame
    zones: Zones
    given: dict[str, float]
    found: Covariates
    matches: Counter[str] = field(default_factory=Counter)

    def given_weights(
        self, labels: list[str], legend: Legend, clues: Clues
    ) -> dict[Hashable, float]:
        """The weights of the classes that are listed by their code, or else by their name."""
        known = known_classes(labels, legend, clues)[1]
        names = {**{label: name for label, (name, _) in known.items()}, **clues.names}
        keys = {label: label if label in self.given else names.get(label, "") for label in labels}
        self.matches.update(set(keys.values()))
        return {label: self.given[key] for label, key in keys.items() if key in self.given}


def on_any_grid(covariate: Covariate, lay: Callable[[Grid], Covariate], detail: float) -> Covariate:
    """The covariate, with the way to read it for other grids than the run's."""
    return replace(covariate, lay=lay, detail=detail)


def classes_on_any_grid(
    covariate: Covariate, fractions: Callable[[Grid], sparse.csr_matrix], detail: float
) -> Covariate:
    """As `on_any_grid`. The last is kept, since a map's given weights look at its water too."""

    @lru_cache(maxsize=1)
    def lay(grid: Grid) -> Covariate:
        return replace(covariate, shape=grid.shape, fractions=fractions(grid))

    return on_any_grid(covariate, lay, detail)
