"""Running the reference scripts in Octave, and comparing their curves with ours."""
