"""Numbers in digits against an independent spelling of them."""

import random
import re

from polysvox.testing import synthesizer

SMALL = "- un deux trois quatre cinq six sept huit neuf dix onze douze treize quatorze quinze seize"
TENS = "- dix vingt trente quarante cinquante soixante"
SCALES = ((10**9, "milliard"), (10**6, "million"), (1000, "mille"), (100, "cent"))


def in_words(number: int, last: bool = True) -> list[str]:
    """`last` is false before "mille", where "vingt" and "cent" take no s."""
    for size, name in SCALES:
        times, rest = divmod(number, size)
        if times:
            is_noun = size > 1000
            count = in_words(times, last=is_noun) if times > 1 or is_noun else []
            plural = times > 1 and (is_noun or (name == "cent" and last and not rest))
            return [*count, name + "s" * plural, *in_words(rest, last)]
    if number >= 80:
        return ["quatre", "vingt" + "s" * (number == 80 and last), *in_words(number - 80)]
    if number > 16:
        tens = min(number // 10, 6)
        rest = number - 10 * tens
        return [TENS.split()[tens], *["et"] * (rest in (1, 11)), *in_words(rest)]
    return [SMALL.split()[number]] if number else []


def heard(written: str) -> list[str]:
    (sentence,) = synthesizer("fr").analyze_paragraph(f"Voici le numéro {written}").sentences
    return re.findall(r"\w+", " ".join(word.spoken for word in sentence.words[3:]))


def test_every_number_up_to_a_hundred() -> None:
    for number in range(1, 101):
        assert heard(str(number)) == in_words(number)


def test_random_numbers_with_each_group_mark() -> None:
    generator = random.Random(1)
    for _ in range(80):
        digits = generator.choices("0000123456789", k=generator.randint(2, 11))
        number = int(generator.choice("123456789") + "".join(digits))
        mark = generator.choice([" ", "'", "\u202f", ""] if number < 10**9 else " '")
        assert heard(f"{number:,}".replace(",", mark)) == in_words(number)
