"""isopleth:reaggregate"""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
from qgis.core import QgsProcessingException, QgsProcessingOutputNumber

from ..core.gridding import largely_empty_zones
from ..core.support import Floats
from ..core.uses import Overlay
from .shared import parameters as declare
from .shared.arguments import Argument
from .shared.base import Algorithm, uses_group
from .shared.methods.spreading import BEST_ESTIMATE, METHODS, PYCNOPHYLACTIC
from .shared.methods.transfer import Transfer
from .shared.reading.fields import FieldReader
from .shared.reading.grid_choice import GridChoice
from .shared.reading.layers import Layer, extent_of, no_overlap, read_polygons
from .shared.reading.weights import Weights
from .shared.run import Run
from .shared.spatial.antimeridian import western_limit
from .shared.spatial.frame import Frame
from .shared.spatial.overlay import cut
from .shared.spatial.reprojection import Reprojection
from .shared.text import tr
from .shared.writing.surfaces import warn_of_emptied_zones, warn_of_overlaps
from .shared.writing.vector_output import VectorOutput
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
        method = declare.choice(
            "METHOD",
            tr("Method"),
            tr(
                "How a count is spread within its zone. Area weighting spreads it evenly; a "
                "surface leans it toward denser neighbours."
            ),
            [method.title() for method in METHODS],
        )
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
            declare.starting_on(METHODS.index(BEST_ESTIMATE), method),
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
            declare.missing_values(),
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
        output = VectorOutput(run, run["OUTPUT"])
        reader = FieldReader(run, run["NULL_AS_ZERO"], run["MISSING_VALUES"], run["ALLOW_NEGATIVE"])
        grid = GridChoice(run, run["CELL_SIZE"], run["CRS"], run["ALIGN_TO"])
        fields = _Fields.chosen(run["FIELDS"], run["AVERAGE_FIELDS"], run["AVERAGE_WEIGHT"])
        sources = read_polygons(run, run["INPUT"], fields.names(), run.progress(0, 5))
        counts = fields.read_counts(reader, sources)
        levels = {field: reader.as_they_are(sources, field) for field in fields.averages}
        targets = read_polygons(run, run["TARGET"], [], run.progress(5, 10), is_main=False)
        frame = grid.frame_over(sources, run.progress(10, 12))
        overlay, covered = _overlay(run, sources, targets, frame)
        weights = frame.uneven_areas
        if run["WEIGHTS"].is_set:
            raster = Weights(run, run["WEIGHTS"], frame, frame.zones, run.progress(30, 35))
            weights = raster.on_grid
            overlay = raster.within(overlay, run.progress(35, 40))

        transfer = Transfer(run, sources, targets, overlay)
        transfer.warn_of_gaps({**counts, **levels}, run["WEIGHTS"], weights)
        method, amounts = METHODS[run["METHOD"].choice()], {}
        emptied: set[int] = set()
        for field, progress in run.progress(40, 90).each(list(counts)):
            placed = counts[field][sources.placed()]
            split = method.split(run, overlay, frame.zones, placed, weights, progress)
            amounts[field] = split.amounts
            if method is PYCNOPHYLACTIC and split.surface is not None:
                known = np.flatnonzero(~np.isnan(placed))
                zones = frame.zones.select(known).with_values(placed[known])
                emptied.update(known[largely_empty_zones(split.surface, zones, weights)].tolist())
        warn_of_emptied_zones(run, sources, sources.placed()[sorted(emptied)])

        whole = run["WHOLE_NUMBERS"].flag()
        sums = [
            transfer.summed(field, counts[field], amounts[field], whole) for field in fields.counts
        ]
        averages = transfer.averaged(levels, amounts.get(fields.weight, overlay.areas))
        columns = [*(each.column for each in sums), *averages, ("covered", float, covered)]
        names = output.write_extended(targets, columns, run.progress(90, 100))
        title = tr("{field} in the target zones").format(field=columns[0][0])
        return {
            "OUTPUT": output.present(title, graduated_style(names[0], columns[0][2])),
            "TOTAL_IN": sums[0].total_in if sums else 0.0,
            "TOTAL_OUT": sums[0].total_out if sums else 0.0,
            "UNALLOCATED": sums[0].unallocated if sums else 0.0,
        }


@dataclass(frozen=True)
class _Fields:
    """The fields to sum and to average. `weight` is what averages go by; empty for area."""

    counts: list[str]
    averages: list[str]
    weight: str

    @classmethod
    def chosen(cls, counts: Argument, averages: Argument, weight: Argument) -> _Fields:
        if not counts.fields() and not averages.fields():
            message = tr("Choose at least one field in {counts} or {averages}.")
            raise QgsProcessingException(
                message.format(counts=counts.label, averages=averages.label)
            )
        return cls(counts.fields(), averages.fields(), weight.text() if averages.fields() else "")

    def names(self) -> list[str]:
        return [name for name in (*self.counts, self.weight, *self.averages) if name]

    def read_counts(self, reader: FieldReader, sources: Layer) -> dict[str, Floats]:
        """Every field that must be split among the pieces, which the weight is too."""
        counts = {name: reader.counts(sources, name) for name in self.counts if name != self.weight}
        if self.weight:
            counts[self.weight] = reader.unsigned_counts(sources, self.weight)
        return counts


def _overlay(run: Run, sources: Layer, targets: Layer, frame: Frame) -> tuple[Overlay, Floats]:
    """The pieces in the frame's CRS, and how much of each target they cover."""
    shapes = [sources.geometries[row] for row in sources.placed()]
    extent = extent_of(shapes)
    if frame.input_crs.isGeographic() and extent.width() > 360:
        # A layer that mixes two ranges of longitude is brought into one.
        in_range = Reprojection(
            frame.input_crs, frame.input_crs, run.context, western_limit(extent)
        )
        shapes = [in_range(shape) for shape in shapes]
    nearby = targets.near(extent, frame.input_crs, frame.input_crs, run)
    onto_grid = Reprojection(sources.crs, frame.crs, run.context)
    cutting = cut(shapes, nearby, onto_grid, frame.grid, run.progress(12, 30))
    if not cutting.covered.any():
        raise no_overlap(targets.title)
    warn_of_overlaps(run, sources, sources.placed()[cutting.overlapping_sources])
    return cutting.overlay, cutting.covered
