"""The command line: argument parsing and printing alone. Heavy imports wait for their command."""

import atexit
import gc
import os
import signal
import sys
import traceback
from difflib import get_close_matches
from typing import NoReturn

import click

from reproduce.cli import audit, compare, figures, orbits, parity, satellites
from reproduce.errors import BadInput, ComputationError, MissingTool
from reproduce.figures import select
from reproduce.resources import program
from reproduce.version import __version__


class Commands(click.Group):
    """Takes any first word that is not a command for the name of a figure."""

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        if args and args[0] not in (*self.commands, "-h", "--help", "--version"):
            if not args[0].startswith("-"):
                self._check_figure(args[0])
            args = ["draw", *args]
        return super().parse_args(ctx, args or ["--help"])

    def _check_figure(self, word: str) -> None:
        try:
            select((word,), {})
        except BadInput as error:
            if close := get_close_matches(word.lower(), [*self.commands, "all"], n=1):
                raise BadInput(f"unknown command {word!r}; did you mean {close[0]}?") from None
            raise BadInput(f"{error}, or a command: {', '.join(self.commands)}") from None


@click.group(cls=Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(__version__, message="reproduce %(version)s")
def commands() -> None:
    """Reproduce and audit Meshkova and Shatina's model of a high Earth satellite perturbed by the
    Moon, run it on your own orbits, or forecast real satellites. Angles here are in degrees.

    \b
      python -m reproduce fig4       draw one figure (the same as `draw fig4`)
      python -m reproduce all        draw them all
      python -m reproduce all --help options for drawing

    Exit status: 0 done, 1 a check or computation failed, 2 bad input or a missing tool.
    """


for group in (figures, parity, compare, audit, orbits, satellites):
    for command in group.COMMANDS:
        commands.add_command(command)


def main(figure: str | None = None) -> NoReturn:
    """Run the command line; a figure's script passes its own name."""
    signal.signal(signal.SIGTERM, signal.default_int_handler)  # clean up as for Ctrl-C
    # Searching Matplotlib's many objects for cycles, as they load and again at exit, takes a sixth
    # of the time of one figure.
    gc.set_threshold(50_000)
    atexit.register(gc.freeze)
    for stream in (sys.stdout, sys.stderr):
        if hasattr(stream, "reconfigure"):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    arguments = ([figure] if figure else []) + sys.argv[1:]
    try:
        with commands.make_context(program(), arguments) as context:
            commands.invoke(context)
        sys.stdout.flush()
    except click.exceptions.Exit as done:
        sys.exit(done.exit_code)
    except KeyboardInterrupt:
        _fail("interrupted", 130)
    except BrokenPipeError:  # the reader, such as `head`, has had enough
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        sys.exit(141)
    except click.ClickException as error:
        _fail(error.format_message(), 2)
    except ComputationError as error:
        _fail(str(error), 1)
    except (BadInput, MissingTool) as error:
        _fail(str(error), 2)
    except OSError as error:
        if _in_users_code(error):
            raise
        _fail(str(error), 2)
    sys.exit(0)


def _in_users_code(error: Exception) -> bool:
    """Whether it arose in a figure's script, where the user needs to see the line."""
    frames = (frame for frame, _ in traceback.walk_tb(error.__traceback__))
    modules = (frame.f_globals.get("__name__", "") for frame in frames)
    return any(name == "__main__" or name.startswith("reproduce.figures.fig") for name in modules)


def _fail(message: str, status: int) -> NoReturn:
    print(f"reproduce: {message}", file=sys.stderr)
    sys.exit(status)
