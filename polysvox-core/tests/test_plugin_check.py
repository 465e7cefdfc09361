import pytest
from toy_languages import TOY, copy_of_toy

from polysvox.cli.main import main
from polysvox.testing import check_plugin

pytestmark = pytest.mark.usefixtures("toy_site")


def test_sound_lingware_has_only_warnings(capsys):
    assert [problem.message for problem in check_plugin(TOY) if problem.is_error] == []
    assert main(["plugin", "check", "qaa"]) == 0
    assert "warning: no voice" in capsys.readouterr().out


@pytest.mark.parametrize(
    ("file", "content", "expected"),
    [
        ("qaa/word/x.gram", "N_X () ==> (", "x.gram:2:12: error: found '('"),
        ("qaa/word/x.gram", "N_X () ==> NZ_X () *", "x.gram:2:12: error: no rule or entry at"),
        ("qaa/sentence/x.gram", "S_X () ==> NS_X () *", "error: no rule or entry at this level"),
        (
            "qaa/word/x.gram",
            "LOST_X () ==> NS_X () *",
            "x.gram:2:1: warning: LOST_A is unreachable",
        ),
        ("qaa/word/x.gram", "N_X (sg,sg) ==> NS_X () *", "x.gram:2:1: error: N_A has the features"),
        ("qaa/lexicon/x.lex", 'NS_X () "a" "æ"', "x.lex:2:1: error: 'æ' in"),
        (
            "qaa/word/x.gram",
            "AS_X () ==> VS_X () NE_X () * 0\nVS_X () ==> AS_X () * 0",
            "x.gram:2:1: error: a cycle of rules: AS_A ==> VS_A ==> AS_A",
        ),
        (
            "qaa-qab/word/x.gram",
            "NS_X () ==> NZ_Y () *",
            "x.gram:2:1: error: no rule or entry makes",
        ),
        (
            "qaa/phonology/x.patterns",
            "NOUN NN_X [] : accent 3 ;",
            "x.patterns:2:6: error: there is no constituent NN_A; did you mean N_A?",
        ),
        (
            "qaa/phonology/x.rules",
            "N_X<NUMBER=pl> [] : 'a'/'u' <=> _ ;",
            "x.rules:2:5: error: there is no feature NUMBER",
        ),
        (
            "qaa/phonology/x.patterns",
            "N_X<NR=sg|plural> [] : accent 3 ;",
            "x.patterns:2:5: error: 'plural' is no value of NR",
        ),
        (
            "qaa-qab/phonology/x.rules",
            "NZ_B [] : 'a'/'u' <=> _ ;",
            "x.rules:2:1: error: there is no constituent NZ_B",
        ),
        ("qaa/phonology/x.patterns", "N_Q [] : accent 3 ;", "warning: N_Q does not end in _A"),
        ("qaa/phones.toml", "format = 9", "phones.toml:1:1: error: 'format' is 9"),
        ("qaa-qab/pair.toml", "format = 1\ninterface = 99", "error: 'interface' is 99"),
    ],
)
def test_each_kind_of_fault_is_found(tmp_path, capsys, file, content, expected):
    root = copy_of_toy(tmp_path)
    (root / file).parent.mkdir(exist_ok=True)
    (root / file).write_text(f"# a comment\n{content}\n", encoding="utf-8")
    assert main(["plugin", "check", str(root)]) == ("error:" in expected)
    assert expected in capsys.readouterr().out


def test_faults_in_several_files_are_found_in_one_run(tmp_path):
    root = copy_of_toy(tmp_path) / "qaa"
    for name in ("a", "b"):
        (root / "word" / f"{name}.gram").write_text("==>")
    assert sum(problem.is_error for problem in check_plugin(root)) == 2


def test_a_pattern_cannot_name_an_invisible_constituent(tmp_path):
    root = copy_of_toy(tmp_path) / "qaa"
    (root / "sentence" / "x.gram").write_text("TWO_X () ==> N_X () N_X () * :INV\n")
    (root / "phonology").mkdir()
    patterns = 'TWO_X [] : accent 3 ;\nN_X<TEXT="NO_X", NR=PL> [] : accent 2 ;  # NOR_X\n'
    (root / "phonology" / "x.patterns").write_text(patterns)
    found = [str(each) for each in check_plugin(root) if "x.patterns" in each.where.file]
    assert len(found) == 1
    assert "x.patterns:1:1: warning: TWO_A is in no tree" in found[0]


def test_what_only_an_inclusion_grammar_uses_is_reachable(tmp_path):
    root = copy_of_toy(tmp_path)
    (root / "qaa" / "lexicon" / "x.lex").write_text('LINK_X () "a" "a"\n')
    assert any("LINK_A is unreachable" in each.message for each in check_plugin(root))
    (root / "qaa-qab" / "word" / "x.gram").write_text("NS_X () ==> NS_Y () LINK_X () * 50\n")
    assert not any("LINK_A" in each.message for each in check_plugin(root))
