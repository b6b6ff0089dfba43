"""Bring the Qt Linguist files up to date with the code: `python packaging/translations.py`.

Sentences are marked with `say` and `tr`, which Qt's lupdate does not know. New ones are added as
unfinished; translate them in `pyside6-linguist`, and run this again to compile them.
"""

import ast
import subprocess
import sys
import sysconfig
import tomllib
from collections.abc import Iterator
from pathlib import Path
from xml.etree import ElementTree

from cranegui.kit.translations import LOCALES, linguist_file, translations

ROOT = Path(__file__).resolve().parents[1]
CONTEXT = "cranegui"


def _marked(path: Path) -> Iterator[str]:
    calls = [n for n in ast.walk(ast.parse(path.read_text("utf-8"))) if isinstance(n, ast.Call)]
    for call in sorted(calls, key=lambda call: (call.lineno, call.col_offset)):
        if isinstance(call.func, ast.Name) and call.func.id in ("say", "tr"):
            template = call.args[0]
            if not isinstance(template, ast.Constant) or not isinstance(template.value, str):
                raise SystemExit(f"{path}:{call.lineno}: the sentence must be a literal")
            yield template.value


def sources() -> dict[str, str]:
    """Every sentence that a user may read, with the first file that has it."""
    found: dict[str, str] = {}
    for path in sorted([*ROOT.glob("core/**/*.py"), *ROOT.glob("cranegui/**/*.py")]):
        for text in _marked(path):
            found.setdefault(text, path.relative_to(ROOT).as_posix())
    for path in sorted(ROOT.glob("resources/*/*.toml")):
        document = tomllib.loads(path.read_text("utf-8"))
        texts = [document["name"]]
        if lesson := document.get("lesson"):
            goals = [goal if isinstance(goal, str) else goal["text"] for goal in lesson["goals"]]
            texts = [lesson["title"], lesson["briefing"], *goals]
        for text in texts:
            found.setdefault(text, path.relative_to(ROOT).as_posix())
    return found


def update(language: str) -> int:
    """Returns how many sentences are still to be translated."""
    path = linguist_file(language, ".ts")
    known = translations(language) if path.exists() else {}
    file = ElementTree.Element("TS", version="2.1", language=LOCALES[language])
    context = ElementTree.SubElement(file, "context")
    ElementTree.SubElement(context, "name").text = CONTEXT
    wanted = sources()
    for text, origin in wanted.items():
        message = ElementTree.SubElement(context, "message")
        ElementTree.SubElement(message, "location", filename=f"../../{origin}")
        ElementTree.SubElement(message, "source").text = text
        state = {} if text in known else {"type": "unfinished"}
        ElementTree.SubElement(message, "translation", state).text = known.get(text)
    ElementTree.indent(file)
    path.write_bytes(ElementTree.tostring(file, "utf-8", xml_declaration=True) + b"\n")
    compiler = Path(sysconfig.get_path("scripts")) / "pyside6-lrelease"
    subprocess.run([compiler, "-silent", path, "-qm", linguist_file(language, ".qm")], check=True)
    return len(wanted.keys() - known.keys())


if __name__ == "__main__":
    missing = sum(map(update, LOCALES))
    print(f"{missing} sentences are untranslated")
    sys.exit(bool(missing))
