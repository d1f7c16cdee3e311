import os
import subprocess
import sys
from pathlib import Path

import pytest

from microzona.core.messages import InputError
from microzona.formats.staging import Staging


def contents(folder):
    return {path.name: path.is_file() and path.read_text() for path in folder.iterdir()}


@pytest.fixture
def staged(tmp_path):
    for name in ("a.gpkg", "a.gpkg-wal", "b.pdf", "stale.pdf", "mine.txt"):
        (tmp_path / name).write_text("old")
    staging = Staging()
    for name in ("a.gpkg", "b.pdf"):
        staging.path_for(tmp_path / name).write_text("new")
    staging.retire(tmp_path / "stale.pdf")
    return staging


def test_a_commit_replaces_the_results_and_nothing_else(tmp_path, staged):
    staged.commit()
    assert contents(tmp_path) == {"a.gpkg": "new", "b.pdf": "new", "mine.txt": "old"}


def test_a_file_that_is_locked_leaves_all_the_earlier_ones(tmp_path, staged, monkeypatch):
    move = Path.replace

    def locked(source, target):
        if source == tmp_path / "b.pdf":
            raise PermissionError(13, "in use", str(source))
        return move(source, target)

    monkeypatch.setattr(Path, "replace", locked)
    with pytest.raises(InputError, match=r"b\.pdf cannot be written: in use"):
        staged.commit()
    staged.discard()
    assert contents(tmp_path) == dict.fromkeys(("a.gpkg", "a.gpkg-wal", "b.pdf", "stale.pdf", "mine.txt"), "old")


def test_a_discard_takes_the_folders_that_it_made(tmp_path):
    staging = Staging()
    staging.path_for(tmp_path / "new" / "deeper" / "a.tif").write_text("half")
    staging.discard()
    assert not contents(tmp_path)


KILLED_AT_A_MOVE = """
import os, sys
from pathlib import Path
from microzona.formats.staging import Staging
staging, left, move = Staging(), [int(sys.argv[2])], Path.replace
for name in ("a.gpkg", "b.pdf"):
    staging.path_for(Path(sys.argv[1], name)).write_text("new")
def counted(source, target):
    left[0] -= 1
    return move(source, target) if left[0] >= 0 else os._exit(9)
Path.replace = counted
staging.commit()
"""


@pytest.mark.parametrize(("moves", "expected"), [(0, "old"), (1, "old"), (2, "new"), (3, "new")])
def test_a_commit_that_was_killed_is_undone_or_finished_by_the_next_run(tmp_path, moves, expected):
    for name in ("a.gpkg", "b.pdf"):
        (tmp_path / name).write_text("old")
    assert subprocess.run([sys.executable, "-c", KILLED_AT_A_MOVE, tmp_path, str(moves)], check=False).returncode == 9
    following = Staging()
    following.path_for(tmp_path / "c.tif").write_text("next")
    following.commit()
    assert contents(tmp_path) == {"a.gpkg": expected, "b.pdf": expected, "c.tif": "next"}


def test_the_draft_of_a_living_run_is_left_alone(tmp_path, staged):
    other = Staging()
    other.path_for(tmp_path / "c.tif").write_text("other")
    other.commit()
    code = "import pathlib, microzona.formats.staging as s; x = s.Staging(); x.make_folder(pathlib.Path()); x.discard()"
    subprocess.run([sys.executable, "-c", code], cwd=tmp_path, check=True)
    staged.commit()
    assert contents(tmp_path) == {"a.gpkg": "new", "b.pdf": "new", "c.tif": "other", "mine.txt": "old"}


def test_a_draft_without_a_lock_goes_when_it_is_a_day_old(tmp_path):
    for name in (".microzona-old", ".microzona-new"):
        (tmp_path / name).mkdir()
    os.utime(tmp_path / ".microzona-old", (0, 0))
    staging = Staging()
    staging.make_folder(tmp_path)
    staging.commit()
    assert list(contents(tmp_path)) == [".microzona-new"]


def test_a_change_that_fails_puts_the_earlier_files_back(tmp_path, staged):
    def refuse():
        raise InputError("locked")

    staged.at_commit(refuse)
    with pytest.raises(InputError, match="locked"):
        staged.commit()
    staged.discard()
    assert set(contents(tmp_path).values()) == {"old"}
    assert len(contents(tmp_path)) == 5


def test_an_earlier_file_that_cannot_be_put_back_is_kept(tmp_path, staged, monkeypatch):
    move = Path.replace

    def locked(source, target):
        is_new = (tmp_path / "a.gpkg").exists() and (tmp_path / "a.gpkg").read_text() == "new"
        if is_new and {source, target} & {tmp_path / "a.gpkg", tmp_path / "b.pdf"}:
            raise PermissionError(13, "in use", str(source))
        return move(source, target)

    monkeypatch.setattr(Path, "replace", locked)
    with pytest.raises(InputError, match="in use"):
        staged.commit()
    monkeypatch.undo()
    staged.discard()
    assert [path.read_text() for path in tmp_path.glob(".*/*/a.gpkg")] == ["old"]
