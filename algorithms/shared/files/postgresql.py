"""Queries and transactions on a PostgreSQL server, through QGIS's own connections."""

from __future__ import annotations

import re
import time
from collections.abc import Callable
from typing import Any

from qgis.core import (
    QgsDataSourceUri,
    QgsException,
    QgsProviderConnectionException,
    QgsProviderRegistry,
    QgsTransaction,
    QgsVectorLayer,
)

from ..support.text import quoted, tr

PROVIDER = "postgres"
LONGEST_NAME = 63
"""In bytes. PostgreSQL cuts a longer name short without an error."""
SYSTEM_COLUMNS = "tableoid", "xmin", "cmin", "xmax", "cmax", "ctid"

# Each try for a lock is short, so that Cancel is heard and readers do not queue behind it.
_LOCK_TRY, _SECONDS_FOR_A_LOCK = "400ms", 30
# QGIS 3.22 raises the second if it cannot connect.
_FAILURES = QgsProviderConnectionException, QgsException


def identifier(*names: str) -> str:
    """A name for SQL, qualified by any before it."""
    return ".".join('"' + name.replace('"', '""') + '"' for name in names)


def literal(text: str) -> str:
    """Text for SQL, whatever the server's setting for backslashes."""
    return "E'" + text.replace("\\", "\\\\").replace("'", "''") + "'"


class Server:
    """A database, connected to when it is made. `explain` makes the error for a cause."""

    def __init__(self, uri: QgsDataSourceUri, explain: Callable[[str], Exception]) -> None:
        self.address: str = uri.connectionInfo(False)
        self.explain = explain
        provider = QgsProviderRegistry.instance().providerMetadata(PROVIDER)
        try:
            self._connection = provider.createConnection(self.address, {})
            ((started, database, schema),) = self._connection.executeSql(
                "SELECT extract(epoch FROM pg_postmaster_start_time())::text,"
                " current_database()::text, coalesce(current_schema(), 'public')::text"
            )
        except _FAILURES as error:
            cause = tr(
                "QGIS cannot connect to the database {database}. Check that the server is running, "
                "and check the host, port, user name and password."
            )
            raise explain(cause.format(database=quoted(uri.database() or uri.service()))) from error
        self.identity = started, database
        """The same for every way to spell the connection."""
        self.default_schema: str = schema

    def query(self, sql: str) -> list[list[Any]]:
        """The rows of one statement, which is committed at once."""
        try:
            return list(self._connection.executeSql(sql))
        except _FAILURES as error:
            raise self.explain(str(error)) from error


class Transaction:
    """Changes that nobody sees until `commit`. It has a connection of its own."""

    def __init__(self, server: Server) -> None:
        self._explain = server.explain
        self._transaction = QgsTransaction.create(server.address, PROVIDER)
        has_begun, cause = self._transaction.begin(0)
        if not has_begun:
            raise self._explain(cause)

    def include(self, layer: QgsVectorLayer) -> None:
        """Have the layer's provider write within this transaction."""
        if not self._transaction.addLayer(layer):
            raise self._explain(tr("QGIS cannot write to the table in a transaction."))

    def execute(self, sql: str) -> None:
        """Carry out statements, or raise with the server's cause."""
        cause = self.attempt(sql)
        if cause:
            raise self._explain(cause)

    def attempt(self, sql: str) -> str:
        """Carry out statements, or none of them. Returns the server's cause if they failed."""
        # QGIS repeats a statement on a new connection if it loses the old one. The savepoint is an
        # error there, so that nothing is done outside the transaction.
        has_succeeded, cause = self._transaction.executeSql(f"SAVEPOINT attempt; {sql}")
        if has_succeeded:
            return ""
        if not self._transaction.executeSql("ROLLBACK TO SAVEPOINT attempt")[0]:
            raise self._explain(tr("the connection to the database was lost."))
        # The server's hint would be to drop whatever stands in the way.
        return re.sub(r"^Status \d+ \((ERROR: +)?|\s*(HINT:.*)?\)$", "", cause, flags=re.DOTALL)

    def lock(self, table: str, mode: str, on_waiting: Callable[[], None]) -> None:
        """Wait until no other session stands in the way of changing the table."""
        self.execute(f"SET LOCAL lock_timeout = '{_LOCK_TRY}'")
        deadline = time.monotonic() + _SECONDS_FOR_A_LOCK
        while self.attempt(f"LOCK TABLE {table} IN {mode} MODE"):
            on_waiting()
            if time.monotonic() > deadline:
                cause = tr(
                    "another session has held a lock on the table for {seconds} seconds. Save or "
                    "discard any edits to it, and run again."
                )
                raise self._explain(cause.format(seconds=_SECONDS_FOR_A_LOCK))
            time.sleep(0.05)
        self.execute(f"SET LOCAL lock_timeout = '{_SECONDS_FOR_A_LOCK}s'")

    def commit(self) -> None:
        """Make the changes last."""
        self.execute("COMMIT")

    def close(self) -> None:
        """Take back whatever is not committed, and give up the connection."""
        self._transaction.rollback()
