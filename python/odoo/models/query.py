from collections.abc import Iterable, Iterator


class Query:
    """What `_search` gives. On Odoo that is SQL which has not run yet, and here it is the ids that were found."""

    def __init__(self, ids: Iterable[int]) -> None:
        self._ids = tuple(ids)

    def __iter__(self) -> Iterator[int]:
        return iter(self._ids)

    def __len__(self) -> int:
        return len(self._ids)

    def get_result_ids(self) -> tuple[int, ...]:
        return self._ids

    def is_empty(self) -> bool:
        return not self._ids
