"""Python against live Octave: the comparison, its picture and its report."""
