"""Staging for each kind of destination: a file, a table among others, or a path of GDAL's own.

A GeoPackage, SQLite, workbook, GML, KML or netCDF file is not replaced if it holds several layers,
a saved project or a layer of the other kind, even one that it gained during the run. An existing
.gdb gains or replaces one layer in a copy of itself, so it needs that much room on the disk.
"""

from __future__ import annotations

import errno
import math
import os
import shutil
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager, nullcontext, suppress
from functools import partial
from pathlib import Path

from osgeo import gdal

from ....core import IsoplethError
from ....core.support import Progress
from ..framework.sidecars import own_files, suffix_of, written_suffixes
from ..framework.staging import StagedFile, Staging, cannot_write, is_geodatabase
from ..support.gdal_calls import checked, close, gdal_failures, is_virtual, tables_in
from ..support.text import quoted, tr
from .containers import (
    CONTAINER_SUFFIXES,
    PROJECTS_TABLE,
    SQLITE_SUFFIXES,
    Contents,
    check_unlocked,
    contents_of,
    is_foreign_workbook,
    is_reserved,
)
from .stored_styles import take_over_styles

_COPY_BYTES = 1 << 24
_LAYERS_NAMED = 5


def stage_file(staging: Staging, destination: str, is_raster: bool = False) -> WholeFile:
    """Stage an output that replaces a whole file, which may hold one layer of its own kind."""
    if suffix_of(Path(destination)) in SQLITE_SUFFIXES:
        check_table_name(destination, Path(destination).stem)
    staged = staging.add(_VirtualFile if is_virtual(destination) else WholeFile, destination)
    staged.check_contents(is_raster)
    return staged


def stage_table(staging: Staging, database: str, table: str) -> StagedTables:
    """Stage one table of a file whose other tables stay. Several outputs may share the file."""
    check_table_name(database, table)
    staged = staging.find(database)
    if not isinstance(staged, StagedTables) or table.lower() in staged.tables:
        kind = _SqliteTables if suffix_of(Path(database)) in SQLITE_SUFFIXES else StagedTables
        staged = staging.add(_VirtualTables if is_virtual(database) else kind, database)
    staged.add_table(table)
    return staged


def check_table_name(destination: str, table: str) -> None:
    """Refuse to write over a database's styles, projects or bookkeeping."""
    if is_reserved(table):
        cause = tr("the name {table} is reserved by QGIS or by the format. Choose another name.")
        raise cannot_write(destination, cause.format(table=quoted(table)))


class _Inspected(StagedFile):
    """A destination that may already hold layers."""

    @contextmanager
    def present_file(self) -> Iterator[Path]:
        """What is at the destination now, where it can be opened."""
        yield self.target

    def present_contents(self) -> Contents:
        """What the destination holds now."""
        try:
            with self.present_file() as file:
                check_unlocked(file)
                return contents_of(file)
        except (IsoplethError, OSError) as error:
            cause = tr(
                "the existing file cannot be inspected, and may hold other layers ({cause}). Close "
                "it in other programs, delete it, or choose another name."
            )
            raise cannot_write(self.destination, cause.format(cause=error)) from error


class WholeFile(_Inspected):
    """Replaces a file, but no layer besides the one that it held at first, and no user's style."""

    _earlier = Contents()

    def check_contents(self, is_raster: bool) -> None:
        """Raise unless the file holds at most one layer, and that of the output's kind."""
        self._earlier = self.present_contents()
        own_kind = self._earlier.rasters if is_raster else self._earlier.tables - {PROJECTS_TABLE}
        if len(self._earlier.names) > 1 or self._earlier.names != own_kind:
            raise self._would_destroy(self._earlier.names)

    def publish(self) -> None:
        gained = self.present_contents().names - self._earlier.names
        if gained:
            raise self._would_destroy(gained)
        if suffix_of(self.target) in SQLITE_SUFFIXES:
            with self.present_file() as earlier:
                take_over_styles(earlier, self.path, partial(cannot_write, self.destination))
        self.replace_file()

    def replace_file(self) -> None:
        """Put the written files in their place."""
        super().publish()

    def _would_destroy(self, names: frozenset[str]) -> IsoplethError:
        cause = tr("that would destroy the other layers or projects in the file: {names}.")
        listed = ", ".join(map(quoted, sorted(names)[:_LAYERS_NAMED]))
        return cannot_write(self.destination, cause.format(names=listed))


