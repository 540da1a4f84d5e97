"""Opens the files of addons, given as `my_addon/data/file.csv`."""

import os
from typing import IO, Any

from _tyto.gap import Gap
from _tyto.stand_in import ADDONS_FOLDER


def file_path(file_path: str, filter_ext: tuple[str, ...] = ("",), env: Any = None) -> str:
    path = os.path.normpath(os.path.join(ADDONS_FOLDER, file_path))
    if filter_ext and not path.lower().endswith(filter_ext):
        raise ValueError(f"Unsupported file: {file_path}")
    if path.startswith(ADDONS_FOLDER):
        if os.path.exists(path):
            return path
        addon, _, rest = path.removeprefix(ADDONS_FOLDER).partition("/")
        if rest and not os.path.isdir(ADDONS_FOLDER + addon):
            raise Gap(f"the file {addon}/{rest}")
    raise FileNotFoundError(f"File not found: {file_path}")


def file_open(name: str, mode: str = "r", filter_ext: tuple[str, ...] = (), env: Any = None) -> IO[Any]:
    path = file_path(name, filter_ext)
    if os.path.isdir(path):
        raise FileNotFoundError(f"Not a file: {name}")
    return open(path, mode, encoding=None if "b" in mode else "utf-8")
