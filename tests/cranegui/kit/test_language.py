"""The Chinese translation: complete, compiled, and what a user really sees."""

import re
import runpy
from datetime import datetime
from pathlib import Path
from xml.etree import ElementTree

import openpyxl
import pytest
from msgspec.structs import replace
from PySide6.QtCore import Qt, QTranslator
from PySide6.QtGui import QAction, QGuiApplication
from PySide6.QtWidgets import (
    QAbstractButton,
    QAbstractSpinBox,
    QComboBox,
    QGraphicsScene,
    QLabel,
    QLineEdit,
    QMenu,
    QTabBar,
    QTableView,
    QWidget,
)

from core.tables.fields import MOVE_TIMES, all_fields
from core.tables.importing import interpret
from core.tables.layout import find_layout
from core.tables.pasted import jobs_from_text
from core.tables.sheet import Sheet
from core.tables.source import open_table
from core.tables.template import template
from cranegui.cli import console, main
from cranegui.kit import language, settings
from cranegui.kit.translations import linguist_file, translations
from tests.bays import EXAMPLES, example

# By path, since `packaging` is also the name of an installed library.
SCRIPT = runpy.run_path(str(Path(__file__).parents[3] / "packaging" / "translations.py"))
CHINESE = translations("zh")
#: Names, formats and keys that a Chinese user also writes in Latin letters.
KEPT = re.compile(
    r"cranegui|Excel|CSV|PDF|MP4|GIF|Language / 语言|English|(?:Ctrl|Shift|Alt)\+\S+"
    r"|(?:BOF|LF|RH|CAS)\d*|\((?:Ins|Del)\)"
)


def english_in(text):
    return re.findall(r"[A-Za-z]{2,}", KEPT.sub("", re.sub(r"<[^>]*>", "", text)))


def is_chinese(text):
    return bool(re.search(r"[\u4e00-\u9fff]", text)) and not english_in(text)


def chinese(text):
    return CHINESE.get(text, text)


@pytest.fixture(autouse=True)
def english_afterwards(qapp, monkeypatch):
    monkeypatch.setattr(console, "language", console.language)
    yield
    language.use_language("en")


@pytest.fixture
def font(qapp):
    if not language.has_chinese_font():
        pytest.skip("no font on this computer can show Chinese")


@pytest.fixture
def reader(font, start):
    return start(language="zh")


def texts_of(window):
    """All that the widgets say, whether on show or behind a tab, with who says it."""
    for menu in window.findChildren(QMenu):
        menu.aboutToShow.emit()
    for command in window.findChildren(QAction):
        if not isinstance(command.parent(), QGraphicsScene):  # pyqtgraph's menu is switched off
            yield from (("QAction", text) for text in (command.text(), command.toolTip()))
    for widget in [window, *window.findChildren(QWidget)]:
        texts = [widget.windowTitle(), widget.toolTip(), widget.accessibleName()]
        if isinstance(widget, QLabel | QAbstractButton | QAbstractSpinBox):
            texts.append(widget.text())
        elif isinstance(widget, QLineEdit):
            texts.append(widget.placeholderText())
        elif isinstance(widget, QTabBar):
            texts += map(widget.tabText, range(widget.count()))
        elif isinstance(widget, QComboBox):
            texts += map(widget.itemText, range(widget.count()))
        elif isinstance(widget, QTableView):
            model = widget.model()
            for place in range(model.columnCount()):
                texts.append(model.headerData(place, Qt.Orientation.Horizontal))
                texts += [model.index(row, place).data() for row in range(model.rowCount())]
        yield from ((type(widget).__name__, text) for text in texts if isinstance(text, str))


def assert_all_chinese(window):
    texts = set(texts_of(window))
    assert sum(is_chinese(text) for _, text in texts) > 5
    assert sorted(pair for pair in texts if english_in(pair[1])) == []


def test_every_sentence_is_translated_and_none_is_left_over():
    wanted = SCRIPT["sources"]()
    listed = {
        source.text for source in ElementTree.parse(linguist_file("zh", ".ts")).iter("source")
    }
    assert {text: file for text, file in wanted.items() if text not in CHINESE} == {}
    assert listed - wanted.keys() == set()


def test_translations_use_the_shops_words():
    others = re.compile(r"放包|落包|浇铸|炉号|教员|调度器")
    for source, text in CHINESE.items():
        assert not others.search(text), source
        for name in re.findall(r"[Cc]rane (\{(?:crane|name|other)\}|\d\b)", source):
            assert f"{name}号" in text, source


def test_translations_keep_their_placeholders_and_are_not_just_the_english():
    field = re.compile(r"\{\w+\}")
    for source, text in CHINESE.items():
        assert set(field.findall(text)) == set(field.findall(source)), source
        assert text.count("&") == source.count("&"), source
        if re.search(r"[A-Za-z]", field.sub("", source)):
            assert re.search(r"[\u4e00-\u9fff]", text) or not english_in(field.sub("", text)), (
                source
            )


def test_the_compiled_file_says_the_same():
    compiled = QTranslator()
    assert compiled.load(str(linguist_file("zh", ".qm")))
    assert {text: compiled.translate(language.CONTEXT, text) for text in CHINESE} == CHINESE


@pytest.mark.parametrize("workspace", ["simulate", "train", "edit", "analyse", "present"])
def test_a_workspace_shows_no_english(reader, workspace):
    reader.go_to(2 * 3600)
    reader.window.go_to(workspace)
    reader.settle()
    assert_all_chinese(reader.window)


