"""The fields that lead to other records."""

from typing import TYPE_CHECKING, Any

from _tyto.bridge import peek
from _tyto.ids import id_from_wire

from .base import Field
from .command import Command
from .scalar import Integer, Selection

if TYPE_CHECKING:
    from ..models import BaseModel


def _is_recordset(value: object) -> bool:
    return hasattr(type(value), "_prefetch_ids")


def _is_edited(record: Any, name: str) -> bool:
    """Whether an unsaved record's field differs from its origin's, there or in any of its lines."""
    value, saved = record[name], record._origin[name]
    if not record._fields[name].relational:
        return value != saved
    if value._origin != saved or len(value) != len(saved):
        return True
    lines = value if record._fields[name].type == "one2many" else ()
    return any(_is_edited(line, inner) for line in lines for inner in line._cache)


class _Relational(Field):
    relational = True
    domain: Any = []
    context: Any = {}
    ondelete: Any = None
    auto_join = False

    def _of_several(self, records: "BaseModel") -> Any:
        """Unlike other fields, a relation can be read of many records, and gives all that they lead to."""
        parts = records._saved_and_unsaved()
        lists = [ids for part in parts for ids in peek("get", part, self.name)]
        return self.convert_to_record(dict.fromkeys(id for ids in lists for id in ids), records)

    def convert_to_record(self, value: Any, record: "BaseModel") -> Any:
        ids = tuple(map(id_from_wire, value or ()))
        return record.pool[self.comodel_name](record.env, ids, ids)

    def _check(self, value: Any, records: "BaseModel") -> Any:
        if _is_recordset(value) and value._name != self.comodel_name and self.comodel_name != "_unknown":
            raise ValueError(f"Wrong value for {self}: {value!r}")
        return value

    def convert_to_display_name(self, value: Any, record: "BaseModel") -> Any:
        return value.display_name

    def get_domain_list(self, model: "BaseModel") -> Any:
        domain: Any = self.domain(model) if callable(self.domain) else self.domain
        return [] if isinstance(domain, str) else domain


class Many2one(_Relational):
    type = "many2one"
    positional = ("comodel_name", "string")
    delegate = False

    def _check(self, value: Any, records: "BaseModel") -> Any:
        if _is_recordset(value) and len(value) > 1:
            raise ValueError(f"Wrong value for {self}: {value!r}")
        return super()._check(value, records)

    def convert_to_write(self, value: Any, record: "BaseModel") -> Any:
        if _is_recordset(self._check(value, record)):
            return value.id
        return value[0] if value and value.__class__ is tuple else value or False

    def convert_to_read(self, value: Any, record: "BaseModel", use_display_name: bool = True) -> Any:
        return (value.id, value.sudo().display_name) if use_display_name and value else value.id

    def from_engine(self, value: Any, model: "BaseModel") -> Any:
        if value.__class__ is dict:
            return model.env[self.comodel_name]._from_engine(value)
        return tuple(value) if value.__class__ is list else value


class _ToMany(_Relational):
    def convert_to_record(self, value: Any, record: "BaseModel") -> Any:
        lines = super().convert_to_record(value, record)
        return (
            lines.with_context(**self.context)
            if self.context and not isinstance(self.context, str)
            else lines
        )

    def convert_to_write(self, value: Any, record: "BaseModel") -> Any:
        """A recordset becomes the commands that give it, which create those of its records that are not saved."""
        if not _is_recordset(self._check(value, record)):
            return [Command.set(list(value))] if value.__class__ is tuple else value or [Command.clear()]
        commands = [Command.set(value.ids)]
        for line in value:
            if line.id:
                continue
            names = [name for name in line._cache if not self._is_other_side(line._fields[name])]
            if line._origin:
                names = [name for name in names if _is_edited(line, name)]
            values = line._convert_to_write({name: line[name] for name in names})
            if not line._origin:
                commands.append(Command.create(values))
            elif values:
                commands.append(Command.update(line._origin.id, values))
        return commands

    def _is_other_side(self, field: Field) -> bool:
        """Whether a field of the lines shows this same relation from their side."""
        if field.type == self.type == "many2many":
            return vars(field).get("relation") == vars(self).get("relation")
        return field.name == vars(self).get("inverse_name")

    def convert_to_read(self, value: Any, record: "BaseModel", use_display_name: bool = True) -> Any:
        return value.ids

    def from_engine(self, value: Any, model: "BaseModel") -> Any:
        """The value is a list of ids, of commands, or of lines' values."""
        lines = model.env[self.comodel_name]

        def convert(item: Any) -> Any:
            if item.__class__ is list:
                return (Command(item[0]), *map(convert_payload, item[1:]))
            return convert_payload(item)

        def convert_payload(part: Any) -> Any:
            return lines._from_engine(part) if part.__class__ is dict else part

        return [convert(item) for item in value or ()]


class One2many(_ToMany):
    type = "one2many"
    positional = ("comodel_name", "inverse_name", "string")
    inverse_name: Any = None


class Many2many(_ToMany):
    type = "many2many"
    positional = ("comodel_name", "relation", "column1", "column2", "string")
    links: list[str] | None = None
    relation: Any = None
    column1: Any = None
    column2: Any = None

    def _finish(self) -> None:
        super()._finish()
        if self.links and self.store:
            self.relation, self.column1, self.column2 = self.links


class Reference(Selection):
    """Holds `model,id`."""

    type = "reference"

    def convert_to_record(self, value: Any, record: "BaseModel") -> Any:
        if not value:
            return None
        model, id = value.split(",")
        return record.env[model].browse(int(id))

    def convert_to_write(self, value: Any, record: "BaseModel") -> Any:
        if not value or not _is_recordset(value):
            return value or False
        # Only an addon's own field is known with all its choices.
        if "selection" in self.args and value._name not in self.get_values(record.env):
            raise ValueError(f"Wrong value for {self}: {value!r}")
        return f"{value._name},{value.id}"

    def convert_to_read(self, value: Any, record: "BaseModel", use_display_name: bool = True) -> Any:
        return self.convert_to_write(value, record)

    def from_engine(self, value: Any, model: "BaseModel") -> Any:
        return model.env[value["id"]["model"]]._from_engine(value) if value.__class__ is dict else value


class Many2oneReference(Integer):
    """Holds an id, of the model that `model_field` names."""

    type = "many2one_reference"
    model_field: Any = None

    def _check(self, value: Any, records: "BaseModel") -> Any:
        return value.id if _is_recordset(value) else value

    def from_engine(self, value: Any, model: "BaseModel") -> Any:
        return value
