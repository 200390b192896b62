"""Translation of what users read."""

from __future__ import annotations

from functools import partial
from typing import Callable

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QCoreApplication, QLocale, QTranslator

from .paths import RESOURCES

TRANSLATIONS = RESOURCES / "i18n"

Later = Callable[[], str]


def tr(text: str) -> str:
    """Translate a literal. Fill in values afterwards, with `str.format`."""
    return QCoreApplication.translate("altroutes", text)


def tr_later(text: str) -> Later:
    """A literal for a table that is made before the language is known. Call it to translate it."""
    return partial(tr, text)


def install_translator() -> QTranslator | None:
    """Switch to the language of QGIS, if there is an `altroutes_<language>.qm` for it."""
    translator = QTranslator()
    if not translator.load(QLocale(QgsApplication.locale()), "altroutes", "_", str(TRANSLATIONS)):
        return None
    QCoreApplication.installTranslator(translator)
    return translator