class StagedTables(_Inspected):
    """Tables that are each written to `part` and join a copy of their file, which replaces it."""

    def __init__(self, destination: str) -> None:
        super().__init__(destination)
        self.tables: set[str] = set()
        self.layer_options: list[str] = []
        """GDAL's options for making each table."""
        # QGIS would add .sqlite to a name that ends in .db.
        suffix = ".sqlite" if suffix_of(self.path) == ".db" else self.path.suffix
        self.part = self.folder / f"part-{self.path.stem}{suffix}"
        self._as_copied = self._versions()

    def add_table(self, table: str) -> None:
        """Reserve a name, which must not be a raster's."""
        rasters = self.present_contents().rasters
        if is_foreign_workbook(self.target):
            cause = tr(
                "adding a sheet would strip the others of their formulas, formats and charts. "
                "Choose a new file."
            )
            raise cannot_write(self.destination, cause)
        if table.lower() in map(str.lower, rasters):
            cause = tr("the file has a raster called {table}. Choose another name.")
            raise cannot_write(self.destination, cause.format(table=quoted(table)))
        self.tables.add(table.lower())

    def take_in_part(self) -> None:
        """Add the table that has just been written."""
        try:
            if not self.path.exists():
                self.copy_target()
            if not self.path.exists():
                self.part.replace(self.path)
                return
            self.add_to(str(self.path), self.part)
            if self.part.is_dir():
                shutil.rmtree(self.part)
            else:
                self.part.unlink()
        except OSError as error:
            raise self.failure(error) from error

    def add_to(self, target: str, source: Path) -> None:
        """Add or replace the source's tables in the target."""
        options = [word for option in self.layer_options for word in ("-lco", option)]
        _add_tables(source, target, self.destination, options)

    def copy_target(self) -> None:
        """Made as late as can be, so that it misses no edit."""
        self._as_copied = self._versions()
        if self.target.is_file():
            shutil.copyfile(self.target, self.path)
        elif is_geodatabase(self.target) and any(self.target.iterdir()):
            shutil.copytree(self.target, self.path)

    def publish(self) -> None:
        if self._versions() != self._as_copied:
            raise cannot_write(self.destination, tr("another program has just changed it."))
        super().publish()

    def _versions(self) -> dict[Path, tuple[int, int]]:
        files = self.target.iterdir() if self.target.is_dir() else [self.target]
        facts = {file: file.stat() for file in files if file.is_file() and file.suffix != ".lock"}
        return {file: (fact.st_size, fact.st_mtime_ns) for file, fact in facts.items()}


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
            StagedFile.publish(self)
            return
        if self.target.stat().st_size > _file_size_limit():
            # SQLite could then not even roll back.
            raise OSError(errno.EFBIG, os.strerror(errno.EFBIG))
        self.add_to(str(self.target), self.path)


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
        try:
            files = own_files(self.target)
            for file in files:
                shutil.copyfile(file, self.folder / file.name)
        except OSError as error:
            raise self.failure(error) from error
        self._saved = files

    def written_files(self) -> list[Path]:
        return [file for file in self._saved if file.exists()]

    def publish(self) -> None:
        """The rows are in place already."""

    def restore(self) -> None:
        for file in self._saved:
            # Emptied first, so that on a full disk there is room to put them all back.
            file.write_bytes(b"")
        for file in self._saved:
            shutil.copyfile(self.folder / file.name, file)


