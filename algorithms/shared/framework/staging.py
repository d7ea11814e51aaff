"""Outputs appear all at once when a run succeeds, and not at all when it does not.

Nothing here needs QGIS, so that it can be tested on Windows's own Python.
"""

from __future__ import annotations

import filecmp
import os
import secrets
import shutil
from collections.abc import Hashable
from pathlib import Path
from typing import TypeVar

from ....core import IsoplethError
from ....core.support import Wording
from .sidecars import own_files, shared_sidecar, suffix_of, written_suffixes

# Of several files, the one to open: a table with no geometry is a Shapefile's .dbf alone.
_MAIN_SUFFIXES = {".shp": 0, ".tab": 1, ".dbf": 2}
_WINDOWS_FILE_IN_USE = 32


def cannot_write(path: Path | str, cause: object) -> IsoplethError:
    """The error for an output that cannot be written."""
    return IsoplethError(Wording("Cannot write the output {path}: {cause}", path=path, cause=cause))


def is_geodatabase(path: Path) -> bool:
    """Whether this is the one kind of folder that an output may replace."""
    if path.suffix.lower() != ".gdb" or not path.is_dir():
        return False
    return any(path.glob("*.gdbtable")) or not any(path.iterdir())


class StagedOutput:
    """An output that changes nothing at its destination until it is published."""

    destination: str
    """As messages name it."""
    place: Hashable
    """Equal for two outputs if one would replace the other."""

    def is_written(self) -> bool:
        """A destination can be reserved and then not needed."""
        raise NotImplementedError

    def check_room(self) -> None:
        """Raise if what was written may have been cut short."""

    def can_undo(self) -> bool:
        """Whether what `publish` does can be taken back."""
        return True

    def publish(self) -> None:
        """Put the output in its place."""
        raise NotImplementedError

    def commit(self) -> None:
        """Make it final, now that every output is published."""

    def undo(self) -> None:
        """Take back what `publish` did, or raise an IsoplethError that says what is left."""

    def discard(self) -> None:
        """Remove whatever served for staging, and take back what is not committed."""

    def failure(self, error: OSError) -> IsoplethError:
        """The error to raise for what the system reported."""
        return cannot_write(self.destination, error)


class StagedFile(StagedOutput):
    """An output that is written to `path`, in a scratch folder, and then takes its place."""

    def __init__(self, destination: str) -> None:
        """Fails at once if the destination could not be replaced."""
        self.destination = destination
        self.place = self.target = Path(os.path.realpath(destination))
        self._moves: list[tuple[Path, Path]] = []
        try:
            self.check_destination()
            # Not mkdtemp: on Windows it retries for ever in an unwritable folder, and the files
            # from its folder stay closed to other users.
            self.folder = self.scratch_parent() / f".isopleth-{secrets.token_hex(4)}"
            self.folder.mkdir()
        except OSError as error:
            raise self.failure(error) from error
        self.path = self.folder / self.target.name

    def scratch_parent(self) -> Path:
        """Beside the destination, so that moving into place is a mere rename."""
        return self.target.parent

    def is_written(self) -> bool:
        return any(self.folder.iterdir())

    def check_destination(self) -> None:
        """Raise if a file in the way is another dataset's, read-only, or open in some program."""
        if is_geodatabase(self.target):
            in_the_way = list(self.target.iterdir())
        elif self.target.is_dir():
            raise cannot_write(self.destination, Wording("it is a folder."))
        else:
            # When a dataset is written again, a sidecar that it shares may well stay as it is.
            own = {suffix_of(self.target)} if self.target.exists() else set()
            self.check_sidecars(self.target, own or written_suffixes(self.target))
            in_the_way = own_files(self.target)
        for file in filter(Path.is_file, in_the_way):
            # Windows lets an open file be written but not renamed, even to its own name.
            file.rename(file)
            self.check_writable(file)

    def check_writable(self, file: Path) -> None:
        """Raise if the file is read-only. Opening it would drop SQLite's locks on it."""
        if not os.access(file, os.W_OK):
            raise cannot_write(self.destination, Wording("it is read-only."))

    def written_files(self) -> list[Path]:
        """Every file that the output has written so far."""
        return [file for file in sorted(self.folder.rglob("*")) if file.is_file()]

    def follow_writer(self) -> None:
        """Take the name that was really written: QGIS and GDAL may add or change an extension."""
        written = sorted(self.folder.iterdir())
        if self.path in written or not written:
            return
        main = min(written, key=lambda file: _MAIN_SUFFIXES.get(file.suffix, len(_MAIN_SUFFIXES)))
        if main.name.lower() == self.path.name.lower():
            main.rename(self.path)
            return
        self.destination = self.destination[: -len(Path(self.destination).name)] + main.name
        self.target = self.target.with_name(main.name)
        self.path = main

    def check_room(self) -> None:
        """Raise if a written file cannot grow by one byte, since it was then cut short."""
        probe = self.folder / ".room"
        try:
            for file in [*self.written_files(), probe]:
                with file.open("ab", buffering=0) as stream:
                    size = stream.tell()
                    stream.write(b"\0")
                    stream.truncate(size)
            probe.unlink()
        except OSError as error:
            raise self.failure(error) from error

    def publish(self) -> None:
        """Move the old files aside, and the new ones into their place."""
        written = list(self.folder.iterdir())
        # Now that they are known, and since the folder may have changed during the run.
        sidecars = [file for file in written if file.stem == self.target.stem]
        sidecars = [file for file in sidecars if self._would_change(file)]
        self.check_sidecars(self.target, set(map(suffix_of, sidecars)))
        in_the_way = [self.target.with_name(file.name) for file in written]
        if not self.target.exists():
            self._check_strangers(in_the_way)
        aside = self.folder / ".old"
        aside.mkdir()
        for old in [*own_files(self.target), *in_the_way]:
            if old.is_file() or is_geodatabase(old):
                self._move(old, aside / old.name)
        for new in written:
            self._move(new, self.target.with_name(new.name))

    def undo(self) -> None:
        try:
            self.restore()
        except OSError as error:
            cause = Wording("the earlier file is now in {folder}.", folder=self.folder)
            raise cannot_write(self.destination, cause) from error

    def discard(self) -> None:
        shutil.rmtree(self.folder, ignore_errors=True)

    def restore(self) -> None:
        """Put the old files back."""
        while self._moves:
            origin, place = self._moves[-1]
            place.replace(origin)
            self._moves.pop()

    def failure(self, error: OSError) -> IsoplethError:
        if getattr(error, "winerror", None) != _WINDOWS_FILE_IN_USE:
            return cannot_write(self.destination, error.strerror or error)
        cause = Wording(
            "it is open in QGIS or in another program. Remove its layer from the project, or "
            "choose another name."
        )
        return cannot_write(self.destination, cause)

    def check_sidecars(self, dataset: Path, suffixes: set[str]) -> None:
        """Raise if another dataset relies on a file with one of these extensions."""
        shared = shared_sidecar(dataset, suffixes)
        if shared is not None:
            raise _trespass(self.destination, *shared)

    def _would_change(self, new: Path) -> bool:
        old = self.target.with_name(new.name)
        return not old.is_file() or not filecmp.cmp(old, new, shallow=False)

    def _check_strangers(self, in_the_way: list[Path]) -> None:
        """A format may write a file under a name that is no sidecar's."""
        for file in filter(Path.exists, in_the_way):
            if not file.suffix:
                raise _trespass(self.destination, file, file)

    def _move(self, origin: Path, place: Path) -> None:
        origin.replace(place)
        self._moves.append((origin, place))


