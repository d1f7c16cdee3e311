"""What an output records of how it was made.

Facts, such as the edition of a table, pass from each input to the output. That is how a sheet at the end
of any model can print the methods of the steps before it, and the report their warnings.
"""

from __future__ import annotations

import configparser
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache, cached_property
from pathlib import Path

from qgis.core import QgsLayerMetadata, QgsProviderRegistry, QgsVectorLayer

from . import history

PLUGIN_FOLDER = Path(__file__).resolve().parents[2]
_FACT = "microzona:"


@cache
def version() -> str:
    metadata = configparser.ConfigParser()
    metadata.read(PLUGIN_FOLDER / "metadata.txt", encoding="utf-8")
    return metadata["general"]["version"]


def first_layer_name(path: Path) -> str:
    """Not always the file's: QGIS 3.22 names the layer of "zones.v2.gpkg" "zones"."""
    layers = QgsProviderRegistry.instance().providerMetadata("ogr").querySublayers(str(path))
    return layers[0].name() if layers else path.stem


def facts_of(layer: QgsVectorLayer) -> dict[str, str]:
    metadata = layer.metadata()
    if not metadata.keywords() and layer.providerType() == "ogr":
        # Processing opens a file without the metadata stored beside it, or under its layer's name.
        file, _, options = layer.source().partition("|")
        source = (
            f"{file}|layername={first_layer_name(Path(file))}"
            if file.lower().endswith(".gpkg") and not options
            else layer.source()
        )
        if source != layer.source() or Path(file).with_suffix(".qmd").is_file():
            stored = QgsVectorLayer(source, "", "ogr")
            stored.loadDefaultMetadata()
            metadata = stored.metadata()
    keywords = metadata.keywords().items()
    return {name.removeprefix(_FACT): words[0] for name, words in keywords if name.startswith(_FACT) and words}


@dataclass(frozen=True)
class Provenance:
    algorithm: str
    method: str
    parameters: Mapping[str, str]
    facts: Mapping[str, str]

    def as_tags(self) -> dict[str, str]:
        """For a raster."""
        parameters = "; ".join(f"{name}={value}" for name, value in self.parameters.items())
        return {
            "algorithm": self.algorithm,
            "version": version(),
            "method": self.method,
            "parameters": parameters,
            **{name: fact for name, fact in self.facts.items() if name != history.FACT},
            **({"warnings": " ".join(self.warnings)} if self.warnings else {}),
        }

    @cached_property
    def warnings(self) -> list[str]:
        """In English, of this step and of those before it."""
        return list(dict.fromkeys(str(each) for step in history.steps_in(self.facts) for each in step.messages))

    def as_metadata(self, title: str) -> QgsLayerMetadata:
        metadata = QgsLayerMetadata()
        metadata.setTitle(title)
        metadata.setType("dataset")
        metadata.setAbstract("\n".join(f"{name}: {value}" for name, value in self.as_tags().items()))
        metadata.addHistoryItem(f"{self.algorithm}, Microzona {version()}")
        for name, value in self.facts.items():
            metadata.addKeywords(_FACT + name, [value])
        return metadata
