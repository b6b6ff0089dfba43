"""Putting sentences into the user's language."""

from collections.abc import Callable
from functools import cache
from typing import Final

from PySide6.QtCore import QCoreApplication, QLibraryInfo, QLocale, QTranslator
from PySide6.QtGui import QFont, QFontDatabase, QFontInfo, QGuiApplication

from core.text import Ladles, Text
from cranegui.kit.translations import LANGUAGES, LOCALES, linguist_file

CONTEXT: Final = "cranegui"
#: Not translated, since it is shown when the translation cannot be.
NO_FONT: Final = (
    "No font on this computer can show Chinese, so only English can be used.\n\n"
    "Install one and start again: the package fonts-noto-cjk on Debian or Ubuntu, or "
    "Chinese (Simplified) Supplemental Fonts under Optional features on Windows."
)

_CHINESE_FONTS: Final = ("Microsoft YaHei UI", "PingFang SC", "Noto Sans CJK SC")
_installed: list[QTranslator] = []


@cache
def translate(template: str) -> str:
    return QCoreApplication.translate(CONTEXT, template)


def render(
    text: Text, clock: Callable[[float], str] | None = None, ladles: Ladles | None = None
) -> str:
    return text.render(translate, clock, ladles)


def tr(template: str, /, **values: str | float | Text) -> str:
    """A translated sentence. The template must be a literal, as for `core.text.say`."""
    return render(Text(template, values)) if values else translate(template)


def system_language() -> str:
    """The first of the user's preferred languages that the program speaks."""
    codes = (name[:2] for name in QLocale.system().uiLanguages())
    return next((code for code in codes if code in LANGUAGES), "en")


def has_chinese_font() -> bool:
    return bool(QFontDatabase.families(QFontDatabase.WritingSystem.SimplifiedChinese))


@cache
def _system_font() -> QFont:
    return QGuiApplication.font()


def language_in_use() -> str:
    return next((code for code in LOCALES if _is_installed(code)), "en")


def _is_installed(language: str) -> bool:
    return any(it.language() == LOCALES[language] for it in _installed)


def use_language(language: str) -> bool:
    """Translate from now on. False, and English, if no font can show the language."""
    while _installed:
        QCoreApplication.removeTranslator(_installed.pop())
    translate.cache_clear()
    QGuiApplication.setFont(_system_font())
    if language not in LOCALES:
        return True
    if not has_chinese_font():
        return False
    # Left to itself, Qt may fall back on a Japanese font, which draws some characters otherwise.
    font = QFont(_system_font())
    font.setFamilies([QFontInfo(font).family(), *_CHINESE_FONTS])
    QGuiApplication.setFont(font)
    folder = QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath)
    for file in (f"{folder}/qtbase_{LOCALES[language]}.qm", str(linguist_file(language, ".qm"))):
        if (translator := QTranslator()).load(file):
            QCoreApplication.installTranslator(translator)
            _installed.append(translator)
    return True
