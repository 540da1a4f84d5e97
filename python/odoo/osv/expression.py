"""Builds and rewrites domains. They are lists in prefix notation, and only the engine evaluates them."""

from collections.abc import Iterable, Sequence
from typing import Any

type Domain = list[Any]

NOT_OPERATOR = "!"
OR_OPERATOR = "|"
AND_OPERATOR = "&"
DOMAIN_OPERATORS = {NOT_OPERATOR, OR_OPERATOR, AND_OPERATOR}
DOMAIN_OPERATORS_NEGATION = {"&": "|", "|": "&"}

_OPPOSITES = {
    "=": "!=",
    "<": ">=",
    ">": "<=",
    **{word: f"not {word}" for word in ("in", "like", "ilike", "any")},
}
TERM_OPERATORS_NEGATION = _OPPOSITES | {opposite: operator for operator, opposite in _OPPOSITES.items()}
TERM_OPERATORS = {*TERM_OPERATORS_NEGATION, "=?", "=like", "=ilike", "child_of", "parent_of"}
NEGATIVE_TERM_OPERATORS = ("!=", "not like", "not ilike", "not in")

TRUE_LEAF = (1, "=", 1)
FALSE_LEAF = (0, "=", 1)
TRUE_DOMAIN: Domain = [TRUE_LEAF]
FALSE_DOMAIN: Domain = [FALSE_LEAF]


def _is_sequence(value: object) -> bool:
    return isinstance(value, list | tuple)


def is_operator(element: object) -> bool:
    return isinstance(element, str) and element in DOMAIN_OPERATORS


def is_boolean(element: object) -> bool:
    return element in (TRUE_LEAF, FALSE_LEAF)


def is_leaf(element: Any, internal: bool = False) -> bool:
    if not _is_sequence(element) or len(element) != 3:
        return False
    path, operator, _ = element
    if is_boolean(tuple(element)):
        return True
    return isinstance(path, str) and path != "" and operator in (*TERM_OPERATORS, "<>")


def check_leaf(element: object, internal: bool = False) -> None:
    if not (is_operator(element) or is_leaf(element)):
        raise ValueError(f"Invalid leaf {element}")


def normalize_leaf(element: Any) -> Any:
    """Gives a term the operator that suits its value: `in` for a list, and `=` for a boolean."""
    if not is_leaf(element):
        return element
    path, operator, value = element
    operator = "!=" if operator == "<>" else operator.lower()
    if isinstance(value, bool):
        operator = {"in": "=", "not in": "!="}.get(operator, operator)
    elif _is_sequence(value):
        operator = {"=": "in", "!=": "not in"}.get(operator, operator)
    return path, operator, value


def _normal_term(term: Sequence[Any]) -> tuple[Any, ...]:
    if len(term) == 3 and term[1] in ("any", "not any") and _is_sequence(term[2]):
        return term[0], term[1], normalize_domain(term[2])
    return tuple(term)


def normalize_domain(domain: Sequence[Any]) -> Domain:
    """The same domain with every implied `&` written out."""
    if not _is_sequence(domain):
        raise AssertionError(f"A domain is a list or a tuple, and this is {domain!r}.")
    if not domain:
        return [TRUE_LEAF]
    # Each term makes one more whole condition, and each binary operator makes one of two.
    conditions = 0
    for element in reversed(domain):
        if _is_sequence(element):
            conditions += 1
        elif conditions < (1 if element == NOT_OPERATOR else 2):
            raise ValueError(f"Domain {domain} is syntactically not correct.")
        elif element != NOT_OPERATOR:
            conditions -= 1
    elements = [_normal_term(element) if _is_sequence(element) else element for element in domain]
    return [AND_OPERATOR] * (conditions - 1) + elements


def combine(operator: str, unit: Domain, zero: Domain, domains: Iterable[Sequence[Any]]) -> Domain:
    """Joins domains. One that equals `unit` changes nothing, and one that equals `zero` decides the result."""
    operands = [normalize_domain(domain or []) for domain in domains]
    if zero in operands:
        return list(zero)
    operands = [operand for operand in operands if operand != unit]
    if not operands:
        return list(unit)
    return [operator] * (len(operands) - 1) + [element for operand in operands for element in operand]


def AND(domains: Iterable[Sequence[Any]]) -> Domain:
    return combine(AND_OPERATOR, TRUE_DOMAIN, FALSE_DOMAIN, domains)


def OR(domains: Iterable[Sequence[Any]]) -> Domain:
    return combine(OR_OPERATOR, FALSE_DOMAIN, TRUE_DOMAIN, domains)


def _known_truth(term: tuple[Any, ...]) -> bool | None:
    if is_boolean(term):
        return term == TRUE_LEAF
    if term[1] in ("in", "not in") and not term[2] and _is_sequence(term[2]):
        return term[1] == "not in"
    return None


def is_false(model: object, domain: Sequence[Any]) -> bool:
    """Whether the domain can be seen to match nothing, without looking at any record."""
    truths: list[bool | None] = []
    for element in reversed(normalize_domain(domain)):
        if element == NOT_OPERATOR:
            truth = truths.pop()
            truths.append(None if truth is None else not truth)
        elif is_operator(element):
            pair = (truths.pop(), truths.pop())
            deciding = element == OR_OPERATOR
            truths.append(deciding if deciding in pair else None if None in pair else not deciding)
        else:
            truths.append(_known_truth(element))
    return truths[0] is False


def _negated(term: Any) -> Domain:
    if is_boolean(tuple(term)):
        return [FALSE_LEAF if tuple(term) == TRUE_LEAF else TRUE_LEAF]
    path, operator, value = term
    # Through a relation, "no line matches" is not the same as "some line does not match".
    if operator in TERM_OPERATORS_NEGATION and "." not in path:
        return [(path, TERM_OPERATORS_NEGATION[operator], value)]
    return [NOT_OPERATOR, term]


def distribute_not(domain: Sequence[Any]) -> Domain:
    """Moves each `!` of a normalized domain down into its terms."""
    rewritten: Domain = []
    awaited_negations = [False]
    for element in domain:
        is_negated = awaited_negations.pop()
        if element == NOT_OPERATOR:
            awaited_negations.append(not is_negated)
        elif is_operator(element):
            rewritten.append(DOMAIN_OPERATORS_NEGATION[element] if is_negated else element)
            awaited_negations += [is_negated, is_negated]
        else:
            rewritten += _negated(element) if is_negated else [element]
    return rewritten
