"""Ways to follow an orbit: by its integrals, as ode45 would, and with no averaging at all."""
