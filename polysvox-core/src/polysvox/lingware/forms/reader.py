"""Reads `.forms` files, tables of words and spell-out rules. A later file overrides an earlier."""

import contextlib
import re
import unicodedata
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

from polysvox.errors import LingwareError, Location
from polysvox.lingware.cache import cached
from polysvox.lingware.forms.definitions import Case, Forms, Guards, Terms, WordList, Written
from polysvox.lingware.forms.spellout import Rule, named_sets, read_rules
from polysvox.lingware.forms.templates import Slot, parse_spoken, parse_written
from polysvox.lingware.settings import read_source

DEFAULTS = Path(__file__).with_name("defaults.forms")
SUFFIXES = (".forms", ".tsv", ".rbnf")


def read_forms(paths: Sequence[Path]) -> Forms:
    paths = [DEFAULTS, *paths]
    return cached(paths, lambda: _Reader().read(paths))


@contextlib.contextmanager
def located(where: Location) -> Iterator[None]:
    """Turns the complaint about a template or a regular expression into an error of lingware."""
    try:
        yield
    except re.error as error:
        raise LingwareError(where, f"bad regular expression: {error}") from None
    except ValueError as error:
        raise LingwareError(where, str(error)) from None


def _parse(path: Path) -> list[Any]:
    from polysvox.lingware.syntax import parse_tree  # lark is slow to import

    text = unicodedata.normalize("NFC", read_source(path))
    return parse_tree(Path(__file__).with_name("forms.lark"), text, str(path)).children


def _text(token: str) -> str:
    return re.sub(r'\\(["\\])', r"\1", token[1:-1])


def _guards(tree: Any) -> Guards:
    pairs = (guard.children for guard in tree.children)
    return tuple((str(name), tuple(map(str, values))) for name, *values in pairs)


def _terms(penalty: str | None, conditions: Any) -> Terms:
    given = dict(zip(conditions.children[::2], conditions.children[1::2], strict=True))
    return Terms(int(penalty or 0), given.get(":AFTER", "")[1:-1], given.get(":BEFORE", "")[1:-1])


