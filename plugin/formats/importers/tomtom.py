"""TomTom MultiNet: the network in nw, manoeuvres in mn, and their paths in mp."""

from __future__ import annotations

import numpy as np

from ....algorithms.network.lines import Lines
from ....algorithms.progress import Progress
from ....algorithms.turns.rules import Kind
from ...i18n import tr
from ...log import Log, some
from .fields import Fields, typed, usable_speeds
from .network import BACKWARD, BOTH, CLOSED, FORWARD, Imported, Links
from .tally import Reason
from .vendor import VendorRule, assemble, one_line_each, sequences

_NEEDED = ("ID", "F_JNCTID", "T_JNCTID", "ONEWAY")
STREET_FIELDS = (*_NEEDED, "FEATTYP", "CONSTATUS", "KPH", "NAME", "FRC")
MANOEUVRE_FIELDS = ("ID", "FEATTYP", "JNCTID")
PATH_FIELDS = ("ID", "SEQNR", "TRPELID")

_DIRECTIONS = {"": BOTH, "FT": FORWARD, "TF": BACKWARD, "N": CLOSED}
_UNDER_CONSTRUCTION = {"": 0, "B": BOTH, "FT": FORWARD, "TF": BACKWARD}
_NO_ROAD = 4165
_KINDS = {2101: Kind.BAN, 2102: Kind.ONLY, 2103: Kind.BAN}


def read_multinet(
    nw: Fields, parts: Lines, rules: tuple[Fields, Fields] | None, log: Log, progress: Progress
) -> Imported:
    """The links and turn rules of a MultiNet delivery. `rules` are its tables mn and mp."""
    nw.require(*_NEEDED)
    direction = np.array(nw.coded("ONEWAY", _DIRECTIONS), np.uint8)
    direction[nw.numbers("FEATTYP") == _NO_ROAD] = CLOSED
    direction &= ~_under_construction(nw, log)
    progress.report(0.2)
    links = Links(
        lines=one_line_each(parts, nw),
        link_id=typed(nw.ids("ID")),
        nodes=typed(np.column_stack([nw.ids("F_JNCTID"), nw.ids("T_JNCTID")])),
        direction=direction,
        speed_kmh=usable_speeds(nw.numbers("KPH"), direction != CLOSED, "KPH", log),
        name=nw.texts("NAME"),
        road_class=nw.texts("FRC"),
    )
    progress.report(0.6)
    manoeuvres = _manoeuvres(*rules, log) if rules else []
    return assemble(links, nw, manoeuvres, log, progress.part(0.7, 1))


def _under_construction(nw: Fields, log: Log) -> np.ndarray:
    """The directions that road works close. The codes are unconfirmed, so another is no fault."""
    codes = [code.upper() for code in nw.keys("CONSTATUS").tolist()]
    if unknown := sorted(set(codes) - _UNDER_CONSTRUCTION.keys()):
        log.warn(
            tr(
                "These values of CONSTATUS in {table} are unknown, and close no road: {codes}."
            ).format(table=nw.name, codes=some([code[:20] for code in unknown]))
        )
    closed = np.array([_UNDER_CONSTRUCTION.get(code, 0) for code in codes], np.uint8)
    if closed.any():
        log.info(
            tr(
                "{count} links are under construction, and closed in one or both directions."
            ).format(count=np.count_nonzero(closed))
        )
    return closed


def _manoeuvres(mn: Fields, mp: Fields, log: Log) -> list[VendorRule]:
    mn.require(*MANOEUVRE_FIELDS)
    mp.require(*PATH_FIELDS)
    paths = sequences(mp, "ID", "SEQNR", "TRPELID")
    rows = zip(mn.ids("ID"), mn.numbers("FEATTYP").tolist(), mn.keys("JNCTID"))
    rules = [(name, _KINDS[code], junction) for name, code, junction in rows if code in _KINDS]
    if len(rules) < mn.rows:
        log.info(
            tr(
                "{count} rows of {table} are of types other than 2101 to 2103 and were not applied."
            ).format(count=mn.rows - len(rules), table=mn.name)
        )
    return [
        VendorRule(name, kind, paths.get(name, Reason.INCOMPLETE), junction)
        for name, kind, junction in dict.fromkeys(rules)
    ]
