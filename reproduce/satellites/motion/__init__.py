"""How an orbit moves, averaged over a revolution.

`sky` and `air` are tables of the surroundings. `gravity` and `surface` give the rates of the
`state`, and `integration` follows them; Numba compiles these four, with `algebra`. `propagation`
is the way in from Python, `area` estimates A/m, and `ensemble` repeats a run over what is not
known.
"""
