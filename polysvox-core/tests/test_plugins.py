import pytest
from toy_languages import TOY, copy_of_toy, install_plugin, language_plugin

from polysvox import LingwareError, PolysvoxError, PolysvoxWarning, Synthesizer


def _wrapper(result):
    return (
        "from polysvox import hookimpl\n@hookimpl(wrapper=True)\n"
        f"def register_languages():\n    results = yield\n    return {result}"
    )


@pytest.mark.filterwarnings("error")
def test_a_wrapper_sees_all_results_and_none_is_no_result(toy_site):
    silent = "from polysvox import hookimpl\n@hookimpl\ndef register_languages(): pass"
    install_plugin(toy_site, "polysvox-silent", silent)
    install_plugin(toy_site, "polysvox-filter", _wrapper("sorted(results)[1:]"))
    assert Synthesizer().languages == ("qab",)


def test_all_installed_languages_load_by_default(toy_site):
    assert Synthesizer().languages == ("qaa", "qab")
    assert Synthesizer(["qab"]).languages == ("qab",)


@pytest.mark.parametrize(
    "source",
    [
        "raise RuntimeError('no')",
        "from polysvox import hookimpl\n@hookimpl\ndef register_languages(): return 1 / 0",
        language_plugin("no/such/folder"),
        "from polysvox import hookimpl\n@hookimpl\ndef register_language(): return []",
        "from polysvox import hookimpl\n@hookimpl\ndef register_languages(wrong): return []",
        _wrapper("[1 / 0 for each in results]"),
    ],
)
def test_a_broken_plugin_is_named_and_the_others_work(toy_site, source):
    install_plugin(toy_site, "polysvox-lang-broken", source)
    with pytest.warns(PolysvoxWarning, match="polysvox-lang-broken"):
        assert Synthesizer().languages == ("qaa", "qab")


def test_faulty_lingware_is_an_error_only_if_its_language_is_asked_for(site, tmp_path):
    root = copy_of_toy(tmp_path)
    (root / "qab" / "word" / "x.gram").write_text("N_X ==>")
    for code in ("qaa", "qab"):
        install_plugin(site, f"polysvox-lang-{code}", language_plugin(root / code))
    with pytest.warns(PolysvoxWarning, match=r"polysvox-lang-qab .*x\.gram:1:5"):
        assert Synthesizer().languages == ("qaa",)
    with pytest.raises(LingwareError, match=r"x\.gram:1:5"):
        Synthesizer(["qab"])


def test_a_missing_language_names_its_package(site):
    with pytest.raises(PolysvoxError, match="install a package polysvox-lang-"):
        Synthesizer()
    install_plugin(site, "polysvox-lang-qaa", language_plugin(TOY / "qaa"))
    for options in ({"languages": ["qab"]}, {"base": "qab"}):
        with pytest.raises(PolysvoxError, match="install the package polysvox-lang-qab"):
            Synthesizer(**options)


def test_two_languages_cannot_share_a_suffix(toy_site, tmp_path):
    manifest = copy_of_toy(tmp_path) / "qab" / "language.toml"
    manifest.write_text(manifest.read_text().replace("qab", "qac"))
    install_plugin(toy_site, "polysvox-lang-qac", language_plugin(manifest.parent))
    with pytest.raises(PolysvoxError, match="qab and polysvox-lang-qac both use the suffix 'B'"):
        Synthesizer()
