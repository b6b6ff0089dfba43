"""The import dialog, worked as a person does."""

import openpyxl
import pytest

from cranegui.edit.import_dialog import ImportDialog, import_table, save_template
from tests.bays import DATA, example

CLEAN = (DATA / "tables" / "clean.csv").read_text("utf-8")


@pytest.fixture
def opened(user, tmp_path):
    def open_dialog(text=None, path=tmp_path / "plan.csv"):
        if text is not None:
            path.write_text(text, "utf-8")
        taken = []
        import_table(user.window, path, example(), taken.append)
        return user.dialog(ImportDialog), taken

    return open_dialog


def test_a_column_is_assigned_and_a_question_answered(user, opened):
    dialog, taken = opened(CLEAN.replace("from", "whence").replace("_min", ""))
    assert not dialog.ok.isEnabled() and not dialog.sheet.isVisible()
    assert 'no column holds "From"' in dialog.findings.item(0).text()
    user.choose(dialog.preview.fields[1], "from")
    assert not dialog.ok.isEnabled()
    user.choose(dialog.questions["duration-unit"], "min")
    user.click(dialog.ok)
    assert [(job.origin, job.dwell_s) for job in taken[0].jobs] == [
        ("BOF1", 1800),
        ("BOF3", 1500),
        ("BOF4", 2130),
    ]


def test_a_problem_leads_to_its_cell_and_nothing_is_imported(user, opened):
    dialog, taken = opened(CLEAN.replace("RH1", "<b>RH1"))
    problem = dialog.findings.item(0)
    assert 'row 3, to: "<b>RH1"' in problem.text() and not dialog.ok.isEnabled()
    user.click(dialog.findings.viewport(), dialog.findings.visualItemRect(problem).center())
    assert dialog.preview.currentIndex().data() == "<b>RH1"
    dialog.reject()
    assert taken == []


def test_another_sheet_of_a_saved_template_is_chosen(user, opened, tmp_path):
    path = tmp_path / "jobs.xlsx"
    save_template(user.window, example())
    user.give_file(path)
    book = openpyxl.load_workbook(path)
    night = book.copy_worksheet(book["Jobs"])
    night.title, night["A2"] = "Night", "n1"
    book.save(path)
    dialog, taken = opened(path=path)
    assert dialog.sheet.value == "Jobs" and dialog.questions == {}
    user.choose(dialog.sheet, "Night")
    user.click(dialog.ok)
    assert [job.id for job in taken[0].jobs] == ["n1", "2", "3"]


def test_an_unreadable_file_gives_a_warning(user, tmp_path):
    (path := tmp_path / "plan.xlsx").write_bytes(b"PK\x03\x04 cut short")
    import_table(user.window, path, example(), pytest.fail)
    assert "damaged" in user.answer()
