"""Where the plugin's own files are, whatever its folder is called."""

from pathlib import Path

ROOT = Path(__file__).absolute().parent.parent
RESOURCES = ROOT / "resources"
