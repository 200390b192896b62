"""What a release offers and answers, as plain data, and what would break a script that uses it.

`scripts/record_release.py` writes a folder of such data into `tests/released`.
"""

import json

from qgis.core import QgsProcessingParameterDefinition, QgsVectorLayer, QgsWkbTypes

from altroutes.plugin.compat import plain

from . import calls
from .tools import rows, run

_FIXED = "parameter_type default data_type parent_layer layer_type behavior uses_static_strings"
_MAY_WIDEN = "min max data_types allow_multiple options"
_FIELD_TYPES = {1: "bool", 2: "int", 4: "int64", 6: "real", 10: "text"}
_OPTIONAL = QgsProcessingParameterDefinition.Flag.FlagOptional


def read_lines(path):
    return [json.loads(line) for line in path.read_text("utf-8").splitlines()]


def write_lines(path, items):
    lines = (json.dumps(item, ensure_ascii=False, separators=(",", ":")) for item in items)
    path.write_text("".join(f"{line}\n" for line in lines), "utf-8")


def interface(name, folder):
    """A tool's parameters and outputs, by ("parameter" or "output", name). Runs the tool once."""
    algorithm = calls.algorithms()[name]
    results = run(name, **calls.inputs(name, folder), **calls.destinations(algorithm, folder))
    parts = {("parameter", p.name()): _parameter(p) for p in algorithm.parameterDefinitions()}
    for output in algorithm.outputDefinitions():
        parts["output", output.name()] = {"type": output.type(), "given": output.name() in results}
        if isinstance(layer := results.get(output.name()), QgsVectorLayer):
            parts["output", output.name()] |= _layer(layer)
    return parts


def _parameter(definition):
    known = {key: plain(value) for key, value in definition.toVariantMap().items()}
    facts = {key: known.get(key) for key in f"{_FIXED} {_MAY_WIDEN}".split()}
    facts["optional"] = bool(definition.flags() & _OPTIONAL)
    return {key: value for key, value in facts.items() if value is not None}


def _layer(layer):
    fields = [f"{f.name()} {_FIELD_TYPES.get(int(f.type()), f.typeName())}" for f in layer.fields()]
    return {"geometry": QgsWkbTypes.displayString(layer.wkbType()), "fields": fields}


def breaks(old, new):
    """The changes from one `interface` to another that a script or a saved model would notice."""
    found = [f"{kind} {name} is gone" for kind, name in old if (kind, name) not in new]
    for (kind, name), facts in new.items():
        before = old.get((kind, name))
        if before is None:
            # A default is not enough: the designer refuses a saved step that lacks such a value.
            if kind == "parameter" and not facts["optional"]:
                found.append(f"new parameter {name} is not optional")
            continue
        for key in sorted({*before, *facts}):
            was, now = before.get(key), facts.get(key)
            if was != now and not _widens(key, was, now):
                found.append(f"{kind} {name}: {key} was {was}, is {now}")
    return found


def _widens(key, was, now):
    if was is None or now is None:
        return False
    if key == "options":
        # A label may be reworded, but one that turns up at another number has moved.
        moved = any(label in now and now.index(label) != n for n, label in enumerate(was))
        return len(now) >= len(was) and not moved
    if key == "data_types":
        return not now or (bool(was) and set(was) <= set(now))
    if key == "fields":
        return now[: len(was)] == was
    if key == "min":
        return now < was
    return key in ("max", "optional", "allow_multiple", "given") and now > was


def answer(tool, parameters, folder):
    """A call's numbers, its costs, and each route's links, negative against their line.

    A value that starts with ./ names a file in the folder.
    """
    given = {k: str(folder / v) if str(v).startswith("./") else v for k, v in parameters.items()}
    with_links = calls.algorithms()[tool].parameterDefinition("OUTPUT_LINKS") is not None
    outputs = dict.fromkeys(["OUTPUT", "OUTPUT_LINKS"][: 1 + with_links], "memory:")
    results = run(tool, **given, **outputs)
    found = {"numbers": {k: v for k, v in results.items() if isinstance(v, (int, float))}}
    found["costs"] = [row["cost"] for row in rows(results["OUTPUT"]) if "cost" in row]
    routes = {}
    for row in rows(results["OUTPUT_LINKS"]) if with_links else ():
        link = row["link_id"] if row["forward"] else -row["link_id"]
        routes.setdefault((row["trip"], row["rank"]), []).append(link)
    return found | {"routes": list(routes.values())}
