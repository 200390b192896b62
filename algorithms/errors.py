"""The one family of errors. Anything else that escapes a tool is a bug."""


class RoutingError(Exception):
    """A failure that the user can act on. The text names the cause and the remedy."""


class InputError(RoutingError):
    """A layer, file, field or setting that cannot be used as it is."""


class Cancelled(RoutingError):
    """The end of a run in which the user pressed Cancel."""
