"""A route's path, such as `/shop/<model("product.product"):product>/page/<int:page>`."""

import ast
import re
import uuid
from typing import Any, NamedTuple

_VARIABLE = re.compile(r"<(?:(?P<kind>\w+)(?:\((?P<arguments>.*?)\))?:)?(?P<name>\w+)>")

# What each kind of variable matches, from the most particular to the least. JavaScript reads these too.
_PATTERNS = {
    "any": "",
    "uuid": "[0-9a-fA-F-]{36}",
    "int": r"-?\d+",
    "float": r"-?\d+\.\d+",
    "models": r"\d+(?:,\d+)*",
    # A record may be given by a slug, such as `blue-chair-7`.
    "model": r"(?:[^/]*-)?\d+",
    "string": "[^/]+",
    "path": ".+?",
}


def _escaped(text: str) -> str:
    return re.sub(r"[\\^$.*+?()[\]{}|]", r"\\\g<0>", text)


class _Variable(NamedTuple):
    name: str
    kind: str
    arguments: list[str]

    @property
    def pattern(self) -> str:
        return "|".join(map(_escaped, self.arguments)) if self.kind == "any" else _PATTERNS[self.kind]

    def value_of(self, text: str, env: Any) -> Any:
        if self.kind not in ("model", "models"):
            return {"int": int, "float": float, "uuid": uuid.UUID}.get(self.kind, str)(text)
        records = env[self.arguments[0]].browse([int(part) for part in text.rpartition("-")[2].split(",")])
        records.check_access("read")
        return records


def _variable(found: re.Match[str]) -> _Variable:
    kind = found["kind"] if found["kind"] not in (None, "default") else "string"
    if kind not in _PATTERNS:
        raise ValueError(f"{found[0]} names no converter. They are: {', '.join(_PATTERNS)}.")
    call: Any = ast.parse(f"call({found['arguments'] or ''})", mode="eval").body
    arguments = [
        str(node.value) if isinstance(node, ast.Constant) else ast.unparse(node) for node in call.args
    ]
    return _Variable(found["name"], kind, arguments)


class RoutePath:
    def __init__(self, text: str) -> None:
        if not text.startswith("/"):
            raise ValueError(f"A route starts with a slash, and {text!r} does not.")
        self.variables = [_variable(found) for found in _VARIABLE.finditer(text)]
        outline = _VARIABLE.sub("\0", text.rstrip("/"))
        first, *between = outline.split("\0")
        rest = (
            f"({variable.pattern}){_escaped(fixed)}"
            for variable, fixed in zip(self.variables, between, strict=True)
        )
        self.pattern = f"^{_escaped(first)}{''.join(rest)}/?$"
        # Where several paths match, the one with the lowest rank wins: fixed words come before any variable.
        kinds = iter(list(_PATTERNS).index(variable.kind) for variable in self.variables)
        self.rank = [
            max((next(kinds) for _ in range(part.count("\0"))), default=-1) for part in outline.split("/")
        ]
        self.rank.append(len(_PATTERNS))

    def matches(self, path: str) -> bool:
        return re.match(self.pattern, path) is not None

    def values_in(self, path: str, env: Any) -> dict[str, Any]:
        found = re.match(self.pattern, path)
        texts = found.groups() if found else ()
        return {
            variable.name: variable.value_of(text, env)
            for variable, text in zip(self.variables, texts, strict=True)
        }
