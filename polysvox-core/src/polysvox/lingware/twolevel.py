"""Two-level rules as a transducer from the text's spelling to the lexicon's (2007, Section 5.2).

All rules run in parallel over a string of pairs. One automaton follows the left contexts. Where a
pair needs or forbids a right context, that context's automaton is started and carried along.
"""

import re
from collections.abc import Iterator, Sequence
from functools import cached_property, lru_cache
from pathlib import Path
from typing import NamedTuple

from polysvox.lingware.automata import ANY, Automaton, State, backwards, names_in
from polysvox.lingware.cache import cached
from polysvox.lingware.twolevel_rule import EDGE, LEXICAL, SURFACE, SpellingRule

MOST_FORMS = 16
MOST_UNWRITTEN = 2  # lexical characters in a row with nothing on the surface
_OTHER = "\0"  # stands for every character that no rule names


class LexicalForm(NamedTuple):
    text: str
    offsets: tuple[int, ...]  # the surface position of each of the len(text) + 1 positions
    penalty: int


class _Pair(NamedTuple):
    lexical: str
    surface: str
    names: frozenset[str]


def _pair(lexical: str, surface: str) -> _Pair:
    names = {ANY, LEXICAL + lexical, SURFACE + surface}
    return _Pair(lexical, surface, frozenset(names | {lexical} if lexical == surface else names))


_EDGE = _Pair(EDGE, EDGE, frozenset({EDGE}))


class _Progress(NamedTuple):
    """A state of the transducer."""

    left: State
    needed: frozenset[State]  # right contexts that must still be completed
    forbidden: frozenset[State]  # and those that must never be
    unwritten: int = 0  # lexical characters since the last surface one
    extra: str = ""  # the last pair's surface character, if it had no lexical one


class _Path(NamedTuple):
    cost: tuple[int, int]  # the penalty, then the number of changes
    text: int  # equal texts have equal numbers
    steps: "_Step | None"


class _Step(NamedTuple):
    before: "_Step | None"
    character: str
    offset: int


