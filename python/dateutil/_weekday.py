from typing import Self

_NAMES = ("MO", "TU", "WE", "TH", "FR", "SA", "SU")


class weekday:
    """A day of the week, from 0 for Monday. `FR(-1)` is the last Friday, and `FR(2)` the second."""

    __slots__ = ("n", "weekday")

    def __init__(self, weekday: int, n: int | None = None) -> None:
        self.weekday = weekday
        self.n = n

    def __call__(self, n: int | None) -> Self:
        return type(self)(self.weekday, n)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, weekday) and (self.weekday, self.n) == (other.weekday, other.n)

    def __hash__(self) -> int:
        return hash((self.weekday, self.n))

    def __repr__(self) -> str:
        return _NAMES[self.weekday] + (f"({self.n:+d})" if self.n else "")


weekdays = tuple(weekday(day) for day in range(7))
MO, TU, WE, TH, FR, SA, SU = weekdays
