"""The entry point: argument parsing, exit status and one-line messages."""

import argparse
import errno
import importlib
import io
import os
import sys
import warnings
from collections.abc import Sequence
from typing import NoReturn

from polysvox._util.progress import on_compile
from polysvox.cli.garbage import collect_rarely
from polysvox.cli.process import replace_closed_streams, unwinding_on_signals
from polysvox.errors import PolysvoxError, PolysvoxWarning
from polysvox.version import __version__

_COMMANDS = (
    "speak",
    "analyze",
    "phonemize",
    "explain",
    "text",
    "book",
    "batch",
    "serve",
    "speech-dispatcher",
    "languages",
    "evaluate",
    "voice",
    "prosody",
    "plugin",
)
_EXAMPLES = """examples:
  polysvox speak "Der Teammanager hat die Software upgedatet." -o hello.wav
  polysvox analyze --format ipa -i letter.txt
  polysvox languages"""
_INTERRUPTED = 130


class _Parser(argparse.ArgumentParser):
    def __init__(self, **options: object) -> None:
        options.setdefault("formatter_class", argparse.RawDescriptionHelpFormatter)
        # An abbreviation that works today would break with the next new flag.
        super().__init__(**{**options, "allow_abbrev": False})  # type: ignore[arg-type]

    def error(self, message: str) -> NoReturn:
        self.exit(2, f"{self.prog}: {message} (see {self.prog} --help)\n")


def build_parser(command: str = "") -> argparse.ArgumentParser:
    """With a known `command`, the others are not even imported."""
    parser = _Parser(prog="polysvox", description="Polyglot text-to-speech.", epilog=_EXAMPLES)
    parser.add_argument("--version", action="version", version=f"polysvox {__version__}")
    commands = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)
    for name in [command] if command in _COMMANDS else _COMMANDS:
        importlib.import_module(f"polysvox.cli.{name.replace('-', '_')}").add_commands(commands)
    return parser


def main(arguments: Sequence[str] | None = None) -> int:
    try:
        replace_closed_streams()
        with unwinding_on_signals():
            return _run(arguments)
    except KeyboardInterrupt:
        return _INTERRUPTED


def _run(arguments: Sequence[str] | None) -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    collect_rarely()
    # Our matrices are small: more threads would only cost start-up time and crowd other jobs.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    arguments = sys.argv[1:] if arguments is None else arguments
    options = build_parser(*arguments[:1]).parse_args(arguments)
    with warnings.catch_warnings(), on_compile(_tell if sys.stderr.isatty() else None):
        warnings.simplefilter("default", PolysvoxWarning)
        warnings.showwarning = lambda message, *_: _tell(f"warning: {message}")
        try:
            status = options.run(options)
            sys.stdout.flush()
        except PolysvoxError as error:
            _tell(str(error))
            return 1
        except BrokenPipeError:
            _drop_unwritable_output()
            return 0
        except OSError as error:
            _tell(f"{error.filename}: {error.strerror}" if error.filename else _cause(error))
            _drop_unwritable_output()
            return 1
    return status or 0


def _cause(error: OSError) -> str:
    if error.errno == errno.EBADF:
        return "standard input or output is closed: name a file with -i or -o"
    return str(error)


def _drop_unwritable_output() -> None:
    """Python would complain when it flushes it at exit."""
    try:
        sys.stdout.flush()
    except OSError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


def _tell(message: str) -> None:
    print("polysvox:", " ".join(message.splitlines()), file=sys.stderr)
