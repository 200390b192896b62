"""The panel in the real QGIS, driven by mouse events on its canvas.

.venv/bin/python benchmarks/panel.py links.shp turns.csv
"""

import argparse
import os
import random
import shutil
import statistics
import sys
import time
from contextlib import contextmanager
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "tests"))

from qgis.PyQt.QtCore import QEvent, QEventLoop, QObject, Qt, QTimer

from support import town
from support.desktop.outside import Session
from support.desktop.scenario import ScenarioUser
from support.desktop.turn_editor import EditorUser

DRAG_S, MOUSE_HZ = 1.0, 60
clock = time.process_time if os.environ.get("CPU_CLOCK") else time.perf_counter


class Watch(QObject):
    """Notes how long the interface goes unanswered, and which answers the canvas paints."""

    def __init__(self, canvas):
        super().__init__()
        self.blocks, self.painted, self.trip = {}, [], None
        self._phase, self._last = None, 0.0
        self._timer = QTimer(interval=2, timerType=Qt.TimerType.PreciseTimer, timeout=self._tick)
        self._timer.start()
        canvas.viewport().installEventFilter(self)

    @contextmanager
    def phase(self, name):
        self._phase, self._last = name, clock()
        yield
        self._tick()
        self._phase = None

    def eventFilter(self, _, event):
        answer = self.trip and self.trip.answer
        is_new = answer and not (self.painted and self.painted[-1][1] is answer)
        if is_new and event.type() == QEvent.Type.Paint:
            self.painted.append((clock(), answer))
        return False

    def _tick(self):
        now = clock()
        if self._phase:
            self.blocks[self._phase] = max(self.blocks.get(self._phase, 0), now - self._last)
        self._last = now


