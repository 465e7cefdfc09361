"""Runs the one-line cases in this folder with Spanish alone loaded."""

from pathlib import Path

import pytest

from polysvox.testing import Case, check_case, read_cases


@pytest.mark.parametrize("case", read_cases(Path(__file__).parent.glob("*.tsv")), ids=str)
def test_table(case: Case) -> None:
    check_case(case, ["es"])


@pytest.mark.parametrize("case", read_cases(Path(__file__).parent.glob("varieties/*.tsv")), ids=str)
def test_variety(case: Case) -> None:
    check_case(case, [Path(case.where.file).stem])
