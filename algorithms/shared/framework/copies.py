"""The copies of our algorithms that dialogs and running tasks hold.

Each points to its provider, which QGIS deletes when the plugin is unloaded. Left so, the end of a
run or the next click in an open dialog would crash QGIS.
"""

from __future__ import annotations

from threading import Lock
from typing import TypeVar
from weakref import WeakSet

from qgis.core import QgsProcessingAlgorithm, QgsProcessingProvider
from qgis.PyQt import sip

Copy = TypeVar("Copy", bound=QgsProcessingAlgorithm)

_copies: WeakSet[QgsProcessingAlgorithm] = WeakSet()
_lock = Lock()


def tracked(copy: Copy) -> Copy:
    """The copy, which `hand_over` will now find."""
    with _lock:
        _copies.add(copy)
    return copy


def hand_over(heir: QgsProcessingProvider) -> None:
    """Point every living copy to a provider that is in no registry, and is then never deleted."""
    with _lock:
        living = [copy for copy in _copies if not sip.isdeleted(copy)]
    if living:
        sip.transferto(heir, heir)
    for copy in living:
        copy.setProvider(heir)
