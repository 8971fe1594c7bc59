"""Figures in windows. Only this module uses pyplot."""

from typing import Any

from matplotlib.figure import Figure

from reproduce.drawing import style
from reproduce.errors import MissingTool


def show(figures: list[Figure]) -> None:
    """Open each figure in a window, and wait until they are closed."""
    import matplotlib.pyplot as plt

    with style.applied():
        for figure in figures:
            adopt: Any = lambda *_, figure=figure, **__: figure  # noqa: E731
            try:
                windowed = plt.figure(FigureClass=adopt).canvas.required_interactive_framework
            except ImportError:
                windowed = None
            if not windowed:
                raise MissingTool(
                    "--show needs a display and a window toolkit; the files are saved"
                )
        plt.show()
