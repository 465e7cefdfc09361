"""Which lexemes can stand side by side in a word grammar, judged by their categories alone."""

from collections.abc import Callable, Sequence

from polysvox.analysis.rule_index import RuleIndex, closure
from polysvox.lingware.grammar import Production, Slot
from polysvox.lingware.signature import Category


class Neighbours:
    """All sets of categories are sums of their bits."""

    def __init__(self, productions: Sequence[Production], rules: RuleIndex, words: int) -> None:
        def may_be_empty(category: Category) -> bool:
            return category in rules.empties

        def always_empty(category: Category) -> bool:
            return any(not empty.conditions for empty in rules.empties.get(category, ()))

        last_parts = _last_parts(productions, may_be_empty)
        # What ends a word anywhere, and what does so only before a conditional empty lexeme.
        self.sure_ends = closure(words, _last_parts(productions, always_empty))
        self.possible_ends = closure(words, last_parts)
        self.word_breaks = sorted(
            {
                (empty.edge.cost, condition): None
                for category, empties in rules.empties.items()
                for empty in empties
                for condition in empty.conditions
                if category.bit & self.sure_ends and empty.edge.left is None
            },
            key=lambda word_break: word_break[0],
        )
        before: dict[int, int] = {}
        for production in productions:
            for index, slot in enumerate(production.body):
                earlier = _until_required(production.body[:index][::-1], may_be_empty)
                bit = slot.category.bit
                before[bit] = before.get(bit, 0) | earlier | (bit if slot.repeats else 0)
        self._before = [(rules.corners(bit), mask) for bit, mask in before.items() if mask]
        self._last_parts = last_parts
        self.predecessors: dict[int, int] = {}

    def find_predecessors(self, bit: int) -> int:
        """What can come directly before a category in a word. Callers try `predecessors` first."""
        parts = 0
        for corners, mask in self._before:
            if corners & bit:
                parts |= mask
        found = self.predecessors[bit] = closure(parts, self._last_parts)
        return found


def _last_parts(
    productions: Sequence[Production], skip: Callable[[Category], bool]
) -> dict[int, int]:
    parts: dict[int, int] = {}
    for production in productions:
        head = production.head.category.bit
        parts[head] = parts.get(head, 0) | _until_required(production.body[::-1], skip)
    return parts


def _until_required(slots: Sequence[Slot], skip: Callable[[Category], bool]) -> int:
    bits = 0
    for slot in slots:
        bits |= slot.category.bit
        if not (slot.optional or skip(slot.category)):
            break
    return bits
