"""What a release promised. The files in `released/` stay as they are, and these lists only grow."""

import argparse
import inspect
from pathlib import Path

import numpy as np
import pytest
from toy_languages import installed, toy

from polysvox import Synthesizer
from polysvox.cli.main import build_parser
from polysvox.synthesis.diphone.engine import DiphoneEngine

FORMAT_1 = Path(__file__).parent / "released" / "format-1"
LOADING = "--encoding --lexicon --languages --base --style"
FLAGS = {
    "speak": f"{LOADING} -i --input -o --output --format --rate --pitch --volume --sample-rate"
    " --timings --engine --voice --ssml --phonology",
    "analyze": f"{LOADING} -i --input --format --ssml --lines",
    "explain": f"{LOADING} -i --input",
    "batch": f"{LOADING} -o --output --format --jobs --scheduler --engine --voice --ssml",
    "serve": f"{LOADING} --host --port --wyoming --api-key --max-characters --max-requests"
    " --engine --voice",
    "speech-dispatcher": "",
    "languages": "--format",
    "evaluate": "--languages --format --misses",
    "voice list": "",
    "voice train": "--language --from --from-scratch --steps -o --output",
    "voice prompts": "--count --words --language",
    "voice render": "--model --language -o --output",
    "voice build": "--language -o --output",
    "prosody train": "--language --seed --held-out --plot --alignment -o --output",
    "prosody import-asterisk": "-o --output",
    "plugin new": "--name --suffix -o --output",
    "plugin check": "",
}
ARGUMENTS = {
    "__init__": "languages base style lexicons engine voice",
    "analyze": "text ssml",
    "analyze_paragraph": "text",
    "phonemize": "text ssml",
    "explain": "text",
    "speak": "text ssml",
    "stream": "text ssml",
    "stream_phonology": "notation",
}


@pytest.mark.filterwarnings("ignore:Beta has no")
def test_lingware_voice_weights_and_user_lexicon_of_format_1_still_speak():
    plugins = installed(FORMAT_1)
    plugins.engines["diphone"] = DiphoneEngine
    tts = Synthesizer(lexicons=[FORMAT_1 / "words.tsv"], engine="diphone", _installed=plugins)
    text = "Ta Tiko sana, ta pumakosun tulin."
    assert tts.phonemize(text) == "ta ˈsima ˈsana ta ˈpumakoˌsun ˈtulin"
    audio = tts.speak(text)
    # The weights are random, so these two change if the networks' inputs do.
    assert audio.seconds == pytest.approx(3.11, abs=0.02)
    assert np.mean([point.hertz for point in audio.timings.pitch]) == pytest.approx(154.8, abs=1)
    assert audio.samples.std() == pytest.approx(0.086, rel=0.2)


@pytest.mark.parametrize("command", FLAGS)
def test_commands_keep_their_flags(command):
    parser = build_parser()
    for name in command.split():
        (commands,) = (a for a in parser._actions if isinstance(a, argparse._SubParsersAction))
        parser = commands.choices[name]
    assert {"--help", *FLAGS[command].split()} <= parser._option_string_actions.keys()


@pytest.mark.parametrize("method", ARGUMENTS)
def test_methods_keep_their_arguments(method):
    names = ARGUMENTS[method].split()
    assert (
        list(inspect.signature(getattr(Synthesizer, method)).parameters)[1:][: len(names)] == names
    )


def test_results_keep_their_fields():
    paragraph, audio = toy().analyze_paragraph("Puma sana."), toy().speak("Puma sana.")
    sentence, timings = paragraph.sentences[0], audio.timings
    promised = [
        (paragraph, "text sentences unspoken to_dict"),
        (sentence, "start end language parsed phonology words tree"),
        (sentence.words[0], "start end text language pos known spoken ipa morphs"),
        (sentence.words[0].morphs[0], "start end text language"),
        (sentence.tree, "category language start end features children pos"),
        (audio, "samples sample_rate seconds unspoken marks timings pcm save save_timings"),
        (timings, "sentences words phones pitch to_dict"),
        (timings.words[0], "begin finish start end text spoken language"),
        (timings.phones[0], "begin finish symbol language"),
        (timings.pitch[0], "begin hertz"),
    ]
    for result, names in promised:
        assert set(names.split()) <= set(dir(result))
