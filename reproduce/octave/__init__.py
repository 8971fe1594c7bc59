"""Running the reference scripts in Octave, and comparing their curves with ours."""

TIMEOUT_S = 120.0  # for each call
