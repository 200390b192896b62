"""The page behind a dialog's Help button. It is made from the tool itself, so it needs no network
and cannot be out of date."""

from __future__ import annotations

from html import escape
from pathlib import Path

from qgis.core import QgsProcessingAlgorithm, QgsProcessingParameterDefinition, QgsProcessingUtils

from ..i18n import tr
from ..paths import RESOURCES

_FLAGS = QgsProcessingParameterDefinition.Flag


def help_url(tool: QgsProcessingAlgorithm) -> str:
    """Empty if the page cannot be written."""
    path = Path(QgsProcessingUtils.tempFolder(), f"altroutes-{tool.name()}.html").absolute()
    try:
        path.write_text(_page(tool), "utf-8")
    except OSError:
        return ""
    return path.as_uri()


def _page(tool: QgsProcessingAlgorithm) -> str:
    sections: dict[str, list[str]] = {
        tr("Parameters"): [],
        tr("Advanced parameters"): [],
        tr("Results"): [],
    }
    usual, advanced, results = sections.values()
    for parameter in tool.parameterDefinitions():
        if not parameter.flags() & _FLAGS.FlagHidden:
            rows = advanced if parameter.flags() & _FLAGS.FlagAdvanced else usual
            (results if parameter.isDestination() else rows).append(
                _row(parameter.description(), parameter.name(), _details(parameter))
            )
    for output in tool.outputDefinitions():
        if tool.parameterDefinition(output.name()) is None:
            results.append(_row(output.description(), output.name(), ""))
    title, style = escape(tool.displayName()), (RESOURCES / "help" / "page.css").read_text("utf-8")
    tables = (
        f"<h2>{name}</h2><table>{''.join(rows)}</table>" for name, rows in sections.items() if rows
    )
    return (
        f'<!DOCTYPE html><meta charset="utf-8"><title>{title}</title><style>{style}</style>'
        f"<h1>{title} <code>altroutes:{tool.name()}</code></h1>"
        f"{tool.shortHelpString()}{''.join(tables)}"
    )


def _row(label: str, name: str, details: str) -> str:
    return f"<tr><th>{escape(label)}<br><code>{escape(name)}</code></th><td>{details}</td></tr>"


def _details(parameter: QgsProcessingParameterDefinition) -> str:
    details = escape(parameter.help())
    if parameter.type() == "enum":
        options = "".join(f"<li>{escape(option)}</li>" for option in parameter.options())
        details += f'<ol start="0">{options}</ol>'
    if parameter.type() in ("enum", "number", "boolean"):
        script, dialog = parameter.defaultValue(), parameter.defaultValueForGui()
        text = (
            tr("Default: {dialog}.")
            if script == dialog
            else tr("Default: {dialog}; in scripts {script}.")
        )
        details += f"<p>{text.format(dialog=_spelled(dialog), script=_spelled(script))}</p>"
    return details


def _spelled(value: object) -> str:
    if isinstance(value, bool):
        return tr("yes") if value else tr("no")
    return f"{value:g}" if isinstance(value, (int, float)) else tr("empty")
