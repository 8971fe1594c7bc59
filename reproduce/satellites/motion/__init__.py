"""How an orbit moves: the sky, the forces, and their integration."""
