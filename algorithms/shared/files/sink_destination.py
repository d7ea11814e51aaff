"""Where a vector output goes: memory, a file, a table in a file, or a database."""

from __future__ import annotations

import re
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import (
    Qgis,
    QgsCoordinateReferenceSystem,
    QgsDataSourceUri,
    QgsFeatureSink,
    QgsField,
    QgsFields,
    QgsProcessing,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProviderRegistry,
    QgsVectorFileWriter,
)

from ....core.support import Progress
from ..framework.arguments import Argument
from ..framework.run import Run
from ..framework.staging import StagedFile, cannot_write
from ..spatial.lasting_crs import keep
from ..styles.qml import Style
from ..support.gdal_calls import quiet_gdal
from ..support.text import tr
from . import postgresql
from .database_tables import stage_database_table
from .destinations import BackedUpFile, StagedTables, stage_file, stage_table
from .field_names import WHOLE_TYPES
from .read_back import StoredLayer, read_layer_back
from .stored_styles import store_style

# Two letters or more, since one is a Windows drive.
_PROVIDER_AND_ADDRESS = re.compile(r"(\w{2,}):(?://)?(.*)", re.DOTALL)
_CONNECTION_SETTING = re.compile(r"(^|\s)(dbname|service|password)=")
_EXAMPLE_ADDRESS = """postgres://dbname='census' host=localhost table="public"."wards" (geom)"""
_TABLE_MARK = "|layername="
_NO_INDEX = "SPATIAL_INDEX=NO"
# Formats that GDAL reads as surely as it writes. Others are checked for room alone.
_READ_BACK = {"GPKG", "SQLite", "OpenFileGDB", "ESRI Shapefile", "FlatGeobuf", "CSV", "GML"}
_READ_BACK |= {"GeoJSON", "GeoJSONSeq", "KML", "LIBKML", "XLSX", "ODS", "MapInfo File"}
_TRANSACTIONAL = {"GPKG", "SQLite"}
# In bytes, by format.
_LONGEST_NAMES = {"ESRI Shapefile": 10, "MapInfo File": 31, "OpenFileGDB": 64}


def sink_destination(run: Run, output: Argument) -> SinkDestination:
    """The destination of an output, which is checked and reserved at once."""
    text = output.place()
    if text in ("", QgsProcessing.TEMPORARY_OUTPUT) or text.startswith("memory:"):
        return SinkDestination(run, output)
    named = _PROVIDER_AND_ADDRESS.fullmatch(text)
    provider, address = named.groups() if named else ("ogr", text)
    provider = postgresql.PROVIDER if provider == "postgis" else provider
    is_known = provider in QgsProviderRegistry.instance().providerList()
    if not is_known or (not named and _CONNECTION_SETTING.search(text)):
        message = tr(
            "{parameter} is neither a file nor the address of a table. For PostGIS, write it as "
            "{example}"
        )
        raise output.failure(message, example=_EXAMPLE_ADDRESS)
    path, _, table = address.partition(_TABLE_MARK)
    uri = QgsDataSourceUri(address if named else "")
    path, table = uri.database() or path, uri.table() or table
    driver = _driver_for(path)
    if output.destination().useRemapping():
        if provider == "ogr" and driver in _READ_BACK - _TRANSACTIONAL and Path(path).is_file():
            return _AppendedFile(run, output, path, table)
        if provider == "ogr":
            address = path + (_TABLE_MARK + table if table else "")
    elif provider == "ogr" or (provider == "spatialite" and driver == "SQLite"):
        return _File(run, output, path, table, uri.geometryColumn())
    return _Database(run, output, provider, address)


def _driver_for(path: str) -> str:
    return str(QgsVectorFileWriter.driverForExtension(Path(path).suffix))


