"""Fit the readings of homographs on sentences in which people have labelled them."""

import csv
import gzip
import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping
from difflib import SequenceMatcher
from pathlib import Path
from typing import NamedTuple

from en_recipes.classes import ADJ, ADV, NAME, NOUN
from en_recipes.paradigms import PARTICIPLE, PAST, Form, Lexeme
from en_recipes.shares import Homonyms, normalised
from polysvox.training.lexicon.frequency import penalty

UNSEEN_READING = 1.0  # added to the count of each reading
# A neighbour is a cue if it shows one reading this often, and this reliably.
LEAST_CUE_COUNT, LEAST_CUE_SHARE = 2, 0.85
COMMON_ENOUGH = 0.75  # a reading with this share needs no cues
CUE_BONUS = 12
VERB_FORMS = {"bare": "inf|first|other", "s": "third", "ing": "ing", "ed": f"{PAST}|{PARTICIPLE}"}


class Sighting(NamedTuple):
    label: str
    previous: str
    following: str


class Homograph(NamedTuple):
    spelling: str
    readings: dict[str, Homonyms]  # by label
    sightings: list[Sighting]


def _comparable(sounds: str) -> str:
    """American and British sounds made alike, with weight on the place of the main stress."""
    sounds = re.sub("[ˈ']([^aeiouæɑɒɔəɛɜɪʊʌɚ]*)", r"\1!!", sounds).replace("oʊ", "əʊ")
    sounds = re.sub(r"[ˌːɹ\d]", "", sounds).replace("ʤ", "dʒ").replace("ʧ", "tʃ")
    return sounds.replace("eɪ", "eeɪ").translate(str.maketrans("ɚɜɒ", "əəɑ"))


def _nearest_label(sounds: str, labels: Mapping[str, str]) -> str:
    ours = _comparable(sounds)
    return max(labels, key=lambda x: SequenceMatcher(None, ours, _comparable(labels[x])).ratio())


def read_homographs(folder: Path, groups: Mapping[str, Homonyms]) -> list[Homograph]:
    sightings = defaultdict(list)
    rows = gzip.decompress((folder / "train.tsv.gz").read_bytes()).decode().splitlines()
    for row in csv.DictReader(rows, delimiter="\t"):
        text = row["sentence"].encode()
        before = text[: int(row["start"])].decode(errors="ignore").lower()
        after = text[int(row["end"]) :].decode(errors="ignore").lower()
        neighbours = re.search(r"\b([a-z]+) $", before), re.match(r" ([a-z]+)\b", after)
        words = (match[1] if match else "" for match in neighbours)
        sightings[row["homograph"]].append(Sighting(row["wordid"], *words))

    labels: dict[str, dict[str, str]] = defaultdict(dict)
    rows = (folder / "wordids.tsv").read_text(encoding="utf-8").splitlines()
    for row in csv.DictReader(rows, delimiter="\t"):
        labels[row["homograph"]][row["wordid"]] = row["pronunciation"]

    homographs = []
    for spelling, labelled in labels.items():
        readings = defaultdict(list)
        for lexeme, form in groups.get(spelling, []):
            readings[_nearest_label(lexeme.sounds_of(form), labelled)].append((lexeme, form))
        if len(readings) > 1:
            homographs.append(Homograph(spelling, dict(readings), sightings[spelling]))
    return homographs


def _frequency(homograph: Homograph) -> float:
    return sum(form.frequency for group in homograph.readings.values() for _, form in group)


def _shares(homograph: Homograph) -> dict[str, float]:
    counts = Counter(sighting.label for sighting in homograph.sightings)
    shares = normalised([counts[label] + UNSEEN_READING for label in homograph.readings])
    return dict(zip(homograph.readings, shares, strict=True))


def fit_readings(homograph: Homograph) -> None:
    """Give each reading the share of the word's frequency that it has in the sentences."""
    total = _frequency(homograph)
    for label, share in _shares(homograph).items():
        forms = [form for _, form in homograph.readings[label]]
        for form, part in zip(forms, normalised([f.frequency for f in forms]), strict=True):
            form.frequency = total * share * part


def _whole_form(lexeme: Lexeme, form: Form) -> str:
    if lexeme.kind == NOUN:
        return f"NS_E (fixed,{form.slot})"
    others = {ADJ: "AS_E (bare)", ADV: "ADVS_E (verb)", NAME: "NPRS_E ()"}
    return others.get(lexeme.kind) or f"VFORM_E ({form.tense or VERB_FORMS[form.slot]})"


def _cues(homograph: Homograph, label: str, side: str) -> list[str]:
    seen = Counter(getattr(sighting, side) for sighting in homograph.sightings)
    right = Counter(getattr(each, side) for each in homograph.sightings if each.label == label)
    return sorted(
        word
        for word, count in right.items()
        if word and count >= max(LEAST_CUE_COUNT, LEAST_CUE_SHARE * seen[word])
    )


def cue_entries(homographs: list[Homograph]) -> Iterator[str]:
    """Cheaper entries for rarer readings beside the words that go with them: "sea bass"."""
    contexts = {"previous": r':AFTER "\b(?i:{}) "', "following": r':BEFORE " (?i:{})\b"'}
    cued: dict[str, set[str]] = {side: set() for side in contexts}
    for homograph in homographs:
        cost = penalty(_frequency(homograph)) - CUE_BONUS
        rarer = [label for label, share in _shares(homograph).items() if share < COMMON_ENOUGH]
        for label in rarer:
            lexeme, form = max(homograph.readings[label], key=lambda pair: pair[1].frequency)
            entry = f'{_whole_form(lexeme, form)} "{form.spelling}" "{lexeme.sounds_of(form)}"'
            for side, context in contexts.items():
                if words := _cues(homograph, label, side):
                    cued[side].add(homograph.spelling)
                    yield f"{entry} {cost} {context.format('|'.join(words))}"
    yield "# These blanks do not start word analysis, so that the entries above see their cues."
    yield rf'TRM_E (?) " " "" 0 :BEFORE "(?i:{"|".join(sorted(cued["previous"]))})\b"'
    yield rf'TRM_E (?) " " "" 0 :AFTER "\b(?i:{"|".join(sorted(cued["following"]))})"'
