"""isopleth:reaggregate"""

from __future__ import annotations

from typing import Any

from qgis.core import QgsGeometry, QgsProcessingOutputNumber

from ..core.support import Floats
from .shared import parameters as declare
from .shared.base import Algorithm, uses_group
from .shared.methods.crosswalk import Crosswalk
from .shared.methods.sharing import Sharing
from .shared.methods.spreading import BEST_ESTIMATE, METHODS
from .shared.methods.transfer import Transfer, with_suffixes
from .shared.reading.fields import FieldReader, total_of
from .shared.reading.grid_choice import GridChoice
from .shared.reading.layers import Layer, extent_of, no_overlap, read_polygons
from .shared.reading.moved_fields import MovedFields
from .shared.reading.weight_layer import read_weight_layer
from .shared.reading.weights import Weights
from .shared.run import Run
from .shared.spatial.antimeridian import western_limit
from .shared.spatial.frame import Frame
from .shared.spatial.mesh_overlay import cut_by_cells
from .shared.spatial.overlay import Cutting, cut
from .shared.spatial.reprojection import Reprojection
from .shared.spatial.vector_weights import piece_weights
from .shared.text import tr
from .shared.writing.surfaces import warn_of_overlaps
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
            *_weight_layer(),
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
            declare.flag(
                "INTERVALS",
                tr("Add 90% intervals"),
                tr("Each count gets a lower and an upper bound, calibrated on the sources."),
            ),
            *map(declare.advanced, _table_options()),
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
            declare.sink(
                "CROSSWALK",
                tr("Crosswalk"),
                tr("Each source's share in each target, to move further tables by a join."),
                declare.TABLE,
                optional=True,
            ),
        ]

    def declare_outputs(self) -> list[Any]:
        unallocated = QgsProcessingOutputNumber("UNALLOCATED", tr("Count that lies in no target"))
        return [*declare.totals(), unallocated]

    def compute(self, run: Run) -> dict[str, Any]:
        output = VectorOutput(run, run["OUTPUT"])
        crosswalk = Crosswalk(run, run["CROSSWALK"], run["SOURCE_ID"], run["TARGET_ID"])
        reader = FieldReader(run, run["NULL_AS_ZERO"], run["MISSING_VALUES"], run["ALLOW_NEGATIVE"])
        fields = MovedFields.chosen(
            run["FIELDS"],
            run["AVERAGE_FIELDS"],
            run["MARGIN_FIELDS"],
            run["CATEGORY_FIELDS"],
            run["AVERAGE_WEIGHT"],
            run["GUIDE_FIELD"],
            may_be_none=crosswalk.wanted,
        )
        names = [*fields.names(), *crosswalk.source_fields]
        sources = read_polygons(run, run["INPUT"], names, run.progress(0, 5))
        counts = fields.read_counts(reader, sources)
        levels = {field: reader.as_they_are(sources, field) for field in fields.averages}
        margins = {field: reader.margins(sources, field) for field in fields.margins}
        targets = read_polygons(
            run, run["TARGET"], crosswalk.target_fields, run.progress(5, 10), is_main=False
        )
        sharing, covered = _sharing(run, reader, sources, targets)
        overlay = sharing.overlay
        transfer = Transfer(run, sources, targets, overlay)
        transfer.warn_of_gaps({**counts, **levels, **margins}, run["WEIGHTS"], sharing.weights)
        placed = {field: values[sources.placed()] for field, values in counts.items()}
        shared = sharing.share(placed, fields.guide, crosswalk.wanted, run.progress(45, 80))

        whole = run["WHOLE_NUMBERS"].flag()
        moved = {field: counts[field] for field in fields.counts}
        sums = transfer.summed(moved, shared, whole, run["GUIDE_FIELD"])
        groups: list[list[Column]] = [[(s.field, int if whole else float, s.values)] for s in sums]
        if run["INTERVALS"].flag() and sums:
            rehearsal = sharing.rehearsal(placed.get(shared.leader), run.progress(80, 85))
            for group, each in zip(groups, sums):
                run.progress()()
                group += transfer.bounds(
                    each, moved[each.field], shared.amounts[each.field], rehearsal
                )
        people = shared.amounts.get(fields.weight or shared.leader, overlay.areas)
        averages = transfer.averaged(levels, people if fields.weight else overlay.areas)
        groups += [[column] for column in (*averages, *transfer.margins(margins, shared.shares))]
        groups += [transfer.leading(field, people) for field in fields.categories]
        groups.append([("covered", float, covered)])

        columns = with_suffixes(groups, targets.fields.names())
        names = output.write_extended(targets, columns, run.progress(85, 97))
        shown = next(number for number, column in enumerate(columns) if column[1] is not str)
        title = tr("{field} in the target zones").format(field=groups[0][0][0])
        return {
            "OUTPUT": output.present(title, graduated_style(names[shown], columns[shown][2])),
            "TOTAL_IN": sums[0].total_in if sums else 0.0,
            "TOTAL_OUT": total_of(sums[0].values) if sums else 0.0,
            "UNALLOCATED": sums[0].unallocated if sums else 0.0,
            **crosswalk.write(overlay, shared.shares, sources, targets, run.progress(97, 100)),
        }


