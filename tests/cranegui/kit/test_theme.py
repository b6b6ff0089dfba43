from itertools import combinations, pairwise
from math import dist

import numpy as np
import pytest

from core.model.scenario import MAX_CRANES
from cranegui.kit.theme import DARK, LIGHT, _icon_font

TO_CONES = np.array([[0.4122, 0.5363, 0.0514], [0.2119, 0.6807, 0.1074], [0.0883, 0.2817, 0.63]])
TO_OKLAB = np.array([[21.05, 79.36, -0.41], [197.8, -242.86, 45.06], [2.59, 78.28, -80.87]])


def linear(colour):
    rgb = np.array(list(bytes.fromhex(colour[1:]))) / 255
    return np.where(rgb > 0.04045, ((rgb + 0.055) / 1.055) ** 2.4, rgb / 12.92)


def apart(*colours):
    """In hundredths of Oklab, where about 2 can just be seen."""
    return dist(*(TO_OKLAB @ np.cbrt(TO_CONES @ linear(colour)) for colour in colours))


def contrast(*colours):
    low, high = sorted(linear(colour) @ (0.2126, 0.7152, 0.0722) + 0.05 for colour in colours)
    return high / low


@pytest.mark.parametrize("theme", [LIGHT, DARK], ids=["light", "dark"])
def test_no_crane_looks_like_another_or_like_steel_or_trouble(theme):
    cranes = [theme.crane(index) for index in range(MAX_CRANES)]
    assert min(apart(*pair) for pair in combinations(cranes, 2)) > 12
    assert min(apart(*pair) for pair in pairwise(cranes)) > 19
    for colour in cranes:
        assert min(apart(colour, other) for other in (theme.steel, theme.amber, theme.trouble)) > 13
        assert min(contrast(colour, other) for other in (theme.on_colour, theme.surface)) > 4


def test_the_icon_font_is_not_installed_into_the_users_profile(qapp, tmp_path, monkeypatch):
    # qtawesome does that whenever it is left to find its fonts, but only on Windows.
    monkeypatch.setattr("qtawesome.IconicFont._install_fonts", lambda *_: str(tmp_path))
    assert "crane" in _icon_font.__wrapped__().charmap["mdi6"]
