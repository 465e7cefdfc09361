"""Rebuilds lexicon/numerals.lex, the tables of numbers. Run: python recipes/numerals.py"""

from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from polysvox.training.lexicon.sources import write_lexicon

TARGET = Path(__file__).parents[1] / "src" / "polysvox_lang_de" / "lexicon" / "numerals.lex"
HEADER = "The numbers below 100 in digits, hundreds, Roman numerals and the parts of dates."
DIGIT = 23  # the penalty of one digit in every language
# Large Roman numerals are rare, and I, V and X are also letters.
ROMAN, ROMAN_STEP, ROMAN_LETTER, RAREST_ROMAN = 50, 3, 74, 100
LAST_ROMAN = 39


class Said(NamedTuple):
    text: str
    sounds: str

    def then(self, text: str, sounds: str) -> "Said":
        return Said(self.text + text, self.sounds + sounds)


def _table(text: str) -> list[Said]:
    return [Said(*pair.split("=")) for pair in text.split()]


SMALL = _table("""
    null=nˈʊl ein=ˈaɪn zwei=tsvˈaɪ drei=drˈaɪ vier=fˈiːɐ̯ fünf=fˈʏnf sechs=zˈɛks sieben=zˈiːbən
    acht=ˈaxt neun=nˈɔʏn zehn=tsˈeːn elf=ˈɛlf zwölf=tsvˈœlf dreizehn=drˈaɪ.tseːn
    vierzehn=fˈɪr.tseːn fünfzehn=fˈʏnf.tseːn sechzehn=zˈɛç.tseːn siebzehn=zˈiːp.tseːn
    achtzehn=ˈax.tseːn neunzehn=nˈɔʏn.tseːn""")
TENS = _table("""
    zwanzig=tsvˈantsɪɡ dreißig=drˈaɪsɪɡ vierzig=fˈɪrtsɪɡ fünfzig=fˈʏnftsɪɡ sechzig=zˈɛçtsɪɡ
    siebzig=zˈiːptsɪɡ achtzig=ˈaxtsɪɡ neunzig=nˈɔʏntsɪɡ""")
IRREGULAR_ORDINALS = dict(
    zip((1, 3, 7, 8), _table("erst=ˈeːɐ̯st dritt=drˈɪt siebt=zˈiːpt acht=ˈaxt"), strict=True)
)
MONTHS = _table("""
    Januar=jˈanuaːr Februar=fˈeːbruaːr März=mˈɛrts April=aprˈɪl Mai=mˈaɪ Juni=jˈuːni Juli=jˈuːli
    August=aʊɡˈʊst September=zɛptˈɛmbər Oktober=ɔktˈoːbər November=novˈɛmbər
    Dezember=detsˈɛmbər""")
ROMAN_UNITS = ("", "I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX")


def multiplying(number: int) -> Said:
    if number < len(SMALL):
        return SMALL[number]
    tens, unit = TENS[number // 10 - 2], number % 10
    return SMALL[unit].then("und", "ʊnt#").then(*tens) if unit else tens


def counting(number: int) -> Said:
    return SMALL[1].then("s", "s") if number == 1 else multiplying(number)


def ordinal(number: int) -> Said:
    suffix = "t" if number < len(SMALL) else "st"
    regular = multiplying(number).then(suffix, suffix)
    return IRREGULAR_ORDINALS.get(number, Said(regular.text, regular.sounds.replace("ɪɡs", "ɪçs")))


def _entry(constituent: str, spelling: object, said: Said, cost: int, condition: str = "") -> str:
    return f'{constituent} "{spelling}" "#{said.sounds}" = "{said.text}" {cost} {condition}'.strip()


def _forms(category: str, spelling: object, number: int, cost: int) -> Iterator[str]:
    if number == 1:
        yield _entry(f"{category} (counting)", spelling, counting(1), cost)
        yield _entry(f"{category} (multiplying)", spelling, multiplying(1), cost)
    else:
        yield _entry(f"{category} (counting|multiplying)", spelling, counting(number), cost)
    yield _entry(f"{category} (ordinal)", spelling, ordinal(number), cost)


def entries() -> Iterator[str]:
    for number in range(1, 100):
        category = "UNITS_G" if number < 10 else "TENS_G"
        yield from _forms(category, number, number, DIGIT * len(str(number)))
    for number in range(10):
        yield _entry("DIGIT_G ()", number, counting(number).then(" ", " "), DIGIT)
    for number in range(1, 10):
        yield _entry("HUNDRED_G ()", number, SMALL[number].then("hundert", "#hˌʊndɐt"), DIGIT)
    for number in range(11, 20):
        yield _entry("CENTURY_G ()", number, SMALL[number].then("hundert ", "#hˌʊndɐt "), 2 * DIGIT)
    for number in range(1, LAST_ROMAN + 1):
        spelling = "X" * (number // 10) + ROMAN_UNITS[number % 10]
        cost = min(ROMAN + ROMAN_STEP * number, RAREST_ROMAN) if spelling[1:] else ROMAN_LETTER
        yield from _forms("ROMAN_G", spelling, number, cost)
    for number, month in enumerate(MONTHS, 1):
        for spelling in sorted({str(number), f"{number:02}"}):
            yield _entry("MONTH_G ()", spelling, month.then(" ", " "), DIGIT)
    # 2031-03-17 is said from right to left: day and month look ahead and take no letters.
    for number, month in enumerate(MONTHS, 1):
        ahead = rf':BEFORE "\d{{4}}-{number:02}"'
        yield _entry("ISO_MONTH_G ()", "", month.then(" ", " "), 0, ahead)
    for number in range(1, 32):
        ahead = rf':BEFORE "\d{{4}}-\d\d-{number:02}"'
        yield _entry("ISO_DAY_G ()", "", ordinal(number), 0, ahead)


if __name__ == "__main__":
    print(write_lexicon(TARGET, HEADER, entries()), "numerals")
