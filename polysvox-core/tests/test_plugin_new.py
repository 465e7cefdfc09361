"""`polysvox plugin new` writes a package that loads, speaks and passes its own tables."""

import json
import tomllib

import pytest
from toy_languages import install_plugin, language_plugin

from polysvox import Synthesizer
from polysvox.cli.main import main
from polysvox.testing import check_case, read_cases, synthesizer


def test_the_new_package_passes_its_tables_and_mixes(toy_site, tmp_path, capsys):
    assert main(["plugin", "new", "qzz", "--name", "Zeta", "-o", str(tmp_path)]) == 0
    assert "natural voices speak it at once" in capsys.readouterr().out
    folder = tmp_path / "polysvox-lang-qzz"
    project = tomllib.loads((folder / "pyproject.toml").read_text())["project"]
    (module,) = project["entry-points"]["polysvox"].values()
    install_plugin(toy_site, project["name"], language_plugin(folder / "src" / module))

    cases = read_cases(folder.glob("tests/*.tsv"))
    assert len(cases) >= 10
    for case in cases:
        check_case(case, ["qzz"])
    synthesizer.cache_clear()

    assert main(["languages", "--format", "json"]) == 0
    listed = json.loads(capsys.readouterr().out)[-1]
    assert (listed["code"], listed["voice"], listed["prosody"]) == ("qzz", "borrowed", "rules")

    tts = Synthesizer(base="qzz", engine="recording")
    (sentence,) = tts.analyze_paragraph("La puma mira.").sentences
    assert sentence.parsed
    assert [word.language for word in sentence.words[:3]] == ["qzz", "qaa", "qzz"]
    assert tts.speak("La luna mira.").samples.any()


@pytest.mark.parametrize(
    ("arguments", "complaint"),
    [
        (["Klingon"], "ISO 639"),
        (["qzz", "--suffix", "A"], "Alpha has the suffix A"),
        (["qzz", "--suffix", "X"], "not X or Y"),
        (["qzz", "--name", 'a"b'], "quotation marks"),
    ],
)
def test_bad_names_write_nothing(toy_site, tmp_path, capsys, arguments, complaint):
    assert main(["plugin", "new", *arguments, "-o", str(tmp_path / "out")]) == 1
    assert complaint in capsys.readouterr().err
    assert not (tmp_path / "out").exists()


def test_an_existing_folder_is_kept(toy_site, tmp_path, capsys):
    (tmp_path / "polysvox-lang-qzz").mkdir()
    assert main(["plugin", "new", "qzz", "-o", str(tmp_path)]) == 1
    assert "exists already" in capsys.readouterr().err
    assert not any((tmp_path / "polysvox-lang-qzz").iterdir())
