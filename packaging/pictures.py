"""Make the manual's pictures from the real window: `python packaging/pictures.py`.

With `--all FOLDER` it instead writes every workspace at two sizes, light and dark, in both
languages, for looking over. It needs a screen of at least 1920×1080.
"""

import argparse
import os
import tempfile
from collections.abc import Callable, Iterator
from itertools import product
from pathlib import Path
from typing import cast

from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from core.errors import InputError
from core.live.history import history_of
from core.live.player import Player
from core.model.events import Delay, SwapPlanned
from core.opening import open_session
from core.training.advice import undecided
from core.training.coach import Coach
from cranegui.analyse.page import AnalysePage
from cranegui.edit.page import EditPage
from cranegui.export.video import Look, Stretch
from cranegui.export.video_frames import film
from cranegui.kit import settings
from cranegui.kit.bundled import DEFAULT_SCENARIO
from cranegui.link.engine import EngineLink
from cranegui.present.page import PresentPage
from cranegui.shell.application import Program
from cranegui.shell.window import MainWindow
from cranegui.simulate.page import SimulatePage
from cranegui.train.library import shipped
from cranegui.train.page import TrainPage
from cranegui.views.workspace import Presentation

PICTURES = Path(__file__).resolve().parents[1] / "docs" / "pictures"
IN_THE_MANUAL = ("melt-shop", "simulate", "train", "edit", "analyse", "present")


def _until(condition: Callable[[], object]) -> None:
    while not condition():
        QTest.qWait(20)


def _pause_at(link: EngineLink, time_s: float) -> None:
    link.send(Player.pause)
    link.seek(time_s)
    _until(lambda: link.caught_up and link.snapshot.settled)


def _dispatch(coach: Coach, until_s: float, well: bool) -> None:
    """Play a lesson by its hints, or else by giving every job to the first crane that may."""
    while coach.attempt and not coach.attempt.over and coach.session.time_s < until_s:
        if well and not coach.playing:
            coach.follow_hint()
        for job in undecided(coach.session.branch.run.trace, coach.session.time_s):
            for crane in coach.session.scenario.cranes:
                try:
                    coach.assign(job, crane.id)
                    break
                except InputError:
                    continue
        coach.playing = True
        coach.advance(10)
        while coach.playing:
            coach.advance(10)


def _simulate(window: MainWindow) -> Iterator[str]:
    page, link = cast(SimulatePage, window.page), window.link
    _pause_at(link, 1500)
    page.disturb.choose("swap")
    link.inject(SwapPlanned(0, ("2", "3")))
    _pause_at(link, 1500)
    _pause_at(link, 2265)
    yield "simulate"
    _pause_at(link, 30_150)
    page.run_view.tabs.setCurrentWidget(page.gantt)
    page.reveal("why")
    page.reveal("delays")
    yield "why"


def _train(window: MainWindow) -> Iterator[str]:
    window.go_to("train")
    page = cast(TrainPage, window.page)
    trainer = page.trainer
    yield "lessons"
    trainer.begin(shipped()[10], seed=2)
    trainer.tell(lambda coach: _dispatch(coach, 1200, well=True))
    trainer.tell(Coach.hint)
    _until(lambda: trainer.link.caught_up)
    yield "train"
    trainer.tell(lambda coach: _dispatch(coach, 1e9, well=False))
    _until(lambda: trainer.outcome)
    page.review.table.selectRow(2)
    _pause_at(trainer.link, 3900)
    yield "review"
    trainer.begin(shipped()[1], seed=2)
    trainer.tell(lambda coach: coach.advance(20))
    trainer.tell(Coach.hint)
    trainer.tell(Coach.pause)
    yield "drive"
    trainer.leave()
    page.tabs.setCurrentWidget(page.records)
    yield "records"


def _others(window: MainWindow) -> Iterator[str]:
    window.go_to("edit")
    yield "edit"
    cast(EditPage, window.page).show_tab("jobs")
    yield "jobs"
    window.go_to("analyse")
    analyse = cast(AnalysePage, window.page)
    analyse.tabs.setCurrentWidget(analyse.compare)
    _until(analyse.compare.table.texts)
    yield "compare"
    analyse.tabs.setCurrentWidget(analyse.questions)
    analyse.questions.start.click()
    _until(analyse.questions.chart.isVisible)
    yield "analyse"
    size, stage = window.size(), cast(PresentPage, window.page_of("present"))
    for what in ("tour", "race"):
        window.offer(Presentation(what))
        window.setWindowState(Qt.WindowState.WindowNoState)
        QTest.qWait(200)
        window.resize(size)
        if what == "tour":
            stage.guide.go_to(1)
            _until(lambda: stage.guide.chapter)
        _pause_at(stage.link, 4100 if what == "tour" else 14_500)
        QTest.qWait(1500)  # for the camera to arrive
        yield "present" if what == "tour" else what


def _melt_shop(window: MainWindow) -> Iterator[str]:
    window.go_to("simulate")
    page, link = cast(SimulatePage, window.page), window.link
    link.open(open_session(DEFAULT_SCENARIO.with_stem("melt-shop")), play=False)
    _pause_at(link, 9000)
    link.inject(Delay(0, "H07-2", 780))
    _pause_at(link, 10_150)
    page.reveal("disturb")
    page.disturb.choose("delay")
    page.reveal("heats")
    yield "melt-shop"


def shoot(
    size: tuple[int, int], theme: str, language: str, name: Callable[[str], Path | None]
) -> None:
    with tempfile.TemporaryDirectory() as home:
        os.environ["CRANEGUI_HOME"] = home
        settings.remember("theme", theme)
        program = Program(open_session(DEFAULT_SCENARIO), language=language)
        window = program.window
        window.resize(*size)
        window.show()
        for scenes in (_simulate, _train, _others, _melt_shop):
            for scene in scenes(window):
                QTest.qWait(500)
                if path := name(scene):
                    window.grab().save(str(path))
        window.close()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--all", type=Path, metavar="FOLDER")
    folder = parser.parse_args().all
    QApplication([])
    (folder or PICTURES).mkdir(parents=True, exist_ok=True)
    if folder is None:
        shoot(
            (1366, 768),
            "light",
            "en",
            lambda s: PICTURES / f"{s}.png" if s in IN_THE_MANUAL else None,
        )
        history = history_of(
            open_session(DEFAULT_SCENARIO.with_stem("melt-shop")).branch.completed()
        )
        look = Look("hall", (1120, 630), "dark")
        for _ in film(history, Stretch(7200, 8200, 100), PICTURES / "shift.gif", look):
            pass
        return
    for size, theme, language in product(
        ((1366, 768), (1920, 1080)), ("light", "dark"), ("en", "zh")
    ):
        ending = f"-{size[0]}-{theme}-{language}.png"
        shoot(size, theme, language, lambda scene, ending=ending: folder / (scene + ending))  # type: ignore[misc]


if __name__ == "__main__":
    main()
