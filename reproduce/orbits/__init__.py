"""The model on the user's own orbits: one in detail, a table of many, and a map of all."""
