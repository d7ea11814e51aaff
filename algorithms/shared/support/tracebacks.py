"""Errors that are caught must not keep a run's Qt objects for the collector."""

from __future__ import annotations

import traceback


def clear_frames(error: BaseException | None) -> None:
    """From Python 3.12, an error that passes a context manager keeps its frames in a cycle."""
    while error is not None:
        traceback.clear_frames(error.__traceback__)
        error.__traceback__ = None
        error = error.__context__
