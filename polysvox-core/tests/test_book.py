import json
import shutil
import subprocess
import zipfile
from concurrent.futures import ThreadPoolExecutor
from xml.etree import ElementTree

import av
import numpy as np
import pytest
from toy_documents import PNG, epub
from toy_languages import RecordingEngine

from polysvox import PolysvoxError
from polysvox.batch import Settings
from polysvox.batch.worker import synthesizer_for
from polysvox.book import make_book
from polysvox.book.codecs import _Program
from polysvox.cli.main import main
from polysvox.documents import Block, Document, Section, read_document
from polysvox.synthesis.loudness import speech_gain

pytestmark = pytest.mark.filterwarnings("ignore::polysvox.PolysvoxWarning")
SETTINGS = Settings(languages=("qaa", "qab"), engine="recording")
FLAGS = ["--languages", "qaa,qab", "--engine", "recording", "--jobs", "1"]
PAGES = {
    "a.xhtml": "<h1>Puma; kita = mono</h1><p>Ta liki puma sana. Puma &lt; kita sana.</p>",
    "b.xhtml": "<h1>../Kita</h1><ul><li>Puma</li></ul><hr/><p>Kita sana.</p>",
    "c.xhtml": "<h1>Mono</h1><p>Ta mono sana.</p>",
}
TITLES = ["Puma; kita = mono", "../Kita", "Mono"]
needs_ffmpeg = pytest.mark.skipif(not shutil.which("ffprobe"), reason="needs FFmpeg's programs")


@pytest.fixture(autouse=True)
def novel(toy_site, tmp_path):
    synthesizer_for.cache_clear()
    (tmp_path / "novel.epub").write_bytes(epub(PAGES))
    return tmp_path / "novel.epub"


@pytest.fixture(params=["av", "ffmpeg"])
def tool(request, monkeypatch):
    if request.param == "ffmpeg":
        monkeypatch.setattr("polysvox.book.making.find_tool", lambda: _Program("ffmpeg"))


def book(*arguments):
    return main(["book", *map(str, arguments), *FLAGS])


def probe(path):
    shown = ["-show_format", "-show_streams", "-show_chapters", "-of", "json"]
    found = json.loads(subprocess.check_output(["ffprobe", "-v", "error", *shown, path]))
    tags = found["streams"][0].get("tags", {}) | found["format"].get("tags", {})
    return found | {"tags": {key.lower(): value for key, value in tags.items()}}


def decoded(path):
    with av.open(str(path)) as container:
        frames = list(container.decode(audio=0))
    return np.concatenate([frame.to_ndarray()[0] for frame in frames]), frames[0].sample_rate


@needs_ffmpeg
def test_an_m4b_has_chapters_tags_and_cover(novel, tmp_path, tool):
    assert book(novel, "-o", tmp_path / "out.m4b") == 0
    found = probe(tmp_path / "out.m4b")
    assert [chapter["tags"]["title"] for chapter in found["chapters"]] == TITLES
    assert (found["tags"]["title"], found["tags"]["artist"]) == ("Puma & Kita", "Mono Liki")
    assert {"aac", "png"} <= {stream["codec_name"] for stream in found["streams"]}
    samples, rate = decoded(tmp_path / "out.m4b")
    assert float(found["chapters"][-1]["end_time"]) == pytest.approx(len(samples) / rate, abs=0.1)


@needs_ffmpeg
@pytest.mark.parametrize("format", ["mp3", "opus"])
def test_a_folder_has_tagged_files_and_a_playlist(novel, tmp_path, tool, format):
    out = tmp_path / "out"
    assert book(novel, "-o", out, "--format", format, "--chapters", "2-", "--author", "Zoë") == 0
    listed = (out / "Puma Kita.m3u8").read_text().splitlines()
    assert [line for line in listed if line[0] != "#"] == [f"02 Kita.{format}", f"03 Mono.{format}"]
    found = probe(out / f"02 Kita.{format}")
    wanted = {"title": "../Kita", "album": "Puma & Kita", "artist": "Zoë", "track": "2/3"}
    assert wanted.items() <= found["tags"].items()
    assert [stream["codec_name"] for stream in found["streams"]] == [format, "png"]


