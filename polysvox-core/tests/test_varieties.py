"""A variety as an overlay, on the invented language qaa."""

import warnings
from dataclasses import replace

import pytest
from toy_languages import TOY, install_plugin, installed

from polysvox import LingwareError, PolysvoxError, PolysvoxWarning, Synthesizer
from polysvox.cli.main import main
from polysvox.lingware.language import read_variety
from polysvox.server.offers import find_offer, list_offers
from polysvox.testing import check_plugin

FILES = {
    "variety.toml": 'format = 1\ntag = "qaa-XA"\nname = "Northern"\nregions = ["XB"]\n',
    "phones.toml": 'format = 1\n[phones]\n"ø" = "vowel close-mid front rounded"\n',
    "sounds/rewrites.toml": 'format = 1\nrewrites = [["u", "ø", "^p"]]\n',
    "sounds/words.tsv": "kita\tkˈita\tkˈøt\nmip\t*\tmˈøp\tVS_A\n",
}


def variety(folder, **more):
    for name, text in (FILES | more).items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text, encoding="utf-8")
    return replace(installed(), varieties=[read_variety(folder)])


@pytest.fixture
def northern(tmp_path):
    return variety(tmp_path)


def test_tables_and_rewrites_give_the_sounds(northern):
    tts = Synthesizer(["qaa-XA"], _installed=northern)
    assert tts.phonemize("Ta puma mipa. Kitan sanin.") == "ta ˈpøma ˈmøpa ˈkøtn ˈsanin"
    assert (tts.languages, tts.language("qaa").tag) == (("qaa",), "qaa-XA")
    assert Synthesizer(["qaa"], _installed=northern).phonemize("puma") == "ˈpuma"


def test_entries_and_rules_replace_or_add(tmp_path):
    files = {
        "lexicon/own.lex": 'NS_X () "puma" "lˈøl" 90\nNS_X () "tuk" "tˈuk" 70\n',
        "phonology/own.rules": "WORD [] : 'k'/'t' <=> _ ;\n",
    }
    tts = Synthesizer(["qaa-XA"], _installed=variety(tmp_path, **files))
    assert tts.phonemize("puma tuk") == "ˈløl ˈtut"


def test_a_file_of_the_same_name_replaces_the_language_s(tmp_path):
    rules = (TOY / "qaa/word/words.gram").read_text().replace("NE_X (?NR) TRM", "TRM", 1)
    tts = Synthesizer(_installed=variety(tmp_path, **{"word/words.gram": rules}))
    for base, known in (("qaa", True), ("qaa-XA", False)):
        paragraph = tts.analyze_paragraph("puman", base=base)
        assert any(w.text == "puman" for s in paragraph.sentences for w in s.words) == known


def test_only_the_last_few_varieties_stay_loaded(tmp_path):
    tags = [f"qaa-X{letter}" for letter in "CDEFGHI"]
    manifests = {tag: f'format = 1\ntag = "{tag}"\nname = "{tag}"\n' for tag in tags}
    all_ = [variety(tmp_path / t, **{"variety.toml": m}).varieties[0] for t, m in manifests.items()]
    tts = Synthesizer(_installed=replace(installed(), varieties=all_))
    for tag in tags:
        assert "ø" in [phone.symbol for phone in tts.speak("puma", base=tag).timings.phones]
    assert len(tts._stages._transcribers) == 5
    assert len(tts._stages._speakers) <= 5
    assert [tts.phonemize("puma", base=base) for base in (tags[0], None)] == ["ˈpøma", "ˈpuma"]


def test_inclusions_follow_the_variety(northern):
    tts = Synthesizer(["qab", "qaa-XA"], base="qab", _installed=northern)
    assert tts.phonemize("Lo puma tulo.").split()[1] == "ˈpøma"


@pytest.mark.parametrize("tag", ["qaa-XA", "QAA_xa", "qaa-Latn-XA", "qaa-XB"])
def test_a_call_s_tag_holds_for_that_call(northern, tag):
    tts = Synthesizer(_installed=northern)
    assert [tts.phonemize("puma", base=base) for base in (tag, "qaa")] == ["ˈpøma", "ˈpuma"]
    assert "ø" in [phone.symbol for phone in tts.speak("puma", base=tag).timings.phones]


def test_ssml_chooses_for_each_sentence(northern):
    ssml = '<speak xml:lang="qaa"><s xml:lang="qaa-XA">puma</s><s>puma</s></speak>'
    assert Synthesizer(_installed=northern).phonemize(ssml, ssml=True) == "ˈpøma\nˈpuma"


def test_a_server_s_voice_keeps_its_region():
    offers = list_offers({"qaa": "A", "qaa-XA": "Northern"}, ())
    assert [find_offer(name, offers).base for name in ("qaa_xa", "qaa-MX")] == ["qaa-XA", "qaa-MX"]


def test_an_unknown_region_falls_back_with_one_warning(northern):
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        tts = Synthesizer(["qaa-XZ"], base="qaa-XZ", _installed=northern)
        assert tts.phonemize("puma", base="qaa-XZ") == "ˈpuma"
    assert [each.category for each in caught] == [PolysvoxWarning]


def test_two_varieties_of_one_language_are_refused(northern):
    with pytest.raises(PolysvoxError, match="two varieties"), pytest.warns(PolysvoxWarning):
        Synthesizer(["qaa-XA"], base="qaa-XZ", _installed=northern)


@pytest.mark.parametrize(
    ("name", "text", "complaint"),
    [
        ("sounds/words.tsv", "puma pˈuma\n", "words.tsv:1:1: expected a word"),
        ("sounds/words.tsv", "puma\t*\tpˈyma\n", "words.tsv:1:1: .* not in the phone set"),
        ("sounds/rewrites.toml", 'format = 1\nrewrites = [["(", ""]]', "is not a pattern"),
        ("variety.toml", 'format = 1\ntag = "qaa"\nname = ""', "'tag' must be"),
        ("variety.toml", FILES["variety.toml"] + 'without = ["no.lex"]', "does not have"),
    ],
)
def test_a_fault_names_its_file(tmp_path, name, text, complaint):
    with pytest.raises(LingwareError, match=complaint):
        Synthesizer(["qaa-XA"], _installed=variety(tmp_path, **{name: text}))


def test_the_check_finds_unsayable_entries_and_idle_rows(toy_site, tmp_path):
    files = {
        "phones.toml": FILES["phones.toml"].replace("[phones]", 'without = ["l"]\n[phones]'),
        "sounds/words.tsv": "puma\tpˈoma\tpˈøma\n",
    }
    variety(tmp_path / "own", **files)
    found = [(each.is_error, str(each)) for each in check_plugin(tmp_path / "own")]
    assert [is_error for is_error, text in found if text.endswith("lacks: liki")] == [True]
    assert [is_error for is_error, text in found if "no 'puma' as pˈoma" in text] == [False]


def test_plugin_new_starts_one_that_loads(toy_site, tmp_path):
    assert main(["plugin", "new", "qaa-XC", "-o", str(tmp_path)]) == 0
    package = tmp_path / "polysvox-lang-qaa-xc/src/polysvox_lang_qaa_xc"
    (package / "sounds/words.tsv").write_text("puma\t*\tpˈoma\n", encoding="utf-8")
    source = (package / "__init__.py").read_text().replace("__file__", repr(str(package / "x")))
    install_plugin(toy_site, "polysvox-lang-qaa-xc", source)
    assert check_plugin("qaa-XC") == []
    assert Synthesizer(base="qaa-XC").phonemize("puma") == "ˈpoma"
