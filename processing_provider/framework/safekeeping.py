"""No run destroys its input. One may be replaced only by a result that carries it on."""

from __future__ import annotations

import filecmp
import shutil
from itertools import combinations, count
from pathlib import Path

from qgis.core import QgsProcessingContext, QgsVectorLayer, QgsWkbTypes

from ...core.messages import InputError, listed
from ...formats import files
from ...formats.datasets import STYLE_SUFFIXES, is_same_file, layer_names, parts_of
from ...formats.staging import unwritable
from . import history
from .inputs import Input
from .parameters import POLYGONS, Destination, LayerOutput
from .run import Run, StyledTable
from .table import Table
from .targets import Target

_SHAPES = QgsWkbTypes.GeometryType
_SIGNATURE = ", Microzona "  # in the history that `Provenance` writes, between the algorithm and the version


class Safekeeping:
    """Its checks come in this order, each as early as it can be made."""

    def __init__(self, run: Run, inputs: list[Input]) -> None:
        self._run = run
        self._files = [each for each in inputs if each.file.path.is_file()]
        self._folders = [each for each in inputs if each.file.path.is_dir()]
        self._in_place: list[tuple[Target, Input]] = []
        self._released: list[Path] = []  # inputs that may be replaced

    def check_targets(self, context: QgsProcessingContext) -> None:
        outputs = (each for each in self._run.parameters if isinstance(each, Destination))
        targets = [target for each in outputs if (target := Target.of(each, self._run[each], context))]
        for one, other in combinations(targets, 2):
            if _are_one_place(one, other):
                file = one.path if one.layer_name is None else f"{one.path.name} ({one.layer_name})"
                raise InputError("Two outputs are set to {file}. Give each a file of its own.", file=file)
        for target in (each for each in targets if each.path.is_file()):
            replaced = [each for each in self._files if _replaces(target, each)]
            for given in replaced:
                _check_may_carry_on(target, given)
                self._in_place.append((target, given))
            # No run takes pages or rasters from a folder.
            for folder in self._folders if isinstance(target.output, LayerOutput) and not replaced else ():
                if _holds(folder.file.path, target) and not _is_a_result(target.path, target.layer_name):
                    raise _would_replace(target, folder)

    def check_results(self) -> None:
        """An input that its result replaces is also copied, unless it is an earlier result of the same algorithm."""
        run = self._run
        for target, given in self._in_place:
            if (output := run.outputs.get(target.output.name)) is None:
                continue
            table = run.values[given.name]
            if not (isinstance(table, Table) and isinstance(output, StyledTable)):
                raise _would_replace(target, given)
            if not _carries_on(output.table, table, given):
                raise _would_replace(target, given)
            is_own = any(step.algorithm == run.algorithm for step in history.steps_in(table.facts))
            self._release(given, with_copy=not is_own)

    def check_files(self) -> None:
        """Of all that waits in the staging, and so also of what goes into a folder."""
        staging = self._run.staging
        for given in (each for each in self._files if not self._is_released(each.file.path)):
            self._spare_style_of(given)
            parts = parts_of(given.file.path)
            for old in (old for old in staging.leaving() if any(is_same_file(old, part) for part in parts)):
                new = staging.draft_for(old)
                if new is not None and filecmp.cmp(new, old, shallow=False):
                    continue
                self._check_is_made_again(old, new)
                self._release(given, with_copy=True)

    def _check_is_made_again(self, old: Path, new: Path | None) -> None:
        """As when a study runs again on the sites in its own GeoPackage."""
        inputs = [each for each in self._files if any(is_same_file(old, part) for part in parts_of(each.file.path))]
        kept = layer_names(new) if new is not None and old.suffix == ".gpkg" else []
        for given in inputs:
            if not (given.is_table and given.file.is_whole and kept and _layer_of(given) in kept):
                raise InputError(
                    "The results would replace {file}, which {input} is read from. Write them elsewhere, or move "
                    "the input first.",
                    file=old,
                    input=given.name,
                )
        if lost := [name for name in layer_names(old) if name not in kept and not _is_a_result(old, name)]:
            raise InputError(
                "The results would replace {file}, which holds {input} and also your layers {layers}. Write them "
                "elsewhere, or move those layers first.",
                file=old,
                input=inputs[0].name,
                layers=listed(lost),
            )

    def _spare_style_of(self, given: Input) -> None:
        """The output a.csv would put its style and metadata where the input a.shp has its own."""
        path = given.file.path
        for suffix in STYLE_SUFFIXES if path.suffix.lower() != ".gpkg" else ():
            if draft := self._run.staging.draft_for(path.with_suffix(suffix)):
                draft.unlink()

    def _is_released(self, path: Path) -> bool:
        return any(is_same_file(path, each) for each in self._released)

    def _release(self, given: Input, with_copy: bool) -> None:
        path = given.file.path.resolve()
        if with_copy and not self._is_released(path):
            self._run.log.warn(
                "{file}, which {input} is read from, is replaced by the result. It is kept as it was in {copy}.",
                file=path.name,
                input=given.name,
                copy=self._copy(path),
            )
        self._released.append(path)

    def _copy(self, path: Path) -> str:
        stems = (f"{path.stem}_before_{number}" for number in count(1))
        stem = next(stem for stem in stems if not any(each.stem == stem for each in path.parent.iterdir()))
        beside = (*map(path.with_suffix, STYLE_SUFFIXES), path.with_name(f"{path.name}-wal"))
        for part in (each for each in (*parts_of(path), *beside) if each.is_file() and each.stem == path.stem):
            try:
                shutil.copyfile(part, self._run.staging.path_for(part.with_name(stem + part.suffix)))
            except OSError as error:
                raise unwritable(stem + part.suffix, error) from error
        return stem + path.suffix


