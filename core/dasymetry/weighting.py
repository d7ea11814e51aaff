"""What is learned of some layers together, and the weights that it gives on any grid."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..ancillary import Kind
from ..geometry import Zones
from ..support import Floats, Integers, Mask, Progress, batches, divide, sparse
from .cell_data import CellData
from .effects import Effect, effect_of
from .evidence import gather_evidence
from .fitting import Fit, Fitter, factors, product
from .patches import Patch
from .selection import Mixture, mixture_of
from .term import Term

_CELLS_AT_A_TIME = 300_000
# Past this share of a grid, it is quicker to weigh all cells than to pick some.
_MOST_CELLS = 0.6


class Homes(NamedTuple):
    """Buildings, and as (buildings, flat cells) each one's share of each cell's people."""

    shapes: Zones
    shares: sparse.csr_matrix


@dataclass(frozen=True, eq=False)
class Weighting:
    """Terms with their fits, their effects, and how many zones these were learned from."""

    terms: Sequence[Term]
    mixture: Mixture
    effects: tuple[Effect, ...]
    zone_count: int

    @classmethod
    def learned(
        cls, terms: list[Term], zones: Zones, patches: list[Patch], progress: Progress
    ) -> Weighting:
        """From each zone's cells in the patch that speaks for it."""
        none, neutral = np.zeros(0), [term.neutral for term in terms]
        fit = Fit((0,) * len(terms), neutral, 1.0, [], 0.0, none)
        nothing = False, False, np.nan, (), none, none, none, none, 0.0, 0.0
        effects = tuple(Effect(term.covariate.name, *nothing) for term in terms)
        unlearned = cls(terms, Mixture([fit], [1.0], [0.0] * len(terms)), effects, 0)
        rules_out = any(np.isinf(term.neutral).any() for term in terms if not term.adds)

        def open_cells(cell_data: CellData) -> Mask:
            return unlearned.on(cell_data, progress) > 0 if rules_out else cell_data.land

        evidence = gather_evidence(zones, patches, open_cells, progress.part(0.0, 0.1))
        if evidence is None:
            return unlearned
        fitter = Fitter(terms, evidence, progress.part(0.1, 1.0))
        mixture, first = mixture_of(fitter), patches[0].cell_data
        effects = tuple(effect_of(fitter, mixture, index, first) for index in range(len(terms)))
        return cls(terms, mixture, effects, len(evidence.counts))

    def apply(self, cell_data: CellData, progress: Progress) -> None:
        """Multiply the weights that the cells have so far by these weights."""
        cell_data.learned = cell_data.learned * self.on(cell_data, progress)
        if self.terms[0].covariate.kind != Kind.POPULATION:
            cell_data.within_pixels = cell_data.learned

    def on(self, cell_data: CellData, progress: Progress) -> Floats:
        """The fits' mean weight in the cells within reach. The others' is of no account."""
        readers, weights = (
            [term.on(cell_data) for term in self.terms],
            np.zeros(cell_data.grid.size),
        )
        runs: Sequence[slice | Integers] = batches(len(weights), _CELLS_AT_A_TIME)
        if np.count_nonzero(cell_data.in_reach) < _MOST_CELLS * len(weights):
            cells = np.flatnonzero(cell_data.in_reach)
            runs = [cells[batch] for batch in batches(len(cells), _CELLS_AT_A_TIME)]
        for run in runs:
            columns = [read(run) for read in readers]
            for fit, probability in zip(self.mixture.fits, self.mixture.probabilities):
                progress()
                own = product(self.terms, factors(self.terms, columns, fit.coefficients))
                weights[run] += probability * fit.level * own
        return weights.reshape(cell_data.grid.shape)

    def homes(self, cell_data: CellData, progress: Progress) -> Iterator[Homes]:
        """A building's weight is its floor area, by its kind's b and the layers that do not add."""
        others = [(n, term.on(cell_data)) for n, term in enumerate(self.terms) if not term.adds]
        for index, term in enumerate(self.terms):
            homes = term.covariate.homes
            if homes is None or not self.mixture.trusts[index]:
                continue
            for shapes, kind, entries in homes.on(cell_data.grid):
                columns, own = [(n, read(entries.col)) for n, read in others], np.zeros(entries.nnz)
                for fit, probability in zip(self.mixture.fits, self.mixture.probabilities):
                    progress()
                    per_area = np.exp(fit.coefficients[index][-len(homes.kinds) :])
                    per_area = per_area[kind[entries.row]]
                    for n, matrix in columns:
                        per_area *= matrix @ np.exp(fit.coefficients[n])
                    own += probability * fit.level * per_area * entries.data
                entries.data = divide(own, np.asarray(cell_data.within_pixels).ravel()[entries.col])
                yield Homes(shapes, entries.tocsr())
