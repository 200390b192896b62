"""A report: a map, a table and the assumptions behind them, made as a QGIS print layout.

`making` is the one pipeline. What differs between kinds of result is a `subject.Subject`: that of
`routes/`, of `areas`, or one of `flows/`. `changes` adds what was changed on the network. `page`
arranges it, with `sheets`, `grid` and `items`, and `paper` finds room for the words on the map.
"""
