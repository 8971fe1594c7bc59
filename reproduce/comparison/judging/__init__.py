"""Measuring: which things are twins, and how far apart they are. No verdict on a run is made here.

Drawings: `gathering.py` joins what was drawn piece by piece, `pairing.py` finds each one's twin,
and `curves.py`, `resampled.py` and `fields.py` measure how far two are apart. Printed numbers:
`aligning.py` and `printed.py`. Variables: `matching.py` and `variables.py`. `tolerance.py` says how
far is too far, for all three, and `rows.py` has the form of their measures.
"""
