"""Telling what Tyto lacks from what an addon got wrong."""

import re
from difflib import get_close_matches
from typing import Any

# What Odoo's models have and ours do not. Nearly all of it builds SQL, or handles translations and imports.
_ORM_INTERNALS = re.compile(
    r"_(\w+_to_sql|generate_order_by|inherits_join_calc|fetch_\w+"
    r"|read_group_\w+|read_format|get_view\w*|get_default_\w+_view|load_records\w*|auto_init|init_column|setup_\w+"
    r"|add_field|pop_field|patch_method|revert_method|validate_fields|compute_field_value|update_cache|create|write\w*"
    r"|transient_\w+|parent_store_\w+|recompute_\w+|onchange_\w*(spec|eval)|\w+_translations?|depends)"
    r"|load|\w+_translations?|get_property_definition|get_empty_list_help|web_override_translations"
)
_MIXIN_MEMBER = re.compile(
    r"_?(message|activity|mail|track|notify|bus|creation|get_(customer|thread|mail))_\w+"
)


class Gap(BaseException):
    """Addon code has reached something that Odoo has and Tyto lacks.

    It is no `Exception`, so that an addon's `except Exception` does not carry on as if its call had failed.
    """

    def __init__(self, name: str) -> None:
        super().__init__(name)
        self.name = name


def as_gap[E: BaseException](error: E, name: str | None) -> E:
    """Marks an ordinary exception, which the addon may expect and catch, as a gap should it not be caught."""
    vars(error)["__gap__"] = name
    return error


def _missing_member(owner: Any, name: str) -> str | None:
    if isinstance(owner, super):
        owner = vars(super)["__self__"].__get__(owner)
    kind: Any = owner if isinstance(owner, type) else owner.__class__
    if hasattr(kind, "_is_sketch"):
        is_ours = (
            kind._is_sketch
            or _ORM_INTERNALS.fullmatch(name)
            or (kind._is_partial and _MIXIN_MEMBER.match(name))
        )
        return f"{kind._name}.{name}" if is_ours else None
    is_odoo_class = kind.__module__.startswith(
        ("odoo.", "_tyto.", "lxml.")
    ) and not kind.__module__.startswith("odoo.addons.")
    is_misspelt = get_close_matches(name, dir(kind), cutoff=0.8)
    return f"{kind.__name__}.{name}" if is_odoo_class and not is_misspelt else None


def gap_of(error: BaseException) -> str | None:
    """The name of what Tyto lacks, if that is why `error` was raised.

    An addon may catch the first error and raise its own, and a `finally` clause may fail in its turn.
    """
    return _own_gap(error) or (gap_of(error.__context__) if error.__context__ else None)


def _own_gap(error: BaseException) -> str | None:
    if isinstance(error, Gap):
        return error.name
    if "__gap__" in vars(error):
        return vars(error)["__gap__"]
    if not isinstance(error, AttributeError):
        return None
    if error.name:
        return _missing_member(error.obj, error.name)
    return _missing_in_super(error)


def _missing_in_super(error: AttributeError) -> str | None:
    found = re.fullmatch(r"'super' object has no attribute '(\w+)'", str(error))
    step = error.__traceback__
    while step and step.tb_next:
        step = step.tb_next
    return _missing_member(step.tb_frame.f_locals.get("self"), found[1]) if found and step else None
