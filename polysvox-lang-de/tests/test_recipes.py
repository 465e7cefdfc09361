"""The parts of the recipes that need no source archive, and numbers against a second spelling."""

import random

import pytest

from de_recipes.sounds import convert
from polysvox.testing import synthesizer

SMALL = """- ein zwei drei vier fünf sechs sieben acht neun zehn elf zwölf dreizehn vierzehn
    fünfzehn sechzehn siebzehn achtzehn neunzehn"""
TENS = "- - zwanzig dreißig vierzig fünfzig sechzig siebzig achtzig neunzig"


def in_letters(number: int) -> str:
    for size, name in ((1000, "tausend"), (100, "hundert")):
        if number >= size:
            return in_letters(number // size) + name + in_letters(number % size)
    if number < 20:
        return SMALL.split()[number].strip("-")
    unit = in_letters(number % 10)
    return (unit + "und" if unit else "") + TENS.split()[number // 10]


def test_random_numbers_are_read_as_they_are_spelled() -> None:
    generator = random.Random(1)
    for _ in range(150):
        number = generator.randrange(1, 10 ** generator.randint(1, 6))
        written = f"{number:,}".replace(",", "'")
        (sentence,) = synthesizer("de").analyze_paragraph(f"Nummer {written}").sentences
        heard = "".join(word.spoken for word in sentence.words[1:]).replace(" ", "")
        assert heard == in_letters(number) + ("s" if number % 100 == 1 else "")


@pytest.mark.parametrize(
    ("transcription", "sounds"),
    [
        ("taːk", "tˈaːk"),
        ("ˈliːbn̩", "lˈiːbən"),
        ("naˈt͡si̯oːn", "na.tsjˈoːn"),
        ("ˈfɔʁtʃʁɪt", "fˈɔrt.ʃrɪt"),
        ("ˈʔɔɪ̯lə", "ˈɔʏlə"),
        ("ˈʘa", None),
    ],
)
def test_transcriptions_are_converted(transcription: str, sounds: str | None) -> None:
    assert convert(transcription) == sounds
