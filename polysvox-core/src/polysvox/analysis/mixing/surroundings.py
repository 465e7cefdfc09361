"""What the other words of a segment say of each word's language."""

from collections.abc import Container, Iterator, Sequence

from polysvox.analysis.mixing.profiles import Profile
from polysvox.analysis.mixing.readings import FIGURE, MARK, Reading

CLEAR_LEAN = 25
_FARTHEST_SUPPORT = 4
_PARTICLE = 2  # letters
_BRACKETS = "(["


class Surroundings:
    """By the index of a chunk. A chunk whose language markup has fixed has no profile."""

    def __init__(
        self, profiles: Sequence[Profile | None], quoted: Container[int], case_tells: bool
    ) -> None:
        self.profiles, self.quoted, self._case_tells = profiles, quoted, case_tells
        self._leaning: dict[tuple[int, int], list[int]] = {}

    def lean(self, index: int, base: int, language: int) -> int:
        """How much cheaper a word is in the language than in the base."""
        profile = self.profiles[index]
        if profile is None or profile.main.is_neutral or profile.main.kind == MARK:
            return 0
        return profile.costs[base] - profile.costs[language]

    def neighbours(self, index: int, base: int, language: int) -> int:
        """The greater lean of the words on either side."""
        beside = (next(self._outward(index, step), None) for step in (-1, 1))
        return max(
            (
                self.lean(at, base, language)
                for at in beside
                if at is not None and self._speaks_for(at, index)
            ),
            default=0,
        )

    def is_alone(self, index: int, base: int, language: int) -> bool:
        """Whether no other word is clearly of the language."""
        if (base, language) not in self._leaning:
            places = range(len(self.profiles))
            leaning = [at for at in places if self.lean(at, base, language) >= CLEAR_LEAN]
            self._leaning[base, language] = leaning
        return not any(self._speaks_for(at, index) for at in self._leaning[base, language])

    def _speaks_for(self, other: int, index: int) -> bool:
        """A name says nothing of a word in lower case, nor a particle of a capitalised one."""
        own, profile = self.profiles[index], self.profiles[other]
        if other == index or own is None or profile is None:
            return False
        if own.is_capital:
            return profile.is_capital or len(profile.main.word) > _PARTICLE or not index
        return not (profile.is_name or (profile.is_capital and self.capitals(other)))

    def is_capital_inside(self, index: int) -> bool:
        profile = self.profiles[index]
        if not (profile and profile.is_capital and self._case_tells):
            return False
        return next(self._outward(index, -1), None) is not None

    def capitals(self, index: int) -> list[int]:
        """The other words of the row of capitalised ones: the rest of a name or a title."""
        row = []
        for step in (-1, 1) if self._case_tells else ():
            for at in self._outward(index, step):
                profile = self.profiles[at]
                if not (profile and profile.is_capital and (at or not profile.is_ordinary)):
                    break
                row.append(at)
        return row

    def supports(self, index: int, reading: Reading, base: int) -> bool:
        """Whether a figure or a code stands in or beside a phrase of the reading's language.

        A name takes no figure abroad, except in a quotation, and a lone letter never does.
        """
        kind, language, own = reading.kind, reading.language, self.profiles[index]
        opens_aside = own and any(each in own.text[: reading.choice.start] for each in _BRACKETS)
        for step in (1,) if opens_aside else (-1, 1):
            for at in self._outward(index, step):
                profile, lean = self.profiles[at], self.lean(at, base, language)
                if profile and len(profile.main.word) == 1 and profile.text.isupper():
                    lean = 0
                is_name = profile is not None and profile.is_name and index not in self.quoted
                if lean >= CLEAR_LEAN and not (is_name and (kind == FIGURE or at != index + step)):
                    return True
                if abs(lean) >= CLEAR_LEAN or abs(at - index) == _FARTHEST_SUPPORT:
                    break
        return False

    def is_outnumbered(self, sentence: range, base: int) -> bool:
        """Whether another language has clearly more ordinary words, or else quoted ones."""
        words = [
            (at, profile.costs)
            for at in sentence
            if (profile := self.profiles[at]) and self._shows_base(profile, at, sentence.start)
        ]
        rows = [costs for at, costs in words if at not in self.quoted] or [x for _, x in words]
        if not any(costs[base] >= CLEAR_LEAN for costs in rows):
            return False
        for other in range(len(rows[0])):
            theirs = sum(costs[base] - costs[other] >= CLEAR_LEAN for costs in rows)
            ours = sum(costs[other] - costs[base] >= CLEAR_LEAN for costs in rows)
            if theirs > ours + bool(ours):
                return True
        return False

    def _shows_base(self, profile: Profile, index: int, start: int) -> bool:
        """Whether it is an ordinary word here. Only a sentence's first capital suggests no name."""
        if index == start:
            return profile.is_ordinary or (profile.main.known and profile.main.kind == "content")
        is_item = profile.is_capital and next(self._outward(index, 1), None) is None
        is_name = (is_item and self._case_tells) or self.is_capital_inside(index)
        return profile.is_ordinary and not is_name

    def _outward(self, index: int, step: int) -> Iterator[int]:
        """The words to one side, up to the next mark."""
        for at in range(index + step, len(self.profiles) if step > 0 else -1, step):
            profile, inner = self.profiles[at], self.profiles[at - step]
            if profile is None or profile.main.kind == MARK:
                return
            right = profile if step > 0 else inner
            first = right.text[0] if right else ""
            if right and not first.isalnum() and (first in _BRACKETS or not right.main.is_neutral):
                return
            yield at
