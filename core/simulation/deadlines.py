"""How late each move towards a caster may be."""

from collections.abc import Iterable, Mapping, Sequence

from core.planning.situation import Deadline, Task
from core.simulation.floor import Floor
from core.simulation.forecast import Pour


def set_deadlines(floor: Floor, tasks: Iterable[Task], pours: Mapping[str, Sequence[Pour]]) -> None:
    """Work back from when each caster will need its next heats."""
    scenario, by_id = floor.scenario, {task.id: task for task in tasks}
    for caster, coming in pours.items():
        tundish = scenario.station[caster].tundish
        for pour in coming:
            job, by_s = pour.job, pour.needed_s
            while (before := floor.specs[job].after) and floor.jobs[before].turn is None:
                state = floor.jobs[job]
                by_s -= scenario.ideal_s(state.origin, state.destination) + state.overrun_s
                if task := by_id.get(before):
                    task.deadline = Deadline(by_s, tundish, pour.continues)
                job, by_s = before, by_s - floor.specs[before].dwell_s
