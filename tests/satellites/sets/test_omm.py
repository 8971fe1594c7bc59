"""What an OMM states beside its elements, in each of its forms: units, the body and the theory."""

import csv
import io
import json
import math
import re

import pytest

from helpers.in_process import run
from helpers.made_up import KEYS, as_json, kvn, one, xml
from helpers.reading import read
from reproduce.satellites.sets import catalogue

STAGE = one("STAGE", 7, 2.28, 0.73, 27.0, 80.0, 178.0)
ANGLES = KEYS[5:]


def as_csv(sets):
    stream = io.StringIO()
    csv.writer(stream).writerows([sets[0], *(s.values() for s in sets)])
    return stream.getvalue()


FORMS = {"kvn": kvn, "xml": xml, "json": as_json, "csv": as_csv}


def with_unit(way, unit, values):
    """STAGE with those values, and their unit stated in that way."""
    changed = STAGE | values
    if way == "attribute":
        return re.sub(f"<({'|'.join(values)})>", rf'<\1 units="{unit}">', xml([changed]))
    if way == "row":
        return as_csv([{key: unit * (key in values) for key in changed}, changed])
    form, place = way.split()
    if place == "value":
        changed |= {key: f"{value} [{unit}]" for key, value in values.items()}
    elif place == "key":
        changed = {f"{k} ({unit})" if k in values else k: v for k, v in changed.items()}
    else:
        changed |= {f"{key}_UNITS": unit for key in values}
    return FORMS[form]([changed])


WAYS = ["attribute", "row", "kvn value", "xml value"]
WAYS += [f"{form} {place}" for form in ("json", "csv") for place in ("value", "key", "companion")]


@pytest.mark.parametrize("way", WAYS)
def test_radians_are_converted(way):
    found = read(with_unit(way, "rad", {key: math.radians(STAGE[key]) for key in ANGLES}))
    assert found.damaged == []
    assert found.objects[0][0].angles_deg == pytest.approx([STAGE[key] for key in ANGLES])


@pytest.mark.parametrize("way", WAYS)
@pytest.mark.parametrize(
    ("key", "unit"), [("INCLINATION", "grad"), ("MEAN_MOTION", "rev/h"), ("MEAN_MOTION_DOT", "Hz")]
)
def test_another_unit_is_refused_by_name(way, key, unit):
    with pytest.raises(ValueError, match=f"{key}: the unit '{unit}'"):
        read(with_unit(way, unit, {key: 0.5}))


@pytest.mark.parametrize("unit", ["1/ER", "1/[Earth radii]"])
def test_the_standards_own_units(unit):
    more = {"BSTAR": f"1e-4 [{unit}]", "MEAN_MOTION_DOT": "2e-5 [rev/day**2]"}
    (found,) = read(kvn([STAGE | more | {"MEAN_MOTION": "2.28 [REV/DAY]"}])).objects[0]
    assert (found.bstar, found.motion_dot, found.revolutions_a_day) == (1e-4, 2e-5, 2.28)


@pytest.mark.parametrize("form", FORMS)
@pytest.mark.parametrize(
    ("body", "ratio"),
    [
        ({"MASS": 20, "DRAG_AREA": 10, "SOLAR_RAD_AREA": 4}, 0.5),
        ({"MASS": "20 [kg]", "DRAG_AREA": "1e5 [cm**2]", "DRAG_COEFF": 4.4}, 1),
        ({"MASS": 20, "SOLAR_RAD_AREA": 4, "SOLAR_RAD_COEFF": 1.3, "DRAG_AREA": 0}, 0.2),
        ({"MASS": 20}, None),
        ({"MASS": 0, "DRAG_AREA": 10}, None),
    ],
)
def test_a_stated_mass_and_area(form, body, ratio):
    (found,) = read(FORMS[form]([STAGE | body])).objects[0]
    assert found.area_to_mass == (ratio and pytest.approx(ratio))


@pytest.mark.satellites
def test_the_forecast_uses_that_ratio_and_says_so(tmp_path):
    (tmp_path / "a.kvn").write_text(kvn([STAGE | {"MASS": 20, "DRAG_AREA": 10}]))
    said = run("forecast", "a.kvn", cwd=tmp_path).stdout
    assert "area over mass 0.5 m²/kg, as the file states" in said
    assert "Area over mass: as the file states for 1" in said
    given = run("forecast", "a.kvn", "--area-to-mass", 0.01, "--json", cwd=tmp_path).stdout
    assert json.loads(given)[0]["note"].endswith("0.01 m²/kg, given")


@pytest.mark.parametrize("form", FORMS)
def test_the_stated_theory_decides(form):
    def of(number, theory, kind):
        return STAGE | {
            "NORAD_CAT_ID": number,
            "MEAN_ELEMENT_THEORY": theory,
            "EPHEMERIS_TYPE": kind,
        }

    found = read(
        FORMS[form]([of(1, "SGP4-XP", 4), of(2, "SGP4", 2), of(3, "DSST", 0), of(4, "SGP4", 4)])
    )
    assert [history[0].id for history in found.objects] == [2]
    assert [(x.id, x.name, x.reason) for x in found.damaged] == [
        (number, "STAGE", "ephemeris type") for number in (1, 3, 4)
    ]
    assert "its theory is SGP4-XP" in found.damaged[0].detail


STATE = {"OBJECT_NAME": "STATE ONLY", "EPOCH": "2026-01-01T00:00:00", "X": 42164, "MASS": 5}
OPM = kvn([STATE]).replace("OMM", "OPM")
MIXED = {
    "kvn": OPM + kvn([STAGE | {"DRAG_AREA": 1}]) + OPM,
    "xml": re.sub("<omm>(.*STATE.*)</omm>", r"<opm>\1</opm>", xml([STATE, STAGE, STATE])),
    "json": as_json([{"CCSDS_OPM_VERS": 3} | STATE, STAGE, {"CCSDS_OPM_VERS": 3} | STATE]),
}


@pytest.mark.parametrize("form", MIXED)
def test_other_messages_are_counted(form):
    found = read(MIXED[form])
    assert [(x.name, x.area_to_mass) for (x,) in found.objects] == [("STAGE", None)]
    assert catalogue.counted(found.damaged) == "2 not OMM"
    assert found.damaged[0].name == "STATE ONLY"
