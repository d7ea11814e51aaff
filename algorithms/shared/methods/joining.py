"""The inputs of a join: zones, and a published table that has their ids."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

from qgis.core import QgsProcessingException

from ....core import InputError, find_ids, match_ids
from ....core.support import Notices, Progress
from ..checks.lost_rows import check_short_rows
from ..framework import parameters as declare
from ..framework.arguments import ABSENT_TEXT, Argument
from ..framework.features import Layer
from ..framework.run import InputGroup
from ..framework.run_log import unheard
from ..support.encodings import words_beyond_ascii
from ..support.text import quoted, some_of, tr, worded
from ..tables.office_table import OfficeTable
from ..tables.table_cells import Cells, as_text, read_cells
from ..tables.table_layout import filled
from ..tables.zone_ids import dissolved_by_id
from ..vectors.layers import read_polygons

_ZONES_FOR_WORDS = 5000
_LINES_QUOTED = 3
_FIELDS_FOR_IDS = 30


def join_parameters(table_help: str) -> list[Any]:
    """INPUT, ID_FIELD, TABLE and TABLE_ID_FIELD."""
    id_help = tr(
        "The table's column with each zone's code or name. Default: the column that matches the "
        "most zones, other than row numbers."
    )
    return [
        declare.zones(),
        declare.zone_id(
            tr(
                "The field with each zone's code or name. Polygons that share an id "
                "become one zone."
            )
        ),
        declare.layer("TABLE", tr("Table"), table_help, [declare.TABLE]),
        declare.field("TABLE_ID_FIELD", tr("Table id field"), id_help, True, of="TABLE"),
    ]


def encoding_parameter() -> Any:
    """ENCODING."""
    help_text = tr(
        "The character encoding of a text file, such as windows-1250. Default: detected from the "
        "file."
    )
    return declare.advanced(declare.text("ENCODING", tr("Encoding"), help_text))


@dataclass(frozen=True, eq=False)
class Join:
    """Zones and a table to join to them. The layer has one feature for each of `ids`."""

    layer: Layer
    ids: list[str]
    table: OfficeTable


@dataclass(frozen=True)
class JoinInputs(InputGroup):
    """The parameters from `join_parameters` and `encoding_parameter`."""

    input: Argument
    id_field: Argument
    table: Argument
    table_id_field: Argument
    encoding: Argument
    table_id_field_2: Argument = ABSENT_TEXT

    def read(self, progress: Progress) -> Join:
        """Read the zones and the table, and stop unless some row has the id of a zone."""
        run, id_name, second = self.run, self.id_field.text(), self.table_id_field_2
        if second.is_set and second.text() == (self.table_id_field.text() or second.text()):
            message = tr(
                "{parameter} completes the id in {first}, so choose another column there: the one "
                "with the first part of the id."
            )
            raise second.failure(message, first=self.table_id_field.label)
        layer = read_polygons(run, self.input, [id_name], progress.part(0.0, 0.4))
        layer = dissolved_by_id(run, layer, id_name, progress.part(0.4, 0.6))
        words = known_words(layer)
        cells = read_cells(run, self.table, self.encoding, words, progress.part(0.6, 1.0))
        zones = _id_candidates(layer, id_name)
        if self.table_id_field.is_set:
            names = self.table_id_field.text(), second.text()
            table = OfficeTable.laid_out(cells, self.table, zones[id_name], *names)
        else:
            id_name, table = self._with_ids_found(cells, zones, id_name)
        if id_name != self.id_field.text():
            layer = dissolved_by_id(run, layer, id_name, progress.part(1.0, 1.0))
            zones = _id_candidates(layer, id_name)
        self._check(zones, id_name, table)
        return Join(layer, zones[id_name], table)

    def _with_ids_found(
        self, cells: Cells, zones: dict[str, list[str]], id_name: str
    ) -> tuple[str, OfficeTable]:
        """The zones' field to join on, and the table with its own."""
        draft = OfficeTable.laid_out(cells, self.table, zones[id_name])
        # An algorithm may join two tables, each with its own parameter for the ids.
        heard, labels = Notices(), {"table_id": self.table_id_field.label}
        try:
            ours, theirs = find_ids(
                zones, draft.id_candidates(), id_name, warn=heard, progress=cells.progress
            )
        except InputError as error:
            raise QgsProcessingException(worded(error.args[0], labels)) from error
        self.run.notices.extend(replace(n, message=worded(n.message, labels)) for n in heard)
        ids = list(dict.fromkeys(zones[ours or id_name]))
        return ours or id_name, draft.with_ids_in(theirs, cells, self.table, ids)

    def _check(self, zones: dict[str, list[str]], id_name: str, table: OfficeTable) -> None:
        notices, row_ids = self.run.notices, table.texts(table.id_name)
        columns = table.id_candidates()
        matches = match_ids(
            zones, columns, id_name, table.id_name, warn=unheard, progress=table.progress
        )
        is_matched = matches.is_matched
        if not is_matched.any():
            message = tr(
                "No row matches a zone. The zones' ids are {zones}, and the table's, in {field}, "
                "are {rows}. Check both id fields."
            ).format(
                zones=some_of(zones[id_name]), field=quoted(table.id_name), rows=some_of(row_ids)
            )
            if self.table_id_field_2 is not ABSENT_TEXT and not table.id_parts:
                advice = tr("If the table has its ids in two columns, set {parameter} too.")
                message += " " + advice.format(parameter=self.table_id_field_2.label)
            raise QgsProcessingException(message)
        # The algorithm's own call to the core gives the other notices.
        notices.extend(each for each in matches.notices if each.id == "row-numbers-as-ids")
        if len(table.set_aside):
            message = tr(
                "Lines with titles, labels or notes were skipped, {count} in all: {texts}."
            )
            first = table.set_aside.select(slice(_LINES_QUOTED))
            texts = ", ".join(quoted(" ".join(map(as_text, filled(row)))) for row in first)
            notices.inform(
                "lines-set-aside", message.format(count=len(table.set_aside), texts=texts)
            )
        check_short_rows(notices, table.rows.lengths, is_matched, table.describe)


def _id_candidates(layer: Layer, id_name: str) -> dict[str, list[str]]:
    """The zones' ids, and the fields that could be others, as text."""
    names = dict.fromkeys([id_name, *layer.fields.names()[:_FIELDS_FOR_IDS]])
    return {name: list(map(as_text, layer.column(name))) for name in names}


def known_words(layer: Layer) -> set[str]:
    """The words in the zones' attributes that help to find a table's encoding."""
    cells = (cell for each in layer.features[:_ZONES_FOR_WORDS] for cell in each.attributes())
    text = " ".join(cell for cell in cells if isinstance(cell, str))
    return set(words_beyond_ascii(text.lower()))
