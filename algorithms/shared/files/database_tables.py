"""Staging for tables in databases, so that a failure or Cancel leaves them as they were.

A table may be both input and output. Replacing it drops its indexes, constraints, defaults,
triggers and privileges, as QGIS's own algorithms do. Copied columns have QGIS's types:
`timestamptz` loses its zone, `uuid` and enums become text, and one that QGIS cannot read, such as
`interval`, is absent. If QGIS or the connection dies, the table is intact, but a scratch table may
be left.
"""

from __future__ import annotations

import secrets
from contextlib import suppress
from functools import partial
from typing import Any

from qgis.core import (
    Qgis,
    QgsCoordinateReferenceSystem,
    QgsDataProvider,
    QgsDataSourceUri,
    QgsExpressionContext,
    QgsFeatureSink,
    QgsFeatureStore,
    QgsFields,
    QgsProcessingOutputLayerDefinition,
    QgsRemappingProxyFeatureSink,
    QgsVectorDataProvider,
    QgsVectorLayer,
    QgsVectorLayerExporter,
    QgsWkbTypes,
)

from ....core import IsoplethError
from ..framework.run import Run
from ..framework.staging import StagedOutput, cannot_write
from ..support.text import quoted, some_of, tr
from . import postgresql
from .destinations import check_table_name
from .postgresql import Server, Transaction, identifier, literal

_ROWS_AT_A_TIME = 1000


def stage_database_table(
    run: Run, asked: QgsProcessingOutputLayerDefinition, provider: str, address: str
) -> StagedTable:
    """Stage the table at a provider's address, to be replaced or appended to as asked."""
    is_postgresql = provider == postgresql.PROVIDER
    kind: type[StagedTable] = _ReplacedPostgresqlTable if is_postgresql else _ReplacedTable
    if asked.useRemapping():
        kind = _AppendedPostgresqlTable if is_postgresql else _AppendedTable
    staged = kind(run, asked, provider, address)
    run.staging.include(staged)
    return staged


class StagedTable(StagedOutput):
    """Rows on their way to a table. `layer` shows the table once the run has succeeded."""

    def __init__(
        self, run: Run, asked: QgsProcessingOutputLayerDefinition, provider: str, address: str
    ) -> None:
        self._context, self._check_for_cancel = run.context, run.progress()
        self._asked, self.provider, self._address = asked, provider, address
        self.uri = QgsDataSourceUri("" if provider == "ogr" else address)
        # The address may hold a password, so messages and the layer go by the table's name.
        self.destination = ".".join(filter(None, [self.uri.schema(), self.uri.table()])) or address
        self.place = provider, address
        self.layer = QgsVectorLayer("", self.uri.table() or self.destination, provider)
        self._is_written = False

    def open(
        self, fields: QgsFields, kind: Any, crs: QgsCoordinateReferenceSystem
    ) -> QgsFeatureSink:
        """The sink to write to."""
        raise NotImplementedError

    def check(self, feature_count: int) -> None:
        """To be called once the sink has taken this many features, and is closed."""
        self._is_written = True

    def is_written(self) -> bool:
        return self._is_written

    def failure(self, cause: object) -> IsoplethError:
        """The error for a write that failed."""
        return cannot_write(self.destination, cause)

    def _open_layer(self, address: str) -> None:
        options = QgsDataProvider.ProviderOptions()
        options.transformContext = self._context.transformContext()
        self.layer.setDataSource(address, self.layer.name(), self.provider, options)

    def _exporter(
        self, address: str, fields: QgsFields, kind: Any, crs: QgsCoordinateReferenceSystem
    ) -> QgsVectorLayerExporter:
        """What Processing's own sink writes through. That sink would log the password."""
        options = dict(self._asked.createOptions)
        exporter = QgsVectorLayerExporter(address, self.provider, fields, kind, crs, True, options)
        if exporter.errorCode() != Qgis.VectorExportResult.Success:
            raise self.failure(exporter.errorMessage())
        return exporter


class _ReplacedTable(StagedTable):
    """For a server that is not PostgreSQL: held in memory until all else has succeeded."""

    def open(
        self, fields: QgsFields, kind: Any, crs: QgsCoordinateReferenceSystem
    ) -> QgsFeatureSink:
        self._rows, self._kind = QgsFeatureStore(fields, crs), kind
        return self._rows

    def can_undo(self) -> bool:
        return False

    def publish(self) -> None:
        exporter = self._exporter(self._address, self._rows.fields(), self._kind, self._rows.crs())
        if not (exporter.addFeatures(self._rows.features()) and exporter.flushBuffer()):
            raise self.failure(exporter.errorMessage())
        del exporter
        self._open_layer(self._address)


