"""CRSs that outlive the thread of their run.

QGIS caches each CRS by its text, and wipes the cached ones that a thread made when that thread
ends, as an idle worker does after 30 s. Every layer that shares one then has no CRS. So each text
that an output may be looked up by is first cached from a thread that never ends. The main thread
would do, but it cannot be asked while a script has it waiting for the run.
"""

from __future__ import annotations

import threading
from collections.abc import Callable
from concurrent.futures import Future
from contextlib import suppress
from functools import lru_cache
from queue import SimpleQueue

from osgeo import gdal, ogr, osr
from qgis.core import QgsCoordinateReferenceSystem

from ..support.gdal_calls import checked, quiet_gdal

_SPELLINGS = QgsCoordinateReferenceSystem.WktVariant
# The options with which QGIS asks GDAL for a file's CRS.
_AS_QGIS_ASKS = ["MULTILINE=NO", "FORMAT=WKT2"]
# What Processing keeps a model's intermediate layers in.
_TEMPORARY_FORMATS = {"GPKG": "gpkg", "ESRI Shapefile": "shp"}
_THREAD_NAME = "isopleth-crs-keeper"
_starting = threading.Lock()


def lasting_crs(definition: str) -> QgsCoordinateReferenceSystem:
    """The CRS of an authority's code or of well-known text; invalid if it is neither."""
    outcome: Future[QgsCoordinateReferenceSystem] = Future()

    def make() -> None:
        try:
            outcome.set_result(_cached_in_every_spelling(definition))
        except Exception as error:
            outcome.set_exception(error)

    _keeper_jobs().put(make)
    return outcome.result()


def revived(crs: QgsCoordinateReferenceSystem) -> QgsCoordinateReferenceSystem:
    """An input's CRS, made anew if another algorithm's thread has wiped it. It may be invalid."""
    if not _is_wiped(crs):
        return crs
    return lasting_crs(crs.authid() or crs.toWkt(_SPELLINGS.WKT_PREFERRED))


def keep(crs: QgsCoordinateReferenceSystem) -> None:
    """Make a CRS last in the memory layer that is about to be given it."""
    if crs.isValid():
        lasting_crs(crs.authid() or crs.toWkt(_SPELLINGS.WKT_PREFERRED))


def keep_as_stored(reference: osr.SpatialReference | None) -> None:
    """Make a written file's CRS last, though a model's next step may be the first to load it."""
    if reference is not None:
        lasting_crs(reference.ExportToWkt(_AS_QGIS_ASKS))


def _cached_in_every_spelling(definition: str) -> QgsCoordinateReferenceSystem:
    crs = _alive(definition)
    if crs.isValid() and not crs.authid():
        # Memory layers and project files spell it in QGIS's own way.
        preferred = crs.toWkt(_SPELLINGS.WKT_PREFERRED)
        _alive(preferred)
        for spelling in _spellings_in_files(preferred):
            _alive(_alive(spelling).toWkt(_SPELLINGS.WKT_PREFERRED))
    return crs


@lru_cache(maxsize=64)
def _spellings_in_files(text: str) -> list[str]:
    """How the CRS will read once a model's later steps have written it to their own files."""
    spellings, reference = [], osr.SpatialReference(text)
    for driver, extension in _TEMPORARY_FORMATS.items():
        folder = f"/vsimem/{_THREAD_NAME}"
        path = f"{folder}/empty.{extension}"
        with quiet_gdal(), suppress(RuntimeError):
            empty = checked(gdal.GetDriverByName(driver).Create(path, 0, 0, 0, gdal.GDT_Unknown))
            checked(empty.CreateLayer("empty", reference, ogr.wkbPoint))
            del empty
            stored = checked(gdal.OpenEx(path, gdal.OF_VECTOR))
            spellings.append(checked(stored.GetLayer(0).GetSpatialRef()).ExportToWkt(_AS_QGIS_ASKS))
            del stored
            gdal.RmdirRecursive(folder)
    return spellings


def _alive(definition: str) -> QgsCoordinateReferenceSystem:
    crs = _look_up(definition)
    if _is_wiped(crs):
        QgsCoordinateReferenceSystem.invalidateCache()
        return _look_up(definition)
    return crs


def _is_wiped(crs: QgsCoordinateReferenceSystem) -> bool:
    """A wiped CRS still claims to be valid, and may still remember its preferred text."""
    return bool(crs.isValid() and not crs.toWkt(_SPELLINGS.WKT2_2019_SIMPLIFIED))


def _look_up(definition: str) -> QgsCoordinateReferenceSystem:
    is_text = "[" in definition
    return (
        QgsCoordinateReferenceSystem.fromWkt(definition)
        if is_text
        else QgsCoordinateReferenceSystem(definition)
    )


class _Keeper(threading.Thread):
    def __init__(self) -> None:
        super().__init__(name=_THREAD_NAME, daemon=True)
        self.jobs: SimpleQueue[Callable[[], None]] = SimpleQueue()

    def run(self) -> None:
        while True:
            self.jobs.get()()


def _keeper_jobs() -> SimpleQueue[Callable[[], None]]:
    """Found by name, because the thread must also outlive a reload of this module."""
    with _starting:
        for thread in threading.enumerate():
            if thread.name == _THREAD_NAME:
                return thread.jobs  # type: ignore[attr-defined]
        keeper = _Keeper()
        keeper.start()
        return keeper.jobs
