"""The desktop, while a run has its main thread."""

from __future__ import annotations

import threading
import time

from qgis.PyQt.QtCore import QCoreApplication, QThread
from qgis.PyQt.QtWidgets import QApplication

_SECONDS_BETWEEN_TURNS = 0.05
# What QGIS shows meanwhile. It is modal, so its own buttons are all that a user can reach.
_PROGRESS_DIALOG = "QgsProcessingAlgorithmProgressDialog"


class WaitingWindow:
    """QGIS gives it a turn only when the bar moves, which would leave Cancel unheard."""

    def __init__(self) -> None:
        self._awaited_thread = threading.get_ident() if _shows_progress_dialog() else None
        self._last_turn = time.monotonic()

    def keep_alive(self) -> None:
        """Let it draw itself and take a click, if it is waiting for this thread."""
        is_awaited = threading.get_ident() == self._awaited_thread
        if is_awaited and time.monotonic() - self._last_turn > _SECONDS_BETWEEN_TURNS:
            QCoreApplication.processEvents()
            self._last_turn = time.monotonic()


def _shows_progress_dialog() -> bool:
    application = QCoreApplication.instance()
    if not isinstance(application, QApplication) or QThread.currentThread() != application.thread():
        return False
    dialog = QApplication.activeModalWidget()
    return dialog is not None and dialog.inherits(_PROGRESS_DIALOG)
