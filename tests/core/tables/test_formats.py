"""Each kind of file gives the cells that Excel shows."""

import base64
import gzip
import io
import multiprocessing
import pickle
import quopri
import random
import struct
from contextlib import suppress
from datetime import datetime, time, timedelta

import pytest
import xlsxwriter

from core import InputError
from core.tables.source import open_table, read_source
from core.workers import share
from tests.bays import DATA
from tests.core.tables import samples
from tests.core.tables.samples import BOMBS, record, xlsb_row, zipped

DAY, EARLY, NOON = timedelta(days=1), timedelta(minutes=-10), datetime(2026, 3, 14, 12)
OLD = DATA / "tables" / "old-excel-formats.xls"


def sheet(data):
    (only,) = pickle.loads(pickle.dumps(read_source(data))).sheets
    return only


def workbook(fill, **options):
    with xlsxwriter.Workbook(data := io.BytesIO(), options) as made:
        fill(made, made.add_worksheet())
    return data.getvalue()


@pytest.mark.parametrize("from_1904", [False, True])
def test_number_formats(from_1904):
    day = 46095 - 1462 * from_1904
    cases = [
        *((day + 0.5, number, NOON) for number in (*range(27, 37), *range(50, 59))),
        (day + 0.5, 'm"月"d"日" h"时"mm"分"', NOON),
        (day, "[$-804]yyyy\\年m\\月d\\日;@", NOON.date()),
        (0.75, '上午/下午h"时"mm"分"', time(18)),
        (1, "h:mm", DAY),
        (1.25, "[h]:mm", DAY * 1.25),
        (-1 / 144, "h:mm", EARLY),
        (35 / 1440, "mm:ss.0", time(0, 35)),
        (0.49999999999, "h:mm", time(12)),
        (35, '0" min"', 35),
        (35, "[Red]0.0", 35),
    ]

    def fill(made, page):
        for row, (value, code, _) in enumerate(cases):
            style = made.add_format({"num_format": code})
            page.write_number(row, 0, value, style)

    data = workbook(fill, date_1904=from_1904)
    assert sheet(data).rows == [[case[2]] for case in cases]


def test_hidden_rows_and_columns():
    def fill(_, page):
        for row in range(5):
            page.write_row(row, 0, "abc")
        page.set_row(1, options={"hidden": True, "level": 1})
        page.set_row(3, 0)
        page.set_column(2, 900, options={"hidden": True})

    read = sheet(workbook(fill))
    assert (read.hidden_rows, read.hidden_columns) == ({2, 4}, {2})


def test_an_unusual_package():
    cells = '<c t="s"><v>0</v></c><c t="d"><v>2026-03-14T12:00:00Z</v></c>'
    cells += '<c t="d"><v>24:00:00</v></c><c t="inlineStr"><is><t>a_x000A_b</t></is></c>'
    strings = "<si><r><t>炉</t></r><r><t>次</t></r><rPh><t>lu</t></rPh></si>"
    data = samples.xlsx(f"<sheetData><row>{cells}</row></sheetData>", strings)
    assert sheet(data).rows == [["炉次", NOON, DAY, "a\nb"]]


XLSB = samples.xlsb(
    xlsb_row(0)
    + record(7, struct.pack("<III", 0, 0, 0))
    + record(5, struct.pack("<IId", 1, 1, -1 / 144))
    + record(2, struct.pack("<IIi", 2, 2, 46095 << 2 | 2))
    + xlsb_row(1, hidden=True)
    + record(2, struct.pack("<IIi", 1, 0, 150 << 2 | 3))
    + record(6, struct.pack("<II", 2, 0) + samples.wide("LF1")),
    record(176, struct.pack("<4I", 0, 1, 0, 0)),
)


def test_a_binary_workbook():
    assert sheet(XLSB).rows == [["炉次", EARLY, NOON.date()], ["炉次", 1.5, "LF1"]]
    assert sheet(XLSB).hidden_rows == {2}


