"""The layers and fields of a run, read and checked."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np
from qgis.core import QgsProcessingException

from ...core import Raster
from ...core.geometry import Table
from ...core.reaggregation import named_estimate
from ...core.support import Floats, Progress, is_named, total_of
from ..shared.files.vector_output import Column, VectorOutput
from ..shared.framework import parameters as declare
from ..shared.framework.arguments import Argument
from ..shared.framework.features import Layer
from ..shared.framework.run import InputGroup, Run
from ..shared.methods.bin_parameters import chosen_bins
from ..shared.rasters.layer_raster import LayerRaster
from ..shared.spatial.buffers import LONGEST_BUFFER_METRES, true_buffers
from ..shared.spatial.crs import crs_title
from ..shared.spatial.frame import Projected
from ..shared.spatial.geometry import POLYGON, all_shapes_in
from ..shared.support.field_words import FLOORS
from ..shared.support.numerals import class_label
from ..shared.support.text import length, quoted, tr
from ..shared.vectors.fields import FieldReader
from ..shared.vectors.layers import read_polygons, read_shapes
from .packed_layer import read_packed


@dataclass(frozen=True)
class SourceFields:
    """The sources, and the values of each kind of field by name.

    `columns` has all the layer's names, with the values of those that the core may ask for by name.
    """

    layer: Layer
    columns: dict[str, Floats | None]
    counts: dict[str, Floats]
    averages: dict[str, Floats]
    margins: dict[str, Floats]
    bins: dict[str, Floats]
    bin_edges: Floats | None
    categories: dict[str, list[Any]]
    average_weight: str
    guide: str
    percent_of: str

    @cached_property
    def totals(self) -> dict[str, float]:
        """Those of the `columns` that have values."""
        return {name: total_of(each) for name, each in self.columns.items() if each is not None}


def read_sources(
    run: Run, id_fields: list[str], may_be_none: bool, progress: Progress
) -> SourceFields:
    """The layer must also have the `id_fields`. A crosswalk needs no other field."""
    reader = run.inputs(FieldReader)
    counts, averages = run["FIELDS"].fields(), run["AVERAGE_FIELDS"].fields()
    margins, categories = run["MARGIN_FIELDS"].fields(), run["CATEGORY_FIELDS"].fields()
    bins, classes = run["BIN_FIELDS"].fields(), chosen_bins(run["BIN_FIELDS"], run["BIN_EDGES"])
    if not (counts or averages or margins or categories or bins or may_be_none):
        message = tr("Choose at least one field in {counts} or {averages}.")
        labels = {"counts": run["FIELDS"].label, "averages": run["AVERAGE_FIELDS"].label}
        raise QgsProcessingException(message.format(**labels))
    weight, guide = run["AVERAGE_WEIGHT"].text(), run["GUIDE_FIELD"].text()
    weight = weight if averages or categories else ""
    whole = run["PERCENT_OF"].text()
    unsigned = [name for name in dict.fromkeys([weight, guide, whole]) if name]
    names = [*counts, *unsigned, *averages, *margins, *categories, *bins, *id_fields]
    layer = read_polygons(run, run["INPUT"], names, progress)
    columns = _counts_and_margins(reader, layer, counts, margins, unsigned, whole)
    for name in unsigned:
        if name in columns:
            reader.refuse_negative(layer, name, columns[name])
        else:
            columns[name] = reader.unsigned_counts(layer, name)
    return SourceFields(
        layer=layer,
        columns={**dict.fromkeys(layer.fields.names()), **columns},
        counts={name: columns[name] for name in counts},
        averages={name: reader.to_average(layer, name) for name in averages},
        margins={name: reader.margins(layer, name) for name in margins},
        bins={
            name: columns[name] if name in columns else reader.unsigned_counts(layer, name)
            for name in bins
        },
        bin_edges=None if classes is None else classes.edges,
        categories={
            name: [class_label(value) or None for value in layer.column(name)]
            for name in categories
        },
        average_weight=weight,
        guide=guide,
        percent_of=whole,
    )


def _counts_and_margins(
    reader: FieldReader,
    layer: Layer,
    counts: list[str],
    margins: list[str],
    unsigned: list[str],
    whole: str,
) -> dict[str, Floats]:
    """The counts, and the margin of the `whole` if there are any others.

    What the core may take for a margin is read as one, since margins have codes of their own, and
    a missing one is never 0.
    """
    names, columns = layer.fields.names(), {}
    among = [n for n in counts if n not in unsigned and (n in margins or named_estimate(n, names))]
    for name in counts:
        values = reader.as_they_are(layer, name, is_margin=True) if name in among else None
        if values is None or (values < 0).any():
            values = reader.counts(layer, name)
        columns[name] = values
    for name in names if whole and (margins or among) else []:
        if name not in (*counts, *margins) and named_estimate(name, [whole]):
            columns[name] = reader.margins(layer, name)
    return columns


@dataclass(frozen=True)
class TargetInputs(InputGroup):
    """The target zones, and what is known about them."""

    target: Argument
    buffer: Argument
    target_field: Argument
    similar_targets: Argument

    @staticmethod
    def parameters() -> list[Any]:
        """The layer and its buffer, and then the advanced ones."""
        layer_help = tr(
            "The polygons to estimate values for, in any CRS. With a buffer, they may also be "
            "points or lines."
        )
        buffer_help = tr(
            "The distance around each target to count within, in metres on the ground whatever the "
            "layer's CRS. The output then holds the buffers."
        )
        totals_help = tr(
            "Gives each source zone's whole count to the targets that touch it, so that none is "
            "lost in slivers. Tick this only if both layers are meant to cover the same area."
        )
        field_help = tr(
            "A related count that is known for the targets, such as dwellings, voters or an "
            "earlier census. Each source zone's count is divided in proportion to it "
            "(target-density weighting)."
        )
        similar_help = tr(
            "Tick this if the targets were drawn to hold similar numbers of people, as census "
            "tracts, blocks and precincts are. Do not tick it for municipalities, buffers or a "
            "grid."
        )
        shapes = [declare.POLYGONS, declare.POINTS, declare.LINES]
        advanced = [
            declare.field(
                "TARGET_FIELD", tr("Related count in the targets"), field_help, True, of="TARGET"
            ),
            declare.flag(
                "SIMILAR_TARGETS",
                tr("Assume similar populations"),
                similar_help,
                optional=True,
            ),
            declare.flag("KEEP_TOTALS", tr("Keep the sources' totals"), totals_help, optional=True),
        ]
        return [
            declare.layer("TARGET", tr("Target zones"), layer_help, shapes),
            declare.distance("BUFFER", tr("Buffer around the targets"), buffer_help),
            *map(declare.advanced, advanced),
        ]

    @property
    def metres(self) -> float:
        """The buffer's distance, which is 0 if there is none."""
        metres = self.buffer.number() if self.buffer.is_set else 0.0
        if not 0 <= metres <= LONGEST_BUFFER_METRES:
            message = tr("{parameter} must be between 0 and {longest}.")
            raise self.buffer.failure(message, longest=length(LONGEST_BUFFER_METRES))
        return metres

    def read(
        self, id_fields: list[str], sources: Layer, progress: Progress
    ) -> tuple[Layer, dict[str, Floats]]:
        """The layer or its buffers, with the `id_fields`; and its related count by name, if any."""
        names = [self.target_field.text()] if self.target_field.is_set else []
        reading = progress.part(0.0, 0.4 if self.metres else 1.0)
        layer = read_shapes(self.run, self.target, [*id_fields, *names], reading)
        if self.metres:
            layer = self._buffered(layer, sources, progress.part(0.4, 1.0))
        reader = self.run.inputs(FieldReader)
        return layer, {name: reader.unsigned_counts(layer, name) for name in names}

    def write(
        self, output: VectorOutput, layer: Layer, columns: list[Column], progress: Progress
    ) -> list[str]:
        """The layer from `read`, with further columns. Returns the names that those were given."""
        polygons = [each if each and each.type() == POLYGON else None for each in layer.geometries]
        reshaped = (polygons, layer.crs) if self.metres else None
        return output.write_extended(
            replace(layer, geometries=polygons), columns, progress, reshaped
        )

    def _buffered(self, layer: Layer, sources: Layer, progress: Progress) -> Layer:
        crs = layer.crs if layer.crs.isValid() else sources.crs
        shapes = [
            None if shape is None else all_shapes_in(feature.geometry(), shape)
            for feature, shape in zip(layer.features, layer.geometries)
        ]
        buffers = true_buffers(shapes, crs, self.metres, progress)
        if failed := [row for row in layer.placed() if buffers[row] is None]:
            message = tr(
                "{parameter} cannot be drawn in {crs} around {features}. Check the distance and "
                "the layer's CRS."
            )
            name = crs_title(crs) if crs.isValid() else layer.title
            raise self.buffer.failure(message, crs=name, features=layer.describe(failed))
        return replace(layer, geometries=buffers)


