"""Alternative Routing. The Processing tools are the interface; these modules are internal."""


def classFactory(iface: object) -> object:
    """QGIS's entry point."""
    from .plugin.lifecycle import Plugin

    return Plugin(iface)
