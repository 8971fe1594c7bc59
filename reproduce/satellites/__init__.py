"""The paper's method, averaging over a revolution, under the real Moon, Sun and equator.

A file gives element sets (`catalogue`, `tle`, `omm`), and a set gives a `Satellite`. `forecasting`
follows it through the `sky` by the equations of `averaging`. `outlook` sums up many forecasts, and
`scoring` holds them to later sets. Inside, time is days from J2000, and an orbit is the two vectors
of `vectors`. The packages of the `satellites` extra are imported where they are used.
"""