class SinkDestination:
    """A layer in memory. `identifier` is what QGIS loads the written layer by."""

    driver = ""
    """GDAL's name for the format, if the destination is a file."""
    longest_name: int | None = None
    """The most bytes in a field's name."""
    takes_json = Qgis.QGIS_VERSION_INT >= 34000
    """If not, a JSON field is written as text."""

    def __init__(self, run: Run, output: Argument) -> None:
        self._run = run
        self._output = output
        self._asked = output.destination()
        self.appends = bool(self._asked.useRemapping())
        self.identifier = output.place()

    def reserves(self, field: QgsField) -> bool:
        """Whether the format needs this field's name for a column of its own."""
        return False

    def open(
        self, fields: QgsFields, kind: Any, crs: QgsCoordinateReferenceSystem, indexed: bool
    ) -> QgsFeatureSink:
        """The sink to write to, which closes when it is let go."""
        keep(crs)
        sink, self.identifier = self._processing_sink(self._asked, fields, kind, crs, [])
        return sink

    def check(self, feature_count: int, has_crs: bool, progress: Progress) -> None:
        """Check what was written, and have it loaded once it is in place."""

    def store_afterwards(self, style: Style) -> None:
        """Have the style kept with the file, if there is one and it is not a user's own layer."""

    def stored_names(self, names: list[str]) -> list[str]:
        """These fields' names as they were stored."""
        return names

    def failure(self, cause: str) -> Exception:
        """The error for a write that failed."""
        return cannot_write(self._output.label, cause)

    def _processing_sink(
        self,
        place: QgsProcessingOutputLayerDefinition,
        fields: QgsFields,
        kind: Any,
        crs: QgsCoordinateReferenceSystem,
        options: list[str],
    ) -> tuple[QgsFeatureSink, str]:
        run, name = self._run, self._output.name
        flags = QgsFeatureSink.SinkFlag.RegeneratePrimaryKey
        try:
            with quiet_gdal():
                sink, identifier = run.algorithm.parameterAsSink(
                    {name: place}, name, run.context, fields, kind, crs, flags, {}, [], options
                )
        except QgsProcessingException as error:
            raise self.failure(str(error)) from error
        if sink is None:
            raise self.failure(self._output.label)
        return sink, identifier

    def _load_on_completion(self) -> None:
        project = self._asked.destinationProject
        if project is not None:
            title = self._asked.destinationName or self._output.title
            details = QgsProcessingContext.LayerDetails(
                title, project, self._output.name, QgsProcessingUtils.LayerHint.Vector
            )
            self._run.context.addLayerToLoadOnCompletion(self.identifier, details)


class _Database(SinkDestination):
    """A table on a server, or any layer that takes appended rows in a transaction."""

    def __init__(self, run: Run, output: Argument, provider: str, address: str) -> None:
        super().__init__(run, output)
        self._staged = stage_database_table(run, self._asked, provider, address)
        self.takes_json = provider == postgresql.PROVIDER
        self._reserved: tuple[str, ...] = ()
        if not self.appends:
            self._reserved = (self._staged.uri.geometryColumn(),)
        if not self.appends and provider == postgresql.PROVIDER:
            self._reserved += postgresql.SYSTEM_COLUMNS
            self.longest_name = postgresql.LONGEST_NAME

    def reserves(self, field: QgsField) -> bool:
        return field.name() in self._reserved

    def open(
        self, fields: QgsFields, kind: Any, crs: QgsCoordinateReferenceSystem, indexed: bool
    ) -> QgsFeatureSink:
        keep(crs)
        # QGIS gives a database a CRS by its number alone.
        if not self.appends and crs.isValid() and not crs.postgisSrid():
            message = tr(
                "The CRS of {output} has no EPSG code, so the database may store it with no CRS "
                "(SRID 0). Choose a CRS that has a code, or save to a GeoPackage."
            )
            self._run.notices.warn("crs-not-stored", message.format(output=self._output.label))
        return self._staged.open(fields, kind, crs)

    def check(self, feature_count: int, has_crs: bool, progress: Progress) -> None:
        staged = self._staged
        staged.check(feature_count)
        if staged.provider != "ogr":
            self.identifier = staged.layer.id()
            self._run.context.temporaryLayerStore().addMapLayer(staged.layer)
        self._load_on_completion()

    def failure(self, cause: str) -> Exception:
        return self._staged.failure(cause)


class _InFile(SinkDestination):
    """What is written is read back, since QGIS can report success on a full disk."""

    _staged: StagedFile
    _table: str

    def failure(self, cause: str) -> Exception:
        # If the disk is full, the system's own words say so best.
        self._staged.check_room()
        path = self._staged.destination
        return cannot_write(path, cause.replace(str(self._staged.path), path))

    def _read_back(self, path: Path, progress: Progress) -> StoredLayer:
        return read_layer_back(self._staged, path, self._table, progress)

    def _check_rows(self, expected: int, progress: Progress) -> StoredLayer:
        stored = self._read_back(self._staged.path, progress)
        if stored.feature_count < expected:
            cause = tr(
                "only {found} of its {expected} features were stored. The disk may be full, or the "
                "format may not take them all."
            ).format(found=stored.feature_count, expected=expected)
            raise cannot_write(self._staged.destination, cause)
        return stored


class _AppendedFile(_InFile):
    """A file that has no transactions, and so is backed up."""

    _staged: BackedUpFile

    def __init__(self, run: Run, output: Argument, path: str, table: str) -> None:
        super().__init__(run, output)
        self.driver, self._table = _driver_for(path), table
        self._staged = run.staging.add(BackedUpFile, path)
        self._earlier_count = 0

    def open(
        self, fields: QgsFields, kind: Any, crs: QgsCoordinateReferenceSystem, indexed: bool
    ) -> QgsFeatureSink:
        keep(crs)
        self._staged.back_up()
        self._earlier_count = self._read_back(self._staged.path, self._run.progress()).feature_count
        return self._processing_sink(self._asked, fields, kind, crs, [])[0]

    def check(self, feature_count: int, has_crs: bool, progress: Progress) -> None:
        self._check_rows(self._earlier_count + feature_count, progress)


