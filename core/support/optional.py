"""scipy, which some QGIS builds lack. Without it the package imports, and a run says so."""

from __future__ import annotations

from typing import Any

from .errors import IsoplethError, Wording

__all__ = [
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


def _missing_scipy() -> IsoplethError:
    return IsoplethError(
        Wording(
            "Isopleth needs the Python package scipy, which did not load ({cause}). Install "
            "it and restart QGIS. Windows: add python3-scipy in OSGeo4W Setup. Debian and "
            "Ubuntu: apt install python3-scipy. Elsewhere: pip install scipy, with the Python "
            "that QGIS uses.",
            cause=_failure,
        )
    )


class _Absent:
    """Stands for a scipy module, and raises when anything in it is used."""

    def __getattr__(self, name: str) -> Any:
        raise _missing_scipy()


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
    """Raise now if scipy is missing, and not part of the way through a run."""
    if _failure is not None:
        raise _missing_scipy()
