"""`ode45` as GNU Octave or MATLAB runs it, written from descriptions of their behaviour.

The driver owns the loop, and hands each step to `rows`, `events` and `solution`. Both programs use
the same Runge–Kutta `pair`, and differ only in the rules of `octave` and `matlab`: the size of a
step, and what lies between its ends.
"""