def _are_one_place(one: Target, other: Target) -> bool:
    """Whatever their case, which Windows and macOS ignore."""
    paths, layers = zip(*((str(each.path.resolve()).lower(), (each.layer_name or "").lower()) for each in (one, other)))
    return (paths[0] == paths[1] or is_same_file(one.path, other.path)) and layers[0] == layers[1]


def _layer_of(given: Input) -> str:
    return given.file.layer_name or next(iter(layer_names(given.file.path)), "")


def _replaces(target: Target, given: Input) -> bool:
    if not any(is_same_file(target.path, part) for part in parts_of(given.file.path)):
        return False
    has_layers = target.path.suffix.lower() in (".gpkg", ".sqlite", ".db")
    return target.layer_name is None or not has_layers or target.layer_name.lower() == _layer_of(given).lower()


def _holds(folder: Path, target: Target) -> bool:
    is_new_layer = target.layer_name is not None and target.layer_name not in layer_names(target.path)
    return not is_new_layer and any(is_same_file(target.path, each) for each in files.files_in(folder))


def _is_a_result(path: Path, layer_name: str | None) -> bool:
    """Whether Microzona wrote it, by the history in its metadata."""
    if path.suffix.lower() != ".gpkg":
        metadata = path.with_suffix(".qmd")
        return metadata.is_file() and _SIGNATURE.encode() in metadata.read_bytes()
    names = [layer_name] if layer_name else layer_names(path)
    return bool(names) and all(_SIGNATURE in _history_of(f"{path}|layername={name}") for name in names)


def _history_of(source: str) -> str:
    layer = QgsVectorLayer(source)
    layer.loadDefaultMetadata()
    return " ".join(layer.metadata().history())


def _check_may_carry_on(target: Target, given: Input) -> None:
    """What can be told before the work."""
    output, file = target.output, given.file
    if not (isinstance(output, LayerOutput) and given.is_table and is_same_file(target.path, file.path)):
        raise _would_replace(target, given)
    if target.layer_name is None and len(layer_names(file.path)) > 1:
        raise _would_replace(target, given)
    if output.kind == POLYGONS and given.geometry_type != _SHAPES.PolygonGeometry:
        raise _would_replace(target, given)
    if not file.is_whole or file.is_parsed_by_user:
        raise InputError(
            "{output} would replace {file} with only what {input} shows of it. Clear its filter and its selection, "
            "or give {output} another file.",
            output=output.name,
            file=target.path,
            input=given.name,
        )


def _carries_on(result: Table, table: Table, given: Input) -> bool:
    """Whether it has every row, field and place of the input. Polygons may have been cut."""
    lost = [name for name in table.names if result.find(name) is None and name.lower() != "fid"]
    if lost or result.n_rows < table.n_rows:
        return False
    if given.geometry_type == _SHAPES.NullGeometry:
        return True
    if table.geometries is None or result.geometries is None:
        return False
    if given.geometry_type == _SHAPES.PolygonGeometry:
        return bool(QgsWkbTypes.geometryType(result.wkb_type) == given.geometry_type)
    places = {bytes(shape.asWkb()) for shape in result.geometries}
    return all(bytes(shape.asWkb()) in places for shape in table.geometries if not shape.isEmpty())


def _would_replace(target: Target, given: Input) -> InputError:
    if target.path.suffix.lower() == ".gpkg" and isinstance(target.output, LayerOutput):
        return InputError(
            "{output} would replace {file}, which {input} is read from. Give {output} another file; or add the result "
            "to this one under a new name, with Save to GeoPackage or as {example}",
            output=target.output.name,
            file=target.path if target.layer_name is None else f"{target.path} ({target.layer_name})",
            input=given.name,
            example=f"{target.path.name}|layername={_free_layer_name(target.path)}",
        )
    return InputError(
        "{output} would replace {file}, which {input} is read from. Give {output} another file.",
        output=target.output.name,
        file=target.path,
        input=given.name,
    )


def _free_layer_name(path: Path) -> str:
    taken = [name.lower() for name in layer_names(path)]
    return next(name for number in count(1) if (name := f"result_{number}") not in taken)
