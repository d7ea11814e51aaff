"""scipy, which some QGIS builds lack. Without it the package imports, and a run says so."""

from __future__ import annotations

from typing import Any

from .errors import IsoplethError

__all__ = [
    "MissingScipy",
    "csgraph",
    "fft",
    "ndimage",
    "require_scipy",
    "sparse",
    "sparse_linalg",
    "spatial",
]


class MissingScipy(IsoplethError):
    """scipy could not be imported."""


class _Absent:
    def __init__(self, cause: ImportError) -> None:
        self.cause = str(cause)

    def __getattr__(self, name: str) -> Any:
        raise MissingScipy(self.cause)


try:
    from scipy import fft, ndimage, sparse, spatial
    from scipy.sparse import csgraph
    from scipy.sparse import linalg as sparse_linalg
except ImportError as error:
    csgraph = fft = ndimage = sparse = sparse_linalg = spatial = _Absent(error)


def require_scipy() -> None:
    """Raise MissingScipy now, and not part of the way through a run."""
    if isinstance(sparse, _Absent):
        raise MissingScipy(sparse.cause)
