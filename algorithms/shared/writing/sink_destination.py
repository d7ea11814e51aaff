"""Where a vector output goes: memory, a file, a table in a file, or a database."""

from __future__ import annotations

import re
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsDataSourceUri,
    QgsFeatureSink,
    QgsFields,
    QgsProcessing,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsVectorFileWriter,
)

from ....core.support import Progress
from ..framework.arguments import Argument
from ..framework.run import Run
from ..framework.staging import StagedFile, cannot_write
from ..spatial.lasting_crs import keep
from ..support.gdal_calls import quiet_gdal
from ..support.text import tr
from .destinations import BackedUpFile, StagedTables, check_table_name, stage_file, stage_table
from .qml import Style
from .read_back import StoredLayer, read_layer_back
from .stored_styles import store_style

# Two letters or more, since one is a Windows drive.
_PROVIDER_PREFIX = re.compile(r"\w{2,}:")
_TABLE_MARK = "|layername="
_NO_INDEX = "SPATIAL_INDEX=NO"
# Formats that GDAL reads as surely as it writes. Others are checked for room alone.
_READ_BACK = {"GPKG", "SQLite", "OpenFileGDB", "ESRI Shapefile", "FlatGeobuf", "CSV", "GML"}
_READ_BACK |= {"GeoJSON", "GeoJSONSeq", "KML", "LIBKML", "XLSX", "ODS", "MapInfo File"}
# These take back a failed append by themselves.
_TRANSACTIONAL = {"GPKG", "SQLite"}


