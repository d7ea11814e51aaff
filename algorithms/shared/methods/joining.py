"""A published table's rows, matched to zones by their ids."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from qgis.core import QgsProcessingException

from ....core.support import Progress
from ....core.tables import UNMATCHED, Matches, Slack, match_ids
from ..framework import parameters as declare
from ..framework.arguments import Argument
from ..framework.features import Layer
from ..framework.run import Run
from ..support.encodings import words_beyond_ascii
from ..support.text import figure, quoted, some_of, tr
from ..tables.office_table import OfficeTable
from ..tables.table_cells import as_text, read_cells
from ..tables.zone_ids import one_zone_an_id
from ..vectors.layers import read_polygons

_ZONES_FOR_WORDS = 5000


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
    """The layer has one feature for each of `ids`, and `matches` a zone for each row."""

    layer: Layer
    ids: list[str]
    table: OfficeTable
    matches: Matches


def read_join(
    run: Run,
    zones: Argument,
    id_field: Argument,
    table: Argument,
    table_id_field: Argument,
    encoding: Argument,
    progress: Progress,
) -> Join:
    """Some row must match."""
    layer = read_polygons(run, zones, [id_field.text()], progress.part(0.0, 0.4))
    layer = one_zone_an_id(run, layer, id_field.text(), progress.part(0.4, 0.6))
    ids = list(map(as_text, layer.column(id_field.text())))
    cells = read_cells(run, table, encoding, known_words(layer), progress.part(0.6, 1.0))
    rows = OfficeTable.of(cells, table, table_id_field, ids)
    row_ids = rows.texts(rows.id_name)
    matches = match_ids(ids, row_ids)
    if (matches.zones == UNMATCHED).all():
        message = tr(
            "No row matches a zone. The zones' ids are {zones}, and the table's, in {field}, are "
            "{rows}. Check both id fields."
        )
        raise QgsProcessingException(
            message.format(zones=some_of(ids), field=quoted(rows.id_name), rows=some_of(row_ids))
        )
    if rows.id_name != table_id_field.text():
        run.inform(tr("The table's ids are in {field}.").format(field=quoted(rows.id_name)))
    return Join(layer, ids, rows, matches)


def known_words(layer: Layer) -> set[str]:
    """Those of the zones' names that tell a table's encoding."""
    cells = (cell for each in layer.features[:_ZONES_FOR_WORDS] for cell in each.attributes())
    text = " ".join(cell for cell in cells if isinstance(cell, str))
    return set(words_beyond_ascii(text.lower()))


def tell_of_slack(run: Run, matches: Matches) -> None:
    """What the ids were allowed to differ in, and those that were ambiguous."""
    slacks = {
        Slack.SPACES: tr("spaces"),
        Slack.CASE: tr("letter case"),
        Slack.DECIMALS: tr("decimals"),
        Slack.ZEROS: tr("leading zeros"),
        Slack.PREFIX: tr("a prefix"),
    }
    message = tr("{count} ids match but for {slack}, as the table's {row} and the zone {zone}.")
    for slack, count, row, zone in matches.steps:
        if slack in slacks:
            pair = {"row": quoted(row), "zone": quoted(zone)}
            # Two places' codes may differ in no more than their first digits.
            is_a_guess = slack == Slack.PREFIX and (row + zone).isdecimal()
            say = run.warn if is_a_guess else run.inform
            say(message.format(count=figure(count), slack=slacks[slack], **pair))
    if matches.ambiguous:
        message = tr("Some ids are ambiguous: each fits several zones, and gets none: {ids}.")
        run.warn(message.format(ids=some_of(matches.ambiguous)))
