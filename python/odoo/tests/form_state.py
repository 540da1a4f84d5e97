"""What a `Form` holds between two saves, and how that becomes the values of `onchange` and `web_save`."""

from datetime import date
from itertools import count
from typing import Any

from odoo.tools import DotDict
from odoo.tools.json import json_default
from odoo.tools.safe_eval import safe_eval

from .form_layout import Layout, Slot

_CREATE, _UPDATE, _DELETE, _UNLINK, _LINK, _CLEAR, _SET = range(7)
_virtual_numbers = count(1)


class Row:
    """One record as the form shows it: the main one, or a line. A new line has a text as its key."""

    def __init__(self, layout: Layout, key: int | str | None = None, parent: "Row | None" = None) -> None:
        self.layout = layout
        self.key = key or f"virtual_{next(_virtual_numbers)}"
        self.parent = parent
        self.values: dict[str, Any] = {
            name: Lines(slot, self) if slot.is_x2many else False for name, slot in layout.slots.items()
        }
        self.changed: set[str] = set() if self.id else set(layout.slots)

    @property
    def id(self) -> int:
        return isinstance(self.key, int) and self.key

    def copy(self, parent: "Row | None") -> "Row":
        twin = Row(self.layout, self.key, parent)
        twin.changed = set(self.changed)
        twin.values = {
            name: value.copy(twin) if isinstance(value, Lines) else value
            for name, value in self.values.items()
        }
        return twin

    def load(self, stored: dict[str, Any] | None = None) -> None:
        """Takes what `web_read` gave, and asks for it if nobody has."""
        if stored is None:
            stored = self.layout.model.browse(self.id).web_read(self.layout.specification())[0]
        for name, value in (stored or {}).items():
            if name in self.layout.slots and self.layout.slots[name].is_x2many:
                self.values[name].load(value or [])
            elif name in self.layout.slots:
                # Odoo's Form has a stored date as a text, and one from an onchange as a date.
                self.values[name] = (
                    json_default(value) if isinstance(value, date) else self._plain(name, value)
                )

    def _plain(self, name: str, value: Any) -> Any:
        match self.layout.slots[name].type, value:
            case ("many2one", {"id": related_id} | [related_id, _]):
                return related_id
            case _:
                return False if value is None else value

    def apply(self, changes: dict[str, Any]) -> None:
        """Takes what `onchange` gave."""
        for name, value in changes.items():
            if name not in self.layout.slots:
                continue
            if self.layout.slots[name].is_x2many:
                self.values[name].apply(value or [])
            else:
                self.values[name] = self._plain(name, value)
            self.changed.add(name)

    def _scope(self) -> dict[str, Any]:
        """The names that a view's expressions see. As in the client, dates are texts."""
        env = self.layout.model.env
        scope: dict[str, Any] = {
            "uid": env.uid,
            "allowed_company_ids": env.companies.ids,
            **env.context,
            "context": env.context,
            "current_date": date.today().isoformat(),
            "active_id": self.id,
            "active_ids": [self.id] if self.id else [],
            "active_model": self.layout.model._name,
        }
        for name, value in self.values.items():
            if isinstance(value, Lines):
                scope[name] = value.keys
            else:
                scope[name] = json_default(value) if isinstance(value, date) else value
        return scope | {"id": self.id} | ({"parent": DotDict(self.parent._scope())} if self.parent else {})

    def evaluate(self, expression: str) -> Any:
        constants: dict[str, object] = {"True": True, "1": True, "False": False, "0": False, "{}": {}}
        return constants[expression] if expression in constants else safe_eval(expression, self._scope())

    def has(self, modifier: str, name: str) -> bool:
        """A field that is shown twice is only read-only, say, if it is so in both places."""
        return all(self.evaluate(place[modifier]) for place in self.layout.slots[name].places)

    def _check_required(self) -> None:
        for name, slot in self.layout.slots.items():
            if self.values[name] is not False or slot.type == "boolean" or not self.has("required", name):
                continue
            if not (self.has("invisible", name) or self.has("column_invisible", name)):
                raise AssertionError(f"{name} is a required field, and the form has no value for it.")

    def to_send(self, is_saving: bool) -> dict[str, Any]:
        """What has changed. A save leaves out read-only fields, and insists on the required ones."""
        if is_saving:
            self._check_required()
        sent: dict[str, Any] = {}
        for name, slot in self.layout.slots.items():
            if name == "id" or name not in self.changed:
                continue
            if is_saving and not slot.is_force_saved and self.has("readonly", name):
                continue
            value = self.values[name]
            sent[name] = value.commands(is_saving) if isinstance(value, Lines) else value
        return sent


class Lines:
    """The value of a one2many or a many2many."""

    def __init__(self, slot: Slot, owner: Row) -> None:
        self.slot = slot
        self.owner = owner
        self.rows: dict[int | str, Row] = {}
        self._stored_ids: list[int] = []

    @property
    def keys(self) -> list[int | str]:
        return list(self.rows)

    def copy(self, owner: Row) -> "Lines":
        twin = Lines(self.slot, owner)
        twin.rows = {key: row.copy(owner) for key, row in self.rows.items()}
        twin._stored_ids = self._stored_ids
        return twin

    def new_row(self, key: int | str | None = None) -> Row:
        layout = self.slot.lines or Layout.of_nothing(self.owner.layout.model.env[self.slot.info["relation"]])
        return Row(layout, key, self.owner)

    def put(self, row: Row) -> Row:
        self.rows[row.key] = row
        return row

    def link(self, record_id: int, stored: dict[str, Any] | None = None) -> Row:
        if record_id not in self.rows:
            row = self.put(self.new_row(record_id))
            if row.layout.slots:
                row.load(stored)
        return self.rows[record_id]

    def load(self, stored: list[Any]) -> None:
        self.rows = {}
        for line in stored:
            if isinstance(line, int):
                self.link(line)
            else:
                self.link(line["id"], line)
        self._stored_ids = [row.id for row in self.rows.values()]

    def apply(self, commands: list[Any]) -> None:
        for command in commands:
            padded: list[Any] = [*command, None, None]
            code, key, details = padded[:3]
            if code == _CREATE:
                self.put(self.new_row(key if isinstance(key, str) else None)).apply(details or {})
            elif code == _UPDATE:
                self.link(key).apply(details)
            elif code == _LINK:
                self.link(key, details or None)
            elif code in (_DELETE, _UNLINK):
                self.rows.pop(key, None)
            elif code in (_CLEAR, _SET):
                self.rows = {record_id: self.link(record_id) for record_id in details or ()}

    def commands(self, is_saving: bool) -> list[tuple[Any, ...]]:
        commands: list[tuple[Any, ...]] = []
        for key, row in self.rows.items():
            if not row.id:
                commands.append((_CREATE, key, row.to_send(is_saving)))
                continue
            if key not in self._stored_ids:
                commands.append((_LINK, key, False))
            if row.changed and (changes := row.to_send(is_saving)):
                commands.append((_UPDATE, key, changes))
        removal = _DELETE if self.slot.type == "one2many" else _UNLINK
        return commands + [(removal, gone, False) for gone in self._stored_ids if gone not in self.rows]
