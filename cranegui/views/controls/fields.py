"""Fields that offer the jobs, cranes and stations of the open scenario."""

from PySide6.QtWidgets import QDoubleSpinBox, QListView

from core.live.snapshot import Snapshot
from core.model.job import id_key, in_planned_order
from core.model.scenario import MAX_TIME_S
from core.simulation.states import Stage
from cranegui.kit.language import tr
from cranegui.kit.widgets import Choice, number
from cranegui.views.wording import move_name


class JobField(Choice):
    """Until the user chooses, it offers a job that is still to come, so that an event can act."""

    def __init__(self, name: str, latest: Stage = Stage.AT_ORIGIN, skip: int = 0) -> None:
        super().__init__(name)
        self.narrow()
        self._latest = latest
        self._skip = skip
        self._scenario: object = None
        self._jobs: list[str] = []
        self._chosen = False
        view = self.view()
        assert isinstance(view, QListView)
        view.setUniformItemSizes(True)
        self.activated.connect(lambda: self.keep(self.value))

    def keep(self, job: str) -> None:
        self.choose(job)
        self._chosen = True

    def follow(self, snapshot: Snapshot, in_use: bool) -> None:
        scenario, trace = snapshot.history.scenario, snapshot.history.trace
        if scenario is not self._scenario:
            jobs = in_planned_order(scenario.all_jobs().values())
            self._scenario, self._jobs = scenario, [job.id for job in jobs]
            self.offer({job.id: move_name(scenario, job.id, job) for job in jobs})

        def is_open(name: str) -> bool:
            job = trace.job_at(name, snapshot.time_s)
            return job is not None and job.stage <= self._latest

        if in_use or self.view().isVisible() or (self._chosen and is_open(self.value)):
            return
        self._chosen = False
        # Jobs are delivered roughly in order, so the search can start near the count delivered.
        start = max(0, snapshot.moment.score.delivered - 30)
        coming = [job for job in self._jobs[start : start + 90] if is_open(job)]
        coming = [job for job in coming if not scenario.job[job].empty] or coming
        if coming:
            self.choose(coming[min(self._skip, len(coming) - 1)])


class CraneField(Choice):
    def __init__(self) -> None:
        super().__init__(tr("Crane"))
        self.narrow()

    def follow(self, snapshot: Snapshot, in_use: bool) -> None:
        self.offer({crane.id: crane.id for crane in snapshot.history.scenario.cranes})


class StationField(Choice):
    """Unless `with_casts`, it leaves out the casters that pour only the heats of their casts."""

    def __init__(self, name: str, first_kind: str = "refining", with_casts: bool = True) -> None:
        super().__init__(name)
        self.narrow()
        self._first_kind = first_kind
        self._with_casts = with_casts

    def keep(self, station: str) -> None:
        """Show the station of an event that is being edited, even one that is not on offer."""
        if station not in self._options:
            self.offer({**self._options, station: station})
        self.choose(station)

    def follow(self, snapshot: Snapshot, in_use: bool) -> None:
        scenario = snapshot.history.scenario
        held = {self.value} if in_use else set()
        left_out = set() if self._with_casts else set(scenario.casters) - held
        stations = [station for station in scenario.stations if station.id not in left_out]
        stations.sort(key=lambda station: id_key(station.id))
        before = self.value
        self.offer({station.id: station.id for station in stations})
        if self.value != before:
            self.choose(next((s.id for s in stations if s.kind == self._first_kind), None))


def minutes_field(name: str, value: float, least: float = 0.1) -> QDoubleSpinBox:
    return number(name, value, least, MAX_TIME_S / 60, tr("min"), decimals=1)
