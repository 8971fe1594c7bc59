import pytest


@pytest.fixture(scope="session")
def judged():
    """The one audit of the paper. Its users share the xdist group "parity" with the article."""
    from reproduce.audit import claims, printed

    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("OCTAVE_EXECUTABLE", "absent")
        return claims.audit(printed.load())
