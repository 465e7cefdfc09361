"""Whatever the text, the installed languages say or report every letter and digit."""

from hypothesis import given, settings
from hypothesis import strategies as st

from polysvox.testing import synthesizer

MARKS = ".,:;!?'\"-/@#$%&*_()[]<>=+°€§½²…–’«»\n\t\u00a0\u00ad\u0301"
PIECE = st.one_of(
    st.sampled_from(["der", "St", "l", "Manager", "XIV", "ß", "www", "e", "Fr", "h", " ", " "]),
    st.sampled_from(MARKS),
    st.text("0123456789", min_size=1, max_size=5),
    st.text(st.characters(max_codepoint=0x24F), max_size=3),
    st.text(max_size=2),
)


@settings(max_examples=250, derandomize=True, deadline=None)
@given(st.lists(PIECE, max_size=8).map("".join))
def test_every_letter_and_digit_is_said_or_reported(text):
    paragraph = synthesizer().analyze_paragraph(text)
    words = [word for sentence in paragraph.sentences for word in sentence.words]
    assert all(word.text == text[word.start : word.end] for word in words)
    for index, character in enumerate(text):
        if character.isalnum() and not any(u.start <= index < u.end for u in paragraph.unspoken):
            assert any(word.start <= index < word.end and word.ipa for word in words)
