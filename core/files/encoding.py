"""Turning a text file's bytes into text, however Windows saved it.

A file in a code page does not say which. General detectors need more text than the few names in
a scenario, so each reading is scored here by how much its words look like its language.
"""

import codecs
import locale
import re
from collections.abc import Callable
from contextlib import suppress
from functools import partial
from typing import Final

from core.errors import InputError, shown
from core.text import say

_MARKS: Final = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
#: What Windows means by these names.
_WINDOWS_PAGES: Final = {
    "gb2312": "gb18030",
    "gbk": "gb18030",
    "big5": "cp950",
    "shift_jis": "cp932",
    "euc_kr": "cp949",
}
_SIGNS: Final = frozenset("\xa0°±×–—…‘’“”„«»€£·№§\u3000、。，：；（）【】《》！？～→")
_COMMON_HAN: Final = frozenset(
    "的一是不了在有人这中大为上个到说们地出道也时年得就要下以生会自着去之过对可里后小多天而能好都"
    "日起还发成事只作当看文无开手用主行方如前所本见经头面公同三已从动两长知样现分将外但与高进法此"
    "实回二理点月明其种全工部正名定问力机给等很业间新打位因重被走电四第门相次东海口使西再平气北少"
    "关并内加化由却代产入先山五水万别处总才场书比计性通目报立数期化常计划任务号终炉转精炼钢包跨吊"
    "运车班夜白早晚甲乙丙丁连铸台站厂区线备注钟秒刻始结束释放测试例参考默认延迟故障南"
    "這為個們時會後發當開經動兩長現與進實點種機業間電門東關產處總場計劃務號終爐轉煉鋼運車連鑄廠區"
)
_COMMON_HANGUL: Final = frozenset(
    "이다의는에을를하가고지기로한서은사도자리시대인어수정나일아적있해부제상주전것들으구과그보공장"
    "소원성스동국여만위화라게요신개문경우용계관조비연내방마생세무치유미중물학회야간업작강철련호번"
    "크레근교선분초종료출착김박최영민울산포항광양테트터현당진명행운반래차오후점검설식예획표속입력"
)
_ALPHABETS: Final = {
    "cp1252": ("äöüßé", "àâçéèêëîïôùûüœ", "áéíóúñüªº", "áâãàçéêíóôõúªº", "àèéìòù", "åäöæøéü"),
    "cp1250": ("ąćęłńóśźż", "áčďéěíňóřšťúůýž", "áäčďéíľĺňóôŕšťúýž", "áéíóöőúüű", "ăâîşţ", "čćđšž"),
    "cp1254": ("çğıi̇öşüâ",),
}
_WORD: Final = re.compile(r"[A-Za-z\x80-\U0010ffff]+")
_MOST_WORDS: Final = 2000


def _cjk(page: str, common: tuple[bytes, bytes], word: str) -> float:
    def fit(c: str) -> float:
        if c in _COMMON_HAN or c in _SIGNS or "！" <= c <= "～":
            return 1.0
        if page == "cp932" and "ぁ" <= c <= "ー":
            return 1.0
        code = c.encode(page, "replace")
        usual = common[0] <= code <= common[1] and (page != "gb18030" or code[-1] > 0xA0)
        return 0.75 if usual else 0.6 if c > "\uffff" else 0.25 if "一" <= c <= "鿿" else 0.0

    fits = [fit(c) for c in word if not c.isascii()]
    # One character inside a Latin word is an accented letter that swallowed its neighbour.
    inside = len(fits) == 1 and re.search("[a-z]", word) and _SIGNS.isdisjoint(word)
    return sum(fits) / len(fits) * (0.5 if inside else 1)


def _korean(word: str) -> float:
    fits = [
        1.05 if c in _COMMON_HANGUL else 0.45 if len(c.encode("euc_kr", "ignore")) == 2 else 0.0
        for c in word
        if "가" <= c <= "힣"
    ]
    return sum(fits) / sum(not c.isascii() for c in word)


def _letters(word: str) -> str:
    return "".join(c for c in word if c not in _SIGNS)


def _script(letters: str, vowels: str, word: str) -> float:
    if not (word := _letters(word)) or word.isascii():
        return 0.9
    if not re.fullmatch(letters, word.lower()):
        return 0.0
    if len(word) > 1 and (word.islower() or word.istitle()):
        return 0.95 if any(c in vowels for c in word.lower()) else 0.5
    return 0.65 if word.isupper() or len(word) == 1 else 0.1


def _latin(page: str, word: str) -> float:
    word = _letters(word)
    accented = [c for c in word if not c.isascii()]
    if not any(set("".join(accented).lower()) <= set(letters) for letters in _ALPHABETS[page]):
        return 0.3 if word.isalpha() and 2 * len(accented) < len(word) else 0.0
    return 1.0 if 3 * len(accented) <= 2 * len(word) else 0.7 if len(word) == 1 else 0.2


_PAGES: Final[dict[str, Callable[[str], float]]] = {
    "gb18030": partial(_cjk, "gb18030", (b"\xb0\xa1", b"\xd7\xf9")),
    "cp1252": partial(_latin, "cp1252"),
    "cp1251": partial(_script, "[а-яёіїєґ]+", "аеиоуыэюяёіїє"),
    "cp932": partial(_cjk, "cp932", (b"\x88\x9f", b"\x98\x72")),
    "cp949": _korean,
    "cp950": partial(_cjk, "cp950", (b"\xa4\x40", b"\xc6\x7e")),
    "cp1250": partial(_latin, "cp1250"),
    "cp1254": partial(_latin, "cp1254"),
}


