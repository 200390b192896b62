"""Steps and roads in words. Each sentence is whole, so that it can be translated."""

from __future__ import annotations

import re

from ....algorithms.guidance.maneuvers import Maneuver
from ....algorithms.guidance.steps import Step
from ....algorithms.guidance.streets import Carrier, Grade, Street
from ....algorithms.guidance.via import Via
from ...i18n import tr


def via_text(via: Via) -> str | None:
    if len(via) == 2 and via[0].label == via[1].label:
        return tr("{road} and a side road off it").format(road=via[0].label)
    roads = [
        tr("a side road off {road}").format(road=road.label) if road.is_off else road.label
        for road in via
    ]
    if len(roads) == 2:
        return tr("{first} and {second}").format(first=roads[0], second=roads[1])
    return roads[0] if roads else None


def road_text(street: Street) -> str:
    """A street's name, and for a main road its number too, which is what signs show."""
    label, number = street.label, re.search(r"\d+", street.ref)
    if street.grade == Grade.MAIN and label and number and number[0] not in label:
        return f"{label} ({street.ref})"
    return label


def step_text(step: Step) -> str:
    road, towards = road_text(step.street), road_text(step.towards)
    action = _action(step)
    if towards:
        return tr("{action} towards {road}").format(action=action, road=towards)
    if not road:
        return action
    if step.maneuver == Maneuver.MERGE:
        return tr("Join {road}").format(road=road)
    if step.maneuver == Maneuver.BOARD:
        sentence = tr("{action}: {road}")
    elif step.maneuver == Maneuver.LAND:
        sentence = tr("{action} and continue on {road}")
    elif step.maneuver in (Maneuver.DEPART, Maneuver.VIA, Maneuver.ARRIVE):
        sentence = tr("{action} on {road}")
    elif step.stays and step.maneuver == Maneuver.UTURN:
        sentence = tr("{action} and go back along {road}")
    elif step.stays:
        sentence = tr("{action} to stay on {road}")
    else:
        sentence = tr("{action} onto {road}")
    return sentence.format(action=action, road=road)


def _action(step: Step) -> str:
    if step.maneuver == Maneuver.DEPART:
        return _departure(step.number)
    if step.maneuver == Maneuver.ROUNDABOUT:
        return _roundabout(step.number, step.side)
    if step.maneuver == Maneuver.VIA:
        return tr("Pass via point {number}").format(number=step.number)
    by_train = step.carrier == Carrier.TRAIN
    return {
        Maneuver.CONTINUE: tr("Continue"),
        Maneuver.STRAIGHT: tr("Go straight"),
        Maneuver.SLIGHT_LEFT: tr("Bear left"),
        Maneuver.SLIGHT_RIGHT: tr("Bear right"),
        Maneuver.LEFT: tr("Turn left"),
        Maneuver.RIGHT: tr("Turn right"),
        Maneuver.SHARP_LEFT: tr("Turn sharp left"),
        Maneuver.SHARP_RIGHT: tr("Turn sharp right"),
        Maneuver.KEEP_LEFT: tr("Keep left"),
        Maneuver.KEEP_RIGHT: tr("Keep right"),
        Maneuver.RAMP_LEFT: tr("Take the slip road on the left"),
        Maneuver.RAMP_RIGHT: tr("Take the slip road on the right"),
        Maneuver.EXIT_LEFT: tr("Take the exit on the left"),
        Maneuver.EXIT_RIGHT: tr("Take the exit on the right"),
        Maneuver.MERGE: tr("Join the main road"),
        Maneuver.UTURN: tr("Make a U-turn"),
        Maneuver.BOARD: tr("Board the train") if by_train else tr("Board the ferry"),
        Maneuver.LAND: tr("Leave the train") if by_train else tr("Leave the ferry"),
        Maneuver.ARRIVE: tr("Arrive at your destination"),
    }[step.maneuver]


def _departure(bearing: int) -> str:
    return (
        tr("Head north"),
        tr("Head north-east"),
        tr("Head east"),
        tr("Head south-east"),
        tr("Head south"),
        tr("Head south-west"),
        tr("Head west"),
        tr("Head north-west"),
    )[round(bearing / 45) % 8]


def _roundabout(exit_number: int, side: int) -> str:
    if not exit_number:
        return {
            0: tr("Enter the roundabout"),
            1: tr("Go left round the roundabout"),
            -1: tr("Go right round the roundabout"),
        }[side]
    exits = (
        tr("the first exit"),
        tr("the second exit"),
        tr("the third exit"),
        tr("the fourth exit"),
        tr("the fifth exit"),
        tr("the sixth exit"),
    )
    numbered = tr("exit {number}").format(number=exit_number)
    return {
        0: tr("At the roundabout, take {exit}"),
        1: tr("At the roundabout, go left and take {exit}"),
        -1: tr("At the roundabout, go right and take {exit}"),
    }[side].format(exit=exits[exit_number - 1] if exit_number <= len(exits) else numbered)
