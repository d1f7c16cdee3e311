"""The folders and files of a delivery."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from pathlib import Path, PurePosixPath

from ....core.messages import InputError
from ... import files
from .. import standard
from ..containers import files_of_study
from ..texts import as_lookup
from . import rules
from .findings import Findings


@dataclass(frozen=True)
class Tree:
    root: Path
    paths: dict[str, Path]  # files and folders, by their paths as Windows compares them

    @classmethod
    def under(cls, folder: Path) -> Tree:
        """The delivery may lie a little deeper, as it does after unzipping."""
        found = files_of_study(folder)
        tops = set(map(as_lookup, standard.FOLDERS))
        roots = {path.parent.parent for path in found if path.parent != folder and as_lookup(path.parent.name) in tops}
        if folder not in roots and len(roots) > 1:
            one, other, *_ = sorted(roots)
            raise InputError(
                "There are several studies here: {one} and {other}. Give the folder of one.", one=one, other=other
            )
        if not roots and any(path.name.lower() == "indagini.sqlite" for path in found):
            raise InputError(
                "{folder} is a MzS Tools project. Export it from there, and check the delivery.", folder=folder.name
            )
        root = folder if folder in roots or not roots else roots.pop()
        own = (path for path in root.glob("*") if as_lookup(path.name) in tops or path.is_file())
        paths = {path.relative_to(root): path for top in own for path in (top, *top.rglob("*"))}
        return cls(
            root, {as_lookup(name.as_posix()): path for name, path in paths.items() if not files.is_hidden(name)}
        )

    def file(self, name: str) -> Path | None:
        path = self.paths.get(as_lookup(name))
        return path if path is not None and path.is_file() else None

    def has_folder(self, name: str) -> bool:
        return as_lookup(name) in self.paths and self.file(name) is None

    def files_in(self, folder: str) -> list[Path]:
        return sorted(self.paths[name] for name in self._files if name.startswith(f"{as_lookup(folder)}/"))

    def holds(self, folder: str, named: str) -> bool:
        """By its bare name: programs write it with their own folders before it, and Access as text#address#."""
        names = [PurePosixPath(as_lookup(each)).name for each in (named, *named.split("#")) if each]
        return any(where.startswith(f"{as_lookup(folder)}/") for name in names for where in self._by_name.get(name, ()))

    @cached_property
    def _files(self) -> list[str]:
        return [name for name, path in self.paths.items() if path.is_file()]

    @cached_property
    def _by_name(self) -> dict[str, list[str]]:
        found: dict[str, list[str]] = {}
        for name in self._files:
            found.setdefault(PurePosixPath(name).name, []).append(name)
        return found


def check_tree(tree: Tree, findings: Findings) -> None:
    for folder in standard.FOLDERS:
        if not tree.has_folder(folder):
            findings.add(rules.NO_OPTIONAL_FOLDER if folder == standard.PROJECTS else rules.NO_FOLDER, folder)
    plots = tree.files_in(standard.PLOTS)
    if tree.has_folder(standard.PLOTS) and not any(path.suffix.lower() == ".pdf" for path in plots):
        findings.add(rules.NO_PLOTS, standard.PLOTS)