class _AppendedTable(StagedTable):
    """Rows that are held in memory and then added by one call, which is one transaction."""

    def __init__(
        self, run: Run, asked: QgsProcessingOutputLayerDefinition, provider: str, address: str
    ) -> None:
        super().__init__(run, asked, provider, address)
        self._open_layer(address)
        if not self.layer.isValid():
            raise self.failure(tr("QGIS cannot open the layer to append to."))
        abilities = self.layer.dataProvider().capabilities()
        if not abilities & QgsVectorDataProvider.Capability.AddFeatures:
            raise self.failure(tr("it is read-only."))

    def open(
        self, fields: QgsFields, kind: Any, crs: QgsCoordinateReferenceSystem
    ) -> QgsFeatureSink:
        layer, mapping = self.layer, self._asked.remappingDefinition()
        mapping.setSourceCrs(crs)
        mapping.setDestinationCrs(layer.crs())
        mapping.setDestinationWkbType(layer.wkbType())
        mapping.setDestinationFields(layer.fields())
        self._rows = QgsFeatureStore(layer.fields(), layer.crs())
        sink = QgsRemappingProxyFeatureSink(mapping, self._rows)
        expressions = QgsExpressionContext(self._context.expressionContext())
        expressions.setFields(fields)
        sink.setExpressionContext(expressions)
        sink.setTransformContext(self._context.transformContext())
        return sink

    def can_undo(self) -> bool:
        return False

    def publish(self) -> None:
        self._add(self._rows.features())

    def _add(self, features: list[Any]) -> None:
        provider = self.layer.dataProvider()
        if not provider.addFeatures(features, QgsFeatureSink.Flag.FastInsert)[0]:
            raise self.failure(" ".join(provider.errors()[:1]))


class _OnPostgresql(StagedTable):
    """Published in a transaction, which is committed once every other output is in place."""

    def __init__(
        self, run: Run, asked: QgsProcessingOutputLayerDefinition, provider: str, address: str
    ) -> None:
        super().__init__(run, asked, provider, address)
        self._server = Server(self.uri, partial(cannot_write, self.destination))
        self._schema = self.uri.schema() or self._server.default_schema
        self._table = identifier(self._schema, self.uri.table())
        self.place = *self._server.identity, self._table
        self._transaction: Transaction | None = None
        self._notices = run.notices

    def can_undo(self) -> bool:
        return True

    def commit(self) -> None:
        if self._transaction is not None:
            self._transaction.commit()

    def discard(self) -> None:
        if self._transaction is not None:
            self._transaction.close()
            self._transaction = None

    def _on_waiting(self) -> None:
        message = tr("Waiting for another session to release its lock on {table}.")
        self._notices.inform("waiting-for-lock", message.format(table=self.destination))
        self._check_for_cancel()


class _AppendedPostgresqlTable(_OnPostgresql, _AppendedTable):
    def publish(self) -> None:
        transaction = self._transaction = Transaction(self._server)
        transaction.lock(self._table, "ROW EXCLUSIVE", self._on_waiting)
        transaction.include(self.layer)
        features = self._rows.features()
        for start in range(0, len(features), _ROWS_AT_A_TIME):
            self._check_for_cancel()
            transaction.execute("SELECT 1")
            self._add(features[start : start + _ROWS_AT_A_TIME])
        # A deferred constraint must fail now, while the other outputs can still be taken back.
        transaction.execute("SET CONSTRAINTS ALL IMMEDIATE")


