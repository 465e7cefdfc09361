"""Speaks subtitles on their cues' times."""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple, Unpack

from polysvox.errors import PolysvoxError
from polysvox.results.audio import Audio, join_audio, silences
from polysvox.results.timings import Timeline
from polysvox.synthesizer import Delivery, Synthesizer
from polysvox.text.document import Block, Cue, Document, Section
from polysvox.text.manner import FASTEST

__all__ = ["Misfit", "speak_cues"]

USUAL_HURRY = 1.5
_MARGIN = 0.03  # seconds kept around the speech, for the release of a last plosive
_TOLERANCE = 0.05  # seconds


class Misfit(NamedTuple):
    """A cue whose speech ends `over` seconds too late, however it is hurried."""

    number: int  # from 1, among the cues that have text
    cue: Cue
    over: float


def speak_cues(
    tts: Synthesizer,
    subtitles: Document,
    *,
    hurry: float = USUAL_HURRY,
    misfits: list[Misfit] | None = None,
    **delivery: Unpack[Delivery],
) -> Iterator[Audio]:
    """A cue is spoken up to `hurry` times faster. One that still runs over delays the next."""
    if not (isinstance(subtitles, Document) and subtitles.cues):
        raise PolysvoxError("only subtitles have cues to fit: give an SRT, WebVTT or ASS file")
    if not 1 <= hurry <= FASTEST:
        raise PolysvoxError(f"the hurry must be from 1 to {FASTEST:g}")
    return _on_cues(tts, subtitles, hurry, [] if misfits is None else misfits, delivery)


def _on_cues(
    tts: Synthesizer, subtitles: Document, hurry: float, misfits: list[Misfit], delivery: Delivery
) -> Iterator[Audio]:
    cues, rate = subtitles.cues, delivery.get("rate", 1.0)
    sample_rate = delivery.get("sample_rate") or tts.sample_rate
    spoken = replace(subtitles, sections=(Section("", tuple(Block(cue.text) for cue in cues)),))
    now = 0.0
    for index, passage in enumerate(tts.passages(spoken)):
        cue, passage = cues[index], replace(passage, lead=0.0)
        following = cues[index + 1].begin if index + 1 < len(cues) else cue.finish
        end = following if cue.begin < following < cue.finish else cue.finish
        for rest in silences(cue.begin - now, sample_rate, ()) if cue.begin > now else ():
            now += rest.seconds
            yield rest
        audio = _trimmed(join_audio(tts.stream(passage, **delivery), sample_rate))
        if hurry > 1 and now + audio.seconds > end + _TOLERANCE:
            needed = (audio.seconds - 2 * _MARGIN) / max(end - now - 2 * _MARGIN, _MARGIN)
            hurried: Delivery = {**delivery, "rate": min(rate * min(needed, hurry), FASTEST)}
            audio = _trimmed(join_audio(tts.stream(passage, **hurried), sample_rate))
        now += audio.seconds
        if now > end + _TOLERANCE:
            misfits.append(Misfit(index + 1, cue, round(now - end, 2)))
        yield audio
    yield from silences(max(max(cue.finish for cue in cues) - now, 0), sample_rate, ())


def _trimmed(audio: Audio) -> Audio:
    phones = audio.timings.phones
    begin = max(phones[0].begin - _MARGIN, 0) if phones else 0
    finish = phones[-1].finish + _MARGIN if phones else 0
    timeline = Timeline()
    timeline.seconds = -begin
    timeline.add(audio.timings, audio.seconds)
    samples = audio.samples[round(begin * audio.sample_rate) : round(finish * audio.sample_rate)]
    return replace(audio, samples=samples, timings=timeline.timings())
