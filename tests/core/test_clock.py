from datetime import datetime

import pytest

from core.clock import Clock

NIGHT = Clock(datetime(2026, 12, 31, 20, 0))


@pytest.mark.parametrize(
    ("clock", "time_s", "text"),
    [
        (Clock(), 3725, "1:02:05"),
        (Clock(), 100 * 3600, "100:00:00"),
        (NIGHT, 1800, "20:30:00"),
        (NIGHT, 5 * 3600, "01:00:00"),
        (NIGHT, 25 * 3600, "01-01 21:00:00"),
    ],
)
def test_a_time_reads_back_as_it_is_shown(clock, time_s, text):
    assert clock(time_s) == text
    assert clock.parse(text) == time_s


def test_seconds_may_be_left_out_and_digits_be_full_width():
    assert NIGHT.parse(" ２１：１５ ") == 4500


@pytest.mark.parametrize("text", ["", "12", "1:75", "24:00", "02-30 10:00", "noon"])
def test_other_text_is_no_time(text):
    assert NIGHT.parse(text) is None
