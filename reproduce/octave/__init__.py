"""Running scripts in Octave, through oct2py. `helpers/` holds the Octave side of that."""

TIMEOUT_S = 120.0  # for each call
MAX_TIMEOUT_S = 86_400
