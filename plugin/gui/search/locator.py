"""Streets and crossings in QGIS's locator. Nothing is loaded until its prefix is typed."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any, Callable

from qgis.core import QgsFeedback, QgsLocatorContext, QgsLocatorFilter, QgsLocatorResult
from qgis.gui import QgisInterface, QgsFilterLineEdit
from qgis.PyQt.QtWidgets import QApplication

from ...i18n import tr

if TYPE_CHECKING:
    from .finder import Finder, SearchResult
    from .own_network import OwnNetwork

_LEAST_LETTERS = 3
"""The shortest text that is searched for without the prefix."""
_START, _END = 1, 2


class Locating:
    """What the filter and the copies that QGIS makes of it share."""

    def __init__(
        self,
        iface: QgisInterface,
        open_finder: Callable[[], Finder | None],
        set_stop: Callable[[SearchResult, int | None], None],
    ) -> None:
        """Register the filter. `open_finder` gives the panel's finder while it is open."""
        self._iface, self._open_finder, self._set_stop = iface, open_finder, set_stop
        self._own: OwnNetwork | None = None
        self._listed: dict[tuple[str, str], SearchResult] = {}
        self._awaited: Finder | None = None
        self._filter = StreetFilter(self)
        iface.registerLocatorFilter(self._filter)

    def remove(self) -> None:
        self._await(None)
        self._iface.deregisterLocatorFilter(self._filter)
        if self._own is not None:
            self._own.remove()

    def results(self, text: str, has_prefix: bool) -> list[QgsLocatorResult]:
        finder = self._open_finder() or (self._own_finder() if has_prefix else None)
        self._await(finder if has_prefix and finder and not finder.is_ready else None)
        if finder is None or not (has_prefix or len(text) >= _LEAST_LETTERS):
            return []
        self._listed = {(each.name, each.detail): each for each in finder.find(text)}
        results = [_result(*key, rank) for rank, key in enumerate(self._listed)]
        for result in results:
            action = QgsLocatorResult.ResultAction
            result.actions = [action(_START, tr("Start Here")), action(_END, tr("End Here"))]
        if has_prefix and text and not results:
            return [_result(finder.why_none(), "", 0)]
        return results

    def take(self, result: QgsLocatorResult, stop: int | None) -> None:
        """Go to a result. With the panel open it becomes a stop, as in the panel's own box."""
        from .finder import show

        if (match := self._listed.get((result.displayString, result.description))) is None:
            return
        if stop is None and self._open_finder() is None:
            show(self._iface.mapCanvas(), match)
        else:
            self._set_stop(match, stop)

    def _own_finder(self) -> Finder:
        if self._own is None:
            from .own_network import OwnNetwork

            self._own = OwnNetwork(self._iface.mapCanvas())
        self._own.wake()
        return self._own.finder

    def _await(self, finder: Finder | None) -> None:
        if self._awaited is not None:
            self._awaited.changed.disconnect(self._search_again)
        self._awaited = finder
        if finder is not None:
            finder.changed.connect(self._search_again)

    def _search_again(self) -> None:
        """Repeat the search if the user is still waiting in the locator."""
        box = QApplication.focusWidget()
        if isinstance(box, QgsFilterLineEdit) and box.parent().inherits("QgsLocatorWidget"):
            self._iface.invalidateLocatorResults()
            self._iface.locatorSearch(box.text())


class StreetFilter(QgsLocatorFilter):
    """The locator's filter. It answers from memory, on the interface's thread. On one of the
    locator's, unloading the plugin would wait for it while holding Python's lock."""

    def __init__(self, locating: Locating) -> None:
        super().__init__()
        self._locating = locating

    def clone(self) -> StreetFilter:
        return StreetFilter(self._locating)

    def name(self) -> str:
        return "altroutes"

    def displayName(self) -> str:
        return tr("Streets and Crossings")

    def prefix(self) -> str:
        return "road"

    def flags(self) -> Any:
        return QgsLocatorFilter.Flags(QgsLocatorFilter.Flag.FlagFast)

    def fetchResults(self, text: str, context: QgsLocatorContext, feedback: QgsFeedback) -> None:
        for result in self._locating.results(text.strip(), context.usingPrefix):
            self.resultFetched.emit(result)

    def triggerResult(self, result: QgsLocatorResult) -> None:
        self._locating.take(result, None)

    def triggerResultFromAction(self, result: QgsLocatorResult, action: int) -> None:
        self._locating.take(result, 0 if action == _START else -1)


def _result(name: str, detail: str, rank: int) -> QgsLocatorResult:
    result = QgsLocatorResult()
    result.displayString, result.description, result.score = name, detail, 1 - rank / 100
    return result
