import mmap
import random
import threading
from concurrent.futures import ThreadPoolExecutor
from pickle import PickleBuffer

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from toy_languages import TOY, copy_of_toy, installed

from polysvox import LingwareError
from polysvox.lingware.cache import cached
from polysvox.lingware.notation import parse_notation
from polysvox.lingware.reader import parse_lingware
from polysvox.plugins.assembly import assemble


@pytest.fixture(autouse=True)
def own_cache(tmp_path, monkeypatch):
    monkeypatch.setenv("POLYSVOX_CACHE", str(tmp_path / "cache"))


@pytest.mark.parametrize(
    ("file", "line", "message"),
    [
        ("word/x.gram", "N_X () ==> NS_X ( *", "x.gram:2:19: found '*', expected"),
        ("word/x.gram", "N_X (du) ==> NS_X () *", "x.gram:2:1: 'du' is no value of NR in N_A"),
        ("word/x.gram", "N_X () ==> NE_X (sg,pl) *", "x.gram:2:12: NE_A has the features (NR)"),
        ("word/x.gram", "N_X (CASE=n) ==> *", "x.gram:2:1: N_A has no feature CASE"),
        ("word/x.gram", "N_X () ==> * :WORD_END", "x.gram:2:14: :WORD_END cannot stand here"),
        ("word/x.gram", 'NS_X () "a" "a"', "x.gram:2:1: lexicon entries belong in lexicon"),
        ("x.def", "word Q_X (SIZE) NOUN ;", "x.def:2:6: feature SIZE is not declared"),
        ("x.def", "word Q_X () THING ;", "x.def:2:6: 'THING' is not one of ADJ"),
        ("x.def", "role verb V_X ;", "x.def:2:11: 'verb' is no role"),
        ("lexicon/x.lex", 'NS_X () "pa" "pæ"', "x.lex:2:1: 'æ' in \"pæ\" is not in the phone set"),
        ("lexicon/x.lex", 'NS_X () "pa" "pa', "x.lex:2:14: this text has no closing quote"),
        ("lexicon/x.lex", 'NS_X () "pa"', "x.lex:2:9: after the spelling, give the sounds"),
        ("lexicon/x.lex", 'NS_X () "" "" :AFTER "("', "x.lex:2:22: bad regular expression"),
        ("lexicon/x.lex", 'NS_X (sg,) "pa" "pa"', "x.lex:2:10: found ')'"),
        ("language.toml", "format = 2", "'format' is 2, but this polysvox-core reads 1"),
    ],
)
def test_errors_name_the_place_and_the_fault(tmp_path, file, line, message):
    root = copy_of_toy(tmp_path)
    (root / "qaa" / file).write_text(f"# a comment\n{line}\n", encoding="utf-8")
    with pytest.raises(LingwareError) as caught:
        assemble(installed(root), ["qaa"])
    assert message in str(caught.value)


def outcome(read):
    try:
        return read()
    except LingwareError as error:
        return error.where.line


TEXT = st.text('ab ɡ#+<>PB\\"', max_size=4).map('"{}"'.format)
ENTRY = st.tuples(
    st.sampled_from(["A_X ()", "B_G (a|b, ?)", "C(N=3)", "D (a,)"]),
    TEXT,
    TEXT,
    st.sampled_from(["", "0", "17"]),
    st.sampled_from(["", ":LOAN en", ':LOAN en "x"', ":WORD_END", "# note"]),
).map(" ".join)


@settings(max_examples=300, derandomize=True, deadline=None)
@given(ENTRY)
def test_the_quick_reader_of_entries_agrees_with_lark(line):
    slow = outcome(lambda: parse_notation(line, "x.lex", {"X": "G"}))
    assert outcome(lambda: parse_lingware(line, "x.lex", "G")) == slow


@pytest.mark.parametrize("seed", range(40))
def test_damaged_lingware_ends_only_in_a_clear_error(tmp_path, seed):
    rng, root = random.Random(seed), copy_of_toy(tmp_path)
    path = rng.choice(sorted(each for each in (root / "qaa").rglob("*.*")))
    characters = list(path.read_text(encoding="utf-8"))
    for _ in range(2):
        characters[rng.randrange(len(characters))] = rng.choice(['"', "", *"(),?*=|[]{};:_X1 \n"])
    path.write_text("".join(characters), encoding="utf-8")
    try:
        assert list(assemble(installed(root), ["qaa"]).languages) == ["qaa"]
    except LingwareError as error:
        assert str(root) in str(error) or "shared" in str(error)
        assert "\n" not in str(error)


def test_the_cache_follows_content_and_survives_damage(tmp_path):
    source, built = tmp_path / "source", []

    def load():
        return cached([source], lambda: built.append(1) or source.read_text())

    source.write_text("one")
    assert (load(), load(), len(built)) == ("one", "one", 1)
    source.write_text("two")
    assert (load(), len(built)) == ("two", 2)
    (slot,) = (tmp_path / "cache" / "compiled").iterdir()
    slot.write_bytes(slot.read_bytes().replace(b"two", b"tw0"))
    assert (load(), load(), len(built)) == ("two", "two", 3)


@pytest.mark.parametrize("damage", [lambda b: b[:-1], lambda b: b[:-1] + b"?", lambda b: b""])
def test_the_cache_maps_buffers_and_checks_them(tmp_path, damage):
    def load():
        return cached([], lambda: [PickleBuffer(b"first"), "plain", PickleBuffer(b"second")])

    load()
    (slot,) = (tmp_path / "cache" / "compiled").iterdir()
    slot.write_bytes(damage(slot.read_bytes()))
    assert bytes(load()[2]) == b"second"
    first, plain, second = load()
    assert (bytes(first), plain, bytes(second)) == (b"first", "plain", b"second")
    assert isinstance(second.obj, mmap.mmap)


def test_two_first_runs_at_once_leave_one_sound_entry(tmp_path):
    both_building, built = threading.Barrier(2, timeout=30), []

    def build():
        built.append(both_building.wait())
        return "x" * 100_000

    with ThreadPoolExecutor(2) as pool:
        results = list(pool.map(lambda _: cached([], build), range(2)))
    assert results == [cached([], build)] * 2
    assert len(built) == 2
    assert len(list((tmp_path / "cache" / "compiled").iterdir())) == 1


def test_lingware_loads_where_the_cache_cannot_be_written(tmp_path, monkeypatch):
    (tmp_path / "file").touch()
    monkeypatch.setenv("POLYSVOX_CACHE", str(tmp_path / "file" / "cache"))
    assert list(assemble(installed(TOY)).languages) == ["qaa", "qab"]