def drag(user, watch, start, end):
    """Updates a second during the drag, and seconds from its end to the painted alternatives."""
    loop, began = QEventLoop(), clock()

    def move():
        share = min((clock() - began) / DRAG_S, 1)
        user.move(start + (end - start) * share)
        if share == 1:
            loop.quit()

    watch.painted.clear()
    user.hold(start)
    mouse = QTimer(interval=1000 // MOUSE_HZ, timeout=move)
    mouse.start()
    loop.exec()
    mouse.stop()
    released = clock()
    rate = sum(answer.question.is_preview for _, answer in watch.painted) / (released - began)
    user.release(end)
    user.settle()
    user.desktop.until(lambda: watch.painted[-1][1] is user.trip.answer)
    return rate, watch.painted[-1][0] - released


def drags(user, watch, trips):
    pixel, measured = user.desktop.pixel, []
    for start, end, dropped in trips:
        user.trip.clear()
        user.route(start, end)
        measured.append(drag(user, watch, pixel(*end), pixel(*dropped)))
    rates, waits = zip(*measured)
    return [
        f"{statistics.median(rates):.0f} (least {min(rates):.0f})",
        f"{statistics.median(waits):.2f} (most {max(waits):.2f})",
    ]


def changes(user, watch, trips):
    """For each kind of change on the best route, the seconds until the new best route is
    painted, and until its alternatives are."""
    from altroutes.plugin.formats.changes import ChangeKind
    from altroutes.plugin.gui.canvas.places import Place, Pointed

    picker, crs, waits = user.panel.scenario.drawing.picker, user.network.layer.crs(), {}
    for start, end, _ in trips:
        user.trip.clear()
        user.route(start, end)
        xy = user.trip.answer.routes[0].xy
        for kind, value, steps in (
            ("close", None, 5),
            ("oneway", None, -5),
            ("limit", 20, 30),
            ("factor", 3, 30),
            ("add", 90, 60),
            ("ban", None, 5),
        ):
            ends = (Place(tuple(xy[len(xy) // 2 + i :][:2].mean(axis=0)), crs) for i in (0, steps))
            drawn = picker.change(ChangeKind(kind), [Pointed(end, end) for end in ends])
            if drawn is not None:
                watch.painted[:-1], began = [], clock()
                user.trip.set_changes([drawn.altered(value=value)])
                user.settle()
                user.desktop.until(lambda: watch.painted[-1][1] is user.trip.answer)
                waits.setdefault(kind, []).append([watch.painted[i][0] - began for i in (1, -1)])
    user.trip.set_changes([])
    user.settle()
    spelled = "{:.2f} (most {:.2f})".format
    return [
        [kind, *(spelled(statistics.median(own), max(own)) for own in zip(*both))]
        for kind, both in waits.items()
    ]


def open_network(desktop, links, turns):
    """A copy, since its set-up is saved beside it. No tool runs, so the engine stays unloaded."""
    from altroutes.plugin.reading.notes.reference import LayerReference
    from altroutes.plugin.reading.setup.saved_setup import SavedSetup, save_in_file

    for part in Path(links).parent.glob(f"{Path(links).stem}.*"):
        shutil.copy(part, desktop.folder)
    layer = desktop.add_layer(desktop.folder / Path(links).name)
    if turns:
        save_in_file(layer, SavedSetup(turns=LayerReference.to(Path(turns), None)))
    desktop.wait(0.5)
    desktop.canvas.setExtent(layer.extent())
    desktop.canvas.refresh()
    desktop.wait(0.5)
    desktop.until(lambda: not desktop.canvas.isDrawing())
    return layer


def ban_a_turn(user, watch, xy):
    with watch.phase("Showing a junction's turns"):
        editor = EditorUser(user)
        user.desktop.click_map(*xy)
        user.desktop.wait(0.1)
    with watch.phase("Banning a turn"):
        signs = editor.editor.overlay.diagram.signs
        at = next(sign.at for sign in signs if sign.turn.status.name == "ALLOWED")
        editor.choose(lambda: user.desktop.click(user.map, at.toPoint()), "Banned")
        editor.settle()
    editor.table.layer.rollBack()
    user.desktop.click(editor.page.leave)
    user.settle()


def measure(desktop, links, turns, count, seed):
    layer, watch = open_network(desktop, links, turns), Watch(desktop.canvas)
    began = clock()
    with watch.phase("Opening the panel and loading"):
        user = ScenarioUser(desktop)
        user.settle()
    loading_s, watch.trip = clock() - began, user.trip
    desktop.until(lambda: not desktop.canvas.isDrawing())
    router, rng = user.network.loaded.routing.router, random.Random(seed)
    junctions = router.network.junction_xy[router.network.tail[0::2][router.main_links]]
    trips = [[rng.choice(junctions).tolist() for _ in range(3)] for _ in range(count)]

    preparing = user.panel.speeding_up.task
    preparing.cancel()
    with watch.phase("Dragging, just loaded"):
        rows = [["Just loaded", *drags(user, watch, trips)]]
    with watch.phase("Preparing"):
        user.network.changed.emit()
        desktop.until(lambda: not preparing.is_running)
    with watch.phase("Dragging, prepared"):
        rows.append(["Prepared", *drags(user, watch, trips)])
    with watch.phase("Making changes"):
        changed = changes(user, watch, trips)
    with watch.phase("Keeping as layers"):
        user.keep("As Layers")
    with watch.phase("Ranking"):
        user.click_mode(2)
    with watch.phase("Closing a road"):
        user.click_mode(1)
        user.right_click(user.on_route(0), "Close This Road")
    with watch.phase("Finding a street"):
        for text in "r", "ro", "a & r":
            user.panel.find_box.text.setText(text)
            desktop.wait(0.1)
        user.panel.find_box.text.clear()
    if turns:
        ban_a_turn(user, watch, trips[0][0])
    with watch.phase("Loading again, for the shortest route"):
        user.pick(user.dock.network_row.strategy, "Shortest")
    with watch.phase("Loading again, after an edit"):
        layer.startEditing()
        layer.deleteFeature(next(layer.getFeatures()).id())
        user.settle()
    layer.rollBack()
    return loading_s, rows, changed, watch.blocks


def main():
    from bench import machine, print_table

    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("network", nargs="?", default=town.NETWORK["INPUT"])
    parser.add_argument("turns", nargs="?")
    parser.add_argument("--trips", type=int, default=10)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument(
        "--cpu-clock", action="store_true", help="count QGIS's processor time, on a busy machine"
    )
    options = parser.parse_args()
    files = [name and str(Path(name).resolve()) for name in (options.network, options.turns)]
    loading_s, rows, changed, blocks = Session().call(
        Path(__file__).resolve(),
        "measure",
        *files,
        options.trips,
        options.seed,
        CPU_CLOCK="1" * options.cpu_clock,
    )
    print(f"{machine()}\nFrom the button to a loaded network: {loading_s:.1f} s.")
    header = ["Network", "Updates a second", "Seconds from release to alternatives"]
    print_table("Dragging a stop", header, rows)
    print_table(
        "Seconds after a change, prepared", ["Change", "Best route", "Alternatives"], changed
    )
    longest = [[phase, f"{seconds:.2f}"] for phase, seconds in blocks.items()]
    print_table("The interface's longest pause", ["While", "Seconds"], longest)


if __name__ == "__main__":
    main()
