"""A station as a plan sees it: when each of its places is free, and when its treatments end."""

from math import inf

from msgspec import Struct


class Place(Struct, frozen=True, gc=False):
    free_s: float = 0.0  # if a ladle stays for a crane: when its treatment ends
    job: str | None = None  # the job that must take that ladle away


class Berth(Struct, frozen=True, gc=False):
    places: tuple[Place, ...]
    treated_s: float = -inf  # of the last ladle lowered here
    lowered_s: float = 0.0
    cast: str | None = None

    def place_of(self, job: str | None) -> int:
        """Where a job's ladle stands; or else the place that is free first."""
        places = self.places
        if len(places) == 1:
            return 0
        best, least = 0, (True, inf)
        for index, place in enumerate(places):
            if job is not None and place.job == job:
                return index
            if (rank := (place.job is not None, place.free_s)) < least:
                best, least = index, rank
        return best

    def with_place(self, index: int, place: Place) -> tuple[Place, ...]:
        places = self.places
        return (place,) if len(places) == 1 else (*places[:index], place, *places[index + 1 :])
