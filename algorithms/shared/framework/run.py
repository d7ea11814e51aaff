"""One run of an algorithm: its arguments, its log and its progress."""

from __future__ import annotations

import os
from collections.abc import Callable
from contextlib import ExitStack
from dataclasses import dataclass, fields
from pathlib import Path
from typing import Any, TypeVar

from qgis.core import (
    QgsProcessing,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingOutputLayerDefinition,
)

from ....core.support import Progress
from ..support.numerals import is_null
from ..support.text import tr
from .arguments import Argument
from .run_log import RunLog
from .staging import Staging
from .waiting_window import WaitingWindow

# In percent. Each report crosses to the main thread, so smaller steps are not sent.
_PROGRESS_STEP = 0.2


def _numbers_or_text(argument: Argument) -> object:
    try:
        return argument.distance_list()
    except QgsProcessingException:
        return argument.text()


# How each kind of input is recorded. Layers go by name, since a source can hold a password.
_RECORDERS: dict[str, Callable[[Argument], object]] = {
    "boolean": Argument.flag,
    "enum": Argument.choice,
    "number": Argument.number,
    "distance": Argument.number,
    "band": Argument.number,
    "field": Argument.text,
    "fields": Argument.fields,
    "string": _numbers_or_text,
    "crs": lambda argument: argument.crs().authid() or argument.crs().toProj(),
    "raster": lambda argument: argument.raster().name,
    "source": lambda argument: argument.source().name,
    "multilayer": lambda argument: [layer.title for layer in argument.layers()],
    "matrix": lambda argument: [str(cell) for cell in argument.cells() if not is_null(cell)],
}


@dataclass(frozen=True)
class InputGroup:
    """Parameters that are read together. Each further field takes the parameter of its name.

    A field's default stands in where an algorithm does not offer that parameter.
    """

    run: Run


Group = TypeVar("Group", bound=InputGroup)


class Run:
    """`run["FIELD"]` is that parameter's argument. A name that is not declared is a KeyError."""

    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        arguments: dict[str, Argument],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> None:
        self.algorithm = algorithm
        self.context = context
        self.staging = Staging()
        self.afterwards: list[Callable[[], None]] = []
        """What is left to do once the outputs are in place."""
        self.closing = ExitStack()
        """What is to be closed when the run ends."""
        self._arguments = arguments
        self._groups: dict[type, Any] = {}
        self.notices = RunLog(feedback, self._labels())
        self.feedback = feedback
        self._shown = 0.0
        self._window = WaitingWindow()

    def __getitem__(self, name: str) -> Argument:
        return self._arguments[name]

    def declared(self) -> list[tuple[Any, Argument]]:
        """Each parameter's definition with its argument, in the dialog's order."""
        definitions = self.algorithm.parameterDefinitions()
        return [(each, self._arguments[each.name()]) for each in definitions]

    def inputs(self, group: type[Group]) -> Group:
        """A group of inputs that several algorithms share, read and checked once for the run."""
        if group not in self._groups:
            given = {
                each.name: self[each.name.upper()]
                for each in fields(group)
                if each.name.upper() in self._arguments
            }
            self._groups[group] = group(self, **given)
        return self._groups[group]

    def settings(self) -> dict[str, object]:
        """The inputs that have a value or a default, for the record."""
        return {
            name: _RECORDERS[argument.kind](argument)
            for name, argument in self._arguments.items()
            if argument.kind in _RECORDERS and (argument.is_set or self._has_default(name))
        }

    def reads(self, file: Path) -> bool:
        """Whether one of the vector inputs is in this file."""
        given = list(self._arguments.values())
        given += [
            layer for each in given if each.kind == "multilayer" for layer in each.value or []
        ]
        files = [each.value.file for each in given if each.kind == "source" and each.value]
        return os.path.realpath(file) in map(os.path.realpath, files)

    def progress(self, start: float = 0, end: float = 0) -> Progress:
        """The stretch of the bar between two percentages. Calling it also checks for Cancel."""
        return Progress(self._report, start, end)

    def close(self) -> None:
        """Let go of the input files, and of whatever refers back to this run.

        Python frees a cycle on any thread, and a Qt object that is freed on another's can crash.
        """
        self.notices.flush()
        self._arguments.clear()
        self._groups.clear()
        self.afterwards.clear()
        self.closing.close()

    def _labels(self) -> dict[str, str]:
        labels = {name.lower(): argument.label for name, argument in self._arguments.items()}
        for core_name, name in getattr(self.algorithm, "core_names", {}).items():
            labels[core_name] = self._arguments[name].label
        return labels

    def _has_default(self, name: str) -> bool:
        return not is_null(self.algorithm.parameterDefinition(name).defaultValue())

    def _report(self, percent: float) -> bool:
        if percent >= min(self._shown + _PROGRESS_STEP, 100) > self._shown:
            self._shown = percent
            self.feedback.setProgress(percent)
        self._window.keep_alive()
        return bool(self.feedback.isCanceled())


def made_if(
    run: Run, output: Argument, cause: Argument, is_asked_for: bool, like: Argument
) -> Argument | None:
    """An optional output that another parameter asks for, or None if it does not.

    If it has no place, it goes to a temporary layer, which is loaded if the output `like` is.
    """
    if not is_asked_for:
        if output.is_set:
            message = tr(
                "{output} is not written, because the setting of {parameter} does not produce it."
            )
            run.notices.warn(
                "output-not-written", message.format(output=output.label, parameter=cause.label)
            )
        return None
    if output.is_set:
        return output
    project = like.destination().destinationProject
    temporary = QgsProcessingOutputLayerDefinition(QgsProcessing.TEMPORARY_OUTPUT, project)
    return output.set_to(temporary)
