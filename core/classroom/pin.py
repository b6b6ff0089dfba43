"""The instructor's PIN, stored as a salted slow hash."""

import hashlib
import hmac
import secrets
import unicodedata
from pathlib import Path
from typing import Final

from core.classroom.local import save
from core.errors import InputError, named
from core.files.disk import read_bytes
from core.files.places import data_folder
from core.files.stamped import Stamped, parse_stamped
from core.text import say

SHORTEST: Final = 4
_COST: Final = 2**15  # scrypt's N, which takes 32 MB for each guess
_MOST_BYTES: Final = 2**28


class _OwnPin(Stamped, frozen=True, tag="cranegui pin"):
    pin: str


def hashed(pin: str) -> str:
    if len(_typed(pin)) < SHORTEST:
        raise InputError(say("A PIN has at least {least} characters.", least=SHORTEST))
    salt = secrets.token_bytes(16)
    return f"scrypt${_COST}${salt.hex()}${_digest(pin, salt, _COST).hex()}"


def matches(pin: str, hashed: str) -> bool:
    """Nothing matches a hash that is damaged."""
    try:
        method, cost, salt, digest = hashed.split("$")
        found = _digest(pin, bytes.fromhex(salt), int(cost))
        return method == "scrypt" and hmac.compare_digest(found, bytes.fromhex(digest))
    except (ValueError, TypeError, OverflowError):
        return False


def own_pin() -> str:
    """The hash of the PIN of this computer, for when it is in no class, or "" if it has none."""
    if not (path := _own_path()).exists():
        return ""
    with named(path):
        return parse_stamped(read_bytes(path), _OwnPin).pin


def set_own_pin(pin: str | None) -> None:
    """Give the PIN as typed, or nothing to remove it."""
    save(_own_path(), _OwnPin(hashed(pin) if pin else ""))


def _own_path() -> Path:
    return data_folder() / "pin.json"


def _typed(pin: str) -> str:
    """A Chinese input method may type full-width digits."""
    return unicodedata.normalize("NFKC", pin).strip()


def _digest(pin: str, salt: bytes, cost: int) -> bytes:
    secret = _typed(pin).encode(errors="replace")
    return hashlib.scrypt(secret, salt=salt, n=cost, r=8, p=1, maxmem=_MOST_BYTES, dklen=32)
