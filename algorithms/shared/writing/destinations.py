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
from ..gdal_calls import checked, close, gdal_failures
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
        kind = _SqliteTables if Path(database).suffix.lower() in _SQLITE_SUFFIXES else StagedTables
        staged = staging.add(_VirtualTables if is_virtual(database) else kind, database)
    staged.tables.add(table.lower())
    return staged


class StagedTables(StagedFile):
    """Tables that are each written to `part` and join a copy of their file, which replaces it."""

    def __init__(self, destination: str) -> None:
        super().__init__(destination)
        self.tables: set[str] = set()
        self.part = self.folder / f"part{self.path.suffix}"
        if self.part == self.path:
            self.part = self.folder / f"piece{self.path.suffix}"

    def take_in_part(self) -> None:
        """Add the table that has just been written."""
        try:
            if not self.path.exists():
                self.copy_target()
            if not self.path.exists():
                self.part.replace(self.path)
                return
            _add_tables(self.part, str(self.path), self.destination)
            if self.part.is_dir():
                shutil.rmtree(self.part)
            else:
                self.part.unlink()
        except OSError as error:
            raise self.failure(error) from error

    def copy_target(self) -> None:
        """Made as late as can be, so that it misses no edit."""
        if self.target.is_file():
            shutil.copyfile(self.target, self.path)
        elif is_geodatabase(self.target) and any(self.target.iterdir()):
            shutil.copytree(self.target, self.path)


class _SqliteTables(StagedTables):
    """Tables that join a GeoPackage in one transaction, so that QGIS may have it open."""

    def check_destination(self) -> None:
        if self.target.exists():
            self.check_writable(self.target)

    def copy_target(self) -> None:
        """The staged file holds the new tables alone."""

    def can_undo(self) -> bool:
        return not self.target.exists()

    def publish(self) -> None:
        if not self.target.exists():
            super().publish()
            return
        if self.target.stat().st_size > _file_size_limit():
            # SQLite could then not even roll back.
            raise OSError(errno.EFBIG, os.strerror(errno.EFBIG))
        _add_tables(self.path, str(self.target), self.destination)


class BackedUpFile(StagedFile):
    """A file that is appended to where it lies, as QGIS has it open, and restored on failure."""

    def __init__(self, destination: str) -> None:
        super().__init__(destination)
        self.path = self.target
        self._saved: list[Path] = []

    def check_destination(self) -> None:
        self.check_writable(self.target)

    def back_up(self) -> None:
        """To be called just before the first row is appended."""
        beside = map(self.target.with_name, companions(self.target.name))
        files = [self.target, *filter(Path.is_file, beside)]
        try:
            for file in files:
                shutil.copyfile(file, self.folder / file.name)
        except OSError as error:
            raise self.failure(error) from error
        self._saved = files

    def written_files(self) -> list[Path]:
        return [file for file in self._saved if file.exists()]

    def publish(self) -> None:
        """The rows are in place already."""

    def undo(self) -> None:
        for file in self._saved:
            # Emptied first, so that on a full disk there is room to put them all back.
            file.write_bytes(b"")
        for file in self._saved:
            shutil.copyfile(self.folder / file.name, file)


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
            for file in self.written_files():
                _copy_to_virtual(file, f"{parent}/{file.relative_to(self.folder).as_posix()}")


class _VirtualTables(_VirtualFile, StagedTables):
    def publish(self) -> None:
        if gdal.VSIStatL(self.destination) is None:
            super().publish()
        else:
            _add_tables(self.path, self.destination, self.destination)


def _add_tables(source: Path, target: str, destination: str) -> None:
    """Add or replace the source's tables in the target, in one transaction if it has them."""
    options = ["-overwrite"]
    if source.suffix.lower() in _SQLITE_SUFFIXES:
        options += ["-preserve_fid", "-ds_transaction", "-gt", "unlimited"]
    with gdal_failures(lambda cause: cannot_write(destination, cause), Progress()):
        database = checked(gdal.OpenEx(target, gdal.OF_VECTOR | gdal.OF_UPDATE))
        try:
            checked(gdal.VectorTranslate(database, str(source), options=options) or None)
        finally:
            # A traceback would otherwise hold the file open.
            close(database)
            database = None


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
