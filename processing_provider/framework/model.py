"""A graphical model that ships with the plugin, in the language of the interface."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsProcessingModelAlgorithm

from .translation import tr


class ShippedModel(QgsProcessingModelAlgorithm):
    """Its labels are translated. The names of its inputs, steps and outputs stay."""

    def __init__(self, path: Path, group_id: str) -> None:
        super().__init__()
        self.fromFile(str(path))
        self._group_id = group_id
        self.setGroup(tr(self.group()))
        self.setHelpContent({key: tr(text) for key, text in self.helpContent().items()})
        self._translate_inputs()
        self._translate_steps()

    def displayName(self) -> str:
        """A model would show its id."""
        return self.shortDescription()

    def groupId(self) -> str:
        """A model would take its group's name, and so get a second group of that name in the toolbox."""
        return self._group_id

    def _translate_inputs(self) -> None:
        for definition in self.parameterDefinitions():
            definition.setDescription(tr(definition.description()))
            if definition.type() == "enum":
                definition.setOptions([tr(option) for option in definition.options()])
            elif definition.type() == "file":
                definition.setFileFilter(tr(definition.fileFilter()))

    def _translate_steps(self) -> None:
        for step in self.childAlgorithms():
            child = self.childAlgorithm(step)
            child.setDescription(tr(child.description()))
            for name in child.modelOutputs():
                child.modelOutput(name).setDescription(tr(child.modelOutput(name).description()))
        self.updateDestinationParameters()
