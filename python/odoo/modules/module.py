"""Where the addons' files are. Only the project's own addons have files here; the built-in ones do not."""

import ast
from pathlib import Path
from typing import Any, Literal

from _tyto.stand_in import ADDONS_FOLDER

MANIFEST_NAMES = ("__manifest__.py", "__openerp__.py")

# The test that is running, if any.
current_test: Any = False


def _manifest_file(module: str) -> Path | None:
    return next(
        (file for name in MANIFEST_NAMES if (file := Path(ADDONS_FOLDER, module, name)).is_file()), None
    )


def get_modules() -> list[str]:
    return sorted(folder.name for folder in Path(ADDONS_FOLDER).iterdir() if _manifest_file(folder.name))


def get_module_path(
    module: str, downloaded: bool = False, display_warning: bool = True
) -> str | Literal[False]:
    return ADDONS_FOLDER + module if _manifest_file(module) else False


def get_resource_path(module: str, *parts: str) -> str | Literal[False]:
    path = Path(ADDONS_FOLDER, module, *parts)
    return str(path) if path.exists() else False


get_module_resource = get_resource_path


def get_manifest(module: str, mod_path: str | None = None) -> dict[str, Any]:
    file = _manifest_file(module)
    if file is None:
        return {}
    usual: dict[str, Any] = {
        "depends": [],
        "data": [],
        "demo": [],
        "assets": {},
        "installable": True,
        "version": "1.0",
    }
    return usual | ast.literal_eval(file.read_text("utf-8-sig"))


load_manifest = get_manifest


def get_module_icon(module: str) -> str:
    owner = module if get_resource_path(module, "static/description/icon.png") else "base"
    return f"/{owner}/static/description/icon.png"
