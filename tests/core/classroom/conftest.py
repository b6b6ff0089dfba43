import pytest

from tests.classes import new_class


@pytest.fixture
def folder(tmp_path):
    return new_class(tmp_path / "class")
