"""Account for each result of the left, and fail a port for nothing else.

A result is a drawing, a printed passage, or a variable whose values reach no other. `flow.py` and
`clocks.py` say which is what. `drawings.py`, `passages.py` and `variables.py` have each thing
measured, and list it as an `Item`. `rule.py` then gives each item its status.
"""
