"""Checks of the paper: its derivation, its claims, and its model against the unaveraged problem."""
