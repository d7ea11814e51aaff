"""A router's table of travel times, which may run to millions of rows."""

from __future__ import annotations

from collections.abc import Container, Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ....core import find_zone_id
from ....core.support import Floats, Integers, Progress, is_named
from ..framework.arguments import ABSENT_TEXT, Argument
from ..framework.run import Run
from ..support.decimal_marks import DecimalClues
from ..support.missing import usual_codes
from ..support.numerals import NumberFormat, read_numbers, warn_of_flags
from ..support.text import quoted, tr
from ..tables.office_table import OfficeTable
from ..tables.table_cells import as_text, cells_in_parts
from ..tables.table_layout import is_a_row
from ..tables.table_rows import Rows

_ROWS_AT_A_TIME = 20_000
_DESTINATION_WORDS = r"^(to|toid|dest\w*|target\w*)"
_ORIGIN_WORDS = r"^(from|fromid|orig\w*|source\w*)"
_TIME_WORDS = r"min(ute[sn]?)?|mins|(travel|drive|walk) ?time|duration|^time$"
_NEVER = {"inf", "+inf", "infinity", "∞", "unreachable"}


@dataclass(frozen=True)
class CostChoice:
    """The table and its three columns."""

    table: Argument
    from_field: Argument
    to_field: Argument
    cost_field: Argument


@dataclass(frozen=True, eq=False)
class IdColumn:
    """Its distinct ids, and which of them each row has."""

    name: str
    ids: list[str]
    codes: Integers


@dataclass(frozen=True, eq=False)
class CostRows:
    """`minutes` is not finite where there is no route."""

    origins: IdColumn
    destinations: IdColumn
    minutes: Floats
    cost_name: str


def read_cost_rows(
    run: Run, choice: CostChoice, zone_ids: Sequence[str], words: Container[str], progress: Progress
) -> CostRows:
    """The first rows show how the table is laid out."""
    parts = cells_in_parts(run, choice.table, ABSENT_TEXT, words, _ROWS_AT_A_TIME, progress)
    first = next(parts)
    # Both columns of ids match the zones, so their order must tell which is which.
    table = OfficeTable.laid_out(first, choice.table, zone_ids, choice.from_field.text())
    names = _column_names(run, choice, table)
    table = table.with_ids_in(names[0], first, choice.table, zone_ids)
    columns, width = [table.names.index(name) for name in names], len(table.names)

    def batches() -> Iterator[Rows]:
        yield table.rows
        for part in parts:
            rows = replace(part.rows, width=max(part.rows.width, width))
            rows.prepare([0, *columns])
            # Only a row that is short, or the header again, needs a closer look.
            is_data = (rows.lengths >= width) & (rows.column(0) != table.names[0])
            for index in np.flatnonzero(~is_data).tolist():
                length = rows.records.lengths[index]
                row = rows[index][: max(length, width)]
                is_whole = length >= width and row != table.names
                is_data[index] = is_whole or is_a_row(row, [*table.names], columns[0])
            yield rows.select(is_data)

    known: tuple[dict[object, int], ...] = {}, {}
    found = []
    for rows in batches():
        *ids, costs = (rows.column(column).tolist() for column in columns)
        codes = (
            [own.setdefault(each, len(own)) for each in cells] for own, cells in zip(known, ids)
        )
        minutes = _minutes(run, choice, names[2], costs, rows.numbers, table.decimal)
        found.append((*(np.array(each, np.int32) for each in codes), minutes))
    starts, ends, minutes = map(np.concatenate, zip(*found))
    progress(1.0)
    return CostRows(
        IdColumn(names[0], list(map(as_text, known[0])), starts),
        IdColumn(names[1], list(map(as_text, known[1])), ends),
        minutes,
        names[2],
    )


def _column_names(run: Run, choice: CostChoice, table: OfficeTable) -> list[str]:
    """None need be chosen if their headings tell, or if the table has just three columns."""
    fields = choice.from_field, choice.to_field, choice.cost_field
    offered = {table.id_name, *table.usual_names()}
    usual = [name for name in table.names if name in offered]
    # pandas and R write the rows' numbers first.
    while len(usual) > len(fields) and _counts_rows(table.texts(usual[0]), usual[0]):
        del usual[0]
    names = [table.name_of(field.text()) if field.is_set else "" for field in fields]
    for role, words in enumerate([_ORIGIN_WORDS, _DESTINATION_WORDS, _TIME_WORDS]):
        named = [name for name in usual if name not in names and is_named(name, words)]
        if not names[role] and len(named) == 1:
            names[role] = named[0]
    left = [name for name in usual if name not in names]
    for role, field in enumerate(fields):
        if not names[role] and len(usual) != len(fields):
            message = tr(
                "Choose {parameter}. The table needs a row for each journey, and its "
                "fields are: {fields}."
            )
            raise field.failure(message, fields=", ".join(table.names))
        names[role] = names[role] or left.pop(0)
    if len(set(names)) < len(names):
        raise choice.table.failure(
            tr(
                "{parameter} needs three different fields: the origin, the destination and the "
                "minutes."
            )
        )
    if not all(field.is_set for field in fields):
        message = tr(
            "Judging by the table's columns, journeys go from {start} to {end}, and take the "
            "minutes in {cost}. Choose the three fields to override that."
        )
        start, end, cost = map(quoted, names)
        run.notices.assume("journey-fields", message.format(start=start, end=end, cost=cost))
    return names


def _counts_rows(texts: list[str], name: str) -> bool:
    """Whether a column is an index: distinct whole numbers that are no ids by their heading."""
    if not all(map(str.isdecimal, texts)) or len(set(texts)) < max(len(texts), 2):
        return False
    is_end = is_named(name, f"{_DESTINATION_WORDS}|{_ORIGIN_WORDS}")
    return not is_end and find_zone_id({name: texts}) is None


def _minutes(
    run: Run, choice: CostChoice, name: str, cells: list[object], numbers: Integers, decimal: str
) -> Floats:
    def row_of(index: int) -> str:
        return tr("row {ids}").format(ids=numbers[index])

    minutes = None if decimal == "," else _plain_numbers(cells)
    if minutes is None:
        clues = DecimalClues(file_format=decimal, is_minutes=True)
        minutes, _, _, assumed, flagged = read_numbers(
            cells, name, row_of, NumberFormat(_NEVER, clues=clues)
        )
        warn_of_flags(run.notices, name, cells, flagged)
        if assumed:
            assumed[0].report(run.notices, name, assumed[1], clues.parameter)
    # Routers write -1, or the largest number that they have, where there is no route.
    minutes[np.isin(minutes, [-1, *usual_codes()])] = np.nan
    for index in np.flatnonzero(minutes < 0)[:1]:
        message = tr("In {parameter}, {row} has a negative time: {value}.")
        raise choice.table.failure(message, row=row_of(index), value=quoted(cells[index]))
    return minutes


def _plain_numbers(cells: list[object]) -> Floats | None:
    """A fast reading of numbers with a decimal point, or None if any cell needs a closer look."""
    try:
        return np.array([cell if cell not in ("", "NA") else "nan" for cell in cells], float)
    except (TypeError, ValueError):
        return None
