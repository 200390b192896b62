"""HERE (NAVTEQ) NAVSTREETS: the Streets layer, with conditions in Cdms and their links in Rdms."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from ....algorithms.network.lines import Lines
from ....algorithms.progress import Progress
from ....algorithms.turns.rules import Kind
from ...i18n import tr
from ...log import Log
from .dividers import divider_bans
from .fields import Fields, typed, usable_speeds
from .network import BACKWARD, BOTH, CLOSED, FORWARD, Imported, Links
from .tally import Reason
from .vehicle import Vehicle
from .vendor import VendorRule, assemble, check_length, one_line_each, sequences

_ACCESS_FIELDS = {Vehicle.CAR: "AR_AUTO", Vehicle.LORRY: "AR_TRUCKS", Vehicle.BUS: "AR_BUS"}
_NEEDED = ("LINK_ID", "REF_IN_ID", "NREF_IN_ID", "DIR_TRAVEL")
STREET_FIELDS = (
    *_NEEDED,
    "DIVIDER",
    "SPEED_CAT",
    "ST_NAME",
    "FUNC_CLASS",
    *_ACCESS_FIELDS.values(),
)
CONDITION_FIELDS = ("COND_ID", "COND_TYPE", "END_OF_LK", *_ACCESS_FIELDS.values())
MANOEUVRE_FIELDS = ("LINK_ID", "COND_ID", "MAN_LINKID", "SEQ_NUMBER")

# From, and towards, the reference node, at which the line starts.
_DIRECTIONS = {"F": FORWARD, "T": BACKWARD, "B": BOTH, "N": CLOSED}
_LEAVES_BY_END = {"N": True, "R": False, "": None}
# Whether a divider runs through the reference node, and through the other.
_DIVIDED_ENDS = {"A": (True, True), "1": (True, False), "2": (False, True)}
_DIVIDED_ENDS |= dict.fromkeys(("L", "N", ""), (False, False))
# About the middle of each category's range.
_SPEEDS_KMH = {"": math.nan, "0": math.nan}
_SPEEDS_KMH |= dict(zip("12345678", (135.0, 115.0, 95.0, 80.0, 60.0, 40.0, 20.0, 8.0)))
_BANNED_MANOEUVRE = 7


def read_navstreets(
    streets: Fields,
    parts: Lines,
    rules: tuple[Fields, Fields] | None,
    vehicle: Vehicle,
    left_hand_traffic: bool,
    log: Log,
    progress: Progress,
) -> Imported:
    """The links and turn rules of a NAVSTREETS delivery. `rules` are its tables Cdms and Rdms."""
    streets.require(*_NEEDED)
    direction = np.array(streets.coded("DIR_TRAVEL", _DIRECTIONS), np.uint8)
    direction[~_concerns(streets, vehicle, log)] = CLOSED
    speed = np.array(streets.coded("SPEED_CAT", _SPEEDS_KMH))
    progress.report(0.2)
    links = Links(
        lines=one_line_each(parts, streets),
        link_id=typed(streets.ids("LINK_ID")),
        nodes=typed(np.column_stack([streets.ids("REF_IN_ID"), streets.ids("NREF_IN_ID")])),
        direction=direction,
        speed_kmh=usable_speeds(speed, direction != CLOSED, "SPEED_CAT", log),
        name=streets.texts("ST_NAME"),
        road_class=streets.texts("FUNC_CLASS"),
    )
    progress.report(0.6)
    manoeuvres = _manoeuvres(*rules, vehicle, log) if rules else []
    imported = assemble(links, streets, manoeuvres, log, progress.part(0.7, 1))
    divided = dict(zip(links.link_id.tolist(), streets.coded("DIVIDER", _DIVIDED_ENDS)))
    ends = np.array([divided[link] for link in imported.links.link_id.tolist()]).ravel()
    if not ends.any():
        return imported
    bans = list(divider_bans(imported.links, ends, left_hand_traffic))
    text = (
        tr("DIVIDER bans {count} right turns and U-turns, as in left-hand traffic.")
        if left_hand_traffic
        else tr("DIVIDER bans {count} left turns and U-turns, as in right-hand traffic.")
    )
    log.info(text.format(count=len(bans)))
    return replace(imported, turns=imported.turns + bans)


def _manoeuvres(cdms: Fields, rdms: Fields, vehicle: Vehicle, log: Log) -> list[VendorRule]:
    cdms.require("COND_ID", "COND_TYPE")
    rdms.require(*MANOEUVRE_FIELDS)
    onward = sequences(rdms, "COND_ID", "SEQ_NUMBER", "MAN_LINKID")
    first_links: dict[str, set[str]] = {}
    for condition, link in zip(rdms.ids("COND_ID"), rdms.keys("LINK_ID")):
        first_links.setdefault(condition, set()).add(link)

    # Other types, such as tolls and gates, share both tables.
    banned = np.flatnonzero(cdms.numbers("COND_TYPE") == _BANNED_MANOEUVRE).tolist()
    if len(banned) < cdms.rows:
        log.info(
            tr("{count} rows of {table} are of types other than 7 and were not applied.").format(
                count=cdms.rows - len(banned), table=cdms.name
            )
        )
    ids, concerns = cdms.ids("COND_ID"), _concerns(cdms, vehicle, log)
    ends = cdms.keys("END_OF_LK")
    manoeuvres = []
    conditions = ((ids[row], ends[row].upper(), concerns[row]) for row in banned)
    for name, end, binds in dict.fromkeys(conditions):
        links = onward.get(name, Reason.INCOMPLETE) if binds else Reason.OTHER_VEHICLE
        if not isinstance(links, Reason):
            check_length(len(links) + 1, name, rdms)
            clear = len(first_links[name]) == 1 and end in _LEAVES_BY_END
            links = [*first_links[name], *links] if clear else Reason.AMBIGUOUS
        manoeuvres.append(VendorRule(name, Kind.BAN, links, leaves_by_end=_LEAVES_BY_END.get(end)))
    return manoeuvres


def _concerns(table: Fields, vehicle: Vehicle, log: Log) -> np.ndarray:
    """Whether each street admits the vehicle, or each condition binds it."""
    own = _ACCESS_FIELDS[vehicle]
    if table.find(own) is None:
        log.warn(
            tr("{table} has no field {field}, so all its rows count for this vehicle.").format(
                table=table.name, field=own
            )
        )
    return table.flags(own, empty=True)
