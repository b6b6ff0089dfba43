"""What `lookahead` costs on chained moves and with twelve cranes, and the window meanwhile."""

from msgspec.structs import replace

from core import simulate
from core.study.generate import generate
from tests.bays import example
from tests.benchmarks.bench_baseline import baseline_shift_s
from tests.benchmarks.figures import Figure, median_s
from tests.benchmarks.screen import frame_figures, opened, play


def measure():
    day = example("melt-shop")
    yield Figure("one baseline shift", unit_s := baseline_shift_s(), "s")
    for name, scenario in {
        "melt shop": day,
        "melt shop without its casts": replace(day, casts=()),
        "12 cranes, 180 jobs": generate(1, 180, cranes=12),
    }.items():
        seconds = median_s(lambda scenario=scenario: simulate(scenario, "lookahead"), 1)
        yield Figure(f"{name} ({seconds:.1f} s)", seconds / unit_s, "units", at_most=8)
    with opened(day) as program:
        program.link.send(lambda player: player.schedule_by("lookahead", "rolling"))
        play(program.link, 600)
        bay = program.window.page_of("simulate").run_view.bay
        yield from frame_figures("600× while lookahead plans ahead", bay, 6, at_least=58)
