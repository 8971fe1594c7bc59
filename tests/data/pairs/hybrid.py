import numpy as np
from oct2py import octave

x = np.linspace(0, 3, 7)
y = octave.erfcx(x) * x
