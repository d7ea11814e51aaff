"""Styles kept with their files, where QGIS finds them again. A user's own is never replaced.

A vector layer in a GeoPackage has its style in the table `layer_styles`, and any other file in a
.qml beside it. Files that differ only in their extension share one .qml, so an output gets none if
that would restyle another file. A raster that is opened again shows QGIS's own "Band 1" heading.
"""

from __future__ import annotations

import re
import zlib
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from functools import cache
from pathlib import Path
from typing import Any

from osgeo import gdal, ogr

from ....core import IsoplethError
from ....core.support import Notices, Progress
from ..framework.sidecars import other_datasets, suffix_of
from ..framework.staging import StagedFile, Staging
from ..styles.qml import Style
from ..support.gdal_calls import checked, close, gdal_failures, is_virtual, quiet_gdal, tables_in
from ..support.text import tr
from ..support.tracebacks import clear_frames
from .containers import STYLES_TABLE, contents_of, could_hold_layers, opened

_STYLE_NAME = "Isopleth"
# QGIS drops a comment when a user saves the style, and an edit by hand changes the sum. Styles
# from before version 0.3 have no sum, and in a GeoPackage no comment.
_MARK = re.compile(r"<!-- Isopleth's style for the (\S*) file(?:, sum (\d+))? -->\n\Z")
_OUR_FIRST_LINE = "<!DOCTYPE qgis>\n"
# As QGIS makes the table.
_TEXT_FIELDS = (
    *("f_table_catalog", "f_table_schema", "f_table_name", "f_geometry_column"),
    *("styleName", "styleQML", "styleSLD", "description", "owner", "ui"),
)
_ARCHIVES = {".zip", ".gz"}
_SELDOM_MAPS = {".pdf", ".png", ".jpg", ".jpeg", ".txt", ".xlsx", ".ods", ".zip"}
_WITH_OWN_SYMBOLS = {".tab", ".mif", ".kml", ".kmz", ".dxf", ".dgn"}


def store_style(path: str, table: str, style: Style, in_geopackage: bool, notices: Notices) -> None:
    """Keep the style in or beside a file that is now in place. A failure costs only the style."""
    if is_virtual(path) or (table and not in_geopackage):
        return
    try:
        if in_geopackage:
            with _editing(path, IsoplethError) as database:
                _replace_our_style(database, table, _marked(style, Path(path)))
        else:
            _store_beside(Path(path), style)
    except (IsoplethError, OSError) as error:
        message = tr("{path} is written, but its style could not be stored with it: {cause}")
        notices.warn("style-not-stored", message.format(path=path, cause=error))
        clear_frames(error)


def take_over_styles(earlier: Path, new: Path, explain: Callable[[str], Exception]) -> None:
    """Give a user's styles to the one-layer database that is to replace theirs."""
    rows = [row for row in _stored_styles(earlier) if not _is_our_row(row)]
    if not rows:
        return
    old_names, (name,) = contents_of(earlier).names, contents_of(new).names
    with _editing(str(new), explain) as database:
        columns = [layer.GetGeometryColumn() for layer in tables_in(database)]
        heir = {"f_table_name": name, "f_geometry_column": columns[0] if columns else ""}
        styles = _new_styles_table(database)
        for row in rows:
            _insert(styles, {**row, **heir} if row["f_table_name"] in old_names else row)


def _marked(style: Style, path: Path) -> str:
    suffix, checksum = path.suffix.replace("-", ""), zlib.crc32(style.qml.encode())
    return f"{style.qml}<!-- Isopleth's style for the {suffix} file, sum {checksum} -->\n"


def _is_ours(qml: str) -> bool:
    mark = _MARK.search(qml)
    if mark is None or mark[2] is None:
        return qml.startswith(_OUR_FIRST_LINE)
    return int(mark[2]) == zlib.crc32(qml[: mark.start()].encode())


def _is_our_row(row: dict[str, Any]) -> bool:
    return row.get("styleName") == _STYLE_NAME and _is_ours(str(row.get("styleQML")))


def _store_beside(path: Path, style: Style) -> None:
    beside = path.with_suffix(".qml")
    if beside.exists():
        earlier = beside.read_bytes().decode(errors="replace")
        mark = _MARK.search(earlier)
        if mark is not None and mark[1] != path.suffix.replace("-", ""):
            message = tr("{path} is another file's style. Give the two files different names.")
            raise IsoplethError(message.format(path=beside))
        if mark is None or not _is_ours(earlier):
            return
    else:
        for other in other_datasets(path):
            if _would_take(other, style):
                message = tr("{path} would also style {other}. Give the two files different names.")
                raise IsoplethError(message.format(path=beside, other=other.name))
    with Staging() as staging:
        staging.add(StagedFile, str(beside)).path.write_bytes(_marked(style, path).encode())


