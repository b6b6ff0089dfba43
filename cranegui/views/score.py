"""The score with its parts, and each crane's workload."""

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtWidgets import QGridLayout, QLabel, QWidget

from core.insight.alarms import is_overworked
from core.live.snapshot import Snapshot
from core.simulation.score import Casting
from cranegui.kit.drawing import LEFT, RIGHT, Lettering, box
from cranegui.kit.language import tr
from cranegui.kit.theme import theme
from cranegui.kit.widgets import Card, column, label, row, say_in, sized, tip
from cranegui.link.engine import EngineLink
from cranegui.views.wording import crane_name, minutes, percent, points


def _fix_size(figure: QLabel, widest: str) -> None:
    """Keep each new figure from laying out the whole window again."""
    metrics = figure.fontMetrics()
    figure.setFixedSize(metrics.horizontalAdvance(widest), metrics.height())


class WorkloadBars(QWidget):
    """One bar a crane. The pale part is the workload it began the shift with."""

    def __init__(self) -> None:
        super().__init__()
        self.setAccessibleName(tr("Workload and utilisation of each crane"))
        self.setToolTip(
            tip(tr("Workload (pale: from before the shift), and the share of time busy"))
        )
        self.bars: list[tuple[str, float, float, float]] = []
        self._time_s = 0.0
        self._lettering = Lettering(self.fontInfo().pixelSize())

    def show_snapshot(self, snapshot: Snapshot) -> None:
        score, cranes = snapshot.moment.score, snapshot.history.scenario.cranes
        bars = [
            (crane_name(crane.id), now.state.initial_s, work_s, share)
            for crane, now, work_s, share in zip(
                cranes, snapshot.moment.cranes, score.workload_s, score.utilisation, strict=True
            )
        ]
        if bars != self.bars:
            self.bars, self._time_s = bars, snapshot.time_s
            self.setFixedHeight(round((len(bars) + 1) * (self._lettering.height + 4)))
            self.setAccessibleDescription("; ".join(f"{b[0]} {minutes(b[2])}" for b in bars))
            self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        t, text = theme(), self._lettering
        most_s = max([3600.0, *(bar[2] for bar in self.bars)])
        left = 8 + max((text.fit(bar[0], 90)[1] for bar in self.bars), default=0)
        share_px, work_px = text.fit("⚠100 %")[1] + 10, text.fit(minutes(max(most_s, 6000)))[1] + 8
        room = self.width() - left - share_px - work_px
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            titles = QRectF(0, 4, self.width(), text.height)
            text.write(painter, titles.adjusted(0, 0, -share_px, 0), tr("Workload"), t.muted, RIGHT)
            text.write(painter, titles, tr("Busy"), t.muted, RIGHT)
            for index, (name, initial_s, work_s, share) in enumerate(self.bars):
                line = QRectF(0, (index + 1) * (text.height + 4), self.width(), text.height)
                text.write(painter, QRectF(0, line.top(), left, text.height), name, t.text, LEFT)
                bar = QRectF(left, line.center().y() - 5, room, 10)
                box(painter, bar, t.plant, 3)
                bar.setWidth(room * work_s / most_s)
                box(painter, bar, t.crane(index), 3, 0.4)
                box(painter, bar.adjusted(room * initial_s / most_s, 0, 0, 0), t.crane(index), 3)
                text.write(
                    painter, line.adjusted(0, 0, -share_px, 0), minutes(work_s), t.text, RIGHT
                )
                busy = is_overworked(share, self._time_s)
                colour = t.trouble if busy else t.muted
                text.write(painter, line, "⚠" * busy + percent(share), colour, RIGHT)


class CastFigures(QWidget):
    """What a plant counts first."""

    def __init__(self) -> None:
        super().__init__()
        grid = QGridLayout(self)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setVerticalSpacing(0)
        parts = (
            (tr("Breaks"), tr("Casts that stopped because a ladle came too late")),
            (tr("Casting lost"), tr("Lost to late starts, slowdowns and breaks")),
            (tr("Least margin"), tr("The least time by which a ladle was early at its caster")),
        )
        self.figures = [label(size=1.4, bold=True) for _ in parts]
        widest = "000", minutes(599_000), minutes(-59_900)
        for place, ((name, meaning), figure) in enumerate(zip(parts, self.figures, strict=True)):
            figure.setAccessibleName(name)
            _fix_size(figure, widest[place])
            grid.setColumnStretch(place, 1)
            for line, part in enumerate((label(name, "muted", 0.9), figure)):
                part.setToolTip(tip(meaning))
                grid.addWidget(part, line, place, Qt.AlignmentFlag.AlignLeft)
        self.counts = label(tone="muted", size=0.9)
        grid.addWidget(self.counts, 2, 0, 1, 3)

    def show_casting(self, casting: Casting, heats: int) -> None:
        margin_s = casting.least_margin_s
        texts = str(casting.breaks), minutes(casting.lost_s), minutes(margin_s)
        troubles = casting.breaks, casting.lost_s >= 0.5, (margin_s or 0.0) <= -0.5
        for figure, text, trouble in zip(self.figures, texts, troubles, strict=True):
            say_in(figure, text, "trouble" if trouble else "")
        counts = [
            tr("Heats: {done} of {count}", done=casting.poured, count=heats),
            tr("Slowdowns: {count}", count=casting.slowdowns),
        ]
        if casting.not_cast:
            counts.append(tr("Not cast: {count}", count=casting.not_cast))
        say_in(self.counts, "    ".join(counts), "trouble" if casting.not_cast else "muted")


