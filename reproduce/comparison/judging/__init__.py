"""Two things in, a verdict out.

Drawings: `gathering.py` joins what was drawn piece by piece, `pairing.py` finds each one's twin,
and `curves.py` and `fields.py` measure how far two are apart. Printed numbers: `printed.py`.
Variables: `variables.py`, with `causes.py`; `flow.py` says which of them are results.
`tolerance.py` says how far is too far, for all three.
"""
