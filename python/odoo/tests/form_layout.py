"""What `Form` needs to know of a view: its fields, their modifiers, and the views of their lines."""

import ast
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Any
from xml.etree.ElementTree import Element, fromstring

MODIFIERS = ("invisible", "column_invisible", "readonly", "required")
# Lines may have lines, but those have none: a model's default views can hold each other without end.
_DEEPEST_LINES = 2


@dataclass
class Slot:
    """One field of a view, however often the view shows it."""

    name: str
    info: dict[str, Any]
    type: str
    # For each place that shows the field, the expression of each modifier.
    places: list[dict[str, str]] = field(default_factory=list[dict[str, str]])
    context: str = "{}"
    has_onchange: bool = False
    is_force_saved: bool = False
    lines: "Layout | None" = None

    @property
    def is_x2many(self) -> bool:
        return self.type in ("one2many", "many2many")


def _literal_part(context: str) -> dict[str, Any]:
    """The entries of a field's context that need no record."""
    tree = ast.parse(context.strip(), mode="eval").body
    entries: dict[str, Any] = {}
    for key, value in zip(tree.keys, tree.values, strict=True) if isinstance(tree, ast.Dict) else ():
        with suppress(ValueError):
            entries[ast.literal_eval(key or "None")] = ast.literal_eval(value)
    return entries


def _field_nodes(parent: Element, hiding: tuple[str, ...] = ()) -> Iterator[tuple[Element, tuple[str, ...]]]:
    """Each field of the view itself, with the `invisible` of what is around it and its own."""
    for node in parent:
        conditions = (*hiding, node.attrib["invisible"]) if node.get("invisible") else hiding
        if node.tag == "field":
            yield node, conditions
        elif node.tag != "groupby":
            yield from _field_nodes(node, conditions)


class Layout:
    def __init__(self, model: Any, arch: Element, known_fields: dict[str, Any], depth: int = 0) -> None:
        self.model = model
        self.slots: dict[str, Slot] = {}
        self._known_fields = known_fields
        self._depth = depth
        for node, hiding in _field_nodes(arch):
            self._add(node.attrib["name"], node, hiding)
            if node.get("widget") == "daterange":
                options = _literal_part(node.get("options", "{}"))
                if other_end := options.get("start_date_field") or options.get("end_date_field"):
                    self._add(other_end, node, hiding)

    @classmethod
    def of_view(cls, model: Any, view_id: int | None, view_type: str = "form") -> "Layout":
        known_fields: dict[str, Any] = {}
        return cls(model, _fetch_arch(model, view_id, view_type, known_fields), known_fields)

    @classmethod
    def of_nothing(cls, model: Any) -> "Layout":
        """For the records of a many2many, of which a form knows only the ids."""
        return cls(model, Element("list"), {})

    def _add(self, name: str, node: Element, hiding: tuple[str, ...]) -> None:
        if name not in self.slots:
            info = (
                self._known_fields.get(self.model._name, {}).get(name) or self.model.fields_get([name])[name]
            )
            is_shown_as_tags = info["type"] == "one2many" and node.get("widget") == "many2many"
            self.slots[name] = Slot(name, info, "many2many" if is_shown_as_tags else info["type"])
        slot = self.slots[name]
        place = {modifier: node.get(modifier) or str(bool(slot.info.get(modifier))) for modifier in MODIFIERS}
        place["invisible"] = " or ".join(f"({condition})" for condition in hiding) or "False"
        slot.places.append(place)
        slot.context = node.get("context") or slot.context
        slot.has_onchange |= node.get("on_change") not in (None, "", "0")
        slot.is_force_saved |= node.get("force_save") in ("1", "True", "true")
        if slot.type == "one2many" and not (slot.lines and slot.lines.slots):
            slot.lines = self._layout_of_lines(slot, node)

    def _layout_of_lines(self, slot: Slot, node: Element) -> "Layout":
        """The view in which a line is edited: the list if that is editable, and else the form."""
        view_refs = {
            key: value for key, value in _literal_part(slot.context).items() if key.endswith("_view_ref")
        }
        model = self.model.env[slot.info["relation"]].with_context(**view_refs)

        def arch_of(view_type: str) -> Element:
            inline = node.find(view_type)
            if inline is not None:
                return inline
            if node.get("invisible") in ("1", "True") or self._depth >= _DEEPEST_LINES:
                return Element(view_type)
            return _fetch_arch(model, None, view_type, self._known_fields)

        arch = arch_of("list") if node.get("mode", "list").split(",")[0] in ("list", "tree") else None
        if arch is None or not arch.get("editable"):
            arch = arch_of("form")
        return Layout(model, arch, self._known_fields, self._depth + 1)

    def specification(self) -> dict[str, Any]:
        """The fields as `web_read` and `onchange` are asked for them."""
        wanted: dict[str, Any] = {}
        for name, slot in self.slots.items():
            wanted[name] = {"fields": slot.lines.specification()} if slot.lines else {}
            if context := _literal_part(slot.context):
                wanted[name]["context"] = context
        return wanted


def _fetch_arch(model: Any, view_id: int | None, view_type: str, known_fields: dict[str, Any]) -> Element:
    answer = model.get_views([(view_id or False, view_type)])
    for name, described in answer["models"].items():
        known_fields.setdefault(name, {}).update(described["fields"])
    return fromstring(answer["views"][view_type]["arch"])
