"""Where the program keeps a user's settings, autosaves and records."""

import os
from pathlib import Path

from platformdirs import user_data_path


def data_folder() -> Path:
    """The user's data folder for cranegui, or the one that CRANEGUI_HOME names."""
    chosen = os.environ.get("CRANEGUI_HOME")
    return Path(chosen) if chosen else user_data_path("cranegui", appauthor=False)
