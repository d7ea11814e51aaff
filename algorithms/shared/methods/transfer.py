"""The pieces' amounts gathered into the targets, with an account of what did not arrive."""

from __future__ import annotations

import math
from dataclasses import dataclass
from itertools import count as counting

import numpy as np

from ....core.support import Floats
from ....core.uses import Overlay, Rehearsal, Relations, intervals, whole_table
from ..arguments import Argument
from ..reading.class_weights import class_label
from ..reading.fields import total_of
from ..reading.layers import Layer
from ..run import Run
from ..text import counted, quoted, tr
from ..writing.surfaces import warn_of_even_weights
from ..writing.vector_output import Column
from .sharing import Shared


@dataclass(frozen=True)
class Sums:
    """A count in each target, and where its total went."""

    field: str
    values: Floats
    total_in: float
    unallocated: float


@dataclass(frozen=True)
class Transfer:
    """Two layers, and the pieces that they share. Values come with one for each source row."""

    run: Run
    sources: Layer
    targets: Layer
    overlay: Overlay

    def warn_of_gaps(
        self, columns: dict[str, Floats], raster: Argument, weights: Floats | None
    ) -> None:
        """Name the targets that a missing value leaves short, and the sources with no weight."""
        placed = self.sources.placed()
        for field, values in columns.items():
            self._warn_of_partial(field, values)
        if raster.is_set:
            bare = self.overlay.source_sums(self.overlay.integrals(weights)) == 0
            warn_of_even_weights(self.run, raster, self.sources, placed[bare])

    def _warn_of_partial(self, field: str, values: Floats) -> None:
        placed = self.sources.placed()
        partial = self.overlay.partial_targets(values[placed])
        if len(partial):
            message = tr(
                "There is no value in {field} for source {sources}. The result is partial, or "
                "NULL, for target {targets}."
            )
            sources = self.sources.describe(placed[np.isnan(values[placed])])
            targets = self.targets.describe(partial)
            self.run.warn(message.format(field=quoted(field), sources=sources, targets=targets))

    def summed(
        self, counts: dict[str, Floats], shared: Shared, whole: bool, guide: Argument
    ) -> list[Sums]:
        """The pieces' amounts of these counts, added up by target and perhaps rounded."""
        if not counts:
            return []
        exact = np.array([self.overlay.gather(shared.amounts[field]) for field in counts])
        table = exact
        if whole or not shared.is_alike:
            relations = Relations.holding_in(np.array(list(counts.values())))
            if not shared.is_alike:
                self._warn_of_broken(list(counts), relations.broken_in(exact), guide)
            if whole:
                table = whole_table(self.overlay, exact, relations)
                self._warn_of_rounding(list(counts), relations.newly_broken(exact, table))
        return [
            self._account(field, values, shared.amounts[field], sums, rounded if whole else None)
            for (field, values), sums, rounded in zip(counts.items(), exact, table)
        ]

    def _warn_of_broken(
        self, fields: list[str], broken: list[tuple[int, int, int]], guide: Argument
    ) -> None:
        if broken:
            part, whole, count = broken[0]
            message = tr(
                "{part} is a part of {whole} in every source, but the parts exceed it or do not "
                "add up to it in {count} of the targets, since each field has its own surface. "
                "Set {parameter} to keep them together."
            )
            names = {"part": quoted(fields[part]), "whole": quoted(fields[whole])}
            self.run.warn(message.format(count=count, parameter=guide.label, **names))

    def _warn_of_rounding(self, fields: list[str], broken: list[tuple[int, int, int]]) -> None:
        if broken:
            message = tr(
                "Rounding keeps every total, but could not also keep these fields in step with "
                "their parts in every target: {fields}."
            )
            wholes = dict.fromkeys(quoted(fields[whole]) for _, whole, _ in broken)
            self.run.warn(message.format(fields=", ".join(wholes)))

    def _account(
        self, field: str, values: Floats, amounts: Floats, sums: Floats, rounded: Floats | None
    ) -> Sums:
        total_in = total_of(values)
        without_geometry = total_of(np.delete(values, self.sources.placed()))
        unallocated = self.overlay.unallocated(amounts) + without_geometry
        is_short = abs(unallocated) > 1e-9 * np.nansum(np.abs(values))
        if rounded is not None:
            # It does not balance where targets overlap, as each is then counted in full.
            balances = math.isclose(total_in, total_of(sums) + unallocated, abs_tol=1e-6)
            sums = rounded
            unallocated = total_in - total_of(sums) if balances else float(round(unallocated))
        if is_short and unallocated:
            message = tr("Of {total} in {field}, {count} lies in no target.")
            total, count = counted(total_in), counted(unallocated)
            self.run.warn(message.format(total=total, field=quoted(field), count=count))
        return Sums(field, sums, total_in, unallocated)

    def bounds(
        self, sums: Sums, values: Floats, amounts: Floats, rehearsal: Rehearsal
    ) -> list[Column]:
        """The columns of a count's 90% interval."""
        placed = values[self.sources.placed()]
        if (placed < 0).any():
            message = tr("{field} has negative counts, so it gets no interval.")
            self.run.warn(message.format(field=quoted(sums.field)))
            lower = upper = np.full(len(sums.values), np.nan)
        else:
            lower, upper = intervals(self.overlay, placed, amounts, rehearsal.alpha(placed))
            # Rounding can carry an estimate past its bounds.
            lower, upper = np.minimum(lower, sums.values), np.maximum(upper, sums.values)
        return [("_lo", float, lower), ("_hi", float, upper)]

    def margins(self, margins: dict[str, Floats], shares: Floats) -> list[Column]:
        """Each margin of error in every target."""
        placed = self.sources.placed()
        return [
            (field, float, self.overlay.margins(values[placed], shares))
            for field, values in margins.items()
        ]

    def leading(self, field: str, piece_weights: Floats) -> list[Column]:
        """The columns of each target's leading category, and of its share."""
        labels = np.array([class_label(value) for value in self.sources.column(field)])
        self._warn_of_partial(field, np.where(labels == "", np.nan, 0.0))
        names, categories = np.unique(
            np.append("", labels[self.sources.placed()]), return_inverse=True
        )
        leaders, shares = self.overlay.leading(categories[1:] - 1, piece_weights)
        texts = np.array([None, *names[1:].tolist()], dtype=object)
        return [(field, str, texts[leaders + 1]), ("_share", float, shares)]

    def averaged(self, levels: dict[str, Floats], piece_weights: Floats) -> list[Column]:
        """Each level's weighted mean in every target."""
        placed = self.sources.placed()
        return [
            (field, float, self.overlay.average(values[placed], piece_weights))
            for field, values in levels.items()
        ]


def with_suffixes(groups: list[list[Column]], taken: list[str]) -> list[Column]:
    """Columns in groups, whose later names are suffixes. A group is renamed as one."""
    used, columns = {name.lower() for name in taken}, []
    for (name, kind, values), *others in groups:
        members = [("", kind, values), *others]
        stems = (name if number == 1 else f"{name}_{number}" for number in counting(1))
        stem = next(s for s in stems if used.isdisjoint((s + m[0]).lower() for m in members))
        columns += [(stem + suffix, its_kind, column) for suffix, its_kind, column in members]
        used.update((stem + suffix).lower() for suffix, _, _ in members)
    return columns
