"""Fills in a form view as a user would, through the calls that the client makes.

`form_layout.py` reads the view, and `form_state.py` holds the values.
"""

import logging
from collections.abc import Iterator, Sequence
from typing import Any, Self

from _tyto.gap import Gap
from odoo.tools.safe_eval import safe_eval

from .form_layout import Layout, Slot
from .form_state import Lines, Row

__unittest = True

_onchange_logger = logging.getLogger(f"{__name__}.onchange")


class _Editor:
    """Offers the fields of one row as attributes."""

    _row: Row

    def _slot(self, name: str) -> Slot:
        if name not in self._row.layout.slots:
            raise AssertionError(f"{name!r} was not found in the view")
        return self._row.layout.slots[name]

    def _require_editable(self, name: str) -> None:
        for modifier in ("readonly", "invisible", "column_invisible"):
            if self._row.has(modifier, name):
                raise AssertionError(f"can't write on {modifier.removeprefix('column_')} field {name!r}")

    def __getattr__(self, name: str) -> Any:
        if name.startswith("__"):
            raise AttributeError(name)
        if name.startswith("_"):
            raise Gap(f"Form.{name}")
        return self[name]

    def _get_modifier(self, name: str, modifier: str) -> bool:
        """Private on Odoo too, but tests have no other way to ask whether a field is hidden."""
        return self._row.has(modifier, self._slot(name).name)

    def __setattr__(self, name: str, value: Any) -> None:
        if name.startswith("_"):
            super().__setattr__(name, value)
        else:
            self[name] = value

    def __getitem__(self, name: str) -> Any:
        if name == "id":
            return self._row.id
        slot = self._slot(name)
        if slot.type == "one2many":
            return O2MProxy(self, name)
        if slot.type == "many2many":
            return M2MProxy(self, name)
        value = self._row.values[name]
        return (
            self._row.layout.model.env[slot.info["relation"]].browse(value)
            if slot.type == "many2one"
            else value
        )

    def __setitem__(self, name: str, value: Any) -> None:
        slot = self._slot(name)
        if slot.type == "one2many":
            raise AssertionError(f"{name} is a one2many. Change it with its new(), edit() and remove().")
        self._require_editable(name)
        if slot.type == "many2many":
            M2MProxy(self, name).set(value)
            return
        if slot.type == "many2one":
            _require_model(slot, value)
            value = value.id
        self._row.values[name] = value
        self._changed(name)

    def _changed(self, name: str) -> None:
        self._row.changed.add(name)
        slot = self._slot(name)
        if slot.has_onchange:
            self._onchange([name], self._row.evaluate(slot.context))

    def _onchange_values(self) -> dict[str, Any]:
        return self._row.to_send(is_saving=False)

    def _onchange(
        self, names: list[str], context: dict[str, Any], values: dict[str, Any] | None = None
    ) -> None:
        layout = self._row.layout
        record = layout.model.browse(self._row.id).with_context(**context)
        sent = self._onchange_values() if values is None else values
        answer = record.onchange(sent, names, layout.specification())
        record.env.flush_all()
        record.env.invalidate_all()
        if warning := answer.get("warning"):
            _onchange_logger.warning("%s %s", warning.get("title"), warning.get("message"))
        self._row.apply(answer.get("value", {}))

    def save(self) -> Any:
        raise NotImplementedError

    def __enter__(self) -> Self:
        return self

    def __exit__(self, kind: type | None, *details: object) -> None:
        if kind is None:
            self.save()


def _require_model(slot: Slot, records: object) -> None:
    if getattr(records, "_name", None) != slot.info["relation"]:
        raise AssertionError(f"{slot.name} takes records of {slot.info['relation']}, and not {records!r}.")


