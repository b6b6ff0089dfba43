import pytest

from core import InputError
from core.files.encoding import decode, readings

NAMES = {
    "gbk": ["夜班", "精炼跨吊运计划", "1号转炉", "甲班", "宝钢二炼钢", "LF炉", "转炉", "张伟"],
    "gb18030": ["钢包𠀀"],
    "cp1252": ["Frühschicht", "Aciérie à Liège", "Größe 5 °C", "Añadir", "Night – 1"],
    "cp1251": ["Ночная смена", "Конвертер", "Печь"],
    "cp949": ["야간 근무", "전로", "제강 공장"],
    "cp932": ["夜勤のシフト", "転炉", "クレーン"],
    "cp950": ["精煉跨吊運計劃", "轉爐"],
    "cp1250": ["Kadź główna"],
}


@pytest.mark.parametrize(("page", "name"), [(p, n) for p, names in NAMES.items() for n in names])
def test_a_code_page_is_told_by_its_words(page, name):
    text = f'format = 1\nname = "{name}"\n'
    assert decode(text.encode(page)) == text


@pytest.mark.parametrize(
    "page", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"]
)
def test_unicode_with_or_without_a_mark(page):
    assert decode('name = "夜班一"\r\n'.encode(page)) == 'name = "夜班一"\n'


@pytest.mark.parametrize("text", ["é", "5 °C", "m²", "µ", "coût", "Цех", "a\xa0b"])
def test_short_utf8_is_not_taken_for_gbk(text):
    assert decode(text.encode()) == text


@pytest.mark.parametrize("name", ["夜班", "Frühschicht", "Ночная смена"])
def test_a_stray_byte_is_named_and_garbles_nothing(name):
    with pytest.raises(InputError, match=r"line 2 has a byte \(0xE9\)"):
        decode(f'name = "{name}"\n'.encode() + b"# caf\xe9s\n")


def test_equally_likely_readings_are_all_given_and_the_computers_own_wins(monkeypatch):
    data = "směna".encode("cp1250")
    assert readings(data) == {"cp1252": "smìna", "cp1250": "směna"}
    monkeypatch.setattr("locale.getencoding", lambda: "cp1250")
    assert decode(data) == "směna"


def test_rare_korean_words_are_not_passed_off_as_chinese():
    with pytest.raises(InputError, match=r"uncertain.*붤룹돋"):
        decode("붤룹돋 놂연".encode("cp949"))
    assert decode("甲班 测试".encode("gbk")) == "甲班 测试"


def test_a_picture_is_not_text():
    with pytest.raises(InputError, match="not a text file"):
        decode(b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR")
