"""Which class this computer is in. It is not among the settings, which anyone may reset."""

from pathlib import Path

from core.classroom.folder import ClassFolder
from core.classroom.local import recall, save
from core.files.places import data_folder
from core.files.stamped import Stamped


class _Membership(Stamped, frozen=True, tag="cranegui membership"):
    folder: str


def joined() -> ClassFolder | None:
    """It does not touch the folder, which may be away."""
    membership = recall(_path(), _Membership)
    return ClassFolder(Path(membership.folder)) if membership and membership.folder else None


def set_joined(folder: ClassFolder | None) -> None:
    save(_path(), _Membership(str(folder.path) if folder else ""))


def _path() -> Path:
    return data_folder() / "membership.json"
