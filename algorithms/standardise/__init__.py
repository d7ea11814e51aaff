"""isopleth:standardise"""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsExpression

from ...core.support import total_of
from ...core.tables import Standardised, standardised
from ..shared.files.vector_output import Column, VectorOutput
from ..shared.framework import parameters as declare
from ..shared.framework.base import Algorithm, Group
from ..shared.framework.run import Run
from ..shared.methods.join_account import Account
from ..shared.methods.joining import Join, encoding_parameter, join_parameters, read_join
from ..shared.styles.diverging import ratio_style
from ..shared.support.text import counted, quoted, some_of, tr
from ..shared.vectors.fields import FieldReader
from .counts import blanks_as_zero, check_counts, read_column, strata_left_out
from .strata import Strata


class Standardise(Algorithm):
    """Observed and expected cases, from a table by stratum."""

    toolbox_group = Group.RISK

    def name(self) -> str:
        return "standardise"

    def displayName(self) -> str:
        return tr("Standardise cases for age")

    def tags(self) -> list[str]:
        return tr(
            "SMR,SIR,standardized mortality ratio,indirect standardisation,age adjustment,"
            "expected cases,disease,epidemiology,age standardization,incidence"
        ).split(",")

    def shortDescription(self) -> str:
        return tr("Compares each zone's cases with those expected at its ages (SMR or SIR).")

    def explanation(self) -> list[str]:
        return [
            tr(
                "The table has a row for each zone and stratum, such as an age and a sex. A zone's "
                "expected cases are those that it would have at the rates of all the zones. The "
                "ratio of observed to expected gets an exact 95% interval."
            ),
            tr(
                "Then give observed and expected to Poisson kriging, or to High and low regions. "
                "Suppressed and absent strata are named, and never taken as zero."
            ),
        ]

    def declare_parameters(self) -> list[Any]:
        strata_help = tr("The fields to adjust for, such as age and sex.")
        cases_help = tr("The number of cases or deaths in each row.")
        people_help = tr("The people at risk in each row, or their person-years.")
        zero_help = tr("Only for a table that has a blank or a dash where there were no cases.")
        return [
            *join_parameters(tr("A row for each zone and stratum: a CSV file, sheet or layer.")),
            declare.field("STRATA_FIELDS", tr("Strata"), strata_help, True, True, "TABLE"),
            declare.field("CASES_FIELD", tr("Cases"), cases_help, of="TABLE"),
            declare.field("POPULATION_FIELD", tr("Population"), people_help, of="TABLE"),
            declare.advanced(declare.flag("NULL_AS_ZERO", tr("Blank cases are zero"), zero_help)),
            declare.missing_values(),
            encoding_parameter(),
            declare.sink(
                "OUTPUT",
                tr("Standardised ratios"),
                tr("The zones with observed and expected cases, their ratio and its interval."),
                declare.POLYGONS,
            ),
        ]

    def compute(self, run: Run) -> dict[str, Any]:
        output = VectorOutput(run, run["OUTPUT"])
        join = read_join(
            run,
            run["INPUT"],
            run["ID_FIELD"],
            run["TABLE"],
            run["TABLE_ID_FIELD"],
            run["ENCODING"],
            run.progress(0, 50),
        )
        table, reader = join.table, run.inputs(FieldReader)
        names = [table.name_of(run[name].text()) for name in ("CASES_FIELD", "POPULATION_FIELD")]
        if len({*names, table.id_name}) < 3:
            message = tr("{parameter} must be another field than the cases and the ids.")
            raise run["POPULATION_FIELD"].failure(message)
        counts = {name: read_column(reader, table, name) for name in names}
        cases, people = counts.values()
        cases[:] = blanks_as_zero(run, table, names[0], cases, run["NULL_AS_ZERO"])
        run.progress(50, 60)(1.0)

        strata = Strata(run, join, run["STRATA_FIELDS"], counts)
        used, zones = strata.is_used, join.matches.zones
        columns: list[Column] = [(name, float, values) for name, values in counts.items()]
        Account(run, join, strata.numbers, columns).tell()
        check_counts(run, join, used, counts)
        left_out = strata_left_out(run, join, strata, cases, people)
        found = standardised(
            zones[used], strata.numbers[used], cases[used], people[used], len(join.ids)
        )
        _summarise(
            run,
            join,
            found,
            total_of(cases[used & ~np.isnan(people)]),
            len(np.unique(strata.numbers[used])),
        )

        columns = [("observed", float, found.observed), ("expected", float, found.expected)]
        columns += [("smr", float, found.ratios), ("smr_lo", float, found.lower)]
        columns += [("smr_hi", float, found.upper), ("left_out", str, left_out)]
        stored = output.write_extended(join.layer, columns, run.progress(70, 100))
        if renamed := [name for name, column in zip(stored, columns) if name != column[0]]:
            message = tr("The zones have such fields already, so the new ones are {fields}.")
            run.warn(message.format(fields=", ".join(map(quoted, renamed))))
        lower, upper = map(QgsExpression.quotedColumnRef, stored[3:5])
        style = ratio_style(stored[2], found.ratios, f"({lower} > 1 OR {upper} < 1)")
        title = tr("Standardised ratio of {field}").format(field=names[0])
        return {"OUTPUT": output.present(title, style)}


def _summarise(run: Run, join: Join, found: Standardised, total: float, strata: int) -> None:
    message = tr(
        "Cases: {cases}. Strata: {strata}. Zones that are significantly high: {high}, and low: "
        "{low}. Chance alone would give about {chance} of each, or fewer."
    )
    high, low = int((found.lower > 1).sum()), int((found.upper < 1).sum())
    chance = counted(round(0.025 * np.isfinite(found.ratios).sum(), 1))
    cases = counted(total_of(found.observed))
    run.inform(message.format(cases=cases, strata=strata, high=high, low=low, chance=chance))
    if found.is_hidden.any():
        message = tr(
            "Too little is known of some zones, which get NULL, though {count} of their cases are "
            "published: {ids}. Ask for broader strata or more years."
        )
        ids = some_of([join.ids[zone] for zone in np.flatnonzero(found.is_hidden)])
        run.warn(message.format(count=counted(total - total_of(found.observed)), ids=ids))
    baseless = np.flatnonzero(found.expected == 0)
    if len(baseless):
        message = tr("Zones where no case is expected have no ratio: {ids}.")
        run.warn(message.format(ids=some_of([join.ids[zone] for zone in baseless])))
