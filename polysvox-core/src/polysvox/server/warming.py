"""Much of a synthesizer loads on first use, which no client should have to wait for."""

from polysvox.synthesizer import Synthesizer


def warmed_up(tts: Synthesizer) -> Synthesizer:
    for code in tts.languages:
        name = tts.language(code).name
        tts.speak(f"1 {name} {name[::-1].lower()}", base=code)  # a figure, and an unknown word
    return tts
