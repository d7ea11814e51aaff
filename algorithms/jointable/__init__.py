"""isopleth:jointable"""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np
from qgis.core import QgsProcessingOutputNumber

from ...core import Matches, match_ids
from ..shared.files.vector_output import Column, VectorOutput
from ..shared.framework import parameters as declare
from ..shared.framework.base import Algorithm, Group
from ..shared.framework.features import Layer
from ..shared.framework.run import Run
from ..shared.framework.run_log import unheard
from ..shared.methods.joining import Join, JoinInputs, encoding_parameter, join_parameters
from ..shared.styles.vector_styles import graduated_style
from ..shared.support.text import tr
from ..shared.vectors.fields import FieldReader
from .columns import Pivot, counts_among, refuse_too_many, typed_columns


class JoinTable(Algorithm):
    """A table joined to its zones, with an account of every row."""

    toolbox_group = Group.TABLES

    def name(self) -> str:
        return "jointable"

    def displayName(self) -> str:
        return tr("Join a table to zones")

    def tags(self) -> list[str]:
        return tr("join,merge,census table,CSV,spreadsheet,GEOID,FIPS,pivot,long table").split(",")

    def shortDescription(self) -> str:
        return tr(
            "Joins a census table to its zones, and lists the rows and zones that do not match."
        )

    def explanation(self) -> list[str]:
        return [
            tr(
                "Give the table as it was published. Titles, labels, totals and notes are "
                "skipped, and ids match despite differences in leading zeros, letter case, spaces "
                "or a prefix."
            ),
            tr(
                "Polygons that share an id become one zone. Unmatched zones and rows are listed, "
                "and the log says how much of the count the unmatched rows hold."
            ),
        ]

    def declare_parameters(self) -> list[Any]:
        spread_help = tr(
            "The fields that tell a zone's rows apart in a long table, such as year or sex. Each "
            "of their values gets its own output fields, such as people_2020."
        )
        marks = [tr("Detect automatically"), tr("Point, as in 1,234.5"), tr("Comma, as in 1.234,5")]
        decimal_help = tr(
            "The table's decimal separator. Set it if numbers such as 1.234 could be read either "
            "way."
        )
        second_help = tr(
            "The column with the second part of an id that is split in two, such as the county "
            "code after the state code. Choose the first part in Table id field."
        )
        zero_help = tr(
            "Symbols that stand for exactly 0 in the table. Enter - for the dash that Destatis "
            "and IBGE use."
        )
        return [
            *join_parameters(tr("The table to join: a CSV file, a spreadsheet or any layer.")),
            declare.field(
                "FIELDS",
                tr("Fields to join"),
                tr("The table's columns to add to the zones. Default: all of them."),
                True,
                True,
                "TABLE",
            ),
            declare.field("SPREAD_BY", tr("Year or group"), spread_help, True, True, "TABLE"),
            declare.missing_values(),
            declare.advanced(
                declare.choice("DECIMAL_MARK", tr("Decimal mark"), decimal_help, marks)
            ),
            encoding_parameter(),
            declare.advanced(declare.text("ZERO_VALUES", tr("Marks for zero"), zero_help)),
            declare.advanced(
                declare.field(
                    "TABLE_ID_FIELD_2", tr("Second part of the id"), second_help, True, of="TABLE"
                )
            ),
            declare.sink(
                "OUTPUT",
                tr("Joined zones"),
                tr("Every zone, with the table's fields added."),
                declare.POLYGONS,
            ),
            declare.sink(
                "UNMATCHED",
                tr("Unmatched zones and rows"),
                tr("The zones that have no row, and the rows that have no zone."),
                declare.TABLE,
                optional=True,
                by_default=True,
            ),
        ]

    def declare_outputs(self) -> list[Any]:
        return [QgsProcessingOutputNumber("MATCHED", tr("Number of matched zones"))]

    def compute(self, run: Run) -> dict[str, Any]:
        output, unmatched = VectorOutput(run, run["OUTPUT"]), VectorOutput(run, run["UNMATCHED"])
        join = run.inputs(JoinInputs).read(run.progress(0, 50))
        table = join.table
        groups = [table.name_of(name) for name in run["SPREAD_BY"].fields()]
        names = [table.name_of(name) for name in run["FIELDS"].fields()] or table.usual_names()
        names = [name for name in dict.fromkeys(names) if name not in groups]
        refuse_too_many(run["FIELDS"], names)
        table.prepare([*groups, *names])
        table, reader = table.without_copies(run.notices, groups), run.inputs(FieldReader)
        columns = typed_columns(reader, table, names, run["DECIMAL_MARK"], run.progress(50, 80))
        counts = counts_among(columns, table.names)

        rows = table.for_core(counts, groups)
        matches = match_ids(
            join.ids,
            rows,
            table_id=table.id_name,
            counts=counts,
            groups=groups,
            warn=unheard,
            progress=table.progress,
        )
        pivot = Pivot(table, run["SPREAD_BY"], matches, len(join.ids))
        joined = pivot.by_zone(columns)
        run.notices.extend(matches.notices)
        pivot.warn_of_gaps(run.notices, join.ids)

        results = {"OUTPUT": _write(run, output, join.layer, joined, next(iter(counts), ""))}
        if unmatched.wanted:
            listed = _unmatched_columns(replace(join, table=table), matches, columns)
            unmatched.write_table(listed, run.progress(97, 100))
            results["UNMATCHED"] = unmatched.present(tr("Unmatched zones and rows"))
        return {**results, "MATCHED": len(join.ids) - len(matches.unmatched_zones)}


def _unmatched_columns(join: Join, matches: Matches, columns: list[Column]) -> list[Column]:
    """A table of the zones that have no row, followed by the rows that have no zone."""
    zones, rows, table = matches.unmatched_zones, matches.unmatched_rows, join.table
    row_ids = table.texts(table.id_name)
    ids = [*(join.ids[zone] for zone in zones), *(row_ids[row] for row in rows)]
    numbers = [join.layer.features[zone].id() for zone in zones]
    numbers += table.rows.numbers[rows].tolist()
    listed: list[Column] = [
        # Scripts read these, so they are not translated.
        ("side", str, np.array(["zone"] * len(zones) + ["row"] * len(rows), object)),
        ("id", str, np.array(ids, object)),
        ("row", int, np.array(numbers, float)),
    ]
    for name, kind, values in columns:
        nothing = np.full(len(zones), None if kind is str else np.nan)
        listed.append((name, kind, np.append(nothing, values[rows])))
    return listed


def _write(run: Run, output: VectorOutput, layer: Layer, columns: list[Column], shown: str) -> str:
    """The map shows the first column that comes from the field `shown`, or else any numbers."""
    if not columns:
        raise run["TABLE"].failure(tr("{parameter} has nothing to join but its ids."))
    names = output.write_extended(layer, columns, run.progress(80, 97))
    numeric = [number for number, column in enumerate(columns) if column[1] is not str]
    numeric.sort(key=lambda number: not columns[number][0].startswith(shown))
    style = None
    if numeric:
        style = graduated_style(names[numeric[0]], columns[numeric[0]][2], are_counts=bool(shown))
    return output.present(tr("Zones with {table}").format(table=run["TABLE"].source().name), style)
