from core.undo import UndoStack


def test_it_keeps_the_last_steps_and_a_new_version_ends_redo():
    stack = UndoStack(2)
    for version in "abc":
        stack.push(version)
    assert [stack.undo("d"), stack.undo("c")] == ["c", "b"]
    assert not stack.can_undo
    assert stack.redo("b") == "c"
    stack.push("c")
    assert not stack.can_redo
