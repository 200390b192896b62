"""GPS traces from a layer of points or lines, or a GPX file. Start at `traces.py`."""
