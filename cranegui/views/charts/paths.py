"""The time–position chart, after the paper's Fig. 6."""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Sequence
from itertools import pairwise
from math import inf

from PySide6.QtCore import QLineF, QPointF, QRectF
from PySide6.QtGui import QPainter

from core.live.history import History
from core.live.moment import Moment
from core.live.planned_paths import planned_paths
from core.live.visits import pours
from core.model.scenario import Scenario
from core.planning.plan import Step
from core.simulation.states import Phase, Stage
from core.simulation.trace import at, between
from cranegui.kit.drawing import RIGHT, pen, spread
from cranegui.kit.language import tr
from cranegui.kit.theme import theme, tint
from cranegui.views.charts.path_labels import draw_clear_labels
from cranegui.views.charts.setbacks import draw_setback_sign, setback_colour
from cranegui.views.charts.time_chart import TimeChart

Corners = list[list[tuple[float, float]]]


class PathChart(TimeChart):
    """Thick when loaded and thin when empty; the plan is dashed ahead of the now-line."""

    def __init__(self, text_px: float = 11.5) -> None:
        super().__init__(tr("Time–position chart"), text_px)
        self.shows_production_plan = True  # a trainee sees only the jobs in view
        self.shows_outcomes = True  # whether an overlay shows both runs beyond the now-line
        self.printed = False  # a finished run on paper, where nothing can be zoomed or pointed at
        self.printed_names: list[QRectF] = []
        self.lines: dict[str, list[QLineF]] = defaultdict(list)  # as last drawn, by kind
        self._planned: dict[bool, tuple[object, Corners]] = {}
        self._schedule: tuple[object, list[tuple[float, str]]] = (None, [])

    @staticmethod
    def key(scenario: Scenario) -> str:
        if not scenario.heat_of and not scenario.casts:
            return tr("Thick: with a ladle. Thin: empty. Red: broken down. Labels: jobs.")
        return tr("Thick: full ladle. Hollow: empty one. Amber: cast slowed. Red: broken.")

    def lay_out(self, history: History) -> None:
        scenario = history.scenario
        low, high = scenario.bay.rail_m
        self._planned.clear()
        self.box.setYRange(low, high, padding=0.03)
        self._x_m = {station.id: station.x_m for station in scenario.stations}
        self._stations = sorted(scenario.stations, key=lambda station: -station.x_m)
        self.names_px = 10 + max(self.lettering.fit(s.id, 80)[1] for s in scenario.stations)
        axis = self.getPlotItem().getAxis("left")
        axis.tickStrings = lambda values, *_: [tr("{x} m", x=value) for value in values]
        axis.setWidth(self.lettering.fit(tr("{x} m", x=round(high)))[1] + 14)

    def draw(self, painter: QPainter, history: History, moment: Moment) -> None:
        t, now_s = theme(), moment.time_s
        painter.setRenderHint(QPainter.RenderHint.Antialiasing, False)
        painter.setPen(pen(t.line))
        right = self.area.width()
        levels = [self.py(station.x_m) for station in self._stations]
        painter.drawLines([QLineF(0, y, right, y) for y in levels])
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        self._setbacks(painter, history, moment)
        self.lines.clear()
        if self.other is not None:
            self._history(painter, self.other, self._seen_s(now_s), opacity=0.3)
        self._history(painter, history, self._seen_s(now_s))
        if self.candidate is not None:
            self._plan(painter, history, *self.candidate, candidate=True)
        elif self._seen_s(now_s) == now_s:
            instants = history.trace.instants
            since_s = instants[max(0, bisect_right(instants, now_s + 1e-6) - 1)] if instants else 0
            if any(crane.state.order for crane in moment.cranes):
                since_s = now_s  # a driver need not have set off as planned
            painter.save()
            painter.setClipRect(self.area.intersected(QRectF(self.px(now_s), 0, 1e6, 1e6)))
            self._plan(painter, history, min(since_s, now_s), moment.steps)
            painter.restore()
        if self.printed:
            lines = self.lines["loaded"], self.lines["empty"]
            self.printed_names = draw_clear_labels(self, painter, history, *lines)
        else:
            self._labels(painter, history, moment)
        self._station_names(painter, levels)

    def _setbacks(self, painter: QPainter, history: History, moment: Moment) -> None:
        """Casting time lost, or about to be, along each caster's line."""
        for caster in moment.casters:
            y, half = self.py(self._x_m[caster]), 5.5 * self.zoom
            others = self.other_setbacks(caster) if self.shows_outcomes else ()
            for pour in (*pours(history, moment, caster, self.from_s, self.until_s), *others):
                if pour.setback is not None:
                    left, right = self.px(pour.needed_s), self.px(pour.opens_s)
                    colour = tint(setback_colour(pour.setback), 0.45)
                    painter.fillRect(QRectF(left, y - half, right - left, 2 * half), colour)
                    draw_setback_sign(painter, pour.setback, QPointF(left, y), half)

    def _seen_s(self, now_s: float) -> float:
        return inf if self.other is not None and self.shows_outcomes else now_s

    def _history(
        self, painter: QPainter, history: History, now_s: float, opacity: float = 1
    ) -> None:
        until_s = min(now_s, self.until_s, history.simulated_s, max(history.end_s, self.until_s))
        speed, px, py = history.scenario.bay.speed_mps, self.px, self.py
        for index, recorded in enumerate(history.trace.cranes):
            states = between(recorded, self.from_s, until_s)
            ends = [state.at_s for state in states[1:]] + [until_s]
            kinds: dict[str, list[QLineF]] = defaultdict(list)
            for state, end_s in zip(states, ends, strict=False):
                if end_s <= state.at_s:
                    continue
                loaded = state.phase >= Phase.LIFTING
                stops_s = min(end_s, state.at_s + abs(state.target_m - state.x_m) / speed)
                y, lines = py(state.position(end_s, speed)), []
                if stops_s > state.at_s:
                    lines.append(QLineF(px(state.at_s), py(state.x_m), px(stops_s), y))
                if end_s > stops_s:
                    lines.append(QLineF(px(stops_s), y, px(end_s), y))
                kinds["loaded" if loaded else "empty"] += lines
                if loaded and state.job is not None and history.scenario.job[state.job].empty:
                    kinds["hollow"] += lines
                if opacity == 1 and self.is_chosen(state.job):
                    kinds["chosen"] += lines
                if state.down_until_s > state.at_s:
                    down_s = min(end_s, state.down_until_s)
                    kinds["down"].append(QLineF(px(state.at_s), y, px(down_s), y))
            colour, zoom = theme().crane(index), self.zoom * (0.75 if self.printed else 1)
            pens = {
                "chosen": pen(colour, 11 * zoom, opacity=0.25),
                "down": pen(theme().trouble, 9 * zoom, opacity=0.55 * opacity),
                "empty": pen(colour, 1.3 * zoom, opacity=opacity),
                "loaded": pen(colour, 4 * zoom, opacity=opacity),
                "hollow": pen(theme().surface, 2 * zoom),
            }
            for kind, stroke in pens.items():
                if lines := kinds[kind]:
                    painter.setPen(stroke)
                    painter.drawLines(lines)
                    self.lines[kind] += lines

    def _plan(
        self,
        painter: QPainter,
        history: History,
        from_s: float,
        steps: tuple[Step, ...],
        candidate: bool = False,
    ) -> None:
        key = (id(history.trace), from_s, steps)
        if self._planned.get(candidate, (None,))[0] != key:
            self._planned[candidate] = key, planned_paths(history, from_s, steps)
        jobs, lower_s = history.trace.jobs, history.scenario.lower_s
        for index, corners in enumerate(self._planned[candidate][1]):
            state = at(history.trace.cranes[index], from_s)
            loads = [
                (s.lift_s or 0.0, s.lower_s + lower_s[at(jobs[s.job], from_s).destination])
                for s in steps
                if s.crane == index
            ]
            loads.append((0.0, state.hoist_until_s))
            for loaded, points in self._stretches(corners, loads):
                width = (3.2 if loaded else 1.3) * self.zoom
                painter.setPen(pen(theme().crane(index), width, True, 0.75))
                painter.drawPolyline(points)

    def _stretches(
        self, corners: Sequence[tuple[float, float]], loads: list[tuple[float, float]]
    ) -> list[tuple[bool, list[QPointF]]]:
        """A planned path in view, cut where the crane takes or leaves a ladle."""
        stretches: list[tuple[bool, list[QPointF]]] = []
        for (start_s, from_m), (end_s, to_m) in pairwise(corners):
            if end_s < self.from_s or start_s > self.until_s:
                continue
            # A lift begins while the crane stands, so no leg that moves needs cutting.
            cuts = [s for s, _ in loads if start_s < s < end_s and from_m == to_m]
            for first_s, last_s in pairwise([start_s, *sorted(cuts), end_s]):
                loaded = any(low <= (first_s + last_s) / 2 <= high for low, high in loads)
                if not stretches or stretches[-1][0] != loaded:
                    stretches.append((loaded, [QPointF(self.px(first_s), self.py(from_m))]))
                stretches[-1][1].append(QPointF(self.px(last_s), self.py(to_m)))
        return stretches

    def _labels(self, painter: QPainter, history: History, moment: Moment) -> None:
        now_s, trace, named = moment.time_s, history.trace, set()
        until_s = min(self._seen_s(now_s), self.until_s)
        if self.px_per_s * 3600 < 25:
            return  # too dense to read
        lift_s, right = history.scenario.lift_s, self.area.width() - self.names_px

        def label(job: str, time_s: float, colour: str, solid: bool = False) -> None:
            if job not in named:
                origin = at(trace.jobs[job], max(now_s, time_s) if solid else now_s).origin
                lifted_s = time_s + lift_s[origin]
                if self.from_s <= lifted_s and self.px(lifted_s) < right:
                    y = self.py(self._x_m[origin]) - 11 * self.zoom
                    centre = QPointF(self.px((time_s + lifted_s) / 2), y)
                    self.chip(painter, centre, job, colour, solid)
            named.add(job)

        for step in self.candidate[1] if self.candidate else ():
            if step.lift_s is not None:
                label(step.job, step.lift_s, theme().crane(step.crane))
        for index, states in enumerate(trace.cranes):
            for state in between(states, self.from_s - max(lift_s.values()), until_s):
                if state.phase is Phase.LIFTING and state.job:
                    label(state.job, state.at_s, theme().crane(index), True)
        for step in moment.steps:
            if step.lift_s is not None and at(trace.jobs[step.job], now_s).stage <= Stage.AT_ORIGIN:
                label(step.job, step.lift_s, theme().crane(step.crane))
        coming = (
            self._planned_in_view(history) if self.shows_production_plan else moment.plan.waiting
        )
        for name in coming if self._seen_s(now_s) == now_s else ():
            job = at(trace.jobs[name], now_s)
            if job.stage <= Stage.AT_ORIGIN:
                known = job.known_s is not None and job.known_s <= now_s
                due_s = (job.forecast_s or 0.0) if known else job.planned_s + job.overrun_s
                label(name, max(due_s, now_s), theme().plant_edge)

    def _planned_in_view(self, history: History) -> list[str]:
        """The jobs of the production plan that may show, even if they run two hours late."""
        jobs = history.scenario.jobs
        if self._schedule[0] is not jobs:
            # Empty ladles are left to the scheduler's own plan, or they would hide the heats.
            self._schedule = jobs, sorted((job.planned_s, job.id) for job in jobs if not job.empty)
        plan = self._schedule[1]
        first = bisect_left(plan, (self.from_s - 7200,))
        return [job for _, job in plan[first : bisect_left(plan, (self.until_s,))][:150]]

    def _station_names(self, painter: QPainter, levels: list[float]) -> None:
        """Down the right edge: as many as fit without touching."""
        height, area = self.lettering.font.pixelSize() + 0.5, self.area
        every = -(-len(levels) // max(1, int(area.height() / height)))
        strip = QRectF(area.width() - self.names_px, 0, self.names_px, area.height())
        painter.fillRect(strip, tint(theme().surface, 0.92))
        shown = levels[::every]
        places = spread(shown, [height] * len(shown), 0, area.height())
        for station, y in zip(self._stations[::every], places, strict=True):
            rect = QRectF(strip.left(), y - height / 2, strip.width() - 2, height)
            self.lettering.write(painter, rect, station.id, theme().muted, RIGHT)
