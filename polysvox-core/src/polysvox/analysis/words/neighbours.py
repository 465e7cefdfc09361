"""Which lexemes can stand side by side in a word grammar, judged by their categories alone.

Sets of categories are sums of their bits, and tables go by a category's index. An empty lexeme with
a condition counts as a lexeme here; what can always be empty is passed over.
"""

from collections.abc import Hashable, Iterator, Sequence
from heapq import heappop, heappush

from polysvox._util.memo import Memo
from polysvox.analysis.parser.rule_index import RuleIndex, closure
from polysvox.analysis.words.conditions import AnyOf
from polysvox.lingware.grammar import Production, Slot
from polysvox.lingware.signature import BREAK, BREAK_INDEX, Category, bit_indexes

Tiers = tuple[tuple[int, int], ...]  # a cost, and the categories that may come before at that cost
_TIER = 25  # costs closer than this are not told apart


class Neighbours:
    def __init__(self, productions: Sequence[Production], rules: RuleIndex, words: int) -> None:
        """BREAK stands for the break between two of the `words`."""
        self._words, self._always_empty = words, rules.always_empty
        self.conditional: dict[int, list[tuple[int, Hashable]]] = {}  # cheapest first
        for category, empties in rules.empties.items():
            lexemes = [(e.cost, c) for e, needs in empties if e.left is None for c in needs]
            if lexemes and category not in self._always_empty:
                self.conditional[category.index] = sorted(lexemes, key=lambda lexeme: lexeme[0])
        self._parents: dict[int, list[tuple[int, int]]] = {}
        self._first_parts: dict[int, int] = {}
        self._last_parts: dict[int, int] = {}
        self._ended: dict[int, int] = {}  # the reverse of `_last_parts`
        self._before: dict[int, int] = {}
        self._after: dict[int, int] = {}
        for production in productions:
            self._index(production)
        self._endings = Memo[int, int](
            lambda of: closure(self._before.get(of, 0), self._last_parts)
        )
        self._beginnings = Memo[int, int](
            lambda of: closure(self._after.get(of, 0), self._first_parts)
        )
        word_ends = closure(words, self._last_parts)
        self.empty_bits = sum(1 << index for index in self.conditional)
        self.terminators = self.empty_bits & word_ends
        self.tiers = Memo(self._find_tiers)
        self.tiers[BREAK_INDEX] = ((0, word_ends),)
        self.follows = Memo(self._find_follows)
        self.follows[BREAK_INDEX] = closure(words, self._first_parts)
        self.onward = Memo(self._find_onward)
        self.word_endings = self._group_terminators()

    def _find_tiers(self, index: int) -> Tiers:
        """What can come directly before a category.

        The cost is that of the rules which the category must open to stand there.
        """
        tiers: list[tuple[int, int]] = []
        agenda, visited, allowed = [(0, index)], set(), 0
        while agenda:
            cost, category = heappop(agenda)
            if category in visited:
                continue
            visited.add(category)
            before = self._endings[category] | (BREAK if self._words >> category & 1 else 0)
            if before & ~allowed:
                allowed |= before
                is_close = tiers and cost - tiers[-1][0] < _TIER
                tiers.append((tiers.pop()[0] if is_close else cost, allowed))
            for penalty, parent in self._parents.get(category, ()):
                heappush(agenda, (cost + penalty, parent))
        return tuple(tiers)

    def _find_follows(self, index: int) -> int:
        """What can come directly after a category."""
        ended = closure(1 << index, self._ended)
        follows = BREAK if ended & self._words else 0
        for category in bit_indexes(ended):
            follows |= self._beginnings[category]
        return follows

    def _find_onward(self, index: int) -> int:
        """What can come after a category, if all empty lexemes but the terminators are allowed."""
        passable = self.empty_bits & ~self.terminators
        onward, passed = self.follows[index], 0
        while new := onward & passable & ~passed:
            passed |= new
            for empty in bit_indexes(new):
                onward |= self.follows[empty]
        return onward

    def _group_terminators(self) -> list[tuple[int, AnyOf]]:
        """The terminators' conditions, grouped by the categories that share them."""
        users: dict[Hashable, int] = {}
        for index in bit_indexes(self.terminators):
            for _, condition in self.conditional[index]:
                users[condition] = users.get(condition, 0) | 1 << index
        groups: dict[int, list[Hashable]] = {}
        for condition, categories in users.items():
            groups.setdefault(categories, []).append(condition)
        return [(categories, AnyOf(conditions)) for categories, conditions in groups.items()]

    def _index(self, production: Production) -> None:
        head, body = production.head.category, production.body
        for category in self._until_required(body):
            self._parents.setdefault(category.index, []).append((production.penalty, head.index))
            _add(self._first_parts, head, category.bit)
        for category in self._until_required(body[::-1]):
            _add(self._last_parts, head, category.bit)
            _add(self._ended, category, head.bit)
        for table, slots in ((self._before, body), (self._after, body[::-1])):
            beside = 0
            for slot in slots:
                category = slot.category
                _add(table, category, beside | category.bit * slot.repeats)
                is_optional = slot.optional or category in self._always_empty
                beside = category.bit | (beside if is_optional else 0)

    def _until_required(self, slots: Sequence[Slot]) -> Iterator[Category]:
        for slot in slots:
            yield slot.category
            if not (slot.optional or slot.category in self._always_empty):
                return


def _add(table: dict[int, int], category: Category, bits: int) -> None:
    table[category.index] = table.get(category.index, 0) | bits
