import io

import matplotlib.pyplot as plt
import numpy as np

s = np.linspace(0, 5, 6)
P = np.column_stack([np.cos(s), np.sin(s), 0 * s])
top = [0.1, 0.2, 1.5]
fig = plt.figure()
ax = fig.add_subplot(projection="3d")
for k in range(6):
    ax.plot(*zip(P[k], top, strict=False))
plt.savefig(io.BytesIO(), bbox_inches="tight")
plt.close()