def _trespass(destination: str, sidecar: Path, owner: Path) -> IsoplethError:
    cause = Wording(
        "its format also writes {sidecar}, and that would change {owner}. Choose another name.",
        sidecar=sidecar.name,
        owner=owner.name,
    )
    return cannot_write(destination, cause)


Kind = TypeVar("Kind", bound=StagedFile)


class Staging:
    """A run's staged outputs. Leaving the `with` block publishes them all, or none."""

    def __init__(self) -> None:
        self._outputs: list[StagedOutput] = []

    @property
    def _files(self) -> list[StagedFile]:
        return [each for each in self._outputs if isinstance(each, StagedFile)]

    def find(self, destination: str) -> StagedFile | None:
        """The file that is already staged for this destination, if there is one."""
        target = Path(os.path.realpath(destination))
        return next((file for file in self._files if file.target == target), None)

    def add(self, kind: type[Kind], destination: str) -> Kind:
        """Stage a destination that no other output has."""
        if self.find(destination) is not None:
            raise cannot_write(destination, Wording("another output has the same path."))
        target = Path(os.path.realpath(destination))
        for other in (file.target for file in self._files):
            shared = written_suffixes(target) & written_suffixes(other)
            if shared and target.with_suffix("") == other.with_suffix(""):
                raise _trespass(destination, target.with_suffix(min(shared)), other)
        file = kind(destination)
        self._outputs.append(file)
        return file

    def include(self, output: StagedOutput) -> None:
        """Stage a table that no other output has."""
        if any(other.place == output.place for other in self._outputs):
            cause = Wording("another output goes to the same table.")
            raise cannot_write(output.destination, cause)
        self._outputs.append(output)

    def __enter__(self) -> Staging:
        return self

    def __exit__(self, failure: type[BaseException] | None, *_: object) -> None:
        published = False
        try:
            if failure is None:
                self._publish()
                published = True
        finally:
            self._clear_away(published)

    def _publish(self) -> None:
        written = [output for output in self._outputs if output.is_written()]
        for output in written:
            output.check_room()
        # What cannot be taken back goes last.
        for output in sorted(written, key=lambda output: not output.can_undo()):
            try:
                output.publish()
            except OSError as error:
                raise output.failure(error) from error
        for output in written:
            output.commit()

    def _clear_away(self, published: bool) -> None:
        outputs, self._outputs, stranded = self._outputs, [], []
        for output in outputs:
            try:
                if not published:
                    output.undo()
            except IsoplethError as error:
                # Its scratch folder now holds the only copy of the old files.
                stranded.append(error.args[0])
            else:
                output.discard()
        if stranded:
            raise IsoplethError(stranded[0])
