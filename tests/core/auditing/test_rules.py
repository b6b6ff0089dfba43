"""The audit catches each way of tampering with a good result."""

import pytest
from msgspec.structs import replace

from core import audit, simulate
from core.model import events as ev
from core.model.job import Job
from core.model.result import SkippedEvent
from tests.bays import line_bay

BAY = line_bay(Job("1", "A", "B", 1000, dwell_s=600), Job("2", "A", "B", 3000))


@pytest.fixture(scope="module")
def result():
    good = simulate(BAY, "rule")
    assert audit(BAY, good) == []
    return good


def faults(result, bay=BAY):
    return "\n".join(map(str, audit(bay, result)))


@pytest.mark.parametrize(
    ("changes", "fault"),
    [
        ({"lift_s": (900, 1080)}, "before its ladle is ready"),
        ({"lift_s": (1000, 1100)}, "takes the wrong time"),
        ({"lower_s": (1100, 1340)}, "lowered before it is lifted"),
        ({"lower_s": (1200, 1440)}, "not at rest at B"),
        ({"lower_s": (2900, 3140)}, "still loaded"),
        ({"lower_s": (2700, 2940)}, "finds B taken"),
        ({"arrive_s": 990}, "arrives at the wrong time"),
        ({"crane": "1"}, "not at rest at A"),
        ({"id": "2"}, "every job exactly once"),
    ],
)
def test_a_tampered_job(result, changes, fault):
    jobs = (replace(result.jobs[0], **changes), result.jobs[1])
    assert fault in faults(replace(result, jobs=jobs))


@pytest.mark.parametrize(
    ("path", "fault"),
    [
        (((0, 5),), "does not start where"),
        (((0, 0), (100, -5)), "leaves the rail"),
        (((0, 0), (1, 10)), "too fast"),
        (((0, 0), (100, 20)), "too close"),
    ],
)
def test_a_tampered_path(result, path, fault):
    cranes = (replace(result.cranes[0], path=path), result.cranes[1])
    assert fault in faults(replace(result, cranes=cranes))


def test_a_missing_crane(result):
    assert "every crane" in faults(replace(result, cranes=result.cranes[1:]))


@pytest.mark.parametrize("part", ["delay_penalty", "workload_penalty", "total", "unavoidable"])
def test_a_tampered_score(result, part):
    score = replace(result.score, **{part: getattr(result.score, part) + 1})
    assert faults(replace(result, score=score)).startswith(f"{part} is")


@pytest.mark.parametrize(
    ("event", "fault"),
    [
        (ev.CraneDown(1190, "2", 20), "moves while it is broken down"),
        (ev.StationDown(900, "A", 200), "out of service"),
        (ev.Delay(500, "1", 60), "before its ladle is ready"),
        (ev.Delay(1100, "1", 60), "applied too late"),
    ],
)
def test_an_ignored_event(result, event, fault):
    assert fault in faults(result, BAY.with_events(event))


def test_an_event_skipped_in_good_time(result):
    skipping = replace(result, skipped=(SkippedEvent(0, 500, ""),))
    assert "for no reason" in faults(skipping, BAY.with_events(ev.Delay(500, "1", 60)))
