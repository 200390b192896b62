"""Writes the strings that users read to a Qt Linguist file, keeping the translations it has.

python3 scripts/translations.py resources/i18n/altroutes_nl.ts
"""

import argparse
import ast
from pathlib import Path
from xml.etree import ElementTree

ROOT = Path(__file__).resolve().parent.parent


def tr_calls():
    """(file, line, argument) of each call of `tr`."""
    for path in sorted((ROOT / "plugin").rglob("*.py")):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Call) and getattr(node.func, "id", None) in ("tr", "tr_later"):
                yield path.relative_to(ROOT).as_posix(), node.lineno, node.args[0]


def update(path):
    """Returns how many strings there are, and how many of them still need translating."""
    known = {}
    if path.exists():
        messages = ElementTree.parse(path).iter("message")
        known = {message.findtext("source"): message.find("translation") for message in messages}
    places = {}
    for file, line, argument in sorted(tr_calls(), key=lambda call: call[:2]):
        if isinstance(argument, ast.Constant):
            places.setdefault(argument.value, []).append({"filename": file, "line": str(line)})

    document = ElementTree.Element("TS", version="2.1", language=path.stem.partition("_")[2])
    context = ElementTree.SubElement(document, "context")
    ElementTree.SubElement(context, "name").text = "altroutes"
    for text, locations in places.items():
        message = ElementTree.SubElement(context, "message")
        for location in locations:
            ElementTree.SubElement(message, "location", location)
        ElementTree.SubElement(message, "source").text = text
        message.append(known.get(text, ElementTree.Element("translation", type="unfinished")))
    ElementTree.indent(document)
    path.parent.mkdir(parents=True, exist_ok=True)
    ElementTree.ElementTree(document).write(path, encoding="utf-8", xml_declaration=True)
    return len(places), len(document.findall(".//translation[@type='unfinished']"))


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("file", type=Path, help="altroutes_<language>.ts")
    print("{} strings, {} to translate".format(*update(parser.parse_args().file)))
