"""Whether and when a vehicle may pass a way or a node: access, size and conditions together."""

from __future__ import annotations

from collections.abc import Iterator
from functools import lru_cache
from typing import Callable, NamedTuple

from ..network import BACKWARD, BOTH, CLOSED, DIRECTION_CODES, FORWARD
from ..vehicle import Vehicle
from .access import LOCAL_ACCESS, MODES, access, blocks, direction, is_road
from .conditions import Clause, read_conditional
from .elements import Tags
from .profile import Profile
from .sizes import LIMIT_KEYS, is_too_large

_SIDES = (FORWARD, ":forward"), (BACKWARD, ":backward")
# As much as fits a Shapefile.
_MOST_BYTES = 254


class Passage(NamedTuple):
    usual: int
    """The directions that are open when no hours hold."""
    timed: tuple[tuple[int, str], ...] = ()
    """Other directions and their hours. The last that holds counts."""
    is_local: bool = False
    """Open for a visit, but not to through traffic."""
    is_whole: bool = True
    """False if a conditional tag could not be applied."""

    @property
    def ever(self) -> int:
        ever = self.usual
        for open_in, _ in self.timed:
            ever |= open_in
        return ever

    def text(self, within: int = BOTH) -> str:
        return "; ".join(f"{DIRECTION_CODES[own & within]} @ ({when})" for own, when in self.timed)


def along_way(tags: Tags, profile: Profile) -> Passage:
    def allowed(own: Tags) -> int:
        return direction(own, profile.vehicle) if is_road(own, profile.vehicle) else CLOSED

    return _passage(tags, profile, allowed)


def through_node(tags: Tags, profile: Profile) -> Passage:
    return _passage(tags, profile, lambda own: CLOSED if blocks(own, profile.vehicle) else BOTH)


def _passage(tags: Tags, profile: Profile, allowed: Callable[[Tags], int]) -> Passage:
    tags, is_whole, timed_entries = dict(tags), True, []
    visiting: Tags = {}
    for key, entry in _entries(tags, profile):
        if entry is None:
            is_whole = False
        elif entry.hours:
            timed_entries.append((key, entry))
        else:
            (visiting if entry.for_visitors else tags)[key] = entry.value

    def judged(own: Tags, for_visitors: Tags) -> tuple[int, bool]:
        open_in, is_local = _open_in(own, profile, allowed)
        if not open_in and for_visitors:
            return _open_in({**own, **for_visitors}, profile, allowed)[0], True
        return open_in, is_local

    usual, is_local = judged(tags, visiting)
    timed, changed, locals_then = [], set(), []
    for key, entry in timed_entries:
        change = {key: entry.value}
        open_in, local_then = (
            judged(tags, visiting | change)
            if entry.for_visitors
            else judged(tags | change, visiting)
        )
        locals_then += [local_then] if open_in else []
        # An entry that gives the usual matters only where it undoes an earlier one of its kind.
        kind = key.startswith("oneway")
        if open_in != usual or kind in changed:
            timed.append((open_in, entry.hours))
            changed.add(kind)
    if not usual:
        is_local = bool(locals_then) and all(locals_then)
    is_whole &= all(local_then == is_local for local_then in locals_then)
    passage = Passage(usual, tuple(timed), is_local, is_whole)
    fits = len(passage.text().encode()) <= _MOST_BYTES
    return passage if fits else Passage(usual, (), is_local, is_whole=False)


def _open_in(tags: Tags, profile: Profile, allowed: Callable[[Tags], int]) -> tuple[int, bool]:
    """The open directions, and whether all of them are for visitors only."""
    open_in, through, size = allowed(tags), CLOSED, profile.size
    for bit, suffix in _SIDES:
        if open_in & bit and any(size) and is_too_large(tags, profile.vehicle, size, suffix):
            open_in &= ~bit
        if open_in & bit and access(tags, profile.vehicle, suffix) not in LOCAL_ACCESS:
            through |= bit
    return open_in, bool(open_in) and not through


def _entries(tags: Tags, profile: Profile) -> Iterator[tuple[str, Clause | None]]:
    """Each with the key whose value it replaces. None stands for what cannot be read."""
    keys = _conditional_keys(profile.vehicle, any(profile.size))
    for tag in sorted(keys.keys() & tags.keys(), key=keys.__getitem__):
        key = tag.removesuffix(":conditional")
        entries, is_whole = read_conditional(tags[tag], profile)
        yield from ((key, entry) for entry in entries)
        if not is_whole:
            yield key, None


@lru_cache(maxsize=16)
def _conditional_keys(vehicle: Vehicle, has_size: bool) -> dict[str, int]:
    """Numbered so that the narrower overrules the wider, and a closure a one-way."""
    modes = MODES[vehicle][::-1]
    keys = ["oneway", *(f"oneway:{mode}" for mode in modes)]
    keys += [mode + side for mode in ("access", *modes) for side in ("", ":forward", ":backward")]
    if has_size:
        keys += [key + mode for key in sorted(LIMIT_KEYS) for mode in ("", f":{modes[-1]}")]
    return {f"{key}:conditional": rank for rank, key in enumerate(keys)}
