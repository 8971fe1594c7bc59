"""`compare`: the results of a script, held against those of its port.

`comparing.py` leads from the two files to the verdict, in three steps:

1. `octave/` and `python/` run a script and record it. Each gives a `Side`, which `sides/` defines.
2. `accounting/` holds the rule: what is a result, and what may fail a run. It asks `judging/`
   which things are twins, and whether they agree.
3. `findings.py` holds the verdicts. `report.py` and `notes.py` put them in words, and `pictures/`
   draws them.
"""

RTOL = 1e-6
