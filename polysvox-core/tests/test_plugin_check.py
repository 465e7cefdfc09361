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
        ("qaa/phones.toml", "format = 9", "phones.toml:1:1: error: 'format' is 9"),
        ("qaa-qab/pair.toml", "format = 1\ninterface = 2", "error: 'interface' is 2"),
    ],
)
def test_each_kind_of_fault_is_found(tmp_path, capsys, file, content, expected):
    root = copy_of_toy(tmp_path)
    (root / file).write_text(f"# a comment\n{content}\n", encoding="utf-8")
    assert main(["plugin", "check", str(root)]) == ("error:" in expected)
    assert expected in capsys.readouterr().out


def test_faults_in_several_files_are_found_in_one_run(tmp_path):
    root = copy_of_toy(tmp_path) / "qaa"
    for name in ("a", "b"):
        (root / "word" / f"{name}.gram").write_text("==>")
    assert sum(problem.is_error for problem in check_plugin(root)) == 2