class ScorePanel(Card):
    def __init__(self, link: EngineLink) -> None:
        super().__init__()
        self.total = label(size=1.7, bold=True)
        self.total.setAccessibleName(tr("Total"))
        self.casts = CastFigures()
        self._has_casts: bool | None = None
        self.progress = label(tone="muted")
        self.bars = WorkloadBars()
        self.figures: dict[str, QLabel] = {}
        grid = QGridLayout()
        grid.setVerticalSpacing(1)
        for place in range(3):
            grid.setColumnStretch(place, 1)
        parts = {
            "delay": (tr("Delay penalty"), tr("Each delay, weighted by how far behind plan it is")),
            "work": (tr("Workload penalty"), tr("The cranes' work, plus their imbalance")),
            "least": (tr("Unavoidable"), tr("No schedule can deliver these jobs for less")),
            "uneven": (tr("Imbalance"), tr("The part of the workload penalty due to uneven work")),
            "off": (
                tr("Deviation"),
                tr("How far lifts began from the times planned at their calls"),
            ),
            "good": (tr("Efficiency"), tr("Ideal time as a share of the time that cranes worked")),
            "casting": (tr("Casting penalty"), tr("The casting time lost, times its weight")),
        }
        for place, (key, (name, meaning)) in enumerate(parts.items()):
            title, figure = label(name, "muted", 0.9), label(bold=True)
            figure.setAccessibleName(name)
            self.figures[key] = figure
            for line, part in enumerate((title, figure)):
                part.setToolTip(tip(meaning))
                grid.addWidget(part, 2 * (place // 3) + line, place % 3, Qt.AlignmentFlag.AlignLeft)
            _fix_size(figure, points(8_888_888))
        self._casting_part = title, figure  # the last
        heading = row(label(tr("Total so far"), "muted"), self.total, 1, self.progress)
        self._parts = QWidget()
        self._parts.setLayout(grid)
        grid.setContentsMargins(0, 0, 0, 0)
        self._lines = column(self.casts, heading, self._parts, self.bars, 1, margin=10)
        self.setLayout(self._lines)
        self._arrange(bool(link.scenario.casts))
        link.follow(self, self._show)

    def _arrange(self, has_casts: bool) -> None:
        """With casts the total comes second, and its parts go below the cranes."""
        if has_casts == self._has_casts:
            return
        self._has_casts = has_casts
        self.total.setFont(sized(self.font(), 1.1 if has_casts else 1.7, bold=True))
        _fix_size(self.total, points(8_888_888))
        meaning = tr("Delay penalty plus workload penalty. Lower is better.")
        if has_casts:
            meaning = tr("Casting, delay and workload penalties together. Lower is better.")
        self.total.setToolTip(tip(meaning))
        for part in (self.casts, *self._casting_part):
            part.setVisible(has_casts)
        self._lines.removeWidget(self._parts)
        self._lines.insertWidget(3 if has_casts else 2, self._parts)

    def _show(self, snapshot: Snapshot) -> None:
        score = snapshot.moment.score
        self._arrange(score.casting is not None)
        if score.casting is not None:
            self.casts.show_casting(score.casting, len(snapshot.history.scenario.turns))
        self.total.setText(points(score.total))
        self.progress.setText(
            tr(
                "{done} of {count} jobs",
                done=score.delivered,
                count=len(snapshot.history.trace.jobs),
            )
        )
        for key, text in {
            "delay": points(score.delay_penalty),
            "work": points(score.workload_penalty),
            "least": points(score.unavoidable),
            "uneven": points(score.imbalance_penalty),
            "off": minutes(score.deviation_s),
            "good": percent(score.efficiency) if score.delivered else "–",
            "casting": points(score.casting_penalty),
        }.items():
            self.figures[key].setText(text)
        self.bars.show_snapshot(snapshot)
