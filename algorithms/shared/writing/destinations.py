"""Staging for each kind of destination: a file, a table among others, or a path of GDAL's own."""

from __future__ import annotations

import errno
import math
import os
import shutil
import sys
import tempfile
from pathlib import Path

from osgeo import gdal

from ....core.support import Progress
from ..gdal_calls import checked, gdal_failures
from ..staging import StagedFile, Staging, cannot_write, companions, is_geodatabase
from ..text import tr

_SQLITE_SUFFIXES = ".gpkg", ".sqlite"
_COPY_BYTES = 1 << 24


def is_virtual(destination: str) -> bool:
    """Whether this path, such as /vsimem/births.tif, exists for GDAL alone."""
    return destination.startswith(tuple(gdal.GetFileSystemsPrefixes()))


def stage_file(staging: Staging, destination: str) -> StagedFile:
    """Stage an output that replaces a whole file."""
    return staging.add(_VirtualFile if is_virtual(destination) else StagedFile, destination)


def stage_table(staging: Staging, database: str, table: str) -> StagedTables:
    """Stage one table of a file whose other tables stay. Several outputs may share the file."""
    staged = staging.find(database)
    if not isinstance(staged, StagedTables) or table.lower() in staged.tables:
        is_sqlite = Path(database).suffix.lower() in _SQLITE_SUFFIXES
        staged = staging.add(_SqliteTables if is_sqlite else StagedTables, database)
    staged.tables.add(table.lower())
    return staged


class StagedTables(StagedFile):
    """Tables that are written into a copy of their file, which then replaces it."""

    def __init__(self, destination: str) -> None:
        super().__init__(destination)
        self.tables: set[str] = set()

    def begin(self) -> None:
        """Make the copy, as late as can be, so that it misses no edit."""
        if self.path.exists():
            return
        try:
            if self.target.is_file():
                shutil.copyfile(self.target, self.path)
            elif is_geodatabase(self.target) and any(self.target.iterdir()):
                shutil.copytree(self.target, self.path)
        except OSError as error:
            raise self.failure(error) from error


class _SqliteTables(StagedTables):
    """Tables that join a GeoPackage in one transaction, so that QGIS may have it open."""

    def check_destination(self) -> None:
        if self.target.exists():
            self.check_writable(self.target)

    def begin(self) -> None:
        """The staged file holds the new tables alone, so there is nothing to copy."""

    def can_undo(self) -> bool:
        return not self.target.exists()

    def publish(self) -> None:
        if not self.target.exists():
            super().publish()
            return
        if self.target.stat().st_size > _file_size_limit():
            # SQLite could then not even roll back.
            raise OSError(errno.EFBIG, os.strerror(errno.EFBIG))
        options = ["-overwrite", "-preserve_fid", "-ds_transaction", "-gt", "unlimited"]
        with gdal_failures(lambda cause: cannot_write(self.destination, cause), Progress()):
            database = checked(gdal.OpenEx(str(self.target), gdal.OF_VECTOR | gdal.OF_UPDATE))
            try:
                checked(gdal.VectorTranslate(database, str(self.path), options=options) or None)
            finally:
                # Closes the file, which a traceback would otherwise hold open.
                database = None


class _VirtualFile(StagedFile):
    """A file that is written and checked on disk, and then copied through GDAL."""

    def check_destination(self) -> None:
        """Only writing can tell."""

    def scratch_parent(self) -> Path:
        return Path(tempfile.gettempdir())

    def can_undo(self) -> bool:
        return False

    def publish(self) -> None:
        parent, name = self.destination.rsplit("/", 1)
        with gdal_failures(lambda cause: cannot_write(self.destination, cause), Progress()):
            if parent.startswith("/vsimem"):
                # Unlinked and not overwritten, as a layer may still be reading them.
                for old in [name, *companions(name)]:
                    _remove_virtual(f"{parent}/{old}")
            for file in filter(Path.is_file, sorted(self.folder.rglob("*"))):
                _copy_to_virtual(file, f"{parent}/{file.relative_to(self.folder).as_posix()}")


def _file_size_limit() -> float:
    if sys.platform == "win32":
        return math.inf
    import resource

    limit = resource.getrlimit(resource.RLIMIT_FSIZE)[0]
    return math.inf if limit == resource.RLIM_INFINITY else limit


def _remove_virtual(path: str) -> None:
    found = gdal.VSIStatL(path)
    if found is not None:
        remove = gdal.RmdirRecursive if found.IsDirectory() else gdal.Unlink
        remove(path)


def _copy_to_virtual(file: Path, path: str) -> None:
    handle = gdal.VSIFOpenL(path, "wb")
    if handle is None:
        raise RuntimeError(gdal.GetLastErrorMsg() or tr("GDAL cannot write there."))
    complete = True
    try:
        with file.open("rb") as source:
            while complete and (chunk := source.read(_COPY_BYTES)):
                complete = gdal.VSIFWriteL(chunk, 1, len(chunk), handle) == len(chunk)
    finally:
        failed_to_close = gdal.VSIFCloseL(handle)
    if failed_to_close or not complete:
        raise RuntimeError(gdal.GetLastErrorMsg() or tr("GDAL cannot write there."))
