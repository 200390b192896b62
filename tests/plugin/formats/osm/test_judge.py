"""One way, judged from its tags alone."""

from altroutes.plugin.formats.importers.osm.judge import WayVerdict, judge_way
from altroutes.plugin.formats.importers.vehicle import Vehicle
from altroutes.plugin.formats.values.tags import tags_in


def test_a_class_alone_decides_who_passes_and_how_fast():
    footway = {"highway": "footway"}
    assert judge_way(footway, Vehicle.CAR) == judge_way(footway, Vehicle.BICYCLE) == WayVerdict()
    assert judge_way(footway, Vehicle.FOOT) == WayVerdict(True, True, False, False, 5, 5)
    assert judge_way({"highway": "motorway"}, Vehicle.CAR)[:5] == (True, False, False, True, 110)


def test_what_is_no_road_is_closed():
    for tags in {}, {"highway": ""}, {"waterway": "river"}, {"highway": "proposed"}:
        assert judge_way(tags, Vehicle.FOOT) == WayVerdict()


def test_gdals_other_tags():
    tags = tags_in(r'"oneway"=>"-1","maxspeed"=>"50","maxheight"=>"7\'6\"","access"=>"destination"')
    assert tags["maxheight"] == "7'6\""
    verdict = judge_way({"highway": "residential", **tags}, Vehicle.CAR)
    assert verdict == WayVerdict(False, True, True, False, 50, 50)
