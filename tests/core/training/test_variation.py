import pytest

from core.training.lesson import Brief, Lesson
from core.training.variation import varied
from tests.bays import example, random_shop

BRIEF = Brief("Shop", "dispatch", mirror=True)


def essence(shop):
    """What neither names nor the side from which the bay is seen can change."""

    def move(name):
        job = shop.job[name]
        able = shop.able(job, job.origin, job.destination)
        own = [c for k, c in enumerate(shop.cranes) if able >> k & 1]
        cranes = sorted((c.capacity_t or 0, c.workload_s) for c in own)
        return job.origin, job.destination, job.planned_s, cranes, job.after and move(job.after)

    heats = [job.heat for job in shop.jobs]
    return (
        [move(job.id) for job in shop.jobs],
        [heats.index(heat) for heat in heats],
        [[move(job) for job in cast.jobs] for cast in shop.casts],
        [[move(job) for job in event.named_jobs] for event in shop.events],
    )


@pytest.mark.parametrize("seed", range(40))
def test_mirroring_and_renumbering_leave_a_melt_shop_the_same_shop(seed):
    shop = random_shop(seed)
    assert essence(varied(Lesson(BRIEF, shop), seed).scenario) == essence(shop)


def test_jobs_stay_named_after_their_heats():
    shop = example("melt-shop")
    other = varied(Lesson(BRIEF, shop), 1).scenario
    assert all(job.id.startswith(f"{job.heat}-") for job in other.jobs)
    assert other.casts != shop.casts and essence(other) == essence(shop)