class SinkDestination:
    """Staged if it is in a file. `identifier` is what QGIS loads the written layer by."""

    def __init__(self, run: Run, output: Argument) -> None:
        self._run = run
        self._output = output
        self._asked = output.destination()
        self._staged: StagedFile | None = None
        self._table = ""
        self._geometry_column = ""
        self._earlier_count = 0
        self._stored_names: list[str] = []
        self.identifier = output.place()
        self.driver = ""
        """GDAL's name for the format, if the destination is a file."""
        text = self.identifier
        path, _, table = text.partition(_TABLE_MARK)
        if self._asked.useRemapping():
            self._stage_append(path, table)
        elif text.startswith("ogr:"):
            self._stage_uri(text.removeprefix("ogr:"))
        elif self._is_database():
            check_table_name(output.label, QgsDataSourceUri(text.partition(":")[2]).table())
        elif text not in ("", QgsProcessing.TEMPORARY_OUTPUT) and not text.startswith("memory:"):
            self._stage_path(path, table)

    def open(
        self, fields: QgsFields, kind: Any, crs: QgsCoordinateReferenceSystem, indexed: bool
    ) -> QgsFeatureSink:
        """The sink to write to, which closes when it is let go."""
        run, name, staged = self._run, self._output.name, self._staged
        keep(crs)
        if isinstance(staged, BackedUpFile):
            staged.back_up()
            self._earlier_count = self._read_back(staged, staged.path, run.progress()).feature_count
        flags = QgsFeatureSink.SinkFlag.RegeneratePrimaryKey
        options = [f"GEOMETRY_NAME={self._geometry_column}"] if self._geometry_column else []
        if not indexed and self.driver == "GPKG":
            options.append(_NO_INDEX)
            if isinstance(staged, StagedTables):
                staged.layer_options.append(_NO_INDEX)
        given = {name: self._definition()}
        try:
            with quiet_gdal():
                sink, identifier = run.algorithm.parameterAsSink(
                    given, name, run.context, fields, kind, crs, flags, {}, [], options
                )
        except QgsProcessingException as error:
            raise self.failure(str(error)) from error
        if sink is None:
            raise self.failure(self._output.label)
        if staged is None:
            if self._is_database() and not self._asked.useRemapping():
                self._warn_unless_database_knows(crs)
            if self._is_database() or self._asked.useRemapping():
                # Such rows cannot be taken back, so once they are begun the run is finished.
                run.can_cancel = False
            self.identifier = identifier
        return sink

    def check(self, feature_count: int, has_crs: bool, progress: Progress) -> None:
        """Read a staged file back, and have it loaded once it is in place."""
        staged = self._staged
        if staged is None:
            return
        if isinstance(staged, BackedUpFile):
            self._check_rows(staged, staged.path, self._earlier_count + feature_count, progress)
            return
        if isinstance(staged, StagedTables):
            self._table = self._read_back(staged, staged.part, progress).table
            staged.take_in_part()
            self.identifier = staged.destination + _TABLE_MARK + self._table
        else:
            staged.follow_writer()
            self.identifier = staged.destination
        # Some formats cannot be opened when they are empty.
        if feature_count and self.driver in _READ_BACK:
            stored = self._check_rows(staged, staged.path, feature_count, progress)
            self._stored_names = stored.field_names
            if has_crs and stored.lacks_crs:
                message = tr("The format of {path} has not kept the CRS. A GeoPackage would.")
                self._run.warn(message.format(path=staged.destination))
        self._load_on_completion()

    def store_afterwards(self, style: Style) -> None:
        """Have the style kept with the file, if there is one and it is not a user's own layer."""
        staged, run = self._staged, self._run
        if staged is not None and not isinstance(staged, BackedUpFile):
            place, in_geopackage = (staged.destination, self._table), self.driver == "GPKG"
            run.afterwards.append(partial(store_style, *place, style, in_geopackage, run.warn))

    def stored_names(self, names: list[str]) -> list[str]:
        """These fields' names in the file. A format may respell them, and put its own first."""
        stored = self._stored_names
        offset = len(stored) - len(names)
        return [
            name if name in stored or index + offset < 0 else stored[index + offset]
            for index, name in enumerate(names)
        ]

    def failure(self, cause: str) -> Exception:
        """The error for a write that failed."""
        if self._staged is None:
            return cannot_write(self.identifier, cause)
        # If the disk is full, the system's own words say so best.
        self._staged.check_room()
        path = self._staged.destination
        return cannot_write(path, cause.replace(str(self._staged.path), path))

    def _read_back(self, staged: StagedFile, path: Path, progress: Progress) -> StoredLayer:
        return read_layer_back(staged, path, self._table, progress)

    def _check_rows(
        self, staged: StagedFile, path: Path, expected: int, progress: Progress
    ) -> StoredLayer:
        stored = self._read_back(staged, path, progress)
        if stored.feature_count < expected:
            cause = tr(
                "only {found} of its {expected} features were stored. The disk may be full, or the "
                "format may not take them all."
            ).format(found=stored.feature_count, expected=expected)
            raise cannot_write(staged.destination, cause)
        return stored

    def _load_on_completion(self) -> None:
        project = self._asked.destinationProject
        if project is not None:
            title = self._asked.destinationName or self._output.title
            details = QgsProcessingContext.LayerDetails(
                title, project, self._output.name, QgsProcessingUtils.LayerHint.Vector
            )
            self._run.context.addLayerToLoadOnCompletion(self.identifier, details)

    def _stage_append(self, path: str, table: str) -> None:
        driver = QgsVectorFileWriter.driverForExtension(Path(path).suffix)
        if driver in _READ_BACK - _TRANSACTIONAL and Path(path).is_file():
            self._table = table
            self._staged = self._run.staging.add(BackedUpFile, path)

    def _stage_uri(self, text: str) -> None:
        """What the dialog's "Save to GeoPackage" gives."""
        uri = QgsDataSourceUri(text)
        self._stage_path(uri.database() or text, uri.table())
        if self.driver == "GPKG":
            self._geometry_column = uri.geometryColumn()

    def _stage_path(self, path: str, table: str) -> None:
        given = path
        if not QgsVectorFileWriter.driverForExtension(Path(path).suffix):
            # QGIS would add this itself, to a file that nobody then finds.
            path += ".gpkg"
        elif path.lower().endswith(".shp") and not Path(path).exists():
            # As GDAL spells it.
            path = path[: -len(".shp")] + ".shp"
        if path != given and not table and self._run.reads(Path(path)):
            raise cannot_write(path, tr("it is an input of this run. Choose another name."))
        self.driver = QgsVectorFileWriter.driverForExtension(Path(path).suffix)
        is_folder_of_tables = Path(path).suffix.lower() == ".gdb"
        self._table = table or (Path(path).stem if is_folder_of_tables else "")
        if self._table:
            self._staged = stage_table(self._run.staging, path, self._table)
        elif self.driver == "ESRI Shapefile" and self._is_plain_table():
            # The .dbf is then all that is written.
            self._staged = stage_file(self._run.staging, path[: -len(".shp")] + ".dbf")
            self._staged.path = self._staged.path.with_suffix(".shp")
        else:
            self._staged = stage_file(self._run.staging, path)

    def _is_database(self) -> bool:
        return bool(_PROVIDER_PREFIX.match(self.identifier.removeprefix("memory:")))

    def _is_plain_table(self) -> bool:
        definition = self._run.algorithm.parameterDefinition(self._output.name)
        return bool(definition.dataType() == QgsProcessing.SourceType.TypeVector)

    def _warn_unless_database_knows(self, crs: QgsCoordinateReferenceSystem) -> None:
        """QGIS gives a database a CRS by its number alone."""
        if crs.isValid() and not crs.postgisSrid():
            message = tr(
                "The CRS of {output} has no EPSG code, so the database may store it with no CRS "
                "(SRID 0). Choose a CRS that has a code, or save to a GeoPackage."
            )
            self._run.warn(message.format(output=self._output.label))

    def _definition(self) -> QgsProcessingOutputLayerDefinition:
        """Where QGIS is to write: a plain file, as it would load a table's CRS on this thread."""
        staged = self._staged
        if staged is None or isinstance(staged, BackedUpFile):
            return self._asked
        place, options = staged.path, dict(self._asked.createOptions)
        if isinstance(staged, StagedTables):
            place = staged.part
            options["layerName"] = self._table
        definition = QgsProcessingOutputLayerDefinition(str(place))
        definition.createOptions = options
        return definition
