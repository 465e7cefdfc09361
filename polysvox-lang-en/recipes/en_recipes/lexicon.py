"""Write lexicon/imported-*.lex: English stems with their classes, sounds and penalties."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping

from en_recipes import PACKAGE
from en_recipes.classes import ADJ, ADV, NAME, NOUN, VERB
from en_recipes.homographs import cue_entries, fit_readings, read_homographs
from en_recipes.lexemes import belongs_to_neighbour, common_lexemes, read_corrections
from en_recipes.names import name_lexemes, spelled_acronyms
from en_recipes.paradigms import SLOTS, Form, Lexeme
from en_recipes.shares import (
    by_spelling,
    hand_written,
    share_frequencies,
    slot_share,
)
from polysvox.training.lexicon.frequency import penalty
from polysvox.training.lexicon.recipe import Corpora, Generated
from polysvox.training.lexicon.sources import Loan
from polysvox.training.lexicon.treebank import tag_counts

LEXICON = PACKAGE.lexicon
# The hand-written lexica whose penalties are the frequencies of whole words.
WHOLE_WORDS = [
    path
    for path in PACKAGE.hand_written()
    if re.match("adv|aux|conj|det|informal|irregular|months|number|prep|pron", path.name)
]
ABBREVIATIONS = [LEXICON / "abbreviations.lex", LEXICON / "titles.lex"]
FILES = {NOUN: "nouns", VERB: "verbs", ADJ: "adjectives", ADV: "adverbs", NAME: "names"}
HEADER = "English {}, from the sources in CREDITS.md."

UNATTESTED = 200
RARE = 150  # above this penalty, the frequencies of single forms are noise
SIMILAR = 7  # forms whose penalties differ by less share one entry
UNSEEN_FORM = 0.004  # the least share of its usual frequency that a form keeps
DEAREST_SHORT_STEM = {2: 125, 3: 165}  # by length; rarer ones only breed false compounds
DEGREE_ADVERB = re.compile("ly$")


def letter_names() -> dict[str, str]:
    text = (LEXICON / "letters.lex").read_text(encoding="utf-8")
    return {x.lower(): name for x, name in re.findall(r'LETTER_E \(\) +"(.)" +"(\S+) "', text)}


def is_wanted(lexeme: Lexeme, claimed: Mapping[str, object]) -> bool:
    lemma, cost = lexeme.lemma, penalty(lexeme.frequency)
    if lemma in claimed and (len(lemma) < 3 or not lexeme.forms[0].frequency):
        return False
    if lexeme.kind == VERB and lemma in ("be", "have", "do"):
        return False
    if cost > DEAREST_SHORT_STEM.get(len(lemma), cost):
        return False
    # des, est, con: listed in English, but nearly always another language's function word
    return not (len(lemma) < 4 and lexeme.weight < 1 and belongs_to_neighbour(lemma, 60))


def stem_penalty(lexeme: Lexeme, forms: list[Form]) -> int:
    """The penalty that, with their endings', gives these forms their frequency."""
    usual = sum(slot_share(lexeme, form) for form in forms)
    found = max(sum(form.frequency for form in forms), lexeme.frequency * usual * UNSEEN_FORM)
    if penalty(lexeme.frequency) > RARE:
        found = max(found, lexeme.frequency * usual / 3)
    return min(UNATTESTED, penalty(found / usual))


def sharing_entries(lexeme: Lexeme) -> Iterator[list[Form]]:
    """The regular forms, grouped by their variant of the stem and by how common they are."""
    variants = defaultdict(list)
    for form in lexeme.forms:
        if not form.own_sounds:
            variants[form.stem, form.endings].append(form)
    for forms in variants.values():
        if lexeme.kind == ADJ:
            yield from _by_degree(forms)
        elif penalty(lexeme.frequency) > RARE:
            yield forms
        else:
            yield from _by_penalty(lexeme, forms)


