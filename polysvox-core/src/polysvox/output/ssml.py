"""SSML for other synthesizers, with the languages that analysis found."""

from collections.abc import Sequence

from polysvox.results.paragraph import Paragraph, Sentence, foreign_stretches
from polysvox.text.xml import escape


def write_ssml(paragraphs: Sequence[Paragraph]) -> str:
    languages = [sentence.language for each in paragraphs for sentence in each.sentences]
    main = max(languages, key=languages.count, default="und")
    lines = [f'<speak version="1.1" xmlns="http://www.w3.org/2001/10/synthesis" xml:lang="{main}">']
    for paragraph in paragraphs:
        # What polySVOX cannot say stays in, for a synthesizer that can.
        ends = [*(sentence.start for sentence in paragraph.sentences[1:]), len(paragraph.text)]
        spans = zip(paragraph.sentences, [0, *ends], ends, strict=False)
        sentences = [_sentence(paragraph.text, *span) for span in spans]
        lines += ["<p>", *(sentences or [escape(paragraph.text)]), "</p>"]
    return "\n".join([*lines, "</speak>"])


def _sentence(text: str, sentence: Sentence, done: int, last: int) -> str:
    parts = []
    for start, end, language in foreign_stretches(sentence):
        parts += [
            escape(text[done:start]),
            f'<lang xml:lang="{language}">{escape(text[start:end])}</lang>',
        ]
        done = end
    content = "".join([*parts, escape(text[done:last])]).strip()
    return f'<s xml:lang="{sentence.language}">{content}</s>'
