"""`compare`: the results of a script, held against those of its port.

`comparing.py` leads from the `Task` to the two sides, and `concluding.py` on to the verdict:

1. `octave/` and `python/` run a script, and `fig/` reads a figure. Each gives a `Side`, which
   `sides/` defines. Nothing after this knows how a side was made.
2. `accounting/` lists all that the two have, and `judging/` measures it.
3. `accounting/rule.py` gives each thing its status. `allowances.py` and `reasons.py` list why.
4. `report.py`, `notes.py` and `advice.py` put the findings in words, and `pictures/` draws them.

`checks/` saves a comparison, and repeats it from a record of the left side.
"""

RTOL = 1e-6
