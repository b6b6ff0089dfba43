"""Small files of each kind, and bombs: files that would unfold without end."""

import io
import struct
import zipfile

_RELATION = "http://purl.oclc.org/ooxml/officeDocument/relationships"


def zipped(parts):
    with zipfile.ZipFile(data := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in parts.items():
            archive.writestr(name, content)
    return data.getvalue()


def links(**targets):
    each = (
        f'<Relationship Id="{kind}" Type="{_RELATION}/{kind}" Target="{target}"/>'
        for kind, target in targets.items()
    )
    return f"<Relationships>{''.join(each)}</Relationships>"


def xlsx(sheet, strings="", sheets=1):
    """Strict, prefixed, with backslashes and odd case, and with nothing in its usual place."""
    listed = '<x:sheet name="Plan" r:id="worksheet"/>' * sheets
    return zipped(
        {
            "_rels\\.rels": links(officeDocument="/Book/main.xml"),
            "book\\Main.xml": f'<x:workbook xmlns:x="x"><x:sheets>{listed}</x:sheets></x:workbook>',
            "book\\_rels\\main.xml.rels": links(worksheet="../a%20b.xml", sharedStrings="/t.xml"),
            "A b.xml": f'<worksheet><dimension ref="A1"/>{sheet}</worksheet>',
            "t.xml": f"<sst>{strings}</sst>",
        }
    )


def fods(tables):
    return (
        '<?xml version="1.0"?><office:document xmlns:office="o"><style:style style:name="off">'
        '<style:table-properties table:display="false"/></style:style>'
        f"<office:spreadsheet>{tables}</office:spreadsheet></office:document>"
    ).encode()


def ods(tables):
    return zipped({"content.xml": fods(tables)})


def xml2003(sheets, encoding="utf-8"):
    start = f'\n<?xml version="1.0" encoding="{encoding}"?><Workbook xmlns:ss="s">'
    return f"{start}{sheets}</Workbook>".encode(encoding)


def record(kind, body=b""):
    head = [kind] if kind < 128 else [kind & 127 | 128, kind >> 7]
    return bytes([*head, len(body)]) + body


def wide(text):
    return struct.pack("<I", len(text)) + text.encode("utf-16-le")


def xlsb_row(row, hidden=False):
    return record(0, struct.pack("<IIHBBBI", row, 0, 300, 0, 16 * hidden, 0, 0))


def xlsb(cells, after=b""):
    sheet = record(156, struct.pack("<II", 0, 1) + wide("worksheet") + wide("Plan"))
    styles = b"".join(record(47, struct.pack("<HH12x", 0, number)) for number in (0, 20, 31))
    strings = record(159, struct.pack("<II", 1, 1)) + record(19, b"\0" + wide("炉次"))
    cells = record(129) + record(148, bytes(16)) + record(145) + cells + record(146) + after
    return zipped(
        {
            "_rels/.rels": links(officeDocument="xl/workbook.bin"),
            "xl/workbook.bin": record(143) + sheet + record(144) + record(157) + record(132),
            "xl/_rels/workbook.bin.rels": links(worksheet="worksheets/sheet1.bin"),
            "xl/styles.bin": record(617, struct.pack("<I", 3)) + styles + record(618),
            "xl/sharedStrings.bin": strings,
            "xl/worksheets/sheet1.bin": cells,
        }
    )


def _repeated(rows, columns, text="x"):
    return ods(
        f'<table><table-row number-rows-repeated="{rows}"><table-cell '
        f'number-columns-repeated="{columns}"><p>{text}</p></table-cell></table-row></table>'
    )


_ENTITIES = "".join(f'<!ENTITY e{n + 1} "{f"&e{n};" * 10}">' for n in range(9))
_SHARED = '<row><c t="s"><v>0</v></c></row>'

#: By name: how to make it, and words of its refusal.
BOMBS = {
    "ods repeats": (lambda: _repeated(10**9, 10**9), "The limits are"),
    "ods repeated text": (lambda: _repeated(1000, 100, "x" * 100_000), "100 MB"),
    "ods spaces": (lambda: _repeated(1, 1, '<s c="9999999999"/>'), "100 MB"),
    "xlsx far cell": (lambda: xlsx('<c r="XFD1048576"><v>1</v></c>'), "column XFD"),
    "xlsx shared text": (lambda: xlsx(_SHARED * 999, f"<si><t>{'x' * 10**6}</t></si>"), "100 MB"),
    "xlsx one part many times": (lambda: xlsx(" " * (9 << 20), sheets=900), "100 MB"),
    "xlsx sheets": (lambda: xlsx("", sheets=5000), "1000 sheets"),
    "xlsx nesting": (lambda: xlsx("<a>" * 100_000), "damaged"),
    "xlsx endless tag": (lambda: xlsx(f'<a b="{"x" * (9 << 20)}"/>'), "damaged"),
    "xlsb far cell": (
        lambda: xlsb(xlsb_row(10**6) + record(7, struct.pack("<III", 9, 0, 0))),
        "row 1000001",
    ),
    "xml entities": (
        lambda: f'<!DOCTYPE a [<!ENTITY e0 "x">{_ENTITIES}]><Workbook>&e9;</Workbook>'.encode(),
        "damaged",
    ),
    "xml index": (
        lambda: xml2003('<Row ss:Index="999999999"><Cell><Data>x</Data></Cell></Row>'),
        "row 999999999",
    ),
    "web page spans": (
        lambda: b'<table><tr><td rowspan="999999" colspan="999999">x' + b"<tr>" * 99_999,
        "The limits are",
    ),
    "web page nesting": (lambda: b"<table><tr><td>" * 100_000, "damaged"),
    "web page unclosed tags": (lambda: b"<table><td>" + b'<a b="<!--' * 200_000, "is empty"),
    "web archive nesting": (
        lambda: (
            b"MIME-Version: 1.0\n" + b"Content-Type: multipart/mixed; boundary=a\n\n--a\n" * 999
        ),
        "damaged",
    ),
}
