"""Weighs the evidence for each word's language.

Takes the chunks of a segment. Gives the base languages worth parsing, and the chunks with what
each reading costs more in each of them. The parser then decides.
"""

from collections.abc import Callable, Container, Iterator, Sequence
from typing import cast

from polysvox.analysis.costs import Costs, Shape
from polysvox.analysis.mixing.features import TITLE, context_features
from polysvox.analysis.mixing.foreign_names import ForeignNames
from polysvox.analysis.mixing.offers import Offer, Offers, make_offers, weighted
from polysvox.analysis.mixing.profiles import Profile, Profiler
from polysvox.analysis.mixing.readings import CODE, MARK, Reading, Verdict
from polysvox.analysis.mixing.segments import Bases, Chunk, case_tells, quoted_positions
from polysvox.analysis.mixing.surroundings import Surroundings
from polysvox.analysis.scanner import Stream
from polysvox.analysis.words.words import WordAnalyser
from polysvox.lingware.language_set import LanguageSet

# A base language is not parsed if its words alone put it this far behind. One word tells only so
# much, since it may be an inclusion: in lower case, with a capital, and as a figure or code.
_BASE_BEAM, _WORD, _CAPITAL, _NEUTRAL = 140, 60, 30, 15
# A code of three letters or more is a word in its own right where it is this common.
_EVERYDAY, _EVERYDAY_LEAN, _EVERYDAY_LETTERS = 118, 10, 3


