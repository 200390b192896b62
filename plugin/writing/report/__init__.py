"""A report: a map, a table and the assumptions behind them, made as a QGIS print layout.

`making` is the one pipeline. What differs between kinds of result is a `subject.Subject`: that of
`routes/` or of `areas`. `page` arranges it, with `sheets`, `grid` and `items`.
"""