def _by_penalty(lexeme: Lexeme, forms: list[Form]) -> Iterator[list[Form]]:
    costs = {form: stem_penalty(lexeme, [form]) for form in forms}
    while costs:
        cheapest = min(costs.values())
        group = [form for form in costs if costs[form] < cheapest + SIMILAR]
        costs = {form: cost for form, cost in costs.items() if form not in group}
        yield group


def _by_degree(forms: list[Form]) -> list[list[Form]]:
    groups = [[f for f in forms if (f.slot == "bare") == bare] for bare in (True, False)]
    return [group for group in groups if group]


def constituent(lexeme: Lexeme, forms: list[Form]) -> str:
    slots = "|".join(slot for slot in SLOTS[lexeme.kind] if any(f.slot == slot for f in forms))
    if lexeme.kind == ADJ:
        if slots == "bare":
            return "AS_E (bare|ly)"
        return "AS_E (er|ly)" if forms[0].stem.endswith("i") else "AS_E (er)"
    if lexeme.kind == ADV:
        return "ADVS_E (verb|degree)" if DEGREE_ADVERB.search(lexeme.lemma) else "ADVS_E (verb)"
    if lexeme.kind == NAME:
        return "NPRS_E ()"
    return f"{'NS_E' if lexeme.kind == NOUN else 'VS_E'} ({forms[0].endings},{slots})"


def entries(lexeme: Lexeme, loan: Loan | None) -> Iterator[str]:
    if lexeme.owner:
        yield f'NPRS_E () "{lexeme.lemma}" "{lexeme.sounds}" {UNATTESTED} :LOAN {lexeme.owner}'
        return
    for forms in sharing_entries(lexeme):
        stem = forms[0].stem
        if lexeme.kind == NOUN and stem != lexeme.lemma and not lexeme.frequency:
            continue  # the plural of an unattested noun in -y
        keyword = f" {loan.keyword}" if loan and stem == lexeme.lemma else ""
        cost = stem_penalty(lexeme, forms)
        yield f'{constituent(lexeme, forms)} "{stem}" "{lexeme.sounds}" {cost}{keyword}'
    for form in lexeme.forms:
        if form.own_sounds:
            name = f"VFORM_E ({form.tense})" if form.tense else "NS_E (fixed,pl)"
            cost = stem_penalty(lexeme, [form]) + SLOTS[lexeme.kind][form.slot].penalty
            yield f'{name} "{form.spelling}" "{form.own_sounds}" {cost}'


def lexica(corpora: Corpora) -> Iterator[Generated]:
    loans = PACKAGE.loans()
    claimed = hand_written(WHOLE_WORDS)
    lexemes = common_lexemes(read_corrections(PACKAGE.data / "corrections.tsv"))
    lexemes += name_lexemes(lexemes)
    known = {*by_spelling(lexemes), *claimed, *map(str.lower, hand_written(ABBREVIATIONS))}
    # The written forms read these: kHz, GBP
    lists = PACKAGE.language.forms.lists
    known |= {word.lower() for name in ("unit", "currency") for word in lists[name].words}
    lexemes += spelled_acronyms(known, letter_names())
    groups = by_spelling(lexemes)
    share_frequencies(
        groups, claimed, loans.keys(), tag_counts(corpora / "treebanks/UD_English-EWT")
    )
    homographs = read_homographs(corpora / "homographs", groups)
    for homograph in homographs:
        fit_readings(homograph)
    cues = cue_entries(homographs)
    yield PACKAGE.imported("homographs", HEADER.format("homographs"), cues)

    lines: dict[str, dict[str, None]] = {kind: {} for kind in FILES}
    for lexeme in sorted(lexemes, key=lambda lexeme: (lexeme.lemma, lexeme.sounds)):
        loan = loans.get(lexeme.lemma) if lexeme.kind not in (VERB, NAME) else None
        if is_wanted(lexeme, claimed) and not (loan and loan.dropped):
            lines[lexeme.kind].update(dict.fromkeys(entries(lexeme, loan)))
    for kind, name in FILES.items():
        yield PACKAGE.imported(name, HEADER.format(name), lines[kind])
