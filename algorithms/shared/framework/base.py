"""The base of every algorithm."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from enum import Enum
from html import escape
from types import MappingProxyType
from typing import Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
)
from qgis.PyQt.QtGui import QIcon

from ....core import Cancelled, IsoplethError
from ....core.support import require_scipy
from ..support.package import ICON, manual_page
from ..support.passwords import without_passwords
from ..support.text import tr
from ..support.tracebacks import clear_frames
from .argument_reader import take_arguments, with_tables_as_text
from .arguments import Argument
from .copies import tracked
from .run import Run
from .subjects import by_subject


class Group(Enum):
    """The toolbox's groups, by what a user asks. Their ids are permanent."""

    PEOPLE = "best"
    COUNTS = "uses"
    CHANGE = "change"
    RISK = "regions"
    REACH = "scales"
    TABLES = "tables"
    SURFACES = "surfaces"
    EXAMPLES = "examples"

    @property
    def title(self) -> str:
        """Numbered, since the toolbox sorts them."""
        titles = [
            tr("Where do people live?"),
            tr("How many are in here?"),
            tr("What changed?"),
            tr("Where is risk high?"),
            tr("Who can reach what?"),
            tr("Put a table on its zones"),
            tr("Mass-preserving interpolation"),
            tr("Example models"),
        ]
        number = list(Group).index(self)
        return f"{number + 1}. {titles[number]}"


class Algorithm(QgsProcessingAlgorithm):
    """Subclasses set their group and supply the four methods below, and QGIS's own."""

    toolbox_group: Group
    core_names: Mapping[str, str] = MappingProxyType({})
    """The parameters that the core's messages know by another name than theirs in lower case."""
    _arguments: dict[str, Argument] | None = None

    def explanation(self) -> list[str]:
        """The paragraphs of the help panel."""
        raise NotImplementedError

    def declare_parameters(self) -> list[Any]:
        """The parameters, in the dialog's order."""
        raise NotImplementedError

    def declare_outputs(self) -> list[Any]:
        """The outputs that no destination parameter declares."""
        return []

    def compute(self, run: Run) -> dict[str, Any]:
        """Do the work and return the outputs."""
        raise NotImplementedError

    def createInstance(self) -> Algorithm:
        return tracked(type(self)())

    def groupId(self) -> str:
        return self.toolbox_group.value

    def group(self) -> str:
        return self.toolbox_group.title

    def icon(self) -> QIcon:
        return QIcon(str(ICON))

    def svgIconPath(self) -> str:
        return str(ICON)

    def helpUrl(self) -> str:
        return manual_page(self.name())

    def shortHelpString(self) -> str:
        # QGIS makes a paragraph of each line, and qgis_process prints them as they are.
        paragraphs = [self.shortDescription(), *self.explanation()]
        return "\n".join(escape(paragraph, quote=False) for paragraph in paragraphs)

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        for parameter in by_subject(self.declare_parameters()):
            self.addParameter(parameter)
        for output in self.declare_outputs():
            self.addOutput(output)

    def checkParameterValues(
        self, parameters: dict[str, Any], context: QgsProcessingContext
    ) -> tuple[bool, str]:
        given = with_tables_as_text(self, parameters, context)
        is_acceptable, complaint = super().checkParameterValues(given, context)
        return is_acceptable, without_passwords(complaint)

    def prepareAlgorithm(
        self,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback | None,
    ) -> bool:
        # This runs on the main thread, the only one that may touch the project's layers.
        self._arguments = take_arguments(self, parameters, context)
        return True

    def processAlgorithm(
        self,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback | None,
    ) -> dict[str, Any]:
        # A script may call this directly, with nothing prepared.
        arguments = self._arguments or take_arguments(self, parameters, context)
        self._arguments = None
        return carry_out(self, arguments, context, feedback, self.compute)


def carry_out(
    algorithm: QgsProcessingAlgorithm,
    arguments: dict[str, Argument],
    context: QgsProcessingContext,
    feedback: QgsProcessingFeedback | None,
    compute: Callable[[Run], dict[str, Any]],
) -> dict[str, Any]:
    """Compute, and put the outputs in place. Any failure becomes one that QGIS can show."""
    feedback = feedback or QgsProcessingFeedback()
    outcome = _outcome(Run(algorithm, arguments, context, feedback), compute)
    if isinstance(outcome, str):
        # QGIS never frees this traceback, so it must not lead to the run's arrays.
        raise QgsProcessingException(outcome)
    return outcome


def _outcome(run: Run, compute: Callable[[Run], dict[str, Any]]) -> dict[str, Any] | str:
    """The results, or why there are none."""
    try:
        require_scipy()
        with run.staging:
            results = compute(run)
            run.progress(0, 100)(1.0)
        for step in run.afterwards:
            step()
        return results
    except (QgsProcessingException, IsoplethError, MemoryError) as error:
        clear_frames(error)
        return run.notices.text_of(_explanation(error))
    finally:
        run.close()


def _explanation(error: BaseException) -> object:
    if isinstance(error, Cancelled):
        return tr("Cancelled. Nothing was written.")
    if isinstance(error, MemoryError):
        return tr("There is not enough memory for this run. Try a larger cell size.")
    return error.args[0] if isinstance(error, IsoplethError) else str(error)
