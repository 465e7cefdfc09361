"""The values of SSML's attributes: times, rates, pitches and volumes."""

import math
import re

from polysvox.text.manner import Manner
from polysvox.text.xml import Element

LONGEST_BREAK = 60.0  # seconds
_USUAL_PITCH = 200.0  # Hz; markup is read before the voice is known
_USUAL_RANGE = {"%": 100.0, "st": 8.0, "Hz": 90.0}
_STRENGTHS = {"none": 0, "x-weak": 0.1, "weak": 0.2, "medium": 0.4, "strong": 0.75, "x-strong": 1.2}
_RATES = {"x-slow": 0.6, "slow": 0.8, "medium": 1, "default": 1, "fast": 1.25, "x-fast": 1.6}
_PITCHES = {"x-low": -5, "low": -2.5, "medium": 0, "default": 0, "high": 2.5, "x-high": 5}
_RANGES = {"x-low": 0.3, "low": 0.6, "medium": 1, "default": 1, "high": 1.3, "x-high": 1.6}
_GAINS = {
    "silent": 0,
    "x-soft": 0.25,
    "soft": 0.5,
    "medium": 1,
    "default": 1,
    "loud": 1.5,
    "x-loud": 2,
}
_QUANTITY = re.compile(r"\s*([+-]?)(\d{1,6}(?:\.\d*)?|\.\d+)\s*([a-zA-Z%]*)\s*")


def _quantity(element: Element, name: str, *units: str) -> tuple[float, bool, str]:
    """The number, whether it has a sign, and its unit."""
    match = _QUANTITY.fullmatch(element.attributes[name])
    if match is None or match[3] not in units:
        listed = ", ".join(unit for unit in units if unit)
        raise element.error(f"{name}={element.attributes[name]!r} needs a number with {listed}")
    return float(match[1] + match[2]), bool(match[1]), match[3]


def break_seconds(element: Element) -> float:
    if "time" not in element.attributes:
        strength = element.attributes.get("strength", "medium")
        if strength not in _STRENGTHS:
            raise element.error(f"strength={strength!r} is not one of {', '.join(_STRENGTHS)}")
        return _STRENGTHS[strength]
    number, _, unit = _quantity(element, "time", "s", "ms")
    seconds = number / 1000 if unit == "ms" else number
    if not 0 <= seconds <= LONGEST_BREAK:
        raise element.error(f"a break lasts from 0 to {LONGEST_BREAK:g} seconds")
    return seconds


def prosody_manner(element: Element, outer: Manner) -> Manner:
    """Labels count from the voice's own manner, and changes from the enclosing element's."""
    rate, semitones, pitch_range, gain, emphatic = outer
    given = element.attributes
    if given.get("rate") in _RATES:
        rate = _RATES[given["rate"]]
    elif "rate" in given:
        number, signed, unit = _quantity(element, "rate", "%", "")
        is_change = signed or not number  # scripts write 0% for no change
        rate = rate * (1 + number / 100) if is_change else number / (100 if unit else 1)
    if given.get("pitch") in _PITCHES:
        semitones = _PITCHES[given["pitch"]]
    elif "pitch" in given:
        number, signed, unit = _quantity(element, "pitch", "st", "%", "Hz")
        if unit == "Hz" and not signed:
            semitones = _semitones(number / _USUAL_PITCH)
        else:
            whole = _USUAL_PITCH if unit == "Hz" else 100
            semitones += number if unit == "st" else _semitones(1 + number / whole)
    if given.get("range") in _RANGES:
        pitch_range = _RANGES[given["range"]]
    elif "range" in given:
        number, signed, unit = _quantity(element, "range", "%", "st", "Hz")
        share = number / _USUAL_RANGE[unit]
        if unit == "%":
            pitch_range *= 1 + share
        else:
            pitch_range = pitch_range + share if signed else share
        pitch_range = min(max(pitch_range, 0), 3)
    if given.get("volume") in _GAINS:
        gain = _GAINS[given["volume"]]
    elif "volume" in given:
        number, signed, unit = _quantity(element, "volume", "dB", "%", "")
        if unit == "dB":
            gain *= 10 ** (min(number, 40) / 20)
        elif signed or (unit and not number):
            gain = gain * (1 + number / 100) if unit else gain + number / 100
        else:
            gain = number / 100  # SSML 1.0 counts from 0 to 100
        gain = min(max(gain, 0), 10)
    return Manner(rate, semitones, pitch_range, gain, emphatic)


def _semitones(ratio: float) -> float:
    return 12 * math.log2(max(ratio, 0.1))
