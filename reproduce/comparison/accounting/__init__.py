"""The rule of `compare`: account for each result of the left, and fail a port for nothing else.

A result is a drawing, a printed passage, or a variable that nothing reads again. Each agrees,
differs, or is not compared, with a reason. A module for each kind enters them in the `Account`.
The variables come last, since one that is no result answers only for what it feeds.
"""
