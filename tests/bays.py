"""Named scenarios and seeded random ones, shared by the tests."""

import random
from contextlib import suppress
from pathlib import Path

from msgspec.structs import replace

from core import InputError
from core.files.scenario import load_scenario
from core.model import events as ev
from core.model.casting import Cast
from core.model.document import checked
from core.model.job import Job
from core.model.scenario import Bay, Crane, Scenario, Station
from core.model.schedulers import STRATEGIES

ROOT = Path(__file__).resolve().parents[1]
DATA = ROOT / "tests" / "data"
EXAMPLES = ROOT / "resources" / "scenarios"


def case(name):
    return load_scenario(DATA / "cases" / f"{name}.toml")


def example(name="reference"):
    return load_scenario(EXAMPLES / f"{name}.toml")


def cast_case(name):
    return load_scenario(DATA / "casts" / f"{name}.toml")


def line_bay(*jobs, cranes=(0, 200), events=()):
    """Stations A to E, 30 m apart from 40 m on, with the paper's constants."""
    stations = tuple(Station(name, 40.0 + 30 * i) for i, name in enumerate("ABCDE"))
    fleet = tuple(Crane(str(k + 1), x_m) for k, x_m in enumerate(cranes))
    return checked(Scenario(Bay((0, 200)), stations, fleet, jobs, tuple(events)))


def sample_bay():
    return replace(
        bay := line_bay(
            Job("1", "A", "C", 600, dwell_s=300),
            Job("2", "B", "D", 700),
            Job("3", "A", "E", 3000, dwell_s=900),
            Job("4", "B", "E", 3900, dwell_s=900),
        ),
        stations=(*bay.stations[:4], Station("E", 160, "caster", places=2)),
        casts=(Cast("C1", 3700, ("3", "4")),),
    )


#: One event of each kind, which changes the run of `sample_bay`.
EVENT_SAMPLES = {
    "delay": ev.Delay(60, "1", 300),
    "swap_planned": ev.SwapPlanned(60, ("1", "2")),
    "swap_heats": ev.SwapHeats(60, ("3", "4")),
    "set_workload": ev.SetWorkload(60, "1", 3000),
    "crane_down": ev.CraneDown(60, "1", 900),
    "station_down": ev.StationDown(60, "C", 1800),
    "add_job": ev.AddJob(60, Job("R1", "E", "D", 1200)),
    "cancel": ev.Cancel(60, "2"),
    "reroute": ev.Reroute(60, "2", "A"),
    "set_policy": ev.SetPolicy(60, "rule", "realtime"),
}


