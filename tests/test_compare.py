"""`compare`: scripts as people write them, saved files, and every way in which two can differ."""

import gzip
import json
import os
import re
import signal
import subprocess
import time

import numpy as np
import pytest
from scipy.io import savemat

from helpers import ROOT, command, refusal, run
from ports import IMPORTS, PORTS
from reproduce.octave import program
from reproduce.parity.scripts import RTOL, octave_script, python_script, saved
from reproduce.parity.scripts.variables import Pair, Tolerance, judge, match

DEFAULT = Tolerance(RTOL, 0)


def verdicts(left, right):
    return {pair.name: judge(pair, DEFAULT).verdict for pair in match(left, right, ())[0]}


def archive(path, **variables):
    np.savez(path, **variables)
    return path


@pytest.mark.octave
@pytest.mark.parametrize("name", PORTS)
def test_a_port_passes_and_fails_after_a_slip(name, tmp_path):
    port, folder = PORTS[name], tmp_path / "Мои scripts"
    folder.mkdir()
    for file, text in (*port.beside, (f"{name}.m", port.octave)):
        (folder / file).write_bytes(text.encode(port.encoding))
    before = set(folder.iterdir())
    theirs = octave_script.run(folder / f"{name}.m", 60)
    assert set(folder.iterdir()) == before

    assert port.python.count(port.slip[0]) == 1
    found = []
    for text in (port.python, port.python.replace(*port.slip)):
        (folder / f"{name}.py").write_bytes((IMPORTS + text).encode(port.encoding))
        found.append(verdicts(theirs, python_script.run(folder / f"{name}.py", 60)))
    assert set(found[0].values()) == {"pass"}, found[0]
    assert found[0][port.caught] != found[1][port.caught]


@pytest.mark.octave
def test_the_example_passes(tmp_path):
    files = ROOT / "examples/fig8.m", ROOT / "examples/fig8.py"
    result = json.loads(run("compare", *files, "--json", "--out", tmp_path).stdout)
    assert result["passed"] is True
    assert [v["name"] for v in result["variables"]] == ["G", "e0", "g0", "i0", "k", "t", "tau", "y"]
    assert {x["name"] for x in result["not_compared"]} == {"column", "options", "n"}


def test_the_table_with_no_octave(tmp_path):
    y = np.arange(12.0).reshape(6, 2)
    savemat(tmp_path / "a.mat", {"y": y, "t": y[:, :1], "old": 2, "words": "abc", "$\\x{": 1})
    y[3:, 1] += [0.25, 0.5, 0]
    right = archive(tmp_path / "b.npz", y=y, t=y[:, 0], new=2, words=3)
    arguments = "compare", tmp_path / "a.mat", right, "--out", tmp_path
    bare = {"env": {"OCTAVE_EXECUTABLE": "absent"}, "without": ["oct2py", "psutil"]}
    text = run(*arguments, status=1, **bare).stdout
    assert re.search(r"y +6×2 +5, 2 +9 +9.5 +5.0e-01 +mismatch", text)
    assert "first differ at row 4, and 2 do" in text
    assert "not numeric on the left: words" in text
    assert "only on the right: new" in text
    assert (tmp_path / "compare.png").exists()
    chosen = run(*arguments, "--var", "$\\x{=new", "--var", "y", "--atol", 1).stdout
    assert "Passed: 2 variables" in chosen
    assert "right side has no 'old'" in refusal(*arguments, "--var", "old")
    assert "not numeric on the left" in refusal(*arguments, "--var", "words")


def test_nothing_in_common_is_no_pass(tmp_path):
    left = archive(tmp_path / "a.npz", x=1, empty=[], lost=np.nan)
    right = archive(tmp_path / "b.npz", y=1, empty=[], lost=np.nan)
    assert "no numeric variable is in common" in refusal("compare", left, right, "--out", tmp_path)


ROWS = np.linspace(1, 2, 82).reshape(41, 2)


