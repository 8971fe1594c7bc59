"""Ways to follow an orbit: by its integrals, by integration, and as Octave would."""
