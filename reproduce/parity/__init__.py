"""Python against live Octave: on the figures' curves here, and on a user's code in `scripts`."""
