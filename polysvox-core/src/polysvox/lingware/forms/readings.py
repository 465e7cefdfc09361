"""What is said for a match. A case that does not apply gives None, and the next is tried."""

from collections.abc import Mapping

from polysvox.errors import PolysvoxError
from polysvox.lingware.forms.definitions import Forms, Guards
from polysvox.lingware.forms.matching import REPEATS, Match, Matcher
from polysvox.lingware.forms.spellout import spell_out
from polysvox.lingware.forms.templates import Call, Option, Slot, Template

Features = Mapping[str, str]
_LONGEST_NUMBER = 30


def say(forms: Forms, spoken: Template | None, match: Match, features: Features) -> str | None:
    """Without a template, each slot is said in its own way."""
    try:
        if spoken is None:
            return _in_order(forms, match, features)
        return _fill(forms, spoken, match, features)
    except RecursionError:
        raise PolysvoxError(f"the readings of '{match.text}' go round in a circle") from None


def say_text(forms: Forms, reading: str, text: str) -> str | None:
    return say(forms, (Call("", None, (reading,), ()),), Match("", text), {})


def _fill(forms: Forms, template: Template, match: Match, features: Features) -> str | None:
    words = ""
    for part in template:
        if isinstance(part, Option):
            words += _fill(forms, part.parts, match, features) or ""
        elif isinstance(part, str):
            words += part
        elif isinstance(part, Call):
            said = _call(forms, part, match, features)
            if said is None:
                return None
            words += said
    return words


def _call(forms: Forms, call: Call, match: Match, features: Features) -> str | None:
    source: Match | None = match
    if call.text is not None:
        source = Match("", call.text)
    elif call.slot.isupper():
        source = Match("", features.get(call.slot, ""))
    elif call.slot:
        source = match.slot(call.slot)
    if source is None:
        return None
    settings = {
        name: value if isinstance(value, str) else _call(forms, value, match, features) or ""
        for name, value in call.settings
    }
    said = None
    for name in call.readings or (source.name,):
        said = _read(forms, name, source, {**features, **settings})
        if said is None:
            return None
        source = Match("", said)
    return said


def _read(forms: Forms, name: str, match: Match, features: Features) -> str | None:
    inner = match.slot(name)
    if inner and inner.name == name and inner.text == match.text:
        match = inner
    if match.slots and match.slots[0][0] == REPEATS:
        return _joined([_read(forms, name, each, features) for _, each in match.slots])
    for written, guards, spoken, _ in forms.readings.get(name, ()):
        own = match if written is None else Matcher(forms, match.text).whole(written)
        applies = own is not None and _hold(forms, guards, own, features)
        if applies and own and (said := _fill(forms, spoken, own, features)) is not None:
            return said
    if name in forms.rule_sets:
        digits = "".join(filter(str.isdecimal, match.text))
        is_number = 0 < len(digits) <= _LONGEST_NUMBER
        return spell_out(forms.rule_sets, name, int(digits)) if is_number else None
    if name in forms.lists:
        own_list = forms.lists[name]
        said = own_list.said(match.text, features)
        return own_list.said(match.text.lower(), features) if said is None else said
    if name != match.name:
        is_form = name in forms.forms
        if is_form and match.name in forms.forms:  # out of its context it might match otherwise
            return _read(forms, match.name, match, features)
        again = Matcher(forms, match.text).whole((Slot("", name),)) if is_form else None
        return again and _in_order(forms, again, features)
    return _in_order(forms, match, features) if name in forms.forms else match.text


def _in_order(forms: Forms, match: Match, features: Features) -> str | None:
    return _joined([_read(forms, each.name, each, features) for _, each in match.slots])


def _joined(parts: list[str | None]) -> str | None:
    return None if None in parts else " ".join(filter(None, parts))


def _hold(forms: Forms, guards: Guards, match: Match, features: Features) -> bool:
    for name, values in guards:
        if name.isupper():
            if features.get(name) not in values:
                return False
            continue
        slot = match.slot(name)
        if slot is None:
            return False
        matcher = Matcher(forms, slot.text)
        if values and not any(matcher.whole((Slot("", kind),)) for kind in values):
            return False
    return True
