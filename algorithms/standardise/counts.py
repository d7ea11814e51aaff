"""The cases and the people in a table's rows, and the strata that a zone lacks."""

from __future__ import annotations

import re
from dataclasses import replace

import numpy as np
from qgis.core import QgsProcessingException

from ...core.support import Floats, Integers, Mask, total_of
from ..shared.framework.arguments import Argument
from ..shared.framework.run import Run
from ..shared.methods.joining import Join
from ..shared.support.numerals import ReadsTwoWays
from ..shared.support.text import counted, figure, quoted, tr
from ..shared.tables.office_table import OfficeTable
from ..shared.vectors.fields import FieldReader
from .strata import Strata

# A small count that is hidden in a range: <5, ≤ 10, 1-4, or "3 or fewer".
_HIDDEN = re.compile(
    r"((<=?|≤|under|less than|fewer than) ?\d+|\d+ ?([-\N{EN DASH}]|to) ?\d+|\d+ or (fewer|less))"
    r"\W*|[\^~†‡§]+|not (applicable|available|stated)",
    re.IGNORECASE,
)
_BLANKS = "", "-", "\N{EN DASH}", "\N{EM DASH}"
_NAMED = 5


def read_column(reader: FieldReader, table: OfficeTable, name: str) -> Floats:
    """With NaN for what is blank or suppressed."""
    cells = table.column(name)
    hidden = {cell for cell in cells if isinstance(cell, str) and _HIDDEN.fullmatch(cell)}
    hidden.update(_BLANKS)
    ids = table.column(table.id_name)
    rows = [[zone, "" if cell in hidden else cell] for zone, cell in zip(ids, cells)]
    shown = replace(table, names=[table.id_name, name], rows=rows)
    try:
        values = reader.as_they_are(shown, name)
    except ReadsTwoWays:
        # Counts are nearly always whole, so a mark before three digits sets off thousands.
        has_points = any("." in str(cell) for _, cell in rows)
        values = reader.as_they_are(shown, name, decimal="," if has_points else ".")
        message = tr("In {field}, a mark before three digits is taken to set off thousands.")
        is_against_format = table.decimal == ("." if has_points else ",")
        say = reader.run.warn if is_against_format else reader.run.inform
        say(message.format(field=quoted(name)))
    reader.refuse_negative(table, name, values)
    if np.isnan(values).all():
        raise QgsProcessingException(
            tr("Field {field} holds no number.").format(field=quoted(name))
        )
    return values


def blanks_as_zero(
    run: Run, table: OfficeTable, name: str, cases: Floats, flag: Argument
) -> Floats:
    """If the flag is set. Some offices write nothing or a dash for no cases, and never 0."""
    is_blank = np.isin(table.texts(name), _BLANKS)
    if flag.flag():
        return np.where(is_blank, 0.0, cases)
    if is_blank.any() and not (cases == 0).any():
        message = tr(
            "{field} has blanks or dashes, but no 0. If they mean none, turn on {parameter}."
        )
        run.warn(message.format(field=quoted(name), parameter=flag.label))
    return cases


def check_counts(run: Run, join: Join, is_used: Mask, counts: dict[str, Floats]) -> None:
    """Cases are whole, and fewer than the people."""
    (cases_name, cases), (people_name, people) = counts.items()
    names = {"cases": quoted(cases_name), "people": quoted(people_name)}
    is_known = is_used & ~np.isnan(cases + people)
    if not (is_known & (cases > 0) & (people > 0)).any():
        message = tr("No row of a zone has both cases in {cases} and people in {people}.")
        raise QgsProcessingException(message.format(**names))
    excessive = np.flatnonzero(is_known & (cases > people))
    if cases[is_known].sum() > people[is_known].sum():
        message = tr("{cases} holds more cases than {people} holds people. Are the two swapped?")
        run.warn(message.format(**names))
    elif len(excessive):
        message = tr("Some rows have more cases than people. Their {count} cases are kept: {rows}.")
        count = counted(cases[excessive].sum())
        run.warn(message.format(count=count, rows=join.table.describe(excessive)))
    if (cases[is_known] % 1).any():
        message = tr(
            "{cases} has fractions. The intervals hold only for counts, and not for rates."
        )
        run.warn(message.format(**names))


def strata_left_out(run: Run, join: Join, strata: Strata, cases: Floats, people: Floats) -> Floats:
    """For each zone, the names of those that are suppressed or absent; or None. Warns of them."""
    zones, numbers = join.matches.zones, strata.numbers
    unknown = np.flatnonzero(strata.is_used & np.isnan(cases + people))
    row_counts = np.zeros((len(join.ids), len(strata.titles)), dtype=np.int32)
    np.add.at(row_counts, (zones[strata.is_used], numbers[strata.is_used]), 1)
    # Where years are added up, one of them may be absent.
    tally = np.bincount(row_counts[row_counts > 0])
    usual = tally.argmax() if 2 * tally.max() > tally.sum() else 1
    is_absent = np.zeros(row_counts.shape, dtype=bool)
    matched = np.unique(zones[zones >= 0])
    peopled = numbers[strata.is_used & (people > 0)]
    is_absent[np.ix_(matched, np.unique(peopled))] = True
    is_absent &= row_counts < usual

    def named(of_zones: Integers, of_strata: Integers) -> str:
        pairs = zip(of_zones[:_NAMED], of_strata)
        titles = (f"{quoted(join.ids[zone])} {strata.titles[each]}".strip() for zone, each in pairs)
        return "; ".join(titles) + "; …" * (len(of_zones) > _NAMED)

    if len(unknown):
        message = tr(
            "Some rows are suppressed or missing, {count} in all: {strata}. They add to neither "
            "observed nor expected, though they hold {people} known people and {cases} known "
            "cases. Since it is the small counts that are hidden, these zones' ratios can be far "
            "off."
        )
        held = {"people": people, "cases": cases}
        sizes = {name: counted(total_of(values[unknown])) for name, values in held.items()}
        listed = named(zones[unknown], numbers[unknown])
        run.warn(message.format(count=figure(len(unknown)), strata=listed, **sizes))
    if is_absent.any():
        message = tr(
            "Some zones lack a row for a stratum, {count} times in all: {strata}. If it has "
            "people but no cases, add its row, or the zone's ratio will be too high."
        )
        count = figure(int(is_absent.sum()))
        run.warn(message.format(count=count, strata=named(*np.nonzero(is_absent))))
    is_absent[zones[unknown], numbers[unknown]] = True
    if is_absent.any():
        run.inform(tr("The field left_out names each zone's missing strata."))
    titles = np.array([title or "*" for title in strata.titles])
    return np.array(["; ".join(titles[row]) or None for row in is_absent], object)
