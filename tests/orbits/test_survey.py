import csv
import io

import numpy as np
import pytest

from helpers import ROOT, run
from helpers.in_process import refusal
from reproduce import cycle
from reproduce.model.units import MODELS
from reproduce.orbits import survey, table

PLAIN = "name,e0,i0_deg,g0_deg,a_km\nМолния,0.74,63.435,-90,26600.5\nfar one,0.2,130,80,126487\n"
RUSSIAN = PLAIN.replace(",", ";").replace(".", ",").replace("\n", "\r\n")
HEADER = "name,e0,i0_deg,g0_deg,k\n"


def rows(content, **options):
    out = io.StringIO()
    content = content.encode() if isinstance(content, str) else content
    survey.survey(table.read(io.BytesIO(content), **options), "paper", out)
    return list(csv.DictReader(io.StringIO(out.getvalue())))


def test_the_example():
    result = run(
        "survey",
        ROOT / "examples/orbits.csv",
        "--model",
        "geocentric",
        env={"PYTHONIOENCODING": "ascii"},
    )
    found = list(csv.DictReader(io.StringIO(result.stdout)))
    assert list(found[0])[-4:] == ["e_min", "e_max", "period", "regime"]
    assert float(found[2]["period"]) == pytest.approx(11.57287570266137)
    expected = cycle(0.6, *np.radians([50, 270]), k=MODELS["geocentric"].k(60000))
    assert (found[4]["name"], float(found[4]["period"])) == (
        "Вытянутая",
        pytest.approx(expected.period),
    )
    assert result.stderr.startswith("Model: geocentric.")


SAVED = {
    "BOM": PLAIN.encode("utf-8-sig"),
    "UTF-16": PLAIN.replace(",", "\t").encode("utf-16"),
    "UTF-16 with no BOM": PLAIN.encode("utf-16-be"),
    "Russian Excel": RUSSIAN.encode("cp1251"),
    "tabs and decimal commas": RUSSIAN.replace(";", "\t"),
    "grouped thousands": RUSSIAN.replace("26600", "26\xa0600").replace("126487", "126.487"),
    "quoted thousands": PLAIN.replace("26600.5", '"26,600.5"').replace("126487", '"126,487"'),
    "old Mac lines": PLAIN.replace("\n", "\r"),
    "headings": PLAIN.replace("name,e0,i0_deg,g0_deg,a_km", ' Name , Е0,I0 (deg),"g0, °",A KM'),
    "title and blank rows": 'sep=;\n"My orbits; 2026\n;;;;\n'
    + RUSSIAN.replace("\r\n", ";;\n;;;\n\n"),
    "typography": PLAIN.replace("-90", "−90°"),
}


@pytest.mark.parametrize("form", SAVED)
def test_files_as_people_save_them(form):
    found = rows(SAVED[form])
    assert found == rows(PLAIN)
    assert [(row["name"], row["a_km"]) for row in found] == [
        ("Молния", "26600.5"),
        ("far one", "126487"),
    ]


def test_a_western_code_page_is_asked_for_and_cp1251_is_announced():
    content = (HEADER + "Météosat,0.1,5,0,1\n").encode("cp1252")
    with pytest.raises(ValueError, match=r"row 2 .*--encoding"):
        rows(content)
    assert rows(content, encoding="cp1252")[0]["name"] == "Météosat"
    assert "cp1251" in table.read(io.BytesIO(SAVED["Russian Excel"])).notes[0]


def test_text_stays_text_and_other_columns_pass_through():
    names = ["=1+1", "+7", "-5", "@SUM(A1)", "\t=x", "007", 'a "b", c\nd']
    out = io.StringIO()
    header = ["name", "e0", "i0_deg", "g0_deg", "k", "=note", "shift"]
    csv.writer(out).writerows([header, *([name, 0.1, 5, -10, 1, "=2", -3] for name in names)])
    found = rows(out.getvalue())
    assert [row["name"] for row in found] == [
        "'=1+1",
        "'+7",
        "'-5",
        "'@SUM(A1)",
        "'=x",
        *names[-2:],
    ]
    assert (found[0]["'=note"], found[0]["g0_deg"], found[0]["shift"]) == ("'=2", "-10", "-3")


def test_its_own_output_reads_back_unchanged():
    out = io.StringIO()
    survey.survey(table.read(io.BytesIO(PLAIN.encode())), "paper", out)
    assert out.getvalue().count("e_min") == 1
    assert rows(out.getvalue()) == rows(PLAIN)


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("Title\n\n" + HEADER + "a,0.1,5,0,1\n\nb,0.1,x,0,1", "row 6, column i0_deg: 'x' is not"),
        (HEADER + "a,1.5,5,0,1\nb,0.1,5,0,-1", r"row 2, column e0: .*; row 3, column k: "),
        (HEADER + "a,nan,5,0,1", "row 2, column e0"),
        (HEADER + "a,0.1,5,1e999,1", "row 2, column g0_deg: g0_deg must be finite"),
        (HEADER + "a,0.1,5", "row 2, column g0_deg: the cell is empty"),
        (HEADER + "a,0,1,5,0,1", "row 2 has more cells"),
        (HEADER + '"a,0.1,5,0,1\nb,0.1,5,0,1\n', "row 2 cannot be read"),
        (HEADER + 'a,0.1,5,0,"72,847"', "could be 72.847 or 72847"),
        (HEADER + "a,x,5,0,1\n" * 8, "and 3 more rows"),
        ("e0,i0_deg,g0_deg,k,a_km\n0.1,5,0,1,42164", "row 2, columns k and a_km"),
        ("e0,i0_deg,g0_deg,a_km\n0.1,5,0,42.164", "Earth's radius"),
        ("e0,i0,g0_deg,k\n0.1,5,0,1", "the header lacks i0_deg"),
        ("e0,E0,i0_deg,g0_deg,k\n", "two columns e0"),
        (HEADER, "no orbits"),
        ("", "no header"),
        (b"PK\x03\x04", "save the sheet as CSV"),
        (HEADER + "a,0.1,5,0,1\n" * 1_000_001, "over 1,000,000 rows"),
    ],
    ids=lambda value: value[-30:],
)
def test_faults_are_named(content, message):
    with pytest.raises(ValueError, match=message):
        rows(content)


def test_the_command_prints_nothing_but_the_fault(tmp_path):
    (tmp_path / "bad.csv").write_text(HEADER + "a,0.1,5,0,1\nb,0.1,5,0,?")
    assert "row 3, column k" in refusal("survey", tmp_path / "bad.csv")
    assert "No such file" in refusal("survey", tmp_path / "absent.csv")


def test_progress_rises_through_every_stage():
    stages, content = [], (HEADER + "a,0.1,5,0,1\n" * 21_000).encode()
    report = lambda *now: stages.append(now)  # noqa: E731
    survey.survey(table.read(io.BytesIO(content), None, report), "paper", io.StringIO(), report)
    assert list(dict(stages)) == ["reading", "checking", "computing"]
    assert np.all(np.diff([0, *(part for _, part in stages), 1]) > 0)
