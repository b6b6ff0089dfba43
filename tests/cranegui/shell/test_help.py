import re

import pytest
from PySide6.QtCore import QUrl

from cranegui.kit.bundled import MANUAL
from cranegui.kit.language import has_chinese_font, use_language
from cranegui.kit.translations import translations
from cranegui.shell.about import About
from cranegui.shell.manual import ManualWindow


def manual_of(user, name="Manual"):
    user.command(name)
    return user.window.findChild(ManualWindow)


def test_about_shows_the_lgpl_and_where_each_source_is(user):
    user.command("About")
    about = user.dialog(About)
    assert about.names.currentItem().text().startswith("Qt 6.")
    assert "GNU LESSER GENERAL PUBLIC LICENSE" in about.reader.toPlainText()
    for place in range(about.names.count()):
        about.names.setCurrentRow(place)
        assert re.match(
            r"Licence: .+\nSource: https?://.+\n\n(?s:.{500})", about.reader.toPlainText()
        )
    about.close()


def test_in_chinese_help_opens_the_quick_start(start):
    if not has_chinese_font():
        pytest.skip("needs a Chinese font")
    manual = manual_of(start(language="zh"), "手册")
    use_language("en")
    assert manual.reader.toPlainText().startswith("快速入门")
    manual.contents.setCurrentRow(1)
    assert manual.reader.toPlainText().startswith("Playing a shift")
    manual.close()


def test_the_quick_start_quotes_only_what_the_window_says():
    said = {re.sub(r"\(&\w\)", "", text) for text in translations("zh").values()}
    quoted = re.findall("“(.+?)”", (MANUAL / "quick-start.zh.md").read_text("utf-8"))
    assert len(quoted) > 20
    assert {name for way in quoted for name in way.split(" → ")} - said == set()


def test_a_link_leads_to_its_section_and_the_contents_follow(user):
    manual = manual_of(user)
    reader = manual.reader
    reader.setSource(QUrl("what-if.md#alarms"))
    user.settle()
    top = reader.cursorForPosition(reader.viewport().rect().adjusted(30, 8, 0, 0).topLeft())
    assert top.block().text() == "Alarms" or (
        reader.verticalScrollBar().value() == reader.verticalScrollBar().maximum() > 0
    )
    assert manual.contents.currentItem().text() == "Rewind, what-if and why"
    manual.close()
