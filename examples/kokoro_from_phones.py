"""Speaks with stock Kokoro, from polySVOX's phones in place of misaki's or eSpeak NG's.

pip install kokoro-onnx
echo "We read 1,500 pages." | python kokoro_from_phones.py kokoro-v1.0.onnx voices-v1.0.bin out.wav
"""

import sys

import soundfile
from kokoro_onnx import Kokoro

from polysvox import Synthesizer

model, voices, output = sys.argv[1:]
phones = Synthesizer(["en-US"]).transcribe(
    sys.stdin.read(), symbols="kokoro", sentence_separator=" "
)
samples, sample_rate = Kokoro(model, voices).create(phones, "af_heart", is_phonemes=True)
soundfile.write(output, samples, sample_rate)
