"""Output files appear all at once when a run succeeds, and not at all when it does not."""

from __future__ import annotations

import os
import shutil
import tempfile
from pathlib import Path

from qgis.core import QgsProcessingException

from ..text import tr

# Left beside a replaced file, these would describe the old data.
_STALE_ENDINGS = (".aux.xml", ".ovr", ".msk", "-wal", "-shm")
_STALE_SHAPEFILE_SUFFIXES = (".qix", ".sbn", ".sbx", ".prj", ".cpg")


def cannot_write(path: Path | str, cause: object) -> QgsProcessingException:
    """The error for an output that cannot be written."""
    message = tr("Cannot write the output {path}: {cause}")
    return QgsProcessingException(message.format(path=path, cause=cause))


class Staging:
    """Scratch folders beside the destinations, whose files move into place on success."""

    def __init__(self) -> None:
        self._folders: dict[Path, Path] = {}

    def reserve(self, destination: str) -> Path:
        """The path to write in place of `destination`. Fails at once if that is unwritable."""
        path = Path(os.path.realpath(destination))
        if path in self._folders:
            raise cannot_write(destination, tr("another output has the same path."))
        try:
            if path.is_dir():
                raise cannot_write(destination, tr("it is a folder."))
            if path.exists():
                # Finds a read-only file, or one that another program has locked.
                path.open("r+b").close()
            self._folders[path] = Path(tempfile.mkdtemp(prefix=".isopleth-", dir=path.parent))
        except OSError as error:
            raise cannot_write(destination, error.strerror) from error
        return self._folders[path] / path.name

    def __enter__(self) -> Staging:
        return self

    def __exit__(self, failure: type[BaseException] | None, *_: object) -> None:
        try:
            if failure is None:
                for destination, folder in self._folders.items():
                    _publish(folder, destination)
        finally:
            for folder in self._folders.values():
                shutil.rmtree(folder, ignore_errors=True)


def _publish(folder: Path, destination: Path) -> None:
    try:
        # The main file goes first: it is the one that another program may have locked.
        written = sorted(folder.iterdir(), key=lambda file: file.name != destination.name)
        for file in written:
            file.replace(destination.with_name(file.name))
        stale = {destination.name + ending for ending in _STALE_ENDINGS}
        if destination.suffix.lower() == ".shp":
            stale |= {destination.stem + suffix for suffix in _STALE_SHAPEFILE_SUFFIXES}
        for name in stale - {file.name for file in written}:
            destination.with_name(name).unlink(missing_ok=True)
    except OSError as error:
        raise cannot_write(destination, error.strerror) from error
