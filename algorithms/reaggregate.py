"""isopleth:reaggregate"""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingOutputNumber

from .shared import parameters as declare
from .shared.base import Algorithm, uses_group
from .shared.methods.crosswalk import Crosswalk
from .shared.methods.pieces import Weighing
from .shared.methods.sharing import Sharing
from .shared.methods.spreading import BEST_ESTIMATE, METHODS
from .shared.methods.transfer import Transfer, with_suffixes
from .shared.reading.fields import FieldReader, total_of
from .shared.reading.grid_choice import GridChoice
from .shared.reading.layers import read_polygons
from .shared.reading.moved_fields import MovedFields
from .shared.run import Run
from .shared.text import tr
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
            *map(declare.advanced, _weight_layer()),
            declare.advanced(
                declare.field(
                    "AVERAGE_FIELDS",
                    tr("Fields to average"),
                    tr("Levels that must not be summed, such as income or a percentage."),
                    optional=True,
                    multiple=True,
                )
            ),
            declare.advanced(
                declare.field(
                    "AVERAGE_WEIGHT",
                    tr("Weight averages by"),
                    tr("The count that the levels describe, such as households. If not set, area."),
                    optional=True,
                )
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
            declare.allow_negative(),
            declare.null_as_zero(),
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
        weighing = Weighing(reader, run["WEIGHTS"], run["WEIGHT_LAYER"], run["WEIGHT_FIELD"])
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
        grid = GridChoice(run, run["CELL_SIZE"], run["CRS"], run["ALIGN_TO"])
        frame = grid.frame_over(sources, run.progress(10, 12))
        pieces = weighing.pieces(sources, targets, frame, run.progress(12, 45))
        method = METHODS[run["METHOD"].choice()]
        sharing = Sharing(
            run, sources, frame.zones, pieces.overlay, method, pieces.on_grid, pieces.own_weights
        )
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
            weighing.warn_if_fitted(pieces)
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
        groups.append([("covered", float, pieces.covered)])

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
