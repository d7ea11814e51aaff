"""What a file that can hold several layers does hold. One that cannot be read is never empty."""

from __future__ import annotations

import re
import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager
from dataclasses import dataclass
from pathlib import Path
from zipfile import ZipFile, is_zipfile

from osgeo import gdal

from ....core import IsoplethError
from ....core.support import Progress
from ..framework.sidecars import suffix_of
from ..support.gdal_calls import checked, gdal_failures, tables_in
from ..support.units import FORMAT_KEY

STYLES_TABLE = "layer_styles"
PROJECTS_TABLE = "qgis_projects"
SQLITE_SUFFIXES = ".gpkg", ".sqlite", ".db"
CONTAINER_SUFFIXES = *SQLITE_SUFFIXES, ".xlsx", ".ods", ".gml", ".kml", ".nc"

_SQLITE_HEADER = b"SQLite format 3"
# SQLite's smallest page. No other container fits two layers into less.
_FEWEST_BYTES = 512
_SECONDS_FOR_A_LOCK = 0.5
# The bookkeeping of SQLite, GeoPackage and SpatiaLite.
_BOOKKEEPING = re.compile(
    r"(sqlite|gpkg|gpkgext)_.*|ogr_empty_table|spatial_ref_sys(_aux|_all)?|geom_cols_ref_sys"
    r"|((views_|virts_)?geometry_columns|vector_layers)(_auth|_field_infos|_statistics|_time)?"
    r"|spatialite_history|sql_statements_log|spatialindex|elementarygeometries|knn2?|data_licenses",
    re.IGNORECASE,
)
_ANY_PROJECT = "SELECT 1 FROM qgis_projects"
_INDEX_ENDINGS = "", "_node", "_parent", "_rowid"


@dataclass(frozen=True)
class Contents:
    """The names of what a file holds, apart from styles. Saved projects count as a table."""

    tables: frozenset[str] = frozenset()
    rasters: frozenset[str] = frozenset()

    @property
    def names(self) -> frozenset[str]:
        """The tables and the rasters."""
        return self.tables | self.rasters


def is_reserved(table: str) -> bool:
    """Whether QGIS or the database keeps this name for a table of its own."""
    is_qgiss = table.lower() in (STYLES_TABLE, PROJECTS_TABLE)
    return is_qgiss or bool(_BOOKKEEPING.fullmatch(table))


def contents_of(file: Path) -> Contents:
    """Raises an IsoplethError with the cause, if that cannot be found out."""
    if suffix_of(file) not in CONTAINER_SUFFIXES or not could_hold_layers(file):
        return Contents()
    if suffix_of(file) not in SQLITE_SUFFIXES:
        return _as_gdal_lists(file)
    with opened(file) as database:
        listed = database.execute(
            "SELECT name, sql FROM sqlite_master WHERE type IN ('table', 'view')"
        ).fetchall()
        names = {name for name, _ in listed}
        if PROJECTS_TABLE in names and not database.execute(_ANY_PROJECT).fetchone():
            names.remove(PROJECTS_TABLE)
        tiles = "SELECT table_name FROM gpkg_contents WHERE data_type IN ('tiles', ?)"
        found = database.execute(tiles, ["2d-gridded-coverage"]) if "gpkg_contents" in names else []
        rasters = frozenset(name for (name,) in found)
    indexes = [name for name, sql in listed if re.search(r"using\s+rtree", sql or "", re.I)]
    names -= {index + ending for index in indexes for ending in _INDEX_ENDINGS}
    names -= {STYLES_TABLE, *filter(_BOOKKEEPING.fullmatch, names)}
    return Contents(frozenset(names - rasters), rasters)


def could_hold_layers(file: Path) -> bool:
    """False for no file, and for a placeholder of a few bytes."""
    if not file.is_file():
        return False
    return file.stat().st_size >= _FEWEST_BYTES or file.read_bytes().startswith(_SQLITE_HEADER)


def is_foreign_workbook(file: Path) -> bool:
    """Whether another program than GDAL has saved it. GDAL would keep its values alone."""
    if suffix_of(file) not in (".xlsx", ".ods") or not is_zipfile(file):
        return False
    with ZipFile(file) as archive:
        facts = [name for name in archive.namelist() if name in ("docProps/app.xml", "meta.xml")]
        text = b"".join(map(archive.read, facts))
    # GDAL alone saves these facts, and does not name itself in them.
    return not text or b"generator" in text or b"<Application" in text


def check_unlocked(file: Path) -> None:
    """Raise if some program is writing to this database, as it may be adding a layer."""
    if suffix_of(file) in SQLITE_SUFFIXES and could_hold_layers(file):
        with opened(file) as database:
            database.execute("BEGIN IMMEDIATE")
            database.execute("ROLLBACK")


@contextmanager
def opened(file: Path) -> Iterator[sqlite3.Connection]:
    """A database that exists. GDAL would hide the tables that it does not take for layers."""
    try:
        with closing(
            sqlite3.connect(file, timeout=_SECONDS_FOR_A_LOCK, isolation_level=None)
        ) as database:
            yield database
    except sqlite3.Error as error:
        raise IsoplethError(str(error)) from error


def _as_gdal_lists(file: Path) -> Contents:
    options = ["WRITE_GFS=NO"] if suffix_of(file) == ".gml" else []
    with gdal_failures(IsoplethError, Progress()):
        dataset = checked(gdal.OpenEx(str(file), open_options=options))
        try:
            tables = frozenset(table.GetName() for table in tables_in(dataset))
            rasters = frozenset(name for name, _ in dataset.GetSubDatasets())
            # netCDF makes a variable of each of our bands.
            if dataset.RasterCount or any(FORMAT_KEY in key for key in dataset.GetMetadata()):
                rasters = frozenset([file.stem])
            # A complaint about a value is no failure to list.
            gdal.ErrorReset()
        finally:
            # A traceback would otherwise hold the file open.
            dataset = None
    return Contents(tables, rasters)
