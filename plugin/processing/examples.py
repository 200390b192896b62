"""The example models of `resources/models`, as entries of the toolbox."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import (
    QgsApplication,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingModelAlgorithm,
    QgsProcessingProvider,
)

from ..compat import plain
from ..i18n import tr
from ..paths import RESOURCES
from .help_page import help_url
from .tool import releasing_inputs


class Example(QgsProcessingModelAlgorithm):
    """Its id is its file's name. It finds its steps in the registry, so load it after the tools."""

    def __init__(self, path: Path) -> None:
        super().__init__()
        self.path = path
        self.fromFile(str(path))

    def name(self) -> str:
        return self.path.stem

    def groupId(self) -> str:
        return "examples"

    def group(self) -> str:
        return tr("Examples")

    def tags(self) -> list[str]:
        has_flows = self.name().endswith("flows")
        return [*tr("example,model,routes,report").split(","), *[tr("flows")] * has_flows]

    def helpUrl(self) -> str:
        return help_url(self)

    @releasing_inputs
    def processAlgorithm(
        self,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> dict[str, Any]:
        # Where a script leaves an input out, a model gives its steps NULL and not the default.
        inputs = [p for p in self.parameterDefinitions() if not p.isDestination()]
        values = {p.name(): p.defaultValue() for p in inputs} | parameters
        # So that a step can tell a field that was cleared from one that was left out.
        cleared = (p.name() for p in inputs if p.type() == "field" and not plain(values[p.name()]))
        return super().processAlgorithm(values | dict.fromkeys(cleared, ""), context, feedback)

    def createInstance(self) -> Example:
        return Example(self.path)


def add_examples(provider: QgsProcessingProvider) -> None:
    """Call once the provider has its tools."""
    registry = QgsApplication.processingRegistry()

    def when_registered() -> None:
        registry.providerAdded.disconnect(when_registered)
        add_examples(provider)
        provider.algorithmsLoaded.emit()

    # The registry lists a provider only after loading it for the first time.
    if registry.providerById(provider.id()) is None:
        registry.providerAdded.connect(when_registered)
        return
    for path in sorted((RESOURCES / "models").glob("*.model3")):
        provider.addAlgorithm(Example(path))