def test_an_epub_lights_each_sentence(novel, tmp_path):
    assert book(novel, "-o", tmp_path / "out.epub") == 0
    again = read_document(tmp_path / "out.epub")
    assert (again.sections, again.cover) == (read_document(novel).sections, PNG)
    with zipfile.ZipFile(tmp_path / "out.epub") as archive:
        page, overlay = (ElementTree.fromstring(archive.read(f"c1.{e}")) for e in ("xhtml", "smil"))
        samples, rate = decoded(archive.extract("c1.mp3", tmp_path))
    spans = {f"c1.xhtml#{span.get('id')}": span.text for span in page.iterfind(".//{*}span")}
    lit = [spans[text.get("src")] for text in overlay.iterfind(".//{*}text")]
    assert lit == [TITLES[0], "Ta liki puma sana.", "Puma < kita sana."]
    clips = overlay.iterfind(".//{*}audio")
    times = [float(clip.get(end)[:-1]) for clip in clips for end in ("clipBegin", "clipEnd")]
    assert times == sorted(times) and times[-1] == pytest.approx(len(samples) / rate, abs=0.1)


def test_chapters_are_equally_loud(novel, tmp_path, monkeypatch):
    levels = iter([0.02] * 3 + [0.3] * 9)
    render = RecordingEngine.render

    def tone(engine, utterance):
        return np.sin(np.arange(len(render(engine, utterance))) / 8, dtype="f") * next(levels)

    monkeypatch.setattr(RecordingEngine, "render", tone)
    assert book(novel, "-o", tmp_path / "out", "--sample-rate", 24000) == 0
    files = sorted((tmp_path / "out").glob("*.mp3"))
    assert [speech_gain(decoded(path)[0]) for path in files] == pytest.approx([1] * 3, rel=0.1)


def long_book(changed="sana"):
    texts = [f"Ta {'liki ' * (20 + n % 9)}{'puma kita sana. Puma ' * 8}sana." for n in range(16)]
    texts[7] += f" Mono {changed}."
    return Document(
        (Section("A", tuple(map(Block, texts[:8]))), Section("B", tuple(map(Block, texts[8:]))))
    )


def test_only_what_has_changed_is_rendered_again(tmp_path):
    out, lexicon = tmp_path / "out", tmp_path / "words.tsv"
    with ThreadPoolExecutor(2) as pool:
        first = make_book(long_book(), out, SETTINGS, pool, threads=2)
    assert first.rendered == first.parts > 2
    untouched = (out / "02 B.mp3").stat().st_mtime_ns
    assert make_book(long_book(), out, SETTINGS).rendered == 0
    lexicon.write_text("mono\tliki\tqaa\n")
    corrected = Settings(**vars(SETTINGS) | {"lexicons": (str(lexicon),)})
    assert make_book(long_book(), out, corrected).rendered == 1
    edited = make_book(long_book("kita"), out, corrected)
    assert 1 <= edited.rendered <= 2 and (out / "02 B.mp3").stat().st_mtime_ns == untouched
    assert len(list((tmp_path / "out.parts").glob("*.flac"))) == edited.parts


def test_an_interrupted_book_goes_on(tmp_path):
    def interrupt(step, done, total):
        if done:
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        make_book(long_book(), tmp_path / "a.m4b", SETTINGS, progress=interrupt)
    assert not (tmp_path / "a.m4b").exists()
    made = make_book(long_book(), tmp_path / "a.m4b", SETTINGS)
    assert made.rendered == made.parts - 1


def test_one_long_paragraph_is_cut_between_sentences(tmp_path):
    text = "Ta liki puma sana. " * 200
    make_book(Document((Section("", (Block(text.strip()),)),)), tmp_path / "a.epub", SETTINGS)
    assert len(list((tmp_path / "a.parts").glob("*.flac"))) == 2
    with zipfile.ZipFile(tmp_path / "a.epub") as archive:
        assert archive.read("c1.xhtml").count(b">Ta liki puma sana.</span>") == 200


def test_the_list_of_chapters(novel, capsys):
    assert book(novel, "--list") == 0
    head, *lines = capsys.readouterr().out.splitlines()
    assert head == "Puma & Kita – Mono Liki"
    assert [line.split("  ")[-1] for line in lines] == TITLES


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["-o", "novel.epub"], "is the book itself"),
        (["-o", "a.mp3"], "or a folder"),
        (["-o", "none/a.m4b"], "cannot write"),
        (["-o", "a.m4b", "--chapters", "3-4"], "no chapter 4: the book has 3"),
        (["-o", "a.m4b", "--cover", "novel.epub"], "neither a JPEG nor a PNG"),
        (["-o", "a.m4b", "--rate", "9"], "rate must be"),
    ],
)
def test_mistakes_fail_before_the_work(tmp_path, monkeypatch, capsys, arguments, cause):
    monkeypatch.chdir(tmp_path)
    assert book("novel.epub", *arguments) == 1
    assert cause in capsys.readouterr().err and not list(tmp_path.glob("*.parts"))


def test_a_book_without_text_is_an_error(tmp_path):
    with pytest.raises(PolysvoxError, match="no text"):
        make_book(Document(()), tmp_path / "a.m4b", SETTINGS)
