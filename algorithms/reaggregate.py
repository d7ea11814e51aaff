"""isopleth:reaggregate"""

from __future__ import annotations

import math
from typing import Any

import numpy as np
from qgis.core import QgsProcessingException, QgsProcessingOutputNumber

from ..core.support import Floats
from ..core.uses import Overlay
from .shared import parameters as declare
from .shared.base import Algorithm, uses_group
from .shared.methods.spreading import METHODS
from .shared.reading.counts import read_count_field, total_of
from .shared.reading.frame import Frame, choose_frame
from .shared.reading.layers import Layer, extent_of, no_overlap, read_polygons
from .shared.reading.weights import read_weights
from .shared.run import Run
from .shared.spatial.geometry import Reprojection
from .shared.spatial.overlay import cut
from .shared.text import amount, quoted, tr
from .shared.writing.surfaces import warn_of_even_weights, warn_of_overlaps
from .shared.writing.vector_output import Column, VectorOutput
from .shared.writing.vector_styles import graduated_style


class Reaggregate(Algorithm):
    """Counts and averages moved from one zoning to another."""

    def name(self) -> str:
        return "reaggregate"

    def displayName(self) -> str:
        return tr("Move counts to other zones")

    def toolbox_group(self) -> tuple[str, str]:
        return uses_group()

    def tags(self) -> list[str]:
        return tr(
            "reaggregate,areal interpolation,area weighting,apportion,crosswalk,catchment,census"
        ).split(",")

    def shortDescription(self) -> str:
        return tr("Estimates counts for other polygons, such as new tracts or catchments.")

    def explanation(self) -> list[str]:
        return [
            tr(
                "Each target gets its share of every source zone that it overlaps. Overlapping "
                "targets are each counted in full, and what falls in no target is reported."
            ),
            tr(
                "The field 'covered' is the fraction of the target that lies in a source. A "
                "target that touches no source gets NULL."
            ),
        ]

    def declare_parameters(self) -> list[Any]:
        return [
            declare.zones(),
            declare.field(
                "FIELDS",
                tr("Counts"),
                tr("Totals to share out, such as people or households."),
                optional=True,
                multiple=True,
            ),
            declare.layer(
                "TARGET",
                tr("Target zones"),
                tr("The polygons that you want numbers for, in any CRS."),
                [declare.POLYGONS],
            ),
            declare.choice(
                "METHOD",
                tr("Method"),
                tr(
                    "How a count is spread within its zone. Area weighting spreads it evenly; a "
                    "surface leans it toward denser neighbours."
                ),
                [method.title() for method in METHODS],
            ),
            declare.weights(),
            declare.field(
                "AVERAGE_FIELDS",
                tr("Fields to average"),
                tr("Levels that must not be summed, such as income or a percentage."),
                optional=True,
                multiple=True,
            ),
            declare.field(
                "AVERAGE_WEIGHT",
                tr("Weight averages by"),
                tr("The count that the levels describe, such as households. If not set, area."),
                optional=True,
            ),
            declare.flag(
                "WHOLE_NUMBERS",
                tr("Round counts to whole numbers"),
                tr("Rounds up or down so that totals still add up."),
            ),
            declare.advanced(declare.allow_negative()),
            declare.advanced(declare.null_as_zero()),
            declare.advanced(declare.cell_size()),
            *declare.grid_placement(),
            declare.sink(
                "OUTPUT",
                tr("Targets with estimates"),
                tr("Every target with its attributes, the new fields and 'covered'."),
                declare.POLYGONS,
            ),
        ]

    def declare_outputs(self) -> list[Any]:
        unallocated = QgsProcessingOutputNumber("UNALLOCATED", tr("Count that lies in no target"))
        return [*declare.totals(), unallocated]

    def compute(self, run: Run) -> dict[str, Any]:
        output = VectorOutput(run, "OUTPUT")
        transfer = _Transfer(run)
        counts, totals = transfer.counts()
        columns = [*counts, *transfer.averages(), ("covered", float, transfer.covered)]
        names = output.write_extended(transfer.targets, columns, run.progress(90, 100))
        title = tr("{field} in the target zones").format(field=columns[0][0])
        return {"OUTPUT": output.present(title, graduated_style(names[0], columns[0][2])), **totals}


