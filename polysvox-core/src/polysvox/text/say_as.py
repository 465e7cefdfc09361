"""SSML's say-as: the text is rewritten so that the language can read it only as that kind."""

import re

from polysvox.errors import LingwareError
from polysvox.lingware.forms.readings import say_text
from polysvox.lingware.language import Language
from polysvox.lingware.settings import read_settings

_PERIOD = re.compile(r"PT(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?")
_SIGNS = {"h": "h", "m": "min", "s": "s"}


def say_as(text: str, kind: str, order: str, language: Language) -> str:
    has_figures = "figures" in language.shared
    numbers = re.findall(r"\d+", text)
    if kind == "date" and len(numbers) == len(order) == len(set(order) & set("dmy")):
        fields = dict(zip(order, numbers, strict=True))
        text, kind = _date(fields, language, has_figures) or (text, kind)
    elif kind == "duration" and has_figures:
        text = _duration(text, order)
    elif kind in ("cardinal", "number") and has_figures and text.isdecimal() and len(text) < 19:
        text = f"{int(text):,}".replace(",", "'")
    for path in language.files("say-as.toml"):
        try:
            for pattern, replacement in read_settings(path).get(kind, ()):
                text = re.sub(pattern, replacement, text)
        except (re.error, TypeError, ValueError) as error:
            raise LingwareError(path, f"'{kind}' needs pairs of pattern and replacement") from error
    return text


def _date(fields: dict[str, str], language: Language, has_figures: bool) -> tuple[str, str] | None:
    """The text, and the kind that it now is."""
    day, month, year = (fields.get(field, "") for field in "dmy")
    if day and month and len(year) == 4:
        return f"{year}-{month:0>2}-{day:0>2}", "date"
    if not has_figures:
        return None
    if day and month:
        return (f"{day:0>2}.{month:0>2}.{year}" if year else f"--{month:0>2}-{day:0>2}"), "date"
    if month and (name := say_text(language.forms, "month", month.lstrip("0"))):
        return f"{name} {year}".strip(), "date"
    return (day.lstrip("0"), "ordinal") if day and not year else None


def _duration(text: str, order: str) -> str:
    """1:30 and PT1H30M as 1h 30min. Two fields are hours and minutes unless `order` says ms."""
    if period := _PERIOD.fullmatch(text):
        parts = list(zip("hms", period.groups(""), strict=True))
    else:
        values = text.split(":")
        order = order if len(order) == len(values) and set(order) <= _SIGNS.keys() else "hms"
        if not (1 < len(values) <= 3 and re.fullmatch(r"[\d:]+(?:[.,]\d+)?", text)):
            return text
        parts = list(zip(order, values, strict=False))
    said = [(re.sub(r"^0+(?=\d)", "", value), field) for field, value in parts if value.strip("0")]
    return " ".join(f"{value} {_SIGNS[field]}" for value, field in said) or "0 s"
