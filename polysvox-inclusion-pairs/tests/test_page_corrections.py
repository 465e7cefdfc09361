from polysvox.server.corrections import Correction, Corrector
from polysvox.testing import synthesizer


def test_a_corrected_word_takes_no_neighbour_into_its_language():
    tts, third = synthesizer("de", "en"), Correction(start=3, end=5, language="en")
    (sentence,) = tts.sentences(Corrector(tts, ()).passage("Am 3. Mai.", "de", [third]))
    said = [(word.text, word.language) for word in sentence.words if word.ipa]
    assert [language for _, language in said] == ["de", "en", "de"], said
    assert sentence.words[0].ipa.endswith("am")


def test_a_respelling_is_read_in_the_chosen_variety():
    tts, fix = (
        synthesizer("de", "en"),
        Correction(start=0, end=1, language="en", pronunciation="car"),
    )
    british, american = (Corrector(tts, v).lexicon_sounds("X", fix) for v in ((), ("en-US",)))
    assert ("ɹ" in british, "ɹ" in american) == (False, True)