def test_an_old_workbook():
    plan, old = open_table(OLD).sheets
    assert plan.rows == [[DAY, EARLY, NOON, NOON.date()], ["A", "", "", ""], ["A", "#N/A", "", ""]]
    assert (plan.hidden_rows, plan.hidden_columns, old.hidden) == ({2}, {2}, True)


def test_an_old_workbook_opens_in_other_processes():
    with multiprocessing.get_context("spawn").Pool(1) as daemons:
        source = daemons.apply(open_table, (OLD,))
    assert share(open_table, OLD, [""], 1) == [source]


TABLES = """<table:table table:name="Plan"><table:table-column/>
<table:table-column table:visibility="collapse"/><table:table-row>
<table:table-cell table:number-rows-spanned="2"><office:annotation><text:p>no</text:p>
</office:annotation><text:p>A<text:s/><text:span>1</text:span></text:p></table:table-cell>
<table:table-cell office:value-type="time" office:time-value="PT24H00M00S"/>
<table:table-cell office:value-type="time" office:time-value="-PT00H10M00S"/>
<table:table-cell table:number-columns-repeated="16000"/></table:table-row>
<table:table-row table:visibility="filter"><table:covered-table-cell/>
<table:table-cell office:value-type="date" office:date-value="2026-03-14T12:00:00"
table:number-columns-repeated="2"/></table:table-row>
<table:table-row table:number-rows-repeated="1048000"><table:table-cell/></table:table-row>
</table:table><table:table table:name="Old" table:style-name="off"/>"""
SHEETS = """<Styles><Style ss:ID="t"><NumberFormat ss:Format="Short Time"/></Style></Styles>
<Worksheet ss:Name="Plan"><Table><Column ss:Index="2" ss:Hidden="1"/><Row>
<Cell ss:MergeDown="1"><Data ss:Type="String">A <B>1</B></Data><Comment><Data>注</Data></Comment>
</Cell><Cell><Data ss:Type="DateTime">1900-01-01T00:00:00.000</Data></Cell>
<Cell ss:StyleID="t"><Data ss:Type="Number">-0.00694444444</Data></Cell></Row><Row ss:Hidden="1">
<Cell ss:Index="2"><Data ss:Type="DateTime">2026-03-14T12:00:00.000</Data></Cell>
<Cell><Data ss:Type="DateTime">2026-03-14T12:00:00</Data></Cell></Row></Table></Worksheet>
<Worksheet ss:Name="Old"><WorksheetOptions><Visible>SheetHidden</Visible></WorksheetOptions>
</Worksheet>"""
IN_XML = {
    "ods": samples.ods(TABLES),
    "fods": samples.fods(TABLES),
    **{f"2003 {page}": samples.xml2003(SHEETS, page) for page in ("utf-8", "gb2312", "utf-16")},
}


@pytest.mark.parametrize("kind", IN_XML)
def test_spreadsheets_in_xml(kind):
    plan, old = read_source(IN_XML[kind]).sheets
    assert plan.rows == [["A 1", DAY, EARLY], ["A 1", NOON, NOON]]
    assert (plan.name, plan.hidden_rows, plan.hidden_columns) == ("Plan", {2}, {1})
    assert old.hidden and not plan.hidden


PAGE = """<meta charset=gb2312><title>no</title><style>.off {display:none}</style>
<script>a = "<td>"</script><h1>计划 2026-03-14</h1><!-- <td>no -->
<TABLE><col><col style='display:none'><tr><th rowspan=2>炉次<th colspan="2" title="a>b">LF
<tr><th>开始<br>时间<th>R&amp;D&nbsp;
<tr class=off><td>="007"<td x:num="1">0:00<td><table><tr><td>LF1</table>
<tr><td>a < b<td x:num="46095.5">3月14日<td x:num="1.25">1.3</TABLE>"""
ROWS = [
    ["计划 2026-03-14", "", ""],
    ["炉次", "LF", ""],
    ["炉次", "开始\n时间", "R&D"],
    ["007", DAY, "LF1"],
    ["a < b", NOON, 1.25],
]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "gbk", "utf-16", "utf-16-be"])
@pytest.mark.parametrize("frame", ["{}", "<table><tr><td></td><td>{}</td></tr></table>"])
def test_a_web_page(encoding, frame):
    read = sheet(frame.format(PAGE).encode(encoding))
    shown = [[cell for cell in row if cell != ""] for row in read.rows]
    assert shown[0] == ROWS[0][:1] and read.rows[1:] == ROWS[1:]
    assert (read.hidden_rows, read.hidden_columns) == ({4}, {1})


