"""`polysvox plugin`: starts and checks a language package."""

import argparse
import shlex
from pathlib import Path
from typing import Any

from polysvox.errors import PolysvoxError

_EXAMPLES = """examples:
  polysvox plugin new eo --name Esperanto
  polysvox plugin check polysvox-lang-eo"""


def add_commands(commands: Any) -> None:
    parser = commands.add_parser(
        "plugin", help="make or check a language package", epilog=_EXAMPLES
    )
    steps = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)

    new = steps.add_parser("new", help="write polysvox-lang-CODE, with starter lingware and tests")
    new.add_argument(
        "code", metavar="CODE", help="of ISO 639; with a region, xx-YY starts a variety"
    )
    new.add_argument("--name", help="the language's name (default: its code)")
    new.add_argument("--suffix", help="ends its constituents' names (default: CODE in capitals)")
    new.add_argument(
        "--cldr", action="store_true", help="take numbers, units and signs from CLDR (needs npm)"
    )
    new.add_argument(
        "-o", "--output", type=Path, default=Path(), metavar="FOLDER", help="where to put it"
    )
    new.set_defaults(run=_new)

    check = steps.add_parser("check", help="find faults in lingware, with file and line")
    check.add_argument("target", metavar="PATH-OR-CODE", help="a folder, or an installed language")
    check.set_defaults(run=_check)


def _check(options: argparse.Namespace) -> int:
    from polysvox.authoring.check import check_plugin

    problems = check_plugin(options.target)
    errors = sum(problem.is_error for problem in problems)
    print(*problems, f"errors: {errors}, warnings: {len(problems) - errors}", sep="\n")
    return int(errors > 0)


def _new_variety(options: argparse.Namespace) -> None:
    from polysvox.authoring.scaffold import write_variety_package
    from polysvox.plugins.discovery import Plugins

    installed = Plugins().installed()
    folder = write_variety_package(options.output, options.code, options.name, installed)
    print(f"Wrote {folder}. Its README says what to change. To use it:\n")
    print(f"  pip install -e {shlex.quote(str(folder.resolve()))}")
    print(f"  polysvox speak --base {options.code} -i text.txt -o hello.wav")


def _new(options: argparse.Namespace) -> None:
    (_new_variety if "-" in options.code else _new_language)(options)


def _add_figures(lingware: Path, code: str) -> None:
    from polysvox.authoring.scaffold import adopt_figures
    from polysvox.training.lexicon.cldr import write_words

    try:
        write_words(lingware, code)
    except PolysvoxError as error:
        raise PolysvoxError(f"{error}; the package is written, with the starter's digits") from None
    adopt_figures(lingware)


def _new_language(options: argparse.Namespace) -> None:
    from polysvox.authoring.scaffold import write_language_package
    from polysvox.plugins.discovery import Plugins

    code, installed = options.code, Plugins().installed().languages
    folder = write_language_package(options.output, code, options.name, options.suffix, installed)
    if options.cldr:
        _add_figures(folder / "src" / f"polysvox_lang_{code}", code)
    print(f"Wrote {folder}. To hear it:\n")
    print(f"  pip install -e {shlex.quote(str(folder.resolve()))}")
    print(f'  polysvox speak --base {code} "La luna mira 2 patos." -o hello.wav\n')
    if lenders := [language.name for language in installed if language.has("voice")]:
        print(f"Until it has its own, it borrows diphones and prosody from {', '.join(lenders)}.")
    print("The natural voices speak it at once, from the features in its phones.toml.")
