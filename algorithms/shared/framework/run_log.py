"""A run's notices, in the user's language, and Processing's log as one view of them."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace

import numpy as np
from qgis.core import QgsProcessingFeedback

from ....core import Notice, Severity
from ....core.support import Integers, Notices
from ..support.passwords import without_passwords
from ..support.text import tr, worded


def unheard(message: str) -> None:
    """The `warn` for a call to the core whose notices are taken from its result, or not needed."""


class RunLog(Notices):
    """Shows each notice as it comes. Those about fields wait, so that they can share a line."""

    def __init__(self, feedback: QgsProcessingFeedback, labels: Mapping[str, str]) -> None:
        """`labels` has each parameter's label, under the name that the core knows it by."""
        super().__init__()
        self._feedback, self._labels = feedback, labels
        self._waiting = Notices()
        self._shown: set[str] = set()

    def add(self, notice: Notice) -> None:
        notice = replace(notice, message=self.text_of(notice.message))
        super().add(notice)
        self._waiting.add(notice)
        if not notice.fields:
            self.flush()

    def extend(
        self, notices: Iterable[Notice], describe: Callable[[Integers], str] | None = None
    ) -> None:
        """Take in a result's notices. `describe` names the features, if the core had only zones."""
        for notice in notices:
            if describe is not None and notice.features:
                features = describe(np.array(notice.features, dtype=np.int64))
                notice = replace(notice, message=worded(notice.message, self._labels, features))
            self.add(notice)

    def flush(self) -> None:
        """Show the notices that are waiting."""
        for notice in self._waiting:
            text = self.text_of(notice.message)
            if text in self._shown:
                continue
            self._shown.add(text)
            # The manual lists the remedies by id, which is the same in every language.
            with_id = f"{text} [{notice.id}]"
            if notice.severity == Severity.WARNING:
                self._feedback.pushWarning(with_id)
            elif notice.severity == Severity.ASSUMPTION:
                self._feedback.pushInfo(tr("Assumption: {message}").format(message=with_id))
            else:
                self._feedback.pushInfo(text)
        self._waiting = Notices()

    def text_of(self, message: object, features: str = "") -> str:
        """A message of ours or the core's, as the user is to read it, naming these features."""
        return without_passwords(worded(message, self._labels, features))
