"""Remembers what Python has compiled, since it can write no `.pyc` file here.

After an edit the addons are imported again, and only the files that changed are compiled again. Our own modules are
compiled ahead, into the snapshot from which the interpreter starts.
"""

import sys
from importlib.machinery import SourceFileLoader
from pathlib import Path
from types import CodeType

_OUR_FOLDER = Path(__file__).parent.parent

# By path: the source, and its code.
_known: dict[str, tuple[bytes, CodeType]] = {}


def _source_to_code(_loader: object, source: bytes, path: str) -> CodeType:
    if path not in _known or _known[path][0] != source:
        _known[path] = (source, compile(source, path, "exec", dont_inherit=True))
    return _known[path][1]


def install() -> None:
    setattr(SourceFileLoader, "source_to_code", _source_to_code)  # noqa: B010
    imported = {vars(module).get("__file__") for module in list(sys.modules.values())}
    for file in _OUR_FOLDER.rglob("*.py"):
        if str(file) not in imported:
            _source_to_code(None, file.read_bytes(), str(file))
