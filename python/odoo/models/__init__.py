"""Models and their recordsets.

`BaseModel` is one class to an addon. Here it is built up in five files, each of which uses only those before it:
`recordset.py` has what needs no engine, `traversal.py` goes through records' values, `reading.py` searches and reads,
`writing.py` changes records, and `security.py` asks who may. Most methods only hand their arguments to the engine's
method of the same name, and give its answer Python's own types.
"""

from _tyto.ids import NewId

from ..osv import expression
from .meta import MetaModel
from .query import Query
from .security import Security, check_company_domain_parent_of, to_company_ids

MAGIC_COLUMNS = ["id", "create_uid", "create_date", "write_uid", "write_date"]
LOG_ACCESS_COLUMNS = MAGIC_COLUMNS[1:]
PREFETCH_MAX = 1000

__all__ = [
    "AbstractModel",
    "BaseModel",
    "MetaModel",
    "Model",
    "NewId",
    "Query",
    "TransientModel",
    "check_company_domain_parent_of",
    "expression",
    "to_company_ids",
]


class BaseModel(Security):
    _register = False

    def init(self) -> None:
        """Runs when the model's addon is installed. A model over an SQL view creates the view here."""

    def _register_hook(self) -> None:
        """Runs once all addons are installed."""

    def _unregister_hook(self) -> None:
        """Undoes `_register_hook`."""

    def _valid_field_parameter(self, field: object, name: str) -> bool:
        return name == "related_sudo"

    @classmethod
    def is_transient(cls) -> bool:
        return cls._transient

    def get_base_url(self) -> str:
        return self.env["ir.config_parameter"].sudo().get_param("web.base.url") or ""


AbstractModel = BaseModel


class Model(BaseModel):
    _register = False
    _auto = True
    _abstract = False


class TransientModel(Model):
    _register = False
    _transient = True
