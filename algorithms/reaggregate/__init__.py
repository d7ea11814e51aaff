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
                "This is areal interpolation: each source zone's count is divided among the "
                "targets that overlap it. Overlapping targets are each counted in full, and any "
                "count outside all the targets is reported."
            ),
            tr(
                "The field 'covered' is the fraction of the target that lies in a source. A "
                "target that touches no source gets NULL."
            ),
            tr(
                "Ancillary layers, such as land cover, buildings or a population grid, make the "
                "estimates much more accurate. The log ends with the total inside the targets."
            ),
        ]

    def declare_parameters(self) -> list[Any]:
        method = declare.choice(
            "METHOD",
            tr("Method"),
            tr(
                "How a count is distributed within its zone. Area weighting assumes a uniform "
                "density. The other methods put more of it near denser neighbours. The dasymetric "
                "estimate is recommended."
            ),
            [worded(method.title) for method in Method],
        )
        return [
            declare.zones(),
            declare.field(
                "FIELDS",
                tr("Counts"),
                tr(
                    "The counts (extensive variables) to apportion, such as people or households. "
                    "A field named like a margin of error, such as TOTAL_M beside TOTAL_E, is "
                    "treated as a margin."
                ),
                optional=True,
                multiple=True,
            ),
            declare.field(
                "PERCENT_OF",
                tr("As percentages of"),
                tr(
                    "The denominator, such as the total population. Each count is also given as a "
                    "percentage of it, with a margin of error and an interval if the count has "
                    "them."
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
                    tr(
                        "Rates or averages (intensive variables), such as mean income or a "
                        "percentage. Each target gets their weighted mean."
                    ),
                    optional=True,
                    multiple=True,
                )
            ),
            declare.advanced(
                declare.field(
                    "AVERAGE_WEIGHT",
                    tr("Weight averages by"),
                    tr(
                        "The count that the rates or averages refer to, such as households. "
                        "Default: they are weighted by area."
                    ),
                    optional=True,
                )
            ),
            declare.advanced(
                declare.flag(
                    "WHOLE_NUMBERS",
                    tr("Round counts to whole numbers"),
                    tr("Rounds each estimate up or down in a way that preserves the totals."),
                )
            ),
            declare.advanced(
                declare.flag(
                    "INTERVALS",
                    tr("Add 90% intervals"),
                    tr(
                        "Adds a lower and an upper bound to each count and percentage, by "
                        "simulating where people live within the source zones. The bounds include "
                        "any margin of error."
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
                tr(
                    "A table of the share of each source zone that goes to each target. Join it to "
                    "other tables to apportion them in the same way."
                ),
                declare.TABLE,
                optional=True,
            ),
            declare.report(
                tr(
                    "An HTML page with the totals, a map, a table by target and a description of "
                    "the method."
                )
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
        "Points, lines or polygons, such as addresses, roads or census blocks, in proportion to "
        "which each count is divided. The method then applies only to source zones that contain "
        "none."
    )
    field_help = tr(
        "The field that holds each feature's weight, such as its dwellings. Default: its number of "
        "points, its length or its area."
    )
    shapes = [declare.POINTS, declare.LINES, declare.POLYGONS]
    return [
        declare.layer("WEIGHT_LAYER", tr("Layer of weights"), layer_help, shapes, optional=True),
        declare.field(
            "WEIGHT_FIELD", tr("Weight of each feature"), field_help, True, of="WEIGHT_LAYER"
        ),
    ]


def _table_options() -> list[Any]:
    guide_help = tr(
        "The count whose distribution all fields share, so that no subgroup exceeds its total. "
        "Default: the largest count, with the dasymetric estimate, ancillary layers, percentages "
        "or a crosswalk; otherwise each field is distributed separately."
    )
    margin_help = tr(
        "Fields with a survey's margins of error. Each is paired with a count or average by name, "
        "as TOTAL_M is with TOTAL_E, or otherwise by order."
    )
    category_help = tr(
        "Categorical fields, such as the winning party. Each target gets the category with the "
        "largest share of it, and that share."
    )
    id_help = tr(
        "The field that identifies each feature in the crosswalk and the report. Default: the "
        "feature id."
    )
    return [
        declare.field("GUIDE_FIELD", tr("Count that the others follow"), guide_help, True),
        declare.field("MARGIN_FIELDS", tr("Margins of error"), margin_help, True, multiple=True),
        declare.field("CATEGORY_FIELDS", tr("Fields"), category_help, True, multiple=True),
        declare.field("SOURCE_ID", tr("Id of the sources"), id_help, True),
        declare.field("TARGET_ID", tr("Id of the targets"), id_help, True, of="TARGET"),
    ]