def decode(data: bytes) -> str:
    """The text. Among equally likely code pages this computer's own wins, as in Notepad."""
    texts = readings(data)
    first = next(iter(texts))
    if len(texts) == 1:
        return texts[first]
    own = locale.getencoding().lower().replace("cp936", "gb18030")
    for page in (own, first if first in ("gb18030", "cp1252") else ""):
        if page in texts:
            return texts[page]
    one, other, *_ = map(sample, texts.values())
    text = say(
        "the file's encoding is uncertain: it may say {one} or {other}. Save it as UTF-8.",
        one=shown(one),
        other=shown(other),
    )
    raise InputError(text)


def readings(data: bytes, encoding: str = "") -> dict[str, str]:
    """The different texts that the bytes may well be, by encoding, the likeliest first."""
    name = next((name for mark, name in _MARKS if data.startswith(mark)), encoding or _wide(data))
    name = name or _gbk_that_passes_for_utf8(data)
    try:
        texts = {name or "utf-8": data.decode(name or "utf-8")}
    except UnicodeDecodeError as error:
        texts = {} if name else _code_pages(data)
        if not texts and (name or b"\0" not in data):
            before = error.object[: error.start].decode(name or "utf-8", "replace")
            text = say(
                "line {line} has a byte ({byte}) that is not {encoding} text. Type that line "
                "again, and save the file as UTF-8.",
                line=before.count("\n") + 1,
                byte=f"0x{error.object[error.start]:02X}",
                encoding=(name or "utf-8").removesuffix("-sig").upper(),
            )
            raise InputError(text) from None
    if not texts or any("\0" in text for text in texts.values()):
        raise InputError(say("this is not a text file in a known encoding. Save it as UTF-8."))
    return {
        name: text.lstrip("\ufeff").rstrip("\x1a").replace("\r\n", "\n").replace("\r", "\n")
        for name, text in texts.items()
    }


def declared_readings(data: bytes, encoding: str = "", declared: str = "") -> dict[str, str]:
    """As `readings`, for a web page or XML, which may name its encoding and may be wrong."""
    named = re.search(rb"""(?i)(?:charset|encoding) *= *["']?([\w-]{1,30})""", data[:5000])
    with suppress(LookupError, InputError):
        label = (declared or (named[1].decode() if named else "")).lower().removeprefix("x-")
        page = codecs.lookup(label).name
        page = _WINDOWS_PAGES.get(page, page)
        # Templates name a code page whatever they are filled with, and UTF-8 proves itself.
        if not encoding and page in _PAGES and not _wide(data) and not _is_utf8(data):
            return readings(data, page)
    return readings(data, encoding)


def _is_utf8(data: bytes) -> bool:
    try:
        data.decode()
    except UnicodeDecodeError:
        return False
    return not _gbk_that_passes_for_utf8(data)


def sample(text: str) -> str:
    """The first few words that depend on the encoding."""
    return " ".join(_words(text)[:3])[:40]


def _words(text: str) -> list[str]:
    start = max(0, found.start() - 20) if (found := re.search(r"[^\0-\x7f]", text)) else 0
    return [word for word in _WORD.findall(text, start, start + 200_000) if not word.isascii()]


def _wide(data: bytes) -> str:
    """UTF-16 without a mark shows by the zero half of each digit and separator."""
    even, odd = data[:4000:2].count(0), data[1:4000:2].count(0)
    if max(even, odd) <= max(4 * min(even, odd), len(data[:4000]) // 16):
        return ""
    return "utf-16-le" if odd > even else "utf-16-be"


def _gbk_that_passes_for_utf8(data: bytes) -> str:
    """转炉 in GBK is also valid UTF-8, for a Hebrew letter and an accent."""
    if data.isascii() or re.search(rb"[\xe0-\xff]", data):
        return ""
    with suppress(UnicodeDecodeError):
        chinese = {c for c in set(data.decode("gb18030")) if not c.isascii()}
        if chinese <= _COMMON_HAN and not re.search("[À-žΑ-ωА-я]", data.decode()):
            return "gb18030"
    return ""


def _code_pages(data: bytes) -> dict[str, str]:
    lines = re.finditer(rb"(?m)^[^\n\x80-\xff]*+[\x80-\xff].*", data)
    part = b"\n".join(line[0] for _, line in zip(range(300), lines, strict=False))
    scores: dict[str, float] = {}
    for page, fit in _PAGES.items():
        with suppress(UnicodeDecodeError):
            data.decode(page)
            words = _words(part.decode(page))[:_MOST_WORDS]
            scores[page] = sum(fit(word[:80]) for word in words) / max(1, len(words))
    korean = part.decode("euc_kr", "replace")
    if (
        "cp949" in scores
        and re.search("[가-힣]{2} [가-힣]{2}", korean)
        and not re.search("[^\0-\x7f가-힣]", korean)
    ):
        scores["cp949"] = max(scores["cp949"], 0.87)  # Chinese puts no spaces between words
    best = max(scores.values(), default=0.0)
    as_utf8 = part.decode("utf-8", "replace")
    sound = len(re.findall("[À-žА-я一-鿿ぁ-ー가-힣！-～]", as_utf8))
    if best < 0.2 or (best < 0.9 and sound >= as_utf8.count("\ufffd")):
        return {}  # damaged UTF-8, which any code page would garble
    texts: dict[str, str] = {}
    for page in sorted(scores, key=lambda page: -scores[page]):
        likely = scores[page] >= (best - 0.12 if best >= 0.6 else 0.2)
        if likely and (text := data.decode(page)) not in texts.values():
            texts[page] = text
    return texts