def _would_take(dataset: Path, style: Style) -> bool:
    """Whether QGIS would draw this dataset otherwise, with the style beside it."""
    suffix = suffix_of(dataset)
    if suffix in _SELDOM_MAPS and not _is_a_map(dataset):
        return False
    if style.is_for_raster:
        # A vector layer finds nothing for itself in a raster's style, but drops its own symbols.
        if suffix == ".gpkg":
            return bool(contents_of(dataset).rasters)
        return suffix in _suffixes_for(gdal.DCAP_RASTER) | _ARCHIVES | _WITH_OWN_SYMBOLS
    if suffix == ".gpkg":
        styled = {row["f_table_name"] for row in _stored_styles(dataset) if row["useAsDefault"]}
        return bool(contents_of(dataset).names - styled)
    return suffix in _suffixes_for(gdal.DCAP_RASTER) | _suffixes_for(gdal.DCAP_VECTOR) | _ARCHIVES


def _is_a_map(file: Path) -> bool:
    with quiet_gdal(), suppress(RuntimeError):
        dataset = checked(
            gdal.OpenEx(("/vsizip/" if suffix_of(file) == ".zip" else "") + str(file))
        )
        has_shapes = any(table.GetGeomType() != ogr.wkbNone for table in tables_in(dataset))
        return has_shapes or dataset.GetGeoTransform(can_return_null=True) is not None
    return False


@cache
def _suffixes_for(ability: str) -> frozenset[str]:
    drivers = (gdal.GetDriver(number).GetMetadata() for number in range(gdal.GetDriverCount()))
    listed = " ".join(driver.get("DMD_EXTENSIONS", "") for driver in drivers if ability in driver)
    return frozenset(f".{extension}" for extension in listed.split())


def _stored_styles(file: Path) -> list[dict[str, Any]]:
    """Every row, under the field names that QGIS gives in a GeoPackage."""
    if not could_hold_layers(file):
        return []
    spellings = {name.lower(): name for name in (*_TEXT_FIELDS, "useAsDefault", "update_time")}
    with opened(file) as database:
        if not database.execute("PRAGMA table_info(layer_styles)").fetchall():
            return []
        found = database.execute("SELECT * FROM layer_styles")
        names = [spellings.get(column[0].lower()) for column in found.description]
        blank = dict.fromkeys(spellings.values())
        return [{**blank, **{n: v for n, v in zip(names, row) if n}} for row in found]


@contextmanager
def _editing(path: str, explain: Callable[[str], Exception]) -> Iterator[gdal.Dataset]:
    """One transaction. The file is closed after it, as a traceback would otherwise hold it open."""
    with gdal_failures(explain, Progress()):
        database = checked(gdal.OpenEx(path, gdal.OF_VECTOR | gdal.OF_UPDATE))
        try:
            database.StartTransaction()
            yield database
            if database.CommitTransaction():
                raise RuntimeError(gdal.GetLastErrorMsg())
        finally:
            close(database)
            database = None


def _replace_our_style(database: gdal.Dataset, table: str, qml: str) -> None:
    by_name = {layer.GetName(): layer for layer in tables_in(database)}
    styles = by_name.pop(STYLES_TABLE, None)
    styled = by_name.get(table, next(iter(by_name.values())))
    if styles is None:
        styles = _new_styles_table(database)
    theirs = []
    for row in [row for row in styles if row["f_table_name"] == styled.GetName()]:
        if _is_our_row(row.items()):
            styles.DeleteFeature(row.GetFID())
        else:
            theirs.append(row)
    if any(row["styleName"] == _STYLE_NAME for row in theirs):
        return
    values: dict[str, Any] = dict.fromkeys(_TEXT_FIELDS, "")
    values.update(f_table_name=styled.GetName(), f_geometry_column=styled.GetGeometryColumn())
    values.update(styleName=_STYLE_NAME, styleQML=qml)
    values.update(useAsDefault=int(not any(row["useAsDefault"] for row in theirs)))
    _insert(styles, values)


def _insert(styles: ogr.Layer, values: dict[str, Any]) -> None:
    row = ogr.Feature(styles.GetLayerDefn())
    for name, value in values.items():
        if value is not None:
            row.SetField(name, value)
    if styles.CreateFeature(row):
        raise RuntimeError(gdal.GetLastErrorMsg())


def _new_styles_table(database: gdal.Dataset) -> ogr.Layer:
    styles = checked(database.CreateLayer(STYLES_TABLE, geom_type=ogr.wkbNone, options=["FID=id"]))
    for name in _TEXT_FIELDS:
        styles.CreateField(ogr.FieldDefn(name, ogr.OFTString))
    is_default = ogr.FieldDefn("useAsDefault", ogr.OFTInteger)
    is_default.SetSubType(ogr.OFSTBoolean)
    styles.CreateField(is_default)
    updated = ogr.FieldDefn("update_time", ogr.OFTDateTime)
    updated.SetDefault("CURRENT_TIMESTAMP")
    styles.CreateField(updated)
    return styles
