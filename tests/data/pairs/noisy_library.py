import numpy as np
from jitter_lib import jitter

walk = np.cumsum(jitter(20))