class _File(_InFile):
    """A whole file, or one table among the others of a file."""

    def __init__(
        self, run: Run, output: Argument, path: str, table: str, geometry_column: str
    ) -> None:
        super().__init__(run, output)
        given = path
        if not _driver_for(path):
            # QGIS would add this itself, to a file that nobody then finds.
            path += ".gpkg"
        elif path.lower().endswith(".shp") and not Path(path).exists():
            # As GDAL spells it.
            path = path[: -len(".shp")] + ".shp"
        if path != given and not table and run.reads(Path(path)):
            raise cannot_write(path, tr("it is an input of this run. Choose another name."))
        self.driver = _driver_for(path)
        self.longest_name = _LONGEST_NAMES.get(self.driver)
        self.takes_json = self.takes_json and self.driver == "GPKG"
        self._geometry_column = geometry_column if self.driver in _TRANSACTIONAL else ""
        self._stored_names: list[str] = []
        is_folder_of_tables = Path(path).suffix.lower() == ".gdb"
        self._table = table or (Path(path).stem if is_folder_of_tables else "")
        if self._table:
            self._staged = stage_table(run.staging, path, self._table)
        elif self.driver == "ESRI Shapefile" and self._is_plain_table():
            # The .dbf is then all that is written.
            self._staged = stage_file(run.staging, path[: -len(".shp")] + ".dbf")
            self._staged.path = self._staged.path.with_suffix(".shp")
        else:
            self._staged = stage_file(run.staging, path)

    def reserves(self, field: QgsField) -> bool:
        name = field.name().lower()
        if self.driver == "GPKG" and name == "fid":
            # A whole number serves as the key.
            return field.type() not in WHOLE_TYPES
        usual = {"GPKG": "geom", "SQLite": "geometry"}.get(self.driver)
        return name == (self._geometry_column.lower() or usual)

    def open(
        self, fields: QgsFields, kind: Any, crs: QgsCoordinateReferenceSystem, indexed: bool
    ) -> QgsFeatureSink:
        keep(crs)
        staged = self._staged
        options = [f"GEOMETRY_NAME={self._geometry_column}"] if self._geometry_column else []
        if self.driver == "SQLite" and self._table:
            # Or GDAL would put the names in lower case.
            options.append("LAUNDER=NO")
        if not indexed and self.driver == "GPKG":
            options.append(_NO_INDEX)
        # QGIS writes a plain file, as it would load a table's CRS on this thread.
        path, creation = staged.path, dict(self._asked.createOptions)
        if isinstance(staged, StagedTables):
            path, creation["layerName"] = staged.part, self._table
            staged.layer_options += [each for each in options if not each.startswith("GEOMETRY")]
        place = QgsProcessingOutputLayerDefinition(str(path))
        place.createOptions = creation
        return self._processing_sink(place, fields, kind, crs, options)[0]

    def check(self, feature_count: int, has_crs: bool, progress: Progress) -> None:
        staged = self._staged
        if isinstance(staged, StagedTables):
            self._table = self._read_back(staged.part, progress).table
            staged.take_in_part()
            self.identifier = staged.destination + _TABLE_MARK + self._table
        else:
            staged.follow_writer()
            self.identifier = staged.destination
        # Some formats cannot be opened when they are empty.
        if feature_count and self.driver in _READ_BACK:
            stored = self._check_rows(feature_count, progress)
            self._stored_names = stored.field_names
            if has_crs and stored.lacks_crs:
                message = tr("The format of {path} has not kept the CRS. A GeoPackage would.")
                self._run.notices.warn("crs-not-stored", message.format(path=staged.destination))
        self._load_on_completion()

    def store_afterwards(self, style: Style) -> None:
        place, in_geopackage = (self._staged.destination, self._table), self.driver == "GPKG"
        run = self._run
        run.afterwards.append(partial(store_style, *place, style, in_geopackage, run.notices))

    def stored_names(self, names: list[str]) -> list[str]:
        """A format may respell the names, and put its own first."""
        stored = self._stored_names
        offset = len(stored) - len(names)
        return [
            name if name in stored or index + offset < 0 else stored[index + offset]
            for index, name in enumerate(names)
        ]

    def _is_plain_table(self) -> bool:
        definition = self._run.algorithm.parameterDefinition(self._output.name)
        return bool(definition.dataType() == QgsProcessing.SourceType.TypeVector)
