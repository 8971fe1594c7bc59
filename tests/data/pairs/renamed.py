m = 2
k = 50
c = 1
omega_d = (k / m - (c / 2 / m) ** 2) ** 0.5
