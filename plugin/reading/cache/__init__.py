"""What is kept between runs, so that nothing is read or built twice.

Nothing here is ever updated or invalidated. Each entry lies under a key that holds all that it was
made from (`keys.py`), so after a change a run asks for another key, and the old entry ages out.
**An entry can only be stale if its key lacks something that the building read.**

Four caches
    READINGS   What reading a layer or file showed: the digest of its lines, the set-up that it
               suggests, the rows of a text table.
    ROADS      A network with its costs, by that digest and the settings that shape it.
    RULES      A turn table laid on those roads, by the key of their routing without changes.
    ROUTINGS   The roads with turn rules and changes, by the roads' key and their content.

How a change is noticed
    A Shapefile, GeoPackage or FlatGeobuf that is not being edited has a *stamp*: the sizes, times
    and inodes of its files, with the layer's filter, selection and encoding (`layer_file.stamp`).
    It is not read again while that stays the same. A file that changed a moment ago has no stamp
    yet, as its time may not move at the next change. On Windows, where a change need not move any
    time, the stamp also has a checksum of each file's first megabyte.

    Any other layer is read on each run. If its digest is as before, nothing is built. The panel
    keeps one `Source` until its layer changes, and a reading holds for as long as that lives.

    Turn tables, changes and barriers are small, and are compared by content.

Invariants
    1. Entries hold arrays and plain values: no layer and no open file.
    2. A run logs the same whether it builds or reuses. `Cache.get_or_build` keeps the messages.
    3. `disk.py` keeps prepared networks under a hash of the same keys, the language and the code
       that built them. A file that cannot be read counts as absent.

Example
    A second run with one more change finds the digest by the file's stamp and the roads by the
    digest. Only its `RoutingKey` is new, so only the routing is built.
"""
