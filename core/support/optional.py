"""scipy, which some QGIS builds lack. Without it the package imports, and a run says so."""

from __future__ import annotations

from typing import Any

from .errors import IsoplethError

__all__ = [
    "MissingScipy",
    "csgraph",
    "fft",
    "lapack",
    "ndimage",
    "require_scipy",
    "sparse",
    "sparse_linalg",
    "spatial",
    "special",
]


class MissingScipy(IsoplethError):
    """scipy could not be imported."""


class _Absent:
    """Stands for a scipy module, and raises when anything in it is used."""

    def __getattr__(self, name: str) -> Any:
        raise MissingScipy(_failure)


_failure: str | None = None
try:
    from scipy import fft, ndimage, sparse, spatial, special
    from scipy.linalg import lapack
    from scipy.sparse import csgraph
    from scipy.sparse import linalg as sparse_linalg
except ImportError as error:
    _failure = str(error)
    csgraph = fft = lapack = ndimage = sparse = sparse_linalg = spatial = special = _Absent()


def require_scipy() -> None:
    """Raise MissingScipy now, and not part of the way through a run."""
    if _failure is not None:
        raise MissingScipy(_failure)
