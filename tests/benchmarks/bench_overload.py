"""The longest rescheduling in an overloaded bay, and the window while it is being simulated."""

import time

from core.simulation.run import Run
from core.study.compare import SCHEDULERS
from core.study.study import Design, study
from tests.benchmarks.figures import Figure
from tests.benchmarks.screen import frame_figures, opened, play
from tests.benchmarks.shifts import overloaded


def measure():
    scenario = overloaded()
    for scheduler in SCHEDULERS:
        # As in the window: with the runners-up that explain each choice.
        run, longest_s = Run(scenario, *scheduler, explain=True), 0.0
        while not run.finished:
            started = time.perf_counter()
            run.step()
            longest_s = max(longest_s, time.perf_counter() - started)
        yield Figure(f"longest rescheduling, {', '.join(scheduler)}", longest_s, "s", at_most=0.25)
    with opened(scenario) as program:
        bay, link = program.window.page_of("simulate").run_view.bay, program.link
        link.send(lambda player: player.schedule_by("exhaustive", "rolling"))
        play(link, 600)
        yield from frame_figures("600× while exhaustive plans ahead", bay, 8, at_least=50)
        design = Design(runs=1000, seed=1)
        program.workspaces["analyse"].studying.start(
            lambda progress: study(scenario, design, progress=progress)
        )
        yield from frame_figures("600× during a study on all cores", bay, 10, at_least=50)
