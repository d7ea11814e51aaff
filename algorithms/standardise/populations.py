"""The two tables that may come with the cases: the zones' population, and a standard one."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass, replace
from typing import Any

from qgis.core import QgsProcessingException

from ...core.support import Progress
from ..shared.framework import parameters as declare
from ..shared.framework.arguments import Argument
from ..shared.framework.run import InputGroup
from ..shared.methods.joining import JoinInputs
from ..shared.support.text import quoted, tr
from ..shared.tables.office_table import OfficeTable
from ..shared.tables.table_cells import read_cells
from ..shared.vectors.fields import FieldReader
from .counts import only_column_of_counts, read_column


def population_parameters() -> list[Any]:
    """POPULATION_TABLE, and the parameters that name its columns."""
    table_help = tr(
        "A table with the population of each zone and stratum, for one or more years. With it, a "
        "row that is absent from the table of cases counts as 0 cases."
    )
    people_help = tr(
        "The column with the population at risk. Default: the one named under Population, "
        "otherwise the only column of counts."
    )
    id_help = tr(
        "The column with each zone's id. Default: the one named under Table id field, otherwise "
        "the one that matches the most zones."
    )
    strata_help = tr(
        "The columns with the strata, in the same order as under Strata. Default: those with the "
        "same names or classes."
    )
    name = "POPULATION_TABLE"
    fields = [
        ("POPULATION_TABLE_FIELD", tr("Population field"), people_help, False),
        ("POPULATION_ID_FIELD", tr("Id field"), id_help, False),
        ("POPULATION_STRATA_FIELDS", tr("Strata fields"), strata_help, True),
    ]
    return [
        declare.layer(name, tr("Population table"), table_help, [declare.TABLE], optional=True),
        *(
            declare.advanced(declare.field(field, title, help_text, True, is_multiple, name))
            for field, title, help_text, is_multiple in fields
        ),
    ]


def standard_parameters() -> list[Any]:
    """STANDARD, and the parameters that name its columns."""
    table_help = tr(
        "A table with each stratum's count or share in a standard population, such as the WHO's. "
        "It affects only the directly standardised rates. Default: the population of all zones "
        "together."
    )
    people_help = tr(
        "The column with each stratum's count or share. Default: the only column of numbers."
    )
    strata_help = tr(
        "The columns with the standard's strata, in the same order as under Strata. The standard "
        "may have fewer. Default: those with the same names or classes."
    )
    name = "STANDARD"
    parameters = [
        declare.layer(name, tr("Standard population"), table_help, [declare.TABLE], optional=True),
        declare.field("STANDARD_FIELD", tr("Population field"), people_help, True, of=name),
        declare.field("STANDARD_STRATA_FIELDS", tr("Strata fields"), strata_help, True, True, name),
    ]
    return list(map(declare.advanced, parameters))


@dataclass(frozen=True)
class PopulationInputs(InputGroup):
    """The population table, and the parameters that name its columns."""

    population_table: Argument
    population_table_field: Argument
    population_id_field: Argument
    population_strata_fields: Argument
    population_field: Argument
    table_id_field: Argument

    def __post_init__(self) -> None:
        if not (self.population_table.is_set or self.population_field.is_set):
            message = tr(
                "Choose the field with the population at risk in {parameter}, or give a {table}."
            )
            raise self.population_field.failure(message, table=self.population_table.label)

    def read(self, strata: list[str]) -> tuple[str, dict[str, Any]]:
        """The name of its column of people, and the core's other arguments for it."""
        run, source, id_field = self.run, self.population_table, self.population_id_field
        if not id_field.is_set and self.table_id_field.text() in source.source().fields.names():
            id_field = id_field.set_to(self.table_id_field.text())
        inputs = replace(run.inputs(JoinInputs), table=source, table_id_field=id_field)
        with _naming(source):
            table = inputs.read(run.progress(30, 50)).table
            chosen = [table.name_of(name) for name in self.population_strata_fields.fields()]
            people = self._column_of_people(table, chosen or strata)
            clues = table.decimal_clues([people])._replace(is_whole=True)
            counts = {people: read_column(run.inputs(FieldReader), table, people, clues)}
        return people, {
            "population_table": table.for_core(counts, chosen),
            "population_id": table.id_name,
            "population_strata": chosen,
        }

    def _column_of_people(self, table: OfficeTable, strata: list[str]) -> str:
        chosen = self.population_table_field
        if chosen.is_set:
            return table.name_of(chosen.text())
        if self.population_field.is_set:
            # It may be left over from a run that read the population from the table of cases.
            with suppress(QgsProcessingException):
                return table.name_of(self.population_field.text())
        name = only_column_of_counts(table, table.usual_names(), strata, chosen)
        message = tr(
            "The population is read from {field}, the only column of counts. To use another, set "
            "{parameter}."
        )
        self.run.notices.assume(
            "population-column", message.format(field=quoted(name), parameter=chosen.label)
        )
        return name


@dataclass(frozen=True)
class StandardInputs(InputGroup):
    """The standard population, and the parameters that name its columns."""

    standard: Argument
    standard_field: Argument
    standard_strata_fields: Argument
    encoding: Argument

    def read(self, strata: list[str], progress: Progress) -> dict[str, Any]:
        """The core's arguments for it; none, if it is not set."""
        if not self.standard.is_set:
            progress(1.0)
            return {}
        with _naming(self.standard):
            cells = read_cells(self.run, self.standard, self.encoding, (), progress)
            table = OfficeTable.without_ids(cells, self.standard)
            chosen = [table.name_of(name) for name in self.standard_strata_fields.fields()]
            if self.standard_field.is_set:
                name = table.name_of(self.standard_field.text())
            else:
                names = list(dict.fromkeys([table.id_name, *table.usual_names()]))
                name = only_column_of_counts(table, names, chosen or strata, self.standard_field)
            # Shares have decimals, so these are not whole by definition, as people are.
            clues = table.decimal_clues([name])._replace(is_count=True)
            weights = {name: read_column(self.run.inputs(FieldReader), table, name, clues)}
        return {
            "standard": table.for_core(weights, chosen),
            "standard_field": name,
            "standard_strata": chosen,
        }


@contextmanager
def _naming(table: Argument) -> Iterator[None]:
    """An error says which of the tables it concerns."""
    try:
        yield
    except QgsProcessingException as error:
        if table.label in str(error):
            raise
        message = tr("In {parameter}: {message}").format(parameter=table.label, message=error)
        raise QgsProcessingException(message) from error