class _ReplacedPostgresqlTable(_OnPostgresql):
    """Written to a scratch table in the same schema, which then takes the table's name."""

    def __init__(
        self, run: Run, asked: QgsProcessingOutputLayerDefinition, provider: str, address: str
    ) -> None:
        super().__init__(run, asked, provider, address)
        self._scratch_name = f"isopleth_scratch_{secrets.token_hex(4)}"
        self._scratch = identifier(self._schema, self._scratch_name)
        self._has_scratch = False
        if not self.uri.geometryColumn():
            self.uri.setGeometryColumn("geom")
        self._check_name()
        self._check_schema()
        self._check_replaceable()

    def open(
        self, fields: QgsFields, kind: Any, crs: QgsCoordinateReferenceSystem
    ) -> QgsFeatureSink:
        if kind == QgsWkbTypes.Type.NoGeometry:
            self.uri.setGeometryColumn("")
        self._has_scratch = True
        return self._exporter(self._address_of(self._scratch_name), fields, kind, crs)

    def check(self, feature_count: int) -> None:
        ((found,),) = self._server.query(f"SELECT count(*) FROM {self._scratch}")  # nosec B608
        if found != feature_count:
            cause = tr("the database stored only {found} of its {expected} features.")
            raise self.failure(cause.format(found=found, expected=feature_count))
        super().check(feature_count)

    def failure(self, cause: object) -> IsoplethError:
        return super().failure(str(cause).replace(self._scratch_name, self.uri.table()))

    def publish(self) -> None:
        exists, name = self._check_replaceable(), self.uri.table()
        helpers = self._server.query(
            "SELECT relname::text FROM pg_class WHERE relkind IN ('i', 'S') AND strpos(relname, "  # nosec B608
            f"{literal(self._scratch_name)}) > 0"
        )
        transaction = self._transaction = Transaction(self._server)
        if exists:
            transaction.lock(self._table, "ACCESS EXCLUSIVE", self._on_waiting)
            transaction.execute(f"DROP TABLE {self._table}")
        transaction.execute(f"ALTER TABLE {self._scratch} RENAME TO {identifier(name)}")
        for (helper,) in helpers:
            # An index or a sequence works under any name, so it keeps its own if this is taken.
            usual = identifier(helper.replace(self._scratch_name, name))
            transaction.attempt(f"ALTER TABLE {identifier(self._schema, helper)} RENAME TO {usual}")

    def commit(self) -> None:
        super().commit()
        self._has_scratch = False
        self._open_layer(self._address_of(self.uri.table()))

    def discard(self) -> None:
        super().discard()
        if self._has_scratch:
            # If the server is gone, the error that ended the run says so.
            with suppress(IsoplethError):
                self._server.query(f"DROP TABLE IF EXISTS {self._scratch}")

    def _address_of(self, table: str) -> str:
        uri = QgsDataSourceUri(self.uri)
        uri.setDataSource(self._schema, table, uri.geometryColumn(), "", uri.keyColumn())
        return str(uri.uri(False))

    def _check_name(self) -> None:
        name = self.uri.table()
        check_table_name(self.destination, name)
        if not 0 < len(name.encode()) <= postgresql.LONGEST_NAME:
            cause = tr("PostgreSQL needs a table name of 1 to {limit} bytes.")
            raise self.failure(cause.format(limit=postgresql.LONGEST_NAME))

    def _check_schema(self) -> None:
        if not self._server.query(
            f"SELECT 1 FROM pg_namespace WHERE nspname = {literal(self._schema)}"  # nosec B608
            " AND has_schema_privilege(oid, 'CREATE')"
        ):
            cause = tr("the schema {schema} does not exist, or you may not create tables in it.")
            raise self.failure(cause.format(schema=quoted(self._schema)))

    def _check_replaceable(self) -> bool:
        """Raise if what has the name cannot be dropped alone. Returns whether anything has it."""
        table = f"to_regclass({literal(self._table)})"
        found = self._server.query(
            "SELECT (relkind = 'r' AND NOT relispartition)::int,"  # nosec B608
            f" pg_has_role(relowner, 'USAGE')::int FROM pg_class WHERE oid = {table}"
        )
        if not found:
            return False
        ((is_plain, is_owned),) = found
        if not is_plain:
            raise self.failure(
                tr(
                    "it is not an ordinary table, but for example a view or a partition. Choose "
                    "another name."
                )
            )
        if not is_owned:
            raise self.failure(tr("only the table's owner may replace it. Choose another name."))
        dependants = self._server.query(
            "SELECT ev_class::regclass::text FROM pg_depend JOIN pg_rewrite ON objid = oid"  # nosec B608
            f" WHERE refobjid = {table} AND ev_class <> refobjid"
            " UNION SELECT conrelid::regclass::text FROM pg_constraint"
            f" WHERE confrelid = {table} AND conrelid <> confrelid ORDER BY 1"
        )
        if dependants:
            cause = tr("other tables or views depend on it: {names}. Choose another name.")
            raise self.failure(cause.format(names=some_of([name for (name,) in dependants])))
        return True