class Form(_Editor):
    """Edits `record`, or a new record if that is empty. A view is given as its record, its id or its XML id."""

    def __init__(self, record: Any, view: Any = None) -> None:
        if len(record) > 1:
            raise AssertionError(f"A form edits one record, and not {record!r}.")
        if isinstance(view, str):
            view = record.env.ref(view)
        self._row = Row(Layout.of_view(record.browse(), getattr(view, "id", view)), record.id)
        if record:
            self._row.load()
        else:
            self._onchange([], {}, values={})

    @classmethod
    def from_action(cls, env: Any, action: dict[str, Any]) -> Self:
        """The form that a window action opens."""
        if action["type"] != "ir.actions.act_window":
            raise AssertionError(f"Only a window action opens a form, and this is {action['type']}.")
        views = action.get("views") or [
            (action.get("view_id"), action.get("view_mode", "form").split(",")[0])
        ]
        view_id, view_type = views[0]
        if view_type != "form":
            raise AssertionError(f"The action opens a {view_type} view first, and not a form.")
        context = action.get("context") or dict[str, Any]()
        if isinstance(context, str):
            context = safe_eval(context, dict(env.context))
        record = env[action["res_model"]].with_context(context).browse(action.get("res_id"))
        return cls(record, view_id if isinstance(view_id, int | None) else view_id[0])

    def save(self) -> Any:
        """Saves, shows what was stored, and gives the record."""
        layout = self._row.layout
        changes = self._row.to_send(is_saving=True)
        if changes or not self._row.id:
            [stored] = layout.model.browse(self._row.id).web_save(changes, layout.specification())
            layout.model.env.flush_all()
            layout.model.env.invalidate_all()
            self._row = Row(layout, stored["id"])
            self._row.load(stored)
        self._row.changed.clear()
        return self.record

    @property
    def record(self) -> Any:
        if self._row.changed:
            raise AssertionError("The form has changes that are not saved, so it has no record to give yet.")
        return self._row.layout.model.browse(self._row.id)

    def __repr__(self) -> str:
        return f"<Form {self._row.layout.model.browse(self._row.id)!r}>"


class LineForm(_Editor):
    """Edits a copy of a line, which takes the line's place when it is saved."""

    def __init__(self, proxy: "O2MProxy", index: int | None = None) -> None:
        self._proxy = proxy
        lines = proxy._lines
        self._context = lines.owner.evaluate(lines.slot.context)
        if index is None:
            self._row = lines.new_row()
            self._onchange([], {}, values=self._parent_values())
        else:
            self._row = lines.rows[lines.keys[index]].copy(lines.owner)

    def _require_editable(self, name: str) -> None:
        self._proxy._editor._require_editable(self._proxy._name)
        super()._require_editable(name)

    def _parent_values(self) -> dict[str, Any]:
        lines = self._proxy._lines
        inverse = lines.slot.info.get("relation_field")
        if not inverse:
            return {}
        parent = self._proxy._editor._onchange_values()
        return {inverse: {**parent, "id": lines.owner.id} if lines.owner.id else parent}

    def _onchange_values(self) -> dict[str, Any]:
        return super()._onchange_values() | self._parent_values()

    def _onchange(
        self, names: list[str], context: dict[str, Any], values: dict[str, Any] | None = None
    ) -> None:
        super()._onchange(names, self._context | context, values)

    def save(self) -> None:
        self._row._check_required()
        lines = self._proxy._lines
        lines.put(self._row.copy(lines.owner))
        self._proxy._editor._changed(lines.slot.name)


class _LinesProxy:
    def __init__(self, editor: _Editor, name: str) -> None:
        self._editor = editor
        self._name = name

    @property
    def _lines(self) -> Lines:
        return self._editor._row.values[self._name]

    @property
    def ids(self) -> list[int | str]:
        return self._lines.keys

    def __len__(self) -> int:
        return len(self._lines.rows)

    def _remove(self, key: int | str) -> None:
        self._editor._require_editable(self._name)
        del self._lines.rows[key]
        self._editor._changed(self._name)


class O2MProxy(_LinesProxy):
    @property
    def _records(self) -> list[dict[str, Any]]:
        return [{**row.values, "id": row.id} for row in self._lines.rows.values()]

    def new(self) -> LineForm:
        self._editor._require_editable(self._name)
        return LineForm(self)

    def edit(self, index: int) -> LineForm:
        self._editor._require_editable(self._name)
        return LineForm(self, index)

    def remove(self, index: int) -> None:
        self._remove(self.ids[index])


class M2MProxy(_LinesProxy, Sequence[Any]):
    def _records(self) -> Any:
        return self._editor._row.layout.model.env[self._lines.slot.info["relation"]].browse(self.ids)

    def __getitem__(self, index: Any) -> Any:
        return self._records()[index]

    def __iter__(self) -> Iterator[Any]:
        return iter(self._records())

    def __contains__(self, record: object) -> bool:
        return record in self._records()

    def _become(self, ids: list[Any]) -> None:
        self._editor._require_editable(self._name)
        lines = self._lines
        if set(ids) != set(lines.rows):
            lines.rows = {key: lines.link(key) for key in ids}
            self._editor._changed(self._name)

    def add(self, record: Any) -> None:
        _require_model(self._lines.slot, record)
        self._become([*self.ids, record.id])

    def set(self, records: Any) -> None:
        _require_model(self._lines.slot, records)
        self._become(records.ids)

    def clear(self) -> None:
        self._become([])

    def remove(self, id: int | None = None, index: int | None = None) -> None:
        if (id is None) == (index is None):
            raise AssertionError("Give remove() either an id or an index.")
        self._remove(id or self.ids[index or 0])
