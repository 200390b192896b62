"""What stands along the streets, and the ground beneath them."""

from . import plan
from .geometry import circle, contains, segments

PLACES = {
    "Depot": complex(-520, 900),
    "Hospital": complex(1200, -660),
    "Market": complex(-130, 320),
    "Harbour": complex(2065, -200),
    "Fire station": complex(-820, 355),
}
SCHOOLS = {
    "Old Town School": (complex(-200, -60), 310),
    "Quay School": (complex(430, -150), 420),
    "Park School": (complex(-620, -720), 260),
    "Orchard School": (complex(-1020, 760), 380),
    "Abbey School": (complex(470, 930), 540),
    "Harbour School": (complex(1080, -610), 290),
    "Mill School": (complex(1000, 420), 350),
}
CLOSED_STREET = "Old Bridge"
NEW_BRIDGE_X = 380


def homes(links, districts, random):
    """(point, residents) on both sides of the side streets; more live in an old town house."""
    settled = [ring for kind, ring in districts if kind != "park"]
    for link in links:
        if link.kind not in ("residential", "living_street"):
            continue
        for a, b in segments(link.points):
            side = random.choice((1j, -1j))
            point = (a + b) / 2 + side * 16 * (b - a) / abs(b - a)
            most = 12 if link.kind == "living_street" else 5
            if abs(b - a) > 35 and any(contains(ring, point) for ring in settled):
                yield point, random.randint(1, most)


def trips():
    """(place, school, cars in the morning): more to a large school, and fewer from afar."""
    for place, start in PLACES.items():
        for school, (end, pupils) in SCHOOLS.items():
            yield place, school, round(pupils * 300 / (600 + abs(end - start)))


def water():
    bank = plan.river(-62)
    return [*bank, *plan.river(62)[::-1], bank[0]]


def changes(links):
    """(line, change, value, name): the Old Bridge gives way to a new one further east."""
    bridge = next(link for link in links if link.name == CLOSED_STREET)
    quays = [plan.river(across_m, NEW_BRIDGE_X, NEW_BRIDGE_X + 70)[0] for across_m in (115, -115)]
    return [
        (bridge.points, "close", None, "Old Bridge works"),
        (quays, "add", 50, "New Bridge"),
    ]


def closure(links):
    """Road works in the middle of a bridge."""
    bridge = next(link for link in links if link.name == CLOSED_STREET)
    return circle((bridge.points[0] + bridge.points[-1]) / 2, 65)
