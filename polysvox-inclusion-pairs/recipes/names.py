"""Write each language's lexicon/names.lex: people, places, companies.

    python polysvox-inclusion-pairs/recipes/names.py

Run it after the languages' own recipes; it leaves out the names that they import.
"""

from collections.abc import Iterable, Iterator

from lexicon_writer import LexiconWriter
from name_lists import listings, written_names
from word_lists import READERS, read_dictionary

from polysvox.analysis.unknown.stems import LetterModel
from polysvox.training.lexicon.frequency import frequencies, penalty
from polysvox.training.lexicon.loans_evidence import without_accents
from polysvox.training.lexicon.names import Name, Usage, assign_names
from polysvox.training.lexicon.sources import quoted

HEADER = """
Names of people, places and companies; a foreign one that is frequent here is a loan.
By polysvox-inclusion-pairs/recipes/names.py, from Faker (MIT), GeoNames (CC BY 4.0),
misaki (Apache-2.0), model-written lists and the frequencies of wordfreq (CC BY-SA 4.0).
"""
# A name may be spelt like a rare native word; the reading of its home should win.
LOAN_ADVANTAGE = 4
# French drops the accents of capitals: Etienne, GENEVE.
WITHOUT_ACCENTS = {"fr": 25}


def usage(code: str, writer: LexiconWriter) -> Usage:
    letters = LetterModel(writer.language)
    stems = {word for kind, word, _ in writer.entries() if kind != "NPRS" and word.islower()}
    forms = read_dictionary(code).forms | stems
    forms |= {form.casefold() for form in forms}
    return Usage(frequencies(code), forms, lambda word: letters.running_costs(word)[-1])


def lines(code: str, names: Iterable[Name], writer: LexiconWriter) -> Iterator[str]:
    written = {name: sounds for name, sounds, _ in written_names(code)}
    others = [entry for entry in writer.entries("names.lex") if entry[0] == "NPRS"]
    native = {word for _, word, rest in others if ":LOAN" not in rest}
    for spelling, share, source in names:
        if spelling not in native or written.get(spelling):
            sounds = written.get(spelling) or writer.sounds(spelling)
            price = (
                f"{penalty(share) - LOAN_ADVANTAGE} :LOAN {source}" if source else penalty(share)
            )
            yield f"NPRS_X () {quoted(spelling)} {quoted(sounds)} {price}"
            bare = without_accents(spelling)
            if code in WITHOUT_ACCENTS and bare != spelling and not source:
                price = penalty(share) + WITHOUT_ACCENTS[code]
                yield f"NPRS_X () {quoted(bare)} {quoted(sounds)} {price}"


def main() -> None:
    writers = {code: LexiconWriter(code) for code in READERS}
    usages = {code: usage(code, writer) for code, writer in writers.items()}
    for code, names in assign_names(listings(), usages).items():
        writers[code].write("names.lex", HEADER, lines(code, names, writers[code]))


if __name__ == "__main__":
    main()
