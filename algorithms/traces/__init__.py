"""GPS traces on the network. `trace.py` has what goes in and comes out; `matcher.py` the steps."""
