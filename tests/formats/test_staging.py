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
