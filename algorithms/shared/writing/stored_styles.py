"""Styles kept with their files, where QGIS finds them again. A user's own is never replaced."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path

from osgeo import gdal, ogr

from ....core import IsoplethError
from ....core.support import Progress
from ..gdal_calls import STYLE_NAME, STYLES_TABLE, checked, close, gdal_failures, tables_in
from ..staging import StagedFile, Staging
from ..text import tr
from .destinations import is_virtual
from .qml import Style

_MARK = "<!-- Isopleth's style"
# As QGIS makes the table.
_TEXT_FIELDS = (
    *("f_table_catalog", "f_table_schema", "f_table_name", "f_geometry_column"),
    *("styleName", "styleQML", "styleSLD", "description", "owner", "ui"),
)


def store_style(
    path: str, table: str, style: Style, in_geopackage: bool, warn: Callable[[str], None]
) -> None:
    """Keep the style in or beside a file that is now in place. A failure costs only the style."""
    if is_virtual(path) or (table and not in_geopackage):
        return
    try:
        if in_geopackage:
            _store_in_geopackage(path, table, style)
        else:
            _store_beside(Path(path), style)
    except (IsoplethError, OSError) as error:
        message = tr("{path} is written, but its style could not be stored with it: {cause}")
        warn(message.format(path=path, cause=error))


def _store_beside(path: Path, style: Style) -> None:
    beside = path.with_suffix(".qml")
    # QGIS drops a comment when a user saves the style. Files of two formats can share one name.
    mark = f"{_MARK} for the {path.suffix.replace('-', '')} file -->\n".encode()
    earlier = beside.read_bytes() if beside.exists() else mark
    if not earlier.endswith(mark):
        if _MARK.encode() in earlier:
            message = tr("{path} is another file's style. Give the two files different names.")
            raise IsoplethError(message.format(path=beside))
        return
    with Staging() as staging:
        staging.add(StagedFile, str(beside)).path.write_bytes(style.qml.encode() + mark)


def _store_in_geopackage(path: str, table: str, style: Style) -> None:
    with gdal_failures(IsoplethError, Progress()):
        database = checked(gdal.OpenEx(path, gdal.OF_VECTOR | gdal.OF_UPDATE))
        try:
            _add_style(database, table, style)
        finally:
            # A traceback would otherwise hold the file open.
            close(database)
            database = None


def _add_style(database: gdal.Dataset, table: str, style: Style) -> None:
    layers = tables_in(database)
    by_name = {layer.GetName(): layer for layer in layers}
    styled = by_name.get(table, layers[0])
    database.StartTransaction()
    styles = by_name[STYLES_TABLE] if STYLES_TABLE in by_name else _new_styles_table(database)
    earlier = [row for row in styles if row["f_table_name"] == styled.GetName()]
    theirs = [row for row in earlier if row["styleName"] != STYLE_NAME]
    for row in earlier:
        if row["styleName"] == STYLE_NAME:
            styles.DeleteFeature(row.GetFID())
    values = dict.fromkeys(_TEXT_FIELDS, "")
    values.update(f_table_name=styled.GetName(), f_geometry_column=styled.GetGeometryColumn())
    values.update(styleName=STYLE_NAME, styleQML=style.qml)
    row = ogr.Feature(styles.GetLayerDefn())
    for name, value in values.items():
        row.SetField(name, value)
    row.SetField("useAsDefault", int(not any(each["useAsDefault"] for each in theirs)))
    if styles.CreateFeature(row) or database.CommitTransaction():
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
