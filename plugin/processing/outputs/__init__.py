"""Output layers, written so that a run gives all of them or changes nothing.

Words
    A *target* is where a parameter's value says that an output is to go. A *sink* takes its rows.
    A *draft* is the whole output, in a folder of its own beside the target. The *staging*
    (`writing/files/staging.py`) notes how to take back each step that touches the user's files.

Steps, in `run_outputs.py`
    1. Check, before any work: no output is an input or another output, and each can be written.
    2. Write. Rows go to a draft, or to a memory layer that nobody has yet.
    3. Close each draft and read it back, as most drivers say nothing when the disk fills.
    4. Put in place, what is easiest to take back first: files are renamed, rows appended, tables
       copied into GeoPackages, tables written on servers, and last the GeoPackages commit.
    5. Style and name each layer, when QGIS loads it (`styling.py`).

Invariants
    1. Until step 4, nothing of the user's has been touched.
    2. After an error or Cancel, the staging undoes its steps in reverse. What cannot be undone,
       such as a table replaced on a server, is named in the message.

Cost
    One more reading of each file, and disk space for the old and the new side by side.

Example
    Routes go to a Shapefile, and their links to a table in an open GeoPackage. The old Shapefile is
    moved aside and the draft renamed. Then the disk fills while the table is copied: its
    transaction is rolled back, and the old Shapefile moved back.
"""
