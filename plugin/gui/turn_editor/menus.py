"""What can be done with a turn, a longer rule or a new way."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial

from qgis.gui import QgisInterface
from qgis.PyQt.QtWidgets import QActionGroup, QInputDialog, QMenu, QWidget, QWidgetAction

from ....algorithms.network.costs import Strategy
from ....algorithms.turn_matching.manoeuvre import Step
from ....algorithms.turns.rules import ArcRule, Kind
from ...analysis.turn_editing.junction import Status, Turn, TurnCause, open_step
from ...analysis.turn_editing.rulebook import Rulebook
from ...analysis.turn_editing.turn_requests import TurnRequest, Want
from ...i18n import tr
from ...writing.text.amounts import shortened
from ..panel.widgets import Paragraph, em
from . import turn_names
from .selection import EditorSelection
from .signs import status_of
from .table import TableState
from .turn_layer import shown

_WANTS = {
    Status.ALLOWED: Want.ALLOW,
    Status.COSTS: Want.COST,
    Status.MANDATORY: Want.MANDATORY,
    Status.BANNED: Want.BAN,
}
_USUAL_COST = 10.0


class Menus:
    def __init__(
        self, iface: QgisInterface, table: TableState, selection: EditorSelection, page: QWidget
    ) -> None:
        self._iface, self._table, self._selection, self._page = iface, table, selection, page

    def fill(self, menu: QMenu, thing: Turn | ArcRule | None) -> None:
        """Fill the menu for a turn or a rule, or with None for the longer rule that is being
        made."""
        book, way = self._selection.book, self._selection.way
        menu.clear()
        if book is None:
            return
        if isinstance(thing, Turn):
            self._for_turn(menu, book, thing)
        elif thing is not None:
            self._for_rule(menu, book, thing)
        elif len(way) > 1:
            self._add_wants(menu, book, way, None, 0.0)

    def _for_turn(self, menu: QMenu, book: Rulebook, turn: Turn) -> None:
        _add_lines(menu, turn_names.turn_text(book, turn), *turn_names.reasons(book, turn))
        if turn.status == Status.CLOSED:
            _add_lines(menu, tr("Nobody may drive into that road. No turn rule changes that."))
            return
        is_free = turn.status == Status.COSTS and (turn.cause == TurnCause.DELAY or not turn.cost)
        now = Want.ALLOW if is_free else _WANTS[turn.status]
        self._add_wants(menu, book, turn.steps, now, turn.cost)
        self._add_rows(menu, book, [*turn.rows, *(rule.row for rule in turn.others)])

    def _for_rule(self, menu: QMenu, book: Rulebook, rule: ArcRule) -> None:
        _add_lines(
            menu,
            shortened(turn_names.way_text(book, rule.arcs), 80),
            *turn_names.rule_reasons(book, rule),
        )
        if book.hours(rule.row):
            _add_lines(menu, tr("A timed rule is changed in its row."))
        else:
            steps = tuple(open_step(book, arc) for arc in rule.arcs)
            cost = rule.cost if rule.kind == Kind.COST else 0.0
            self._add_wants(menu, book, steps, _WANTS[status_of(rule)], cost)
        self._add_rows(menu, book, [rule.row])

    def _add_wants(
        self, menu: QMenu, book: Rulebook, steps: tuple[Step, ...], now: Want | None, cost: float
    ) -> None:
        texts = {
            Want.ALLOW: tr("Allowed") if len(steps) == 2 else tr("Allowed (No Rule)"),
            Want.BAN: tr("Banned"),
            Want.MANDATORY: tr("Mandatory"),
            Want.COST: tr("With a Cost…"),
        }
        group = QActionGroup(menu)
        for want, text in texts.items():
            action = menu.addAction(
                text, partial(self._chosen, book, TurnRequest(steps, want, cost), text)
            )
            action.setCheckable(now is not None)
            action.setChecked(want == now)
            group.addAction(action)

    def _add_rows(self, menu: QMenu, book: Rulebook, rows: Sequence[int]) -> None:
        if rows and book.fids is not None:
            menu.addSeparator()
            fids = [book.fids[row - 1] for row in rows]
            menu.addAction(tr("Show in the Table"), partial(self._show_rows, fids))

    def _show_rows(self, fids: list[int]) -> None:
        if (layer := self._table.layer) is not None:
            self._iface.showAttributeTable(shown(layer), f"$id IN ({', '.join(map(str, fids))})")

    def _chosen(self, book: Rulebook, request: TurnRequest, text: str) -> None:
        if request.want != Want.COST:
            self._request(book, request, text)
            return
        dialog = _cost_dialog(self._page, book.turns.costs.strategy, request.cost or _USUAL_COST)
        dialog.doubleValueSelected.connect(
            lambda cost: self._request(book, request._replace(cost=cost), text)
        )
        dialog.finished.connect(dialog.deleteLater)
        dialog.open()

    def _request(self, book: Rulebook, request: TurnRequest, text: str) -> None:
        selection = self._selection
        if selection.book is None or selection.book.roads.network is not book.roads.network:
            return  # the links changed while the menu was open
        way = turn_names.way_text(book, (step[0] for step in request.steps))
        self._table.request(request, f"{text.rstrip('…')}: {way}")
        if selection.clicked is not None and not self._table.error:
            selection.set_links(None)
            selection.select(int(book.roads.network.head[request.steps[0][0]]))


def _cost_dialog(parent: QWidget, strategy: Strategy, cost: float) -> QInputDialog:
    labels = {
        Strategy.FASTEST: tr("Seconds that it takes:"),
        Strategy.SHORTEST: tr("Seconds that it takes (the shortest route ignores them):"),
        Strategy.COST_FIELD: tr("Its cost, in the unit of the cost field:"),
    }
    dialog = QInputDialog(parent, windowTitle=tr("Turn Cost"))
    dialog.setLabelText(labels[strategy])
    dialog.setDoubleDecimals(4 if strategy == Strategy.COST_FIELD else 1)
    dialog.setDoubleRange(0, 1e9)
    dialog.setDoubleValue(cost)
    return dialog


def _add_lines(menu: QMenu, *lines: str) -> None:
    """Add text to a menu as a label, since an entry that is greyed out is hard to read."""
    action, label = QWidgetAction(menu), Paragraph("\n".join(lines))
    label.setWordWrap(False)
    label.setMinimumWidth(0)
    label.setMargin(em(menu, 0.4))
    action.setDefaultWidget(label)
    action.setEnabled(False)
    menu.addAction(action)
    label.setEnabled(True)
    menu.addSeparator()
