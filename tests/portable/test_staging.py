"""Staged files take their places together or not at all, on Windows too."""

import os
import stat
import sys
from pathlib import Path

import pytest

from isopleth.algorithms.shared.framework.staging import StagedFile, Staging
from isopleth.core import IsoplethError

ON_WINDOWS = pytest.mark.skipif(sys.platform != "win32", reason="only Windows locks open files")


def contents(folder):
    return {str(f.relative_to(folder)): f.is_file() and f.read_text() for f in folder.rglob("*")}


def old_files(folder, *names):
    for name in names:
        (folder / name).write_text("old")
    return contents(folder)


def test_new_files_replace_the_old_and_their_stale_companions(tmp_path):
    old_files(tmp_path, "a.shp", "a.dbf", "a.qix", "a.qml", "b.tif.aux.xml")
    with Staging() as staging:
        shapes, raster = (staging.add(StagedFile, str(tmp_path / n)) for n in ("a.shp", "b.tif"))
        for path in shapes.path, shapes.path.with_suffix(".dbf"), raster.path:
            path.write_text("new")
    assert contents(tmp_path) == {"a.shp": "new", "a.dbf": "new", "a.qml": "old", "b.tif": "new"}


def test_if_the_last_output_cannot_take_its_place_none_does(tmp_path):
    before = old_files(tmp_path, "a.tif", "a.tif.ovr")
    with pytest.raises(IsoplethError, match="b.tif"), Staging() as staging:
        for name in "a.tif", "b.tif":
            staging.add(StagedFile, str(tmp_path / name)).path.write_text("new")
        (tmp_path / "b.tif").mkdir()
    assert contents(tmp_path) == {**before, "b.tif": False}


class Irreversible(StagedFile):
    def can_undo(self):
        return False

    def undo(self):
        pass


def test_what_cannot_be_taken_back_waits_for_all_the_rest(tmp_path):
    before = old_files(tmp_path, "a.db")
    with pytest.raises(IsoplethError, match="b.tif"), Staging() as staging:
        for kind, name in (Irreversible, "a.db"), (StagedFile, "b.tif"):
            staging.add(kind, str(tmp_path / name)).path.write_text("new")
        (tmp_path / "b.tif").mkdir()
    assert contents(tmp_path) == {**before, "b.tif": False}


class Stuck(StagedFile):
    def restore(self):
        raise PermissionError(13, "Access is denied")


def test_a_file_that_cannot_be_put_back_is_kept_where_the_error_says(tmp_path):
    old_files(tmp_path, "a.tif")
    with pytest.raises(IsoplethError, match="is now in") as failure, Staging() as staging:
        for kind, name in (Stuck, "a.tif"), (StagedFile, "b.tif"):
            staging.add(kind, str(tmp_path / name)).path.write_text("new")
        (tmp_path / "b.tif").mkdir()
    folder = Path(str(failure.value).partition("is now in ")[2].rstrip("."))
    assert [file.read_text() for file in folder.rglob("a.tif")] == ["old"]


@pytest.mark.parametrize(
    ("present", "output"),
    [
        ("a.shp a.dbf a.shx a.prj", "a.asc"),
        ("a.shp a.dbf a.shx", "a.bil"),
        ("a.asc a.prj", "a.shp"),
        ("a.dbf", "a.shp"),
        ("a.unknown a.prj", "a.asc"),
    ],
)
def test_an_output_that_would_write_another_datasets_sidecar_is_refused(tmp_path, present, output):
    before = old_files(tmp_path, *present.split())
    with pytest.raises(IsoplethError, match="would change a"):
        StagedFile(str(tmp_path / output))
    assert contents(tmp_path) == before


def test_two_outputs_may_not_share_a_sidecar(tmp_path):
    with pytest.raises(IsoplethError, match="a.prj"), Staging() as staging:
        for name in "a.asc", "a.shp":
            staging.add(StagedFile, str(tmp_path / name))
    assert contents(tmp_path) == {}


def test_an_output_that_was_never_written_leaves_the_old_files(tmp_path):
    before = old_files(tmp_path, "a.tif", "a.tif.ovr")
    with Staging() as staging:
        staging.add(StagedFile, str(tmp_path / "a.tif"))
    assert contents(tmp_path) == before


def test_the_scratch_folder_is_as_open_as_any_other(tmp_path):
    (tmp_path / "plain").mkdir()
    with Staging() as staging:
        folder = staging.add(StagedFile, str(tmp_path / "a.tif")).folder
        assert folder.stat().st_mode == (tmp_path / "plain").stat().st_mode


def test_an_unwritable_folder_is_tried_only_once(tmp_path, monkeypatch):
    # Permissions do not bind an administrator, so the refusal is staged.
    attempts = []

    def refuse(path, *_):
        attempts.append(path)
        assert len(attempts) == 1
        raise PermissionError(13, "Access is denied")

    monkeypatch.setattr(os, "mkdir", refuse)
    monkeypatch.setattr(Path, "mkdir", refuse)
    with pytest.raises(IsoplethError, match="a.tif: Access is denied"):
        StagedFile(str(tmp_path / "a.tif"))


@ON_WINDOWS
@pytest.mark.parametrize(("output", "held"), [("a.tif", "a.tif"), ("a.shp", "a.dbf")])
def test_an_open_file_is_refused_before_the_work(tmp_path, output, held):
    before = old_files(tmp_path, output, held)
    with (tmp_path / held).open(), pytest.raises(IsoplethError, match="open in QGIS"):
        StagedFile(str(tmp_path / output))
    assert contents(tmp_path) == before


@ON_WINDOWS
def test_a_file_opened_during_the_work_keeps_all_its_parts(tmp_path):
    before = old_files(tmp_path, "a.dbf", "a.shp", "a.shx")
    with pytest.raises(IsoplethError, match="open in QGIS"), Staging() as staging:
        staged = staging.add(StagedFile, str(tmp_path / "a.shp"))
        for name in before:
            staged.path.with_name(name).write_text("new")
        held = (tmp_path / "a.shx").open()
    held.close()
    assert contents(tmp_path) == before


def test_a_read_only_file_is_refused_before_the_work(tmp_path):
    old_files(tmp_path, "a.tif")
    (tmp_path / "a.tif").chmod(stat.S_IREAD)
    if os.access(tmp_path / "a.tif", os.W_OK):
        pytest.skip("an administrator may write anything")
    with pytest.raises(IsoplethError, match="a.tif"):
        StagedFile(str(tmp_path / "a.tif"))
    (tmp_path / "a.tif").chmod(stat.S_IWRITE)
