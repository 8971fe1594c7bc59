"""The files of `orbit` and `map`."""

from pathlib import Path

from reproduce.curves import Curve
from reproduce.curves.files import as_csv
from reproduce.drawing import style
from reproduce.orbits import picture, regime_map
from reproduce.orbits.summary import Summary
from reproduce.output import Folder


def save_orbit(orbit: Summary, until: float, out: Path) -> tuple[Curve, list[Path]]:
    """The curve that was drawn, and the files."""
    folder, path = Folder(out), orbit.follow(until)
    files = {"orbit.png": style.rendered(picture.draw, orbit, path), "orbit.csv": as_csv([path])}
    given = {n: getattr(orbit, n) for n in ("e0", "i0_deg", "g0_deg", "k", "a_km", "model")}
    return path, folder.save(files, given | {"until": until})


def save_map(
    k: float, e0: float, size: int, a_km: float | None, model: str, out: Path
) -> list[Path]:
    folder, scale = Folder(out), ""
    given: dict[str, object] = {"k": k, "e0": e0, "size": size}
    if a_km:
        scale = f" ($a$ = {a_km:g} km, {model} model)"
        given |= {"a_km": a_km, "model": model}
    cycles = regime_map.compute(k, e0, size)
    return folder.save({"map.png": style.rendered(regime_map.draw, cycles, k, e0, scale)}, given)
