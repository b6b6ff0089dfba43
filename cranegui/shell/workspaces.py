"""The table of workspaces. No other module of the shell imports one."""

from typing import Any, Final

from cranegui.analyse.workspace import AnalyseWorkspace
from cranegui.edit.workspace import EditWorkspace
from cranegui.present.workspace import PresentWorkspace
from cranegui.simulate.workspace import SimulateWorkspace
from cranegui.train.workspace import TrainWorkspace
from cranegui.views.workspace import Workspace

#: In the order of the rail.
WORKSPACES: Final[tuple[type[Workspace[Any]], ...]] = (
    SimulateWorkspace,
    TrainWorkspace,
    EditWorkspace,
    AnalyseWorkspace,
    PresentWorkspace,
)
#: The keys of those in which the shell shows a run, a scenario that needs work, and lessons.
FOR_RUNS: Final = SimulateWorkspace.key
FOR_DRAFTS: Final = EditWorkspace.key
FOR_LESSONS: Final = TrainWorkspace.key