@pytest.mark.parametrize(
    ("left", "right", "verdict", "cause"),
    [
        ([1, np.nan, np.inf], [1, np.nan, np.inf], "pass", ""),
        ([1, np.nan], [1, 2], "NaN", ""),
        ([1, np.inf], [1, -np.inf], "mismatch", ""),
        ([1, np.inf], [1, 1e308], "mismatch", ""),
        ([6e24, 6.67e-11], [6e24, 6.68e-11], "mismatch", "tiny"),
        ([1, 1e-17, -1], [1, -1e-16, -1], "pass", ""),
        ([3], [2], "mismatch", "an index from 1"),
        (ROWS[:2], ROWS[:2].T, "mismatch", "transpose"),
        (ROWS, ROWS.T, "shape", "transpose of the other, and once turned the values agree"),
        (ROWS, ROWS[::4], "shape", "four rows a step"),
        (ROWS[:, 0], ROWS[::4, 0], "shape", "four rows a step"),
        (ROWS, ROWS[::4].T, "shape", "transpose of the other; also, one side has four rows"),
        (ROWS, ROWS[:-1], "shape", "one more row"),
        (ROWS, ROWS[::3], "shape", "other steps"),
        (ROWS, ROWS[:, [0, 1, 1]], "shape", "columns differ"),
        (ROWS, ROWS.ravel(), "shape", "reshaped"),
        ([], [1], "shape", "empty"),
    ],
)
def test_verdicts_and_their_causes(left, right, verdict, cause):
    from reproduce.drawing import style
    from reproduce.parity.scripts import picture

    for a, b in ((left, right), (right, left)):
        pair = Pair("x", np.array(a, dtype=float), np.array(b, dtype=float))
        found = judge(pair, DEFAULT)
        assert found.verdict == verdict
        assert cause in found.cause if cause else not found.cause
    assert style.rendered(picture.draw, [(pair, found)], DEFAULT, ["a", "b"])


EVERYTHING = """
global G; G = 3; x = pi; m = [1 2 3; 4 5 NA]; z = [1+2i, -Inf]; w = 2i; r = 0:0.1:0.3; e = [];
down = 5:-2:0; b = m > 2; yes = true; n = int16([1 2; 3 4]); u = uint8(7); f = single([0.5 2]);
cube = reshape(1:24, 2, 3, 4); d = eye(2, 3); sp = sparse([1 2], [2 1], [5 6i]);
words = sprintf('a\\n# name: x\\n# type: scalar\\n1\\n'); rows = ['ab'; 'cd']; none = '';
s.x = 1; s.inner.x = [2 3]; many = struct('x', {8, 9}); cells = {1, 'x'; {2}, s};
"""


@pytest.mark.octave
def test_every_form_that_octave_saves(tmp_path):
    saves = "save -v7 seven.mat; save -binary own.mat; save -ascii bare.mat m;"
    saves += "save -hdf5 five.mat m; y = 9; h = @(t) y * t; clear y; named = @sin; save text.mat"
    subprocess.run([*program.command(), "--eval", EVERYTHING + saves], cwd=tmp_path, check=True)
    text = (tmp_path / "text.mat").read_bytes()
    (tmp_path / "packed.dat").write_bytes(gzip.compress(text))
    (tmp_path / "windows.mat").write_bytes(text.replace(b"\n", b"\r\n"))
    seven = saved.read(tmp_path / "seven.mat")
    for name in ("text.mat", "packed.dat", "windows.mat"):
        workspace = saved.read(tmp_path / name)
        found = verdicts(seven, workspace)
        assert (len(found), set(found.values())) == (17, {"pass"}), found
        assert (workspace["x"], "y" in workspace) == (pytest.approx(np.pi), False)
    for name, form in (("own", "own binary"), ("bare", "no names"), ("five", "HDF5")):
        with pytest.raises(ValueError, match=rf"{form}.*save\('{name}.mat', '-v7'\)"):
            saved.read(tmp_path / f"{name}.mat")