def test_a_title_may_come_before_the_first_tag():
    assert sheet(b"Plan<br><table><tr><td>a").rows == [["Plan"], ["a"]]
    assert sheet(b"a,b,<table><td>").rows == [["a", "b", "<table><td>"]]


def archive():
    index = "<frameset>" + "".join(
        f'<x:ExcelWorksheet><x:Name>{name}</x:Name><x:WorksheetSource HRef="f/{name}.htm"/>{more}'
        for name, more in (("Day", ""), ("Old", "<x:Visible>SheetHidden</x:Visible>"))
    )
    data = b'MIME-Version: 1.0\nContent-Type: multipart/related; boundary="b"\n\n'
    for name, coding, body in (
        ("index", "8bit", index.encode()),
        ("Day", "quoted-printable", quopri.encodestring(PAGE.encode("gbk"))),
        ("Old", "base64", base64.encodebytes(PAGE.encode())),
    ):
        head = f"--b\nContent-Location: file:///C:/f/{name}.htm\nContent-Type: text/html\n"
        data += f"{head}Content-Transfer-Encoding: {coding}\n\n".encode() + body + b"\n"
    return (data + b"--b--\n").replace(b"\n", b"\r\n")


def test_a_web_archive():
    read = [(page.name, page.hidden, page.rows) for page in read_source(archive()).sheets]
    assert read == [("Day", False, ROWS), ("Old", True, ROWS)]


def test_guards_give_their_text_and_nothing_is_worked_out():
    data = b'sep=;\n="007";"=""H1""";="a;b";=1+1;"=""a""&""b"""\n'
    assert sheet(data).rows == [["007", "H1", "a;b", "=1+1", '="a"&"b"']]


REFUSED = [
    (b'[\n {"job": 1}]', "JSON"),
    ('{"format": 1}'.encode("utf-16"), "JSON"),
    (b"%PDF-1.7\0", "PDF"),
    (b"\x89PNG\r\n\0", "picture"),
    (b'format = 2\nname = "x"', "scenario"),
    (gzip.compress(b"{}"), "recording"),
    (zipped({"word/document.xml": ""}), "Word"),
    (zipped({"plan.csv": ""}), "Unpack"),
    (zipped({"content.xml": "", "META-INF/manifest.xml": "<encryption-data/>"}), "has a password"),
    (b"\xd0\xcf\x11\xe0" + "EncryptedPackage\0".encode("utf-16-le"), "has a password"),
    (b'<html><frameset><frame src="a.files/sheet001.htm">', "folder beside it"),
    (b'<?xml version="1.0"?><plan/>', "no table"),
]


@pytest.mark.parametrize(("data", "words"), REFUSED, ids=[words for _, words in REFUSED])
def test_other_files_are_called_what_they_are(data, words):
    with pytest.raises(InputError, match=words):
        read_source(data)


@pytest.mark.parametrize("name", BOMBS)
def test_bombs_are_refused(name):
    make, words = BOMBS[name]
    with pytest.raises(InputError, match=words):
        read_source(make())


def test_damage_gives_cells_or_a_refusal():
    rng, opened = random.Random(1), 0
    for whole in (*IN_XML.values(), XLSB, PAGE.encode(), archive()):
        for _ in range(40):
            at = rng.randrange(len(whole))
            piece = rng.choice([b"", b"<", b'"', b"-", b"99999999999", b"\xff"])
            with suppress(InputError):
                opened += bool(read_source(whole[:at] + piece + whole[at + 1 :]).sheets)
    assert 0 < opened < 320
