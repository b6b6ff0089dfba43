"""Undo and redo over versions of something that is replaced, never altered."""

from collections import deque
from typing import Generic, TypeVar

T = TypeVar("T")


class UndoStack(Generic[T]):
    """Each method takes the version in force; `undo` and `redo` return the one to show next."""

    def __init__(self, steps: int) -> None:
        self._undo: deque[T] = deque(maxlen=steps)
        self._redo: list[T] = []

    @property
    def can_undo(self) -> bool:
        return bool(self._undo)

    @property
    def can_redo(self) -> bool:
        return bool(self._redo)

    def push(self, current: T) -> None:
        self._undo.append(current)
        self._redo.clear()

    def undo(self, current: T) -> T:
        self._redo.append(current)
        return self._undo.pop()

    def redo(self, current: T) -> T:
        self._undo.append(current)
        return self._redo.pop()