class _Reader:
    def __init__(self) -> None:
        self._forms = Forms()
        self._regexes: list[tuple[str, Location]] = []
        self._rules: dict[str, dict[int, tuple[Rule, Location]]] = {}

    def read(self, paths: Sequence[Path]) -> Forms:
        for path in paths:
            if path.suffix == ".rbnf":
                for name, rule, where in read_rules(read_source(path), str(path)):
                    self._rules.setdefault(name, {})[rule.base] = rule, where
            elif path.suffix == ".tsv":
                self._table(path)
            else:
                self._statements(path)
        self._check()
        return self._expanded()

    def _statements(self, path: Path) -> None:
        self._cases: dict[str, list[Case]] = {}
        for statement in cached([path], lambda: _parse(path)):
            name: Any = statement.children[0]
            where = Location(str(path), name.line, name.column)
            with located(where):
                getattr(self, f"_{statement.data}")(where, str(name), *statement.children[1:])
        for name, cases in self._cases.items():
            self._forms.readings[name] = cases + self._forms.readings.get(name, [])

    def _define(self, name: str, change: str, table: dict[str, Any]) -> None:
        forms = self._forms
        if change == "=":
            for each in (forms.patterns, forms.lists, forms.forms):
                each.pop(name, None)
        elif name not in table and (change == "-=" or forms.is_written(name)):
            raise ValueError(
                f"nothing of this kind is named '{name}', so {change} cannot change it"
            )
        elif change == "-=" and table is forms.patterns:
            raise ValueError("nothing can be taken from a pattern; define it anew with =")

    def _pattern(self, where: Location, name: str, change: str, *regexes: str) -> None:
        patterns = self._forms.patterns
        self._define(name, change, patterns)
        earlier = [patterns[name]] if name in patterns else []
        patterns[name] = "|".join([*(regex[1:-1] for regex in regexes), *earlier])
        self._regexes.append((f"{{{name}}}", where))

    def _list(self, where: Location, name: str, guards: Any, change: str, *items: Any) -> None:
        self._define(name, change, self._forms.lists)
        own = self._forms.lists.setdefault(name, WordList())
        for strings, spoken, penalty, conditions in (item.children for item in items):
            terms = self._noted(_terms(penalty, conditions), where)
            for spelling in map(_text, strings.children):
                own.terms.pop(spelling, None)
                if change == "-=":
                    own.words.pop(spelling, None)
                    continue
                if spoken or spelling not in own.words:
                    _add(own, spelling, _guards(guards), _text(spoken) if spoken else spelling)
                if terms != Terms():
                    own.terms[spelling] = terms

    def _form(self, where: Location, name: str, change: str, *alternatives: Any) -> None:
        forms = self._forms.forms
        self._define(name, change, forms)
        new = []
        for strings, penalty, conditions in (each.children for each in alternatives):
            for text in strings.children:
                place = where._replace(line=text.line, column=text.column)
                terms = self._noted(_terms(penalty, conditions), place)
                with located(place):
                    template = parse_written(_text(text))
                lead = template[0] if template else None
                first = lead.name if isinstance(lead, Slot) and lead.repeat != "*" else ""
                new.append(Written(template, terms, place, first))
        if change == "-=":
            gone = {written.template for written in new}
            forms[name] = [written for written in forms[name] if written.template not in gone]
        else:
            forms[name] = new + forms.get(name, [])

    def _say(self, where: Location, name: str, written: str, guards: Any, spoken: str) -> None:
        template = parse_written(_text(written)) if written else None
        case = Case(template, _guards(guards), parse_spoken(_text(spoken)), where)
        self._cases.setdefault(name, []).append(case)

    def _noted(self, terms: Terms, where: Location) -> Terms:
        self._regexes += [(regex, where) for regex in terms[1:] if regex]
        return terms

    def _table(self, path: Path) -> None:
        """The first column holds spellings. Each other is headed by a list's name and guards."""
        columns: list[tuple[WordList, Guards]] = []
        for number, line in enumerate(unicodedata.normalize("NFC", read_source(path)).split("\n")):
            if not line.strip() or line == "#" or line.startswith("# "):
                continue
            spelling, *cells = line.split("\t")
            if not all(columns or map(str.strip, cells)) or not 0 < len(cells) <= len(
                columns or cells
            ):
                problem = "expected a spelling and a cell for each list, between tabs"
                raise LingwareError(Location(str(path), number + 1), problem)
            if columns:
                for (own, guards), cell in zip(columns, cells, strict=False):
                    if cell:
                        _add(own, spelling, guards, cell)
                continue
            for name, *settings in map(str.split, cells):
                pairs = (setting.partition("=") for setting in settings)
                guards = tuple((feature, tuple(values.split("|"))) for feature, _, values in pairs)
                columns.append((self._forms.lists.setdefault(name, WordList()), guards))

    def _check(self) -> None:
        forms = self._forms
        for name, rules in self._rules.items():
            forms.rule_sets[name] = sorted(rule for rule, _ in rules.values())
            for rule, where in rules.values():
                for other in set(named_sets(rule)) - self._rules.keys():
                    raise LingwareError(where, f"no rule set is named '{other}'")
        for regex, where in dict(self._regexes).items():
            with located(where):
                re.compile(forms.expand(regex))
        alternatives = [(name, each) for name, own in forms.forms.items() for each in own]
        for name, written in alternatives:
            with located(written.where):
                forms.check(written.template)
                forms.leads(written.template, (name,))
        for case in (case for cases in forms.readings.values() for case in cases):
            kinds = [kind for slot, kinds in case.guards if not slot.isupper() for kind in kinds]
            with located(case.where):
                forms.check((*(case.written or ()), *case.spoken, *(Slot("", k) for k in kinds)))

    def _expanded(self) -> Forms:
        forms = self._forms

        def expand(terms: Terms) -> Terms:
            return Terms(terms.penalty, forms.expand(terms.after), forms.expand(terms.before))

        for own in forms.lists.values():
            own.index()
            own.terms = {spelling: expand(terms) for spelling, terms in own.terms.items()}
        for alternatives in forms.forms.values():
            alternatives[:] = [each._replace(terms=expand(each.terms)) for each in alternatives]
        forms.patterns = {name: forms.expand(regex) for name, regex in forms.patterns.items()}
        for name in (*forms.patterns, *forms.lists, *forms.forms):
            forms.identify(name)
        return forms


def _add(own: WordList, spelling: str, guards: Guards, spoken: str) -> None:
    """A reading without guards replaces all earlier ones."""
    earlier = own.words.get(spelling, ()) if guards else ()
    own.words[spelling] = (*earlier, (guards, spoken))
