"""Which lexemes can stand side by side in a word grammar, judged by their categories alone.

Sets of categories are sums of their bits, and tables go by a category's index. An empty lexeme with
a condition counts as a lexeme here; what can always be empty is passed over.
"""

from collections.abc import Hashable, Iterator, Sequence
from heapq import heappop, heappush

from polysvox.analysis.rule_index import RuleIndex, closure
from polysvox.lingware.grammar import Production, Slot
from polysvox.lingware.signature import Category, bit_indexes

Tiers = tuple[tuple[int, int], ...]  # a cost, and the categories that may come before at that cost
_TIER = 25  # costs closer than this are not told apart


class Neighbours:
    def __init__(self, productions: Sequence[Production], rules: RuleIndex, words: int, spare: int):
        """`spare` is an index that no category has. It stands for the break between words."""
        self._words, self.word_break, self.break_index = words, 1 << spare, spare
        self._always_empty: set[Category] = set()
        self.conditional: dict[int, list[tuple[int, Hashable]]] = {}  # cheapest first
        for category, empties in rules.empties.items():
            if not all(empty.conditions for empty in empties):
                self._always_empty.add(category)
            elif lexemes := [(e.cost, c) for e, needs in empties if e.left is None for c in needs]:
                self.conditional[category.index] = sorted(lexemes, key=lambda lexeme: lexeme[0])
        self._parents: dict[int, list[tuple[int, int]]] = {}
        self._last_parts: dict[int, int] = {}
        self._before: dict[int, int] = {}
        for production in productions:
            self._index(production)
        self.tiers: dict[int, Tiers] = {spare: ((0, closure(words, self._last_parts)),)}
        self._endings: dict[int, int] = {}
        self.empty_bits = sum(1 << index for index in self.conditional)
        self.word_ends = self.tiers[spare][0][1]
        # The empty lexemes that end a word, each with all that may come before it.
        self.terminators = [
            (index, tiers[-1][1])
            for index in bit_indexes(self.word_ends & self.empty_bits)
            if (tiers := self.find_tiers(index))
        ]

    def find_tiers(self, index: int) -> Tiers:
        """What can come directly before a category. Callers look in `tiers` first.

        The cost is that of the rules which the category must open to stand there.
        """
        tiers: list[tuple[int, int]] = []
        agenda, visited, allowed = [(0, index)], set(), 0
        while agenda:
            cost, category = heappop(agenda)
            if category in visited:
                continue
            visited.add(category)
            is_word = self._words >> category & 1
            before = self._ends_of(category) | (self.word_break if is_word else 0)
            if before & ~allowed:
                allowed |= before
                is_close = tiers and cost - tiers[-1][0] < _TIER
                tiers.append((tiers.pop()[0] if is_close else cost, allowed))
            for penalty, parent in self._parents.get(category, ()):
                heappush(agenda, (cost + penalty, parent))
        found = self.tiers[index] = tuple(tiers)
        return found

    def _ends_of(self, category: int) -> int:
        """The last lexemes of whatever a rule puts before the category."""
        if category not in self._endings:
            self._endings[category] = closure(self._before.get(category, 0), self._last_parts)
        return self._endings[category]

    def _index(self, production: Production) -> None:
        head, body = production.head.category.index, production.body
        for category in self._until_required(body):
            self._parents.setdefault(category.index, []).append((production.penalty, head))
        for category in self._until_required(body[::-1]):
            self._last_parts[head] = self._last_parts.get(head, 0) | category.bit
        earlier = 0
        for slot in body:
            index, bit = slot.category.index, slot.category.bit
            self._before[index] = self._before.get(index, 0) | earlier | bit * slot.repeats
            earlier = bit | (earlier if slot.optional or slot.category in self._always_empty else 0)

    def _until_required(self, slots: Sequence[Slot]) -> Iterator[Category]:
        for slot in slots:
            yield slot.category
            if not (slot.optional or slot.category in self._always_empty):
                return
