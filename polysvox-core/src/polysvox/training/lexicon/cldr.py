"""A language's words for numbers, units, dates, signs and emoji, from Unicode CLDR.

    python -m polysvox.training.lexicon.cldr FOLDER [LOCALE]

writes `forms/imported-*` in a language's folder. The locale is the language's code unless given.
"""

import argparse
import json
import re
import sys
import unicodedata
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cached_property
from pathlib import Path
from typing import Any

from polysvox.errors import PolysvoxError
from polysvox.lingware.language import read_language
from polysvox.training.lexicon.cldr_units import unit_rows
from polysvox.training.lexicon.recipe import Generated, Step
from polysvox.training.lexicon.sources import Source, quoted, write_atomically

VERSION = "48.2.0"
_HASHES = {
    "rbnf": "c01497f1690adb1daa066bb952c72206a72a2a6793cb5b1fb8a821ff22eb811b",
    "units-full": "754d55f183570c53029a77493302f432fb3e905df35a715f9cb022e2ebcb093c",
    "dates-full": "0256f1cefeca14f7d515be4872dda48fcdd7e75381430f25aafd0143eae5b430",
    "numbers-full": "2d17a1453c559a62112caeed52e0bcfe3cb8539c99d239ae7b7ed4d0827679d9",
    "annotations-full": "28576e51225deb51e3ddd734b0f824a0079682cb5d8c27faa9f68149317a14d1",
    "annotations-derived-full": "4be946ff5815f806ec78b50363d577a769f2fbfb90c6380a44e161a92436996e",
}
_HEADER = (
    f"# From Unicode CLDR {VERSION} (Unicode License v3).\n"
    "# Generated: correct it in another file of this folder.\n"
)
_SCALES = {"thousand": 10**3, "million": 10**6, "billion": 10**9, "trillion": 10**12}
# The scanner drops joiners, variation selectors and skin tones.
_UNSEEN = re.compile("[\u200d\ufe0f\U0001f3fb-\U0001f3ff]")
_PICTURE = re.compile("[\u231a-\u23ff\u2600-\u27bf\u2b00-\u2bff\U0001f000-\U0001faff]")
_SPOKEN_MARKS = "§¶†‡‰%&@©®™"
# Grammars read these, or they draw rather than mean.
_NO_SYMBOLS = re.compile("[<>|~^`´¨¯\u02b0-\u02ff\u2044\u2500-\u25ff]")

Row = tuple[str, Mapping[str, str]]  # a spelling, and its cells by their headings


