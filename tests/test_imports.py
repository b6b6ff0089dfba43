"""Import contracts compare siblings, so they miss a circle through a package's `__init__`."""

from graphlib import TopologicalSorter

import grimp
import pytest


@pytest.mark.parametrize("package", ["core", "cranegui"])
def test_no_module_is_in_an_import_circle(package):
    graph = grimp.build_graph(package, cache_dir=None)
    imports = {name: graph.find_modules_directly_imported_by(name) for name in graph.modules}
    if package == "core":  # these are imported by name
        imports["core.planning.planners"] |= graph.find_children("core.planning.policies")
    TopologicalSorter(imports).prepare()  # raises CycleError, which names the modules
