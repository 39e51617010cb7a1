import doctest
import re
from pathlib import Path

import pytest


def test_its_examples_hold(root: Path, monkeypatch: pytest.MonkeyPatch) -> None:
    monkeypatch.chdir(root)
    blocks = re.findall(r"```pycon\n(.*?)```", (root / "docs/python.md").read_text(encoding="utf-8"), re.DOTALL)
    outcome = doctest.DocTestRunner().run(doctest.DocTestParser().get_doctest("\n".join(blocks), {}, "", "", 0))
    assert outcome.attempted > 0 and outcome.failed == 0
