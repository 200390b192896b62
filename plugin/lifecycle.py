"""What QGIS calls when the plugin is switched on and off."""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QCoreApplication, QTranslator

from .i18n import install_translator
from .processing.outputs import styling
from .processing.provider import Provider
from .reading.cache import memory

if TYPE_CHECKING:
    from qgis.gui import QgisInterface

    from .gui.entry import Launcher


class Plugin:
    def __init__(self, iface: QgisInterface | None = None) -> None:
        self._iface = iface
        self.entry: Launcher | None = None
        self._provider: Provider | None = None
        self._translator: QTranslator | None = None

    def initProcessing(self) -> None:
        if self._provider is None:
            self._translator = install_translator()
            self._provider = Provider()
            QgsApplication.processingRegistry().addProvider(self._provider)

    def initGui(self) -> None:
        self.initProcessing()
        if self._iface is not None:
            from .gui.entry import Launcher

            self.entry = Launcher(self._iface)

    def unload(self) -> None:
        if self.entry is not None:
            self.entry.remove()
            self.entry = None
        memory.clear()
        styling.release()
        if self._provider is not None:
            QgsApplication.processingRegistry().removeProvider(self._provider)
            self._provider = None
        if self._translator is not None:
            QCoreApplication.removeTranslator(self._translator)
            self._translator = None
