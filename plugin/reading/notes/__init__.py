"""Notes kept with a layer, as JSON: its set-up, or the run that made it."""
