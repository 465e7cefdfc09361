import pytest

from polysvox.text.language_tags import is_language_tag, language_code


@pytest.mark.parametrize("tag", ["de", " DE ", "de-CH", "de_CH.UTF-8", "deu", "ger", "de-Latn-AT"])
def test_the_forms_of_a_tag_name_one_language(tag):
    assert language_code(tag) == language_code(tag, ["de"]) == "de"


def test_a_loaded_or_malformed_code_stays():
    assert language_code("nld-BE", ["nld"]) == "nld"
    assert language_code("no such") == "no such"


def test_a_voices_name_is_no_tag():
    names = ("de", "en-US", "qaa", "en-US-AvaNeural", "de-DE-Katja", "alloy", "")
    assert [name for name in names if is_language_tag(name)] == ["de", "en-US", "qaa"]
