"""The numbers that a word processor puts before paragraphs, and does not store."""

_ROMAN = {"M": 1000, "CM": 900, "D": 500, "CD": 400, "C": 100, "XC": 90, "L": 50, "XL": 40}
_ROMAN |= {"X": 10, "IX": 9, "V": 5, "IV": 4, "I": 1}


def spell_number(number: int, style: str) -> str:
    """`style` is how the first is written: 1, a, A, i or I."""
    if style in ("a", "A") and 0 < number <= 26:
        return chr(ord(style) + number - 1)
    if style in ("i", "I") and 0 < number < 4000:
        letters = ""
        for letter, value in _ROMAN.items():
            count, number = divmod(number, value)
            letters += letter * count
        return letters if style == "I" else letters.lower()
    return str(number)


def small_number(text: str | None, default: int) -> int:
    return int(text) if text and text.isascii() and text.isdecimal() and len(text) < 7 else default
