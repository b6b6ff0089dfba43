"""What every kind of event can say of itself."""

from collections.abc import Iterator
from typing import ClassVar, Final, NamedTuple

from msgspec import Struct

from core.text import Text

#: A field of one of these names, in any event, names something of that section.
_SECTION_OF: Final = {
    "job": "jobs",
    "jobs": "jobs",
    "crane": "cranes",
    "station": "stations",
    "to": "stations",
    "policy": "policies",
    "strategy": "strategies",
}


class Mention(NamedTuple):
    key: str
    section: str
    name: str


class BaseEvent(Struct, frozen=True, tag_field="kind"):
    at_s: float

    #: It takes time or capacity from the shop, and gives nothing.
    only_harms: ClassVar[bool] = False

    def describe(self) -> Text:
        raise NotImplementedError

    def mentions(self) -> Iterator[Mention]:
        """The things that it names, which must exist."""
        for key in self.__struct_fields__:
            if key in _SECTION_OF and (value := getattr(self, key)) is not None:
                for name in value if isinstance(value, tuple) else (value,):
                    yield Mention(key, _SECTION_OF[key], name)

    @property
    def named_jobs(self) -> list[str]:
        return [mention.name for mention in self.mentions() if mention.section == "jobs"]

    @property
    def main_job(self) -> str | None:
        return next(iter(self.named_jobs), None)