@pytest.mark.parametrize("command", ["随机班次", "制作课程", "视频"])
def test_a_dialog_shows_no_english(reader, command):
    if command == "视频":
        pytest.importorskip("imageio_ffmpeg")
    reader.command(command)
    dialog = reader.dialog()
    assert_all_chinese(dialog)
    dialog.reject()


@pytest.mark.parametrize("place", [0, 2], ids=["drive", "dispatch"])
def test_a_lesson_under_way_shows_no_english(reader, place):
    reader.tool(reader.window.tabs["train"])
    page = reader.window.page_of("train")
    reader.click_row(page.picker.table, place)
    reader.click(page.picker.start)
    reader.wait(lambda: page.trainer.is_live and page.trainer.link.caught_up)
    assert_all_chinese(page)


def test_the_menu_changes_the_language_and_keeps_the_work(font, start):
    user = start(language="en")
    user.go_to(600)
    user.disturb("delay")
    before = user.result()
    for name, code, file in (("简体中文", "zh", "文件(&F)"), ("English", "en", "&File")):
        old = user.window
        user.command(name)
        user.wait(lambda old=old: user.window is not old)
        user.settle()
        assert user.window.isVisible()
        assert user.window.menuBar().actions()[0].text() == file
        assert settings.recall("language", "") == code
        assert user.link.snapshot.time_s == 600
        assert user.page.events.table.model().rowCount() == 1
        assert user.result() == before


def test_every_lesson_is_briefed_in_chinese(reader):
    reader.tool(reader.window.tabs["train"])
    picker = reader.window.page_of("train").picker
    assert picker.table.model().rowCount() >= 9
    for place in range(picker.table.model().rowCount()):
        reader.click_row(picker.table, place)
        for part in (picker.title, picker.briefing, picker.goals, picker.rule, picker.controls):
            assert is_chinese(part.text()), part.text()


def test_a_choice_is_explained_in_chinese(reader):
    reader.page.reveal("why")
    reader.go_to(3600)
    sentence = reader.page.why.sentence.text()
    assert is_chinese(sentence) and "任务" in sentence, sentence


def test_a_workbook_is_exported_in_chinese(font, start, tmp_path):
    reader = start(replace(example(), name="夜班"), language="zh")
    reader.command("Excel 结果表")
    reader.give_file(tmp_path / "结果.xlsx")
    book = openpyxl.load_workbook(tmp_path / "结果.xlsx")
    assert next(book["任务"].values)[:3] == ("任务", "起点", "终点")
    cells = [cell for sheet in book for row in sheet.values for cell in row]
    assert [t for t in (*book.sheetnames, *cells) if isinstance(t, str) and english_in(t)] == []


@pytest.fixture
def broken(tmp_path):
    text = (EXAMPLES / "reference.toml").read_text("utf-8")
    path = tmp_path / "broken.toml"
    path.write_text(re.sub(r'\bto = "\w+"', 'to = "LF9"', text, count=1), "utf-8")
    return path


def test_a_scenario_error_is_told_in_chinese(reader, broken):
    reader.window.open(broken)
    assert '任务 1：to = "LF9" 无法识别。' in reader.answer("取消")


def test_check_speaks_chinese(broken, capsys):
    assert main(["check", str(EXAMPLES / "reference.toml"), "--lang", "zh"]) == 0
    assert "场景有效" in capsys.readouterr().out
    assert main(["check", str(broken), "--lang", "zh"]) == 2
    assert '任务 1：to = "LF9" 无法识别。' in capsys.readouterr().err


def test_the_chinese_template_imports_like_the_english(tmp_path):
    def filled(translate):
        path = tmp_path / "template.xlsx"
        path.write_bytes(template(example(), translate))
        return next(openpyxl.load_workbook(path).active.values), interpret(
            open_table(path), example()
        )

    (titles, outcome), (_, english) = filled(chinese), filled(str)
    assert all(map(is_chinese, titles))
    assert outcome.scenario.jobs == english.scenario.jobs != ()


def test_every_field_is_known_by_its_chinese_name():
    names = {field: text.render(chinese) for field, text in all_fields(2).items()}
    staged = [f"{role}{stage}" for stage in "12" for role in ("station", "start", "end")]
    operations = ["cast", "stage", "station", "start", "end"]
    moves = ["id", "from", "to", *MOVE_TIMES, "dwell", "after", "date", "crane", "load"]
    for fields in (["heat", *shape] for shape in (staged, operations, moves)):
        layout = find_layout(Sheet("", [[names[field] for field in fields]]))
        assert [column.field for column in layout.columns] == fields


def test_jobs_copied_with_chinese_headings_import_again(font, start):
    shift = replace(example(), start=datetime(2026, 3, 14, 20))
    reader = start(shift, language="zh")
    reader.tool(reader.window.tabs["edit"])
    grid = reader.window.page_of("edit").grids["jobs"]
    for key in (Qt.Key.Key_A, Qt.Key.Key_C):
        reader.qtbot.keyClick(grid, key, Qt.KeyboardModifier.ControlModifier)
    text = QGuiApplication.clipboard().text()
    assert all(map(is_chinese, text.splitlines()[0].split("\t")))
    assert jobs_from_text(text, shift).jobs == shift.jobs


def test_without_a_font_the_user_is_told_in_english(start, monkeypatch):
    monkeypatch.setattr(language, "has_chinese_font", lambda: False)
    user = start(language="zh")
    assert user.answer() == language.NO_FONT
    assert user.window.menuBar().actions()[0].text() == "&File"
