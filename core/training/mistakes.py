"""The kinds of mistake that a review names."""

from typing import Final

from core.text import Text, say

#: A cost below this is not worth a remark.
TRIFLE_S: Final = 15.0
#: A decision that costs less than this is explained, but not counted as a mistake.
MISTAKE_S: Final = 60.0

OF_DISPATCHERS: Final[dict[str, Text]] = {
    "crane": say("Wrong crane"),
    "order": say("Wrong priority"),
    "slow": say("Late decision"),
    "trouble": say("Trouble not answered"),
    "swap": say("Wrong pouring order"),
}
OF_DRIVERS: Final[dict[str, Text]] = {
    "blocking": say("Blocking a crane"),
    "late_lift": say("Late lift"),
    "late_lower": say("Late lowering"),
    "detour": say("Needless travel"),
    "wrong_ladle": say("Ladle out of turn"),
}
MISTAKES: Final = OF_DISPATCHERS | OF_DRIVERS
