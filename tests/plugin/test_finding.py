"""Streets and crossings by name."""

import math

import pytest

from altroutes.plugin.analysis.street_search.gazetteer import Gazetteer
from altroutes.plugin.log import Log
from altroutes.plugin.reading.layers.source import Source
from altroutes.plugin.reading.network.load import NetworkInput, load_roads
from altroutes.plugin.reading.setup.setup import Setup
from support.layers import line_layer

STREETS = [
    ("Avenida da Boavista", "0 0, 1000 0, 2000 0"),
    ("Avenida da Boavista", "0 20, 1000 20, 2000 20"),
    ("Travessa Nova da Boavista", "0 900, 5000 900"),
    ("Rua da Boavista", "0 600, 300 600"),
    ("Rua de 5 de Outubro", "1000 -500, 1000 0, 1000 20, 1000 500"),
    ("RUA DE 5 DE OUTUBRO", "9000 0, 9000 800"),
    ("Rua de 25 de Outubro", "5000 900, 5000 0"),
    ("Rua de São João", "2060 0, 2500 0"),
    ("Rua Sá e Melo", "9000 0, 9100 0"),
    ("Große Hauptstraße", "0 3000, 100 3000"),
    ("Łódzka", "0 4000, 100 4000"),
    ("Elephant and Castle Road", "0 5000, 100 5000"),
    ("St Mary's Way", "0 6000, 100 6000"),
    ("中山北路", "0 7000, 100 7000"),
    ("Bergheimer Straße", "0 8000, 100 8000"),
    ("Bergstraße", "0 9000, 100 9000"),
    ("Route 66", "0 10000, 100 10000"),
    ("Route 6", "0 11000, 900 11000"),
    (None, "0 0, 0 20"),
    *((f"Avenida {name}", f"-900 {y}, -800 {y}") for y, name in enumerate(["Um", "Dois", "Três"])),
]


def gazetteer(**setup):
    names, lines = map(list, zip(*STREETS))
    given = NetworkInput(Source.of(line_layer(*lines, name=names)), Setup(**setup))
    return Gazetteer(load_roads(given, Log()))


@pytest.fixture(scope="module")
def find():
    own = gazetteer(name_field="name")
    return lambda text, view=(0, 0): own.find(text, view)


@pytest.mark.parametrize(
    ("typed", "first"),
    [
        ("boavista", "Avenida da Boavista"),
        ("rua da boavista", "Rua da Boavista"),
        ("Av. Boav", "Avenida da Boavista"),
        ("boavsita", "Avenida da Boavista"),
        ("SAO JOAO", "Rua de São João"),
        ("rua joão", "Rua de São João"),
        ("25 outubro", "Rua de 25 de Outubro"),
        ("grosse strasse", "Große Hauptstraße"),
        ("lodzka", "Łódzka"),
        ("elephant and castle rd", "Elephant and Castle Road"),
        ("st. marys", "St Mary's Way"),
        ("北路", "中山北路"),
    ],
)
def test_the_sensible_street_comes_first(find, typed, first):
    assert find(typed)[0].name == first


@pytest.mark.parametrize(
    ("typed", "street"),
    [
        ("Bergheimer Str 45", "Bergheimer Straße"),
        ("Bergheimer Str.45a", "Bergheimer Straße"),
        ("Bergheimer Straße 45-47, 69115 Heidelberg", "Bergheimer Straße"),
        ("Bergheimer Straße 45 69115 Heidelberg", "Bergheimer Straße"),
        ("Bergheimerstr. 45 b", "Bergheimer Straße"),
        ("Berg Strasse 3", "Bergstraße"),
        ("221B St Mary's Way, London", "St Mary's Way"),
        ("12, St Mary's Way", "St Mary's Way"),
        ("Rua de 25 de Outubro nº 5", "Rua de 25 de Outubro"),
        ("Rua de 5 de Outubro, 25", "Rua de 5 de Outubro"),
        ("Route 66", "Route 66"),
        ("1200 Route 66", "Route 66"),
        ("Route 66 1200", "Route 66"),
    ],
)
def test_an_address_finds_its_street(find, typed, street):
    assert find(typed)[0].name == street


@pytest.mark.parametrize("joint", [" & ", "&", " and ", " AND ", "/", ", "])
def test_a_crossing_of_dual_carriageways_is_one(find, joint):
    (crossing,) = find(f"Boavista{joint}5 de Outubro")
    assert (crossing.name, crossing.xy) == ("Avenida da Boavista & Rua de 5 de Outubro", (1000, 0))


def test_streets_that_only_come_near_say_so(find):
    (crossing,) = find("boavista & joao")
    assert crossing.xy == (2000, 0) and crossing.detail == "2.0 km east · they come within 60 m"
    assert find("boavista & lodzka") == []


def test_the_second_name_may_be_left_open(find):
    assert find("sa e melo &")[0].name == "Rua Sá e Melo & Rua de 5 de Outubro"


def test_streets_of_one_name_are_told_apart_and_the_near_one_leads(find):
    near, far = find("5 de outubro")[:2]
    assert near.detail == "1.0 km east · off Avenida da Boavista"
    assert (far.xy, far.detail) == ((9000, 400), "9.0 km east · off Rua Sá e Melo")
    assert find("5 de outubro", (9000, 0))[0].xy == far.xy
    assert find("5 de outubro", (math.nan, math.nan))[0].detail == "off Avenida da Boavista"


@pytest.mark.parametrize("typed", ["", " ", "&", "& ,", "zzz", "(.*", "x " * 500, "zzz & zzz"])
def test_nothing_is_found_for_nonsense(find, typed):
    assert find(typed) == []


def test_a_network_without_names():
    assert not gazetteer().has_names and gazetteer().find("boavista", (0, 0)) == []
