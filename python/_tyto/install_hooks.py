"""What an addon runs while it is installed."""

import sys
from ast import literal_eval
from pathlib import Path

from odoo.api import Environment

from .failures import ADDONS_FOLDER


def run_manifest_hook(env: Environment, addon: str, key: str) -> None:
    """`key` is `pre_init_hook` or `post_init_hook`, under which the manifest may name a function of the addon."""
    module = sys.modules.get(f"odoo.addons.{addon}")
    manifest = Path(ADDONS_FOLDER, addon, "__manifest__.py").read_bytes()
    if module and key.encode() in manifest:
        name = literal_eval(manifest.decode("utf-8-sig", "replace").strip()).get(key)
        if name:
            getattr(module, name)(env)
