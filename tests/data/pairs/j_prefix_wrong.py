import numpy as np

V = 120
I = 4 - 3j
print(f"S = {(V * np.conj(I)).real:.1f} + j{abs(V * I):.1f} VA")
