"""isopleth:jointable"""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsProcessingException, QgsProcessingOutputNumber

from ...core.support import Integers
from ...core.uses import UNMATCHED, match_ids
from ..shared.framework import parameters as declare
from ..shared.framework.arguments import ABSENT
from ..shared.framework.base import Algorithm, tables_group
from ..shared.framework.run import Run
from ..shared.reading.features import Layer
from ..shared.reading.fields import FieldReader
from ..shared.reading.layers import read_polygons
from ..shared.reading.office_table import OfficeTable
from ..shared.reading.table_cells import as_text, read_cells
from ..shared.support.encodings import words_beyond_ascii
from ..shared.support.text import quoted, tr
from ..shared.writing.vector_output import Column, VectorOutput
from ..shared.writing.vector_styles import graduated_style
from .account import Account, some_ids
from .columns import Spread, typed_columns
from .zones import one_zone_an_id

_ZONES_FOR_WORDS = 5000


class JoinTable(Algorithm):
    """A table put on its zones, with an account of every row."""

    def name(self) -> str:
        return "jointable"

    def displayName(self) -> str:
        return tr("Join a table to zones")

    def toolbox_group(self) -> tuple[str, str]:
        return tables_group()

    def tags(self) -> list[str]:
        return tr("join,merge,census table,CSV,spreadsheet,GEOID,FIPS,pivot,long table").split(",")

    def shortDescription(self) -> str:
        return tr("Puts a census table on its zones, and accounts for every row.")

    def explanation(self) -> list[str]:
        return [
            tr(
                "Give the table as it was published. Titles, labels, totals and notes are set "
                "aside, and ids match despite lost zeros, letter case, spaces or a prefix."
            ),
            tr(
                "Polygons that share an id become one zone. Zones and rows that find no partner "
                "are listed, with the count that they hold."
            ),
        ]

    def declare_parameters(self) -> list[Any]:
        id_help = tr("If not set, the column that matches the most zones.")
        spread_help = tr(
            "For a long table, with a row for each zone and year or group. Each gets its own "
            "fields, such as people_2020."
        )
        encoding_help = tr("Of a text file, such as windows-1250. If not set, it is found.")
        marks = [tr("Find it"), tr("Point, as in 1,234.5"), tr("Comma, as in 1.234,5")]
        decimal_help = tr("For a table whose numbers could be read either way, such as 1.234.")
        return [
            declare.zones(),
            declare.field("ID_FIELD", tr("Id of the zones"), tr("Each zone's code or name.")),
            declare.layer(
                "TABLE", tr("Table"), tr("A CSV file, a sheet or any layer."), [declare.TABLE]
            ),
            declare.field("TABLE_ID_FIELD", tr("Id in the table"), id_help, True, of="TABLE"),
            declare.field(
                "FIELDS", tr("Fields to join"), tr("If not set, all."), True, True, "TABLE"
            ),
            declare.field("SPREAD_BY", tr("Year or group"), spread_help, True, True, "TABLE"),
            declare.missing_values(),
            declare.advanced(
                declare.choice("DECIMAL_MARK", tr("Decimal mark"), decimal_help, marks)
            ),
            declare.advanced(declare.text("ENCODING", tr("Encoding"), encoding_help)),
            declare.sink(
                "OUTPUT", tr("Joined zones"), tr("Every zone, with its row."), declare.POLYGONS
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
        return [QgsProcessingOutputNumber("MATCHED", tr("Zones that have a row"))]

    def compute(self, run: Run) -> dict[str, Any]:
        output, unmatched = VectorOutput(run, run["OUTPUT"]), VectorOutput(run, run["UNMATCHED"])
        id_field = run["ID_FIELD"].text()
        layer = read_polygons(run, run["INPUT"], [id_field], run.progress(0, 20))
        layer = one_zone_an_id(run, layer, id_field, run.progress(20, 30))
        ids = list(map(as_text, layer.column(id_field)))
        cells = read_cells(run, run["TABLE"], run["ENCODING"], _words(layer), run.progress(30, 50))
        table = OfficeTable.of(cells, run["TABLE"], run["TABLE_ID_FIELD"], ids)

        matches = match_ids(ids, table.texts(table.id_name))
        _check_matches(run, table, ids, matches.zones)
        spread = Spread(table, run["SPREAD_BY"], matches.zones, len(ids))
        names = [table.name_of(name) for name in run["FIELDS"].fields()] or table.usual_names()
        names = [name for name in dict.fromkeys(names) if name not in spread.names]
        reader = FieldReader(run, ABSENT, run["MISSING_VALUES"])
        columns = typed_columns(reader, table, names, run["DECIMAL_MARK"], run.progress(50, 80))
        joined = spread.by_zone(columns)

        account = Account(run, layer, ids, table, matches, spread.groups, columns)
        account.tell()
        for group, zones in list(spread.gaps())[:3]:
            message = tr("Some zones have no row for {group}, and get NULL there: {ids}.")
            run.warn(message.format(group=quoted(group), ids=some_ids([ids[z] for z in zones])))
        results = {"OUTPUT": _write(run, output, layer, joined, account.largest_count)}
        if unmatched.wanted:
            account.write(unmatched, run.progress(97, 100))
            results["UNMATCHED"] = unmatched.present(tr("Unmatched zones and rows"))
        return {**results, "MATCHED": len(np.setdiff1d(matches.zones, UNMATCHED))}


def _words(layer: Layer) -> set[str]:
    """Those of the zones' names that tell a table's encoding."""
    cells = (cell for each in layer.features[:_ZONES_FOR_WORDS] for cell in each.attributes())
    text = " ".join(cell for cell in cells if isinstance(cell, str))
    return set(words_beyond_ascii(text.lower()))


def _check_matches(run: Run, table: OfficeTable, ids: list[str], zones: Integers) -> None:
    if (zones == UNMATCHED).all():
        message = tr(
            "No row matches a zone. The zones' ids are {zones}, and the table's, in {field}, are "
            "{rows}. Check both id fields."
        )
        rows, field = some_ids(table.texts(table.id_name)), quoted(table.id_name)
        raise QgsProcessingException(message.format(zones=some_ids(ids), field=field, rows=rows))
    if table.id_name != run["TABLE_ID_FIELD"].text():
        run.inform(tr("The table's ids are in {field}.").format(field=quoted(table.id_name)))


def _write(run: Run, output: VectorOutput, layer: Layer, columns: list[Column], shown: str) -> str:
    """The map shows the first column that comes from the field `shown`, or else any numbers."""
    if not columns:
        raise run["TABLE"].failure(tr("{parameter} has nothing to join but its ids."))
    names = output.write_extended(layer, columns, run.progress(80, 97))
    numeric = [number for number, column in enumerate(columns) if column[1] is not str]
    numeric.sort(key=lambda number: not columns[number][0].startswith(shown))
    style = graduated_style(names[numeric[0]], columns[numeric[0]][2]) if numeric else None
    return output.present(tr("Zones with {table}").format(table=run["TABLE"].source().name), style)
