"""The branches of a session, and how the overlaid one differs from the current one."""

from collections.abc import Callable

from PySide6.QtWidgets import QMenu

from core.live.difference import JobChange
from core.live.player import Player
from core.live.setbacks import casting_gap, compared, in_brief, in_minutes
from core.live.snapshot import BranchInfo, Snapshot
from core.model.scenario import Scenario
from core.simulation.score import Score
from core.simulation.states import JobState
from cranegui.kit.dialogs import ask_name
from cranegui.kit.language import render, tr
from cranegui.kit.table import Cell, Column, Row, Table
from cranegui.kit.theme import theme
from cranegui.kit.widgets import Card, action, button, column, label, row
from cranegui.link.engine import EngineLink
from cranegui.views.wording import move_name, points


class BranchPanel(Card):
    def __init__(self, link: EngineLink, save_as_scenario: Callable[[], object]) -> None:
        super().__init__()
        self._link = link
        self._branches: tuple[BranchInfo, ...] = ()  # that of each row
        self._changes: tuple[JobChange, ...] = ()
        self._scenarios: list[Scenario] = []
        columns = [Column("", 1), Column(tr("Branch"), 0), Column(tr("Total"), 9, True)]
        self.table = Table(tr("Branches"), columns)
        self.table.setMinimumHeight(66)
        self.go = button(tr("Go to"), lambda: self._on_chosen(Player.switch))
        self.overlay = button(tr("Overlay"), lambda: self._on_chosen(Player.overlay), "layers")
        self.more = button(tr("More"), lambda: None)
        menu = QMenu(self.more)
        self.more.setMenu(menu)

        def save() -> None:
            self._on_chosen(Player.switch)
            save_as_scenario()

        def delete() -> None:
            self._on_chosen(lambda player, branch: player.session.delete(branch))

        menu.addAction(action(self, tr("Rename…"), self._rename, "pencil-outline"))
        menu.addAction(action(self, tr("Save as scenario…"), save, "content-save-outline"))
        menu.addAction(action(self, tr("Delete"), delete, "delete-outline"))
        self.summary = label(wrap=True)
        columns = [
            Column(tr("Job"), 0),
            Column(tr("Crane"), 6),
            Column(tr("Delivered"), 9, True),
            Column(tr("Delay"), 9, True),
        ]
        self.changes = Table(tr("Difference per job"), columns)
        buttons = row(self.go, self.overlay, 1, self.more)
        self.setLayout(column((self.table, 2), buttons, self.summary, (self.changes, 3), margin=8))
        self.table.picked.connect(link.redraw)
        self.table.opened.connect(lambda: self._on_chosen(Player.switch))
        self.changes.picked.connect(lambda place: link.select(self._changes[place].job))
        link.follow(self, self._show)

    def _chosen(self) -> BranchInfo:
        if self.table.current is not None:
            return self._branches[self.table.current]
        return next(b for b in self._branches if b.id == self._link.snapshot.branch)

    def _on_chosen(self, do: Callable[[Player, int], object]) -> None:
        branch = self._chosen().id
        self._link.send(lambda player: do(player, branch))

    def _rename(self) -> None:
        branch = self._chosen()

        def rename(name: str) -> None:
            self._link.send(lambda player: player.session.rename(branch.id, name))

        ask_name(self, tr("Rename branch"), self._link.read(branch.name), rename)

    def _show(self, snapshot: Snapshot) -> None:
        overlay = snapshot.overlay
        lines = [(b, line) for b in snapshot.branches for line in self._branch_rows(snapshot, b)]
        self._branches = tuple(branch for branch, _ in lines)
        self.table.show_rows([line for _, line in lines])
        # The names of a heat's moves need the room of the last column.
        self.changes.setColumnHidden(3, bool(snapshot.history.scenario.heat_of))
        other = self.table.current is not None and self._chosen().id != snapshot.branch
        self.go.setEnabled(other)
        self.overlay.setEnabled(other)
        difference = overlay.difference if overlay else None
        self._scenarios = [run.history.scenario for run in (snapshot, overlay) if run]
        self._changes = difference.jobs if difference else ()
        self.changes.fill(len(self._changes), lambda place: self._change_row(self._changes[place]))
        self.changes.horizontalHeader().setVisible(bool(self._changes))
        if overlay is None:
            text = tr(
                "Go back in time and act: that starts a branch and keeps the old one. "
                "Overlay a branch to see how the two differ."
            )
        elif difference is None:
            text = tr("Working out what changes…")
        else:
            text = _verdict(self._link.read(overlay.name), difference.before, difference.after)
        self.summary.setText(text)

    def _branch_rows(self, snapshot: Snapshot, branch: BranchInfo) -> list[Row]:
        """With casts, a second row has their figures, and then the total."""
        name, mark = self._link.read(branch.name), Cell()
        if branch.id == snapshot.branch:
            mark = Cell("●", tip=tr("The current branch"))
        elif snapshot.overlay and snapshot.overlay.branch == branch.id:
            mark = Cell("○", tip=tr("Overlaid"))
        if branch.parent is not None:
            name = f"{self._link.clock.minutes(branch.fork_s)}  {name}"
        score, figures = branch.score, Cell()
        total = Cell("…" if score is None else points(score.total))
        if not snapshot.history.scenario.casts:
            return [[mark, Cell(name), total]]
        if score is not None and (casting := score.casting):
            text = tr(
                "Breaks {breaks}, lost {lost}, margin {margin} min",
                breaks=casting.breaks,
                lost=_short(casting.lost_s),
                margin=_short(casting.least_margin_s),
            )
            colour = theme().trouble if casting.breaks or casting.not_cast else theme().muted
            figures = Cell(text, colour, tip=render(in_brief(casting)))
        return [[mark, Cell(name), Cell()], [Cell(), figures, total]]

    def _change_row(self, change: JobChange) -> Row:
        def crane(state: JobState | None) -> str:
            return "–" if state is None else self._link.scenario.cranes[state.crane or 0].id

        def signed(seconds: float) -> Cell:
            if abs(seconds) < 3:
                return Cell()
            text = tr("{count} min", count=f"{seconds / 60:+.1f}")
            return Cell(text, theme().trouble if seconds > 0 else None)

        old, new = change.before, change.after
        cranes = crane(new) if crane(old) == crane(new) else f"{crane(old)} → {crane(new)}"
        later_s = (new.lowered_s or 0.0) - (old.lowered_s or 0.0) if old and new else 0.0
        # A rush job may be in one of the two branches alone.
        scenario = next(s for s in self._scenarios if change.job in s.job)
        name = move_name(scenario, change.job)
        delay = Cell() if self.changes.isColumnHidden(3) else signed(change.delay_s)
        return [Cell(name), Cell(cranes), signed(later_s), delay]


def _short(seconds: float | None) -> str:
    return in_minutes(seconds) if abs(seconds or 0.0) < 600 else f"{(seconds or 0.0) / 60:,.0f}"


def _verdict(name: str, old: Score, new: Score) -> str:
    total = new.total - old.total
    gap = casting_gap(old, new) or total
    verdict = tr("better") if gap < -0.5 else tr("worse") if gap > 0.5 else tr("the same")
    if old.casting is not None and new.casting is not None:
        return tr(
            "“{name}” ends {verdict}. {casts} Total {total}.",
            name=name,
            verdict=verdict,
            casts=compared(old.casting, new.casting),
            total=points(total, signed=True),
        )
    return tr(
        "“{name}” ends {verdict}: total {total}, of which delay {delay} and workload {work}.",
        verdict=verdict,
        name=name,
        total=points(total, signed=True),
        delay=points(new.delay_penalty - old.delay_penalty, signed=True),
        work=points(new.workload_penalty - old.workload_penalty, signed=True),
    )
