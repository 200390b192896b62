"""What QGIS calls when the plugin is switched on and off."""

from __future__ import annotations

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QCoreApplication, QTranslator

from .i18n import install_translator
from .processing import styling
from .processing.provider import Provider
from .reading import cache


class Plugin:
    def __init__(self) -> None:
        self._provider: Provider | None = None
        self._translator: QTranslator | None = None

    def initProcessing(self) -> None:
        if self._provider is None:
            self._translator = install_translator()
            self._provider = Provider()
            QgsApplication.processingRegistry().addProvider(self._provider)

    def initGui(self) -> None:
        self.initProcessing()

    def unload(self) -> None:
        cache.clear()
        styling.release()
        if self._provider is not None:
            QgsApplication.processingRegistry().removeProvider(self._provider)
            self._provider = None
        if self._translator is not None:
            QCoreApplication.removeTranslator(self._translator)
            self._translator = None