class Locale:
    def __init__(self, tag: str) -> None:
        self._tag = tag

    def _data(self, package: str, path: str, *keys: str) -> Any:
        for found in self._versions(package, path, *keys):
            return found
        raise PolysvoxError(f"CLDR {VERSION} has no {package} for '{self._tag}'")

    def _versions(self, package: str, path: str, *keys: str) -> Iterator[Any]:
        """That of the locale, and then that of its language."""
        source = Source("npm", f"cldr-{package}", VERSION, _HASHES[package])
        for tag in dict.fromkeys([self._tag, self._tag.partition("-")[0]]):
            try:
                found = json.loads(source.text(path.format(tag)))
                for key in keys:
                    found = found[key.format(tag)]
            except KeyError:
                continue
            except PolysvoxError:
                source.archive()  # a failed download is another error
                continue
            yield found

    def _main(self, package: str, file: str, *keys: str) -> Any:
        return self._data(package, f"main/{{}}/{file}.json", "main", "{}", *keys)

    @cached_property
    def _rule_sets(self) -> dict[str, list[list[str]]]:
        sets: dict[str, Any] = self._data("rbnf", "rbnf/{}.json", "rbnf", "rbnf", "SpelloutRules")
        return {name: rules for name, rules in sets.items() if name.startswith("%")}

    @cached_property
    def _numbers(self) -> Any:
        return self._main("numbers-full", "numbers", "numbers")

    @cached_property
    def _units(self) -> Any:
        return self._main("units-full", "units", "units", "long")

    @cached_property
    def _calendar(self) -> Any:
        return self._main("dates-full", "ca-gregorian", "dates", "calendars", "gregorian")

    @cached_property
    def _characters(self) -> dict[str, str]:
        def names(package: str, kind: str) -> dict[str, str]:
            versions = self._versions(package, f"{kind}/{{}}/annotations.json", kind, "annotations")
            items = [item for version in reversed(list(versions)) for item in version.items()]
            return {key: _plain(own["tts"][0]) for key, own in items if "tts" in own}

        own = names("annotations-full", "annotations")
        derived = names("annotations-derived-full", "annotationsDerived")
        flags = {k: v for k, v in derived.items() if "\U0001f1e6" <= k[0] <= "\U0001f1ff"}
        return {_UNSEEN.sub("", key): name for key, name in (own | flags).items()}

    def files(self, folder: Path) -> Iterator[Generated]:
        texts = {
            "numbers.rbnf": "".join(self._spellout()),
            "formats.forms": "".join(f"{line} ;\n" for line in self._formats()),
            "names.tsv": _table(self._names()),
            "calendar.tsv": _table(self._days_and_months()),
            "signs.tsv": _table(self._signs()),
        }
        for name, text in texts.items():
            text = unicodedata.normalize("NFC", f"{_HEADER}\n{text}")
            yield Generated(folder / "forms" / f"imported-{name}", text)

    def _spellout(self) -> Iterator[str]:
        # A soft hyphen counts only in a language that makes long words of its numerals.
        is_compounding = any("\xad" in text for _, text in self._rule_sets["%spellout-numbering"])
        for name, rules in self._rule_sets.items():
            whole = [(base, text) for base, text in rules if base[0].isdigit() and "#" not in text]
            if whole:
                yield f"{name}:\n"
            for base, text in whole:
                text = text.translate(str.maketrans("←→", "<>")).replace(", ", "' ")
                yield f"  {base}: {text if is_compounding else text.replace(chr(0xAD), '')}\n"

    def _word_in_rule(self, *bases: str) -> str:
        rules = ((base, text) for own in self._rule_sets.values() for base, text in own)
        found = {base: text for base, text in rules if "=" not in text}
        return next((found[base].strip("←→; ") for base in bases if base in found), "")

    def _formats(self) -> Iterator[str]:
        decimal = self._numbers["symbols-numberSystem-latn"]["decimal"]
        own, other = (",", ".") if decimal == "," else (".", ",")
        marks = [
            f"{quoted(mark)} = {quoted(self._word_in_rule(f'x{mark}x', 'x.x', 'x,x'))} {penalty}"
            for mark, penalty in ((own, 5), (other, 15 if other == "." else 55))
        ]
        yield f"list decimal_mark = {', '.join(marks)}"
        yield f'pattern group_mark = "[{other}]"'
        yield f'pattern other_group_mark = "[{own}]"'
        yield f"say minus = {quoted(self._word_in_rule('-x'))}"
        per = _plain(self._units["per"]["compoundUnitPattern"]).format("", "<as_is>").strip()
        yield f"say per = {quoted(per)}"
        formats = self._calendar["dateFormats"]
        if formats["short"].startswith("M"):
            yield 'form day_and_month += "{m:month_number}/{d:day}"'
            yield 'form dashed_day_and_month += "{m:month_number}-{d:day}"'
        fields = {"d": "{d:day}", "M": "<month_of_date>", "y": "{y:year}"}
        spoken = re.sub(
            r"'([^']*)'|([dMy])\2*|[.,]",
            lambda part: part[1] or fields.get(part[2], ""),
            " ".join(formats["long"].split()),
        )
        yield "say date = " + quoted(re.sub(r"(?<=[}>])([^{}<>]*\{y:year\})", r"[\1]", spoken))

    def _names(self) -> Iterator[Row]:
        currencies = self._main("numbers-full", "currencies", "numbers", "currencies")
        yield from unit_rows(self._units, currencies)
        compact = self._numbers["decimalFormats-numberSystem-latn"]["long"]["decimalFormat"]
        for scale, value in _SCALES.items():
            other, one = (
                _plain(compact.get(f"{value}-count-{count}", "")).strip("0 ")
                for count in ("other", "one")
            )
            yield scale, {"name": other, "name COUNT=one": one if one != other else ""}
            yield from ((word.lower(), {"scale_word": scale}) for word in {one, other} - {""})

    def _days_and_months(self) -> Iterator[Row]:
        def spellings(short: str) -> list[str]:
            return [short.rstrip("."), short.rstrip(".") + "."]

        months, days = self._calendar["months"]["format"], self._calendar["days"]["format"]
        for number, name in months["wide"].items():
            yield number, {"month": name}
            yield name, {"month_name": number}
            for short in spellings(months["abbreviated"][number]):
                yield short, {"month_short": number if short.rstrip(".") != name else ""}
        for day, name in days["wide"].items():
            yield name, {"weekday_name": name}
            for width in ("abbreviated", "short"):
                yield from ((short, {"weekday": name}) for short in spellings(days[width][day]))

    def _signs(self) -> Iterator[Row]:
        for key, name in self._characters.items():
            if not key or key[0].isdigit() or "\u20e3" in key:
                continue
            is_symbol = unicodedata.category(key[0])[0] == "S" and not _NO_SYMBOLS.match(key)
            if _PICTURE.match(key):
                yield key, {"emoji": name}
            elif key in _SPOKEN_MARKS or (is_symbol and unicodedata.is_normalized("NFKC", key)):
                yield key, {"character": name, "symbol": name}
            else:
                yield key, {"character": name}


def _plain(name: str) -> str:
    """Without the marks that are not said."""
    return " ".join(re.sub('[:,;!?"“”„«»()]', " ", name.replace("’", "'")).split())


def _table(rows: Iterable[Row]) -> str:
    merged: dict[str, dict[str, str]] = {}
    for spelling, cells in rows:
        for heading, cell in cells.items():
            if cell:
                merged.setdefault(spelling, {})[heading] = cell
    # The last column that fits is said, so the more specific ones come later.
    headings = sorted(
        {h for cells in merged.values() for h in cells}, key=lambda h: (h.count(" "), h)
    )
    lines = [["spelling", *headings]]
    lines += [[key, *(merged[key].get(h, "") for h in headings)] for key in sorted(merged)]
    return "".join("\t".join(line).rstrip("\t") + "\n" for line in lines)


def cldr_step(folder: Path, locale: str) -> Step:
    """For `run_recipes`."""
    return lambda _: Locale(locale).files(folder)


def write_words(folder: Path, locale: str) -> None:
    for path, text in list(Locale(locale).files(folder)):
        write_atomically(path, text.encode())


def main(arguments: Sequence[str] | None = None) -> int:
    parser = argparse.ArgumentParser(description="Write a language's words for figures from CLDR.")
    parser.add_argument("folder", type=Path, help="the one that holds language.toml")
    parser.add_argument("locale", nargs="?", help="such as en-GB (default: the language's code)")
    options = parser.parse_args(arguments)
    try:
        write_words(options.folder, options.locale or read_language(options.folder).code)
    except PolysvoxError as error:
        print(f"error: {error}", file=sys.stderr)
        return 1
    return 0


if __name__ == "__main__":
    sys.exit(main())
