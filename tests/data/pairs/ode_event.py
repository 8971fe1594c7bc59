from scipy.integrate import solve_ivp

g = 9.81


def ground(t, y):
    return y[0]


ground.terminal = True
ground.direction = -1
sol = solve_ivp(lambda t, y: [y[1], -g], [0, 10], [10, 5], events=ground)
print(f"lands after {sol.t_events[0][0]:.4f} s")
