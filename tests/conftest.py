import json
import os
from importlib.util import find_spec

import pytest
from hypothesis import Phase, settings

from helpers import run
from reproduce.errors import EXTRAS, MissingTool, require
from reproduce.octave import program

settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    database=None,
    max_examples=60,
    phases=[Phase.generate],
)
settings.load_profile("seeded")


def pytest_configure(config):
    config.addinivalue_line("markers", "octave: needs Octave and oct2py")
    for extra in ("paper", "satellites"):
        config.addinivalue_line("markers", f"{extra}: needs the `{extra}` extra")


def pytest_runtest_setup(item):
    if item.get_closest_marker("octave"):
        try:
            program.command()
            require(*EXTRAS["octave"])
        except MissingTool as error:
            pytest.skip(str(error))
    for extra in ("paper", "satellites"):
        if item.get_closest_marker(extra) and not all(map(find_spec, EXTRAS[extra])):
            pytest.skip(f'run pip install ".[{extra}]"')


@pytest.fixture(scope="session")
def full_parity(tmp_path_factory):
    """The one full comparison, and its folder. Its users share the xdist group "parity"."""
    folder = tmp_path_factory.mktemp("parity")
    return json.loads(run("parity", "--json", "--out", folder, timeout=560).stdout), folder


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport(item):
    """In CI, a skip is a failure."""
    report = yield
    if report.skipped and os.environ.get("CI") and not item.config.getoption("mpl_generate_path"):
        report.outcome, report.longrepr = "failed", f"skipped in CI: {report.longrepr[-1]}"
    return report
