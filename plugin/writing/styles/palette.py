"""Colours. Those that must be told apart differ in lightness, so also in grey and to any eye."""

INK = "#1b2430"
PAPER = "#ffffff"

DISTINCT: tuple[str, ...] = (
    "#10306e",
    "#f39c12",
    "#c2337f",
    "#8fd3f4",
    "#3d9a35",
    "#6b3410",
    "#e8dc4a",
    "#8d7fc7",
)
"""The colours of the first routes or trips. The first five are furthest apart."""

FADING: tuple[str, ...] = ("#10306e", "#8c2981", "#de4968", "#fb9a5c", "#f3cf7a", "#d9d9b8")
"""A ramp of colours from near or best to far or worst."""

ROAD = "#c3c6cb"
MAIN_ROAD = "#a9adb4"
MUTED = "#6b7280"


def legible_on(colour: str) -> str:
    """Black or white, whichever reads better. Green carries most of a colour's lightness."""
    return PAPER if int(colour[3:5], 16) < 128 else INK
