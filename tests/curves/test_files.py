"""The CSV of a figure, and that of `parity`."""

import csv
import io
from dataclasses import replace

import numpy as np
import pytest

from reproduce.curves import Curve, files, plain_name
from reproduce.parity import values
from reproduce.parity.curves import FigureParity

CURVE = Curve("g0=35", 0.3, *np.array([[0, 1], [0.1, 1e-7], [1, 2], [3, 4], [5, 6.0]]))


def rows(content):
    return list(csv.DictReader(io.StringIO(content.decode(), newline="")))


def test_the_released_form():
    centre = replace(CURVE, name="centre", tau1=np.empty(0), h=np.empty(0))
    assert files.as_csv([replace(CURVE, stepped=True), centre]) == (
        b"curve,k,tau1,e,i,g,h\ng0=35 ode45,0.3,0.0,0.1,1.0,3.0,5.0\n"
        b"g0=35 ode45,0.3,1.0,1e-07,2.0,4.0,6.0\n"
        b"centre,0.3,,0.1,1.0,3.0,\ncentre,0.3,,1e-07,2.0,4.0,\n"
    )


@pytest.mark.parametrize("name", ["i0=75, g0=35", 'the "centre"', "two\nlines", "Луна"])
def test_a_name_shifts_no_column(name):
    curve = replace(CURVE, name=name)
    assert [(x["curve"], x["g"]) for x in rows(files.as_csv([curve]))] == [
        (name, "3.0"),
        (name, "4.0"),
    ]
    (_, last) = rows(values.as_csv(FigureParity("fig8", [curve], [curve], [], [])))
    assert (last["curve"], last["g_python"], last["h_octave"]) == (name, "4.0", "6.0")


def test_paritys_table_has_every_curve_of_either_side():
    other = replace(CURVE, name="g0=36")
    table = rows(values.as_csv(FigureParity("fig8", [CURVE, CURVE], [CURVE, other], [], [])))
    assert [(x["curve"], x["g_python"], x["g_octave"]) for x in table[::2]] == [
        ("g0=35", "3.0", "3.0"),
        ("g0=35", "3.0", ""),
        ("g0=36", "", "3.0"),
    ]


def test_names_are_the_same_if_their_numbers_are():
    assert plain_name("i0=75.0 g0=35.50") == "i0=75 g0=35.5" != plain_name("i0=75 g0=35.6")
