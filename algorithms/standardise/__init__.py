"""isopleth:standardise"""

from __future__ import annotations

from types import MappingProxyType
from typing import Any

from ...core import standardise
from ..shared.framework import parameters as declare
from ..shared.framework.base import Algorithm, Group
from ..shared.framework.run import Run
from ..shared.methods.joining import JoinInputs, encoding_parameter, join_parameters
from ..shared.support.text import tr
from .counts import read_cases
from .outputs import Outputs
from .populations import (
    PopulationInputs,
    StandardInputs,
    population_parameters,
    standard_parameters,
)
from .report import brief_log


class Standardise(Algorithm):
    """Standardised ratios and rates, from a table by stratum."""

    toolbox_group = Group.RISK
    core_names = MappingProxyType(
        {
            "strata": "STRATA_FIELDS",
            "population_strata": "POPULATION_STRATA_FIELDS",
            "standard_strata": "STANDARD_STRATA_FIELDS",
        }
    )

    def name(self) -> str:
        return "standardise"

    def displayName(self) -> str:
        return tr("Standardise cases for age")

    def tags(self) -> list[str]:
        return tr(
            "SMR,SIR,standardized mortality ratio,indirect standardisation,age adjustment,"
            "expected cases,disease,epidemiology,age standardization,incidence,"
            "direct standardisation,age-adjusted rate,ASR,DSR,standard population"
        ).split(",")

    def shortDescription(self) -> str:
        return tr("Gives each zone's age-standardised rate, and its ratio to expected cases (SMR).")

    def explanation(self) -> list[str]:
        return [
            tr(
                "The table has a row for each zone and stratum, such as an age group and sex. "
                "Indirect standardisation gives each zone the cases expected at the rates of all "
                "zones together. The ratio of observed to expected cases gets an exact 95% "
                "interval."
            ),
            tr(
                "Each zone also gets a directly standardised rate per 100,000, with a 95% "
                "interval. Its standard is the population of all the zones, unless you give one, "
                "such as the European or the WHO standard, among the advanced parameters."
            ),
            tr(
                "If the population is published separately, or the table omits rows with no "
                "cases, give a population table too. An absent row then counts as 0 cases. "
                "Suppressed counts get a warning, and are never read as zero."
            ),
            tr(
                "To map the risk or test for hot spots, use the output fields observed and "
                "expected in Poisson kriging, or in High and low regions."
            ),
        ]

    def declare_parameters(self) -> list[Any]:
        strata_help = tr("The fields to adjust for, such as age and sex.")
        cases_help = tr("The number of cases or deaths in each row.")
        people_help = tr(
            "The population at risk in each row, or its person-years. Leave it empty if you give "
            "a population table."
        )
        zero_help = tr(
            "Reads a blank or a dash in the cases as 0. Leave it off if they stand for suppressed "
            "counts."
        )
        joining = join_parameters(
            tr(
                "The table of cases, with a row for each zone and stratum: a CSV file, a "
                "spreadsheet or any layer."
            )
        )
        return [
            *(
                declare.advanced(each) if each.name() == "TABLE_ID_FIELD" else each
                for each in joining
            ),
            declare.field("STRATA_FIELDS", tr("Strata"), strata_help, True, True, "TABLE"),
            declare.field("CASES_FIELD", tr("Cases"), cases_help, of="TABLE"),
            declare.field("POPULATION_FIELD", tr("Population"), people_help, True, of="TABLE"),
            *population_parameters(),
            *standard_parameters(),
            declare.advanced(declare.flag("NULL_AS_ZERO", tr("Blank cases are zero"), zero_help)),
            declare.missing_values(),
            encoding_parameter(),
            declare.sink(
                "OUTPUT",
                tr("Standardised rates and ratios"),
                tr(
                    "The zones with observed and expected cases, their ratio, the directly "
                    "standardised rate, and the intervals of both."
                ),
                declare.POLYGONS,
            ),
            declare.report(
                tr(
                    "An HTML page with the overall rate, a map, the highest-ranking zones and the "
                    "method."
                )
            ),
        ]

    def compute(self, run: Run) -> dict[str, Any]:
        outputs = Outputs(run)
        population = run.inputs(PopulationInputs)
        join = run.inputs(JoinInputs).read(run.progress(0, 30))
        table, cases = join.table, join.table.name_of(run["CASES_FIELD"].text())
        strata = [table.name_of(name) for name in run["STRATA_FIELDS"].fields()]
        table.prepare([*strata, cases])
        if population.population_table.is_set:
            rows = table.for_core(read_cases(run, table, cases), strata)
            people, second = population.read(strata)
        else:
            people, second = table.name_of(run["POPULATION_FIELD"].text()), {}
            rows = table.for_core(read_cases(run, table, cases, people), strata)
        standard = run.inputs(StandardInputs).read(strata, run.progress(50, 60))

        with brief_log(run) as notices:
            tables = {"table_id": table.id_name, **second, **standard}
            result = standardise(
                join.ids,
                rows,
                cases,
                people,
                strata,
                warn=notices,
                progress=run.progress(60, 70),
                **tables,
            )
        return outputs.write(result, join, cases, run.progress(70, 100))
