"""The columns of cases and people in a published table, some of whose cells are suppressed."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np
from qgis.core import QgsProcessingException

from ...core.support import Floats, Integers
from ..shared.checks.missing_codes import check_blank_zeros
from ..shared.framework.arguments import Argument
from ..shared.framework.run import Run
from ..shared.support.decimal_marks import DecimalClues
from ..shared.support.numerals import is_number
from ..shared.support.text import quoted, tr
from ..shared.tables.office_table import OfficeTable
from ..shared.vectors.fields import FieldReader

# A small count that is suppressed by giving a range: <5, ≤ 10, 1-4, or "3 or fewer".
_SUPPRESSED = re.compile(
    r"((<=?|≤|under|less than|fewer than) ?\d+|\d+ ?([-\N{EN DASH}]|to) ?\d+|\d+ or (fewer|less))"
    r"\W*|[\^~†‡§]+|not (applicable|available|stated)",
    re.IGNORECASE,
)
_BLANKS = "", "-", "\N{EN DASH}", "\N{EM DASH}"
_YEAR, _CELLS_JUDGED = re.compile(r"(19|20)\d\d"), 2000


def only_column_of_counts(
    table: OfficeTable, names: list[str], strata: list[str], parameter: Argument
) -> str:
    """Among these columns, other than the strata. Otherwise the user must set the `parameter`."""
    names = [name for name in names if name.casefold() not in map(str.casefold, strata)]
    table.prepare(names)
    counts = [name for name in names if _may_be_counts(table.texts(name)[:_CELLS_JUDGED])]
    if len(counts) != 1:
        message = tr(
            "Choose the column with the population in {parameter}. The columns are {fields}."
        )
        raise parameter.failure(message, fields=", ".join(map(quoted, names)))
    return counts[0]


def _may_be_counts(texts: list[str]) -> bool:
    """Whether they are mostly numbers, and not years."""
    numbers = list(filter(is_number, texts))
    return 2 * len(numbers) > len(texts) and not all(map(_YEAR.fullmatch, numbers))


def read_cases(run: Run, table: OfficeTable, cases: str, *people: str) -> dict[str, Floats]:
    """The columns by name. Blank cases are 0 if the user says so, and otherwise NaN."""
    reader, as_zero = run.inputs(FieldReader), run["NULL_AS_ZERO"]
    clues = table.decimal_clues([cases, *people])._replace(is_whole=True)
    counts = {name: read_column(reader, table, name, clues) for name in (cases, *people)}
    is_blank = np.array([text in _BLANKS for text in table.texts(cases)], bool)
    if as_zero.flag():
        counts[cases][is_blank] = 0
    else:
        check_blank_zeros(run.notices, cases, counts[cases], is_blank, as_zero)
    return counts


class _Cells(NamedTuple):
    """One column, in place of the table that it comes from."""

    cells: list[object]
    name_rows: Callable[[Sequence[int] | Integers], str]

    def column(self, field: str) -> list[object]:
        return self.cells

    def describe(self, rows: Sequence[int] | Integers) -> str:
        return self.name_rows(rows)


def read_column(reader: FieldReader, table: OfficeTable, name: str, clues: DecimalClues) -> Floats:
    """The column's numbers, with NaN for what is blank or suppressed."""
    cells = table.column(name)
    texts = {cell for cell in cells if isinstance(cell, str)}
    unknown = {*filter(_SUPPRESSED.fullmatch, texts), *_BLANKS}
    known = _Cells(["" if cell in unknown else cell for cell in cells], table.describe)
    values = reader.as_they_are(known, name, clues=clues)
    reader.refuse_negative(table, name, values)
    if np.isnan(values).all():
        message = tr("Field {field} holds no number.")
        raise QgsProcessingException(message.format(field=quoted(name)))
    return values
