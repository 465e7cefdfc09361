"""The shipped packages pass the check that third parties' packages get."""

from pathlib import Path

import pytest

from polysvox.testing import check_plugin

PACKAGES = sorted(Path(__file__).parents[2].glob("polysvox-*/src/polysvox_*"))


@pytest.mark.parametrize("package", PACKAGES, ids=lambda folder: folder.name)
def test_nothing_is_wrong_but_rare_diphones(package):
    problems = [each for each in check_plugin(package) if not each.is_about_voice]
    assert [str(each) for each in problems] == []
