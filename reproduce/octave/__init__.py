"""Running the reference scripts in Octave."""

TIMEOUT_S = 120.0  # for each call