@dataclass(frozen=True)
class WeightInputs(InputGroup):
    """The weights that are taken as given: a raster, or a vector layer with a field."""

    weights: Argument
    weight_layer: Argument
    weight_field: Argument
    intervals: Argument

    def __post_init__(self) -> None:
        if self.weight_field.is_set and not self.weight_layer.is_set:
            message = tr("{parameter} is a field of {layer}, which is not set.")
            raise self.weight_field.failure(message, layer=self.weight_layer.label)

    def raster(self, projected: Projected) -> Raster | None:
        """The raster of weights, if there is one."""
        raster = LayerRaster.if_set(self.run, self.weights, projected)
        if raster is not None and raster.is_our_surface and self.intervals.flag():
            message = tr(
                "{layer} is a surface of counts. If it was made from these same zones, the "
                "intervals are far too narrow. Give the dasymetric surface's learned weights "
                "instead."
            )
            self.run.notices.warn("surface-as-weights", message.format(layer=raster.label))
        return raster

    def table(self, sources: Table, projected: Projected, progress: Progress) -> Table | None:
        """The layer of weights in the sources' CRS, with its field's values; if there is one."""
        if not self.weight_layer.is_set:
            return None
        run, field, columns = self.run, self.weight_field.text(), {}
        layer, table, geometry_type = read_packed(
            run, self.weight_layer, [field] if field else [], sources, projected, progress
        )
        if field:
            amounts = run.inputs(FieldReader).unsigned_counts(layer, field)
            run.inputs(FieldReader).warn_of_missing(layer, field, amounts)
            columns[field] = np.nan_to_num(amounts)
            if geometry_type == POLYGON:
                _hint_at_floors(run, field)
        return replace(table, columns=columns)


def _hint_at_floors(run: Run, field: str) -> None:
    if is_named(field, FLOORS):
        message = tr(
            "{field} looks like a number of floors, but it is used as each feature's whole weight, "
            "so the size of the footprint is ignored. To weight by floor area, give the layer as "
            "{buildings}, and the field as {floors}."
        )
        labels = {"buildings": run["BUILDINGS"].label, "floors": run["FLOORS_FIELD"].label}
        run.notices.warn("floors-as-weights", message.format(field=quoted(field), **labels))
