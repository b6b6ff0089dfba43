import re

import pytest

from cranegui.kit.bundled import MANUAL
from tests.bays import ROOT


@pytest.mark.parametrize("page", [ROOT / "README.md", *MANUAL.glob("*.md")], ids=lambda p: p.name)
def test_every_link_in_the_docs_leads_somewhere(page):
    targets = re.findall(r"\]\((?!http)([^)#]+)", page.read_text("utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []
    if page.parent == MANUAL:
        assert f"docs/{page.name}" in (ROOT / "README.md").read_text("utf-8")
