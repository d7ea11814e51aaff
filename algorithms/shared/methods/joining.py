"""The inputs of a join: zones, and a published table that has their ids."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from qgis.core import QgsProcessingException

from ....core import match_ids
from ....core.support import Progress
from ..checks.lost_rows import check_short_rows
from ..framework import parameters as declare
from ..framework.arguments import Argument
from ..framework.features import Layer
from ..framework.run import InputGroup
from ..framework.run_log import unheard
from ..support.encodings import words_beyond_ascii
from ..support.text import quoted, some_of, tr
from ..tables.office_table import OfficeTable
from ..tables.table_cells import as_text, read_cells
from ..tables.zone_ids import dissolved_by_id
from ..vectors.layers import read_polygons

_ZONES_FOR_WORDS = 5000
_LINES_QUOTED = 3


def join_parameters(table_help: str) -> list[Any]:
    """INPUT, ID_FIELD, TABLE and TABLE_ID_FIELD."""
    id_help = tr("If not set, the column that matches the most zones.")
    return [
        declare.zones(),
        declare.field("ID_FIELD", tr("Id of the zones"), tr("Each zone's code or name.")),
        declare.layer("TABLE", tr("Table"), table_help, [declare.TABLE]),
        declare.field("TABLE_ID_FIELD", tr("Id in the table"), id_help, True, of="TABLE"),
    ]


def encoding_parameter() -> Any:
    """ENCODING."""
    help_text = tr("Of a text file, such as windows-1250. If not set, it is found.")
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

    def read(self, progress: Progress) -> Join:
        """Read the zones and the table, and stop unless some row has the id of a zone."""
        run, id_name = self.run, self.id_field.text()
        layer = read_polygons(run, self.input, [id_name], progress.part(0.0, 0.4))
        layer = dissolved_by_id(run, layer, id_name, progress.part(0.4, 0.6))
        ids, words = list(map(as_text, layer.column(id_name))), known_words(layer)
        cells = read_cells(run, self.table, self.encoding, words, progress.part(0.6, 1.0))
        join = Join(layer, ids, OfficeTable.of(cells, self.table, self.table_id_field, ids))
        self._check(join)
        return join

    def _check(self, join: Join) -> None:
        table, notices = join.table, self.run.notices
        field, row_ids = quoted(table.id_name), table.texts(table.id_name)
        is_matched = match_ids(join.ids, row_ids, warn=unheard).is_matched
        if not is_matched.any():
            message = tr(
                "No row matches a zone. The zones' ids are {zones}, and the table's, in {field}, "
                "are {rows}. Check both id fields."
            )
            raise QgsProcessingException(
                message.format(zones=some_of(join.ids), field=field, rows=some_of(row_ids))
            )
        if not self.table_id_field.is_set:
            message = tr(
                "The table's ids are in {field}, which matches the most zones. {parameter} "
                "overrides that."
            )
            notices.assume(
                "id-column", message.format(field=field, parameter=self.table_id_field.label)
            )
        if table.set_aside:
            message = tr("Lines that are titles, labels or notes, {count} in all: {texts}.")
            texts = ", ".join(map(quoted, table.set_aside[:_LINES_QUOTED]))
            notices.inform(
                "lines-set-aside", message.format(count=len(table.set_aside), texts=texts)
            )
        check_short_rows(notices, table.lengths, is_matched, table.describe)


def known_words(layer: Layer) -> set[str]:
    """The words in the zones' attributes that help to find a table's encoding."""
    cells = (cell for each in layer.features[:_ZONES_FOR_WORDS] for cell in each.attributes())
    text = " ".join(cell for cell in cells if isinstance(cell, str))
    return set(words_beyond_ascii(text.lower()))
