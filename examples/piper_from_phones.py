"""Speaks with a stock Piper voice, from polySVOX's phones in place of eSpeak NG's.

pip install piper-tts
echo "I live near a live wire." | python piper_from_phones.py en_US-ljspeech-medium.onnx out.wav
"""

import sys
import unicodedata
import wave

from piper import PiperVoice

from polysvox import Synthesizer

model, output = sys.argv[1:]
voice = PiperVoice.load(model)
# The voice names the accent whose phones it was trained on, which may not be the one it speaks.
tts = Synthesizer([voice.config.espeak_voice])


def phonemize(text: str) -> list[list[str]]:
    phones = tts.transcribe(text, symbols="espeak")
    return [list(unicodedata.normalize("NFD", sentence)) for sentence in phones.splitlines()]


voice.phonemize = phonemize  # type: ignore[method-assign]
with wave.open(output, "wb") as file:
    voice.synthesize_wav(sys.stdin.read(), file)
