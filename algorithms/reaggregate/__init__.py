"""isopleth:reaggregate"""

from __future__ import annotations

from dataclasses import replace
from types import MappingProxyType
from typing import Any

from qgis.core import QgsProcessingOutputNumber

from ...core import Method, Reaggregated, reaggregate
from ...core.support import total_of
from ..shared.covariates.ancillary_inputs import AncillaryInputs
from ..shared.files.vector_output import VectorOutput
from ..shared.framework import parameters as declare
from ..shared.framework.base import Algorithm, Group
from ..shared.framework.features import Layer
from ..shared.framework.run import Run
from ..shared.methods.bin_parameters import bin_parameters
from ..shared.methods.moving import source_table, table_beside
from ..shared.rasters.grid_choice import GridChoice
from ..shared.reports.maps import Shapes
from ..shared.reports.report import Report
from ..shared.styles.vector_styles import graduated_style
from ..shared.support.text import length, tr, worded
from .answer import answer, other_counts
from .crosswalk import Crosswalk
from .headline import Headline
from .inputs import SourceFields, TargetInputs, WeightInputs, read_sources
from .report import describe_interpolation


class Reaggregate(Algorithm):
    """Counts and averages moved from one zoning to another."""

    toolbox_group = Group.COUNTS
    core_names = MappingProxyType(
        {
            "guide": "GUIDE_FIELD",
            "margins": "MARGIN_FIELDS",
            "target_field": "TARGET_FIELD",
            "similar_targets": "SIMILAR_TARGETS",
            "percent_of": "PERCENT_OF",
            "buffer": "BUFFER",
            "keep_totals": "KEEP_TOTALS",
        }
    )

    def name(self) -> str:
        return "reaggregate"

    def displayName(self) -> str:
        return tr("Move counts to other zones")

    def tags(self) -> list[str]:
        return tr(
            "reaggregate,areal interpolation,area weighting,apportion,crosswalk,catchment,census,"
            "apportionment,people in a buffer,exposed population,redistricting,summarize within"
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
            tr(
                "Add land cover, buildings or a population grid for a far better answer. The log "
                "ends with how many are inside the targets in all."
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
            [worded(method.title) for method in Method],
        )
        return [
            declare.zones(),
            declare.field(
                "FIELDS",
                tr("Counts"),
                tr(
                    "Totals to share out, such as people or households. A margin of error among "
                    "them, such as TOTAL_M beside TOTAL_E, is combined as one."
                ),
                optional=True,
                multiple=True,
            ),
            declare.field(
                "PERCENT_OF",
                tr("As percentages of"),
                tr(
                    "A total, such as the population. Each count is also given as a percentage of "
                    "it, with a margin of error and an interval if the count has them."
                ),
                optional=True,
            ),
            *TargetInputs.parameters(),
            *AncillaryInputs.parameters(up_front=2),
            declare.advanced(declare.starting_on(int(Method.BEST_ESTIMATE), method)),
            declare.advanced(declare.weights()),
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
            declare.advanced(
                declare.flag(
                    "WHOLE_NUMBERS",
                    tr("Round counts to whole numbers"),
                    tr("Rounds up or down so that totals still add up."),
                )
            ),
            declare.advanced(
                declare.flag(
                    "INTERVALS",
                    tr("Add 90% intervals"),
                    tr(
                        "Each count and percentage gets a lower and an upper bound, from a "
                        "simulation of where people live within the sources. It includes any "
                        "margin of error."
                    ),
                )
            ),
            *map(declare.advanced, _table_options()),
            *bin_parameters(),
            declare.allow_negative(),
            declare.null_as_zero(),
            declare.missing_values(),
            declare.advanced(declare.cell_size()),
            *map(declare.for_scripts, declare.grid_placement()),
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
            declare.report(
                tr("A page with the answer, the map, a table by target and the method.")
            ),
        ]

    def declare_outputs(self) -> list[Any]:
        unallocated = QgsProcessingOutputNumber("UNALLOCATED", tr("Count that lies in no target"))
        return [*declare.totals(), unallocated]

    def compute(self, run: Run) -> dict[str, Any]:
        output, report = VectorOutput(run, run["OUTPUT"]), Report(run, run["REPORT"])
        crosswalk = Crosswalk(run, run["CROSSWALK"], run["SOURCE_ID"], run["TARGET_ID"])
        grid, weights = run.inputs(GridChoice), run.inputs(WeightInputs)
        ancillary, known = run.inputs(AncillaryInputs), run.inputs(TargetInputs)
        fields = read_sources(run, crosswalk.source_fields, crosswalk.wanted, run.progress(0, 9))
        targets, related = known.read(crosswalk.target_fields, fields.layer, run.progress(9, 15))
        projected = grid.project(fields.layer, run.progress(15, 18))
        sources = source_table(run, fields.layer, projected, run.progress(18, 18))
        in_crs = table_beside(run, targets, sources, projected, run.progress(18, 20))
        moved = reaggregate(
            replace(sources, columns=fields.columns),
            replace(in_crs, columns=related),
            fields.counts,
            run["METHOD"].choice(),
            averages=fields.averages,
            average_weight=fields.average_weight,
            margins=fields.margins,
            categories=fields.categories,
            bins=fields.bins,
            bin_edges=fields.bin_edges,
            guide=fields.guide,
            grid=grid.options(projected),
            ancillary=ancillary.layers(projected),
            weights=weights.raster(projected),
            weight_layer=weights.table(sources, projected, run.progress(20, 25)),
            weight_field=weights.weight_field.text() or None,
            target_field=known.target_field.text() or None,
            similar_targets=known.similar_targets.flag(),
            percent_of=fields.percent_of or None,
            keep_totals=run["KEEP_TOTALS"].flag(),
            whole_numbers=run["WHOLE_NUMBERS"].flag(),
            intervals=run["INTERVALS"].flag(),
            crosswalk=crosswalk.wanted,
            allow_negative=run["ALLOW_NEGATIVE"].flag(),
            warn=run.notices,
            progress=run.progress(25, 85),
        )
        shares = crosswalk.write(moved.crosswalk, fields.layer, targets, run.progress(85, 88))
        return {**_write(run, output, report, moved, fields, targets), **shares}


def _write(
    run: Run,
    output: VectorOutput,
    report: Report,
    moved: Reaggregated,
    fields: SourceFields,
    targets: Layer,
) -> dict[str, Any]:
    """The targets with their new columns, the answer in the log, and the report."""
    known, headline = run.inputs(TargetInputs), Headline.of(moved)
    columns = moved._typed_columns(targets.fields.names())
    names = known.write(output, targets, columns, run.progress(88, 100))
    if moved.counts_inside:
        sentences = [*answer(moved, fields), other_counts(moved)]
        run.notices.inform("count-in-targets", " ".join(filter(None, sentences)))
    else:
        run.notices.inform("answer", headline.extremes(targets, run["TARGET_ID"].text()))
    title = tr("{field} in the target zones").format(field=headline.subject)
    if known.metres:
        where = {"distance": length(known.metres), "layer": targets.name}
        title = tr("{field} within {distance} of {layer}").format(field=headline.subject, **where)
    are_counts = bool(moved.inside) and not moved.percentages_inside
    stored = names[headline.place]
    style = graduated_style(stored, headline.values, headline.labels, are_counts=are_counts)
    if report.wanted:
        shapes = Shapes(targets, style, {stored: headline.values}, headline.subject)
        describe_interpolation(run, report, moved, fields, shapes, headline)
    first = next(iter(moved.inside), None)
    return {
        "OUTPUT": output.present(title, style),
        "TOTAL_IN": 0.0 if first is None else fields.totals[first],
        "TOTAL_OUT": 0.0 if first is None else total_of(moved.columns[first]),
        "UNALLOCATED": 0.0 if first is None else moved.unallocated[first],
        **report.write(title),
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
    margin_help = tr(
        "A survey's margins. Each goes with the count or the average that it is named after, as "
        "TOTAL_M is after TOTAL_E; or else they go in the same order."
    )
    category_help = tr("Text, such as a party. Each target gets its leading one, and its share.")
    id_help = tr("Names the features in the crosswalk and the report. Default: the feature id.")
    return [
        declare.field("GUIDE_FIELD", tr("Count that the others follow"), guide_help, True),
        declare.field("MARGIN_FIELDS", tr("Margins of error"), margin_help, True, multiple=True),
        declare.field("CATEGORY_FIELDS", tr("Fields"), category_help, True, multiple=True),
        declare.field("SOURCE_ID", tr("Id of the sources"), id_help, True),
        declare.field("TARGET_ID", tr("Id of the targets"), id_help, True, of="TARGET"),
    ]