@pytest.mark.octave
def test_the_save_line_cures_a_mat_file_that_scipy_cannot_read(tmp_path):
    def save(line):
        script = f"mask = sparse([1 2 3] > 1); {line}"
        subprocess.run([*program.command(), "--eval", script], cwd=tmp_path, check=True)

    save("save -v7 mask.mat")
    with pytest.raises(ValueError, match="cannot be read as a MAT file") as refused:
        saved.read(tmp_path / "mask.mat")
    save(str(refused.value).rpartition(" with ")[2])
    assert saved.read(tmp_path / "mask.mat")["mask"].tolist() == [[0, 1, 1]]


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (b"MATLAB 7.3 MAT-file".ljust(512) + b"\x89HDF", "version 7.3.*'-v7'"),
        (b"MATLAB 5.0".ljust(124) + b"\0\1IM\x0e\0\0\0\xff\0\0\0", "cannot be read as a MAT file"),
        (b"# name: y\n# type: matrix\n# rows: 2\n# columns: 2\n1 2\n", "y, of type matrix, is dam"),
        (
            b"# name: s\n# type: string\n# elements: 1\n# length: 6\nab\n\n\n# name: x\n",
            "s, of type",
        ),
        (b"PK\3\4", "cannot be read as a NumPy archive"),
        (b"", "holds no saved variables"),
    ],
)
def test_a_file_that_cannot_be_read_is_named(content, message, tmp_path):
    (tmp_path / "a.mat").write_bytes(content)
    with pytest.raises(ValueError, match=message):
        saved.read(tmp_path / "a.mat")


@pytest.mark.octave
@pytest.mark.parametrize(
    ("name", "text", "message", "status"),
    [
        ("a.m", "x = 1;\ny = z;", r"a.m, line 2: 'z' undefined", 1),
        ("a.m", "x = 1;\n\ny = (2;", r"(parse|syntax) error near line 3.*a.m", 1),
        (
            "a.m",
            "x = f(1);\n\nfunction y = f(x)\ny = x(5);\nend",
            r"a.m, line 4: .*out of bound.*called from a.m, line 1",
            1,
        ),
        ("a.m", "x = 1;\nexit(3)", "line 2: the script exited with status 3", 1),
        ("a.m", "function main\nx = 1;\nend", "defines a function", 2),
        ("a.m", "while true, disp(1); end", "a.m timed out after 3 s", 1),
        ("a.py", "x = 1\ny = z", r"a.py, line 2: NameError: name 'z'", 1),
        ("a.py", "x = 1\n\ny = (2", r"a.py, line 3: SyntaxError", 1),
        ("a.py", "import os\nos._exit(0)", "ended abruptly", 1),
        ("a.py", "import os\nos.system('sleep 99 & sleep 99')", "a.py timed out after 3 s", 1),
    ],
)
def test_a_failing_script(name, text, message, status, tmp_path, tag):
    (tmp_path / name).write_text(text)
    timeout = 3 if "timed out" in message else 60
    said = refusal(
        "compare", name, name, "--timeout", timeout, cwd=tmp_path, env=tag, status=status
    )
    assert re.search(message, said)


@pytest.mark.octave
@pytest.mark.parametrize("stop", ["SIGINT", "SIGKILL"])
@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("a.m", "fclose(fopen('began', 'w')); while true, end"),
        ("a.py", "import os\nos.system('touch began; sleep 99')"),
    ],
)
def test_interruption_leaves_no_process(name, text, stop, tmp_path, tag, ctrl_c):
    (tmp_path / name).write_text(text)
    ours = subprocess.Popen(command("compare", name, name), cwd=tmp_path, env=os.environ | tag)
    try:
        deadline = time.monotonic() + 50
        while not (tmp_path / "began").exists() and time.monotonic() < deadline:
            time.sleep(0.05)
        assert (tmp_path / "began").exists()
        ours.send_signal(signal.Signals[stop])
        assert ours.wait(20) == (130 if stop == "SIGINT" else -9)
        time.sleep(0.2 if stop == "SIGINT" else 2)
    finally:
        ours.kill()
