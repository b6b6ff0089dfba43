import pytest

from core import InputError
from core.editing.pasting import lines_of, placed


@pytest.mark.parametrize(
    ("text", "rows", "cells"),
    [
        ("1\r\n\r\n3\r\n", 9, [(0, 1, "1"), (1, 1, ""), (2, 1, "3")]),
        ('\n""\n3', 9, [(0, 1, ""), (1, 1, ""), (2, 1, "3")]),
        ("1\n\n\n", 2, [(0, 1, "1"), (1, 1, "")]),
        ("1\r\r3\r", 0, [(0, 1, "1"), (1, 1, ""), (2, 1, "3")]),
        ("1\t\t\n\t\t\n", 9, [(0, 1, "1"), (0, 2, ""), (1, 1, ""), (1, 2, "")]),
        ("", 9, []),
    ],
)
def test_blank_cells_keep_their_places_but_add_no_rows_at_the_end(text, rows, cells):
    assert placed(lines_of(text), (0, 1), rows, (9, 3)) == cells


def test_a_block_that_does_not_fit_is_refused():
    with pytest.raises(InputError, match="3 rows of 1 columns do not fit"):
        placed(lines_of("1\n\n3"), (7, 0), 9, (9, 3))
