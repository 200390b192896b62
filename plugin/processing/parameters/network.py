"""The set-up's values as parameters. A dialog lists advanced parameters in one long column, so
each label begins with its group."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingParameterEnum, QgsProcessingParameterString

from ...i18n import tr
from ...reading.setup.setup import HEADINGS, NAMES, SETTINGS, Group, Setup, Shapes
from ..job import Job
from ..tool import Tool

_USUAL = ("DIRECTION_FIELD", "SPEED_FIELD", "NAME_FIELD", "LINK_ID_FIELD")


def read_setup(job: Job) -> Setup:
    readers: dict[type, Any] = {str: job.text, int: job.choice, float: job.number}
    given = {setting: name for setting, name in NAMES.items() if job.given(name)}
    return Setup(**{s: readers[type(getattr(Setup, s))](name) for s, name in given.items()})


def read_excepted(job: Job) -> frozenset[Group]:
    """The groups for which the run does not want the set-up."""
    if not job.given("SETUP_EXCEPT") or job.parameters["SETUP_EXCEPT"] == []:
        return frozenset()
    return frozenset(
        map(Group, job.tool.parameterAsEnums(job.parameters, "SETUP_EXCEPT", job.context))
    )


def declare_setup(tool: Tool, advanced: bool = True) -> None:
    """Add the parameters. Without `advanced`, the fields that most layers need are in view."""
    groups = [HEADINGS[group]() for group in Group if group <= Group.ACCESS]
    tool.add(
        QgsProcessingParameterEnum(
            "SETUP_EXCEPT", tr("Do not use the set-up for"), groups, True, optional=True
        ),
        tr("For these, only what you choose below counts: nothing saved, and nothing recognised."),
        advanced=True,
    )
    for group, heading in HEADINGS.items():
        with tool.advanced_group(heading(), () if advanced else _USUAL):
            for name, setting in SETTINGS.items():
                if setting.group == group and setting.help:
                    _declare(tool, name, setting.label(), setting.help())


def _declare(tool: Tool, name: str, label: str, help_text: str) -> None:
    setting, default, parameter = SETTINGS[name], getattr(Setup, name), NAMES[name]
    if setting.options:
        options = [option.label() for option in setting.options]
        tool.add_choice(parameter, label, options, help_text, default, optional=setting.is_optional)
    elif isinstance(default, float):
        tool.add_number(parameter, label, help_text, default, setting.least)
    elif name.endswith("_field"):
        layer = "TURNS" if setting.shapes is Shapes.RULES else "INPUT"
        tool.add_field(parameter, label, layer, help_text)
    else:
        tool.add(QgsProcessingParameterString(parameter, label, optional=True), help_text)
