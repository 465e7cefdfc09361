"""The names of the units and currencies that the shared figures know by their symbols."""

from collections.abc import Iterator, Mapping
from typing import Any

from polysvox.lingware.forms.reader import read_forms
from polysvox.lingware.language import SHARED_FOLDER

_PREFIXES = {
    "nano": -9, "micro": -6, "milli": -3, "centi": -2, "deci": -1, "kilo": 3, "mega": 6, "giga": 9,
    "tera": 12,
}  # fmt: skip
_POWERS = {"square": "power2", "cubic": "power3"}
_CASES = {"accusative": "a", "dative": "d", "genitive": "g"}
# Languages write these in their own ways, so the shared lists have no symbol for them.
_WITHOUT_SYMBOL = (
    "day", "week", "month", "year", "mile", "inch", "square-mile", "gallon", "pint", "cup",
    "tablespoon", "teaspoon", "pinch", "horsepower", "mile-per-gallon",
)  # fmt: skip

Cells = dict[str, str]


def unit_rows(
    units: Mapping[str, Any], currencies: Mapping[str, Any]
) -> Iterator[tuple[str, Cells]]:
    """A unit that CLDR cannot name is said by the letters of its symbol."""
    shared = read_forms(sorted((SHARED_FOLDER / "figures" / "forms").iterdir())).lists
    symbols = {shared["unit"].said(each, {}) or "": each for each in reversed(shared["unit"].words)}
    names = _Names(units)
    for unit, symbol in (dict.fromkeys(_WITHOUT_SYMBOL, "") | symbols).items():
        letters = " ".join(filter(str.isalpha, symbol.upper()))
        yield unit, _without_repeats(names.cells(unit) or {"name": letters})
    for code in {shared["currency"].said(each, {}) or "" for each in shared["currency"].words}:
        own = currencies.get(code, {})
        other = own.get("displayName-count-other") or own.get("displayName") or " ".join(code)
        one = own.get("displayName-count-one", other)
        yield code, _without_repeats({"name": other, "name COUNT=one": one})


class _Names:
    def __init__(self, units: Mapping[str, Any]) -> None:
        self._patterns = units
        self._units = {key.partition("-")[2]: own for key, own in units.items()}

    def cells(self, unit: str) -> Cells:
        return self._listed(unit) or self._rate(unit) or self._power(unit) or self._prefixed(unit)

    def _listed(self, unit: str) -> Cells:
        cells = {}
        for key, pattern in self._units.get(unit, {}).items():
            kind, _, count = key.partition("-count-")
            if key == "gender":
                cells["gender"] = pattern[0]
            elif count and (kind == "unitPattern" or kind in _CASES):
                case = f" CASE={_CASES[kind]}" if kind in _CASES else ""
                heading = "name" + (f" COUNT={count}{case}" if case or count != "other" else "")
                cells[heading] = " ".join(pattern.replace("{0}", "").replace("’", "'").split())
        return cells if "name" in cells else {}

    def _rate(self, unit: str) -> Cells:
        counted, _, per = unit.partition("-per-")
        below = self.cells(per) if per else {}
        if not below:
            return {}
        pattern = self._patterns["per"]["compoundUnitPattern"]
        one = below.get("name COUNT=one", below["name"])
        return _changed(self.cells(counted), pattern.replace("{1}", one))

    def _power(self, unit: str) -> Cells:
        """Named as the same power of the metre is."""
        power, _, base = unit.partition("-")
        if power not in _POWERS:
            return {}
        model, metre, own = self._listed(f"{power}-meter"), self.cells("meter"), self.cells(base)
        cells = {"gender": model.get("gender", "")}
        for heading in model.keys() & metre.keys() & own.keys() - {"gender"}:
            start = model[heading].lower().find(metre[heading].lower())
            before, after = model[heading][:start], model[heading][start + len(metre[heading]) :]
            cells[heading] = _joined(f"{before}{{0}}{after}", own[heading])
        return cells

    def _prefixed(self, unit: str) -> Cells:
        prefix = next((each for each in _PREFIXES if unit.startswith(each)), "")
        base = unit.removeprefix(prefix)
        cells = self._listed(base) if prefix else {}
        if not cells:  # the watt-hour is listed only as a kilowatt-hour
            kilo = len(self._prefix("kilo").replace("{0}", ""))
            listed = self._listed(f"kilo{base}")
            cells = {h: cell if h == "gender" else cell[kilo:] for h, cell in listed.items()}
        return _changed(cells, self._prefix(prefix)) if prefix else cells

    def _prefix(self, prefix: str) -> str:
        return str(self._patterns[f"10p{_PREFIXES[prefix]}"]["unitPrefixPattern"])


def _changed(cells: Cells, pattern: str) -> Cells:
    return {h: cell if h == "gender" else _joined(pattern, cell) for h, cell in cells.items()}


def _joined(pattern: str, name: str) -> str:
    is_glued = pattern.partition("{0}")[0][-1:].isalpha()
    return " ".join(
        pattern.replace("{0}", name[0].lower() + name[1:] if is_glued else name).split()
    )


def _without_repeats(cells: Cells) -> Cells:
    """A form is left out where the column that it refines has the same."""

    def plainer(heading: str) -> str:
        rest = heading.rpartition(" ")[0]
        return cells.get(rest) or (cells["name"] if rest else "")

    return {heading: cell for heading, cell in cells.items() if cell != plainer(heading)}
