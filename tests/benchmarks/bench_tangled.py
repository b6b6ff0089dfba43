"""5,000 tangled melt shops, of which none may deadlock or fail the audit."""

from core import audit, simulate
from core.study.compare import SCHEDULERS
from core.workers import share
from tests.bays import random_shop
from tests.benchmarks.figures import Figure


def fault_in(_, seed):
    scenario = random_shop(seed)
    try:
        faults = audit(scenario, simulate(scenario, *SCHEDULERS[seed % len(SCHEDULERS)]))
    except Exception as error:
        return repr(error)
    return str(faults[0]) if faults else None


def measure():
    found = share(fault_in, None, range(5000), None, lambda done, count: None)
    for seed, fault in enumerate(found):
        if fault:
            print(f"  seed {seed}: {fault}")
    yield Figure(f"faults in {len(found)} shops", sum(map(bool, found)), "", at_most=0)
