"""Array work on several cores. NumPy lets go of Python's lock inside its larger operations."""

from __future__ import annotations

import os
from collections import deque
from collections.abc import Iterator, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from typing import Callable, TypeVar

from .progress import Progress

Item = TypeVar("Item")
Result = TypeVar("Result")
THREADS = min(os.cpu_count() or 1, 4)


def in_threads(
    work: Callable[[Item], Result], items: Sequence[Item], progress: Progress
) -> Iterator[Result]:
    """The results of `map`, a few items ahead of the caller. Only the caller's thread touches
    `progress`."""
    if THREADS == 1 or len(items) < 2:
        for item in items:
            progress.check()
            yield work(item)
        return
    with ThreadPoolExecutor(THREADS) as pool:
        running: deque[Future[Result]] = deque()
        for item in items:
            progress.check()
            running.append(pool.submit(work, item))
            if len(running) > THREADS:
                yield running.popleft().result()
        while running:
            yield running.popleft().result()