def random_bay(seed, ladles=7, events=6, kinds=8):
    """A crowded bay: 1–5 cranes, routes that cycle, origins that are also destinations."""
    rng = random.Random(seed)
    count = rng.randint(1, 5)
    safety = rng.choice([0, 10, 26, 26, 31.7])
    length = safety * 2 * (count - 1) + rng.choice([60, 150, 220])
    bay = Bay((0, length), safety, rng.choice([2 / 3, 1, 0.37]), rng.choice([180, 45]), 240)
    slack = sorted(rng.randint(0, int(length - safety * count + safety)) for _ in range(count))
    cranes = tuple(
        Crane(f"c{k}", slack[k] + k * safety, rng.choice([0, 900])) for k in range(count)
    )
    places = [length / 2, length / 2 + rng.choice([0, 9])]
    places += [rng.randint(0, int(length)) for _ in range(rng.randint(0, 6))]
    scenario = Scenario(bay, tuple(Station(f"S{i}", x) for i, x in enumerate(places)), cranes)
    reach = {station.id: scenario.cranes_at(station.x_m) for station in scenario.stations}
    grain = rng.choice([1, 60, 300])  # coarse times make things happen at the same instant
    span = rng.choice([600, 4000, 12000])

    def moment(most=span):
        return rng.randint(0, most // grain) * grain

    def next_stop(origin):
        stops = [name for name in reach if name != origin and reach[name] & reach[origin]]
        return rng.choice(stops) if stops else None

    def job(name, origin, after):
        times = {}
        if rng.random() < 0.5:
            times["release_s"] = moment()
        for field in ("forecast_s", "call_s", "known_s"):
            if rng.random() < 0.15:
                times[field] = moment()
        dwell = rng.choice([0, 120, moment(2400)])
        return Job(name, origin, next_stop(origin), moment(), dwell_s=dwell, after=after, **times)

    origins = [name for name in reach if next_stop(name)]
    jobs = []
    for _ in range(ladles):
        origin, after = rng.choice(origins), None
        for _ in range(rng.choice([1, 1, 2, 3, 4])):
            jobs.append(job(str(len(jobs) + 1), origin, after))
            origin, after = jobs[-1].destination, jobs[-1].id
    ids = [j.id for j in jobs]
    script = []
    for number in range(events):
        at_s, some_job = moment(span + 5000), rng.choice(jobs)
        crane, station = rng.choice(cranes).id, rng.choice(list(reach))
        start = rng.choice([(rng.choice(origins), None), (some_job.destination, some_job.id)])
        options = [
            ev.Delay(at_s, rng.choice(ids), moment(1500)),
            ev.SwapPlanned(at_s, tuple(rng.sample(ids, 2))),
            ev.SetWorkload(at_s, crane, moment()),
            ev.CraneDown(at_s, crane, moment(1500)),
            ev.StationDown(at_s, station, moment(1500)),
            ev.AddJob(at_s, job(f"rush{number}", *start)),
            ev.Cancel(at_s, rng.choice(ids)),
            ev.Reroute(at_s, rng.choice(ids), station),
        ]
        script.append(rng.choice(options[:kinds]))
        if isinstance(script[-1], ev.AddJob):
            ids.append(script[-1].job.id)
    return checked(Scenario(bay, scenario.stations, cranes, tuple(jobs), tuple(script)))


def random_shop(seed):
    """A tangled melt shop: any places, loads, reaches and pouring order, and every kind of event.

    Empty ladles go back to busy stations, and now and then a ladle comes back to be poured again.
    """
    rng = random.Random(f"shop {seed}")
    while True:
        with suppress(InputError):  # such as a load that no crane in reach can lift
            return _shop(rng)


def _shop(rng):
    base = random_bay(rng.getrandbits(32), ladles=rng.randint(2, 7), events=rng.choice([0, 3, 8]))
    length = base.bay.rail_m[1]
    casters = [s.id for s in rng.sample(base.stations, rng.choice([0, 1, 1, 1, 2, 2]))]
    stations = [
        replace(
            station,
            kind="caster" if station.id in casters else "refining",
            places=rng.choice([1, 1, 2, 2, 3]),
            lift_s=rng.choice([None, None, 30]),
            lower_s=rng.choice([None, None, 400]),
            buffer_s=rng.choice([0, 600]),
            restart_s=rng.choice([0, 3600]),
        )
        for station in base.stations
    ]
    cranes = [
        replace(
            crane,
            capacity_t=rng.choice([None, 450, 450, 150]),
            reach_m=rng.choice([None] * 5 + [(0, crane.x_m + 90), (crane.x_m - 90, length)]),
        )
        for crane in base.cranes
    ]
    plain = replace(base, cranes=tuple(cranes))
    jobs, poured, twice = [], set(), rng.random() < 0.1
    for job in base.jobs:
        ladle = base.first_move[job.id]
        if job.after and job.after not in {kept.id for kept in jobs}:
            continue
        pours = job.destination in casters
        if pours and ladle in poured and not twice:
            continue
        able = [
            c for k, c in enumerate(cranes) if plain.able(job, job.origin, job.destination) >> k & 1
        ]
        crane = rng.choice(able or cranes)
        empty = ladle in poured and not pours
        jobs.append(
            replace(
                job,
                heat=f"H{ladle}",
                empty=empty,
                load_t=140 if empty else min(400, crane.capacity_t or 400),
                cranes=rng.choice([None] * 5 + [(crane.id,)]),
            )
        )
        poured |= {ladle} if pours else set()
    casts, events = [], []
    for caster in casters:
        heats = [job.id for job in jobs if job.destination == caster]
        rng.shuffle(heats)
        for _ in range(rng.choice([0, 1, 3]) * (len(heats) > 1)):
            events.append(ev.SwapHeats(rng.randint(0, 150) * 60, tuple(rng.sample(heats, 2))))
        while heats:
            count, start_s = rng.randint(1, 5), rng.randint(0, 100) * 60
            casts.append(
                Cast(f"C{len(casts)}", start_s, tuple(heats[:count]), rng.choice([0, 900]))
            )
            del heats[:count]
    known = {job.id for job in jobs}
    for event in base.events:
        added = event.job if isinstance(event, ev.AddJob) else None
        if known.issuperset(filter(None, [added.after] if added else event.named_jobs)):
            events.append(event)
            known.update(event.named_jobs)
    if rng.random() < 0.2:
        events.append(ev.SetPolicy(rng.randint(0, 9000), "nearest", rng.choice(STRATEGIES)))
    parts = {"stations": stations, "jobs": jobs, "casts": casts, "events": events}
    return checked(replace(plain, **{key: tuple(rows) for key, rows in parts.items()}))


def cast_in_danger():
    """At 2000 s, heat B is delayed beyond its tundish, while heat C could take its place."""
    jobs = (
        Job("A", "BOF1", "CC1", 1000, dwell_s=2400, heat="A"),
        Job("B", "BOF1", "CC1", 3500, dwell_s=2400, heat="B"),
        Job("C1", "BOF2", "LF1", 1400, dwell_s=1800, heat="C"),
        Job("C2", "LF1", "CC1", 3430, dwell_s=2400, after="C1", heat="C"),
    )
    casts = (Cast("C1", 1500, ("A", "B", "C2")),)
    scenario = replace(cast_case("cast-on-time"), jobs=jobs, casts=casts)
    return checked(scenario.with_events(ev.Delay(2000, "B", 1800)))