def _weight_layer() -> list[Any]:
    layer_help = tr(
        "Addresses, census blocks, roads or buildings, which may be the targets themselves. Counts "
        "follow them exactly, and the method serves only where a source has none."
    )
    field_help = tr("Such as dwellings. If not set, the number of points, the length or the area.")
    shapes = [declare.POINTS, declare.LINES, declare.POLYGONS]
    return [
        declare.layer("WEIGHT_LAYER", tr("Layer of weights"), layer_help, shapes, optional=True),
        declare.field(
            "WEIGHT_FIELD", tr("Weight of each feature"), field_help, True, of="WEIGHT_LAYER"
        ),
    ]


def _table_options() -> list[Any]:
    guide_help = tr(
        "Every field follows this one's surface, so parts stay within their whole. If not set, the "
        "best estimate follows the largest count, and other surfaces take each field apart."
    )
    margin_help = tr("A survey's margins, moved as the root of the summed squares of their shares.")
    category_help = tr("Text, such as a party. Each target gets its leading one, and its share.")
    id_help = tr("For the crosswalk. If not set, the feature id.")
    return [
        declare.field("GUIDE_FIELD", tr("Count that the others follow"), guide_help, True),
        declare.field("MARGIN_FIELDS", tr("Margins of error"), margin_help, True, multiple=True),
        declare.field("CATEGORY_FIELDS", tr("Categories"), category_help, True, multiple=True),
        declare.field("SOURCE_ID", tr("Id of the sources"), id_help, True),
        declare.field("TARGET_ID", tr("Id of the targets"), id_help, True, of="TARGET"),
    ]


def _sharing(
    run: Run, reader: FieldReader, sources: Layer, targets: Layer
) -> tuple[Sharing, Floats]:
    """The pieces with their weights, and how much of each target they cover."""
    if run["WEIGHT_FIELD"].is_set and not run["WEIGHT_LAYER"].is_set:
        message = tr("{parameter} is a field of {layer}, which is not set.")
        raise run["WEIGHT_FIELD"].failure(message, layer=run["WEIGHT_LAYER"].label)
    grid = GridChoice(run, run["CELL_SIZE"], run["CRS"], run["ALIGN_TO"])
    frame = grid.frame_over(sources, run.progress(10, 12))
    shapes = _in_one_turn(run, sources, frame)
    cutting = _cut(run, sources, shapes, targets, frame)
    overlay, weights, in_pieces = cutting.overlay, frame.uneven_areas, None
    if run["WEIGHTS"].is_set:
        raster = Weights(run, run["WEIGHTS"], frame, frame.zones, run.progress(30, 33))
        weights = raster.on_grid
        overlay = raster.within(overlay, run.progress(33, 36))
    if run["WEIGHT_LAYER"].is_set:
        around = extent_of(shapes)
        found = read_weight_layer(
            reader, run["WEIGHT_LAYER"], run["WEIGHT_FIELD"], frame, around, run.progress(36, 38)
        )
        in_pieces = piece_weights(cutting, shapes, *found, run.progress(38, 45))
        if not any(shape and shape.boundingBox().intersects(around) for shape in found[0]):
            raise no_overlap(run["WEIGHT_LAYER"].label)
    method = METHODS[run["METHOD"].choice()]
    sharing = Sharing(run, sources, frame.zones, overlay, method, weights, in_pieces)
    if in_pieces is not None:
        sharing.warn_of_bare_sources(run["WEIGHT_LAYER"])
    return sharing, cutting.covered


def _in_one_turn(run: Run, sources: Layer, frame: Frame) -> list[QgsGeometry]:
    """The sources' shapes. A layer that mixes two ranges of longitude is brought into one."""
    shapes = [sources.geometries[row] for row in sources.placed()]
    extent = extent_of(shapes)
    if not frame.input_crs.isGeographic() or extent.width() <= 360:
        return shapes
    in_range = Reprojection(frame.input_crs, frame.input_crs, run.context, western_limit(extent))
    return [in_range(shape) for shape in shapes]


def _cut(
    run: Run, sources: Layer, shapes: list[QgsGeometry], targets: Layer, frame: Frame
) -> Cutting:
    nearby = targets.near(extent_of(shapes), frame.input_crs, frame.input_crs, run)
    onto_grid = Reprojection(sources.crs, frame.crs, run.context)
    progress, cutting = run.progress(12, 30), None
    # A vector layer is weighed on true polygons.
    if not run["WEIGHT_LAYER"].is_set and not frame.crs.isGeographic():
        cutting = cut_by_cells(shapes, frame.zones, nearby, onto_grid, frame.grid, progress)
    cutting = cutting or cut(shapes, nearby, onto_grid, frame.grid, progress)
    if not cutting.covered.any():
        raise no_overlap(targets.title)
    warn_of_overlaps(run, sources, sources.placed()[cutting.overlapping_sources])
    return cutting