class _Virtual(_Inspected):
    """Written and checked on disk, and then copied through GDAL."""

    def check_destination(self) -> None:
        with self.present_file() as file:
            self.check_sidecars(file, written_suffixes(file))

    def scratch_parent(self) -> Path:
        return Path(tempfile.gettempdir())

    def can_undo(self) -> bool:
        return False

    @contextmanager
    def present_file(self) -> Iterator[Path]:
        """A stand-in on disk, among empty namesakes. It is a true copy if it may hold layers."""
        parent, name = self.destination.rsplit("/", 1)
        with tempfile.TemporaryDirectory() as folder, gdal_failures(IsoplethError, Progress()):
            stand_in = Path(folder, name)
            for each in gdal.ReadDir(parent) or []:
                if each.startswith(stand_in.stem):
                    Path(folder, each).touch()
            if suffix_of(stand_in) in CONTAINER_SUFFIXES and gdal.VSIStatL(self.destination):
                _copy(self.destination, str(stand_in))
            gdal.ErrorReset()
            yield stand_in

    def replace_file(self) -> None:
        """Copy the written files to their place."""
        parent = self.destination.rsplit("/", 1)[0]
        with self.present_file() as file:
            old_names = [old.name for old in own_files(file)]
        with gdal_failures(lambda cause: cannot_write(self.destination, cause), Progress()):
            if parent.startswith("/vsimem"):
                # Unlinked and not overwritten, as a layer may still be reading them.
                for name in old_names:
                    _remove_virtual(f"{parent}/{name}")
            for file in self.written_files():
                _copy(str(file), f"{parent}/{file.relative_to(self.folder).as_posix()}")


class _VirtualFile(_Virtual, WholeFile):
    pass


class _VirtualTables(_Virtual, StagedTables):
    def publish(self) -> None:
        if gdal.VSIStatL(self.destination) is None:
            self.replace_file()
        else:
            self.add_to(self.destination, self.path)


def _add_tables(source: Path, target: str, destination: str, options: list[str]) -> None:
    """Add or replace the source's tables in the target, in one transaction if it has them."""
    options, is_sqlite = ["-overwrite", *options], suffix_of(source) in SQLITE_SUFFIXES
    if is_sqlite:
        # With groups of no features, GDAL starts no transaction of its own.
        options += ["-preserve_fid", "-gt", "0"]
    with gdal_failures(lambda cause: cannot_write(destination, cause), Progress()):
        database = checked(gdal.OpenEx(target, gdal.OF_VECTOR | gdal.OF_UPDATE))
        try:
            with _in_transaction(database) if is_sqlite else nullcontext():
                if database.GetDriver().ShortName == "SQLite":
                    _unregister_geometries(database, contents_of(source).tables)
                checked(gdal.VectorTranslate(database, str(source), options=options) or None)
        finally:
            # A traceback would otherwise hold the file open.
            close(database)
            database = None


@contextmanager
def _in_transaction(database: gdal.Dataset) -> Iterator[None]:
    if database.StartTransaction():
        raise RuntimeError(gdal.GetLastErrorMsg())
    try:
        yield
    except BaseException:
        with suppress(RuntimeError):
            database.RollbackTransaction()
        raise
    if database.CommitTransaction():
        raise RuntimeError(gdal.GetLastErrorMsg())


def _unregister_geometries(database: gdal.Dataset, tables: frozenset[str]) -> None:
    """SpatiaLite registers names in lower case, so GDAL would leave the entry of one like Wards."""

    def execute(sql: str) -> bool:
        rows = database.ExecuteSQL(sql)
        has_row = rows is not None and rows.GetNextFeature() is not None
        database.ReleaseResultSet(rows)
        return has_row

    if not execute("SELECT 1 FROM sqlite_master WHERE name = 'geometry_columns_auth'"):
        return
    replaced = set(map(str.lower, tables))
    for layer in tables_in(database):
        if layer.GetName().lower() in replaced and layer.GetGeometryColumn():
            names = (
                each.replace("'", "''") for each in (layer.GetName(), layer.GetGeometryColumn())
            )
            execute("SELECT DiscardGeometryColumn('{}', '{}')".format(*names))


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


def _copy(origin: str, place: str) -> None:
    """Either path may be one of GDAL's own."""
    source = checked(gdal.VSIFOpenL(origin, "rb"))
    try:
        target = gdal.VSIFOpenL(place, "wb")
        complete = target is not None
        while complete and (chunk := gdal.VSIFReadL(1, _COPY_BYTES, source)):
            complete = gdal.VSIFWriteL(bytes(chunk), 1, len(chunk), target) == len(chunk)
    finally:
        gdal.VSIFCloseL(source)
    if target is None or gdal.VSIFCloseL(target) or not complete:
        raise RuntimeError(gdal.GetLastErrorMsg() or tr("GDAL cannot write there."))
