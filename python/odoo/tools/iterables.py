"""Helpers over lists and dictionaries. Addons import them from `odoo.tools` or `odoo.tools.misc`."""

from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from itertools import batched, pairwise
from typing import Any


def groupby[T](
    iterable: Iterable[T], key: Callable[[T], Any] = lambda item: item
) -> Iterable[tuple[Any, list[T]]]:
    """Unlike that of `itertools`, this gathers equal keys that are not next to each other."""
    gathered: dict[Any, list[T]] = {}
    for item in iterable:
        gathered.setdefault(key(item), []).append(item)
    return gathered.items()


def unique[T](items: Iterable[T]) -> Iterator[T]:
    return iter(dict.fromkeys(items))


def split_every[T](
    n: int, iterable: Iterable[T], piece_maker: Callable[[Iterable[T]], Any] = tuple
) -> Iterator[Any]:
    return map(piece_maker, batched(iterable, n))


def partition[T](pred: Callable[[T], object], elems: Iterable[T]) -> tuple[list[T], list[T]]:
    by_answer = dict(groupby(elems, lambda item: bool(pred(item))))
    return by_answer.get(True, []), by_answer.get(False, [])


def reverse_enumerate[T](items: Sequence[T]) -> Iterator[tuple[int, T]]:
    return reversed(list(enumerate(items)))


def flatten(items: Iterable[Any]) -> list[Any]:
    def is_nested(item: object) -> bool:
        return isinstance(item, Iterable) and not isinstance(item, str | bytes)

    return [leaf for item in items for leaf in (flatten(item) if is_nested(item) else [item])]


def topological_sort[T](elems: Mapping[T, Collection[T]]) -> list[T]:
    """The keys, each after those that it lists."""
    unplaced = dict(elems)
    ordered: list[T] = []

    def place(item: T) -> None:
        if item in unplaced:
            for earlier in unplaced.pop(item):
                place(earlier)
            ordered.append(item)

    for item in elems:
        place(item)
    return ordered


def merge_sequences[T](*iterables: Iterable[T]) -> list[T]:
    """One list of all the items, that keeps the order of each sequence."""
    predecessors: dict[T, list[T]] = {}
    for sequence in map(list, iterables):
        for item in sequence:
            predecessors.setdefault(item, [])
        for earlier, later in pairwise(sequence):
            predecessors[later].append(earlier)
    return topological_sort(predecessors)


def submap[K, V](mapping: Mapping[K, V], keys: Iterable[K]) -> dict[K, V]:
    wanted = set(keys)
    return {key: value for key, value in mapping.items() if key in wanted}


def clean_context(context: Mapping[str, Any]) -> dict[str, Any]:
    return submap(context, (key for key in context if not key.startswith("default_")))


def is_list_of(values: Any, type_: type) -> bool:
    return issubclass(values.__class__, list | tuple) and all(isinstance(value, type_) for value in values)
