"""Runs each line of the tables in this folder, and those that mix Spanish with English."""

from pathlib import Path

import pytest

from polysvox.testing import Case, check_case, read_cases


@pytest.mark.parametrize("case", read_cases(Path(__file__).parent.glob("*.tsv")), ids=str)
def test_table(case: Case) -> None:
    check_case(case, ["es"])


@pytest.mark.parametrize("case", read_cases(Path(__file__).parent.glob("english/*.tsv")), ids=str)
def test_with_english(case: Case) -> None:
    pytest.importorskip("polysvox_lang_en")
    check_case(case, ["en", "es"])
