"""Writes the parameter tables of the tool reference from the tools themselves.

Each table stands between `<!-- parameters: NAME -->` and `<!-- end -->`, and the prose around it
is left alone. NAME is a tool's id, or that of a group which several tools share.

Only what the plugin declares is printed, so every release of QGIS gives the same text.
"""

import re

from qgis.core import QgsProcessingParameterDefinition

from support import ROOT
from support.tools import start_qgis

# isort: split
from altroutes.plugin.processing.provider import TOOLS

PAGE = ROOT / "docs" / "reference" / "tools.md"
COMMAND = "PYTHONPATH=tests .venv/bin/python scripts/parameter_tables.py"
SHARED = {
    "network": ("shortestroute", "kshortestroutes", "costmatrix", "servicearea"),
    "routes": ("shortestroute", "kshortestroutes", "alternativeroutes"),
    "trips": ("shortestroutefromlayers", "kshortestroutesfromlayers"),
    "imports": ("importosm", "importgmns"),
}
"""A group has the rows that these tools have in common and that no earlier table shows."""

_BLOCK = re.compile(r"<!-- parameters: (\w+) -->\n.*?<!-- end -->", re.S)
_HEAD = "| Name | In the dialog | Default | Meaning |\n|---|---|---|---|"
_HIDDEN = QgsProcessingParameterDefinition.Flag.FlagHidden


def spelled(value):
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, (int, float)):
        return f"{value:g}"
    return f"`{value}`" if value else ""


def cells(parameter):
    script, dialog = spelled(parameter.defaultValue()), spelled(parameter.defaultValueForGui())
    default = script if script == dialog else f"{script or 'empty'}; dialog {dialog or 'empty'}"
    meaning = [parameter.help()]
    if parameter.type() == "enum":
        meaning += [f"{number}: {option}" for number, option in enumerate(parameter.options())]
    return parameter.description(), default, "<br>".join(meaning)


def rows_of(tool):
    """The label, default and meaning of each visible parameter, and of each other output, by name.

    The latter have None for a meaning.
    """
    rows = {p.name(): cells(p) for p in tool.parameterDefinitions() if not p.flags() & _HIDDEN}
    for output in tool.outputDefinitions():
        if tool.parameterDefinition(output.name()) is None:
            rows[output.name()] = output.description(), "", None
    return rows


def all_rows():
    """The rows of each tool and of each shared group."""
    tables = {}
    for kind in TOOLS:
        tool = kind()
        tool.initAlgorithm()
        tables[tool.name()] = rows_of(tool)
    for group, (first, *others) in SHARED.items():
        tables[group] = {
            name: row
            for name, row in tables[first].items()
            if all(tables[other].get(name) == row for other in others)
        }
    return tables


def renewed(page):
    """The page with every block as the tools are now. A row is printed once, and then named."""
    tables, shown = all_rows(), {}
    if differences := set(_BLOCK.findall(page)) ^ tables.keys():
        raise ValueError(f"{PAGE.name} must have one block for each tool: {sorted(differences)}")

    def block(match):
        own, above = {}, {}
        for name, row in tables[match[1]].items():
            if (name, row) in shown:
                above.setdefault(shown[name, row], []).append(name)
            else:
                shown[name, row] = re.findall(r"^#+ ([^\n]+)", page[: match.start()], re.M)[-1]
                own[name] = row
        parts = [f"<!-- parameters: {match[1]} -->", table(own), returns(own)]
        if above and match[1] not in SHARED:
            mentions = (mention(heading, names, shown) for heading, names in above.items())
            parts.insert(1, "\n- ".join(["From above:\n", *mentions]))
        return "\n\n".join(filter(None, [*parts, "<!-- end -->"]))

    return _BLOCK.sub(block, page)


def table(rows):
    lines, last = [], None
    for name, (label, default, meaning) in rows.items():
        if meaning is not None:
            texts = label, default, "The same" if meaning == last else meaning
            lines.append(
                " | ".join([f"| `{name}`", *(t.replace("|", r"\|") for t in texts)]) + " |"
            )
            last = meaning
    return "\n".join([_HEAD, *lines]) if lines else ""


def returns(rows):
    """The outputs that are no parameters, as a list."""
    results = ((name, row[0]) for name, row in rows.items() if row[2] is None)
    lines = [f"- `{name}`: {label}" for name, label in results]
    return "\n".join(["Returns:\n", *lines]) if lines else ""


def mention(heading, names, shown):
    """The words that refer to these rows of the block under an earlier heading."""
    anchor = re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-")
    link = f"[{heading.partition(':')[0]}](#{anchor})"
    left_out = [name for (name, _), at in shown.items() if at == heading and name not in names]
    if len(names) <= max(len(left_out), 3):
        return f"{link}: {listed(names)}"
    return f"{link}: all but {listed(left_out)}" if left_out else link


def listed(names):
    return ", ".join(f"`{name}`" for name in names)


if __name__ == "__main__":
    start_qgis()
    PAGE.write_text(renewed(PAGE.read_text("utf-8")), "utf-8")
