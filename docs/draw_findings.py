"""Draw the README's picture of the direct check. `make baselines` runs this."""

from pathlib import Path

from reproduce.audit import direct_check, experiments, pictures
from reproduce.drawing import style

checks = [direct_check.check(*experiments.ORBITS[name]) for name in experiments.PICTURED]
Path(__file__).with_name("findings.png").write_bytes(
    style.rendered(pictures.eccentricities, checks)
)
