"""The paper's equations and their geometry. No input, output or plotting."""

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
