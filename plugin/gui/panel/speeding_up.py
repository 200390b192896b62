"""Prepares a large network between the user's searches, which are then quicker."""

from __future__ import annotations

import time
from dataclasses import replace

from ....algorithms.progress import Progress
from ..routes.trip import TripState
from .background import Background
from .network_state import NetworkState


class SpeedingUp:
    """Builds the network's hierarchy. It has a thread of its own, so that no search queues behind
    it."""

    def __init__(self, network: NetworkState, trip: TripState) -> None:
        self._network, self._trip, self._background = network, trip, Background()
        self.task = self._background.task()
        self._is_needed_elsewhere = False
        network.changed.connect(self._start)
        trip.changed.connect(self._note_trip)

    def stop(self) -> None:
        self._background.stop()

    def _start(self) -> None:
        self.task.cancel()
        loaded, layer = self._network.loaded, self._network.layer
        # The next edit would make the work worthless.
        if loaded is None or layer is None or layer.isEditable():
            return
        from .loaded_network import speed_up

        def work(progress: Progress) -> None:
            speed_up(loaded, replace(progress, cancelled=lambda: self._give_way(progress)))

        self.task.start(work, lambda _: None, lambda _: None)

    def _note_trip(self) -> None:
        self._is_needed_elsewhere = self._trip.task.is_running or self._trip.is_dragged

    def _give_way(self, progress: Progress) -> bool:
        """Wait while a search runs, which this thread would slow. Returns whether to stop."""
        while self._is_needed_elsewhere and not progress.cancelled():
            time.sleep(0.02)
        return progress.cancelled()
