from . import module
from .module import get_manifest, get_module_path, get_module_resource, get_modules, get_resource_path

__all__ = [
    "get_manifest",
    "get_module_path",
    "get_module_resource",
    "get_modules",
    "get_resource_path",
    "module",
]
