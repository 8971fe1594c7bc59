"""The paper's method, averaging over a revolution, under the real Moon, Sun, equator and air.

`sets` reads a file into a `Satellite` for each object, and `motion` follows it. `forecasting` is
the Python interface to that, `outlook` sums up many forecasts, and `scoring` checks them against
later sets. Inside, time is days from J2000, and an orbit is a and the two vectors of `vectors`. The
packages of the `satellites` extra are imported where they are used.
"""
