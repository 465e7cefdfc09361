"""Pinned archives, generated lexica, loans and frequencies. The package manager is a mock."""

import hashlib
import io
import subprocess
import tarfile
import zipfile
from collections.abc import Iterator
from pathlib import Path

import pytest

from polysvox.errors import LingwareError, PolysvoxError
from polysvox.lingware.reader import parse_lingware
from polysvox.training.lexicon import frequency
from polysvox.training.lexicon.sources import Source, quoted, read_loans, write_lexicon
from polysvox.training.stems.letters import native_words


def wheel() -> bytes:
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w") as archive:
        archive.writestr("package/words.txt", "zed")
    return content.getvalue()


def tarball() -> bytes:
    content, member = io.BytesIO(), tarfile.TarInfo("package/words.txt")
    member.size = 3
    with tarfile.open(fileobj=content, mode="w:gz") as archive:
        archive.addfile(member, io.BytesIO(b"zed"))
    return content.getvalue()


@pytest.fixture
def served(monkeypatch: pytest.MonkeyPatch, tmp_path: Path) -> list[bytes]:
    """What the next downloads give; after those they fail."""
    archives: list[bytes] = []

    def download(command: list[str], cwd: str, **_: object) -> None:
        if not archives:
            raise subprocess.CalledProcessError(1, command, stderr="Looking\nno such version\n")
        Path(cwd, "download").write_bytes(archives.pop())

    monkeypatch.setattr("subprocess.run", download)
    monkeypatch.setattr("platformdirs.user_cache_path", lambda _: tmp_path)
    return archives


@pytest.mark.parametrize("content", [wheel(), tarball()], ids=["wheel", "tarball"])
def test_an_archive_is_fetched_once(served: list[bytes], content: bytes) -> None:
    served.append(content)
    source = Source("pypi", "words", "1.0", hashlib.sha256(content).hexdigest())
    assert source.members() == ["package/words.txt"]
    assert source.text("words.txt") == "zed"
    with pytest.raises(PolysvoxError, match="holds no file"):
        source.read("ords.txt")


def test_wrong_and_missing_downloads_are_refused(served: list[bytes]) -> None:
    served.append(wheel())
    source = Source("npm", "words", "1.0", "0" * 64)
    with pytest.raises(PolysvoxError, match="pinned sha256"):
        source.archive()
    with pytest.raises(PolysvoxError, match=r"cannot fetch words 1\.0: no such version$"):
        source.archive()


def test_a_written_lexicon_reads_back_with_its_loans(tmp_path: Path) -> None:
    listed, path, spelling = tmp_path / "loans.tsv", tmp_path / "new" / "words.lex", 'a"\\b'
    listed.write_text("# loans\ndat\tyy\tdate\nmix\t-\t\n", encoding="utf-8")
    loans = read_loans(listed)
    assert [loan.dropped for loan in loans.values()] == [False, True]
    write_lexicon(path, "Two\nlines", [f'N_X () {quoted(spelling)} "a" 9 {loans["dat"].keyword}'])
    (entry,) = parse_lingware(path.read_text(encoding="utf-8"), "words.lex", "Z").entries
    assert (entry.spelling, entry.loan, entry.loan_spelling) == (spelling, "yy", "date")
    listed.write_text("\ndat yy\n", encoding="utf-8")
    with pytest.raises(LingwareError, match=r"loans\.tsv:2"):
        read_loans(listed)


@pytest.fixture
def word_lists(monkeypatch: pytest.MonkeyPatch) -> Iterator[None]:
    lists = {
        "yy": {"yip": 0.05, "yap": 0.04, "yop": 0.03, "both": 0.01},
        "zz": {"zed": 0.05, "both": 0.01, "yip": 5e-4, "yap": 4e-4, "yop": 3e-4, "loan": 1e-4},
    }
    monkeypatch.setattr("wordfreq.get_frequency_dict", lists.get)
    yield
    frequency.frequencies.cache_clear()


@pytest.mark.usefixtures("word_lists")
def test_quoted_foreign_words_are_not_native() -> None:
    assert frequency.native_frequency("yip", "zz", ["yy", "zz"]) == 0
    assert frequency.native_frequency("Zed", "zz", ["yy", "zz"]) == 0.05
    assert 0.009 < frequency.native_frequency("both", "zz", ["yy"]) < 0.01
    assert native_words("zz", ["yy"], loans={"loan"}) == ["zed"]


def test_penalties() -> None:
    assert [frequency.penalty(p) for p in (1, 1e-3, 1e-6, 0)] == [0, 69, 138, frequency.UNATTESTED]
