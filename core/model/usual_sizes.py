"""What is usual in a melt shop: where a generated day and the editor's proposals start from."""

from typing import Final

FULL_LADLE_T: Final = 400
EMPTY_LADLE_T: Final = 140
STRONG_CRANE_T: Final = 450
LIGHT_CRANE_T: Final = 150

#: From the start of a lift to the end of the lowering.
MOVE_S: Final = 260
#: The least time from one tap of a converter to its next.
TAP_TO_TAP_S: Final = 36 * 60
LF_S: Final = 37 * 60
RH_S: Final = 39 * 60
POUR_S: Final = 41 * 60
SETUP_S: Final = 50 * 60
TIPPING_S: Final = 75
#: How long an empty ladle stands on the car that takes it out of the bay.
CAR_S: Final = 300
#: Lifting or lowering at a slag pot or a car, where only empty ladles go.
EMPTY_HOIST_S: Final = 45
#: How long before it is needed a plan brings a heat to its caster.
MARGIN_S: Final = 5 * 60