class Transducer:
    def __init__(self, rules: Sequence[SpellingRule] = (), places: str | None = None) -> None:
        """`places` is what `_find_places` gave for the same rules, if that is known."""
        self._rules = tuple(rules)
        self._clauses = [(rule, context) for rule in rules for context in rule.contexts]
        self._left = Automaton(*(context.left for _, context in self._clauses), floating=True)
        self._right = [Automaton(context.right) for _, context in self._clauses]
        self._restricted = {rule[:2] for rule in rules if rule.operator.endswith("=>")}
        # A pair that no rule restricts costs the least of what its rules ask.
        self._changes: dict[tuple[str, str], int] = {}
        for rule in sorted(rules, key=lambda rule: rule.penalty):
            if rule.operator != "/<=" and rule.lexical != rule.surface:
                self._changes.setdefault((rule.lexical, rule.surface), rule.penalty)
        sides = (side for _, context in self._clauses for side in context)
        names = (name for side in sides for name in names_in(side))
        self._alphabet = {name.removeprefix(LEXICAL).removeprefix(SURFACE) for name in names}
        self._alphabet.update(character for rule in rules for character in rule[:2])
        self._moves = lru_cache(maxsize=1 << 16)(self._find_moves)
        self._may_change = re.compile(places or self._find_places())

    def __reduce__(self) -> tuple[type, tuple[tuple[SpellingRule, ...], str]]:
        return Transducer, (self._rules, self._may_change.pattern)

    def lexical_forms(self, surface: str) -> list[LexicalForm]:
        """The spellings to look up for a piece of text, cheapest first. There is always one."""
        forms = self._search(surface) if self._may_change.search(surface) else None
        return forms or [LexicalForm(surface, tuple(range(len(surface) + 1)), 0)]

    def _search(self, surface: str) -> list[LexicalForm]:
        texts: dict[tuple[int, str], int] = {}

        def advance(
            paths: dict[_Progress, list[_Path]], written: str, offset: int
        ) -> dict[_Progress, list[_Path]]:
            following: dict[_Progress, list[_Path]] = {}
            known = written if written in self._alphabet or not written else _OTHER
            for progress, arrived in paths.items():
                for pair, price, target in self._moves(progress, known):
                    changed = pair.lexical != pair.surface
                    character = pair.lexical if changed else written
                    found = following.setdefault(target, [])
                    for (penalty, changes), text, steps in arrived:
                        if character:
                            text = texts.setdefault((text, character), len(texts) + 1)
                            steps = _Step(steps, character, offset)
                        found.append(_Path((penalty + price, changes + changed), text, steps))
            return {progress: _cheapest(found) for progress, found in following.items()}

        start = _Progress(self._left.start[_EDGE], frozenset(), frozenset())
        paths = {start: [_Path((0, 0), 0, None)]}
        for offset in range(len(surface) + 1):
            longer = paths
            for _ in range(MOST_UNWRITTEN if self._has_unwritten else 0):
                longer = advance(longer, "", offset)
                paths = paths | longer
            if offset < len(surface):
                paths = advance(paths, surface[offset], offset)
        ended = [
            path
            for progress, arrived in paths.items()
            if any(not last.needed for _, last in self._take(progress, _EDGE))
            for path in arrived
            if path.steps
        ]
        return [_form(path, len(surface)) for path in _cheapest(ended)]

    def _find_moves(self, progress: _Progress, written: str) -> list[tuple[_Pair, int, _Progress]]:
        lexical = [written] if written else []
        lexical += [change[0] for change in self._changes if change[1] == written]
        pairs = [_pair(character, written) for character in lexical]
        return [(pair, *move) for pair in pairs for move in self._take(progress, pair)]

    def _take(self, progress: _Progress, pair: _Pair) -> Iterator[tuple[int, _Progress]]:
        """The price and the next state for each way in which the rules allow `pair` here."""
        centre = pair.lexical, pair.surface
        forbidden = {state[pair] for state in progress.forbidden}
        licences: list[tuple[int, set[State]]] = []
        if centre not in self._restricted:
            licences.append((self._changes.get(centre, 0), set()))
        for number, (rule, _) in enumerate(self._clauses):
            if not progress.left.accepts >> number & 1:
                continue
            right = self._right[number].start
            if rule[:2] == centre:
                if rule.operator == "/<=":
                    forbidden.add(right)
                elif rule.operator != "<=":
                    licences.append((rule.penalty, {right}))
            elif rule.operator.startswith("<="):
                if rule.lexical == pair.lexical:
                    forbidden.add(right)
                if not rule.lexical and progress.extra != rule.surface:
                    # The two contexts must not meet without the character between them.
                    forbidden.add(right if right.accepts else right[pair])
        needed = {state[pair] for state in progress.needed}
        if any(state.accepts for state in forbidden) or not all(s.positions for s in needed):
            return
        alive = frozenset(state for state in forbidden if state.positions)
        extra = "" if pair.lexical else pair.surface
        for price, right_contexts in licences:
            unmet = frozenset(state for state in needed | right_contexts if not state.accepts)
            count = 0 if pair.surface else progress.unwritten + 1
            yield price, _Progress(progress.left[pair], unmet, alive, count, extra)

    @cached_property
    def _has_unwritten(self) -> bool:
        return any(not surface for _, surface in self._changes)

    def _find_places(self) -> str:
        """A pattern for each changed pair's surface character, between the neighbours it needs."""
        places = [re.escape(change[1]) for change in self._changes.keys() - self._restricted]
        for (rule, context), right in zip(self._clauses, self._right, strict=True):
            if rule.operator.endswith("=>") and rule.lexical != rule.surface:
                before = self._neighbour("?<=", Automaton(backwards(context.left)))
                places.append(before + re.escape(rule.surface) + self._neighbour("?=", right))
        return "|".join(places) if places else "(?!)"

    def _neighbour(self, look: str, context: Automaton) -> str:
        characters = [_OTHER, *(name for name in self._alphabet if len(name) == 1)]
        pairs = [_EDGE, *map(_pair, characters, characters), *(_pair(*c) for c in self._changes)]
        written = {pair.surface for pair in pairs if context.start[pair].positions}
        if context.start.accepts or written & {"", EDGE, _OTHER}:
            return ""
        return f"({look}[{re.escape(''.join(sorted(written)))}])" if written else "(?!)"


def _cheapest(paths: list[_Path]) -> list[_Path]:
    if len(paths) < 2:
        return paths
    by_text: dict[int, _Path] = {}
    for path in sorted(paths, key=lambda path: path.cost):
        by_text.setdefault(path.text, path)
    return list(by_text.values())[:MOST_FORMS]


def _form(path: _Path, length: int) -> LexicalForm:
    """Surface characters with no lexical one belong to the character before them."""
    characters, offsets, step = [], [length], path.steps
    while step:
        characters.append(step.character)
        offsets.append(step.offset if step.before else 0)
        step = step.before
    return LexicalForm("".join(reversed(characters)), tuple(reversed(offsets)), path.cost[0])


def read_spelling_rules(paths: Sequence[Path]) -> Transducer:
    def build() -> Transducer:
        from polysvox.lingware.twolevel_reader import read_rules  # lark is slow to import

        return Transducer(read_rules(paths))

    return cached(paths, build) if paths else Transducer()
