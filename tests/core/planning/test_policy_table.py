import pkgutil

from core.model.schedulers import POLICIES
from core.planning import policies


def test_every_policy_module_has_its_line_in_the_table():
    assert {module.name for module in pkgutil.iter_modules(policies.__path__)} == set(POLICIES)
