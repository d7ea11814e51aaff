"""Where a vector output goes: memory, a file, a table in a file, or a database."""

from __future__ import annotations

import re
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
from ..arguments import Argument
from ..gdal_calls import quiet_gdal, stored_layers
from ..run import Run
from ..spatial.lasting_crs import keep
from ..staging import StagedFile, cannot_write, is_geodatabase
from ..text import tr
from .destinations import StagedTables, is_virtual, stage_file, stage_table
from .read_back import check_features

# Two letters or more, since one is a Windows drive.
_PROVIDER_PREFIX = re.compile(r"\w{2,}:")
_TABLE_MARK = "|layername="


class SinkDestination:
    """Staged if it is in a file. `identifier` is what QGIS loads the written layer by."""

    def __init__(self, run: Run, output: Argument) -> None:
        self._run = run
        self._output = output
        self._asked = output.destination()
        self._staged: StagedFile | None = None
        self._table = QgsDataSourceUri()
        self.identifier: str = self._asked.sink.staticValue() or ""
        self.driver = ""
        """GDAL's name for the format, if the destination is a file."""
        text = self.identifier
        if text in ("", QgsProcessing.TEMPORARY_OUTPUT) or self._asked.useRemapping():
            return
        if text.startswith("ogr:"):
            self._stage_uri(text.removeprefix("ogr:"))
        elif not _PROVIDER_PREFIX.match(text):
            path, _, table = text.partition(_TABLE_MARK)
            self._stage_path(path, table)

    def open(
        self, fields: QgsFields, kind: Any, crs: QgsCoordinateReferenceSystem
    ) -> QgsFeatureSink:
        """The sink to write to, which closes when it is let go."""
        run, flags = self._run, QgsFeatureSink.SinkFlag.RegeneratePrimaryKey
        keep(crs)
        given = {self._output.name: self._staged_definition() or self._asked}
        try:
            with quiet_gdal():
                sink, identifier = run.algorithm.parameterAsSink(
                    given, self._output.name, run.context, fields, kind, crs, flags
                )
        except QgsProcessingException as error:
            raise self.failure(str(error)) from error
        if sink is None:
            raise self.failure(self._output.label)
        if self._staged is None:
            if _PROVIDER_PREFIX.match(self.identifier.removeprefix("memory:")):
                # A database table cannot be taken back, so once it is begun the run is finished.
                run.can_cancel = False
            self.identifier = identifier
        return sink

    def check(self, feature_count: int, progress: Progress) -> None:
        """Read a staged file back, and have it loaded once it is in place."""
        if self._staged is None:
            return
        check_features(self._staged, self.driver, self._table.table(), feature_count, progress)
        project = self._asked.destinationProject
        if project is not None:
            title = self._asked.destinationName or self._output.title
            details = QgsProcessingContext.LayerDetails(
                title, project, self._output.name, QgsProcessingUtils.LayerHint.Vector
            )
            self._run.context.addLayerToLoadOnCompletion(self.identifier, details)

    def failure(self, cause: str) -> Exception:
        """The error for a write that failed."""
        if self._staged is None:
            return cannot_write(self.identifier, cause)
        # If the disk is full, the system's own words say so best.
        self._staged.check_room()
        path = self._staged.destination
        return cannot_write(path, cause.replace(str(self._staged.path), path))

    def _stage_uri(self, text: str) -> None:
        """What the dialog's "Save to GeoPackage" gives."""
        uri = QgsDataSourceUri(text)
        if uri.database():
            self._table = uri
            self._stage_path(uri.database(), uri.table())
        else:
            self._stage_path(text, "")

    def _stage_path(self, path: str, table: str) -> None:
        if not QgsVectorFileWriter.driverForExtension(Path(path).suffix):
            # QGIS would add this itself, to a file that nobody then finds.
            path += ".gpkg"
        self.driver = QgsVectorFileWriter.driverForExtension(Path(path).suffix)
        if not table and is_geodatabase(Path(path)):
            table = Path(path).stem
        if table and is_virtual(path):
            return
        if table:
            self._staged = stage_table(self._run.staging, path, table)
            self._table.setDataSource("", table, self._table.geometryColumn())
            self.identifier = path + _TABLE_MARK + table
            return
        vectors, rasters = stored_layers(path)
        if rasters or vectors > 1:
            raise cannot_write(path, tr("that would destroy the other layers in the file."))
        self._staged = stage_file(self._run.staging, path)
        self.identifier = path

    def _staged_definition(self) -> QgsProcessingOutputLayerDefinition | None:
        if self._staged is None:
            return None
        place = str(self._staged.path)
        if isinstance(self._staged, StagedTables):
            self._staged.begin()
            self._table.setDatabase(place)
            place = "ogr:" + self._table.uri()
        definition = QgsProcessingOutputLayerDefinition(place)
        definition.createOptions = self._asked.createOptions
        return definition
