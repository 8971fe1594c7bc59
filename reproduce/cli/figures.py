"""`fig4`, `all` and `list`."""

import signal
from contextlib import closing
from pathlib import Path

import click

from reproduce.cli import options, printing
from reproduce.figures import COMPUTED, TITLES, select


@click.command()
@click.argument("figures", nargs=-1, required=True)
@options.out
@options.choice("--format", ["png", "pdf", "svg"], "Format of the pictures.")
@options.choice("--data", ["csv", "mat"], "Format of the plotted numbers.")
@options.choice("--lang", ["en", "ru"], "Language of the labels.")
@options.choice("--solver", ["converged", "ode45", "both"], "ode45 runs at its defaults.")
@options.choice(
    "--like",
    ["octave", "matlab"],
    "Whose ode45. MATLAB was never run: its rules are held to its users' published output.",
)
@options.choice("--engine", ["python", "octave"], "What computes the curves.")
@click.option("--show", is_flag=True, help="Also open the figures in windows.")
def draw(figures: tuple[str, ...], out: Path, show: bool, **choices: str) -> None:
    """Draw FIGURES: fig1 … fig9, or all."""
    plain = choices["solver"] == "converged" and choices["engine"] == "python"
    names = select(figures, tuple(TITLES) if plain else COMPUTED)

    from reproduce import engines

    pictures, paths = [], []
    work = engines.produce(names, engines.Variant(**choices), out)
    with printing.progress() as report, closing(work):
        for n, name in enumerate(names):
            report(name, n / len(names))
            figure, files = next(work)
            pictures += [figure] if show else []
            paths.append(files)
    for files in paths:
        printing.saved(files)
    if show:
        signal.signal(signal.SIGTERM, signal.SIG_DFL)  # a window's loop would not pass it on
        from reproduce.drawing import windows

        windows.show(pictures)


@click.command("list")
def list_figures() -> None:
    """Say what each figure shows."""
    for name, title in TITLES.items():
        print(f"{name}  {title}")


COMMANDS = (draw, list_figures)
