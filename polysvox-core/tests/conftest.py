import sys

import importlib_metadata
import pytest
from toy_languages import TOY, install_plugin, language_plugin

_ENGINE_PLUGIN = """
from polysvox import hookimpl
from toy_languages import RecordingEngine

@hookimpl
def register_engines(): return {"recording": RecordingEngine}
"""


@pytest.fixture
def site(tmp_path, monkeypatch):
    """A folder whose plugins are the only ones installed."""
    folder = tmp_path / "site"
    folder.mkdir()
    monkeypatch.syspath_prepend(folder)

    def entry_points(group):
        found = importlib_metadata.distributions(path=[str(folder)])
        return [point for each in found for point in each.entry_points.select(group=group)]

    monkeypatch.setattr(importlib_metadata, "entry_points", entry_points)
    yield folder
    for module in folder.glob("*.py"):
        sys.modules.pop(module.stem, None)


@pytest.fixture
def toy_site(site):
    for code in ("qaa", "qab"):
        install_plugin(site, f"polysvox-lang-{code}", language_plugin(TOY / code))
    install_plugin(site, "polysvox-engine-recording", _ENGINE_PLUGIN)
    return site