class _Transfer:
    """Reads both layers, cuts one by the other, and spreads each count over the pieces."""

    def __init__(self, run: Run) -> None:
        self._run = run
        self._count_fields, average_fields = run.fields("FIELDS"), run.fields("AVERAGE_FIELDS")
        if not self._count_fields and not average_fields:
            message = tr("Choose at least one field in {counts} or {averages}.")
            raise QgsProcessingException(
                message.format(counts=run.label("FIELDS"), averages=run.label("AVERAGE_FIELDS"))
            )
        weighted = average_fields and run.is_set("AVERAGE_WEIGHT")
        self._weight_field = run.text("AVERAGE_WEIGHT") if weighted else None
        # Whether each field to spread may be signed. A weight may not.
        spread = dict.fromkeys(self._count_fields, run.flag("ALLOW_NEGATIVE"))
        spread.update({self._weight_field: False} if self._weight_field else {})

        sources = read_polygons(run, "INPUT", [*spread, *average_fields], run.progress(0, 5))
        self._sources = sources
        self._values = {
            field: read_count_field(run, sources, field, signed) for field, signed in spread.items()
        }
        self._levels = {field: sources.numbers(field) for field in average_fields}
        self.targets = read_polygons(run, "TARGET", [], run.progress(5, 10))
        frame = choose_frame(run, sources, run.progress(10, 12))
        weights = read_weights(run, frame, frame.zones, run.progress(12, 15))
        self._overlay, self.covered = _overlay(run, sources, self.targets, frame)
        for field, values in {**self._values, **self._levels}.items():
            self._warn_of_partial_targets(field, values)
        if run.is_set("WEIGHTS"):
            bare = self._overlay.source_sums(self._overlay.integrals(weights)) == 0
            warn_of_even_weights(run, "WEIGHTS", sources, sources.placed()[bare])

        method, self._amounts = METHODS[run.choice("METHOD")], {}
        for number, (field, values) in enumerate(self._values.items()):
            progress = run.progress(40, 90).part(number / len(spread), (number + 1) / len(spread))
            self._amounts[field] = method.split(
                run, self._overlay, frame.zones, values[sources.placed()], weights, progress
            )

    def counts(self) -> tuple[list[Column], dict[str, float]]:
        """A column for each count, and the totals of the first."""
        columns: list[Column] = []
        whole, totals = self._run.flag("WHOLE_NUMBERS"), []
        for field in self._count_fields:
            values, sums = self._values[field], self._overlay.gather(self._amounts[field])
            total_in, nowhere = (
                total_of(values),
                total_of(np.delete(values, self._sources.placed())),
            )
            unallocated = self._overlay.unallocated(self._amounts[field]) + nowhere
            if whole:
                balanced = math.isclose(total_in, total_of(sums) + unallocated, abs_tol=1e-6)
                sums = self._overlay.whole_numbers(sums)
                unallocated = total_in - total_of(sums) if balanced else float(round(unallocated))
            if abs(unallocated) > 1e-9 * total_of(np.abs(values)):
                message = tr("Of {total} in {field}, {count} lies in no target.")
                self._run.warn(
                    message.format(
                        total=amount(total_in), field=quoted(field), count=amount(unallocated)
                    )
                )
            columns.append((field, int if whole else float, sums))
            totals.append((total_in, total_of(sums), unallocated))
        first = totals[0] if totals else (0.0, 0.0, 0.0)
        return columns, dict(zip(("TOTAL_IN", "TOTAL_OUT", "UNALLOCATED"), first))

    def averages(self) -> list[Column]:
        """A column for each field to average."""
        weights = self._amounts[self._weight_field] if self._weight_field else self._overlay.areas
        return [
            (field, float, self._overlay.average(levels[self._sources.placed()], weights))
            for field, levels in self._levels.items()
        ]

    def _warn_of_partial_targets(self, field: str, values: Floats) -> None:
        placed = self._sources.placed()
        partial = self._overlay.partial_targets(values[placed])
        if len(partial):
            message = tr(
                "There is no value in {field} for source {sources}. The result is partial, or "
                "NULL, for target {targets}."
            )
            sources = self._sources.describe(placed[np.isnan(values[placed])])
            targets = self.targets.describe(partial)
            self._run.warn(message.format(field=quoted(field), sources=sources, targets=targets))


def _overlay(run: Run, sources: Layer, targets: Layer, frame: Frame) -> tuple[Overlay, Floats]:
    """The pieces in the frame's CRS, and how much of each target they cover."""
    shapes = [sources.geometries[row] for row in sources.placed()]
    nearby = targets.near(extent_of(shapes), frame.input_crs, frame.input_crs, run)
    onto_grid = Reprojection(sources.crs, frame.crs, run.context)
    cutting = cut(shapes, nearby, onto_grid, frame.grid, run.progress(15, 40))
    if not cutting.covered.any():
        raise no_overlap(targets.title)
    warn_of_overlaps(run, sources, sources.placed()[cutting.overlapping_sources])
    return cutting.overlay, cutting.covered