class Scorer:
    def __init__(self, lingware: LanguageSet, costs: Costs, words: WordAnalyser) -> None:
        self._costs = costs
        self.profiler = Profiler(lingware, costs, words)
        self._names = ForeignNames(lingware, words, self.profiler)

    def weigh(
        self, segment: Sequence[Chunk], stream: Stream, bases: Bases, before: Container[int] = ()
    ) -> tuple[list[Chunk], Bases]:
        """`before` are the languages that the last sentences held."""
        if len(self._costs.codes) == 1 and not self._names:
            return list(segment), bases
        profiles = list(map(self._profile, segment))
        positions = quoted_positions(segment, stream, self._costs)
        quoted = {at for at, chunk in enumerate(segment) if chunk.end - 2 in positions}
        around = Surroundings(profiles, quoted, case_tells(segment, stream))
        if len(bases) > 1:
            bases = self._plausible(segment, stream, around, bases)
        origins = self._names.origins(segment, stream, around)
        sentences = _stretches(segment, stream, _likely_ends) if len(bases) > 1 else ()
        outnumbered = {
            (index, base): index == sentence.start
            for sentence in sentences
            for base in bases
            if around.is_outnumbered(sentence, base)
            for index in sentence
        }
        chunks = []
        for index, (chunk, profile) in enumerate(zip(segment, profiles, strict=True)):
            if profile:
                verdicts = {}
                for base in bases:
                    name = index in origins and self._names.read(profile, origins[index], base)
                    verdicts[base] = (
                        [Verdict(each, {}, 0) for each in name]
                        if name
                        else self._verdicts(profile, index, base, around, before)
                    )
                    if (index, base) in outnumbered:
                        first = outnumbered[index, base]
                        verdicts[base] = [self._outnumbered(x, base, first) for x in verdicts[base]]
                choices = {x.reading.choice: None for each in verdicts.values() for x in each}
                chunk = chunk._replace(choices=list(choices), verdicts=verdicts)
            chunks.append(chunk)
        return chunks, bases

    def has_evidence(self, segment: Sequence[Chunk]) -> bool:
        """Whether it holds more than names, figures and unknown words."""
        return any((each := self._profile(chunk)) is None or each.is_ordinary for chunk in segment)

    def _profile(self, chunk: Chunk) -> Profile | None:
        if not chunk.text:
            return None
        return self.profiler.profile(chunk.text, tuple(chunk.choices), chunk.figures)

    def _plausible(
        self, segment: Sequence[Chunk], stream: Stream, around: Surroundings, bases: Bases
    ) -> Bases:
        """The bases that come close in some stretch that may be a sentence."""
        kept: set[int] = set()
        for stretch in _stretches(segment, stream, _may_end):
            totals = dict(bases)
            for index in stretch:
                profile = around.profiles[index]
                if profile is None or index in around.quoted or profile.main.kind == MARK:
                    continue
                is_neutral = profile.main.is_neutral
                most = _NEUTRAL if is_neutral else _CAPITAL if profile.is_capital else _WORD
                for base in totals:
                    totals[base] += min(profile.costs[base], most)
            limit = min(totals.values()) + _BASE_BEAM
            kept.update(base for base, total in totals.items() if total <= limit)
        return {base: cost for base, cost in bases.items() if base in kept}

    def _verdicts(
        self, profile: Profile, index: int, base: int, around: Surroundings, before: Container[int]
    ) -> list[Verdict]:
        if base not in profile.offers:
            offers = make_offers(profile, base, self.profiler, self._costs)
            plain = [Verdict(each.reading, each.features, round(each.cost)) for each in offers.each]
            profile.offers[base] = offers, plain
        offers, plain = cast(tuple[Offers, list[Verdict]], profile.offers[base])
        if offers.is_plain:
            return plain
        verdicts, relief = [], offers.relief
        for offer, verdict in zip(offers.each, plain, strict=True):
            reading = offer.reading
            if reading.is_neutral and reading.language != base:
                if not self._has_support(reading, index, base, around):
                    verdicts.append(Verdict(reading, {}, self._costs.foreign[base]["unsupported"]))
                    continue
                relief = 0
            verdicts.append(
                self._in_place(offer, index, base, around, before) if offer.is_modelled else verdict
            )
        return [_relieved(each, base, relief) for each in verdicts] if relief else verdicts

    def _in_place(
        self, offer: Offer, index: int, base: int, around: Surroundings, before: Container[int]
    ) -> Verdict:
        features = context_features(offer.reading, index, base, around, before)
        cost = offer.cost + weighted(features, self._costs, base)
        is_usual = offer.is_homograph or (offer.is_name_here and not around.capitals(index))
        if is_usual and index not in around.quoted and TITLE not in features:
            is_lone = around.is_alone(index, base, offer.reading.heard)
            cost = max(cost, 0) + is_lone * self._costs.foreign[base]["lone_homograph"]
        return Verdict(offer.reading, offer.features | features, round(cost))

    def _outnumbered(self, verdict: Verdict, base: int, is_first: bool) -> Verdict:
        """Foreign words that are easy to believe must not make a base language likely."""
        reading = verdict.reading
        cost = verdict.cost if reading.language == base else max(verdict.cost, 0)
        is_first = is_first and reading.choice.start == 0
        return verdict._replace(cost=cost + is_first * self._costs.foreign[base]["outnumbered"])

    def _has_support(self, reading: Reading, index: int, base: int, around: Surroundings) -> bool:
        is_word = reading.kind == CODE and reading.choice.shape is not Shape.ROMAN
        if is_word and len(reading.word) >= _EVERYDAY_LETTERS:
            rarities = self.profiler.rarities(reading.word)
            if rarities[reading.language] <= min(_EVERYDAY, rarities[base] - _EVERYDAY_LEAN):
                return True
            if rarities[base] < rarities[reading.language] - _EVERYDAY_LEAN:
                return False
        return around.supports(index, reading, base)


def _relieved(verdict: Verdict, base: int, relief: int) -> Verdict:
    is_first = verdict.reading.language == base and verdict.reading.choice.start == 0
    return verdict._replace(cost=verdict.cost - relief) if is_first else verdict


def _may_end(chunk: Chunk) -> bool:
    return not chunk.text[-2:-1].isalnum() and any(each.ends_sentence for each in chunk.choices)


def _likely_ends(chunk: Chunk) -> bool:
    return _may_end(chunk) and not any(map(str.isalpha, chunk.text))


def _stretches(
    segment: Sequence[Chunk], stream: Stream, ends: Callable[[Chunk], bool]
) -> Iterator[range]:
    start = 0
    for end, chunk in enumerate(segment, 1):
        if ends(chunk) or chunk.end in stream.line_ends or end == len(segment):
            yield range(start, end)
            start = end
