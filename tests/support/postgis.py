"""A PostgreSQL server with PostGIS, on loopback and in a scratch folder."""

import os
import secrets
import shutil
import signal
import socket
import subprocess
import tempfile
import time
from contextlib import contextmanager
from dataclasses import dataclass, replace
from pathlib import Path

from qgis.core import QgsDataSourceUri, QgsVectorLayer, QgsVectorLayerExporter

_SECONDS_TO_START = 60
_SETTINGS = "listen_addresses=127.0.0.1", "unix_socket_directories=", "fsync=off"


def _program(name):
    """Debian keeps the server's programs off the PATH, in a folder for each version."""
    with_postgis = Path("/usr/lib/postgresql").glob("*/lib/postgis-*.so")
    newest = max((each.parents[1] for each in with_postgis), key=lambda each: int(each.name))
    return newest / "bin" / name


@dataclass(frozen=True)
class Database:
    port: int
    password: str
    user: str = "postgres"
    name: str = "postgres"

    def psql(self, *arguments):
        """The command line and the environment of a client that shares no code with QGIS."""
        place = "-h", "127.0.0.1", "-p", str(self.port), "-U", self.user, "-d", self.name
        command = [_program("psql"), "-XqAt", "-v", "ON_ERROR_STOP=1", *place, *arguments]
        return command, {"PGPASSWORD": self.password, "PGCLIENTENCODING": "UTF8"}

    def sql(self, statements):
        """The lines of the result, with a bar between columns."""
        command, environment = self.psql("-c", statements)
        finished = subprocess.run(command, env=environment, capture_output=True, encoding="utf-8")
        if finished.returncode:
            raise RuntimeError(finished.stderr)
        return finished.stdout.splitlines()

    @contextmanager
    def session(self, statements):
        """Another client, whose transaction stays open after these statements."""
        command, environment = self.psql()
        pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "text": True}
        with subprocess.Popen(command, env=environment, **pipes) as client:
            client.stdin.write(f"BEGIN; {statements}; SELECT 'ready';\n")
            client.stdin.flush()
            assert client.stdout.readline() == "ready\n"
            yield client

    def uri(self, table, geometry="geom", schema="public", key="", host="127.0.0.1"):
        uri = QgsDataSourceUri()
        uri.setConnection(host, str(self.port), self.name, self.user, self.password)
        uri.setDataSource(schema, table, geometry, "", key)
        return uri.uri(False)

    def place(self, table, **options):
        """The table as a parameter's value, spelled as the dialog's Save to Database Table does."""
        return "postgres://" + self.uri(table, **options)

    def layer(self, table, **options):
        layer = QgsVectorLayer(self.uri(table, **options), table, "postgres")
        assert layer.isValid()
        return layer

    def load(self, layer, table):
        """Copy a layer in with QGIS's own exporter."""
        uri = self.uri(table, "geom" if layer.isSpatial() else "")
        failure, message = QgsVectorLayerExporter.exportLayer(layer, uri, "postgres", layer.crs())
        assert not failure, message
        return "postgres://" + uri

    def columns(self, table):
        return self.sql(
            f"SELECT attname FROM pg_attribute WHERE attrelid = '\"{table}\"'::regclass"
            " AND attnum > 0 ORDER BY attnum"
        )

    def contents(self):
        """Every table, view, index and sequence of the user's, and the rows of each table."""
        listed = self.sql(
            "SELECT relkind, oid, oid::regclass FROM pg_class WHERE relnamespace ="
            " 'public'::regnamespace AND relname NOT LIKE 'spatial_ref_sys%'"
        )
        return {
            line: self.sql(f"SELECT t::text FROM {line.split('|', 2)[2]} t ORDER BY 1")
            if line.startswith("r")
            else []
            for line in listed
        }


@contextmanager
def running_server():
    """The superuser's view of a server that is stopped, and deleted, afterwards."""
    # PostgreSQL refuses to run as root.
    owner = {"user": "postgres", "group": "postgres"} if os.geteuid() == 0 else {}
    with tempfile.TemporaryDirectory(prefix="isopleth-postgis-") as folder, socket.socket() as free:
        free.bind(("127.0.0.1", 0))
        database = Database(free.getsockname()[1], secrets.token_hex(8))
        Path(folder, "password").write_text(database.password)
        if owner:
            shutil.chown(folder, **owner)
        options = {"cwd": folder, "env": {}, "stdout": subprocess.DEVNULL, **owner}
        creation = "-U", "postgres", "-A", "scram-sha-256", "--pwfile=password", "-E", "UTF8", "-N"
        subprocess.run([_program("initdb"), *creation, "-D", "data"], check=True, **options)
        free.close()
        settings = [f"--{each}" for each in (*_SETTINGS, f"port={database.port}")]
        # setpriv has the server stop even if this process is killed.
        command = ["/usr/bin/setpriv", "--pdeathsig", "QUIT", _program("postgres"), "-D", "data"]
        with subprocess.Popen(
            [*command, *settings], stderr=subprocess.DEVNULL, **options
        ) as server:
            try:
                _wait_for(database)
                yield database
            finally:
                server.send_signal(signal.SIGINT)


def _wait_for(database):
    deadline = time.monotonic() + _SECONDS_TO_START
    while True:
        try:
            database.sql("SELECT 1")
            return
        except RuntimeError:
            if time.monotonic() > deadline:
                raise
            time.sleep(0.1)


def new_database(server, password):
    """A database with PostGIS, as seen by its owner, who is no superuser."""
    name = f"analyst_{secrets.token_hex(4)}"
    server.sql(f"CREATE ROLE {name} LOGIN PASSWORD $text${password}$text$")
    server.sql(f"CREATE DATABASE {name} OWNER {name}")
    replace(server, name=name).sql("CREATE EXTENSION postgis")
    return replace(server, user=name, name=name, password=password)
